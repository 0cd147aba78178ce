# SPDX-License-Identifier: GPL-3.0-or-later
"""The sweep of docs/convergence.md:

    tests/Alltest cases/validate_sweep.py -s
"""

import shutil
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from boltzmann_cases import KINETIC
from rarefiedfoam.case import CaseError
from sweep_cases import drawn_case, is_quiet, outcome

NUMBERS = range(220)


def test_steady_mode_converges_and_means_it(tutorial):
    cases = [drawn_case(tutorial, number) for number in NUMBERS]
    with ThreadPoolExecutor(2) as pool:
        serial = list(pool.map(outcome, cases))
        tight = list(pool.map(lambda c: outcome(c, tolerance=1e-8), cases))

    rows = []
    for case, one, exact in zip(cases, serial, tight):
        runs = [one, outcome(case, ranks=2), outcome(case, ranks=6)]
        rows.append([*(run.iterations for run in runs),
                     max(run.misses(exact).max() for run in runs)])
        print("{:3.0f} {:3.0f} {:3.0f} {:.1e}".format(*rows[-1]), case.about,
              flush=True)
        shutil.rmtree(case.path.parent)

    counts, misses = np.array(rows)[:, :3], np.array(rows)[:, 3]
    ratios = counts[:, 1:] / counts[:, :1]
    print("iterations: median", np.median(counts), "largest", counts.max(),
          "within 60", np.mean(counts <= 60), "largest ratio", ratios.max(),
          "largest miss", misses.max())
    assert (np.mean(counts <= 60, axis=0) >= 0.95).all()
    assert misses.max() < 1e-3
    assert ratios.max() <= 1.5


def compared(case):
    """How far the solvers differ, unless snitSimpleFoam refuses or warns."""
    case.set(KINETIC, "collision/model", "hardSphere")
    try:
        kgf = outcome(case, "snitSimpleFoam")
    except CaseError as error:
        assert "FOAM FATAL" in str(error), case.about
        return None
    if not is_quiet(kgf.log):
        return None
    misses = kgf.misses(outcome(case))
    print(misses.round(3), case.about, flush=True)
    return misses


def test_solvers_agree_where_the_report_is_quiet(tutorial):
    cases = [drawn_case(tutorial, number) for number in NUMBERS]
    with ThreadPoolExecutor(2) as pool:
        misses = [x for x in pool.map(compared, cases) if x is not None]
    print(len(misses), "quiet; heat, mass, force:", np.max(misses, axis=0))
    assert len(misses) >= 20
    assert np.max(misses) < 0.1
