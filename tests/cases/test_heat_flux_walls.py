# SPDX-License-Identifier: GPL-3.0-or-later
"""Adiabatic walls and walls of given heat flux, under both solvers."""

import numpy as np
import pytest

from support.boltzmann_cases import (
    CONTROL, CYCLIC, KINETIC, MIRROR, SOLVER, iterations, march, opening, wall,
)
from support.plane_meshes import graded, half_ring, plane_case, rectangle

KGF = "snitSimpleFoam"
BOTH = pytest.mark.parametrize("solver", [SOLVER, KGF])


def heated(flux, **others):
    return {**wall(**others), "T": f"type temperatureJump; heatFlux {flux};"}


def insulated(**others):
    return {**wall(**others), "T": "type zeroGradient;"}


def gap(tutorial, top, Kn, bottom=wall()):
    return plane_case(tutorial, rectangle([0, 1, 2], graded(16, 0.02)), {
        "left": CYCLIC, "right": CYCLIC, "bottom": bottom, "top": top}, Kn)


@pytest.mark.parametrize("solver, Kn, accommodation, triangles, ranks", [
    (KGF, 0.01, 1, False, 1), (KGF, 0.03, 1, True, 3),
    (SOLVER, 0.01, 1, False, 1), (SOLVER, 0.3, 0.3, True, 3),
    (SOLVER, 100, 1, False, 1),
])
def test_adiabatic_wall_takes_no_heat(tutorial, solver, Kn, accommodation,
                                      triangles, ranks):
    """The curved side of half a ring, between a hot end and a cold one."""
    side = insulated(accommodation=accommodation)
    case = plane_case(
        tutorial, half_ring(graded(20, 1), graded(8, 1), 2, 0.2),
        {"left": wall(2), "right": wall(), "bottom": side, "top": side}, Kn,
        triangles=triangles)
    log = case.solve(solver, ranks)
    through = case.integral("wallHeatFlux", "right")
    given = -case.integral("wallHeatFlux", "left")
    assert given == pytest.approx(through, rel=1e-3)
    for name in ("bottom", "top"):
        taken = abs(case.field("wallHeatFlux").patches[name])
        assert case.mesh.patches[name].areas @ taken < 1e-6 * through
        T = case.field("wallTemperature").patches[name]
        assert 1 < T.min() < 1.45 < T.max() < 2
    assert solver == KGF or iterations(log) < 40


@pytest.mark.parametrize("solver, Kn", [
    (KGF, 0.05), (SOLVER, 0.003), (SOLVER, 0.05), (SOLVER, 30)])
@pytest.mark.parametrize("T", [0.7, 2.5])
def test_given_flux_gives_back_the_wall_temperature(tutorial, solver, Kn, T):
    fixed = gap(tutorial, wall(T, (0.05, 0, 0)), Kn)
    fixed.solve(solver)
    flux = -fixed.field("wallHeatFlux").patches["top"][0]
    case = gap(tutorial, heated(f"uniform {flux}", U=(0.05, 0, 0)), Kn)
    case.solve(solver)
    assert case.field("wallHeatFlux").patches["top"] == pytest.approx(-flux)

    # The KGF equations take the mean free path from their leading order, whose
    # temperatures differ between the two
    assert case.field("wallTemperature").patches["top"] == pytest.approx(
        T, rel=0.05 if solver == KGF else 2e-3)


def test_solvers_agree_on_creep_along_an_adiabatic_wall(tutorial):
    flows = []
    for solver in (KGF, SOLVER):
        case = plane_case(
            tutorial, rectangle(10 * graded(24, 0.01), graded(12, 0.03) / 2), {
                "left": opening(1, 1, kind="staticPressure"), "top": MIRROR,
                "right": opening(1, 1.1, kind="staticPressure"),
                "bottom": insulated()}, 0.03)
        case.set(KINETIC, "collision", {})
        case.solve(solver)
        flows.append(case.integral("boundaryMassFlux", "right"))
    assert flows[0] == pytest.approx(flows[1], rel=0.05)


def test_gas_stores_the_heat_of_a_march(tutorial):
    case = gap(tutorial, heated('"0.2*time()"'), 0.5, insulated())
    march(case, 1)
    case.solve(SOLVER)
    march(case, 2)
    assert "Changed since" not in case.solve(SOLVER, 2)
    energy = 1.5 * case.field("p").cells + case.field("rho").cells * np.sum(
        case.field("U").cells**2, axis=1)
    assert np.average(energy, weights=case.mesh.volumes) == pytest.approx(
        1.5 + 0.4, rel=1e-3)


def test_restart_notices_another_flux(tutorial):
    case = gap(tutorial, heated("uniform 0.02"), 0.1)
    case.solve(SOLVER)
    assert iterations(case.solve(SOLVER)) <= 3
    case.set(f"{case.times()[-1]}/T", "boundaryField/top/heatFlux",
             "uniform 0.04")
    assert "Changed since" in case.solve(SOLVER)
    assert case.field("wallHeatFlux").patches["bottom"] == pytest.approx(
        0.04, rel=1e-3)


@BOTH
def test_steady_state_needs_a_temperature(tutorial, solver):
    case = gap(tutorial, insulated(), 0.05, insulated())
    assert "Give one wall a Twall" in case.run(solver, fails=True)


@BOTH
def test_more_cooling_than_the_gas_can_bring_fails(tutorial, solver):
    case = gap(tutorial, heated("uniform -1"), 0.05)
    case.set(CONTROL, "endTime", 100)
    assert "the gas can bring" in case.run(solver, fails=True)
