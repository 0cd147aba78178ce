# SPDX-License-Identifier: GPL-3.0-or-later
"""What a user gave survives OpenFOAM's utilities, with each of our patch types;
and our solvers work with its function objects."""

import numpy as np
import pytest

from rarefiedfoam.dictionary import get
from rarefiedfoam.foamfile import FieldFile
from support.boltzmann_cases import (
    CONTROL, GAS, SOLVER, header, march, opening, text, wall,
)
from support.device_cases import KGF, exchanging, heated
from support.stock_cases import P0, T0, plates
from support.value_cases import assert_same_flow, channel, map_data

BOTH = pytest.mark.parametrize("solver", [SOLVER, KGF])

# Uniform on the first half, and so on a rank
STEPS = [0, 0, 0, 1, 2, 3]


def listed(values):
    kind = "vector" if np.ndim(values) == 2 else "scalar"
    return f"nonuniform List<{kind}> {len(values)} {text(values)}"


def varied(tutorial, kind, solver):
    """Between them, the kinds have every entry in every form."""
    sticking = {} if solver == KGF else {"sticking": 0.01, "vapourPressure": 1}
    case = channel(tutorial, **{
        "plain": {},
        "lists": {
            "left": opening(listed(1.002 + 1e-4 * np.arange(4)), 1),
            "top": wall(listed(1 + 0.03 * np.array(STEPS)),
                        listed([(1e-3 * x, 0, 0) for x in STEPS])),
            "bottom": exchanging(outgassing=listed(1e-4 * np.array(STEPS)))},
        "laws": {
            "left": {"p": "type zeroGradient;", "U": "type opening;"
                     " massFlowRate 0.004;"},
            "right": {"T": 'type opening; given "1 + 0.01*pos().y()";'},
            "top": heated(power=0.02, Ta="mappedFile", h=0.1, emissivity=0.01),
            "bottom": exchanging(wall(U='"vector(1e-3*pos().x(), 0, 0)"'),
                                 **sticking)},
    }[kind])
    map_data(case, "top", "Ta", lambda x, y, _: 1 + 0.02 * x)
    case.set(CONTROL, "startFrom", "latestTime")
    return case


def each_kind(test):
    kinds = pytest.mark.parametrize("kind", ["plain", "lists", "laws"])
    return BOTH(kinds(test))


def solved(tutorial, kind, solver):
    case = varied(tutorial, kind, solver)
    case.solve(solver)
    return case


@each_kind
@pytest.mark.parametrize("onto_result", [False, True])
def test_map_fields(tutorial, kind, solver, onto_result):
    source = solved(tutorial, kind, solver)
    target = (solved if onto_result else varied)(tutorial, kind, solver)
    target.run("mapFields", str(source.path), "-consistent", "-sourceTime",
               "latestTime")
    target.solve(solver)
    assert_same_flow(target, source, 2e-3)


@each_kind
def test_redistribute(tutorial, kind, solver):
    """From a result, onto 2 ranks, onto 3, and back."""
    expected, case = (solved(tutorial, kind, solver) for _ in range(2))
    case.set("system/decomposeParDict", "coeffs/n", "($numberOfSubdomains 1 1)")
    for ranks, options in ((2, ["-decompose"]), (3, ["-overwrite"])):
        case.set("system/decomposeParDict", "numberOfSubdomains", ranks)
        case.run("redistributePar", *options, ranks=ranks)
    case.run(solver, ranks=3)
    case.run("redistributePar", "-reconstruct", "-latestTime", ranks=3)
    case.solve(solver)
    assert_same_flow(case, expected, 2e-3)


@each_kind
@pytest.mark.parametrize("libs", [True, False])
def test_reconstruct(tutorial, kind, solver, libs):
    """Without our library too. Some ranks have no faces of a patch."""
    expected, case = (make(tutorial, kind, solver) for make in (solved, varied))
    case.set("system/decomposeParDict", "coeffs/n", "(2 2 1)")
    case.decompose(4)
    case.run(solver, ranks=4)
    if not libs:
        case.set(CONTROL, "libs", None)
    case.run("reconstructPar", "-latestTime")
    assert "Changed since" not in case.solve(solver)
    assert_same_flow(case, expected, 2e-3)


@BOTH
@pytest.mark.parametrize("kind, patch", [
    ("plain", "top"), ("laws", "top"), ("lists", "top"), ("plain", "right"),
    ("laws", "left")])
def test_subset_gives_new_faces_the_patch_values(tutorial, kind, solver, patch):
    """The cut takes off all the old faces of that patch."""
    case = solved(tutorial, kind, solver)
    box = {"top": "(0 0 -9) (2 0.75 9)", "right": "(0 0 -9) (1.34 1 9)",
           "left": "(0.66 0 -9) (2 1 9)"}[patch]
    case.write("system/topoSetDict", header("topoSetDict") + (
        "actions ({ name kept; type cellSet; action new; source boxToCell;"
        f" sourceInfo {{ box {box}; }} }});"))
    before = {name: case.read(f"{case.times()[-1]}/{name}") for name in "TUp"}
    case.run("topoSet")
    case.run("subsetMesh", "kept", "-patch", patch, "-overwrite")
    time = case.times()[-1]
    case.run("rm", "-rf", "checkpoints")
    for name, old in before.items():
        for key in ("Twall", "Uwall", "given", "power", "massFlowRate", "h"):
            entry = f"boundaryField/{patch}/{key}"
            now, was = case.get(f"{time}/{name}", entry), get(old, entry)
            if kind == "lists" and key == "Twall" and name == "T":
                assert FieldFile(case.path / time / name).values(
                    entry, 6) == pytest.approx(1 + 0.03 * np.mean(STEPS))
            elif kind != "lists":
                assert now == was
    case.solve(solver)
    assert case.field("T").cells == pytest.approx(1.095, abs=0.105)


def test_opening_of_one_face_stays_given_in_binary(tutorial):
    """OpenFOAM would write its value as text, and a list in binary."""
    case = channel(tutorial, cells=(6, 1))
    case.set(CONTROL, "writeFormat", "binary")
    case.set(CONTROL, "startFrom", "latestTime")
    case.solve(SOLVER)
    case.run("foamFormatConvert", "-latestTime")
    assert "Changed since" not in case.solve(SOLVER)


def function(case, kind, library, **entries):
    case.set(CONTROL, "functions/ours", {
        "type": kind, "libs": f'("lib{library}FunctionObjects.so")', **entries})


@BOTH
def test_function_object_ends_the_run(tutorial, solver):
    case = channel(tutorial)
    case.set(CONTROL, "startFrom", "latestTime")
    function(case, "runTimeControl", "utility", conditions={"short": {
        "type": "maxDuration", "duration": 1.5}})
    log = case.solve(solver)
    assert "Stopped by a function object" in log and "Raise" not in log
    assert not list(case.path.glob("*.replaced*"))
    case.set(CONTROL, "functions/ours", None)
    log = case.solve(solver)
    assert solver == KGF or "Continuing from" in log


@BOTH
def test_mach_number(tutorial, solver):
    case = channel(tutorial)
    function(case, "MachNo", "field", writeControl="writeTime")
    case.set(CONTROL, "functions/loads/controlMode", "time")
    case.set(CONTROL, "functions/loads/triggerStart", 1)
    case.solve(solver)
    speed = np.linalg.norm(case.field("U").cells, axis=1)
    assert case.field("Ma").cells == pytest.approx(
        speed / np.sqrt(5 / 6 * case.field("T").cells), rel=1e-8)


@pytest.mark.parametrize("kind", ["CourantNo", "pressure"])
def test_functions_that_need_units(tutorial, kind):
    case = channel(tutorial)
    function(case, kind, "field")
    assert "needs fields in SI units" in case.run(SOLVER, fails=True)


def test_march_writes_after_whole_steps(tutorial):
    case = channel(tutorial)
    march(case, 0.6)
    case.set(CONTROL, "deltaT", 0.1)
    case.set(CONTROL, "writeInterval", 2)
    assert "Marching in steps of 0.1\n" not in case.solve(SOLVER)
    assert list(map(float, case.times())) == [0, 0.2, 0.4, 0.6]


@pytest.mark.parametrize("entry, value, words", [
    ("molarMass", 4, "Continuing from"),
    ("pressure", 2 * P0, "reference state of constant/gasProperties has")])
def test_restart_in_another_gas(tutorial, entry, value, words):
    case = plates(tutorial, wall(T0), wall(T0 + 30, (10, 0, 0)), 8)
    case.set(CONTROL, "startFrom", "latestTime")
    case.solve(SOLVER)
    case.set(GAS, entry, value)
    log = case.solve(SOLVER)
    assert words in log and "Warning" not in log
