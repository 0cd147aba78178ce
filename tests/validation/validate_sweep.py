# SPDX-License-Identifier: GPL-3.0-or-later
"""The sweeps of docs/convergence.md:

    tests/Alltest validation/validate_sweep.py -s

WIDE_SWEEP="140 280" draws other cases for the wide one.
"""

import os
import shutil
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from rarefiedfoam.case import CaseError
from support.boltzmann_cases import CONTROL, KINETIC, SOLVER
from support.sweep_cases import (
    drawn_case, drawn_device_case, drawn_wide_case, is_quiet, on_whole_bodies,
    outcome,
)

KGF = "snitSimpleFoam"
NUMBERS = range(220)
WIDE = range(*map(int, os.environ.get("WIDE_SWEEP", "140").split()))


def attempt(case, **options):
    """A failure is told, and the sweep goes on."""
    try:
        return outcome(case, **options)
    except CaseError:
        print("FAILS", options, case.about, flush=True)
        return None


def test_steady_mode_converges_and_means_it(tutorial):
    cases = [drawn_case(tutorial, number) for number in NUMBERS]
    with ThreadPoolExecutor(2) as pool:
        serial = list(pool.map(attempt, cases))
        tight = list(pool.map(lambda c: attempt(c, tolerance=1e-8), cases))

    rows = []
    for case, one, exact in zip(cases, serial, tight):
        runs = [one, attempt(case, ranks=2), attempt(case, ranks=6)]
        if all(runs) and exact:
            rows.append([*(run.iterations for run in runs),
                         max(run.misses(exact).max() for run in runs)])
            print("{:3.0f} {:3.0f} {:3.0f} {:.1e}".format(*rows[-1]),
                  case.about, flush=True)
            shutil.rmtree(case.path.parent)

    counts, misses = np.array(rows)[:, :3], np.array(rows)[:, 3]
    ratios = counts[:, 1:] / counts[:, :1]
    print("iterations: median", np.median(counts), "largest", counts.max(),
          "within 60", np.mean(counts <= 60), "largest ratio", ratios.max(),
          "largest miss", misses.max(), "tight runs that end at the rounding",
          sum("at the rounding" in run.log for run in tight if run))
    assert len(rows) == len(cases)
    assert (np.mean(counts <= 60, axis=0) >= 0.95).all()
    assert misses.max() < 1e-3
    assert ratios.max() <= 1.5


@pytest.mark.parametrize("number", WIDE)
def test_wide_sweep_converges_on_three_meshes(tutorial, number):
    counts = []
    for refine in (1, 2, 4):
        case = drawn_wide_case(tutorial, number, refine)
        counts.append(outcome(case).iterations)
        print(counts, case.about, flush=True)
        assert counts[-1] <= min(60, 1.5 * counts[0])
        shutil.rmtree(case.path.parent)


@pytest.mark.parametrize("number", range(120))
def test_devices_converge_and_mean_it(tutorial, number):
    case = drawn_device_case(tutorial, number)
    print(case.about, flush=True)
    runs = [outcome(case), outcome(case, ranks=2)]
    exact = outcome(case, tolerance=1e-7)
    misses = [run.misses(exact).max() for run in runs]
    print([run.iterations for run in runs], max(misses), flush=True)
    assert max(run.iterations for run in runs) <= 60
    assert max(misses) < 1e-3
    shutil.rmtree(case.path.parent)


def if_quiet(case, solver):
    """With hard spheres; None if the solver warns or refuses."""
    case.set(KINETIC, "collision/model", "hardSphere")
    try:
        result = outcome(case, solver)
    except CaseError as error:
        assert solver == KGF and "FOAM FATAL" in str(error), case.about
        return None
    return on_whole_bodies(case, result) if is_quiet(result.log) else None


def test_solvers_agree_where_both_are_quiet(tutorial):
    """Few cases are within the KGF theory, so more are drawn. Those get finer
    meshes and grids, for it is the theories that are compared. The force of the
    KGF solver on a wall that ends in a corner needs a finer mesh still."""
    def compared(number):
        case = drawn_case(tutorial, number, 3)
        case.set(KINETIC, "velocityGrid/type", "normal")
        kgf = if_quiet(case, KGF)
        kinetic = kgf and if_quiet(case, SOLVER)
        if not kinetic:
            print(SOLVER if kgf else KGF, "is not quiet:", case.about,
                  flush=True)
            return None
        finer = drawn_case(tutorial, number, 6)
        finer.set(KINETIC, "collision/model", "hardSphere")
        finer.set(CONTROL, "endTime", 4000)  # SIMPLE slows with the mesh
        misses = on_whole_bodies(finer, outcome(finer, KGF)).misses(kinetic)
        print(misses.round(3), case.about, flush=True)
        return misses

    with ThreadPoolExecutor(2) as pool:
        quiet = pool.map(lambda case: if_quiet(case, KGF), [
            drawn_case(tutorial, number) for number in range(3 * len(NUMBERS))])
        numbers = [number for number, result in enumerate(quiet) if result]
        misses = [x for x in pool.map(compared, numbers) if x is not None]
    print(len(misses), "quiet; heat, mass, force:", np.max(misses, axis=0))
    assert len(misses) >= 20
    assert np.max(misses) < 0.1
