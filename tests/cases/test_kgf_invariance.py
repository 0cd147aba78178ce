# SPDX-License-Identifier: GPL-3.0-or-later
"""Changes to a case that must leave snitSimpleFoam's result as it is."""

import re

import numpy as np
import pytest
from scipy.spatial import cKDTree
from scipy.spatial.transform import Rotation

from support import revolved_meshes
from support.boltzmann_cases import CYCLIC, MIRROR, box, wall
from support.kgf_cases import SOLVER, meshed, solve, write_points
from support.rank_cases import cut_in_rows

SCALARS = ("T", "rho", "p", "wallHeatFlux")
VECTORS = ("U", "wallTraction")


def assert_same(case, base, turn=np.eye(3), shift=0, scales=None):
    """Cells are matched by position; patches keep the order of their faces."""
    scales = scales or {}
    distance, cells = cKDTree(case.mesh.centres / scales.get("x", 1)).query(
        base.mesh.centres @ turn.T + shift)
    assert distance.max() < 1e-6
    for name in SCALARS + VECTORS:
        ours, theirs = case.field(name), base.field(name)
        pairs = [(ours.cells[cells], theirs.cells)] + [
            (ours.patches[key], theirs.patches[key])
            for key, patch in base.mesh.patches.items() if patch.type == "wall"]
        size = max(np.abs(expected).max() for _, expected in pairs)
        for found, expected in pairs:
            expected = expected @ turn.T if name in VECTORS else expected
            error = np.abs(found / scales.get(name, 1) - expected).max()
            assert error < 1e-5 * size, name


def solved(case):
    solve(meshed(case), "second", 0.02)
    return case


def fresh(base, tmp_path):
    case = base.copy(tmp_path / "case")
    case.remove_times()
    return case


@pytest.fixture(scope="module")
def ellipses(tutorial):
    return solved(tutorial("ellipticCylinders"))


@pytest.fixture(scope="module")
def plates(tutorial):
    return solved(tutorial("sinusoidalPlates"))


@pytest.fixture(scope="module")
def spheres(tutorial):
    case = tutorial("eccentricSpheres")
    case.set("system/blockMeshDict", "nr", 20)
    case.set("system/blockMeshDict", "nt", 16)
    return solved(case)


@pytest.mark.parametrize("name, ranks", [
    ("plates", 2), ("plates", 3), ("ellipses", 3), ("spheres", 2)])
def test_decomposition(request, tmp_path, name, ranks):
    base = request.getfixturevalue(name)
    case = fresh(base, tmp_path)
    solve(case, "second", 0.02, ranks)
    assert_same(case, base)
    patch = "top" if name == "plates" else "inner"
    for key, values in base.table("profiles", patch).items():
        assert case.table("profiles", patch)[key] == pytest.approx(
            values, rel=1e-5, abs=1e-5), key


def long_duct(tutorial):
    floor = wall(T='"1.5 + 0.5*sin(pi()*pos().x()/8 + 1)"')
    case = box(tutorial, (96, 6, 5), (16, 1, 1), left=CYCLIC, right=CYCLIC,
               bottom=floor, top=wall(), back=wall(1.5), front=MIRROR)
    cut_in_rows(case, 3, 2)
    return case


def sector_of_spheres(tutorial):
    case = revolved_meshes.spheres(
        tutorial, (32, 6), 1, wall(), wall(2), offset=0.3, sector=(90, 4),
        cyclic=True)
    cut_in_rows(case, 6, 1)
    return case


@pytest.mark.parametrize("build", [long_duct, sector_of_spheres])
def test_ranks_that_hold_a_part_of_the_walls(tutorial, tmp_path, build):
    """The Knudsen layers reach the first cells, but not the far ranks."""
    base = build(tutorial)
    solve(base, "second", 0.004)
    case = fresh(base, tmp_path)
    solve(case, "second", 0.004, 6)
    assert_same(case, base)


@pytest.mark.parametrize("name, axes, angles", [
    ("ellipses", "z", [37]), ("ellipses", "x", [90]),
    ("ellipses", "zy", [200, 90]), ("spheres", "zx", [90, 90])])
def test_rotation_and_shift(request, tmp_path, name, axes, angles):
    base = request.getfixturevalue(name)
    case = fresh(base, tmp_path)
    turn = Rotation.from_euler(axes, [angles], degrees=True).as_matrix()[0]
    shift = np.array([3, -2, 7])
    write_points(case, case.mesh.points @ turn.T + shift)
    case.solve(SOLVER)
    assert_same(case, base, turn, shift)


def test_renumbering(ellipses, tmp_path):
    case = fresh(ellipses, tmp_path)
    case.run("renumberMesh", "-overwrite")
    case.solve(SOLVER)
    assert not np.allclose(case.mesh.centres, ellipses.mesh.centres)
    assert_same(case, ellipses)


def test_a_list_of_wall_temperatures_in_parallel(plates, tmp_path):
    case = fresh(plates, tmp_path)
    x = case.mesh.patches["bottom"].centres[:, 0]
    values = " ".join(map(str, 1 - 0.5 * np.cos(2 * np.pi * x)))
    case.set("0/T", "boundaryField/bottom/Twall",
             f"nonuniform List<scalar> {len(x)} ({values})")
    case.solve(SOLVER, 2)
    assert_same(case, plates)

    # The reconstructed result holds the wall, and can start another run
    case.set("system/controlDict", "startFrom", "latestTime")
    case.set("system/controlDict", "writeFormat", "binary")
    case.solve(SOLVER)
    assert len(case.times()) == 3
    assert_same(case, plates)


def test_an_SI_case_agrees_with_its_dimensionless_twin(ellipses, tmp_path):
    length, T0, mass, diameter = 1e-5, 300, 0.04, 3.6e-10
    boltzmann, gas_constant = 1.380649e-23, 8.314462618 / mass
    p0 = boltzmann * T0 / (2**0.5 * np.pi * diameter**2 * 0.02 * length)
    speed = np.sqrt(2 * gas_constant * T0)

    case = fresh(ellipses, tmp_path)
    write_points(case, length * case.mesh.points)
    for key, value in {
        "Kn": None, "units": "SI", "molarMass": 1000 * mass,
        "diameter": diameter, "referenceTemperature": T0,
        "meanDensity": p0 / (gas_constant * T0),
    }.items():
        case.set("constant/gasProperties", key, value)
    case.write("0/T", re.sub(
        r"uniform (\d)", lambda m: f"uniform {T0 * int(m[1])}",
        case.read("0/T")))
    case.set("0/T", "dimensions", "[0 0 0 1 0 0 0]")
    case.set("0/U", "dimensions", "[0 1 -1 0 0 0 0]")
    case.solve(SOLVER)
    assert_same(case, ellipses, scales={
        "x": length, "T": T0, "U": speed, "p": p0, "wallTraction": p0,
        "rho": p0 / (gas_constant * T0), "wallHeatFlux": p0 * speed})
    assert "[1 0 -3 0 0 0 0]" in case.read(f"{case.times()[-1]}/wallHeatFlux")
