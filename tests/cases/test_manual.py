# SPDX-License-Identifier: GPL-3.0-or-later
"""The examples in the manual and in the headers run; links lead somewhere.

A comment on the line before a block of the manual says where it belongs:

    <!-- example: TUTORIAL FILE [SUB-DICTIONARY] -->
"""

import re
import textwrap
from pathlib import Path

import pytest

from rarefiedfoam import dictionary
from rarefiedfoam.case import Case
from support.small_plates import SOLVERS, small_plates

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(
    r"^(?:<!-- (\w+): ([^\n]*?) -->\n)?```(\w*)\n(.*?)^```", re.M | re.S
)
HEADER_EXAMPLE = re.compile(r"^// Example.*:\n((?://(?:     .*)?\n)+)", re.M)
WALKTHROUGH = ROOT / "docs/your-own-case.md"


def put_entries(case, file, parent, text):
    for entry in dictionary.entries(text, 0, len(text)):
        path = f"{parent}/{entry.key}" if parent else entry.key
        case.set(file, path, text[entry.value_start:entry.value_end])


def assert_runs(case, solvers):
    """Two steps are enough to show that the input is accepted and usable."""
    case.make_mesh()
    case.set("system/controlDict", "stopAt", "nextWrite")
    case.set("system/controlDict", "writeInterval", 2)
    for solver in solvers:
        case.remove_times()
        log = case.run("sh", "-c", f"{solver} || true", timeout=120)
        assert "\nTime = " in log and case.times() != ["0"], log
        assert "Unknown" not in log and "IO ERROR" not in log, log


def copy_of(tutorial, name):
    plates = name == "sinusoidalPlates"
    return small_plates(tutorial) if plates else tutorial(name)


def manual_examples():
    for page in PAGES:
        for block in BLOCK.finditer(page.read_text()):
            if page != WALKTHROUGH and (block[1] or block[3] == "foam"):
                line = block.string.count("\n", 0, block.start()) + 1
                yield pytest.param(block[2], block[4], id=f"{page.name}:{line}")


@pytest.mark.parametrize("place, text", [*manual_examples()])
def test_manual_example_runs(tutorial, place, text):
    assert place, "the example needs a comment that says where it belongs"
    name, file, *parent = place.split()
    case = copy_of(tutorial, name)
    if file == "constant/gasProperties":
        header = case.get(file, "FoamFile")
        case.write(file, f"FoamFile {header}\n")
    put_entries(case, file, "".join(parent), text)
    kinetic = "boltzmann" in file or not (
        case.path / "constant/kgfProperties"
    ).exists()
    assert_runs(case, [SOLVERS[kinetic]])


def open_the_left(case):
    """Turn that mirror plane of the plates into a reservoir, "inlet"."""
    mesh = "system/blockMeshDict"
    case.write(mesh, re.sub(
        r"left +{ type \w+", "inlet { type patch", case.read(mesh)
    ))
    case.set("constant/gasProperties", "meanDensity", None)
    case.set("0/U", "boundaryField/inlet", {"type": "zeroGradient"})
    fixed = {"type": "fixedValue", "value": "uniform 1"}
    case.set("0/T", "boundaryField/inlet", fixed)
    case.write("0/p", case.read("0/T").replace("object  T", "object  p"))
    case.set("0/p", "boundaryField/bottom", {"type": "zeroGradient"})


def header_examples():
    for header in sorted(ROOT.glob("src/**/*.H")):
        if header.parent.name != "lnInclude":
            for text in HEADER_EXAMPLE.findall(header.read_text()):
                body = textwrap.dedent(re.sub("(?m)^//", "", text))
                yield pytest.param(header, body, id=header.stem)


@pytest.mark.parametrize("header, text", [*header_examples()])
def test_header_example_runs(tutorial, header, text):
    case = small_plates(tutorial)
    body = text[text.index("{"):].strip()
    solvers = SOLVERS
    if header.parent.name == "functionObjects":
        case.set("system/controlDict", "functions/example", body)
    elif header.parent.name == "boundaries":
        if text.startswith("inlet"):
            open_the_left(case)
        put_entries(case, "constant/boltzmannProperties", "boundaries", text)
        solvers = ["boltzmannFoam"]
    else:
        file = "0/U" if "Vector" in header.name else "0/T"
        case.set(file, "boundaryField/bottom", body)
    assert_runs(case, solvers)
    if header.parent.name == "functionObjects":
        assert case.table("example", "bottom")


@pytest.mark.parametrize("skipped", ["gmsh", "blockMesh"])
def test_walkthrough(tmp_path, skipped, monkeypatch):
    monkeypatch.setenv("OMPI_MCA_rmaps_base_oversubscribe", "1")
    case = Case(tmp_path)
    for kind, place, language, text in BLOCK.findall(WALKTHROUGH.read_text()):
        if kind == "file":
            case.write(place, text)
        elif kind == "entries":
            put_entries(case, *place.split(), text)
        elif not text.startswith(skipped):
            assert language == "sh"
            case.run("bash", "-ec", text)
            case = Case(tmp_path / "cavity")

    _, by_kgf, by_boltzmann = case.times()
    kgf, boltzmann = (case.field("U", t).cells for t in (by_kgf, by_boltzmann))
    assert 0.1 < abs(kgf).max() < 5
    assert abs(boltzmann - kgf).max() < 0.3 * abs(kgf).max()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text()):
        assert (page.parent / target).exists(), target
    assert page.name == "README.md" or page.name in PAGES[0].read_text()
