# SPDX-License-Identifier: GPL-3.0-or-later
"""snitSimpleFoam against solutions in closed form, with their orders."""

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.interpolate import CubicSpline
from scipy.optimize import fsolve

from support import boltzmann_cases
from support.kgf_cases import SOLVER, meshed, pressure, solve, write_points
from support.plane_meshes import sector

GAMMA1, K0, D1, D3, D5 = 1.270042427, -1.25395, 2.40014, 0.4993, 4.6180
KN = 0.1
K = np.sqrt(np.pi) / 2 * KN
BLOCKS = "system/blockMeshDict"
AT_REST = {"type": "velocitySlip", "Uwall": "uniform (0 0 0)"}
AT_ONE = {"type": "temperatureJump", "Twall": "uniform 1"}


def assert_second_order(errors, finest):
    assert np.log2(errors[0] / errors[1]) > 1.8, errors
    assert errors[1] < finest, errors


def concentric(tutorial, name, cells):
    case = tutorial(name)
    for key, value in (("offset", 0), ("nr", cells), ("nt", cells),
                       ("across", 1)):
        case.set(BLOCKS, key, value)
    # The flat faces of a 2 degree wedge would leave an error of 1e-3 in T
    case.write(BLOCKS, case.read(BLOCKS).replace("Rad(1)", "Rad(0.1)"))
    return case


def jump_solution(curved, second):
    """T(r) between radii 1 and 2 at 1 and 5, with 1 or 2 curved directions."""
    r, wall, into = np.array([1., 2.]), np.array([1., 5.]), np.array([1, -1])
    shape = np.log if curved == 1 else lambda x: -1 / x

    def profile(ends):
        slope = np.diff(ends**1.5)[0] / (shape(2) - shape(1))
        return (lambda x: (ends[0]**1.5 + slope * (shape(x) - shape(1)))
                ** (2 / 3), into * slope / r**curved / (1.5 * np.sqrt(ends)))

    T0, gradient = profile(wall)
    p0 = (quad(lambda x: x**curved, 1, 2)[0]
          / quad(lambda x: x**curved / T0(x), 1, 2)[0])
    e, mean_curvature = K * wall / p0, into * curved / (2 * r)
    hessian = -2 * mean_curvature * gradient - gradient**2 / (2 * wall)
    extra = second * e**2 * (D3 * hessian + D5 * mean_curvature * gradient)
    return profile(fsolve(
        lambda T: wall + e * D1 * profile(T)[1] + extra - T, wall))[0]


@pytest.mark.parametrize(
    "name, curved", [("eccentricCylinders", 1), ("eccentricSpheres", 2)])
def test_conduction_with_the_second_order_jump(tutorial, name, curved):
    exact, without = (jump_solution(curved, second) for second in (1, 0))
    errors = []
    for cells in (16, 32):
        case = meshed(concentric(tutorial, name, cells))
        solve(case, "second", KN)
        r = np.linalg.norm(case.mesh.centres[:, :2], axis=1)
        errors.append(np.abs(case.field("TH").cells - exact(r)).max())
    assert_second_order(errors, np.abs(exact(r) - without(r)).max() / 10)
    assert np.abs(case.field("UHbyK").cells).max() < 2e-3


def spinning(tutorial, cells, inner, outer):
    """A turn of 180 degrees could not tell a rotation from its inverse."""
    return sector(tutorial, cells, *(
        boltzmann_cases.wall(U=f'"vector(0, 0, {rate}) ^ pos()"')
        for rate in (inner, outer)), KN)


@pytest.mark.parametrize("inner, outer", [(0.05, 0), (0.05, 0.05)],
                         ids=["couette", "rigidRotation"])
def test_flow_between_spinning_cylinders(tutorial, inner, outer):
    # v = a r + b/r, whose shear -2 b/r^2 vanishes in rigid rotation
    slip = -K0 * K
    a, b = np.linalg.solve(
        [[1, 1 + 2 * slip], [2, 1 / 2 - slip / 2]], [inner, 2 * outer])
    errors = []
    for cells in (12, 24):
        case = spinning(tutorial, cells, inner, outer)
        solve(case, "first", KN, ranks=2 if cells == 24 else 1)
        x, y, _ = case.mesh.centres.T
        exact = (a + b / (x * x + y * y)) * np.array([-y, x, 0 * x])
        errors.append(np.abs(case.field("UH").cells - exact.T).max())
    assert_second_order(errors, 0.002 * inner)
    moment = case.table("loads", "bottom")["momentz"][-1]
    assert moment == pytest.approx(
        -2 * np.pi / 3 * GAMMA1 * K * b, rel=3e-3, abs=2e-5 / 3)


def test_swirl_in_a_wedge_between_spheres(tutorial):
    # Slow flow: v = (a r + b/r^2) sin(polar angle), with the shear -3 b/r^3
    slip, rate = -K0 * K, 1e-4
    a, b = np.linalg.solve(
        [[1, 1 + 3 * slip], [2, 1 / 4 - 3 * slip / 8]], [rate, 0])
    errors = []
    for cells in (12, 24):
        case = meshed(concentric(tutorial, "eccentricSpheres", cells))
        case.set("0/T", "boundaryField/outer", AT_ONE)
        case.set("0/U", "boundaryField/inner", {
            "type": "velocitySlip",
            "Uwall": f'"vector({rate}, 0, 0) ^ pos()"'})
        solve(case, "first", KN)
        x, y, _ = case.mesh.centres.T
        exact = (a + b / np.hypot(x, y)**3) * y
        errors.append(np.abs(case.field("UH").cells[:, 2] - exact).max())
    assert_second_order(errors, 0.003 * rate)


@pytest.mark.parametrize("ends", ["empty", "cyclic"])
def test_conduction_across_a_column_of_cells(tutorial, ends):
    case = channel(tutorial, 20, ends)
    case.write(BLOCKS, case.read(BLOCKS).replace("symmetryPlane", "wall"))
    case.set(BLOCKS, "nx", 1)
    for field, top in (("T", {**AT_ONE, "Twall": "uniform 4"}), ("U", AT_REST)):
        case.set(f"0/{field}", "boundaryField/top", top)
        case.set(f"0/{field}", 'boundaryField/"(left|right)"', {"type": ends})
    solve(meshed(case), "leading", 0.01)
    exact = (1 + 14 * case.mesh.centres[:, 1]) ** (2 / 3)
    assert case.field("T").cells == pytest.approx(exact, rel=1e-6)
    assert np.abs(case.field("UbyK").cells).max() < 1e-6
    solve(case, "second", 0.01)
    assert np.abs(case.field("UbyK").cells).max() < 1e-6


def channel(tutorial, cells, ends):
    """The plates' domain at T = 1, as half of a channel from left to right."""
    case = tutorial("sinusoidalPlates")
    text = case.read(BLOCKS).replace("((0.29 0.5 8.6) (0.71 0.5 1))", "1")
    for name, other in (("left ", "right"), ("right", "left")):
        kind = f"cyclic; neighbourPatch {other}" if ends == "cyclic" else ends
        text = text.replace(f"{name}        {{ type symmetryPlane",
                            f"{name} {{ type {kind}")
    case.write(BLOCKS, text)
    case.set(BLOCKS, "nx", cells)
    case.set(BLOCKS, "ny", cells)
    case.set("0/T", "boundaryField/bottom", AT_ONE)
    for field in "TU" if ends == "cyclic" else "":
        for name in ("left", "right"):
            case.set(f"0/{field}", f"boundaryField/{name}", {"type": "cyclic"})
    return meshed(case)


def poiseuille(y, push):
    return push / (GAMMA1 * K) * (y * (1 - y) - K0 * K)


def open_ends(case, conditions):
    case.write("0/p", case.read("0/T").replace("object  T", "object  p"))
    case.set("0/p", "boundaryField/bottom", {"type": "zeroGradient"})
    case.set("constant/gasProperties", "meanDensity", None)
    for name, values in conditions.items():
        for field, value in zip("TUp", values):
            case.set(f"0/{field}", f"boundaryField/{name}",
                     {"type": "fixedValue", "value": f"uniform {value}"}
                     if value else {"type": "zeroGradient"})


@pytest.mark.parametrize("driver", ["force", "pressure"])
def test_poiseuille_flow_with_slip(tutorial, driver):
    case = channel(tutorial, 12, "cyclic" if driver == "force" else "patch")
    if driver == "force":
        case.set("constant/gasProperties", "force", (0.001, 0, 0))
    else:  # a pressure gradient acts as a force of half its size
        open_ends(case, {"left": (1, None, 1.0005), "right": (1, None, 0.9995)})
    solve(case, "first", KN)
    exact = poiseuille(case.mesh.centres[:, 1], 0.001)
    assert case.field("UH").cells[:, 0] == pytest.approx(exact, rel=1e-4)


def test_heated_flow_from_an_inlet_keeps_mass_and_energy(tutorial):
    case = channel(tutorial, 20, "patch")
    open_ends(case, {"left": (1, "(0.05 0 0)", None), "right": (None, None, 2)})
    case.set("0/T", "boundaryField/bottom/Twall", '"1 + 2*sqr(pos().x())"')
    case.set("system/controlDict", "functions/loads/patches", '(".*")')
    assert pressure(solve(case, "second", 0.01, ranks=2)) == pytest.approx(2)
    loads = {name: case.table("loads", name)
             for name in ("left", "right", "bottom")}
    assert loads["left"]["massFlow"][-1] == pytest.approx(-2 * 0.05 * 0.5)
    assert loads["right"]["massFlow"][-1] == pytest.approx(0.05, rel=1e-5)
    mass, T = case.field("boundaryMassFlux"), case.field("TH")
    enthalpy = sum(
        2.5 * case.mesh.patches[name].areas
        @ (mass.patches[name] * T.patches[name]) for name in ("left", "right"))
    assert enthalpy == pytest.approx(
        -sum(x["heatFlow"][-1] for x in loads.values()), rel=1e-4)


def test_a_force_towards_a_wall_leaves_the_gas_at_rest(tutorial):
    case = meshed(tutorial("eccentricCylinders"))
    case.set("0/T", "boundaryField/outer", AT_ONE)
    case.set("constant/gasProperties", "force", (0.001, 0, 0))
    case.set("constant/gasProperties", "meanDensity", None)
    case.set("constant/gasProperties", "pressure", 3)
    assert pressure(case.solve(SOLVER)) == 3
    assert np.abs(case.field("U").cells).max() < 1e-8
    slope = np.polyfit(case.mesh.centres[:, 0], case.field("p").cells, 1)[0]
    assert slope == pytest.approx(2 * 3 * 0.001, rel=1e-5)


def test_knudsen_layers_of_facing_walls_add_up(tutorial):
    """A half channel sees the layer of the wall behind its mirror."""
    half = channel(tutorial, 10, "cyclic")
    whole = channel(tutorial, 10, "cyclic")
    whole.write(BLOCKS, whole.read(BLOCKS).replace(" 0.5 0)", " 1 0)").replace(
        " 0.5 1) (", " 1 1) (").replace("(0 0.5 1)", "(0 1 1)").replace(
        "top          { type symmetryPlane", "top { type wall"))
    whole.set(BLOCKS, "ny", 20)
    whole.set("0/T", "boundaryField/top", AT_ONE)
    whole.set("0/U", "boundaryField/top", AT_REST)
    for case in (half, meshed(whole)):
        case.set("constant/gasProperties", "force", (0.001, 0, 0))
        solve(case, "first", 0.3)
    layer = (half.field("U").cells - half.field("UH").cells)[:, 0]
    assert layer.max() < -1e-5
    assert half.field("U").cells == pytest.approx(
        whole.field("U").cells[:100], abs=1e-8)


# eta, Theta1 and Y1/2, from Takata and Hattori's data for hard spheres
LAYER = np.array([[0.303362, -0.429657, 0.292555],
                  [1.04956, -0.212024, 0.15099],
                  [3.37419, -0.0460402, 0.0290799]])


def test_knudsen_layer_around_a_cylinder(tutorial):
    case = concentric(tutorial, "eccentricCylinders", 48)
    case.set(BLOCKS, "across", 200)
    # Small enough that the outer wall's layer does not reach across
    p0 = pressure(solve(meshed(case), "first", 0.02))
    T, TH = case.field("T"), case.field("TH")
    jump = (TH.patches["inner"].mean() - 1) / D1
    wall = np.hypot(*case.mesh.patches["inner"].centres[0, :2])
    eta = (np.hypot(*case.mesh.centres[:48, :2].T) - wall) * p0 / (K / 5)
    layer = CubicSpline(eta, (T.cells - TH.cells)[:48] / jump)
    assert layer(LAYER[:, 0]) == pytest.approx(LAYER[:, 1], abs=3e-4)


def test_creep_layer_scales_with_the_local_free_path(tutorial):
    case = meshed(tutorial("sinusoidalPlates"))
    p0 = pressure(solve(case, "leading", 0.02))
    layer = (case.field("UbyK").cells - case.field("UHbyK").cells)[:, 0]
    for column in (5, 24):
        x, y, _ = case.mesh.centres[column::30].T
        wall = 1 - 0.5 * np.cos(2 * np.pi * x[0])
        creep = -np.sqrt(wall) * np.pi * np.sin(2 * np.pi * x[0]) / p0
        found = CubicSpline(y * p0 / (K / 5 * wall), layer[column::30] / creep)
        assert found(LAYER[:, 0]) == pytest.approx(LAYER[:, 2], abs=3e-4)


def test_corners_of_a_square_rod_are_not_curvature(tutorial):
    case = tutorial("eccentricCylinders")
    case.write(BLOCKS, "\n".join(
        line for line in case.read(BLOCKS).splitlines() if " arc " not in line))
    case.set(BLOCKS, "offset", 0)
    case.set("0/T", "boundaryField/outer/Twall", "uniform 2")
    log = solve(meshed(case), "second", 0.01)
    assert "by wall curvature: 0\n" in log

    # The jump by curvature would show at the corners
    jumps = {}
    for d5 in (0, D5):
        case.remove_times()
        case.set("constant/kgfProperties", "coefficients", {"d5": d5})
        case.solve(SOLVER)
        jumps[d5] = case.field("TH").patches["inner"] - 1
    assert jumps[0].min() > 1e-3
    assert jumps[D5] == pytest.approx(jumps[0], rel=1e-6)

    # Around the corners too, the layer stays within its values on the walls
    T, TH = case.field("T"), case.field("TH")
    layer = T.cells - TH.cells
    assert layer.min() > (T.patches["inner"] - TH.patches["inner"]).min()


def test_a_kink_does_not_double_the_layer(tutorial):
    """The plates' wall as a zigzag: hollow midway, ridged at the mirrors."""
    case = meshed(tutorial("sinusoidalPlates"))
    points = case.mesh.points.copy()
    points[:, 1] += 0.3 * np.abs(points[:, 0] - 0.25) * (0.5 - points[:, 1])
    write_points(case, points)
    assert "by wall curvature: 0\n" in solve(case, "first", 0.02)
    T, TH = case.field("T"), case.field("TH")
    on_wall = T.patches["bottom"] - TH.patches["bottom"]
    beside = (T.cells - TH.cells)[case.mesh.patches["bottom"].cells]
    assert np.abs(beside - 0.85 * on_wall).max() < 0.1 * np.abs(on_wall).max()
