# SPDX-License-Identifier: GPL-3.0-or-later
"""Openings, and boundaries that vary in time."""

import numpy as np
import pytest
from scipy.integrate import quad

from support.boltzmann_cases import (
    CONTROL, CYCLIC, GAS, KINETIC, MIRROR, SOLVER, box, iterations, logged,
    march, opening, wall, write_fields,
)
from support.opening_cases import (
    GAMMA1, K0, ROOT_PI, channel, outflow_of, poiseuille,
)
from support.plane_meshes import graded, half_ring, plane_case, rectangle

KGF = "snitSimpleFoam"


@pytest.mark.parametrize("solver, ranks", [(SOLVER, 1), (SOLVER, 3), (KGF, 1)])
def test_static_pressure_drives_poiseuille_flow(tutorial, solver, ranks):
    case = channel(tutorial, opening(1.01, 1, kind="staticPressure"),
                   opening(0.99))
    case.set(KINETIC, "collision", {"model": "hardSphere"})
    log = case.solve(solver, ranks)
    print(outflow_of(case) / poiseuille(0.02))
    assert outflow_of(case) == pytest.approx(poiseuille(0.02), rel=0.03)
    assert "FOAM Warning" not in log
    assert case.field("p").patches["left"] == pytest.approx(1.01, abs=1e-6)


@pytest.mark.parametrize("Re, ranks", [(1, 1), (20, 1), (20, 3)])
def test_static_inlet_is_right_or_says_that_it_is_too_fast(tutorial, Re, ranks):
    Kn, length = 0.005, 5
    flow = Re * GAMMA1 * ROOT_PI / 2 * Kn / 4
    drop = flow / poiseuille(1, Kn, length)
    case = channel(tutorial, opening(1 + drop, 1, kind="staticPressure"),
                   opening(1), Kn, length, cells=(48, 16))
    log = case.solve(SOLVER, ranks)
    loss = 1 - outflow_of(case) / (flow * (1 + drop / 2))
    if Re == 1:
        assert "FOAM Warning" not in log and abs(loss) < 0.01
    else:
        assert log.count("FOAM Warning") == 1
        assert "left lets the gas in too fast" in log
        assert 0.025 < loss < logged(log, "pressure for that: #%") / 100


def test_inlet_with_its_profile_loses_no_pressure(tutorial):
    """The remedy for the fast static inlet."""
    Kn, length = 0.005, 5
    slip = -K0 * ROOT_PI / 2 * Kn
    profile = f'"vector(0.3*(pos().y()*(1 - pos().y()) + {slip}), 0, 0)"'
    inlet = {**opening(T=1), "U": f"type opening; given {profile};"}
    case = channel(tutorial, inlet, opening(1), Kn, length, cells=(48, 16))
    assert "FOAM Warning" not in case.solve(SOLVER)
    p = case.mesh.patches["left"].areas @ case.field("p").patches["left"] / 0.5
    assert outflow_of(case) == pytest.approx(
        poiseuille(p - 1, Kn, length) * (1 + p) / 2, rel=0.02)


def test_slow_wall_draws_gas_through_static_pressures_quietly(tutorial):
    ends = opening(1, 1, kind="staticPressure")
    case = channel(tutorial, ends, ends)
    case.set("0/U", "boundaryField/bottom/Uwall", "uniform (0.01 0 0)")
    assert "FOAM Warning" not in case.solve(SOLVER)
    assert outflow_of(case) == pytest.approx(0.005, rel=1e-3)


def test_stream_without_walls_has_no_profile_to_lose(tutorial):
    case = box(tutorial, (4, 1, 1), left=opening(1, 1),
               right=opening(U=(0.1, 0, 0)))
    case.set(GAS, "Kn", 0.05)
    case.set(KINETIC, "boundaries", {"left": {"type": "staticPressure"}})
    assert "FOAM Warning" not in case.solve(SOLVER)
    assert case.field("U").cells[:, 0] == pytest.approx(0.1, rel=1e-3)


@pytest.mark.parametrize("solver", [SOLVER, KGF])
@pytest.mark.parametrize("warmer, drop, within", [(0.02, 0, 0.06),
                                                  (0, 0.002, 0.25)])
def test_heat_passes_through_an_opening(tutorial, solver, warmer, drop, within):
    """By conduction, and as the reciprocal of thermal creep. To that a kinetic
    opening adds a fifth, as it passes only a part of the shear."""
    case = channel(tutorial, opening(1 + drop, 1, kind="staticPressure"),
                   opening(1, 1 + warmer, kind="staticPressure"), length=100)
    case.set("0/T", "boundaryField/bottom/Twall",
             f'"1 + {warmer}*pos().x()/100"')
    case.set(KINETIC, "collision", {"model": "hardSphere"})
    case.solve(solver)
    gradients = (1.25 * 1.922284 * warmer + 0.64642 * drop) / 100
    through = (case.integral("wallHeatFlux", "left")
               - case.integral("wallHeatFlux", "right")) / 2
    assert through == pytest.approx(
        ROOT_PI / 2 * 0.05 * 0.5 * gradients,
        rel=within if solver == SOLVER else 0.01)


def test_reservoir_shows_its_gas_and_keeps_its_condition(tutorial):
    case = channel(tutorial, opening(1.01, 1), opening(0.99, 1))
    log = case.solve(SOLVER)
    assert "left is taken for reservoir" in log
    assert "'type staticPressure;'" in log
    p, rho, T = (case.field(name).patches["left"] for name in ("p", "rho", "T"))
    assert p.max() < 1.008 and p == pytest.approx(rho * T)

    flow = outflow_of(case)
    log = case.solve(SOLVER, ranks=2)
    assert "Changed since" not in log and iterations(log) <= 3
    assert outflow_of(case) == pytest.approx(flow, rel=1e-4)

    # As scripts did when the patch was written as a fixedValue
    case.set(f"{case.times()[-1]}/p", "boundaryField/left/value",
             "uniform 1.03")
    case.set(KINETIC, "boundaries", {'"left|right"': {"type": "reservoir"}})
    assert "FOAM Warning" not in case.solve(SOLVER)
    assert outflow_of(case) == pytest.approx(2 * flow, rel=0.02)

    case.solve(KGF)
    assert outflow_of(case) == pytest.approx(poiseuille(0.04), rel=0.03)


def test_long_channel_draws_no_warning(tutorial):
    case = channel(tutorial, opening(1, 1), opening(0.5, 1), length=1000)
    assert "FOAM Warning" not in case.solve(SOLVER)
    k = ROOT_PI / 2 * 0.05
    lubricated = 0.5 / 1000 / (GAMMA1 * k) * (0.75 / 6 - K0 * k) / 4
    assert outflow_of(case) == pytest.approx(lubricated, rel=0.04)


@pytest.mark.parametrize("length", [500, 2000])
def test_what_enters_a_long_channel_leaves_it(tutorial, length):
    case = box(tutorial, (40, 4, 1), (length, 0.5, 1), left=opening(1.1, 1),
               right=opening(1, 1), bottom=wall(), top=MIRROR)
    case.set(GAS, "Kn", 10)
    case.set(KINETIC, "velocityGrid/type", "M1")
    case.solve(SOLVER)
    flow = outflow_of(case)
    assert -outflow_of(case, "left") == pytest.approx(flow, rel=1e-4)
    if length == 500:
        assert flow == pytest.approx(6.567e-5, rel=1e-3)


@pytest.mark.parametrize("solver", [SOLVER, KGF])
def test_velocity_inlet_imposes_its_flow(tutorial, solver):
    case = channel(tutorial, opening(T=1, U=(0.005, 0, 0)), opening(1))
    case.solve(solver)
    inlet = case.mesh.patches["left"]
    assert case.field("U").patches["left"][:, 0] == pytest.approx(0.005)
    p = inlet.areas @ case.field("p").patches["left"] / 0.5
    # The KGF equations carry mass at the leading order's density
    rho = p if solver == SOLVER else 1
    assert outflow_of(case) == pytest.approx(0.0025 * rho, rel=0.01)
    assert outflow_of(case) == pytest.approx(poiseuille(p - 1), rel=0.06)


def test_outlet_of_free_temperature_takes_no_heat(tutorial):
    """The coarse grid misreads T by 3e-5, which must not act as a cooler."""
    case = channel(tutorial, opening(1.0001, 1, kind="staticPressure"),
                   opening(1), Kn=0.003)
    case.solve(SOLVER)
    assert case.field("T").cells == pytest.approx(1, abs=1e-4)


def test_total_pressure_gives_the_isentropic_stream(tutorial):
    case = box(tutorial, (4, 1, 1), left=opening(1.2, 1, kind="totalPressure"),
               right=opening(1))
    case.solve(SOLVER)
    mach = np.sqrt(3 * (1.2**0.4 - 1))
    assert case.field("U").cells[:, 0] == pytest.approx(
        mach * np.sqrt(5 / 6), rel=1e-3)


def test_total_pressure_in_slow_flow(tutorial):
    case = channel(tutorial, opening(1.004, 1, kind="totalPressure"),
                   opening(1), Kn=0.01, length=2)
    case.solve(KGF)
    p, U = (case.field(name).patches["left"] for name in ("p", "UH"))
    assert (U[:, 0]**2).max() > 2e-4
    assert p + U[:, 0]**2 == pytest.approx(1.004, abs=1e-5)


@pytest.mark.parametrize("mode", ["steady", "march"])
def test_slit_into_vacuum_without_collisions(tutorial, mode):
    chamber = opening(2, 1.5)
    case = plane_case(
        tutorial, rectangle(np.linspace(0, 2, 9), np.linspace(0, 2, 9)), {
            "left": chamber, "top": chamber, "bottom": MIRROR,
            "right": wall(1.5), "slit": opening(0),
        }, 1e6, lambda side, i: "slit" if side == "right" and i < 2 else side)
    case.set(KINETIC, "velocityGrid/type", "normal")
    if mode == "march":
        march(case, 40)
    assert "slit is taken for vacuum" in case.solve(SOLVER)
    exact = 0.5 * 2 / np.sqrt(1.5) / (2 * ROOT_PI)
    print(outflow_of(case, "slit") / exact)
    assert outflow_of(case, "slit") == pytest.approx(exact, rel=3e-3)


def test_choked_outlet_says_so(tutorial):
    case = channel(tutorial, opening(1, 1), opening(0.01), Kn=0.3, length=2)
    assert "right is choked" in case.solve(SOLVER)


def test_outflow_passes_a_stream(tutorial):
    U = (2 * np.sqrt(5 / 6), 0, 0)
    drags = {}
    for kind, outlet in (("farField", opening(1, 1, U)), ("outflow", opening()),
                         ("reservoir", opening(1, 1))):
        case = plane_case(
            tutorial, half_ring(graded(12, 1), graded(10, 0.02, (1, 0)), 6), {
                "left": MIRROR, "right": MIRROR, "bottom": wall(),
                "top": opening(1, 1, U), "outlet": outlet,
            }, 0.2, U=U, name_of=lambda side, i:
            "outlet" if side == "top" and i > 7 else side)
        log = case.solve(SOLVER)
        assert f"outlet is taken for {kind}" in log
        assert ("For an outflow" in log) == (kind == "reservoir")
        drags[kind] = case.integral("wallTraction", "bottom")[0]
    assert drags["outflow"] == pytest.approx(drags["farField"], rel=5e-3)


@pytest.mark.parametrize("inlet, outlet, message", [
    (opening(0), opening(0), "nothing sets the amount of gas"),
    (opening(T=1, U=(2, 0, 0)), opening(1), "faster than sound"),
    (opening(-1, 1), opening(1), "0 for a vacuum"),
    (opening(1, kind="reservoir"), opening(1), "must give p and T"),
    (opening(T=1, kind="staticPressure"), opening(1), "must give p there"),
    ({**opening(1, 1), "U": "type slip;"}, opening(1), "or zeroGradient"),
])
def test_senseless_openings_are_refused(tutorial, inlet, outlet, message):
    assert message in channel(tutorial, inlet, outlet).run(SOLVER, fails=True)


@pytest.mark.parametrize("solver", [SOLVER, KGF])
def test_patch_without_faces_is_no_opening(tutorial, solver):
    case = plane_case(tutorial, rectangle([0, 1], np.linspace(0, 1, 9)), {
        "left": CYCLIC, "right": CYCLIC, "bottom": wall(), "top": wall(1.1),
        "unused": opening(1, 1)}, 0.02)
    (case.path / "0/p").unlink()
    case.set(GAS, "meanDensity", 2)
    case.solve(solver)
    assert case.field("rho").cells.mean() == pytest.approx(2, rel=1e-3)


def shear_history(case, wall_name):
    table = case.table("loads", wall_name)
    return table["time"], table["forcex"] / table["area"]


def oscillating(tutorial, Kn, y, law, end, step):
    case = plane_case(tutorial, rectangle([0, 1], y), {
        "left": CYCLIC, "right": CYCLIC, "bottom": wall(U=law), "top": wall(),
    }, Kn)
    march(case, end)
    case.set(CONTROL, "writeControl", "runTime")
    for key in ("deltaT", "writeInterval"):
        case.set(CONTROL, key, step)
    case.set(KINETIC, "checkpoints", 1)
    return case


@pytest.mark.parametrize("law, ranks", [
    ('"vector(0.01*sin(pi()*time()), 0, 0)"', 1),
    ("sine; frequency 0.5; amplitude 0.01; scale (1 0 0); level (0 0 0)", 2),
])
def test_oscillating_wall_without_collisions(tutorial, law, ranks):
    case = oscillating(tutorial, 1e6, np.linspace(0, 1, 81), law, 1, 0.25)
    # The phase 1/c of slow molecules needs many normal speeds
    case.set(KINETIC, "velocityGrid", {
        "type": "cells", "radius": 4.5, "x": (0.75,) * 6, "z": (0.75,) * 6,
        "y": (0.04,) * 25 + (0.125,) * 28})
    case.set("system/decomposeParDict", "coeffs/n", "(1 $numberOfSubdomains 1)")
    case.solve(SOLVER, ranks)
    case.set(CONTROL, "endTime", 3)
    assert "Changed since" not in case.solve(SOLVER, ranks)

    # Molecules of normal speed c bring the wall's velocity of 1/c before
    times, far = shear_history(case, "top")
    exact = [2 / ROOT_PI * quad(
        lambda c: c * np.exp(-c * c) * 0.01 * np.sin(np.pi * (t - 1 / c)),
        1 / t, 8)[0] for t in times]
    near = -0.01 * np.sin(np.pi * times) / ROOT_PI
    print(abs(far - exact).max() / max(exact))
    assert far == pytest.approx(exact, abs=0.01 * max(exact))
    assert shear_history(case, "bottom")[1] == pytest.approx(near, abs=3e-5)


def test_oscillating_wall_makes_a_stokes_layer(tutorial):
    Kn, period = 0.02, 16
    k, omega = ROOT_PI / 2 * Kn, 2 * np.pi / period
    wave = np.sqrt(2j * omega / (GAMMA1 * k))

    # The slip length of the BGK and Shakhov models is 1.01619 mu sqrt(2RT)/p
    slip = 1.01619 * GAMMA1 * k * wave

    def shape(y, odd=np.sinh, even=np.cosh):
        return odd(wave * (1 - y)) + slip * even(wave * (1 - y))

    scale = 0.01 / (shape(0) + slip * shape(0, np.cosh, np.sinh))
    case = oscillating(tutorial, Kn, graded(32, 0.015, (True, False)),
                       f'"vector(0.01*cos({omega}*time()), 0, 0)"', period, 2)
    start = (scale * shape(case.mesh.centres[:, 1])).real
    write_fields(case, case.sides, U=np.outer(start, (1, 0, 0)))
    case.solve(SOLVER)
    times, shear = shear_history(case, "bottom")
    stress = -GAMMA1 * k * wave * scale * shape(0, np.cosh, np.sinh)
    exact = (stress * np.exp(1j * omega * times)).real
    print(abs(shear - exact).max() / abs(stress))
    assert shear == pytest.approx(exact, abs=0.02 * abs(stress))


def test_averaged_heat_of_an_oscillating_wall(tutorial):
    """Without collisions each wall gets half the work, U^2/2/sqrt(pi)."""
    case = oscillating(tutorial, 1e6, np.linspace(0, 1, 5),
                       '"vector(0.2*sin(pi()*time()), 0, 0)"', 60, 20)
    case.set(CONTROL, "deltaT", 0.01)
    case.set(KINETIC, "march/averageFrom", 20)
    case.solve(SOLVER)
    for side in ("bottom", "top"):
        assert case.integral("wallHeatFlux", side) == pytest.approx(
            0.2**2 / 4 / ROOT_PI, rel=0.03)


@pytest.mark.parametrize("condition", [
    "type uniformFixedValue; uniformValue table ((0 1) (2 3));",
    'type exprFixedValue; valueExpr "1 + time()"; value uniform 1;',
    'type opening; given "1 + time()";',
])
def test_pressure_follows_time(tutorial, condition):
    """The gas that enters without collisions is that of the moment."""
    case = box(tutorial, (40, 1, 1), (20, 1, 1),
               left={**opening(1, 1), "p": condition}, right=MIRROR)
    case.set(GAS, "Kn", 1e6)
    case.set(KINETIC, "velocityGrid", {"type": "uniform", "radius": 4.5,
                                       "nodes": 12})
    march(case, 1)
    for end in (1, 2):
        case.set(CONTROL, "endTime", end)
        case.solve(SOLVER)
        assert outflow_of(case, "left") == pytest.approx(
            -end / (2 * ROOT_PI), rel=0.02)


@pytest.mark.parametrize("solver", [SOLVER, KGF])
def test_steady_solvers_say_that_they_freeze_time(tutorial, solver):
    case = box(tutorial, (1, 4, 1), bottom=wall(),
               top=wall("table ((0 1.1) (1 2))"))
    log = case.solve(solver)
    assert "as it is at the time 0" in log and "mode march" in log
    assert case.field("T").cells.max() < 1.1


def test_a_wall_that_will_go_wrong_is_refused_at_once(tutorial):
    case = box(tutorial, (1, 4, 1), bottom=wall(), top=wall('"1 - time()"'))
    march(case, 2)
    log = case.run(SOLVER, fails=True)
    assert "Marching" not in log and logged(log, "at the time #") >= 1
