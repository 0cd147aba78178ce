# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints the timings and the estimate in docs/parallel.md. Run it on an idle
machine with two cores and 20 GiB. The last part needs Open MPI:

    tests/Allbench ranks [two large thousand]
"""

import os
import re
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from unittest import mock

import numpy as np

from benchmarks.benchmark_boltzmann import report, run, timing_march
from support.boltzmann_cases import CONTROL, KINETIC, SOLVER, iterations, logged
from support.kgf_cases import tutorials_in
from support.rank_cases import cavity, cube, cut_in_rows

REPEATS = 3

# The cluster of the estimate, in seconds for a message and for a rank's byte
LATENCY = 2e-6
PER_BYTE = 1 / 0.4e9
CELLS_ALONG_A_RANK = 20


def with_hard_spheres(case, *ranks):
    case.set(KINETIC, "collision", {"model": "hardSphere"})
    cut_in_rows(case, *ranks)
    return case


def two(tutorial):
    print("Seconds on the clock, from the command to its end")
    cases = {
        "cavity": with_hard_spheres(cavity(tutorial, 128, 0.1), 1, 2),
        "cube": with_hard_spheres(cube(tutorial, 20, 0.1), 1, 1, 2),
        "march": timing_march(tutorial, "M4", 50),
    }
    for name, case in cases.items():
        twin = case.copy(case.path.with_name("twin"))
        rows = []
        for _ in range(REPEATS):
            with ThreadPoolExecutor() as pool:
                pair = np.mean([s for _, s in pool.map(run, (case, twin))])
            rows.append((run(case)[1], run(case, 2)[1], pair))
        one, both, pair = np.transpose(rows)
        print(f"  {name}: one rank {one.round(1)}, two {both.round(1)}, ratio"
              f" {one.sum() / both.sum():.2f}; two separate runs at once"
              f" {pair.round(1)}, ratio {2 * one.sum() / pair.sum():.2f}",
              flush=True)


def large(tutorial):
    case = with_hard_spheres(cube(tutorial, 67, 0.1), 1, 1, 2)
    case.set(CONTROL, "writeFormat", "binary")
    log, seconds = run(case)
    stored = logged(log, r"\(# stored")
    report(f"{67**3} cells and {stored:.0f} nodes", log, seconds)


def traffic(case, ranks):
    """The log, and the most messages and bytes that any rank has sent."""
    case.remove_times()
    case.decompose(ranks)
    with mock.patch.dict(
            os.environ, OMPI_MCA_mpi_yield_when_idle="1",
            OMPI_MCA_pml_monitoring_enable="1",
            OMPI_MCA_pml_monitoring_enable_output="3",
            OMPI_MCA_pml_monitoring_filename=str(case.path / "sent")):
        log = case.run(SOLVER, ranks=ranks)
    sent = [
        np.array(re.findall(r"^E\s+\d+\s+\d+\s+(\d+) bytes\s+(\d+) msgs",
                            file.read_text(), re.M), dtype=float).sum(axis=0)
        for file in case.path.glob("sent.*.prof")
    ]
    return log, np.max(sent, axis=0)[::-1]


def counts(tutorial, Kn, side, cells=4):
    """Of a whole run on side^3 ranks: iterations, passes, messages, and the
    times that the rank's faces have sent a distribution."""
    case = with_hard_spheres(cube(tutorial, cells * side, Kn), side, side, side)
    case.set(KINETIC, "velocityGrid/type", "M1")
    case.set(CONTROL, "writeInterval", 1000)
    log, (messages, size) = traffic(case, side**3)
    faces = (3 if side == 2 else 6) * cells**2
    row = (iterations(log), logged(log, "into # passes"), messages,
           size / (8 * faces * logged(log, r"\(# stored")))
    print(f"    {side**3} ranks:", np.round(row), flush=True)
    return row


def thousand(tutorial):
    """An estimate: the counts go on linearly in the ranks along a side."""
    n = CELLS_ALONG_A_RANK
    for Kn in (0.02, 1):
        print(f"Kn {Kn}: iterations, passes, messages and distributions sent")
        sides = (2, 3, 4)
        rows = np.array([counts(tutorial, Kn, side) for side in sides])
        steps = np.maximum(np.polyfit(sides, rows[:, :2], 1)[0], 0)

        # On 8 ranks none has all six neighbours
        steps = np.append(steps, np.maximum(rows[2, 2:] - rows[1, 2:], 0))
        n_iterations, passes, messages, sent = rows[2] + (10 - 4) * steps

        # The seconds of an iteration and of a pass, for a rank of n^3 cells
        case = with_hard_spheres(cube(tutorial, n, Kn), 1, 1, 2)
        log, seconds = run(case, 2)
        in_passes = logged(log, "# went into")
        a_pass = 2 * in_passes / logged(log, "into # passes")
        an_iteration = 2 * (seconds - in_passes) / iterations(log)
        ideal = an_iteration * iterations(log)

        size = 8 * 6 * n**2 * logged(log, r"\(# stored") * sent
        messages += size / 2**19
        work = n_iterations * an_iteration + passes * a_pass
        network = messages * LATENCY + size * PER_BYTE
        print(f"  1000 ranks: {n_iterations:.0f} iterations, {passes:.0f}"
              f" passes, {messages:.2g} messages, {size / 1e9:.1f} GB; work"
              f" {work:.0f} s for {ideal:.0f} s, network {network:.0f} s;"
              f" efficiency {ideal / (work + network):.2f} without overlap,"
              f" {ideal / max(work, network):.2f} with", flush=True)


PARTS = {"two": two, "large": large, "thousand": thousand}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for part in sys.argv[1:] or PARTS:
            PARTS[part](tutorials_in(folder))
