# SPDX-License-Identifier: GPL-3.0-or-later
"""The figures of docs/parallel.md, on a machine that is otherwise idle:

    tests/Alltest validation/validate_ranks.py -s
"""

import pytest

from support.boltzmann_cases import CONTROL, SOLVER, iterations, logged
from support.rank_cases import cavity, split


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
