# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints the figures of docs/error-estimate.md, and fails on a poor one."""

import collections
import os
import subprocess
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from support.boltzmann_cases import KINETIC, SOLVER, coarse_ellipses
from support.estimate_cases import (
    KGF, TRUE_LOADS, drawn_case, exact_loads, loads, solver_of,
)
from support.gmsh_cases import cylinders, heat_between, round_tube, spheres
from support.rarefied_cases import TUBES


def true_loads(number):
    """And how far the last refinement has moved them."""
    rows = np.loadtxt(TRUE_LOADS, delimiter=",", skiprows=1)
    return np.hsplit(rows[rows[:, 0] == number, 1:], 2)


def estimates_over_errors(case, number):
    """Of the loads over a thousandth of the largest of their kind, whose true
    error stands out from the rounding of the table."""
    case.solve(solver_of(number), estimate=True)
    true, _ = true_loads(number)
    errors = abs(loads(case) - true)
    largest = abs(true).max(axis=0)
    largest[2:] = largest[2:].max()

    # Or a kind that is nought but for the iteration, as a wall's flow of mass
    counts = (abs(true) > 1e-3 * largest) & (errors > 1e-6 * abs(true)) & (
        errors < 0.5 * abs(true))
    return loads(case, "Error")[counts] / errors[counts]


def summary(name, ratios):
    ratios = np.concatenate(ratios)
    covered = np.mean(ratios >= 1)
    median = np.median(np.nan_to_num(ratios, nan=np.inf))
    print(f"\n{name}: {len(ratios)} loads, {100 * covered:.1f}% covered,"
          f" median {median:.2f}", end="")
    return covered, median


def test_drawn_cases(tutorial):
    numbers = np.unique(np.loadtxt(TRUE_LOADS, delimiter=",", skiprows=1)[:, 0])
    numbers = list(map(int, numbers))
    cases = [drawn_case(tutorial, number) for number in numbers]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        ratios = list(pool.map(estimates_over_errors, cases, numbers))

    groups = collections.defaultdict(list)
    for number, case, own in zip(numbers, cases, ratios):
        groups[solver_of(number)].append(own)
        groups["triangles" if "tris" in case.about else "others"].append(own)
        if not (own >= 1).all():
            print(f"{case.about}: {own.round(2)}")
    for name, own in groups.items():
        summary(f"{len(own)} cases, {name}", own)
    covered, median = summary(f"all {len(cases)} cases", ratios)
    assert len(cases) >= 100 and covered >= 0.95 and median <= 4


@pytest.mark.parametrize("number", [250, 253, 267])
def test_the_table_is_of_these_cases(tutorial, number):
    true, doubts = true_loads(number)
    assert (abs(exact_loads(tutorial, number)[0] - true)
            <= doubts + 1e-5 * abs(true).max()).all()


def ratio_of(case, solver, patch, column, true):
    case.solve(solver, estimate=True)
    table = case.table("loads", patch)
    miss = table[column][-1] / true - 1
    error = table[f"{column}Error"][-1] / abs(true)
    print(f"\n{len(case.mesh.volumes)} cells: {100 * miss:+.3f}%,"
          f" estimated {100 * error:.3f}%", end="")
    return error / abs(miss)


def test_meshes_by_gmsh(tutorial):
    """The manual names the one that is missed."""
    ratios = []
    for make, sizes in ((cylinders, (0.2, 0.13, 0.07, 0.04)),
                        (spheres, (0.4, 0.25))):
        for solver, Kn in ((KGF, 0.01), (SOLVER, 0.02), (SOLVER, 1)):
            print(f"\n{make.__name__}, {solver}, Kn {Kn}", end="")
            true = heat_between(tutorial, solver, Kn, make)
            ratios += [ratio_of(make(tutorial, size, Kn), solver, "top",
                                "heatFlow", true) for size in sizes]
    assert sorted(ratios)[1] > 1 and np.median(ratios) < 4


def test_a_tube_of_tetrahedra(tutorial):
    assert 1 < ratio_of(round_tube(tutorial, 0.2, 2), SOLVER, "right",
                        "massFlow", TUBES[2] * np.sqrt(np.pi) / 8) < 6


def cost(case, *command):
    """The CPU seconds and the peak memory."""
    case.remove_results()
    with (case.path / "log").open("w") as log:
        run = subprocess.Popen(command, cwd=case.path, stdout=log, stderr=log)
        _, status, usage = os.wait4(run.pid, 0)
    assert status == 0
    return np.array([usage.ru_utime + usage.ru_stime, usage.ru_maxrss])


def meshed(case):
    case.make_mesh()
    return case


def hard_spheres(case):
    case.set(KINETIC, "collision", {})
    return case


@pytest.mark.parametrize("solver, make", [
    (SOLVER, lambda tutorial: meshed(tutorial("ellipticCylinders"))),
    (SOLVER, lambda tutorial: meshed(tutorial("orifice"))),
    (SOLVER, lambda tutorial: hard_spheres(cylinders(tutorial, 0.05, 0.3))),
    (SOLVER, lambda tutorial: spheres(tutorial, 0.2, 0.3)),
    (KGF, lambda tutorial: meshed(coarse_ellipses(tutorial, 160, 120))),
    (KGF, lambda tutorial: spheres(tutorial, 0.1, 0.01)),
], ids=["ellipses", "orifice", "triangles", "tetrahedra", "kgf-ellipses",
        "kgf-tetrahedra"])
def test_cost(tutorial, solver, make):
    """A benchmark: run nothing beside it."""
    case = make(tutorial)
    time, memory = cost(case, solver, "-estimate") / cost(case, solver)
    print(f"\n{len(case.mesh.volumes)} cells: {time:.2f} times the time,"
          f" {memory:.2f} times the memory", end="")
    assert time <= 4 and memory <= 1.5
