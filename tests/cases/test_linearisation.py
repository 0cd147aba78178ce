# SPDX-License-Identifier: GPL-3.0-or-later
"""The preconditioner's operator against differences of the residual.

The program in tests/linearisation applies both to a rough change of each of
Grad's modes. They differ by the velocity grid's error of a half-range flux, and
by what the true collision integral has beyond one rate for each mode."""

import os
import subprocess

import numpy as np
import pytest

from support.boltzmann_cases import (
    CYCLIC, GAS, KINETIC, MIRROR, box, logged, opening, wall,
)
from support import device_cases
from support.device_cases import exchanging, feed, pump
from support.gas_cases import fill
from support.plane_meshes import plane_case, rectangle, sector
from support.solid_meshes import tetrahedra_case, wedge_case

TOLERANCE = 0.03
THIN, THICK = 0.5, 0.01
SIDE = np.linspace(0, 1, 5) ** 1.2
GRID = rectangle(SIDE, SIDE)


@pytest.fixture(scope="module")
def program(root):
    subprocess.run(["wmake", "-s", root / "tests/linearisation"], check=True)
    return str(root / "build" / os.environ["WM_OPTIONS"] / "linearisation")


class Operators:
    """Each has the indices: mode changed, cell, mode of the result."""

    def __init__(self, program, case, *options, ranks=1):
        if ranks > 1:
            case.decompose(ranks)
        self.log = case.run(program, *map(str, options), ranks=ranks)
        self.conserved = int(logged(self.log, "Conserved modes: #"))
        folder = case.path / ("processor0" if ranks > 1 else "")
        self.residual, self.system = (
            table.reshape(table.shape[1], -1, table.shape[1]) for table in
            (np.loadtxt(folder / f"{name}.dat")
             for name in ("residual", "system")))
        self.groups = [slice(None)] + [
            patch.cells for patch in case.mesh.patches.values() if ranks == 1]

    def mismatch(self, other=None):
        """Of this system with a residual: the largest over the changed modes,
        the cells at each patch, and the conserved or the other modes. A block
        that all but vanishes is measured against the change's others."""
        residual = (other or self).residual
        worst = 0
        for cells in self.groups:
            true, error = (np.linalg.norm(x[:, cells], axis=1) for x in
                           (residual, residual - self.system))
            for rows in (slice(self.conserved), slice(self.conserved, None)):
                size, miss = (np.linalg.norm(x[:, rows], axis=1)
                              for x in (true, error))
                worst = max(worst, (miss / (size + np.median(size))).max())
        return worst


def square(tutorial, Kn, bottom=wall(), left=None, right=None, mesh=plane_case,
           gas="spheres", collision={"model": "Shakhov"}, **options):
    case = mesh(tutorial, GRID, {
        "left": left or MIRROR, "right": right or wall(), "bottom": bottom,
        "top": wall(1.05)}, Kn, **options)
    case.set(KINETIC, "collision", collision)
    return fill(case, gas, Kn)


def heated(flux):
    return {**wall(), "T": f"type temperatureJump; heatFlux uniform {flux};"
                           " value uniform 1;"}


LAMPIS = {**wall(), "kinetic": {
    "type": "cercignaniLampisWall", "normalAccommodation": 0.6,
    "tangentialAccommodation": 0.8}}
STREAM = (0.05, 0, 0)

BOUNDARIES = {
    "diffuseWall": dict(bottom=wall(U=STREAM)),
    "maxwellWall": dict(bottom=wall(accommodation=0.3)),
    "cercignaniLampisWall": dict(bottom=LAMPIS),
    "heatFlux": dict(bottom=heated(0)),
    "power": dict(bottom=device_cases.heated(power=0)),
    "losses": dict(bottom=device_cases.heated(Ta=1, h=0.3, emissivity=0.1)),
    "evaporation": dict(bottom=exchanging(wall(accommodation=0.6), sticking=0.4,
                                          vapourPressure=1)),
    "pump": dict(left=opening(1, 1), right=pump(0.3)),
    "massFlowInlet": dict(left=feed(0.02), right=opening(1)),
    "cyclic": dict(left=CYCLIC, right=CYCLIC),
    "reservoir": dict(right=opening(1, 1, kind="reservoir")),
    "farField": dict(right=opening(1, 1, STREAM)),
    "vacuum": dict(left=opening(1, 1), right=opening(0)),
    "staticPressure": dict(left=opening(1, 1, kind="staticPressure"),
                           right=opening(1)),
    "totalPressure": dict(left=opening(1, 1, kind="totalPressure"),
                          right=opening(1)),
    "velocityInlet": dict(left=opening(T=1, U=STREAM), right=opening(1)),
    "outflow": dict(left=opening(1, 1, STREAM), right=opening()),
}

COLLISIONS = {
    "BGK": dict(collision={"model": "BGK"}),
    "hardSphere": dict(collision={}),
    "LennardJones": dict(collision={}, gas="Ar"),
    "variableSoftSphere": dict(
        collision={}, gas={"gas": "Ar", "potential": "variableSoftSphere"}),
    "nitrogen": dict(collision={}, gas="N2", bottom=wall(accommodation=0.5)),
}


def tetrahedra(tutorial, grid, patches, Kn):
    return tetrahedra_case(
        tutorial, grid[::2, ::2], (0, 0.5, 1),
        {**patches, "back": wall(), "front": MIRROR}, Kn)


SHAPES = {
    "triangles": dict(triangles=True),
    "wedge": dict(mesh=wedge_case, radius=0.3),
    "axis": dict(mesh=wedge_case, bottom=MIRROR),
    "tetrahedra": dict(mesh=tetrahedra),
}

KINDS = {**BOUNDARIES, **COLLISIONS, **SHAPES}


def check(operators, tolerance=TOLERANCE):
    assert operators.mismatch() < tolerance

    # A wall of given heat flux iterates from its last temperature
    assert logged(operators.log, "Memory of the residual: #") < 1e-8


@pytest.mark.parametrize("Kn", [THIN, THICK])
@pytest.mark.parametrize("kind", KINDS)
def test_the_operator_is_the_derivative(program, tutorial, kind, Kn):
    check(Operators(program, square(tutorial, Kn, **KINDS[kind])))


@pytest.mark.parametrize("Kn", [THIN, THICK])
@pytest.mark.parametrize("kind", ["hexahedra", "sector", "ranks", "force"])
def test_also_with(program, tutorial, kind, Kn):
    if kind == "hexahedra":
        case = fill(box(tutorial, (3, 3, 2), left=MIRROR, right=wall(),
                        bottom=wall(), top=wall(1.05), back=CYCLIC,
                        front=CYCLIC), "spheres", Kn)
    elif kind == "sector":
        case = fill(sector(tutorial, 4, wall(), wall(1.05), Kn), "spheres", Kn)
    else:
        case = square(tutorial, Kn, triangles=True)
        case.set(GAS, "force", (0, 0.3, 0) if kind == "force" else None)
    check(Operators(program, case, "-shift", 3, ranks=1 + (kind == "ranks")))


def test_also_about_a_gas_that_conducts_heat(program, tutorial):
    """The system holds the weights of thick cells fixed, though they follow
    the gas. That adds a share of its change from cell to cell, here a tenth."""
    case = square(tutorial, 0.03, bottom=wall(1.3, STREAM))
    check(Operators(program, case, "-iterations", 8), TOLERANCE + 0.02)


@pytest.mark.parametrize("Kn, term, without", [
    (THIN, dict(bottom=wall(accommodation=0.7)), {}),
    (THIN, dict(bottom=heated(0)), {}),
    (THIN, BOUNDARIES["power"], {}),
    (THIN, BOUNDARIES["power"], BOUNDARIES["heatFlux"]),
    (THIN, dict(bottom=LAMPIS), dict(bottom=wall(accommodation=0.8))),
    (THIN, dict(right=opening(1)), dict(right=opening(1, 1, kind="reservoir"))),
    (THIN, dict(collision={"model": "Shakhov"}), COLLISIONS["BGK"]),
    (THIN, dict(mesh=wedge_case, radius=0.3), dict(mesh=wedge_case, radius=1)),
    (THIN, dict(force=(0, 0.5, 0)), {}),
    (THIN, dict(options=("-shift", 1)), {}),
    (THICK, {}, dict(options=("-upwind",))),
])
def test_a_term_that_either_lacks_is_seen(program, tutorial, Kn, term, without):
    def operators(options=(), force=None, **parts):
        case = square(tutorial, Kn, **parts)
        case.set(GAS, "force", force)
        return Operators(program, case, *options)

    one, other = operators(**term), operators(**without)
    assert min(one.mismatch(other), other.mismatch(one)) > TOLERANCE


@pytest.mark.parametrize("Kn, shift, kind", [
    (0.002, 1e-3, "reservoir"), (0.1, 0, "staticPressure"), (10, 1, "wedge"),
    (0.1, 100, "nitrogen"),
])
def test_a_krylov_method_needs_few_steps(program, tutorial, Kn, shift, kind):
    case = square(tutorial, Kn, **KINDS[kind])
    case.set(KINETIC, "velocityGrid/type", "coarse")
    log = Operators(program, case, "-solve", "-shift", shift).log
    assert logged(log, "Krylov iterations: #") <= 20
    assert logged(log, "Krylov iterations: .* error #") < 1e-4
