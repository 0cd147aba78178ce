# SPDX-License-Identifier: GPL-3.0-or-later
"""temperatureJump and velocitySlip under OpenFOAM's own solvers."""

import numpy as np
import pytest

from rarefiedfoam.results import column, read_csv
from support.boltzmann_cases import CONTROL, GAS, KINETIC, MIRROR, wall
from support.plane_meshes import graded, half_ring, plane_case, rectangle
from support.stock_cases import (
    D1, D3, D5, E, GAMMA1, GAMMA2, K0, KN, MU, R, SETTLED, SOLUTION, SPEED, T0,
    THERMO, cylinders, in_si, of_order, plates, slope, spheres, spinning, under,
    with_keys,
)

ORDERS = ("leading", "first", "second")
COMPRESSIBLE = ("rhoSimpleFoam", "rhoCentralFoam")

# Small enough for the gas's properties to be uniform
WARMER = 0.3
SLIDE = 0.3


def radii(case):
    return np.linalg.norm(case.mesh.centres[:, :2], axis=1)


def shear_between_plates(case):
    return slope(case.mesh.centres[:, 1], case.field("U").cells[:, 0])


def heat_between_plates(case):
    return slope(case.mesh.centres[:, 1], case.field("T").cells)


def sliding_plates(tutorial, order="second"):
    return plates(tutorial, of_order(wall(T0), order),
                  of_order(wall(T0 + WARMER, (SLIDE, 0, 0)), order))


def slip_length(order):
    return -K0 * E * (order != "leading")


def jump_length(order, mean_curvature=0):
    return (order != "leading") * E * (
        D1 + (order == "second") * E * mean_curvature * (D5 - 2 * D3))


def conduction(order, dimensions):
    """T against log(r) or -1/r, for each kelvin of the outer wall."""
    curvature = (dimensions - 1) / 2
    return 1 / (
        (np.log(2), 0.5)[dimensions - 2] + jump_length(order, curvature)
        + jump_length(order, -curvature / 2) / 2**(dimensions - 1))


def close(found, exact, within=0.005):
    print(f"{found / exact - 1:+.1e}", end=" ")
    return found == pytest.approx(exact, rel=within)


@pytest.mark.parametrize("solver, order", [
    *((solver, order) for solver in COMPRESSIBLE for order in ORDERS),
    ("rhoPimpleFoam", "second"), ("buoyantSimpleFoam", "second"),
    ("simpleFoam", "second"), ("laplacianFoam", "second"),
])
def test_plates(tutorial, solver, order):
    case = under(sliding_plates(tutorial, order), solver)
    assert "FOAM Warning" not in case.solve(solver)
    if solver != "laplacianFoam":
        assert close(shear_between_plates(case),
                     SLIDE / (1 + 2 * slip_length(order)))
    if solver != "simpleFoam":
        assert close(heat_between_plates(case),
                     WARMER / (1 + 2 * jump_length(order)))


@pytest.mark.parametrize("solver, order, ranks", [
    *((solver, order, 1) for solver in COMPRESSIBLE for order in ORDERS),
    ("rhoSimpleFoam", "second", 2),
])
def test_cylinders(tutorial, solver, order, ranks):
    case = under(cylinders(tutorial, of_order(spinning(SLIDE), order),
                           of_order(wall(T0 + WARMER), order)), solver)
    case.set("system/decomposeParDict", "coeffs/n", "($numberOfSubdomains 1 1)")
    case.solve(solver, ranks)

    # The angular velocity is A + B/r^2
    r = radii(case)
    spin = np.cross(case.mesh.centres, case.field("U").cells)[:, 2] / r**2
    assert close(slope(r**-2, spin), SLIDE / (0.75 + 2.25 * slip_length(order)))
    assert close(slope(np.log(r), case.field("T").cells),
                 WARMER * conduction(order, 2))


@pytest.mark.parametrize("solver", COMPRESSIBLE)
@pytest.mark.parametrize("order", ORDERS)
def test_spheres(tutorial, solver, order):
    case = under(spheres(tutorial, of_order(wall(T0), order),
                         of_order(wall(T0 + WARMER), order)), solver)
    case.solve(solver)
    assert close(slope(-1 / radii(case), case.field("T").cells),
                 WARMER * conduction(order, 3))


@pytest.mark.parametrize("solver", COMPRESSIBLE)
def test_first_order_is_maxwell_and_smoluchowski(tutorial, solver):
    k0 = -np.sqrt(np.pi) / 2 * GAMMA1
    given = {"U": f"order first; coefficients {{ k0 {k0}; }}",
             "T": f"order first; coefficients {{ d1 {-k0 * 1.25 / 0.6607}; }}"}
    walls = wall(T0), wall(1.3 * T0, (30, 0, 0))
    ours = under(plates(tutorial, *(with_keys(w, **given) for w in walls)),
                 solver)

    stock = {"T": f"accommodationCoeff 1; gamma {5 / 3}; value uniform {T0};",
             "U": "accommodationCoeff 1; curvature no; value uniform (0 0 0);"}
    theirs = under(plates(tutorial, *(with_keys(w, **stock) for w in walls)),
                   solver)
    theirs.set(CONTROL, "libs", '("librhoCentralFoam.so")')
    for file, old, new in (("0/T", "temperatureJump", "smoluchowskiJumpT"),
                           ("0/U", "velocitySlip", "maxwellSlipU")):
        theirs.write(file, theirs.read(file).replace(old, new))

    for case in (ours, theirs):
        case.solve(solver)
    assert close(shear_between_plates(ours), shear_between_plates(theirs), 1e-3)
    assert close(heat_between_plates(ours), heat_between_plates(theirs), 1e-3)


def test_second_order_is_nearer_to_the_boltzmann_equation(tutorial):
    """Between cylinders. The heat flow is taken over that between plates,
    which cancels the errors of the mesh and of the velocity grid."""
    def solved(solver, order):
        walls = {"left": MIRROR, "right": MIRROR,
                 "bottom": of_order(wall(T0), order),
                 "top": of_order(wall(T0 + WARMER), order)}
        across = graded(24, 0.01)
        for grid in (half_ring(np.linspace(0, 0.5, 25), across, 2),
                     rectangle([0, 1], across)):
            case = in_si(tutorial, plane_case(tutorial, grid, walls, KN))
            if solver == "boltzmannFoam":
                case.set(KINETIC, "collision", {})
                case.set(KINETIC, "velocityGrid/type", "normal")
                case.set(KINETIC, "steady/estimateError", "no")
            else:
                under(case, solver)
            case.solve(solver)
            yield case

    def results(solver, order="first"):
        ring, gap = solved(solver, order)
        middle = abs(radii(ring) - 1.5) < 0.12
        b, a = np.polyfit(np.log(radii(ring)[middle] / 1.5),
                          ring.field("T").cells[middle], 1)
        if solver == "boltzmannFoam":
            ratio = (ring.integral("wallHeatFlux", "bottom") / (np.pi / 2)
                     / gap.integral("wallHeatFlux", "bottom"))
        else:
            ratio = b / heat_between_plates(gap)
        return np.array([(a - T0) / WARMER, ratio])

    kinetic = results("boltzmannFoam")
    first, second = (results("rhoSimpleFoam", order) / kinetic - 1
                     for order in ("first", "second"))
    print(first, second)
    assert (abs(second) < abs(first)).all()


@pytest.mark.parametrize("term", [
    "K1 -0.64642", "a4 5", "a5 5", "a6 5"])
def test_creep_on_a_cylinder_is_that_of_snitsimplefoam(tutorial, term):
    """Each term alone, for a wave of temperature along the inner wall."""
    wave = with_keys(
        wall(f'"{T0} + {WARMER}*pos().x()"'),
        T="coefficients { d1 0; d3 0; d5 0; }",
        U=f"coefficients {{ K1 0; a4 0; a5 0; a6 0; {term}; }}")
    still = with_keys(wall(T0), T="order leading;", U="order leading;")
    grid = half_ring(np.linspace(0, 1, 25), np.linspace(0, 1, 17), 2)
    case = in_si(tutorial, plane_case(tutorial, grid, {
        "left": MIRROR, "right": MIRROR, "bottom": wave, "top": still}, KN))
    stock = under(case.copy(case.path.with_name("stock")), "rhoSimpleFoam")
    stock.solve("rhoSimpleFoam")
    case.solve("snitSimpleFoam")
    ours = case.field("UH").patches["bottom"]
    assert abs(ours).max() > 0.1 * E**2 * SPEED * WARMER / T0
    miss = abs(stock.field("U").patches["bottom"] - ours).max()
    print(miss / abs(ours).max())
    assert miss < 0.02 * abs(ours).max()


@pytest.mark.parametrize("solver", ["rhoSimpleFoam", "laplacianFoam"])
def test_heat_flux(tutorial, solver):
    conductivity = 2.5 * R * MU * GAMMA2 / GAMMA1
    heated = {**wall(), "T": "type temperatureJump; heatFlux uniform 0.005;"}
    case = under(plates(tutorial, wall(T0), heated), solver)
    case.set(CONTROL, "endTime", 4 * case.number(CONTROL, "endTime"))
    case.solve(solver)
    assert close(heat_between_plates(case), 0.005 / conductivity)


def test_jump_of_a_diatomic_gas_is_kennards(tutorial):
    case = under(sliding_plates(tutorial), "rhoSimpleFoam")
    case.set(THERMO, "mixture/thermodynamics/Cp", 3.5 * R)
    case.set(THERMO, "mixture/transport/Pr", 0.72)
    assert "for a molecular gas" in case.solve("rhoSimpleFoam")
    factor = (2.8 / 2.4 / 0.72) / (1.25 / 0.6607)
    assert close(heat_between_plates(case),
                 WARMER / (1 + 2 * factor * jump_length("first")))


def test_wall_follows_time_and_a_restart_keeps_its_entries(tutorial):
    late = wall(f'"{T0} + {WARMER}*pos0(time() - {SETTLED})"')
    case = under(plates(tutorial, of_order(wall(T0), "leading"), with_keys(
        late, T="coefficients { d1 5; }")), "laplacianFoam")
    case.solve("laplacianFoam", 2)
    assert heat_between_plates(case) < 0.02 * WARMER
    case.set(CONTROL, "endTime", 2 * SETTLED)
    case.solve("laplacianFoam")
    assert close(heat_between_plates(case), WARMER / (1 + 5 * E))


def test_stiff_slip_on_a_fine_mesh_needs_no_relaxation(tutorial):
    case = under(plates(tutorial, wall(T0), wall(T0, (SLIDE, 0, 0)), 400),
                 "simpleFoam")
    case.set(SOLUTION, "relaxationFactors", None)
    case.set(SOLUTION, "solvers/U", {"solver": "PBiCGStab", "tolerance": 1e-12,
                                     "preconditioner": "DILU"})
    case.set(CONTROL, "endTime", 2)
    case.set(CONTROL, "writeInterval", 2)
    case.solve("simpleFoam")
    assert close(shear_between_plates(case),
                 SLIDE / (1 + 2 * slip_length("first")), 1e-4)


@pytest.mark.parametrize("solver, file, entry, value, message", [
    ("simpleFoam", GAS, None, None, "Add constant/gasProperties"),
    ("laplacianFoam", GAS, None, None, "Add constant/gasProperties"),
    ("rhoSimpleFoam", "0/U", "boundaryField/top/Uwall", "uniform (0 1 0)",
     "is not along the wall"),
    ("rhoSimpleFoam", "0/T", "boundaryField/top/order", "secnd", "second"),
    ("rhoSimpleFoam", "0/T", "boundaryField/top/coefficients", {"k0": -1},
     "d1"),
    ("rhoSimpleFoam", "0/T", "boundaryField/top/heatFlux", "uniform 1",
     "Remove one of them"),
    ("rhoCentralFoam", THERMO, "mixture/transport/mu", 0, "no mean free path"),
])
def test_bad_input_is_named(tutorial, solver, file, entry, value, message):
    case = under(sliding_plates(tutorial), solver)
    if entry:
        case.set(file, entry, value)
    else:
        (case.path / file).unlink()
    log = case.run(solver, fails=True)
    assert message in log and "printStack" not in log


def test_large_knudsen_number_draws_a_warning(tutorial):
    case = under(sliding_plates(tutorial), "rhoSimpleFoam")
    case.set(THERMO, "mixture/transport/mu", 10 * MU)
    assert "use boltzmannFoam" in case.solve("rhoSimpleFoam")


def test_microchannel(tutorial):
    case = tutorial("microchannel")
    assert "FOAM Warning" not in case.run("./Allrun")
    stock, kinetic = read_csv(case.path / "results/summary.csv")
    assert stock["Kn"] == pytest.approx(0.05, rel=1e-3)
    assert close(stock["massFlow"], kinetic["massFlow"], 0.02)
    rows = read_csv(case.path / "results/pressure.csv")
    ratio = np.divide(column(rows, "second"), column(rows, "boltzmann"))
    print(abs(ratio - 1).max())
    assert abs(ratio - 1).max() < 0.02
