# SPDX-License-Identifier: GPL-3.0-or-later
"""An SI case is its dimensionless twin, scaled; mistaken units are noticed."""

import math
import re

import numpy as np
import pytest

from support.small_plates import SOLVERS, small_plates, solved

GAS = "constant/gasProperties"
KB, NA = 1.380649e-23, 6.02214076e26
LENGTH, T0, MOLAR_MASS, DIAMETER, KN = 2e-4, 500, 20.18, 2.5e-10, 0.1
R = KB * NA / MOLAR_MASS
P0 = KB * T0 / (math.sqrt(2) * math.pi * DIAMETER**2 * KN * LENGTH)
SPEED = math.sqrt(2 * R * T0)

# Each field's scale and dimensions
FIELDS = {
    "T": (T0, "[0 0 0 1 0 0 0]"),
    "U": (SPEED, "[0 1 -1 0 0 0 0]"),
    "p": (P0, "[1 -1 -2 0 0 0 0]"),
    "rho": (P0 / (R * T0), "[1 -3 0 0 0 0 0]"),
    "wallHeatFlux": (P0 * SPEED, "[1 0 -3 0 0 0 0]"),
    "wallTraction": (P0, "[1 -1 -2 0 0 0 0]"),
}
FORCE = np.array([0, 0.02, 0])


def in_si(case, length=LENGTH, wall=T0):
    case.set("system/blockMeshDict", "scale", length)
    for key, value in {
        "Kn": None, "units": "SI", "molarMass": MOLAR_MASS,
        "diameter": DIAMETER, "referenceTemperature": T0,
        "meanDensity": P0 / (R * T0), "referenceLength": length,
    }.items():
        case.set(GAS, key, value)
    for name in "TU":
        case.set(f"0/{name}", "dimensions", FIELDS[name][1])
    case.set("0/T", "internalField", f"uniform {wall}")
    case.set("0/T", "boundaryField/bottom/value", f"uniform {wall}")
    case.set(
        "0/T", "boundaryField/bottom/Twall",
        f'"{wall}*(1 - 0.5*cos(2*pi()*pos().x()/{length}))"',
    )
    return case


def close_the_top(case):
    """A force may not cross a mirror plane."""
    mesh = "system/blockMeshDict"
    case.write(mesh, re.sub(r"(top +{ type) \w+", r"\1 wall", case.read(mesh)))
    for file in ("0/T", "0/U"):
        wall = case.get(file, "boundaryField/bottom")
        case.set(file, "boundaryField/top", wall)


@pytest.mark.parametrize("solver", SOLVERS)
def test_twins_agree(tutorial, solver):
    twin, si = small_plates(tutorial), in_si(small_plates(tutorial))
    for case, length, speed in ((twin, 1, 1), (si, LENGTH, SPEED)):
        close_the_top(case)
        case.set(GAS, "force", (FORCE * speed**2 / length).tolist())
        case.set(
            "0/U", "boundaryField/bottom/Uwall",
            f'"vector({0.01 * speed}*sin(2*pi()*pos().x()/{length}), 0, 0)"',
        )
        solved(case, solver)

    assert "Kn = 0.1\n" in si.read(f"log.{solver}")
    for name, (scale, dimensions) in FIELDS.items():
        assert si.get(f"{si.times()[-1]}/{name}", "dimensions") == dimensions
        ours, theirs = (
            np.concatenate([field.cells, field.patches["bottom"]])
            for field in (si.field(name), twin.field(name))
        )
        error = np.abs(ours / scale - theirs).max() / np.abs(theirs).max()
        assert error < 1e-4, name
    force = si.table("loads", "bottom")["forcey"] / (P0 * LENGTH**2)
    assert force == pytest.approx(twin.table("loads", "bottom")["forcey"], 1e-5)


def start_of_log(case, solver):
    case.set("system/controlDict", "endTime", 1)
    case.make_mesh()
    return case.run("sh", "-c", f"{solver} || true")


@pytest.mark.parametrize("solver", SOLVERS)
def test_mesh_in_millimetres_draws_a_warning(tutorial, solver):
    case = in_si(small_plates(tutorial), length=1000 * LENGTH)
    assert "millimetres" in start_of_log(case, solver)


@pytest.mark.parametrize("solver", SOLVERS)
def test_celsius_draws_a_warning(tutorial, solver):
    case = in_si(small_plates(tutorial), wall=T0 - 273.15)
    assert "Celsius" in start_of_log(case, solver)


@pytest.mark.parametrize("solver", SOLVERS)
def test_dimensionless_field_in_an_si_case_is_refused(tutorial, solver):
    case = in_si(small_plates(tutorial))
    case.set("0/T", "dimensions", "[0 0 0 0 0 0 0]")
    case.make_mesh()
    assert "[0 0 0 1 0 0 0]" in case.run(solver, fails=True)
