# SPDX-License-Identifier: GPL-3.0-or-later
"""snitSimpleFoam on thin triangles and tetrahedra, and its linear solvers."""

import numpy as np
import pytest
from scipy.interpolate import griddata

from support.boltzmann_cases import (
    CONTROL, KINETIC, MIRROR, logged, opening, wall,
)
from support.kgf_cases import SOLVER, meshed, solve
from support.plane_meshes import graded, half_ring, plane_case, rectangle
from support.solid_meshes import tetrahedra_case

KN = 0.003
BOX = {"left": wall(), "right": wall(), "top": wall(),
       "bottom": wall('"1 + 0.5*sqr(sin(pi()*pos().x()))"')}


def even(cells, length=1):
    return np.linspace(0, length, cells + 1)


def converged(case, ranks=1):
    case.set(KINETIC, "collision", {})
    case.set(CONTROL, "endTime", 1000)
    log = case.solve(SOLVER, ranks)
    assert logged(log, "solution converged in # iterations") < 170
    return case


@pytest.mark.parametrize("ranks", [1, 2])
def test_creep_in_a_box_as_on_quadrilaterals(tutorial, ranks):
    """A pressure force that did not conserve momentum was 5% off here."""
    grids = rectangle(even(16), even(160)), rectangle(even(64), even(64))
    thin = converged(
        plane_case(tutorial, grids[0], BOX, KN, triangles=True), ranks)
    square = converged(plane_case(tutorial, grids[1], BOX, KN))
    inside = (abs(thin.mesh.centres[:, :2] - 0.5) < 0.49).all(axis=1)
    for name, tolerance in (("TH", 0.01), ("UH", 0.025)):
        values = square.field(name).cells
        expected = griddata(square.mesh.centres[:, :2], values,
                            thin.mesh.centres[inside, :2], "cubic")
        error = abs(thin.field(name).cells[inside] - expected).max()
        assert error < tolerance * np.ptp(values), name


def test_conduction_in_a_ring_with_layers(tutorial):
    case = plane_case(tutorial, half_ring(even(48), graded(24, 0.004), 2), {
        "left": MIRROR, "right": MIRROR, "bottom": wall(), "top": wall(2),
    }, KN, triangles=True)
    case.set("constant/kgfProperties", "order", "leading")
    radius = np.hypot(*converged(case).mesh.centres[:, :2].T)
    exact = (1 + (2**1.5 - 1) * np.log2(radius))**(2 / 3)
    assert case.field("TH").cells == pytest.approx(exact, abs=3e-3)


@pytest.mark.parametrize("ranks", [1, 2])
def test_flow_through_a_long_channel(tutorial, ranks):
    case = plane_case(tutorial, rectangle(even(20, 20), even(20)), {
        "left": opening(1.0001, 1), "right": opening(1, 1),
        "bottom": wall(), "top": wall(),
    }, KN, triangles=True)
    case.set("constant/kgfProperties", "order", "leading")
    x, y = converged(case, ranks).mesh.centres[:, :2].T
    gamma1, k = 1.270042427, np.sqrt(np.pi) / 2 * KN
    exact = 1e-4 / 20 * y * (1 - y) / (2 * gamma1 * k)
    error = (case.field("UH").cells[:, 0] - exact)[abs(x - 10) < 7]
    assert abs(error).max() < 0.02 * exact.max()


def test_thin_tetrahedra(tutorial):
    case = tetrahedra_case(tutorial, rectangle(even(4), even(32)), even(4), {
        "left": MIRROR, "right": MIRROR, "back": MIRROR, "front": MIRROR,
        "bottom": wall(), "top": wall(2)}, KN)
    case.set("constant/kgfProperties", "order", "leading")
    y = converged(case).mesh.centres[:, 1]
    exact = (1 + (2**1.5 - 1) * y)**(2 / 3)
    assert case.field("TH").cells == pytest.approx(exact, abs=1e-5)


@pytest.mark.parametrize("ranks", [1, 2])
def test_other_linear_solvers_give_the_same(tutorial, ranks):
    ours, stock = (meshed(tutorial("sinusoidalPlates")) for _ in range(2))
    stock.set("system/fvSolution", "solvers", {
        "p": {"solver": "PCG", "preconditioner": "DIC", "relTol": 0.01},
        '"(T|U)"': {"solver": "PBiCGStab", "preconditioner": "DILU",
                    "relTol": 0.1}})
    solve(ours, "second", 0.02)
    solve(stock, "second", 0.02, ranks)
    for name in "TU":
        expected = ours.field(name).cells
        assert stock.field(name).cells == pytest.approx(
            expected, abs=1e-5 * np.ptp(expected))
