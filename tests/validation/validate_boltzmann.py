# SPDX-License-Identifier: GPL-3.0-or-later
"""The figures of docs/boltzmann-validation.md, in about 15 minutes:

    tests/Alltest validation/validate_boltzmann.py -s

The published values are from the data of the figures in O. Rogozin, Slow
nonisothermal flows: numerical and asymptotic analysis of the Boltzmann
equation.
"""

import numpy as np
import pytest

from rarefiedfoam.results import column, read_csv
from support.boltzmann_cases import KINETIC, iterations, logged, run_tutorial
from support.kgf_cases import reference

COLUMNS = ("topT", "topU", "bottomT", "bottomU")
PUBLISHED_PLATES = {
    ("M1", 0.1): (0.502607, -0.0202232, 0.489244, 0.0329638),
    ("M2", 0.05): (0.505683, -0.0471006, 0.490996, 0.0781919),
    ("M2", 0.09): (0.503553, -0.0240677, 0.489358, 0.0435692),
}


def from_two_cells(case, k):
    """bottomU as the paper finds it: linearly from the first two cells."""
    y = case.mesh.centres[:, 1].round(9)
    first, second = np.unique(y)[:2]
    U = case.field("U").cells[:, 0] / k
    near, far = (U[y == level].mean() / 2 for level in (first, second))
    return near + (near - far) * first / (second - first)


def plates(tutorial, *options, method=None):
    case = tutorial("sinusoidalPlates")
    case.set(KINETIC, "collision/method", method)
    case.set(KINETIC, "steady/estimateError", "no")
    (row,), log = run_tutorial(case, "-solver", "boltzmann", *options)
    values = np.array([row[key] for key in COLUMNS])
    linear = from_two_cells(case, np.sqrt(np.pi) / 2 * row["Kn"])
    print("\nplates", *options, values.round(6), f"linear {linear:.6f}",
          logged(log, "# CPU seconds"), "CPU s", flush=True)
    return values, log, linear


def test_plates_marched_as_in_the_paper(tutorial):
    values, log, _ = plates(
        tutorial, "-Kn", 0.1, "-grid", "M1", "-mode", "march",
        method="projection",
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


def plates_by_kgf(tutorial, Kn):
    case = tutorial("sinusoidalPlates")
    case.run("./Allrun", "-solver", "kgf", "-Kn", str(Kn), "-refine", "4")
    theory, = read_csv(case.path / "results/summary.csv")
    return np.array([theory["topT"], theory["topU"]])


@pytest.fixture(scope="module")
def next_order(tutorial):
    """The KGF equations lack a term of the order of Kn in v/k. Its factor is
    found where it is far above the error of the mesh, and is the same twice."""
    factors = [
        (plates(tutorial, "-Kn", Kn)[0][1] - plates_by_kgf(tutorial, Kn)[1])
        / Kn for Kn in (0.02, 0.01)
    ]
    print("topU less KGF, over Kn", factors)
    assert factors[1] == pytest.approx(factors[0], rel=0.03)
    return np.array([0, factors[1]])


@pytest.mark.parametrize("Kn", [0.001, 0.0002])
def test_plates_in_the_continuum_limit(tutorial, next_order, Kn):
    theory = plates_by_kgf(tutorial, Kn)
    default, refined = (plates(tutorial, "-Kn", Kn, "-refine", n)[0][:2]
                        for n in (1, 2))
    misses = [abs(values / (theory + next_order * Kn) - 1)
              for values in (default, refined)]
    print("against KGF", default / theory - 1, "with the next order", *misses)
    assert default == pytest.approx(theory, rel=0.01)
    assert misses[1].max() < misses[0].max()


def profile(rows, line, key):
    return (np.array(column(rows, "coordinate", line=line)),
            np.array(column(rows, key, line=line)))


def ellipses(tutorial, *options, degree=None):
    case = tutorial("ellipticCylinders")
    case.set(KINETIC, "collision/degree", degree)
    rows, log = run_tutorial(case, "-solver", "both", *options)
    heat = [case.table("loads", wall)["heatFlow"][-1]
            for wall in ("inner", "outer")]
    assert abs(sum(heat) / heat[0]) < 1e-4
    assert logged(log, "mean density #") == pytest.approx(1, abs=1e-10)
    print("\nellipses", *options, iterations(log), "iterations")
    return rows


@pytest.fixture(scope="module")
def default_ellipses(tutorial):
    return ellipses(tutorial)


@pytest.mark.parametrize("line", ["inner", "outer", "xAxis", "yAxis"])
def test_ellipses_against_the_reference(default_ellipses, line):
    rows = [row for row in reference("ellipses-boltzmann.csv")
            if row["line"] == line]
    where, T, v = np.array(
        [[row[key] for key in ("coordinate", "T", "v")] for row in rows],
        dtype=float).T
    x, ours = profile(default_ellipses, line, "v")
    v_misses = np.interp(where, x, ours) - v
    if line == "inner":
        # The reference alternates there by 3e-3 from point to point
        print("unsmoothed", abs(v_misses).max())
        v_misses = np.convolve(v_misses, (0.25, 0.5, 0.25), "same")
    v_misses = abs(v_misses)
    T_misses = abs(np.interp(where, *profile(default_ellipses, line, "T")) - T)
    print(f"\n{line}: T {T_misses.max():.1e}, v {v_misses.max():.1e}")

    near_wall = np.minimum(where - x[0], x[-1] - where) < 0.03
    assert T_misses.max() < 1.5e-3
    assert (v_misses < {"inner": 2e-3, "outer": 5e-4}.get(
        line, np.where(near_wall, 1.5e-3, 5e-4))).all()


def test_ellipses_on_a_finer_grid_and_of_a_higher_degree(
        tutorial, default_ellipses):
    for other in (ellipses(tutorial, "-grid", "fine"),
                  ellipses(tutorial, degree=20)):
        change = abs(profile(other, "inner", "v")[1]
                     - profile(default_ellipses, "inner", "v")[1]).max()
        print("v on inner changes by", change)
        assert change < 5e-4


@pytest.mark.parametrize("Kn", [0.001, 0.0002])
def test_ellipses_in_the_continuum_limit(tutorial, Kn):
    case = tutorial("ellipticCylinders")
    case.run("./Allrun", "-Kn", str(Kn), "-refine", "3")
    theory = read_csv(case.path / "results/profiles.csv")

    def miss(rows, line):
        x, v = profile(rows, line, "v")
        return abs(v - np.interp(x, *profile(theory, line, "v"))).max()

    default, refined = (
        max(miss(rows, "xAxis"), miss(rows, "yAxis")) for rows in
        (ellipses(tutorial, "-Kn", Kn, "-refine", n) for n in (1, 2))
    )
    print("against KGF", default, refined)
    assert default < 3e-3
    assert refined < default
