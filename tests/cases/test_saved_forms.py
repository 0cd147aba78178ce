# SPDX-License-Identifier: GPL-3.0-or-later
"""Case files as people save them give the same result, or name the cause."""

import codecs
import re
import subprocess

import numpy as np
import pytest

from small_plates import SOLVERS, small_plates, solved


@pytest.fixture(scope="module", params=SOLVERS)
def solver(request):
    return request.param


@pytest.fixture(scope="module")
def reference(tutorial, solver):
    return solved(small_plates(tutorial), solver)


@pytest.fixture
def case(tutorial):
    return small_plates(tutorial)


def assert_same(case, reference, axes=(0, 1, 2), tolerance=1e-9):
    """The case's axes, in this order, are the reference's x, y and z."""
    centres = case.mesh.centres[:, axes]
    distances = np.linalg.norm(
        reference.mesh.centres[:, None] - centres, axis=2
    )
    cells = distances.argmin(axis=1)
    assert distances.min(axis=1).max() < 1e-8
    T, U = (reference.field(name).cells for name in "TU")
    assert np.abs(U).max() > 1e-3
    assert np.abs(case.field("T").cells[cells] - T).max() < tolerance
    assert np.abs(case.field("U").cells[cells][:, axes] - U).max() < tolerance


def test_windows_line_ends(case, solver, reference):
    case.make_mesh()
    for folder in ("0", "constant", "system"):
        for path in (case.path / folder).rglob("*"):
            if path.is_file():
                path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    case.solve(solver)
    assert_same(case, reference)


@pytest.mark.parametrize("entry, value, written", [
    ("writeFormat", "binary", "T"), ("writeCompression", "on", "T.gz"),
])
def test_binary_and_compressed(case, solver, reference, entry, value, written):
    case.set("system/controlDict", entry, value)
    case.make_mesh()
    case.run("foamFormatConvert")
    assert (case.path / "0" / written).exists()
    case.solve(solver)
    assert_same(case, reference)


def test_renumbered_mesh(case, solver, reference):
    case.make_mesh()
    case.run("renumberMesh", "-overwrite")
    case.solve(solver)
    assert not np.allclose(case.mesh.centres, reference.mesh.centres)
    assert_same(case, reference, tolerance=1e-5)


@pytest.mark.parametrize("axes", [(0, 2, 1), (1, 2, 0)], ids=["xz", "yz"])
def test_other_planes(case, solver, reference, axes):
    points = np.zeros((8, 3))
    points[:, axes] = [
        (x, y, z) for z in (0, 1)
        for x, y in ((0, 0), (0.5, 0), (0.5, 0.5), (0, 0.5))
    ]
    if axes == (0, 2, 1):  # Keep the block right-handed
        points[:, 1] = 1 - points[:, 1]
    case.set("system/blockMeshDict", "vertices", points.tolist())
    along = f"pos().{'xyz'[axes[0]]}()"
    case.write("0/T", case.read("0/T").replace("pos().x()", along))
    assert_same(solved(case, solver), reference, axes, tolerance=1e-5)


def test_decimal_comma_locale(case, solver, reference, tmp_path, monkeypatch):
    subprocess.run(
        ["localedef", "-i", "de_DE", "-f", "ISO-8859-1", tmp_path / "de_DE"],
        check=True,
    )
    monkeypatch.setenv("LOCPATH", str(tmp_path))
    monkeypatch.setenv("LC_ALL", "de_DE")
    assert case.run("locale", "decimal_point") == ",\n"
    assert_same(solved(case, solver), reference)
    assert case.table("profiles", "bottom")["T"] == pytest.approx(
        reference.table("profiles", "bottom")["T"]
    )


@pytest.mark.parametrize("file, encoding, cause", [
    ("system/controlDict", "utf-8-sig", "byte-order mark"),
    ("constant/gasProperties", "utf-16", "UTF-16"),
    ("0/T", "utf-8-sig", "byte-order mark"),
])
def test_byte_order_mark_is_named(case, solver, file, encoding, cause):
    case.make_mesh()
    (case.path / file).write_bytes(codecs.encode(case.read(file), encoding))
    assert re.search(f"{file}.*{cause}", case.run(solver, fails=True))
    assert "byte-order mark" in case.run("./Allrun", fails=True)


def test_gmsh_formats_agree(tutorial):
    loads = []
    for version in ("msh22", "msh41"):
        case = tutorial("heatedWire")
        case.run(
            "gmsh", "-3", "system/mesh.geo", "-format", version, "-o", "a.msh"
        )
        assert case.read("a.msh").split()[1] == ".".join(version[3:])
        case.run("gmshToFoam", "a.msh")
        case.run("changeDictionary", "-constant")
        case.solve("snitSimpleFoam")
        table = case.table("loads", "wire")
        loads.append([table["heatFlow"][-1], table["forcey"][-1]])
    assert loads[0] == pytest.approx(loads[1], rel=1e-5)
