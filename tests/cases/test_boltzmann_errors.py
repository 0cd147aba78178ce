# SPDX-License-Identifier: GPL-3.0-or-later
"""boltzmannFoam names what is wrong and the remedy, with no stack trace."""

import re

import pytest

from support.boltzmann_cases import CYCLIC, box, wall
from support.small_plates import small_plates
from support.wedge_cases import pipe

CONTROL = "system/controlDict"
GAS = "constant/gasProperties"
PROPERTIES = "constant/boltzmannProperties"
MESH = "system/blockMeshDict"
WALL = "boundaryField/bottom"


@pytest.fixture
def case(tutorial):
    plates = small_plates(tutorial)
    plates.make_mesh()
    return plates


def refusal(case, ranks=1, solver="boltzmannFoam"):
    if ranks > 1:
        case.decompose(ranks)
    log = case.run(solver, ranks=ranks, fails=True, timeout=60)
    assert "FOAM FATAL" in log and "printStack" not in log
    assert case.times() == ["0"]
    return log[log.index("FOAM FATAL"):]


@pytest.mark.parametrize("file, entry, value, message", [
    (GAS, "Kn", -0.1, "'Kn' is -0.1"),
    (GAS, "Kn", 0, "snitSimpleFoam solves the limit"),
    (GAS, "Kn", None, "'Kn' is missing"),
    ("0/T", f"{WALL}/Twall", "uniform -1", "Twall"),
    ("0/T", f"{WALL}/Twall", "uniform 20", "too small or too coarse"),
    ("0/T", "internalField", "uniform 0", "internalField"),
    ("0/T", WALL, {"type": "fixedValue", "value": "uniform 1"},
     "Use temperatureJump"),
    ("0/U", WALL, {"type": "noSlip"}, "Use velocitySlip"),
    ("0/U", f"{WALL}/Uwall", "uniform (0 0.1 0)", "only move along itself"),
    ("0/U", f"{WALL}/Uwall", "uniform (4 0 0)", "too small or too coarse"),
    (PROPERTIES, "mode", "stedy", "Did you mean 'steady'"),
    (PROPERTIES, "velocitygrid", {}, "Did you mean 'velocityGrid'"),
    (PROPERTIES, "velocityGrid", "M1", "must be a dictionary"),
    (PROPERTIES, "velocityGrid/type", "M5", "Unknown type 'M5'"),
    (PROPERTIES, "collision/model", "hardSpheres", "mean 'hardSphere'"),
    (PROPERTIES, "collision", {"stencil": "sixPoint"}, "stencil 'sixPoint'"),
    (PROPERTIES, "collision", {"points": -5}, "'points'"),
    (PROPERTIES, "collision", {"sead": 1}, "Did you mean 'seed'"),
    (PROPERTIES, "march/averagefrom", 1, "Did you mean 'averageFrom'"),
    (PROPERTIES, "steady/residualControl/V", 1, "Unknown keyword 'V'"),
    (PROPERTIES, "boundaries/botom", {}, "the nearest is bottom"),
    (PROPERTIES, "boundaries/bottom/type", "maxwellWall", "accommodation"),
    (PROPERTIES, "boundaries/bottom",
     {"type": "maxwellWall", "accommodation": 2}, "accommodation"),
])
def test_senseless_entry_is_named(case, file, entry, value, message):
    case.set(file, entry, value)
    assert re.search(message, refusal(case))


def test_two_point_stencil_needs_a_uniform_grid(case):
    case.set(PROPERTIES, "velocityGrid/type", "M4")
    case.set(PROPERTIES, "collision", {"stencil": "twoPoint"})
    assert re.search("twoPoint.*uniform", refusal(case), re.DOTALL)


def test_unstable_march_is_refused(case):
    case.set(PROPERTIES, "mode", "march")
    case.set(PROPERTIES, "march/maxCo", 2)
    assert "would diverge" in refusal(case)


def test_wedge_about_a_tilted_axis_is_refused(tutorial):
    spheres = tutorial("eccentricSpheres")
    spheres.make_mesh()
    spheres.run("transformPoints", "-rollPitchYaw", "(0 0 20)")
    assert re.search("wedge.*along x, y or z", refusal(spheres), re.DOTALL)


@pytest.mark.parametrize("solver", ["boltzmannFoam", "snitSimpleFoam"])
def test_slanted_empty_patch_is_refused(case, solver):
    case.run("transformPoints", "-rollPitchYaw", "(20 0 0)")
    assert "not normal to x, y or z" in refusal(case, 2, solver)


@pytest.mark.parametrize("solver", ["boltzmannFoam", "snitSimpleFoam"])
@pytest.mark.parametrize("shape, ranks", [("box", 1), ("box", 2), ("pipe", 1)])
def test_wall_left_among_empty_faces_is_refused(tutorial, solver, shape, ranks):
    ends = {"left": wall(), "right": wall(1.1)}
    case = (box(tutorial, (4, 4, 1), bottom=wall(), **ends) if shape == "box"
            else pipe(tutorial, (4, 4), 0.02, **ends))
    assert re.search(
        "Patch (top|defaultFaces) of type empty.* normal to y.*of its own",
        refusal(case, ranks, solver), re.DOTALL)


@pytest.mark.parametrize("solver", ["boltzmannFoam", "snitSimpleFoam"])
def test_cells_along_an_empty_axis_draw_a_warning(tutorial, solver):
    """Both walls may have been left out, but the result can also be meant."""
    flows = []
    for n in (1, 2):
        case = box(tutorial, (8, 4, n), left=wall(), right=wall(1.1),
                   bottom=wall(), top=wall())
        log = case.solve(solver)
        assert log.count("has faces normal to z") == (n > 1)
        flows.append(case.integral("wallHeatFlux", "left"))
    assert flows[1] == pytest.approx(flows[0], rel=1e-3)


@pytest.mark.parametrize("solver", ["boltzmannFoam", "snitSimpleFoam"])
def test_unknown_coupled_patch_is_refused(tutorial, solver):
    case = box(tutorial, (3, 3, 1), left=CYCLIC, right=CYCLIC, bottom=wall(),
               top=wall())
    for file in ("constant/polyMesh/boundary", "0/T", "0/U", "0/p"):
        case.write(file, case.read(file).replace("cyclic;", "cyclicAMI;"))
    assert re.search("left of type cyclicAMI.*not supported",
                     refusal(case, 1, solver))


def test_case_too_large_for_the_machine_is_refused(case):
    """It would need terabytes; the limit shows that none is allocated."""
    case.refine(20)
    case.make_mesh()
    grid = {"type": "uniform", "radius": 5, "nodes": 60}
    case.set(PROPERTIES, "velocityGrid", grid)
    log = case.run(
        "bash", "-c", "ulimit -v 3000000; boltzmannFoam", fails=True, timeout=30
    )
    assert re.search(r"needs about [\d.]+ GiB.*\n.*fewer cells", log)


def test_unconverged_run_says_so_and_keeps_its_result(case):
    case.set(CONTROL, "endTime", 2)
    log = case.run("boltzmannFoam", fails=True)
    assert "NOT converged" in log and "Raise endTime" in log
    assert case.times() == ["0", "2"]


def test_gas_that_leaves_the_velocity_grid_is_reported(tutorial):
    """A strong force drives the gas past the edge of the grid."""
    case = tutorial("planeChannel")
    case.set(MESH, "ny", 8)
    case.set(GAS, "force", (5, 0, 0))
    case.set(PROPERTIES, "mode", "march")
    case.set(PROPERTIES, "velocityGrid/type", "M1")
    case.set(PROPERTIES, "collision", {"model": "BGK"})
    case.set(CONTROL, "endTime", 1)
    case.make_mesh()
    assert "left the range of the velocity grid" in case.solve("boltzmannFoam")


def test_diverging_run_says_so(case):
    """Newton steps of unlimited size, from a start that is far off."""
    case.set(PROPERTIES, "steady/maxChange", 1e6)
    case.set(GAS, "Kn", 0.01)
    case.set("0/U", "internalField", "uniform (1 1 0)")
    log = case.run("boltzmannFoam", fails=True)
    assert re.search("gone astray.*NOT converged.*maxChange", log, re.DOTALL)

    case.set(PROPERTIES, "steady/maxChange", None)
    case.remove_times()
    assert "Converged after" in case.run("boltzmannFoam")


@pytest.mark.parametrize("solver, file, entry, value", [
    ("boltzmannFoam", GAS, "Kn", -1),
    ("boltzmannFoam", PROPERTIES, "steady", {"tolerence": 1}),
    ("boltzmannFoam", CONTROL, "functions", {"drag": {"type": "forces"}}),
    ("snitSimpleFoam", "constant/kgfProperties", "order", "third"),
    ("snitSimpleFoam", "system/fvSolution", "SIMPLE", {"andersonDepth": -1}),
    ("snitSimpleFoam", "system/fvSchemes", "divSchemes",
     {"default": "Gauss QUICK"}),
])
def test_every_rank_names_the_file(case, solver, file, entry, value):
    case.decompose(2)
    case.set(file, entry, value)
    log = case.run(solver, ranks=2, fails=True, timeout=60)
    assert file in log and "file: stream" not in log
