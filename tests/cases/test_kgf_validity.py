# SPDX-License-Identifier: GPL-3.0-or-later
"""snitSimpleFoam warns where its theory fails or its input is lost on it."""

import re

import numpy as np
import pytest

from support.boltzmann_cases import (
    CONTROL, CYCLIC, GAS, KINETIC, MIRROR, box, header, logged, opening, wall,
    write_fields,
)
from support.kgf_cases import SOLVER, meshed, solve
from support.plane_meshes import (
    graded, half_ring, plane_case, rectangle, rotational, sector,
)
from support.wedge_cases import pipe

MODEL = "constant/kgfProperties"
BOTH = pytest.mark.parametrize("solver", [SOLVER, "boltzmannFoam"])


def hard(case):
    case.set(KINETIC, "collision", {})
    return case


def verdict(case, ranks=1):
    """The reasons of the report's warning."""
    log = hard(case).solve(SOLVER, ranks)
    assert ("FOAM Warning" in log) == ("does not hold" in log)
    return "".join(re.findall(r"    The (.*) is .* needs it under", log))


def gap(tutorial, Kn, top=wall(1.01)):
    return plane_case(tutorial, rectangle([0, 1, 2], graded(10, 0.05)), {
        "left": CYCLIC, "right": CYCLIC, "bottom": wall(), "top": top}, Kn)


@pytest.mark.parametrize("Kn, top, order, reason", [
    (0.05, wall(1.01), "second", ""),
    (0.2, wall(1.01), "second", "by gap"),
    (0.05, wall(1.01), "leading", "by gap"),
    (0.15, MIRROR, "first", ""),
    (0.3, MIRROR, "first", "by gap"),
    (0.05, wall(1, (0.1, 0, 0)), "first", ""),
    (0.05, wall(1.01, (0.1, 0, 0)), "first", "work of the walls"),
])
def test_between_plates(tutorial, Kn, top, order, reason):
    case = gap(tutorial, Kn, top)
    case.set(MODEL, "order", order)
    found = verdict(case)
    assert reason in found and bool(found) == bool(reason)


def square(tutorial, patches, name_of=lambda side, _: side, Kn=0.005):
    patches = {**dict.fromkeys(("left", "right", "bottom", "top"), wall()),
               **patches}
    return plane_case(tutorial, rectangle(graded(16, 0.03), graded(16, 0.03)),
                      patches, Kn, name_of)


@pytest.mark.parametrize("floor, reason", [
    ('"1 + 0.1*sin(pi()*pos().x())"', ""),
    (1.01, "step in the wall"),
    ('"1 + 0.05*pos0(pos().x() - 0.3)*pos0(0.6 - pos().x())"', "step in the"),
])
@pytest.mark.parametrize("ranks", [1, 2])
def test_steps_in_the_wall_temperature(tutorial, floor, reason, ranks):
    found = verdict(square(tutorial, {"bottom": wall(floor)}), ranks)
    assert reason in found and bool(found) == bool(reason)


@pytest.mark.parametrize("Kn, reason", [(0.02, ""), (0.2, "by gap")])
@pytest.mark.parametrize("ranks", [1, 2])
def test_slit_in_a_plate(tutorial, Kn, reason, ranks):
    case = plane_case(
        tutorial, rectangle(np.linspace(0, 4, 17), np.linspace(0, 4, 17)), {
            "slit": opening(1.001, 1), "left": wall(), "right": opening(1, 1),
            "top": opening(1, 1), "bottom": MIRROR,
        }, Kn, lambda side, i: "slit" if side == "left" and i < 2 else side)
    found = verdict(case, ranks)
    assert reason in found and bool(found) == bool(reason)


def gap_number(case, ranks=1):
    """Of a case that draws no warning."""
    case.set(GAS, "Kn", 0.04)
    log = hard(case).solve(SOLVER, ranks)
    assert "FOAM Warning" not in log
    return logged(log, "by gap between walls: #")


ENDS = {"left": opening(1.001, 1), "right": opening(1, 1)}


@pytest.mark.parametrize("sides", [
    None, (MIRROR, MIRROR), (rotational("front", "1 0 0"),
                             rotational("back", "1 0 0")),
], ids=["wedge", "mirrors", "cyclics"])
@pytest.mark.parametrize("radii, width", [((0, 1), 2), ((1, 2), 1)])
def test_sides_of_a_thin_sector_are_no_gap(tutorial, sides, radii, width):
    walls = dict.fromkeys(["outer"] + ["inner"] * radii[0], wall())
    case = pipe(tutorial, (8, 6), 1, 4, radii, sides=sides, **ENDS, **walls)
    assert gap_number(case) == pytest.approx(0.04 / width, rel=0.01)


@pytest.mark.parametrize("side, layers, ranks", [
    (MIRROR, 1, 1), (CYCLIC, 1, 1), (MIRROR, 3, 3)])
def test_sides_of_a_thin_slab_are_no_gap(tutorial, side, layers, ranks):
    case = box(tutorial, (8, 6, layers), (4, 0.5, 0.01), **ENDS, bottom=wall(),
               top=MIRROR, back=side, front=side)
    assert gap_number(case, ranks) == pytest.approx(0.04, rel=0.01)


@pytest.mark.parametrize("side, faces", [
    (MIRROR, (0, 1)), (MIRROR, (3, 4, 5, 6)), (CYCLIC, (0, 7, 8, 9))],
    ids=["half", "whole", "across a period"])
def test_slit_is_as_wide_however_it_is_meshed(tutorial, side, faces):
    case = plane_case(
        tutorial, rectangle(np.linspace(0, 4, 9), np.linspace(0, 2.5, 11)), {
            "slit": opening(1.001, 1), "left": wall(), "right": opening(1, 1),
            "top": side, "bottom": side,
        }, 1, lambda side, i: "slit" if side == "left" and i in faces else side)
    assert gap_number(case) == pytest.approx(0.04, rel=0.01)


@pytest.mark.parametrize("triangles", [False, True])
def test_thin_triangles_are_named_in_a_failure(tutorial, triangles):
    case = hard(plane_case(
        tutorial, half_ring(graded(12, 1), graded(12, 0.003), 2, 0.3), {
            "left": MIRROR, "right": MIRROR, "bottom": wall(1.1), "top": wall(),
        }, 0.003, triangles=triangles))
    log = case.run(SOLVER, fails=triangles)
    assert ("Make thin cells quadrilaterals" in log) == triangles


@pytest.mark.parametrize("Kn, offset, reason", [
    (0.06, 0.3, "change of a wall's force"), (0.06, 0, ""), (0.01, 0.3, "")])
@pytest.mark.parametrize("ranks", [1, 2])
def test_force_of_thermal_stress(tutorial, Kn, offset, reason, ranks):
    """At Kn 0.06 it is twice that of the Boltzmann equation."""
    found = verdict(plane_case(
        tutorial, half_ring(graded(12, 1), graded(12, 0.05), 2, offset), {
            "left": MIRROR, "right": MIRROR, "bottom": wall(), "top": wall(1.5),
        }, Kn), ranks)
    assert reason in found and bool(found) == bool(reason)


def test_corner_of_a_heated_rod(tutorial):
    angle = np.pi * (1 - graded(24, 1))
    rod = 1 / np.maximum(abs(np.cos(angle)), abs(np.sin(angle)))
    grid = half_ring(graded(24, 1), graded(10, 0.05), 3)
    grid *= 1 + np.outer(rod - 1, 1 - graded(10, 0.05))[..., None]
    for T, reason in ((1.1, "angle of a sharp"), (1, "")):
        found = verdict(plane_case(tutorial, grid, {
            "left": MIRROR, "right": MIRROR, "bottom": wall(T), "top": wall(),
        }, 0.005))
        assert reason in found and bool(found) == bool(reason)


def test_free_edge_of_a_heated_plate(tutorial):
    case = square(tutorial, {"bottom": MIRROR, "plate": wall(1.1)},
                  lambda side, i: "plate" if side == "bottom" and 5 < i < 10
                  else side)
    assert "angle of a sharp or free edge" in verdict(case)


@pytest.mark.parametrize("ratio, reason", [(1.05, ""), (1.5, "pressure diff")])
def test_pressure_difference(tutorial, ratio, reason):
    case = box(tutorial, (20, 6, 1), (1000, 0.5, 1), left=opening(ratio, 1),
               right=opening(1, 1), bottom=wall(), top=MIRROR)
    case.set(GAS, "Kn", 0.005)
    found = verdict(case)
    assert reason in found and bool(found) == bool(reason)


@pytest.mark.parametrize("file, entry, value, message", [
    (KINETIC, "boundaries/top", {"type": "maxwellWall", "accommodation": 0},
     "honour the accommodation of patch top"),
    (KINETIC, "collision/model", "BGK", "honour the collision model BGK"),
    (KINETIC, "mode", "march", "honour 'mode march'"),
    (KINETIC, "collision/viscosityExponent", 0.8, "honour the viscosityExp"),
    ("0/p", "internalField", "uniform 3", "add 'meanDensity 3;'"),
    ("system/fvSolution", 'SIMPLE/residualControl/"k|omega"', 1, "no effect"),
])
def test_what_is_not_honoured_is_named(tutorial, file, entry, value, message):
    case = hard(gap(tutorial, 0.02))
    case.set(file, entry, value)
    assert re.search(f"FOAM Warning.*{message}", case.solve(SOLVER), re.DOTALL)


@BOTH
@pytest.mark.parametrize("file, text, inert", [
    ("constant/g", "value (0 -9.81 0);", "value (0 0 0);"),
    ("constant/fvOptions", "heat { type scalarSemiImplicitSource; }", ""),
    ("system/fvOptions", "push { type meanVelocityForce; }", ""),
    ("constant/MRFProperties", "rotor { omega 10; }", "rotor { active no; }"),
    ("constant/dynamicMeshDict", "dynamicFvMesh dynamicRefineFvMesh;",
     "dynamicFvMesh staticFvMesh;"),
])
def test_files_of_other_solvers_are_named(tutorial, solver, file, text, inert):
    case = gap(tutorial, 0.05)
    for content in (text, inert):
        case.write(file, header(file.split("/")[1]) + content)
        assert (f'{file}" has no effect' in case.solve(solver)) == (
            content == text)


@BOTH
def test_jump_across_a_cyclic_pair_is_refused(tutorial, solver):
    case = gap(tutorial, 0.05)
    for side in ("left", "right"):
        case.set("0/p", f"boundaryField/{side}", {
            "type": "fixedJump", "patchType": "cyclic", "jump": "uniform 0.01",
            "value": "uniform 1"})
    assert "knows no jump" in case.run(solver, fails=True)


def test_force_across_an_axis_is_refused(tutorial):
    wedge = meshed(tutorial("eccentricSpheres"))
    ring = sector(tutorial, 6, wall(), wall(), 0.05)
    for case, along in ((wedge, (1e-3, 0, 0)), (ring, (0, 0, 0))):
        case.set(GAS, "force", (0, 1e-3, 0))
        assert "crosses the axis" in case.run(SOLVER, fails=True)
        case.set(GAS, "force", along)
        case.solve(SOLVER)


def test_velocity_along_the_empty_direction_is_left_out(tutorial):
    case = gap(tutorial, 0.05)
    write_fields(case, case.sides, U=(0, 0, 0.1))
    assert "empty direction. It is left out" in case.solve(SOLVER)
    assert not case.field("U").cells[:, 2].any()
    assert abs(case.table("loads", "top")["forcez"][-1]) < 1e-14


@pytest.mark.parametrize("ranks", [1, 3])
def test_mirrors_as_one_patch_give_the_same_layer(tutorial, ranks):
    grid = rectangle(np.linspace(0, 0.5, 11), 0.5 * graded(10, 0.03, (1, 0)))
    floor = wall('"1 - 0.5*cos(2*pi()*pos().x())"')
    three = plane_case(tutorial, grid, {
        "bottom": floor, "left": MIRROR, "right": MIRROR, "top": MIRROR}, 0.1)
    one = plane_case(tutorial, grid, {
        "bottom": floor, "mirrors": {key: value.replace("Plane", "")
                                     for key, value in MIRROR.items()},
    }, 0.1, lambda side, _: side if side == "bottom" else "mirrors")
    three.solve(SOLVER)
    one.solve(SOLVER, ranks)
    assert one.field("UbyK").cells == pytest.approx(
        three.field("UbyK").cells, abs=1e-6)


def test_both_walls_of_a_rounded_slot_have_their_layer(tutorial):
    """Half a slot, whose wall curves up to the mirror at its far end."""
    x = np.concatenate([np.linspace(0, 8, 33)[:-1],
                        8 + 0.5 * np.sin(np.linspace(0, 1.5, 16))])
    middles = []
    for rounded in (False, True):
        grid = rectangle(x, np.linspace(0, 1, 9))
        depth = np.sqrt(0.25 - rounded * np.maximum(x - 8, 0)**2)
        grid[..., 1] = (grid[..., 1] - 1) * depth[:, None]
        case = plane_case(tutorial, grid, {
            "left": MIRROR, "top": MIRROR,
            "bottom": wall('"1 + 0.001*pos().x()"'),
        }, 0.2, lambda side, _: "bottom" if side == "right" else side)
        case.set(GAS, "pressure", 1)
        case.set(MODEL, "order", "leading")
        log = case.solve(SOLVER)
        layer = case.field("UbyK").cells - case.field("UHbyK").cells
        middles.append(layer[8 * 8:9 * 8, 0])
        assert logged(log, "by gap between walls: #") >= 0.2
    assert middles[1] == pytest.approx(middles[0], rel=1e-3)


def test_flow_through_an_opening_has_the_knudsen_layer(tutorial):
    case = plane_case(
        tutorial,
        rectangle(np.linspace(0, 10, 21), 0.5 * graded(16, 0.01, (1, 0))),
        {"left": opening(1, 1), "right": opening(1, 1.02), "top": MIRROR,
         "bottom": wall('"1 + 0.002*pos().x()"')}, 0.08)
    case.solve(SOLVER)
    momentum = case.field("rho").cells * case.field("U").cells[:, 0]
    flows = [case.table("loads", side)["massFlow"][-1]
             for side in ("left", "right")]
    assert flows[1] == pytest.approx(
        case.mesh.volumes @ momentum / 10, rel=0.01)
    assert flows[1] == pytest.approx(-flows[0], rel=1e-6)


@BOTH
@pytest.mark.parametrize("ranks", [1, 2])
def test_loads_on_a_cyclic_patch(tutorial, solver, ranks):
    case = gap(tutorial, 0.05, wall(1, (0.1, 0, 0)))
    case.set("system/decomposeParDict", "coeffs/n", "($numberOfSubdomains 1 1)")
    case.solve(solver, ranks)
    right, top = (case.table("loads", side) for side in ("right", "top"))
    assert right["area"][-1] == pytest.approx(1)
    assert right["massFlow"][-1] == pytest.approx(0.05, rel=1e-3)
    assert right["forcex"][-1] == pytest.approx(1 + 0.02 / 3, abs=1.5e-3)
    assert right["forcey"][-1] == pytest.approx(top["forcex"][-1] / 2, rel=0.01)


def test_molecular_gas_by_its_mass_draws_a_warning(tutorial):
    case = meshed(tutorial("heatedWire"))
    for key, value in (("gas", None), ("viscosity", 1.8e-5)):
        case.set(GAS, key, value)
    case.set(CONTROL, "endTime", 1)
    for mass in (28.013, 39.95):
        case.set(GAS, "molarMass", mass)
        case.remove_times()
        log = case.run(SOLVER, fails=True)
        assert ("not that of a noble gas" in log) == (mass < 30)


def test_tutorials_within_the_theory_are_quiet(tutorial):
    for name in ("sinusoidalPlates", "eccentricCylinders", "eccentricSpheres"):
        log = solve(meshed(tutorial(name)), "second", 0.005)
        assert "FOAM Warning" not in log
