# SPDX-License-Identifier: GPL-3.0-or-later
"""The figures of docs/parallel.md, on a machine that is otherwise idle:

    tests/Alltest validation/validate_ranks.py -s
"""

import re

import pytest

from support.boltzmann_cases import (
    CONTROL, GAS, MIRROR, SOLVER, box, iterations, logged, wall,
)
from support.rank_cases import cavity, cut_in_rows, split


@pytest.mark.parametrize("Kn", [0.01, 0.3, 10])
def test_64_ranks_against_one(tutorial, Kn):
    case = cavity(tutorial, 64, Kn)
    parted = split(case, 8, 8)
    one, many = iterations(case.solve(SOLVER)), iterations(
        parted.solve(SOLVER, 64))
    misses = [abs(parted.field(name).cells - case.field(name).cells).max()
              for name in "TU"]
    print("\nKn", Kn, "iterations", one, many, "T and U", misses, flush=True)
    assert max(misses) < 1e-5
    assert many <= 1.5 * one


def test_memory_of_a_rank_on_4_and_64(tutorial):
    memory = []
    for side in (2, 8):
        case = split(cavity(tutorial, 32 * side, 0.1), side, side)
        case.set(CONTROL, "endTime", 6)
        case.decompose(side**2)
        log = case.run(SOLVER, ranks=side**2, fails=True)
        memory.append(logged(log, "peak memory #") / side**2)
    print("\nMiB for a rank of 1024 cells", memory)
    assert memory[1] == pytest.approx(memory[0], rel=0.1)


def test_memory_of_a_kgf_rank_on_4_and_64(tutorial):
    """A flat gap, so that there are half as many wall faces as cells."""
    memory = []
    for side in (2, 8):
        case = box(
            tutorial, (32 * side, 32 * side, 4), (8 * side, 8 * side, 1),
            back=wall(T='"1.5 + 0.5*cos(pi()*pos().x()/4)"'), front=wall(),
            **dict.fromkeys(("left", "right", "bottom", "top"), MIRROR))
        case.set(GAS, "Kn", 0.01)
        case.set(CONTROL, "endTime", 3)
        cut_in_rows(case, side, side)
        case.decompose(side**2)
        log = case.run("/usr/bin/time", "-f", "peak %M KiB", "snitSimpleFoam",
                       ranks=side**2, fails=True)
        memory.append(max(map(int, re.findall(r"peak (\d+) KiB", log))) / 1024)
    print("\nMiB for the largest rank of 4096 cells", memory)
    assert memory[1] == pytest.approx(memory[0], rel=0.1)
