# SPDX-License-Identifier: GPL-3.0-or-later
"""Case files as people save them give the same result, or name the cause."""

import codecs
import re
import subprocess

import numpy as np
import pytest

from support.small_plates import SOLVERS, small_plates, solved


@pytest.fixture(scope="module", params=SOLVERS)
def solver(request):
    return request.param


def tight_plates(tutorial):
    """The iteration keeps its steps in two bytes, so the last digit of a point
    can move its path by a share of its error. That must be under the bound."""
    case = small_plates(tutorial)
    case.set("constant/boltzmannProperties", "steady/residualControl",
             dict.fromkeys("fUT", 1e-9))
    return case


@pytest.fixture(scope="module")
def reference(tutorial, solver):
    return solved(tight_plates(tutorial), solver)


@pytest.fixture
def case(tutorial):
    return tight_plates(tutorial)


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


def save_as_editors_do(case):
    for file, encoding in (
        ("system/controlDict", "utf-8-sig"), ("0/T", "utf-8-sig"),
        ("constant/gasProperties", "utf-16"), ("0/U", "utf-16-be"),
        ("system/fvSolution", "utf-8"),
        ("constant/boltzmannProperties", "latin-1"),
    ):
        text = "// 20 \N{DEGREE SIGN}C\n" + case.read(file)
        text = text.replace("  ", " \N{NO-BREAK SPACE}")
        if encoding != "latin-1":
            text = text.replace(";\n", ";\u202f\u2009\u200b\ufeff\n")
        (case.path / file).write_bytes(codecs.encode(text, encoding))


@pytest.mark.parametrize("handler", ["uncollated", "masterUncollated"])
def test_marks_and_wide_encodings_are_read(case, solver, reference, handler):
    case.make_mesh()
    save_as_editors_do(case)
    before = case.read("0/U")
    case.run(solver, "-fileHandler", handler)
    assert_same(case, reference)
    kept = "0/U" if handler == "uncollated" else "0/U.original"
    assert case.read(kept) == before


def test_allrun_reads_them_too(case):
    save_as_editors_do(case)
    assert "Saved constant/gasProperties as plain UTF-8" in case.run("./Allrun")


def test_field_that_decomposepar_left_out_is_named(case, solver):
    case.make_mesh()
    (case.path / "0/T").write_bytes(codecs.encode(case.read("0/T"), "utf-16"))
    case.decompose(2)
    log = case.run(solver, ranks=2, fails=True, timeout=60)
    assert re.search("left out.*0/T.*UTF-16", log)


def test_typographic_minus_is_named(case, solver):
    case.make_mesh()
    path = case.path / "constant/gasProperties"
    with path.open("a", encoding="utf-8") as file:
        file.write("// \N{MINUS SIGN}\nforce (\N{MINUS SIGN}1 0 0);\n")
    line = case.read("constant/gasProperties").count("\n")
    assert re.search(f"Line {line} of .*gasProperties.*minus sign",
                     case.run(solver, fails=True))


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
