# SPDX-License-Identifier: GPL-3.0-or-later
"""The default velocity grid where molecules fly far: gaps, sources and jets."""

import numpy as np
import pytest

from rarefiedfoam.results import read_csv
from support.boltzmann_cases import (
    CONTROL, CYCLIC, GAS, KINETIC, MIRROR, SOLVER, iterations, logged, march,
    opening, wall,
)
from support.gas_cases import GASES
from support.plane_meshes import graded, half_ring, plane_case, rectangle
from support.rarefied_cases import (
    DUCTS, NO_COLLISIONS, SLITS, TUBES, duct, jet, over_cosine_law, slit,
    transmission, tube, unevenness, wire, with_defaults,
)
from support.solid_meshes import wedge_case
from support.sweep_cases import drawn_wide_case
from support.wedge_cases import pipe


def quietly(case, ranks=1):
    log = case.solve(SOLVER, ranks)
    assert "FOAM Warning" not in log
    return log


def shaped(case, shape, **entries):
    case.set(KINETIC, "velocityGrid", {"shape": shape, **entries})
    return case


@pytest.mark.parametrize("length, degrees, half, ranks", [
    (100, 0, True, 2), (1000, 17, False, 1), (1000, 30, True, 1),
])
def test_slit_without_collisions(tutorial, length, degrees, half, ranks):
    case = slit(tutorial, length, degrees, half, cells=(40, 4))
    quietly(case, ranks)
    assert transmission(case) == pytest.approx(SLITS[length], rel=0.01)


def test_a_cartesian_grid_is_fitted_to_a_slit_too(tutorial):
    case = shaped(slit(tutorial, 100, half=True, cells=(30, 4)), "cartesian")
    quietly(case)
    assert transmission(case) == pytest.approx(SLITS[100], rel=0.01)


def test_tube_and_duct_without_collisions(tutorial):
    for case, share in ((tube(tutorial, 50, (30, 6)), TUBES[50]),
                        (duct(tutorial, 10, (12, 2)), DUCTS[10])):
        quietly(case)
        assert transmission(case) == pytest.approx(share, rel=0.01)


def test_knudsens_law_along_a_closed_channel(tutorial):
    """Midway, p goes as the root of T."""
    case = slit(tutorial, 300, 20, cells=(30, 4), ends={
        "left": wall(1), "right": wall(1.5)}, side=wall(
        '"1 + (0.9396926*pos().x() + 0.3420201*pos().y())/600"'))
    quietly(case)
    p, T = (case.field(name).cells for name in "pT")
    assert np.log(p[-1] / p[0]) / np.log(T[-1] / T[0]) == pytest.approx(
        0.5, rel=0.01)


@pytest.mark.parametrize("Kn, model", [
    (0.1, "Shakhov"), (1, None), (100, "Shakhov"),
])
def test_a_thin_wire_heats_the_wall_evenly(tutorial, Kn, model):
    case = wire(tutorial, Kn, (24, 12), model=model)
    assert iterations(quietly(case)) <= 40
    assert unevenness(case) < 0.03


def test_so_does_one_in_nitrogen_on_two_ranks(tutorial):
    case = wire(tutorial, 3, (16, 10), model="Shakhov",
                outer=wall(accommodation=0.8))
    for key, value in GASES["N2"].items():
        case.set(GAS, key, value)
    quietly(case, 2)
    assert unevenness(case) < 0.03


@pytest.mark.parametrize("maker, refine", [(plane_case, 1), (wedge_case, 2)])
def test_a_jet_follows_the_cosine_law(tutorial, maker, refine):
    """On the coarser wedge, the face that looks at the hole's edge is 8% off,
    with a finer velocity grid too."""
    case = jet(tutorial, refine=refine, maker=maker)
    quietly(case)
    assert over_cosine_law(case) == pytest.approx(1, abs=0.05)


@pytest.mark.parametrize("Kn, hot, speed, within", [
    (0.03, 1.01, 0.01, 2e-3), (1, 1.01, 0.01, 2e-3), (0.3, 5, 1, 6e-3),
])
def test_both_shapes_give_the_same_collisions(tutorial, Kn, hot, speed, within):
    loads = []
    for shape in ("cartesian", "spherical"):
        case = shaped(with_defaults(plane_case(
            tutorial, rectangle([0, 0.3], graded(16, 0.01)), {
                "left": CYCLIC, "right": CYCLIC, "top": wall(hot),
                "bottom": wall(U=(speed, 0, 0))}, Kn)), shape)
        assert ("directions" in quietly(case)) == (shape == "spherical")
        table = case.table("loads", "top")
        loads.append([table[key][-1] for key in ("heatFlow", "forcex")])
    assert loads[1] == pytest.approx(loads[0], rel=within)


@pytest.mark.parametrize("marches", [False, True])
def test_a_rigid_rotation_on_spheres(tutorial, marches):
    """The gas takes the wall's turning, at any Kn."""
    case = shaped(pipe(tutorial, (1, 10), 1, outer=wall(U=(0, 0, 0.05))),
                  "spherical", type="coarse")
    if marches:
        march(case, 25)
    quietly(case)
    r = case.mesh.centres[:, 1]
    assert case.field("U").cells[1:, 2] == pytest.approx(0.05 * r[1:], abs=5e-4)
    assert case.field("T").cells == pytest.approx(1, abs=2e-4)


def test_a_gas_at_rest_stays_so_on_spheres(tutorial):
    case = tube(tutorial, 30, (8, 4), Kn=3, model=None,
                ends=dict.fromkeys(("left", "right"), opening(1, 1)))
    assert "directions" in quietly(shaped(case, "spherical"))
    assert abs(case.field("U").cells).max() < 1e-7


def test_molecules_that_fly_along_a_thin_hot_wire(tutorial):
    """They hardly ever leave their cells, so the least false gain grows."""
    case = drawn_wide_case(tutorial, 15, 2)
    case.set(KINETIC, "velocityGrid", {"type": "coarse"})
    case.set(KINETIC, "boundaries", {})
    case.set(KINETIC, "steady/residualControl", dict.fromkeys("fUT", 1e-7))
    case.set(CONTROL, "endTime", 18)
    assert "directions" in quietly(case)


def test_a_case_without_rays_keeps_its_grid(tutorial):
    nodes = []
    for shape in ("automatic", "cartesian"):
        case = shaped(wire(tutorial, 0.02, (8, 8), model="Shakhov"), shape)
        nodes.append(logged(case.solve(SOLVER), "grid: # nodes"))
    assert nodes[0] == nodes[1]


def test_the_grid_is_the_same_on_any_ranks(tutorial):
    case = slit(tutorial, 30, 25, cells=(12, 4), Kn=10, triangles=True)
    case.set(KINETIC, "checkpoints", 1)
    case.solve(SOLVER)
    log = case.solve(SOLVER, 2)
    assert "Continuing" in log and "interpolating" not in log
    assert iterations(log) <= 4


def test_what_needs_a_cartesian_grid_is_named(tutorial):
    case = shaped(wire(tutorial, 1, (4, 4)), "spherical")
    case.set(KINETIC, "collision/method", "projection")
    assert "the projection method needs a Cartesian grid" in case.run(
        SOLVER, fails=True)


@pytest.mark.parametrize("model", [None, "BGK"])
def test_thermophoresis_in_a_far_field(tutorial, model):
    """Waldmann's force on a small sphere is 16 sqrt(pi)/15 times the heat
    flux, and no wind blows."""
    slope, Kn = 5e-5, 50
    grid = half_ring(np.linspace(0, 1, 17), (200**np.linspace(0, 1, 19) - 1)
                     / 199, 200)
    case = with_defaults(wedge_case(tutorial, grid, {
        "left": MIRROR, "right": MIRROR, "bottom": wall(),
        "top": {**opening(1, 1, (0, 0, 0)), "T": (
            f'type exprFixedValue; valueExpr "1 + {slope}*pos().x()";'
            " value uniform 1;")}}, Kn), model)
    case.set(KINETIC, "velocityGrid/type", "coarse")
    quietly(case)
    conductivity = 1.25 * (1.270042 if model else 1.922284)
    flux = conductivity * np.sqrt(np.pi) / 2 * Kn * slope
    force = case.table("loads", "bottom")["forcex"][-1] * 180
    assert force == pytest.approx(-16 / 15 * np.sqrt(np.pi) * flux, rel=0.05)
    assert abs(case.field("U").patches["top"]).max() < 0.03 * flux


def test_a_far_field_in_shear(tutorial):
    """Between two far fields, the stress is Newton's all the way."""
    far = {**opening(1, 1), "U": (
        'type exprFixedValue; valueExpr "vector(0.01*pos().y(), 0, 0)";'
        " value uniform (0 0 0);")}
    side = np.linspace(0, 1, 5)
    case = plane_case(tutorial, rectangle(side, side), dict.fromkeys(
        ("left", "right", "bottom", "top"), far), 0.5)
    quietly(case)
    assert case.field("stress").cells[:, 1] == pytest.approx(
        -1.270042 * np.sqrt(np.pi) / 2 * 0.5 * 0.01, rel=0.01)


def test_the_orifice_tutorial(tutorial):
    case = tutorial("orifice")
    for key, cells in {"nr": 6, "nt": 8, "ny": 6}.items():
        case.set(case.mesh_source, key, cells)
    case.run("./Allrun", "-delta", "10", "-grid", "coarse")
    row, = read_csv(case.path / "results/summary.csv")
    assert row["W"] == pytest.approx(row["published"], rel=0.02)
    assert 0 < row["error"] < 0.1
    assert "method galerkin" in case.read("log.boltzmannFoam")
    assert case.read("results/flowRate.png").startswith("\x89PNG")


def test_hot_molecules_pass_a_mirror_at_an_angle(tutorial):
    """In a cold gas they lie far out in the tails of its Maxwellian."""
    heats = []
    for degrees in (90, 60):
        case = wire(tutorial, NO_COLLISIONS, (6, 8), degrees=degrees, hot=10,
                    model="Shakhov")
        shaped(case, "cartesian", type="coarse").solve(SOLVER)
        heats.append(case.integral("wallHeatFlux", "top") / degrees)
    assert heats[1] == pytest.approx(heats[0], rel=0.01)
