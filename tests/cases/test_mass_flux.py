# SPDX-License-Identifier: GPL-3.0-or-later
"""phi, -postProcess, and OpenFOAM's own function objects."""

import numpy as np
import pytest

from support.boltzmann_cases import (
    CONTROL, MIRROR, SOLVER, header, march, opening, wall,
)
from support.plane_meshes import graded, plane_case, rectangle

BOTH = pytest.mark.parametrize("solver", [SOLVER, "snitSimpleFoam"])


def channel(tutorial, triangles=False):
    """Pressure drives the gas one way, and an uneven creep the other."""
    grid = rectangle(np.linspace(0, 2, 13), graded(6, 1))
    return plane_case(tutorial, grid, {
        "left": opening(1.01, 1), "right": opening(1, 1.1), "top": MIRROR,
        "bottom": wall('"1 + 0.025*sqr(pos().x())"'),
    }, 0.1, triangles=triangles)


def through_sections(case):
    """Along x, through each plane of faces from the inlet to the outlet."""
    mesh = case.mesh
    flows = case.mass_flows() * np.sign(mesh.face_vectors[:, 0])
    x = mesh.face_centres[:, 0]
    return np.array([flows[abs(x - plane) < 1e-9].sum()
                     for plane in np.linspace(0, 2, 13)])


def flow_rate(region, name):
    return {"type": "surfaceFieldValue", "regionType": region, "name": name,
            "libs": '("libfieldFunctionObjects.so")', "operation": "sum",
            "fields": "(phi)", "writeFields": "no", "writeControl": "writeTime"}


def reported(case, function):
    """The last number that it wrote."""
    files = (case.path / "postProcessing" / function).glob("*/*.dat")
    newest = max(files, key=lambda file: file.stat().st_mtime_ns)
    return float(newest.read_text().split()[-1])


def add_section(case):
    """A face zone at x = 1, which faces the inlet."""
    mesh = case.mesh
    faces = np.flatnonzero(abs(mesh.face_centres[:, 0] - 1) < 1e-9)
    flips = (mesh.face_vectors[faces, 0] > 0).astype(int)
    labels, flips = (f"{len(faces)}({' '.join(map(str, values))})"
                     for values in (faces, flips))
    case.write("constant/polyMesh/faceZones", header("faceZones", "regIOobject")
               + f"1(section {{ type faceZone; faceLabels List<label> {labels};"
               + f" flipMap List<bool> {flips}; }})")


@BOTH
@pytest.mark.parametrize("triangles, ranks", [(False, 1), (True, 3)])
def test_every_section_carries_the_outflow(tutorial, solver, triangles, ranks):
    case = channel(tutorial, triangles)
    add_section(case)
    case.set(CONTROL, "functions/outlet", flow_rate("patch", "right"))
    case.set(CONTROL, "functions/section", flow_rate("faceZone", "section"))
    case.solve(solver, ranks)
    outflow = case.table("loads", "right")["massFlow"][-1]
    print(abs(through_sections(case) / outflow - 1).max())
    assert through_sections(case) == pytest.approx(outflow, rel=1e-4)
    assert reported(case, "outlet") == pytest.approx(outflow, rel=1e-5)
    assert reported(case, "section") == pytest.approx(-outflow, rel=1e-4)
    leaks = case.mass_flows()[case.mesh.patches["bottom"].faces]
    assert abs(leaks).max() < 1e-14


def test_time_average_survives_a_restart(tutorial):
    whole, parted = channel(tutorial), channel(tutorial)
    for case, ends, ranks in ((whole, [2], [1]), (parted, [1, 2], [2, 3])):
        for end, count in zip(ends, ranks):
            march(case, end, average_from=0)
            case.set(CONTROL, "deltaT", 0.05)
            case.solve(SOLVER, count)
    assert parted.mass_flows() == pytest.approx(whole.mass_flows(), abs=1e-9)
    assert through_sections(whole)[-1] == pytest.approx(
        whole.integral("boundaryMassFlux", "right"))


@BOTH
@pytest.mark.parametrize("ranks", [1, 2])
def test_post_process_repeats_the_loads(tutorial, solver, ranks):
    case = channel(tutorial)
    case.solve(solver, ranks)
    during = case.table("loads", "bottom")
    times = case.times()
    case.set(CONTROL, "functions/again", case.get(CONTROL, "functions/loads"))
    case.set(CONTROL, "functions/outlet", flow_rate("patch", "right"))
    case.run(solver, "-postProcess", "-latestTime", ranks=ranks)
    assert case.times() == times
    for key, values in case.table("again", "bottom").items():
        assert values[-1] == pytest.approx(during[key][-1], abs=1e-10)
    assert reported(case, "outlet") == pytest.approx(
        through_sections(case)[-1], rel=1e-5)

    log = case.run(solver, "-postProcess", "-latestTime", "-func",
                   "flowRatePatch(name=left)", ranks=ranks)
    assert float(log.split("of phi =")[1].split()[0]) == pytest.approx(
        -through_sections(case)[0], rel=1e-5)
    assert "patchLoads" in case.run(
        solver, "-postProcess", "-func", "wallShearStress", fails=True)


@BOTH
@pytest.mark.parametrize("kind", ["forces", "wallHeatFlux", "wallShearStress"])
def test_continuum_functions_are_refused_at_once(tutorial, solver, kind):
    case = channel(tutorial)
    case.set(CONTROL, "functions/stock", {"type": kind, "patches": "(bottom)"})
    log = case.run(solver, fails=True)
    assert "type patchLoads;" in log and "\nTime =" not in log


@BOTH
@pytest.mark.parametrize("file, stock, ours", [
    ("0/U", "maxwellSlipU", "velocitySlip"),
    ("0/T", "smoluchowskiJumpT", "temperatureJump")])
def test_stock_slip_types_get_our_names(tutorial, solver, file, stock, ours):
    case = channel(tutorial)
    case.set(file, "boundaryField/bottom/type", stock)
    assert f"Use 'type {ours};'" in case.run(solver, fails=True)
