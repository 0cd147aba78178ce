# SPDX-License-Identifier: GPL-3.0-or-later
"""boltzmannFoam against solutions in closed form."""

import numpy as np
import pytest

from support.boltzmann_cases import (
    CONTROL, CYCLIC, GAS, KINETIC, MIRROR, SOLVER, box, coarse_ellipses, logged,
    march, opening, remesh_with_simplices, wall, write_fields,
)

ROOT_PI = np.sqrt(np.pi)
both_modes = pytest.mark.parametrize("mode", ["steady", "march"])


def without_collisions(case, mode):
    case.set(GAS, "Kn", 1e6)
    case.set(KINETIC, "velocityGrid/type", "normal")
    if mode == "march":
        march(case, 300)


@both_modes
def test_free_molecular_heat_flow(tutorial, mode):
    case = box(tutorial, (1, 3, 1), bottom=wall(T=1), top=wall(T=4))
    without_collisions(case, mode)
    case.solve(SOLVER)

    # Each wall emits the same flow of mass, with the energy 2 T
    flow = 1 * 2 / (1 + 2) / ROOT_PI
    heat = case.integral("wallHeatFlux", "bottom")
    assert heat == pytest.approx(2 * flow * (4 - 1), rel=2e-3)
    assert case.field("T").cells == pytest.approx(2, rel=2e-3)


@both_modes
@pytest.mark.parametrize("accommodation", [1, 0.6])
def test_free_molecular_shear(tutorial, mode, accommodation):
    case = box(tutorial, (1, 3, 1), bottom=wall(U=(-0.5, 0, 0)),
               top=wall(U=(0.5, 0, 0)))
    without_collisions(case, mode)
    case.set(KINETIC, "boundaries", {
        '"bottom|top"': {"type": "maxwellWall", "accommodation": accommodation}
    })
    case.solve(SOLVER)
    assert case.integral("wallTraction", "bottom")[0] == pytest.approx(
        accommodation / (2 - accommodation) / ROOT_PI, rel=2e-3
    )


@both_modes
def test_effusion_between_reservoirs(tutorial, mode):
    case = box(tutorial, (4, 1, 1), left=opening(p=3, T=2),
               right=opening(p=1, T=1))
    without_collisions(case, mode)
    case.solve(SOLVER)
    flow = (3 / np.sqrt(2) - 1) / (2 * ROOT_PI)
    for side, sign in (("left", -1), ("right", 1)):
        outflow = case.integral("boundaryMassFlux", side)
        assert outflow == pytest.approx(sign * flow, rel=2e-3)


@both_modes
def test_far_field_sets_a_uniform_stream(tutorial, mode):
    stream = opening(p=2, T=1.5, U=(0.6, -0.3, 0))
    case = box(tutorial, (4, 4, 1), left=stream, right=stream, bottom=stream,
               top=stream)
    case.set(GAS, "Kn", 0.5)
    if mode == "march":
        march(case, 15)
    case.solve(SOLVER)
    assert np.abs(case.field("U").cells - (0.6, -0.3, 0)).max() < 5e-4
    assert case.field("p").cells == pytest.approx(2, rel=5e-4)


@both_modes
def test_barometric_equilibrium(tutorial, mode):
    case = box(tutorial, (1, 32, 1), bottom=wall(T=1.2), top=wall(T=1.2))
    case.set(GAS, "Kn", 0.2)
    case.set(GAS, "meanDensity", 1)
    case.set(GAS, "force", (0, -0.6, 0))
    case.set(KINETIC, "collision", {"model": "hardSphere"})
    if mode == "march":
        march(case, 20)
    case.solve(SOLVER)

    exact = np.exp(-2 * 0.6 / 1.2 * case.mesh.centres[:, 1])
    exact /= exact.mean()
    assert case.field("rho").cells == pytest.approx(exact, rel=2e-3)
    assert case.field("T").cells == pytest.approx(1.2, rel=2e-3)
    assert np.abs(case.field("U").cells).max() < 1e-3


def test_mach_three_shock(tutorial):
    """A stream that stops at a mirror: only the state upstream is given."""
    upstream = 3 * np.sqrt(5 / 6)
    speed = (upstream * (1 - 1 / 3), 0, 0)
    case = box(tutorial, (96, 1, 1), size=(32, 1, 1),
               left=opening(p=1, T=1, U=speed), right=MIRROR)
    write_fields(case, case.sides, U=speed)
    case.set(GAS, "Kn", 1)
    case.set(KINETIC, "collision", {"model": "hardSphere", "maxExcluded": 0.01})
    case.set(KINETIC, "expectedRange/Tmax", 4)
    case.set(KINETIC, "writeNodes", "all")
    march(case, 24)
    case.solve(SOLVER)

    x, rho = case.mesh.centres[:, 0], case.field("rho").cells
    behind = (x > 16) & (x < 24)
    assert rho[behind].mean() == pytest.approx(3, rel=3e-3)
    assert case.field("T").cells[behind].mean() == pytest.approx(11 / 3, 3e-3)
    assert abs(case.field("U").cells[behind, 0].mean()) < 5e-3
    front = np.interp(2, rho[x < 16], x[x < 16])
    assert front == pytest.approx(32 - 24 * upstream / 3, abs=0.7)

    # The nodes' fields are positive, and they are the distribution
    mass = np.zeros_like(rho)
    for path in (case.path / case.times()[-1]).glob("f_*"):
        f = case.field(path.name).cells
        assert f.min() > 0
        mass += logged(path.read_text(), "weight #") * f
    assert mass == pytest.approx(rho, rel=1e-9)


@pytest.mark.parametrize("limiter", ["TVD", "positive"])
@pytest.mark.parametrize("cells", ["hexahedra", "prisms"])
def test_smooth_transport_is_of_second_order(tutorial, cells, limiter):
    errors, counts = [], []
    for n in (32, 64) if cells == "prisms" else (40, 80):
        case = box(tutorial, (n, n, 1), left=MIRROR, right=MIRROR,
                   bottom=MIRROR, top=MIRROR)
        if cells == "prisms":
            remesh_with_simplices(case, 1.3 / n)
        x, y, _ = np.pi * case.mesh.centres.T
        wave = 0.3 * np.cos(x) * np.cos(y)
        write_fields(case, case.sides, p=1 + wave)
        case.set(GAS, "Kn", 1e9)
        case.set(KINETIC, "velocityGrid/type", "M1")
        march(case, 0.3)
        case.set(KINETIC, "march/limiter", limiter)
        case.solve(SOLVER)

        # Free streaming damps a wave of density by exp(-(k t)^2/4)
        exact = 1 + wave * np.exp(-2 * (np.pi * 0.3)**2 / 4)
        errors.append(case.mesh.volumes @ abs(case.field("rho").cells - exact))
        counts.append(len(x))
    order = 2 * np.log(errors[0] / errors[1]) / np.log(counts[1] / counts[0])
    print(cells, limiter, errors, order)

    # On triangles TVD clips more than the extrema. From 850 to 12,800 cells the
    # order is 1.5, and between two meshes it depends on the release of gmsh.
    assert order > (1.5 if (cells, limiter) == ("prisms", "TVD") else 1.8)


@pytest.mark.parametrize("T", [1, 5])
def test_gas_between_equal_walls_comes_to_rest(tutorial, T):
    case = coarse_ellipses(tutorial)
    for side in ("inner", "outer"):
        case.set("0/T", f"boundaryField/{side}/Twall", f"uniform {T}")
    case.set("0/T", "internalField", f"uniform {1.01 * T}")
    case.set(KINETIC, "expectedRange", {"Tmin": 1, "Tmax": 5})
    case.set(KINETIC, "collision/pointsPerNode", 20)
    case.set(KINETIC, "steady", {
        "estimateError": "no", "residualControl": dict.fromkeys("fUT", 1e-6)
    })
    case.set(CONTROL, "endTime", 60)
    case.make_mesh()
    log = case.solve(SOLVER)

    temperature, U = case.field("T"), case.field("U")
    for values in (temperature.cells, temperature.patches["inner"]):
        assert values == pytest.approx(T, rel=1e-6)
    assert max(abs(U.cells).max(), abs(U.patches["inner"]).max()) < 1e-6
    assert logged(log, "mean density #") == pytest.approx(1, abs=1e-10)


def test_oblique_mirror_wall_exchanges_no_heat(tutorial):
    case = box(tutorial, (5, 5, 1), turn=0.5, left=wall(T=1), right=wall(T=1),
               bottom=wall(T=1.3), top=wall(T=1.3))
    case.set(KINETIC, "boundaries", {
        '"left|right"': {"type": "maxwellWall", "accommodation": 0}
    })
    case.solve(SOLVER)
    assert abs(case.integral("wallHeatFlux", "left")) < 1e-10
    assert case.field("T").cells == pytest.approx(1.3, rel=1e-3)


def test_oblique_channel_is_the_straight_one(tutorial):
    """Shear and slip, with walls that cut through the velocity grid."""
    results = []
    for turn in (0, 0.4):
        along = np.array([np.cos(turn), np.sin(turn), 0])
        case = box(tutorial, (1, 24, 1), turn=turn, left=CYCLIC, right=CYCLIC,
                   bottom=wall(T=1), top=wall(T=1.5, U=0.1 * along))
        case.set(KINETIC, "velocityGrid/type", "normal")
        case.set(KINETIC, "boundaries/bottom",
                 {"type": "maxwellWall", "accommodation": 0.7})
        case.solve(SOLVER)
        results.append(np.array([
            case.integral("wallTraction", "bottom") @ along,
            case.integral("wallHeatFlux", "bottom"),
            case.integral("T", "bottom") - 1,
            case.integral("U", "top") @ along,
            0.1 - case.integral("U", "bottom") @ along,
        ]))
    print(results)
    assert results[1][:4] == pytest.approx(results[0][:4], rel=0.005)

    # The reflection is interpolated, which smooths what slides along the wall
    assert results[1][4] == pytest.approx(results[0][4], rel=0.03)
