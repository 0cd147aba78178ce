# SPDX-License-Identifier: GPL-3.0-or-later
"""A warning comes only where a result is in doubt, and gives a size. Its
advice takes the result nearer to the truth, and the warning away."""

import re

import numpy as np
import pytest

from support.boltzmann_cases import (
    CONTROL, CYCLIC, GAS, KINETIC, SOLVER, box, logged, march, opening, wall,
)
from support.opening_cases import channel, outflow_of, poiseuille
from support.plane_meshes import plane_case, rectangle
from support.rarefied_cases import (
    NO_COLLISIONS, SLITS, TUBES, slit, transmission, tube, unevenness, wire,
)
from support.small_plates import SOLVERS
from support.sweep_cases import is_quiet


def again(case):
    case.remove_results()
    return case.solve(SOLVER)


def size_in(log):
    return logged(log, "(?:by|is) about #%") / 100


def plates(tutorial):
    case = box(tutorial, (1, 4, 1), bottom=wall(0.999), top=wall(1.001))
    case.set(GAS, "Kn", NO_COLLISIONS)
    return case


@pytest.mark.parametrize("make, miss, cause", [
    (lambda tutorial: slit(tutorial, 100, 25, cells=(30, 4)),
     lambda case: abs(transmission(case) / SLITS[100] - 1), "narrow gap"),
    (lambda tutorial: wire(tutorial, 1, (24, 10), model="Shakhov"),
     unevenness, "rays"),
    (plates, lambda case: abs(case.integral("wallHeatFlux", "bottom")
                              * np.sqrt(np.pi) / 0.002 - 1), "too far apart"),
], ids=["gap", "rays", "flows"])
def test_a_poor_velocity_grid(tutorial, make, miss, cause):
    case = make(tutorial)
    case.set(KINETIC, "velocityGrid", {"type": "uniform", "radius": 4.5,
                                       "nodes": 7})
    log = case.solve(SOLVER)
    assert cause in log and "Remove velocityGrid" in log
    assert miss(case) > 0.02 and 0.15 < size_in(log) / miss(case) < 3

    case.set(KINETIC, "velocityGrid", None)
    assert is_quiet(again(case)) and miss(case) < 0.01


def test_the_same_grid_where_it_is_enough(tutorial):
    case = wire(tutorial, 0.02, (8, 24), model="Shakhov", radius=0.5)
    case.set(KINETIC, "velocityGrid", {"type": "uniform", "radius": 4.5,
                                       "nodes": 7})
    assert is_quiet(case.solve(SOLVER))


def test_a_gas_that_leaves_the_grid(tutorial):
    """A strong force drives it past the edge."""
    case = box(tutorial, (1, 12, 1), left=CYCLIC, right=CYCLIC, bottom=wall(),
               top=wall())
    case.set(GAS, "Kn", 0.3)
    case.set(GAS, "force", (1.3, 0, 0))

    def speed():
        return case.field("U").cells[:, 0].mean()

    log = case.solve(SOLVER)
    speeds = [speed()]
    entries, = re.findall(r"'expectedRange (\{.*\})'", log)
    case.set(KINETIC, "expectedRange", entries)
    assert is_quiet(again(case))
    speeds.append(speed())
    case.set(KINETIC, "velocityGrid/type", "fine")
    again(case)
    assert abs(speeds[1] - speed()) < 0.2 * abs(speeds[0] - speed())


def wave(tutorial, cells):
    """Of temperature along a wall, at a small Kn."""
    case = plane_case(
        tutorial, rectangle(np.linspace(0, 1, cells + 1),
                            np.linspace(0, 0.5, cells // 2 + 1)),
        {"left": CYCLIC, "right": CYCLIC, "top": wall(),
         "bottom": wall('"1 + 0.1*cos(2*pi()*pos().x())"')}, 0.005)
    case.set(KINETIC, "velocityGrid/type", "M1")
    case.set(CONTROL, "startFrom", "latestTime")
    return case


def test_thick_cells_in_a_march(tutorial):
    def flux(case):
        return np.sqrt(np.mean(case.field("wallHeatFlux").patches["bottom"]**2))

    misses, sizes = [], []
    for cells in (6, 12):
        case = wave(tutorial, cells)
        assert is_quiet(case.solve(SOLVER))
        steady = flux(case)
        march(case, float(case.times()[-1]) + 4)
        case.set(CONTROL, "deltaT", 4)
        sizes.append(size_in(case.solve(SOLVER)))
        misses.append(abs(flux(case) / steady - 1))
    assert 0.3 < sizes[0] / misses[0] < 3
    assert misses[1] < misses[0] / 2 and sizes[1] < sizes[0] / 2


def test_a_reservoir_on_a_cut_through_a_channel(tutorial):
    case = channel(tutorial, opening(1.01, 1), opening(0.99, 1))
    log = case.solve(SOLVER)
    loss = 1 - outflow_of(case) / poiseuille(0.02)
    assert log.count("'type staticPressure;'") == 2
    assert 0.5 < 2 * size_in(log) / loss < 1.5

    case.set(KINETIC, "boundaries",
             {'"left|right"': {"type": "staticPressure"}})
    assert is_quiet(again(case))
    assert outflow_of(case) == pytest.approx(poiseuille(0.02), rel=0.03)


def test_a_reservoir_without_collisions_is_exact(tutorial):
    case = tube(tutorial, 1, (8, 6))
    assert is_quiet(case.solve(SOLVER))
    assert transmission(case) == pytest.approx(TUBES[1], rel=0.01)


def test_a_type_that_overrides_a_total_pressure(tutorial):
    case = channel(tutorial, opening(1.01, 1, kind="totalPressure"),
                   opening(0.99))
    case.set(KINETIC, "boundaries", {"left": {"type": "staticPressure"}})
    assert "Its p is a totalPressure" in case.solve(SOLVER)


def test_a_far_field_that_is_not_linear(tutorial):
    far = {**opening(1, 1, (0, 0, 0)), "T": (
        'type exprFixedValue; valueExpr "1 + 0.1*sqr(pos().x() - 0.5)";'
        " value uniform 1;")}
    case = box(tutorial, (4, 4, 1), left=wall(), right=wall(), bottom=wall(),
               top=far)
    assert "T misses a linear field by 100%" in case.solve(SOLVER)


@pytest.mark.parametrize("solver", SOLVERS)
@pytest.mark.parametrize("gap, pressure, words", [
    (2e-8, 2e7, "not dilute"), (2e-6, 5e5, None), (4e-3, 1e5, None),
    (0.075, 100, None), (4, 1e5, "millimetres"), (1e-6, 1, "pressure in Pa"),
])
def test_sizes_and_pressures_in_argon(tutorial, solver, gap, pressure, words):
    case = box(tutorial, (1, 4, 1), (gap,) * 3, bottom=wall(300), top=wall(310))
    case.write(GAS, "FoamFile " + case.get(GAS, "FoamFile") + (
        f"units SI; gas Ar; referenceTemperature 300; pressure {pressure};"))
    case.set(CONTROL, "endTime", 1)
    log = case.run("sh", "-c", f"{solver} || true").partition("Molecules:")[0]
    assert "Reference state" in log
    assert words in log if words else is_quiet(log)
    if words == "not dilute":
        # The second virial coefficient of such spheres is 62 cm3/mol
        assert logged(log, "by about #%") == pytest.approx(50, rel=0.1)
