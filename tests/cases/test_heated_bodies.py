# SPDX-License-Identifier: GPL-3.0-or-later
"""Bodies of given power, and walls that lose heat to their surroundings."""

import numpy as np
import pytest

from support.boltzmann_cases import (
    CONTROL, GAS, MIRROR, SOLVER, iterations, logged, march, wall,
)
from support.device_cases import KGF, gap, heated, in_nitrogen, load
from support.plane_meshes import graded, half_ring, plane_case
from support.stock_cases import KN, T0, in_si, plates, under

SIGMA = 5.670374e-8


def eccentric(tutorial, inner, Kn, outer=wall(), **options):
    """The heat flux varies round both walls."""
    return plane_case(
        tutorial, half_ring(graded(16, 1), graded(12, 0.04), 2.5, 0.7),
        {"left": MIRROR, "right": MIRROR, "bottom": inner, "top": outer}, Kn,
        **options)


def temperature(case, patch):
    values = case.field("wallTemperature").patches[patch]
    assert np.ptp(values) < 1e-9 * values[0]
    assert load(case, patch, "temperature") == pytest.approx(values[0])
    return values[0]


@pytest.mark.parametrize("solver, Kn, side, T, ranks", [
    (KGF, 1e-4, wall(), 1.6, 1), (KGF, 0.03, wall(), 0.7, 3),
    (KGF, 0.06, wall(), 1.5, 1), (KGF, 0.01, wall(accommodation=0.3), 2, 1),
    (SOLVER, 0.003, wall(), 1.6, 3),
    (SOLVER, 0.1, wall(accommodation=0.3), 0.7, 1), (SOLVER, 30, wall(), 2, 2),
])
def test_power_gives_back_the_temperature(tutorial, solver, Kn, side, T, ranks):
    fixed = eccentric(tutorial, heated(side, Twall=T), Kn)
    fixed.solve(solver)
    power = -load(fixed, "bottom", "heatFlow")
    case = eccentric(tutorial, heated(side, power=power), Kn)
    log = case.solve(solver, ranks)
    assert solver == KGF or iterations(log) < 35
    assert load(case, "bottom", "heatFlow") == pytest.approx(-power, rel=1e-4)
    assert temperature(case, "bottom") - 1 == pytest.approx(T - 1, rel=0.005)
    flux = fixed.field("wallHeatFlux").patches["bottom"]
    assert case.field("wallHeatFlux").patches["bottom"] == pytest.approx(
        flux, rel=0.01)


def test_body_on_cells_of_a_hundred_free_paths(tutorial):
    """The gas beside it follows its temperature, and hides an error of that."""
    fixed = gap(tutorial, wall(1.5), wall(), 1e-4)
    fixed.solve(SOLVER)
    power = -load(fixed, "bottom", "heatFlow")
    case = gap(tutorial, heated(power=power), wall(), 1e-4)
    assert iterations(case.solve(SOLVER)) < 20
    assert temperature(case, "bottom") == pytest.approx(1.5, rel=1e-4)


@pytest.mark.parametrize("solver, Kn", [(KGF, 0.02), (SOLVER, 0.02),
                                        (SOLVER, 5)])
@pytest.mark.parametrize("h", [0.02, 300])
def test_each_face_balances_its_losses(tutorial, solver, Kn, h):
    side = heated(heatFlux='"0.05 + 0.02*pos().x()"', Ta=1.2, h=h,
                  emissivity=0.01)
    case = in_nitrogen(eccentric(tutorial, side, Kn))
    case.solve(solver)
    T = case.field("wallTemperature").patches["bottom"]
    given = 0.05 + 0.02 * case.mesh.patches["bottom"].centres[:, 0]
    assert -case.field("wallHeatFlux").patches["bottom"] == pytest.approx(
        given - h * (T - 1.2) - 0.01 * (T**4 - 1.2**4), abs=2e-5)


@pytest.mark.parametrize("solver", [KGF, SOLVER])
def test_surroundings_alone_set_the_temperature(tutorial, solver):
    """One body heats another, which radiates all of it into the cold."""
    power, emissivity = 0.02, 0.002
    case = eccentric(tutorial, heated(power=power), 0.02,
                     heated(power=0, Ta=0, emissivity=emissivity))
    case.solve(solver)
    assert temperature(case, "top") == pytest.approx(
        (power / emissivity / load(case, "top", "area"))**0.25, rel=1e-4)
    assert temperature(case, "bottom") > 1.02 * temperature(case, "top")


@pytest.mark.parametrize("key, value", [("power", 3e-7), ("heatFlux", 1718.7)])
def test_solvers_agree_on_a_gauge_at_an_atmosphere(tutorial, key, value):
    rises = []
    for solver in (KGF, SOLVER):
        case = tutorial("piraniGauge")
        case.make_mesh()
        case.set(GAS, "pressure", 1e5)
        case.set("0/T", "boundaryField/wire/power", None)
        case.set("0/T", f"boundaryField/wire/{key}", value)
        case.solve(solver)
        rises.append(temperature(case, "wire") - 300)
    assert rises[0] == pytest.approx(rises[1], rel=0.005)


def test_wire_that_outgrows_the_grid_draws_a_warning(tutorial):
    """The gas stays cold, so only the wall can tell."""
    case = tutorial("piraniGauge")
    case.make_mesh()
    case.set(GAS, "pressure", 0.01)
    case.set("0/T", "boundaryField/wire",
             {"type": "temperatureJump", "power": 5e-9})
    assert "far hotter than the velocity grid" in case.solve(SOLVER)


def test_power_heats_the_gas_in_time(tutorial):
    case = eccentric(tutorial, heated(power="table ((0 0) (0.2 1))"), 1,
                     heated(heatFlux=0))
    march(case, 0.2)
    case.solve(SOLVER, 2)
    U = case.field("U").cells
    energy = 1.5 * (case.field("p").cells - 1) + case.field(
        "rho").cells * (U**2).sum(axis=1)
    assert case.mesh.volumes @ energy == pytest.approx(0.1, rel=2e-3)


@pytest.mark.parametrize("solver, ranks", [
    ("rhoSimpleFoam", 1), ("rhoSimpleFoam", 2), ("rhoPimpleFoam", 1),
    ("rhoCentralFoam", 1), ("laplacianFoam", 1)])
@pytest.mark.parametrize("key", ["power", "heatFlux"])
def test_losses_under_stock_solvers(tutorial, solver, ranks, key):
    """With the heat of a wall at 303 K, and what that would lose."""
    T, h, emissivity, area = 303, 0.01, 0.003, 2
    kinetic = plates(tutorial, wall(T0), wall(T))
    kinetic.solve(KGF)
    flux = -load(kinetic, "top", "heatFlow") / area
    fixed = under(plates(tutorial, wall(T0), wall(T)), solver)
    fixed.solve(solver)

    flux += h * (T - 280) + emissivity * SIGMA * (T**4 - 280**4)
    case = under(plates(tutorial, wall(T0), heated(
        **{key: flux * (area if key == "power" else 1)}, Ta=280, h=h,
        emissivity=emissivity)), solver)
    log = case.solve(solver, ranks)
    assert case.field("T").cells == pytest.approx(fixed.field("T").cells,
                                                  abs=0.005)
    assert key != "power" or logged(
        log, "Body top has the temperature #") == pytest.approx(T, abs=0.005)


def test_body_under_a_stock_solver_has_one_temperature(tutorial):
    """On thin cells, which hold it back, and with the power alone."""
    def solved(inner, solver):
        case = in_si(tutorial, plane_case(
            tutorial, half_ring(graded(16, 1), graded(20, 0.003), 2.5, 0.7),
            {"left": MIRROR, "right": MIRROR, "bottom": inner,
             "top": wall(T0)}, KN / 10))
        if solver != KGF:
            under(case, solver).set(CONTROL, "endTime", 1)
            case.set(CONTROL, "deltaT", 1 / 400)
        return case, case.solve(solver)

    power = -load(solved(wall(T0 + 3), KGF)[0], "bottom", "heatFlow")
    fixed, _ = solved(wall(T0 + 3), "laplacianFoam")
    case, _ = solved(heated(power=power), "laplacianFoam")
    assert case.field("T").cells - T0 == pytest.approx(
        fixed.field("T").cells - T0, rel=0.02)


@pytest.mark.parametrize("solver", [KGF, SOLVER])
@pytest.mark.parametrize("top, words", [
    (heated(power=1, heatFlux=1), "both 'heatFlux' and 'power'"),
    (heated(Twall=1, Ta=1, h=1), "which no loss to 'Ta' can change"),
    (heated(power=1, h=1), "but no 'Ta'"),
    (heated(power=1, Ta=1), "neither 'h' nor 'emissivity'"),
    (heated(power=1, Ta=1, h=-1), "h of patch top is -1"),
    (heated(power='"pos().x()"'), "It is one number for the whole patch"),
    (heated(heatFlux='"0.05 - 0.01*pow(T, 4)"'), "give Ta with h or emissiv"),
    ({**wall(), "T": "type externalWallHeatFluxTemperature; mode power; Q 1;"},
     "with power or heatFlux"),
])
def test_refusals(tutorial, solver, top, words):
    assert words in eccentric(tutorial, wall(), 0.05, top).run(solver,
                                                               fails=True)


def test_stock_solver_refuses_an_exchange_of_mass(tutorial):
    case = under(plates(tutorial, wall(T0), heated(Twall=T0, sticking=0.1)),
                 "rhoSimpleFoam")
    assert "has 'sticking'" in case.run("rhoSimpleFoam", fails=True)
