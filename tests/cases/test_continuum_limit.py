# SPDX-License-Identifier: GPL-3.0-or-later
"""boltzmannFoam on cells that are far wider than the mean free path."""

import numpy as np
import pytest

from support.boltzmann_cases import (
    CYCLIC, GAS, KINETIC, MIRROR, SOLVER, coarse_ellipses, iterations, wall,
)
from support.kgf_cases import reference
from support.method_cases import solve
from support.plane_meshes import graded, half_ring, plane_case, rectangle
from support.sweep_cases import drawn_case, outcome


def plates(tutorial, Kn, ranks=1, triangles=False, cells=20):
    """The integrals of T and v/k midway, less those of the continuum limit."""
    x = np.linspace(0, 0.5, cells + 1)
    T = 1 - np.cos(np.pi * (x[1:] + x[:-1])) / 2
    values = " ".join(map(str, T))
    case = plane_case(
        tutorial, rectangle(x, graded(cells + 4, 0.006, (True, False)) / 2),
        {"left": MIRROR, "right": MIRROR, "top": MIRROR,
         "bottom": wall(f"nonuniform List<scalar> {cells} ({values})")},
        Kn, triangles=triangles,
    )
    case.set(KINETIC, "collision", {"model": "hardSphere"})
    assert iterations(case.solve(SOLVER, ranks)) < 40

    limit, = (row for row in reference("plates-kgf.csv")
              if row["model"] == "leading")
    top = case.mesh.patches["top"].cells
    k = np.sqrt(np.pi) / 2 * Kn
    misses = np.array([
        case.field("T").cells[top].mean() / 2 - float(limit["topT"]),
        case.field("U").cells[top, 0].mean() / 2 / k - float(limit["topU"]),
    ])
    print(Kn, triangles, misses)
    return misses


@pytest.mark.parametrize("triangles", [False, True])
def test_the_error_does_not_grow_as_kn_falls(tutorial, triangles):
    """Heat conduction is off by 0.009 in T, and by all of v/k, 0.12."""
    for Kn in (5e-4, 2e-4, 2e-5):
        T, v = abs(plates(tutorial, Kn, triangles=triangles))
        assert T < 1e-3
        assert v < 0.002


@pytest.mark.parametrize("triangles", [False, True])
def test_ranks_give_the_same(tutorial, triangles):
    one, two = (plates(tutorial, 5e-4, ranks, triangles, cells=8)
                for ranks in (1, 2))
    assert two == pytest.approx(one, abs=2e-5)


@pytest.mark.parametrize("model, accommodation", [
    ("hardSphere", 1), ("Shakhov", 1), ("BGK", 0.5),
])
def test_thick_cells_have_the_slip_and_the_jump_of_thin_ones(
        tutorial, model, accommodation):
    def at_wall(y):
        """How far the profiles' straight parts miss the wall; its values."""
        case = plane_case(tutorial, rectangle([0, 1], y), {
            "left": CYCLIC, "right": CYCLIC,
            "bottom": wall(accommodation=accommodation),
            "top": wall(1.002, (0.002, 0, 0), accommodation)}, 0.004)
        solve(case, model=model)
        y = case.mesh.centres[:, 1]
        T, U = case.field("T"), case.field("U")
        middle = abs(y - 0.5) < 0.35
        slopes = [np.polyfit(y[middle], values[middle], 1)[0]
                  for values in (T.cells, U.cells[:, 0])]
        return [*(0.002 / np.array(slopes) - 1), T.patches["bottom"][0] - 1,
                U.patches["bottom"][0, 0]]

    thick, thin = at_wall(np.linspace(0, 1, 21)), at_wall(graded(80, 1e-4))
    print(np.divide(thick, thin))
    assert thick[:2] == pytest.approx(thin[:2], rel=0.01)
    assert thick[2:] == pytest.approx(
        thin[2:], rel=0.03 if model == "hardSphere" else 0.002)


def test_a_steep_gap_has_the_heat_flow_of_a_finer_mesh(tutorial):
    """A temperature ratio of 10 across 24 cells, at Kn = 0.001. Upwinding is
    4.7% off."""
    coarse, fine = (outcome(drawn_case(tutorial, 66, n)) for n in (1, 4))
    assert coarse.heat == pytest.approx(fine.heat, rel=3e-3)
    assert max(coarse.iterations, fine.iterations) < 40


def test_between_circles_the_gas_rests_at_the_walls_too(tutorial):
    """The cells' first moments have 0.02 in v/k, along and across the wall."""
    grid = half_ring(np.linspace(0.5, 1, 41), graded(16, 0.004), 2.5)
    grid[0, :, 0] = 0
    case = plane_case(tutorial, grid, {
        "left": MIRROR, "right": MIRROR, "bottom": wall(), "top": wall(T=3),
    }, 0.1)
    solve(case, "coarse")
    U = case.field("U")
    k = np.sqrt(np.pi) / 2 * 0.1 / 5
    print(abs(U.cells).max() / k, abs(U.patches["bottom"]).max() / k)
    assert abs(U.cells).max() / k < 5e-3
    assert abs(U.patches["bottom"]).max() / k < 1.5e-3


def test_thermal_stress_drives_the_flow_of_the_kgf_equations(tutorial):
    case = coarse_ellipses(tutorial, 24, 40)
    case.set(KINETIC, "velocityGrid/type", "coarse")
    case.make_mesh()
    case.set(GAS, "Kn", 2e-4)
    case.run("snitSimpleFoam")
    theory = case.field("U").cells
    case.remove_times()
    case.run(SOLVER)
    miss = np.linalg.norm(case.field("U").cells - theory)
    print(miss / np.linalg.norm(theory))
    assert miss < 0.05 * np.linalg.norm(theory)


@pytest.mark.parametrize("triangles", [False, True])
def test_an_end_wall_leaves_a_long_gap_at_rest(tutorial, triangles):
    """The cells are up to 300 gaps long, so the first cannot resolve its end
    wall. Two cells on, the gas must not know of that."""
    x = 2000 * graded(12, 0.03, (True, False))
    case = plane_case(
        tutorial, rectangle(x, graded(8, 0.02)),
        {"left": wall(), "right": MIRROR, "bottom": wall(4), "top": wall()},
        0.01, triangles=triangles)
    assert iterations(case.solve(SOLVER)) <= 30

    columns = case.field("p").cells.reshape(12, -1).mean(1)
    assert columns[2:] == pytest.approx(columns[-1], rel=0.01)
    assert (abs(case.field("U").cells[:, :2]) < (0.02, 1e-3)).all()


@pytest.mark.parametrize("nodes", [4, 6])
def test_a_grid_too_coarse_for_the_layer_in_a_wall_cell(tutorial, nodes):
    case = plane_case(
        tutorial, rectangle([0, 1], np.linspace(0, 1, 9)),
        {"left": CYCLIC, "right": CYCLIC, "bottom": wall(1.02), "top": wall()},
        0.002)
    case.set(KINETIC, "velocityGrid",
             {"type": "uniform", "radius": 3.6, "nodes": nodes})
    case.solve(SOLVER)
    line = 1.02 - 0.02 * case.mesh.centres[:, 1]
    assert case.field("T").cells == pytest.approx(line, abs=0.004)
