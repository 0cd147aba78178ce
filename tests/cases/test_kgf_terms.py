# SPDX-License-Identifier: GPL-3.0-or-later
"""Each term of the KGF equations against a closed form that needs it.

Every check is also run with each coefficient that it guards changed, and must
then fail.
"""

import numpy as np
import pytest

from support.boltzmann_cases import CYCLIC, GAS, MIRROR, wall
from support.kgf_cases import SOLVER, pressure
from support.plane_meshes import graded, half_ring, plane_case, rectangle

MODEL = "constant/kgfProperties"
HARD = {
    "gamma1": 1.270042427, "gamma2": 1.922284066, "gamma3": 1.947906335,
    "gamma7": 1.758705, "K1": -0.64642, "k0": -1.25395, "a4": 0.0331,
    "a5": 0.23353, "a6": -1.99878, "d1": 2.40014, "d3": 0.4993, "d5": 4.6180,
}

# The Knudsen-layer functions on the wall, from Takata and Hattori's data
ON_WALL = {
    "K1": 0.445148, "k0": 0.345165, "a4": 0.29612, "a5": -0.355505,
    "a6": 1.20249, "d1": -0.737828, "d3": -0.0761038, "d5": -1.64676,
}
DENSITY_ON_WALL = {"d1": 0.516409, "d3": 0.0796453, "d5": 0.556439}

KN = 0.05
K = np.sqrt(np.pi) / 2 * KN
EPSILON = 1e-4


def solved(case, order, changed):
    case.set(MODEL, "order", order)
    if changed:
        # a4 is so small that only its sign shows
        factor = -1 if changed == "a4" else 1.1
        case.set(MODEL, "coefficients", {changed: factor * HARD[changed]})
    return case.solve(SOLVER)


def between_cylinders():
    """Radii 1 and 2, with Twall = 1 + cos(theta) inside, linearised.

    Returns the terms of the wall conditions on the inner wall, without their
    coefficients, as amplitudes of cos(theta) for T and of sin(theta) for u.
    """
    def driven(r, s):
        """By T0 = g cos(theta), where the normal is s times the radius."""
        g, dg, ddg = (4 / r - r) / 3, (-4 / r**2 - 1) / 3, 8 / r**3 / 3
        return g, {"d3": K * K * ddg, "d5": K * K * dg / (2 * r)}, {
            "K1": g / r, "a4": K * s * (dg / r - g / r**2),
            "a5": K * s * g / (2 * r * r), "a6": K * s * g / r**2}

    def total(terms):
        return sum(HARD[key] * value for key, value in terms.items())

    def jump(r, s):
        """Of T = (A r + B/r) cos(theta)."""
        return K * s * np.array([1, -1 / r**2])

    def stream(r):
        """F, F' and F'' of (A r^3 + B r ln r + C r + D/r) sin(theta)."""
        return np.array([[r**3, r * np.log(r), r, 1 / r],
                         [3 * r * r, np.log(r) + 1, 1, -1 / r**2],
                         [6 * r, 1 / r, 0, 2 / r**3]])

    def slip(r, s):
        return K * s * (stream(r)[2] - stream(r)[1] / r)

    walls = ((1, 1), (2, -1))
    T = np.linalg.solve(
        [(r, 1 / r) - HARD["d1"] * jump(r, s) for r, s in walls],
        [driven(r, s)[0] + total(driven(r, s)[1]) for r, s in walls])
    F = np.linalg.solve(
        [stream(1)[0], stream(2)[0],
         *(-stream(r)[1] - HARD["k0"] * slip(r, s) for r, s in walls)],
        [0, 0, *(total(driven(r, s)[2]) for r, s in walls)])
    _, thermal, moving = driven(1, 1)
    return {"d1": jump(1, 1) @ T, **thermal}, {"k0": slip(1, 1) @ F, **moving}


def cylinder_misses(tutorial, changed=None):
    """In the fluid-dynamic T and u, and in the layers of T, rho and u."""
    case = plane_case(
        tutorial, half_ring(graded(96, 1), graded(32, 0.01), 2), {
            "left": MIRROR, "right": MIRROR, "top": wall(),
            "bottom": wall(f'"1 + {EPSILON}*pos().x()/mag(vector(pos().x(),'
                           ' pos().y(), 0))"')}, KN)
    solved(case, "second", changed)
    x, y, _ = case.mesh.patches["bottom"].centres.T

    def amplitude(name, offset=0):
        values = case.field(name).patches["bottom"] - offset
        along = (x * values[:, 1] - y * values[:, 0] if values.ndim > 1
                 else values)
        shape = y if values.ndim > 1 else x
        return along @ shape / (shape @ shape) / EPSILON

    thermal, moving = between_cylinders()
    exact = [sum(factors[key] * value for key, value in terms.items())
             for factors, terms in (
                 (HARD, thermal), (HARD, moving), (ON_WALL, thermal),
                 (DENSITY_ON_WALL, thermal), (ON_WALL, moving))]
    assert exact[1] == pytest.approx(-0.55157, abs=1e-5)
    TH, UH = amplitude("TH", 1), amplitude("UHbyK")

    # The fluid-dynamic density is 1/T, and k^2 times the Stokes pressure
    fluid = K * K * amplitude("pDagger") - TH
    return abs(np.array([
        TH - 1, UH, amplitude("T", 1) - TH, amplitude("rho", 1) - fluid,
        amplitude("UbyK") - UH]) - exact)


CYLINDER_TOLERANCE = (1e-4, 1.5e-4, 5e-5, 5e-5, 1e-4)


def test_wall_terms_between_cylinders(tutorial):
    misses = cylinder_misses(tutorial)
    print(misses)
    assert (misses < CYLINDER_TOLERANCE).all(), misses


@pytest.mark.parametrize("changed", ON_WALL)
def test_each_wall_term_is_guarded(tutorial, changed):
    failed = cylinder_misses(tutorial, changed) > CYLINDER_TOLERANCE
    fluid, layer = (0, 2) if changed[0] == "d" else (1, 4)
    assert failed[fluid] and (failed[layer] or changed == "d3")


def gap_misses(tutorial, changed=None):
    """In the heat flux, the shear, and the two parts of the pressure."""
    speed = 1e-5
    case = plane_case(tutorial, rectangle([0, 1], graded(80, 0.004)), {
        "left": CYCLIC, "right": CYCLIC, "bottom": wall(),
        "top": wall(2, (speed, 0, 0))}, KN)
    case.set(GAS, "pressure", 1)
    assert pressure(solved(case, "leading", changed)) == 1

    # T^1.5 is linear, and the pressure balances the thermal stress
    slope = 2**1.5 - 1
    T = (1 + slope * case.mesh.centres[:, 1])**(2 / 3)
    steepness = (slope / 1.5)**2 / T

    def rise(values):
        return np.polyfit(steepness, values, 1)[0]

    return abs(np.array([
        case.integral("wallHeatFlux", "bottom")
        / (5 / 6 * K * HARD["gamma2"] * slope),
        case.integral("wallTraction", "bottom")[0]
        / (HARD["gamma1"] * K * speed * slope / 1.5),
        rise(case.field("pDagger").cells) / (HARD["gamma7"] / 2),
        rise(case.field("p").cells)
        / (K * K * (2 * HARD["gamma7"] - HARD["gamma3"]) / 3),
    ]) - 1)


def test_transport_terms_across_a_gap(tutorial):
    assert gap_misses(tutorial).max() < 1e-3


@pytest.mark.parametrize(
    "index, changed", [*enumerate(["gamma2", "gamma1", "gamma7", "gamma3"])])
def test_each_transport_term_is_guarded(tutorial, index, changed):
    assert gap_misses(tutorial, changed)[index] > 0.05
