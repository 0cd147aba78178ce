# SPDX-License-Identifier: GPL-3.0-or-later
"""Evaporation, outgassing, pumps and inlets of given mass flow."""

import numpy as np
import pytest

from support.boltzmann_cases import (
    CONTROL, KINETIC, MIRROR, SOLVER, iterations, logged, march, opening, wall,
)
from support.device_cases import (
    KGF, PER_PRESSURE, Kn_of, exchanging, feed, gap, heated, in_nitrogen, load,
    pump, pumped_share,
)
from support.plane_meshes import graded, plane_case, rectangle
from support.rarefied_cases import (
    NO_COLLISIONS, slit, transmission, tube, with_defaults,
)
from support.solid_meshes import wedge_case

WEAK = 1e-3

# The flux over the relative difference of the vapour pressures, by delta and
# sticking: the linearised Shakhov equation, solved by eigenfunctions
EVAPORATION = {(0.1, 1): 0.275988, (1, 1): 0.257597, (10, 1): 0.240598,
               (10, 0.3): 0.048311, (100, 1): 0.235312}


def evaporating(tutorial, delta, sticking=1, side=wall(), **options):
    low, high = (exchanging(side, sticking=sticking, vapourPressure=1 + change)
                 for change in (-WEAK / 2, WEAK / 2))
    case = gap(tutorial, high, low, Kn_of(delta), **options)
    case.set(KINETIC, "velocityGrid", {})
    return case


@pytest.mark.parametrize("y", [graded(40, 0.001), np.linspace(0, 1, 17)],
                         ids=["resolved", "thick"])
@pytest.mark.parametrize("delta, sticking", EVAPORATION)
def test_evaporation_across_a_gap(tutorial, delta, sticking, y):
    case = evaporating(tutorial, delta, sticking, y=y)
    assert iterations(case.solve(SOLVER)) < 30
    flux = load(case, "top") / WEAK
    assert flux == pytest.approx(EVAPORATION[delta, sticking], rel=0.005)
    assert load(case, "bottom") == pytest.approx(-flux * WEAK, rel=1e-4)


def test_jumps_of_weak_evaporation(tutorial):
    """Against Sone (2007). The far wall conducts nothing, as its temperature is
    that of the gas less the jump of condensation."""
    speed, of_p, of_T = 1e-3, -2.13204, -0.44675
    case = gap(tutorial, exchanging(vapourPressure=1), exchanging(
        wall(1 + 2 * of_T * speed), vapourPressure=1 + 2 * of_p * speed), 0.02,
        graded(60, 0.001))
    case.set(KINETIC, "collision/model", "BGK")
    case.set(KINETIC, "velocityGrid", {})
    case.solve(SOLVER)
    v = case.field("U").cells[30, 1]
    assert v == pytest.approx(speed, rel=0.01)
    for name, jump in (("p", of_p), ("T", of_T)):
        assert (case.field(name).cells[27] - 1) / v == pytest.approx(
            jump, rel=0.01)


@pytest.mark.parametrize("side", [
    wall(), wall(accommodation=0.4),
    exchanging(normalAccommodation=0.5, tangentialAccommodation=0.8)])
def test_thick_cells_have_the_layer_of_any_wall(tutorial, side):
    fluxes = []
    for y in (graded(48, 0.0005), np.linspace(0, 1, 13)):
        case = evaporating(tutorial, 100, 0.6, side, y=y)
        case.solve(SOLVER)
        fluxes.append(load(case, "top"))
    assert fluxes[1] == pytest.approx(fluxes[0], rel=0.01)


@pytest.mark.parametrize("accommodation", [1, 0.5, 0])
def test_saturated_nitrogen_stays_at_rest(tutorial, accommodation):
    side = exchanging(wall(1.2, accommodation=accommodation), sticking=0.3,
                      vapourPressure=40, rotationalAccommodation=0.4)
    case = in_nitrogen(gap(tutorial, side, side, 1))
    case.solve(SOLVER)
    assert case.field("p").cells == pytest.approx(40, rel=2e-4)
    assert case.field("rotationalT").cells == pytest.approx(1.2, rel=2e-4)
    assert abs(load(case, "top")) < 1e-4


@pytest.mark.parametrize("guess", [1e-6, 1e6])
def test_outgassing_onto_a_getter_without_collisions(tutorial, guess):
    """The getter keeps the share s of the flux q/s that arrives."""
    q, s, hot = 0.02, 0.25, 2
    case = gap(tutorial, exchanging(wall(hot), outgassing=q),
               exchanging(sticking=s), NO_COLLISIONS, p=guess)
    assert iterations(case.solve(SOLVER)) < 25
    up, down = q / s, q / s - q
    assert load(case, "top") == pytest.approx(q, rel=1e-4)
    assert load(case, "top", "heatFlow") == pytest.approx(
        2 * (up * hot - down), rel=0.005)
    assert case.field("rho").cells == pytest.approx(
        np.sqrt(np.pi) * (up / np.sqrt(hot) + down), rel=0.005)


def test_vessel_fills_in_time(tutorial):
    """By the integral of a table, whatever the gas does."""
    case = gap(tutorial, exchanging(outgassing="table ((0 0) (1 0.2))"), wall(),
               0.5, np.linspace(0, 1, 9))
    march(case, 1)
    assert logged(case.solve(SOLVER), "change of mass = #") == pytest.approx(
        0.1, rel=1e-5)


def test_getter_empties_a_vessel_in_time(tutorial):
    """Slowly, so that the gas stays a uniform Maxwellian."""
    s, end = 0.01, 20
    case = gap(tutorial, exchanging(sticking=s), MIRROR, 1, [0, 0.5, 1])
    march(case, end)
    case.solve(SOLVER)
    assert np.log(case.field("rho").cells.mean()) == pytest.approx(
        -s * PER_PRESSURE * end, rel=0.015)


@pytest.mark.parametrize("solver, delta, rate", [
    (SOLVER, 1, 1.4758), (SOLVER, 10, 3.5749), (KGF, 40, 40 / 4 + 1)])
def test_outgassing_tube_has_a_parabolic_pressure(tutorial, solver, delta,
                                                  rate):
    """The rate is G_P: Shakhov's by Sharipov, or Poiseuille's with slip."""
    length, radius, q = 40, 0.5, 1e-7
    grid = rectangle(np.linspace(0, length, 41), np.linspace(0, radius, 11))
    case = with_defaults(wedge_case(tutorial, grid, {
        "left": wall(), "right": opening(1, 1, kind="staticPressure"),
        "bottom": MIRROR, "top": exchanging(outgassing=q),
    }, Kn_of(delta / radius)), "Shakhov")
    case.solve(solver)
    assert load(case, "right") == pytest.approx(
        q * load(case, "top", "area"), rel=1e-3)
    x, p = case.mesh.centres[:, 0], case.field("p").cells
    inside = abs(x - length / 2) < length / 4
    curvature, slope, _ = np.polyfit(x[inside], p[inside], 2)
    assert curvature == pytest.approx(-2 * q / (radius**2 * rate), rel=0.005)
    assert abs(slope) < 0.02 * abs(curvature) * length


@pytest.mark.parametrize("sticking, end", [
    (0.1, pump(0.1)), (0.5, pump(0.5, T=1)), (0.3, exchanging(sticking=0.3))])
def test_pump_agrees_with_test_particles(tutorial, sticking, end):
    case = tube(tutorial, 5, (24, 6),
                ends={"left": opening(1, 1), "right": end})
    case.solve(SOLVER)
    assert transmission(case) == pytest.approx(pumped_share(5, sticking),
                                               rel=0.01)
    assert case.field("T").cells == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("Kn", [NO_COLLISIONS, 0.05])
def test_given_flow_into_a_vacuum_needs_no_guess(tutorial, Kn):
    """Whether the start is far off, or the reference state of the gas too."""
    def pressure(level, start):
        case = slit(tutorial, 4, cells=(12, 4), half=True, Kn=Kn * level, ends={
            "left": feed(0.05 * level), "right": opening(0)}, p=start)
        assert iterations(case.solve(SOLVER)) < 45
        assert load(case, "right") == pytest.approx(0.05 * level, rel=1e-3)
        return load(case, "left", "pressure") / level

    right = pressure(1, 1)
    for level, start in ((1, 1e-6), (1, 1e6), (1e-6, 1), (1e6, 1)):
        assert pressure(level, start) == pytest.approx(right, rel=1e-3)


@pytest.mark.parametrize("solver, ranks", [(SOLVER, 1), (SOLVER, 3), (KGF, 2)])
def test_given_flow_has_the_pressure_drop_of_a_channel(tutorial, solver, ranks):
    flow, delta = 2e-4, 40
    case = plane_case(
        tutorial, rectangle(np.linspace(0, 12, 25), graded(16, 0.02)),
        {"left": feed(flow), "right": opening(1, 1, kind="staticPressure"),
         "bottom": wall(), "top": wall()}, Kn_of(delta))
    case.solve(solver, ranks)
    assert load(case, "left") == pytest.approx(-flow, rel=1e-6)
    assert load(case, "right") == pytest.approx(flow, rel=1e-3)
    x, p = case.mesh.centres[:, 0], case.field("p").cells
    slope = np.polyfit(x[abs(x - 6) < 3], p[abs(x - 6) < 3], 1)[0]
    assert slope == pytest.approx(-2 * flow / (delta / 6 + 1.03), rel=0.015)


@pytest.mark.parametrize("level", [1e-6, 1e6])
def test_slow_flow_needs_no_guess_either(tutorial, level):
    def drop(level):
        case = plane_case(
            tutorial, rectangle(np.linspace(0, 4, 9), graded(8, 0.1)),
            {"left": feed(2e-4 * level), "right": opening(level, 1),
             "bottom": exchanging(outgassing=1e-4 * level), "top": wall()},
            0.02 * level)
        case.set(KINETIC, "collision", {})
        assert "Warning" not in case.solve(KGF)
        return load(case, "left", "pressure") / level - 1

    assert drop(level) == pytest.approx(drop(1), rel=1e-4)


def test_given_flow_follows_a_table(tutorial):
    case = gap(tutorial, feed("table ((0 0) (1 0.1))"), wall(), 0.5,
               np.linspace(0, 1, 9))
    march(case, 1)
    assert logged(case.solve(SOLVER), "change of mass = #") == pytest.approx(
        0.05, rel=1e-5)


@pytest.mark.parametrize("solver, bottom, top, words", [
    (SOLVER, exchanging(outgassing=1), wall(), "nothing takes it away"),
    (SOLVER, feed(1), wall(), "nothing takes it away"),
    (SOLVER, exchanging(sticking=1), pump(0.5), "nothing sets the amount"),
    (SOLVER, exchanging(sticking=1.5), wall(), "sticking of patch bottom is"),
    (SOLVER, exchanging(outgassing=-1), wall(), "Give a value from 0 up"),
    (SOLVER, opening(1, 1), pump(2), "Give a value from 0 to 1"),
    (SOLVER, {**feed(1), "p": opening(1)["p"]}, opening(1), "make p zeroGr"),
    (SOLVER, {**wall(), "kinetic": {"sticking": 1}}, wall(), "belongs into T"),
    (KGF, {**wall(), "kinetic": {"sticking": 1}}, wall(), "belongs into T"),
    (KGF, exchanging(sticking=0.1), wall(), "has 'sticking'"),
    (KGF, exchanging(vapourPressure=1), wall(), "has 'vapourPressure'"),
    (KGF, heated(power=1, outgassing=1), opening(1, 1), "has 'outgassing'"),
    (KGF, exchanging(outgassing=1), wall(), "no opening has a given p"),
    (KGF, wall(), pump(0.5), "for a vacuum use boltzmannFoam"),
])
def test_refusals(tutorial, solver, bottom, top, words):
    case = gap(tutorial, bottom, top, 0.05)
    assert words in case.run(solver, fails=True)
    assert case.times() == ["0"]


def test_flow_that_cannot_be_drawn_off(tutorial):
    case = gap(tutorial, opening(1, 1), feed(-1), NO_COLLISIONS)
    assert "cannot draw off its massFlowRate" in case.solve(SOLVER)


def device(tutorial, flow=0.02, cells=8):
    """With each new kind of boundary."""
    sides = {
        "left": feed(flow), "right": pump(0.4),
        "bottom": heated(power=0.05, Ta=1, h=0.1, emissivity=0.05),
        "top": exchanging(wall(accommodation=0.7), sticking=0.2,
                          vapourPressure=0.5, outgassing='"0.01*pos().x()"'),
    }
    points = np.linspace(0, 1, cells + 1)
    return plane_case(tutorial, rectangle(points, points), sides, 0.3)


@pytest.mark.parametrize("ranks", [1, 2])
def test_march_goes_on_exactly(tutorial, ranks):
    whole, parts = (device(tutorial, "table ((0 0.02) (1 0.03))")
                    for _ in range(2))
    for case, ends in ((whole, [0.4]), (parts, [0.2, 0.4])):
        march(case, 0.2)
        case.set(CONTROL, "startFrom", "latestTime")
        for end in ends:
            case.set(CONTROL, "endTime", end)
            log = case.solve(SOLVER, ranks if end == 0.4 else 1)
    assert "Continuing from" in log and "Changed since" not in log
    for name in ("rho", "T"):
        assert parts.field(name).cells == pytest.approx(
            whole.field(name).cells, rel=1e-9)


@pytest.mark.parametrize("entry", [
    "top/vapourPressure", "top/sticking", "bottom/power", "bottom/h"])
def test_restart_notices_a_change(tutorial, entry):
    case = device(tutorial)
    case.solve(SOLVER)
    case.set(CONTROL, "startFrom", "latestTime")
    assert iterations(case.solve(SOLVER)) <= 4
    case.set(f"{case.times()[-1]}/T", f"boundaryField/{entry}", 0.07)
    assert f"(patch:{entry.split('/')[0]})" in case.solve(SOLVER)


def test_estimate_covers_the_new_loads(tutorial):
    case, fine = device(tutorial, cells=12), device(tutorial, cells=48)
    case.solve(SOLVER, estimate=True)
    fine.solve(SOLVER)
    for patch, name in (("left", "pressure"), ("right", "massFlow"),
                        ("bottom", "temperature"), ("top", "heatFlow")):
        error = load(case, patch, name + "Error")
        true = load(fine, patch, name)
        assert abs(load(case, patch, name) - true) < error < 0.01 * abs(true)
