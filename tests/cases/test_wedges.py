# SPDX-License-Identifier: GPL-3.0-or-later
"""boltzmannFoam on wedge meshes."""

import numpy as np
import pytest

from rarefiedfoam.results import read_csv
from support.boltzmann_cases import (
    BLOCKS, CONTROL, GAS, KINETIC, SOLVER, constraint, iterations, logged,
    march, opening, wall, write_fields,
)
from support.revolved_meshes import heat_and_force, spheres
from support.wedge_cases import Kn_of, load, pipe, shell

ROOT_PI = np.sqrt(np.pi)
both_modes = pytest.mark.parametrize("mode", ["steady", "march"])
COLLISIONS = {
    "BGK": {"model": "BGK"},
    "galerkin": {"model": "hardSphere"},
    "projection": {"model": "hardSphere", "method": "projection"},
}


@both_modes
@pytest.mark.parametrize("T, Kn", [(1, 0.01), (3, 10)])
def test_gas_stays_at_rest(tutorial, mode, T, Kn):
    case = shell(tutorial, (8, 4), Kn, inner=wall(T), outer=wall(T))
    write_fields(case, case.sides, T=T)
    if mode == "march":
        march(case, 1)
    case.solve(SOLVER)
    assert abs(case.field("U").cells).max() < 1e-8
    assert np.ptp(case.field("p").cells) < 1e-7 * T


@both_modes
@pytest.mark.parametrize("collision", COLLISIONS)
def test_rigid_rotation(tutorial, mode, collision):
    rate = 0.5
    case = pipe(tutorial, (1, 12), 0.5, outer=wall(U=(0, 0, rate)))
    case.set(KINETIC, "collision", COLLISIONS[collision])
    if mode == "march":
        # The turn is of the first order in the step
        march(case, 12)
        case.set(KINETIC, "march/maxCo", 0.45)
    case.solve(SOLVER)
    r, rho = case.mesh.centres[:, 1], case.field("rho").cells
    misses = abs(case.field("U").cells[:, 2] - rate * r)
    assert misses[1:].max() < 3e-3

    # The cell on the axis has no radial gradient, so it is of the first order
    assert misses[0] < rate / len(r) / 4
    assert case.field("T").cells == pytest.approx(1, abs=2e-3)
    assert rho / rho.mean() == pytest.approx(
        np.exp((rate * r)**2) / np.exp((rate * r)**2).mean(), rel=3e-3)


def test_march_keeps_mass_and_energy(tutorial):
    mirror = wall(accommodation=0)
    case = pipe(tutorial, (6, 6), 0.3, left=mirror, right=mirror, outer=mirror)
    x, r, _ = case.mesh.centres.T
    write_fields(case, case.sides, T=1 + np.exp(-4 * (x**2 + r**2)))

    def energy():
        rho, p, U = (case.field(name).cells for name in ("rho", "p", "U"))
        return case.mesh.volumes @ (1.5 * p + rho * (U**2).sum(axis=1))

    march(case, 0.01)
    case.solve(SOLVER)
    before = energy()
    case.remove_times()
    march(case, 2)
    log = case.solve(SOLVER)
    assert abs(logged(log, "change of mass = #")) < 1e-12
    assert energy() == pytest.approx(before, rel=1e-12)


def poiseuille(tutorial, delta, along=0, **options):
    """G_P, with a force in the place of the gradient."""
    force = 1e-3
    case = pipe(tutorial, (1, 16), Kn_of(delta), grading=0.15, outer=wall(),
                **options)
    case.set(GAS, "force", tuple(force * np.eye(3)[along]))
    case.set(KINETIC, "velocityGrid/type", "normal")
    case.solve(SOLVER)
    speed = case.field("U").cells[:, along]
    return np.average(speed, weights=case.mesh.volumes) / force


@pytest.mark.parametrize("delta, G_P", [(1, 1.4758), (10, 3.5749)])
def test_long_tube(tutorial, delta, G_P):
    """Sharipov, CERN-2007-003, table 1."""
    assert poiseuille(tutorial, delta) == pytest.approx(G_P, rel=3e-3)


def test_the_axis_needs_no_care(tutorial):
    usual = poiseuille(tutorial, 1)
    about_y = np.array([(0, 0, 1), (1, 0, 0), (0, 1, 0)])
    about_z_below = np.array([(0, -1, 0), (0, 0, -1), (1, 0, 0)])
    for options in (dict(turn=about_y, along=1),
                    dict(turn=about_z_below, along=2),
                    dict(collapse=False, inner=constraint("empty")),
                    dict(collapse=False, inner=constraint("symmetry"))):
        assert poiseuille(tutorial, 1, **options) == pytest.approx(
            usual, rel=1e-4), options


def test_transmission_without_collisions(tutorial):
    """Clausing's problem."""
    case = pipe(tutorial, (20, 12), 1e6, length=2, outer=wall(),
                left=opening(p=1, T=1, kind="reservoir"),
                right=opening(p=0, T=1))
    case.set(KINETIC, "velocityGrid/type", "normal")
    case.solve(SOLVER)
    W = 2 * load(case, "right", "massFlow") / ROOT_PI
    assert W == pytest.approx(0.514231, rel=5e-3)


def test_drag_of_a_sphere_without_collisions(tutorial):
    speed = 0.01
    case = shell(tutorial, (24, 6), 1e6, radius=1.5, inner=wall(),
                 outer=opening(p=1, T=1, U=(speed, 0, 0)))
    case.solve(SOLVER)
    epstein = 16 / 3 * ROOT_PI * (1 + np.pi / 8) * speed
    assert load(case, "inner", "forcex") == pytest.approx(epstein, rel=0.01)


@pytest.mark.parametrize("heated", ["inner", "outer"])
def test_thermal_force_on_a_sphere_without_collisions(tutorial, heated):
    """In a closed vessel every wall gets the same flux of molecules, whose
    momentum goes as the root of the temperature that they left. One wall has
    T = 1 + slope cos(theta)."""
    slope, R = 0.01, 2
    walls = {"inner": wall(), "outer": wall(),
             heated: wall(T=f'"1 + {slope}*pos().x()/mag(pos())"')}
    case = shell(tutorial, (32, 8), 1e6, radius=R, **walls)
    case.solve(SOLVER)
    share = 1 if heated == "inner" else (R**3 - (R**2 - 1)**1.5) / R
    assert load(case, "inner", "forcex") == pytest.approx(
        -np.pi / 3 * slope * share, rel=0.01)


def sphere_loads(tutorial, cells, T, **options):
    case = spheres(tutorial, cells, 1, wall(), wall(T), **options)
    assert iterations(case.solve(SOLVER)) < 40
    return heat_and_force(case)


def test_eccentric_spheres_on_triangles(tutorial):
    """Quadrilaterals need a finer mesh: on this one their force is 2% over its
    limit."""
    heat, force = sphere_loads(tutorial, (48, 24), 5, offset=0.5)
    triangles = sphere_loads(tutorial, (32, 16), 5, offset=0.5, triangles=True)
    assert triangles[0] == pytest.approx(heat, rel=1e-3)
    assert triangles[1] == pytest.approx(force, rel=0.02)


def test_concentric_spheres_in_a_sector(tutorial):
    """Between oblique mirrors or rotational cyclics, in three dimensions."""
    wedge = sphere_loads(tutorial, (8, 4), 1.5)[0]
    for cyclic in (False, True):
        heat, _ = sphere_loads(
            tutorial, (8, 4), 1.5, sector=(10, 2), cyclic=cyclic)
        assert heat == pytest.approx(wedge, rel=5e-3)


def test_thin_cells_in_bent_rows_do_not_zigzag(tutorial):
    """Rows that bend by half of their thickness from cell to cell."""
    case = tutorial("eccentricSpheres")
    case.set(BLOCKS, "nr", 24)
    case.set(BLOCKS, "nt", 16)
    case.set(KINETIC, "velocityGrid/type", "coarse")
    case.set(KINETIC, "collision/model", "Shakhov")
    case.set(KINETIC, "steady", None)
    case.make_mesh()
    assert iterations(case.solve(SOLVER)) < 60


def test_tutorial_of_the_tube_under_both_solvers(tutorial):
    """Poiseuille's law with slip: G_P = delta/4 + sigma_P."""
    case = tutorial("circularTube")
    for entry, cells in dict(nx=20, nr=16, nt=5, ny=4).items():
        case.set(BLOCKS, entry, cells)
    case.run("./Allrun", "-solver", "both", "-delta", "40", "-grid", "coarse")
    rows = read_csv(case.path / "results/summary.csv")
    assert [row["model"] for row in rows] == ["second", "boltzmann"]
    assert [row["value"] for row in rows] == pytest.approx([11, 11], rel=0.02)
    assert case.read("results/profiles.png").startswith("\x89PNG")


@both_modes
def test_spheres_on_three_ranks_and_across_a_restart(tutorial, mode):
    case = shell(tutorial, (9, 6), 0.1, outer=wall(),
                 inner=wall(T='"1.5 + 0.3*pos().x()"', accommodation=0.7))
    case.set(CONTROL, "startFrom", "latestTime")
    if mode == "march":
        march(case, 0.4)
        case.set(CONTROL, "deltaT", 0.01)
    other = case.copy(case.path.with_name("other"))
    case.solve(SOLVER)
    if mode == "march":
        other.set(CONTROL, "endTime", 0.2)
        other.solve(SOLVER)
        other.set(CONTROL, "endTime", 0.4)
    else:
        heat = [load(case, side, "heatFlow") for side in ("inner", "outer")]
        assert abs(sum(heat) / heat[0]) < 1e-5
    other.solve(SOLVER, 3)
    for name in "TU":
        difference = other.field(name).cells - case.field(name).cells
        assert abs(difference).max() < 1e-5
