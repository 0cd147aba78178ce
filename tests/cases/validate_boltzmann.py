# SPDX-License-Identifier: GPL-3.0-or-later
"""The figures of docs/boltzmann-validation.md, in about an hour:

    tests/Alltest cases/validate_boltzmann.py -s

The published values are from the data of the figures in O. Rogozin, Slow
nonisothermal flows: numerical and asymptotic analysis of the Boltzmann
equation.
"""

import numpy as np
import pytest

from boltzmann_cases import KINETIC, iterations, logged, run_tutorial
from kgf_cases import reference
from rarefiedfoam.results import column

COLUMNS = ("topT", "topU", "bottomT", "bottomU")
PUBLISHED_PLATES = {
    ("M1", 0.1): (0.502607, -0.0202232, 0.489244, 0.0329638),
    ("M2", 0.05): (0.505683, -0.0471006, 0.490996, 0.0781919),
    ("M2", 0.09): (0.503553, -0.0240677, 0.489358, 0.0435692),
}

# Coordinate, T and v/k at Kn = 0.02
PUBLISHED_ELLIPSES = {
    "inner": [(0.70729, 1.08446, -0.00631), (1.1769, 1.12449, -0.01081)],
    "outer": [(0.69768, 4.91135, 0.01884), (1.2053, 4.80164, 0.03848)],
    "xAxis": [(0.63333, 3.06319, 0.03902), (1.1933, 4.53180, 0.00802)],
    "yAxis": [(0.76778, 2.56843, 0.02233), (0.93111, 4.14635, -0.00397)],
}


def from_two_cells(case, k):
    """bottomU as the paper finds it: linearly from the first two cells."""
    y = case.mesh.centres[:, 1].round(9)
    first, second = np.unique(y)[:2]
    U = case.field("U").cells[:, 0] / k
    near, far = (U[y == level].mean() / 2 for level in (first, second))
    return near + (near - far) * first / (second - first)


def plates(tutorial, *options):
    case = tutorial("sinusoidalPlates")
    case.set(KINETIC, "steady/estimateError", "no")
    (row,), log = run_tutorial(case, "-solver", "boltzmann", *options)
    values = np.array([row[key] for key in COLUMNS])
    linear = from_two_cells(case, np.sqrt(np.pi) / 2 * row["Kn"])
    print("\nplates", *options, values.round(6), f"linear {linear:.6f}",
          logged(log, "# CPU seconds"), "CPU s", flush=True)
    return values, log, linear


def test_plates_marched_as_in_the_paper(tutorial):
    values, log, _ = plates(
        tutorial, "-Kn", 0.1, "-grid", "M1", "-mode", "march"
    )
    drift = logged(log, "change of mass = #")
    print("mass", drift, "epsilon_J", logged(log, "largest epsilon_J #"))
    misses = abs(values - PUBLISHED_PLATES["M1", 0.1])
    assert (misses < (5e-4, 3e-3, 5e-4, 3e-3)).all()
    assert abs(drift) < 1e-10


@pytest.mark.parametrize("Kn", [0.05, 0.09])
def test_plates_against_the_published_fine_grid(tutorial, Kn):
    """bottomU is in the refinement study instead: see the documentation."""
    values = plates(tutorial, "-Kn", Kn)[0]
    published = np.array(PUBLISHED_PLATES["M2", Kn])
    assert values[::2] == pytest.approx(published[::2], abs=5e-4)
    assert values[1] == pytest.approx(published[1], rel=0.04)


def test_plates_on_the_papers_fine_grid(tutorial):
    M2, normal = (plates(tutorial, "-Kn", 0.05, "-grid", grid)[0]
                  for grid in ("M2", "normal"))
    assert M2[::2] == pytest.approx(normal[::2], abs=2e-4)
    assert M2[1::2] == pytest.approx(normal[1::2], rel=0.03)


def test_plates_refined_in_space_and_in_velocity(tutorial):
    (coarse, _, linear), (refined, _, refined_linear), (fine, _, _) = (
        plates(tutorial, "-Kn", 0.09, *options) for options in
        (("-grid", "coarse"), ("-grid", "coarse", "-refine", 2),
         ("-grid", "fine"))
    )
    for other in (refined, fine):
        assert other[::2] == pytest.approx(coarse[::2], abs=2e-4)
        assert other[1::2] == pytest.approx(coarse[1::2], rel=0.03)

    # Extrapolation from the cells comes down to the value on the face
    assert abs(refined_linear - refined[3]) < 0.6 * (linear - coarse[3])


def test_plates_approach_the_second_order_theory(tutorial):
    theory = {(row["model"], float(row["Kn"])): row
              for row in reference("plates-kgf.csv")}
    misses = []
    for Kn in (0.02, 0.01, 0.005):
        values, log, _ = plates(tutorial, "-Kn", Kn)
        second = [float(theory["second", Kn][key]) for key in COLUMNS]
        misses.append(abs(values - second))
        print(iterations(log), "iterations; less KGF", values - second)
    assert (misses[2] < misses[0] / 2)[:3].all()
    conduction = float(theory["heat", 0]["topT"])
    assert misses[2][0] < 0.2 * abs(values[0] - conduction)

    # By then the cell at the wall is 0.4 mean free paths thick
    assert misses[2][3] < 0.04 * values[3]


def ellipses(tutorial, *options, seed=0, shifts=64):
    """T and v along each line, as functions of the coordinate."""
    case = tutorial("ellipticCylinders")
    case.set(KINETIC, "collision/seed", seed)
    case.set(KINETIC, "steady/shifts", shifts)
    case.set(KINETIC, "steady/estimateError", "no")
    rows, log = run_tutorial(case, "-solver", "both", *options)
    heat = [case.table("loads", wall)["heatFlow"][-1]
            for wall in ("inner", "outer")]
    assert abs(sum(heat) / heat[0]) < 1e-4
    assert logged(log, "mean density #") == pytest.approx(1, abs=1e-10)

    def profile(line, key, where):
        return np.interp(where, column(rows, "coordinate", line=line),
                         column(rows, key, line=line))

    print("\nellipses", *options, "seed", seed, iterations(log), "iterations",
          logged(log, "# CPU seconds"), "CPU s; heat", heat)
    for line, points in PUBLISHED_ELLIPSES.items():
        for where, T, v in points:
            print(f"    {line} {where}: T {profile(line, 'T', where):.4f} ({T})"
                  f" v {profile(line, 'v', where):.4f} ({v})", flush=True)
    return profile, rows


def test_ellipses_have_the_second_vortex_with_either_seed(tutorial):
    (profile, rows), (_, others) = (
        ellipses(tutorial, "-np", 2, seed=seed) for seed in (0, 1)
    )
    y = np.linspace(0.75, 0.95, 2001)
    turn = y[np.argmax(profile("yAxis", "v", y) < 0)]
    change = abs(np.subtract(column(rows, "v"), column(others, "v"))).max()
    print("v changes sign at", turn, "and with the seed by", change)
    assert turn == pytest.approx(0.87, abs=0.03)
    assert change < 5e-4

    # The axes are in the refinement study instead: see the documentation
    for line in ("inner", "outer"):
        for where, T, v in PUBLISHED_ELLIPSES[line]:
            assert profile(line, "T", where) == pytest.approx(T, abs=0.01)
            assert profile(line, "v", where) == pytest.approx(v, abs=0.006)


def test_ellipses_refined_in_space(tutorial):
    default, refined = (
        ellipses(tutorial, "-grid", "coarse", "-refine", n, shifts=0)[0]
        for n in (1, 2)
    )
    for line in ("xAxis", "yAxis"):
        where = [point[0] for point in PUBLISHED_ELLIPSES[line]]
        for key, tolerance in (("T", 3e-3), ("v", 4e-3)):
            assert refined(line, key, where) == pytest.approx(
                default(line, key, where), abs=tolerance
            )
