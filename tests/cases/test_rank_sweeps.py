# SPDX-License-Identifier: GPL-3.0-or-later
"""A sweep crosses all ranks in one pass, and any cut gives the same answer."""

import re

import numpy as np
import pytest

from support.boltzmann_cases import (
    CYCLIC, GAS, KINETIC, SOLVER, box, header, iterations, logged, wall,
)
from support.rank_cases import cavity, cube, cut_in_rows


def assert_as_on_one_rank(case, ranks):
    """Returns the passes for each sweep."""
    case.set(KINETIC, "velocityGrid/type", "M1")
    alone = case.copy(case.path.with_name("alone"))
    log = case.solve(SOLVER, ranks)
    assert iterations(log) <= iterations(alone.solve(SOLVER)) + 2
    for name in "TU":
        expected = alone.field(name).cells
        assert case.field(name).cells == pytest.approx(
            expected, abs=1e-4 * np.ptp(expected))
    sweeps = sum(map(int, re.findall(r"for f,.*Iterations (\d+)", log)))
    return logged(log, "into # passes") / sweeps


@pytest.mark.parametrize("cuts", [(6, 1, 1), (2, 2, 2)])
def test_one_pass_crosses_all_ranks(tutorial, cuts):
    case = cube(tutorial, 12, 5)
    cut_in_rows(case, *cuts)
    assert 0.5 < assert_as_on_one_rank(case, int(np.prod(cuts))) <= 1


def cut_by(case, rank_of):
    ranks = rank_of(*case.mesh.centres[:, :2].T).astype(int)
    case.set("system/decomposeParDict", "method", "manual")
    case.set("system/decomposeParDict", "coeffs", {"dataFile": '"ranks"'})
    case.write("constant/ranks", header("ranks", "labelList")
               + f"{len(ranks)} ({' '.join(map(str, ranks))})\n")


@pytest.mark.parametrize("rank_of", [
    lambda x, y: 4 * np.maximum(abs(2 * x - 1), abs(2 * y - 1)),
    lambda x, y: (np.floor(4 * x) + np.floor(5 * y)) % 4,
], ids=["nested", "scattered"])
def test_ranks_that_are_upwind_of_each_other(tutorial, rank_of):
    case = cavity(tutorial, 16, 3)
    cut_by(case, rank_of)
    assert_as_on_one_rank(case, 4)


def test_cyclic_patches_between_ranks(tutorial):
    case = box(tutorial, (12, 12, 1), left=CYCLIC, right=CYCLIC, top=wall(),
               bottom=wall(T='"1.2 + 0.2*sin(2*pi()*pos().x())"'))
    case.set(GAS, "Kn", 1)
    cut_in_rows(case, 2, 2)
    assert_as_on_one_rank(case, 4)
