# SPDX-License-Identifier: GPL-3.0-or-later
"""The option -estimate. validation/validate_estimate.py counts how often it
holds."""

import re

import numpy as np
import pytest

from support.boltzmann_cases import (
    CONTROL, CYCLIC, KINETIC, MIRROR, SOLVER, box, logged, march, wall,
)
from support.estimate_cases import KGF
from support.gmsh_cases import cylinders, heat_between, in_rows, spheres
from support.plane_meshes import half_ring, plane_case, rectangle
from support.rarefied_cases import TUBES, tube
from support.small_plates import SOLVERS
from support.solid_meshes import hexahedra_case

WAVE = '"1 + 0.3*sqr(sin(pi()*pos().x()/2))"'
SIDES = {"left": MIRROR, "right": MIRROR, "bottom": wall(WAVE), "top": wall()}


def square(tutorial, cells=12, sides=SIDES):
    steps = np.linspace(0, 1, cells + 1)
    return plane_case(tutorial, rectangle(steps, steps), sides, 0.1)


def load(case, patch="top", column="heatFlow"):
    table = case.table("loads", patch)
    return table[column][-1], table[f"{column}Error"][-1]


def assert_brackets(case, true, most=8, **which):
    value, error = load(case, **which)
    assert abs(value - true) < error < most * abs(value - true)


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("make", [cylinders, spheres])
def test_it_holds_the_true_error(tutorial, solver, make):
    true = heat_between(tutorial, solver, 0.05, make)
    for triangles in (False, True):
        case = in_rows(tutorial, make, 4, 0.05, triangles=triangles)
        log = case.solve(solver, estimate=True)
        assert "Most of the error is the mesh's" in log
        assert_brackets(case, true / (45 if make is spheres else 1))


@pytest.mark.parametrize("solver, make, size, ranks", [
    (KGF, cylinders, 0.13, 1), (SOLVER, cylinders, 0.16, 2),
    (KGF, spheres, 0.3, 1), (KGF, spheres, 0.25, 2),
])
def test_meshes_by_gmsh(tutorial, solver, make, size, ranks):
    case = make(tutorial, size, 0.01)
    assert "a rough one" not in case.solve(solver, ranks, estimate=True)
    assert_brackets(case, heat_between(tutorial, solver, 0.01, make))


@pytest.mark.parametrize("solver", SOLVERS)
def test_hexahedra_coarsen_as_their_plane_does(tutorial, solver):
    steps = np.linspace(0, 1, 9)
    cases = square(tutorial, 8), hexahedra_case(
        tutorial, rectangle(steps, steps), [0, 1],
        {**SIDES, "back": MIRROR, "front": MIRROR}, 0.1)
    for case in cases:
        log = case.solve(solver, estimate=True)
        assert re.findall(r"(\d+) cells: solved", log) == ["32", "16", "8", "4"]


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("handler", ["uncollated", "collated"])
def test_ranks_change_nothing_and_nothing_is_left(
        tutorial, solver, handler, monkeypatch):
    sides = {**SIDES, "left": CYCLIC, "right": CYCLIC,
             "bottom": wall('"1 + 0.3*sqr(sin(pi()*pos().x()))"')}
    serial, split = (square(tutorial, 16, sides=sides) for _ in range(2))
    serial.solve(solver, estimate=True)
    monkeypatch.setenv("FOAM_FILEHANDLER", handler)
    split.solve(solver, 2, estimate=True)
    assert load(split) == pytest.approx(load(serial), rel=0.02)
    assert split.field("meshError").cells == pytest.approx(
        serial.field("meshError").cells, abs=1e-3)
    assert not [*split.path.rglob("coarser*"), *serial.path.rglob("coarser*")]


@pytest.mark.parametrize("solver", SOLVERS)
def test_the_result_is_the_same_and_may_have_converged_before(tutorial, solver):
    plain, estimated = square(tutorial), square(tutorial)
    plain.solve(solver)
    estimated.solve(solver, estimate=True)
    assert (plain.field("U").cells == estimated.field("U").cells).all()

    plain.set(CONTROL, "startFrom", "latestTime")
    plain.solve(solver, estimate=True)
    assert load(plain) == pytest.approx(load(estimated), rel=0.02)


@pytest.mark.parametrize("solver", SOLVERS)
def test_the_flow_through_a_cyclic_is_in_the_log(tutorial, solver):
    case = square(tutorial, 8, {"left": CYCLIC, "right": CYCLIC, "top": wall(),
                                "bottom": wall(U=(0.01, 0, 0))})
    log = case.solve(solver, estimate=True).partition("Estimating")[2]
    assert logged(log, "right massFlow +#") == pytest.approx(0.005, rel=0.01)
    assert "nan" not in log and "right force" not in log


def test_the_field_shows_where_the_mesh_is_coarse(tutorial):
    """T goes as the logarithm of the radius."""
    steps = np.linspace(0, 1, 17)
    grid = half_ring((1 + steps) / 2, steps, 10)
    grid[abs(grid) < 1e-14] = 0
    case = plane_case(tutorial, grid, {**SIDES, "bottom": wall(1.1)}, 0.01)
    case.solve(KGF, estimate=True)
    errors = case.field("meshError").cells
    radii = np.hypot(*case.mesh.centres[:, :2].T)
    assert errors[radii < 2].mean() > 3 * errors[radii > 6].mean()


def test_following_the_advice_on_a_poor_velocity_grid(tutorial):
    case = tube(tutorial, 1, (12, 8))
    case.set(KINETIC, "velocityGrid", {"type": "uniform", "radius": 4,
                                       "nodes": 4})
    log = case.solve(SOLVER, estimate=True)
    assert "velocity grid's. Give 'velocityGrid { type normal; }'" in log
    true = TUBES[1] * case.mesh.patches["left"].areas.sum() / 2 / np.pi**0.5
    which = {"patch": "right", "column": "massFlow"}
    assert_brackets(case, true, **which)
    before = load(case, **which)

    case.remove_results()
    case.set(KINETIC, "velocityGrid", {"type": "normal"})
    case.solve(SOLVER, estimate=True)
    value, error = load(case, **which)
    assert abs(value - true) < error < before[1] / 2


def test_an_iteration_that_is_stopped_early(tutorial):
    early, full = (box(tutorial, (1, 200, 1), bottom=wall(2), top=wall())
                   for _ in range(2))
    early.set(KINETIC, "steady/residualControl", dict.fromkeys("fUT", 0.9))
    log = early.solve(SOLVER, estimate=True)
    assert "entries of steady/residualControl" in log
    full.solve(SOLVER)
    miss = abs(early.integral("wallHeatFlux", "top")
               - full.integral("wallHeatFlux", "top"))
    assert 0.1 < miss / logged(log, r"top heatFlow +\S+ +#") < 1


def test_a_mesh_that_cannot_be_coarsened(tutorial):
    case = square(tutorial, 1)
    log = case.solve(SOLVER, estimate=True)
    assert "error of the mesh is unknown" in log and "Most of" not in log
    assert np.isnan(load(case)[1])


def test_only_a_steady_state_has_an_estimate(tutorial):
    case = square(tutorial, 4)
    case.set(CONTROL, "endTime", 1)
    log = case.run(SOLVER, "-estimate", fails=True)
    assert "No errors are estimated" in log
    march(case, 0.1)
    assert "-estimate is for steady states" in case.run(
        SOLVER, "-estimate", fails=True)
