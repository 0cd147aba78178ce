# SPDX-License-Identifier: GPL-3.0-or-later
"""snitSimpleFoam on the tutorials' meshes, against spectral solutions."""

import pytest

from support.kgf_cases import (
    eccentric_errors, ellipses_errors, iterations, meshed, plates_errors,
    reference, solve, tetrahedral_spheres,
)


@pytest.fixture(scope="module")
def plates(tutorial):
    return meshed(tutorial("sinusoidalPlates"))


@pytest.fixture(scope="module")
def ellipses(tutorial):
    return meshed(tutorial("ellipticCylinders"))


@pytest.mark.parametrize(
    "row", reference("plates-kgf.csv"), ids=lambda r: r["model"] + r["Kn"])
def test_plates(plates, row):
    for column, error in plates_errors(plates, row).items():
        assert abs(error) < (5e-4 if "U" in column else 1e-4), column


@pytest.mark.parametrize("order", ["leading", "first", "second"])
def test_ellipses(ellipses, order):
    errors = ellipses_errors(ellipses, order)
    assert max(errors["T"], errors["TH"]) < 3e-3
    assert max(errors["v"], errors["vH"]) < 5e-4


def test_triangles_converge_to_the_same_answer(tutorial):
    errors = []
    for refine in (1, 2):
        case = tutorial("ellipticCylinders")
        case.set("system/mesh.geo", "triangles", 1)
        errors.append(ellipses_errors(meshed(case, refine), "second"))
    coarse, fine = errors
    assert fine["TH"] < coarse["TH"] / 3
    assert fine["vH"] < coarse["vH"] / 2
    assert max(fine.values()) < 1.5e-3


@pytest.mark.parametrize(
    "name, tolerance",
    [("eccentricCylinders", 3e-3), ("eccentricSpheres", 1e-2)])
def test_loads_on_eccentric_bodies(tutorial, name, tolerance):
    errors = eccentric_errors(meshed(tutorial(name)), name)
    assert abs(errors["force"]) < tolerance
    assert abs(errors["heat"]) < tolerance
    assert abs(errors["forceBalance"]) < 2e-3
    assert abs(errors["heatBalance"]) < 1e-6


def test_thin_tapering_cells_in_a_narrow_gap(tutorial):
    case = tutorial("eccentricCylinders")
    case.set("system/blockMeshDict", "offset", -0.95)
    assert iterations(solve(meshed(case), "leading", 0.02)) < 60
    inner, outer = (case.table("loads", name)["scaledForcex"][-1]
                    for name in ("inner", "outer"))
    assert inner < 0 and outer == pytest.approx(-inner, rel=0.01)


def test_spheres_on_coarse_tetrahedra(tutorial):
    case = tetrahedral_spheres(tutorial, 1)
    assert iterations(solve(case, "leading", 0.02)) < 60
    loads = case.table("loads", "inner")
    assert 4 * loads["scaledForcex"][-1] == pytest.approx(143.24, rel=0.05)
    assert 4 * loads["scaledHeatFlow"][-1] == pytest.approx(444.93, rel=0.01)

    solve(case, "second", 0.02)
    serial = case.field("UbyK").cells
    solve(case, "second", 0.02, ranks=2)
    assert case.field("UbyK").cells == pytest.approx(serial, abs=1e-6)


@pytest.mark.parametrize("inner, outer", [
    (1, 10), (10, 1), (1, 0.1), (0.1, 1), (1, 2), (2, 1), (1, 1.001), (3, 3)])
def test_default_settings_converge(ellipses, tmp_path, inner, outer):
    case = ellipses.copy(tmp_path / "case")
    case.set("0/T", "boundaryField/inner/Twall", f"uniform {inner}")
    case.set("0/T", "boundaryField/outer/Twall", f"uniform {outer}")
    assert iterations(solve(case, "second", 0.02)) < 200
    heat = [case.table("loads", name)["heatFlow"][-1]
            for name in ("inner", "outer")]
    assert heat[0] == pytest.approx(-heat[1], rel=1e-5, abs=1e-9)
    assert heat[0] * (outer - inner) >= 0


def test_iterations_hardly_grow_with_the_mesh(tutorial, plates):
    fine = meshed(tutorial("sinusoidalPlates"), 3)
    counts = [iterations(solve(c, "second", 0.01)) for c in (plates, fine)]
    assert counts[0] < 60
    assert counts[1] < 1.5 * counts[0]
