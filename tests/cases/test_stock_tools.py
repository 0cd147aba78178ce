# SPDX-License-Identifier: GPL-3.0-or-later
"""ParaView and OpenFOAM's own tools read what the solvers write."""

import json
import os
import shutil
from pathlib import Path

import numpy as np
import pytest

from support.small_plates import SOLVERS, small_plates, solved

READER = Path(__file__).with_name("read_with_paraview.py")


def assert_paraview_reads(case, *case_types):
    if "CONDA_PREFIX" in os.environ and not shutil.which("pvpython"):
        pytest.skip("conda cannot install ParaView beside OpenFOAM")
    (case.path / "case.foam").touch()
    output = case.run("pvpython", str(READER), "case.foam", *case_types)
    assert "ERR" not in output and "WARN" not in output
    readings = [line for line in output.splitlines() if line.startswith("{")]
    assert len(readings) == len(case_types)
    for reading in map(json.loads, readings):
        assert reading["time"] == float(case.times()[-1])
        assert reading["cells"] == len(case.mesh.volumes)
        for name in ("T", "U", "rho", "p"):
            values = case.field(name).cells.reshape(reading["cells"], -1)[:, 0]
            assert reading["ranges"][name] == pytest.approx(
                [values.min(), values.max()], rel=1e-6
            )


@pytest.fixture(scope="module", params=SOLVERS)
def serial(request, tutorial):
    return solved(small_plates(tutorial), request.param), request.param


def test_paraview_reads_a_serial_case_and_its_decomposition(serial):
    case, _ = serial
    case.decompose(2)
    assert_paraview_reads(case, "Reconstructed", "Decomposed")


@pytest.mark.parametrize("solver", SOLVERS)
def test_paraview_reads_a_parallel_run(tutorial, solver):
    case = solved(small_plates(tutorial), solver, ranks=2)
    assert_paraview_reads(case, "Reconstructed", "Decomposed")


def test_foamlog_extracts_the_residuals(serial):
    case, solver = serial
    case.run("foamLog", f"log.{solver}")
    histories = [
        np.loadtxt(str(path).replace("FinalRes", ""))
        for path in (case.path / "logs").glob("*FinalRes_0")
    ]
    assert histories
    for history in histories:
        assert history[-1, 0] == float(case.times()[-1])
        assert history[-1, 1] < 1e-2 * history[:, 1].max()


def test_help_names_the_files_to_edit(serial):
    case, solver = serial
    assert "gasProperties" in case.run("env", solver, "-help")
