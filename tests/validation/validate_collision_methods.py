# SPDX-License-Identifier: GPL-3.0-or-later
"""What the solver picks against a large cubature, for docs/collisions.md:

    tests/Alltest validation/validate_collision_methods.py -s
"""

import re

import numpy as np
import pytest

from support.boltzmann_cases import (
    KINETIC, MIRROR, SOLVER, logged, opening, wall,
)
from support.method_cases import cylinder, gap, last_method, solve
from support.plane_meshes import graded, half_ring, plane_case

CASES = [
    *((gap, {"Kn": Kn, "ratio": ratio})
      for ratio in (2, 5, 10) for Kn in (0.03, 0.3, 1, 10)),
    *((gap, {"Kn": Kn, "speed": speed})
      for speed in (1, 3.5, 5) for Kn in (0.1, 1)),
    *((cylinder, {"Kn": Kn, "mach": 2}) for Kn in (0.1, 1)),
]


@pytest.mark.parametrize("make, options", CASES, ids=lambda x: getattr(
    x, "__name__", re.sub(r"[^\w.]+", "", str(x))))
def test_heat_flow_and_force(tutorial, make, options):
    """The cubature is another one than the solver would draw, of 3200 points a
    node. Its bias is a sixteenth of the default's."""
    case = make(tutorial, **options)
    loads, log = solve(case)
    expected = solve(case, pointsPerNode=3200, seed=1)[0]
    misses = (loads - expected)[abs(expected) > 1e-4]
    misses /= expected[abs(expected) > 1e-4]
    print(f"\n{options} {last_method(log)}",
          re.findall(r"truncation error \D*([\d.e-]+)", log)[-1:],
          (100 * misses).round(2), "%", flush=True)
    assert abs(misses).max() < 3e-3


def test_cubature_error_of_a_hypersonic_flow(tutorial):
    U = (4 * np.sqrt(5 / 6), 0, 0)
    case = plane_case(
        tutorial, half_ring(graded(6, 1), graded(5, 0.06, (1, 0)), 4), {
            "left": MIRROR, "right": MIRROR, "bottom": wall(),
            "top": opening(1, 1, U)}, 0.2, U=U)
    case.set(KINETIC, "collision", {
        "model": "hardSphere", "method": "projection"})
    assert 0 < logged(case.solve(SOLVER), "moves T by up to #") < 0.1
