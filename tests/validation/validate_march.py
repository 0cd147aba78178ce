# SPDX-License-Identifier: GPL-3.0-or-later
"""A long, noisy march by the projection method, against the steady mode:

    tests/Alltest validation/validate_march.py -s
"""

import pytest

from support.boltzmann_cases import KINETIC, SOLVER, march
from support.small_plates import plates


def test_march_reaches_the_steady_solution(tutorial):
    results = []
    for mode in ("steady", "march"):
        case = plates(tutorial, 8, 10)
        case.set(KINETIC, "collision/stencil", "twoPoint")
        case.set(KINETIC, "steady/shifts", 16)
        case.set(KINETIC, "march/limiter", "positive")
        if mode == "march":
            march(case, 24, average_from=4)
        case.make_mesh()
        case.solve(SOLVER)
        tables = [case.table("profiles", side) for side in ("top", "bottom")]
        results.append([[table["area"] @ table[key] for table in tables]
                        for key in ("T", "Ux")])
    print(results)

    # Three times the scatter of such a march between seeds
    (T, U), (marched_T, marched_U) = results
    assert marched_T == pytest.approx(T, abs=3e-4)
    assert marched_U == pytest.approx(U, abs=1.2e-4)
