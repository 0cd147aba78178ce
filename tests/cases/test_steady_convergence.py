# SPDX-License-Identifier: GPL-3.0-or-later
"""The steady mode converges with its defaults, and says so only when it has."""

import re

import pytest

from support.boltzmann_cases import (
    BLOCKS, CONTROL, GAS, KINETIC, MIRROR, SOLVER, box, iterations, logged,
    opening, wall,
)
from support.plane_meshes import graded, half_ring, plane_case
from support.sweep_cases import drawn_case, outcome


@pytest.mark.parametrize("number, ranks", [
    (3, 2), (6, 6), (9, 2), (11, 6), (13, 6), (16, 2), (18, 6),
    (23, 2), (24, 6), (26, 2), (27, 2), (30, 2), (33, 2), (66, 6),
    (60, 2), (68, 6), (139, 2), (162, 2), (180, 2), (201, 2), (213, 2),
    (157, 2), (176, 2), (177, 2), (223, 2),
    (143, 2),  # Over a thousand passes a sweep, each with a tiny change
])
def test_sample_of_the_sweep(tutorial, number, ranks):
    case = drawn_case(tutorial, number)
    serial = outcome(case)
    assert serial.iterations <= 60, case.about
    assert serial.misses(outcome(case, tolerance=1e-8)).max() < 1e-3
    parallel = outcome(case, ranks=ranks)
    assert parallel.misses(serial).max() < 1e-3
    assert parallel.iterations <= 1.5 * serial.iterations


@pytest.mark.parametrize("Kn, sweeps", [(1, 2), (10, 2), (10, 5)])
def test_rarefied_plates_on_four_ranks(tutorial, Kn, sweeps):
    counts = []
    for ranks in (1, 4):
        case = tutorial("sinusoidalPlates")
        for key in ("nx", "ny"):
            case.set(BLOCKS, key, 8)
        case.set(GAS, "Kn", Kn)
        case.set(KINETIC, "velocityGrid/type", "M1")
        case.set(KINETIC, "steady", {"sweeps": sweeps, "estimateError": "no"})
        case.make_mesh()
        counts.append(iterations(case.solve(SOLVER, ranks)))
    assert counts[1] <= 1.5 * counts[0] < 45


@pytest.mark.parametrize("model", ["Shakhov", "hardSphere"])
def test_cold_start_below_a_hot_wall(tutorial, model):
    case = tutorial("planeChannel")
    case.set(GAS, "Kn", 0.03)
    case.set("0/T", "boundaryField/top/Twall", "uniform 5")
    case.set(KINETIC, "velocityGrid/type", "coarse")
    case.set(KINETIC, "collision", {"model": model})
    case.make_mesh()
    assert iterations(case.solve(SOLVER)) <= 60
    assert case.field("T").cells.min() > 1


def test_walls_that_hardly_accommodate(tutorial):
    case = box(tutorial, (1, 8, 1), bottom=wall(1.3), top=wall(1.3))
    case.set(GAS, "Kn", 10)
    case.set(KINETIC, "boundaries", {
        '"bottom|top"': {"type": "maxwellWall", "accommodation": 0.001}})
    assert iterations(case.solve(SOLVER)) <= 60
    assert case.field("T").cells == pytest.approx(1.3, rel=1e-4)


def test_oblique_cold_wall_keeps_the_mass_of_hot_molecules(tutorial):
    case = plane_case(tutorial, half_ring(graded(8, 1), graded(6, 1), 2), {
        "left": MIRROR, "right": MIRROR, "bottom": wall(accommodation=0.5),
        "top": wall(8)}, 10)
    case.solve(SOLVER)
    assert abs(case.field("boundaryMassFlux").patches["bottom"]).max() < 1e-12


@pytest.mark.parametrize("solver", [SOLVER, "snitSimpleFoam"])
def test_printed_balances_are_the_flows(tutorial, solver):
    case = box(tutorial, (12, 6, 1), (4, 0.5, 1), left=opening(1.002, 1),
               right=opening(1, 1), bottom=wall(), top=MIRROR)
    case.set(GAS, "Kn", 0.02)
    log = case.solve(solver)
    flow = case.integral("boundaryMassFlux", "right")
    assert logged(log, "mass balance: in #") == pytest.approx(flow, rel=0.01)
    assert logged(log, "energy balance: in #") == pytest.approx(
        2.5 * flow, rel=0.01)
    errors = re.findall(r"balance: .* relative error (\S+)", log)
    assert len(errors) == 3 and max(map(float, errors)) < 1e-4

    case.remove_times()
    case.set(CONTROL, "endTime", 1)
    if solver == SOLVER:
        log = case.run(solver, fails=True)
        assert logged(log, "momentum balance: .* relative error #") > 1e-4


def test_a_tolerance_out_of_reach_is_named_and_the_remedy_works(tutorial):
    case = box(tutorial, (1, 8, 1), bottom=wall(), top=wall(1.3))
    case.set(CONTROL, "endTime", 5000)
    case.set(KINETIC, "steady/residualControl/f", 1e-20)
    log = case.run(SOLVER, fails=True)
    assert "raise the tolerances" in log and int(case.times()[-1]) < 500
    case.set(KINETIC, "steady/residualControl/f", 1e-10)
    assert iterations(case.solve(SOLVER)) <= 3
