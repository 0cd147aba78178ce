# SPDX-License-Identifier: GPL-3.0-or-later
"""Flows far from equilibrium, for the two methods of the collision integral."""

import re

import numpy as np

from support.boltzmann_cases import (
    CYCLIC, KINETIC, MIRROR, SOLVER, opening, wall,
)
from support.plane_meshes import graded, half_ring, plane_case, rectangle


def gap(tutorial, Kn, ratio=1, speed=0, cells=16):
    """Between walls at the temperatures 1 and ratio that move apart."""
    return plane_case(
        tutorial, rectangle([0, 1], graded(cells, min(Kn / 4, 0.02))),
        {"left": CYCLIC, "right": CYCLIC,
         "bottom": wall(U=(-speed / 2, 0, 0)),
         "top": wall(T=ratio, U=(speed / 2, 0, 0))}, Kn,
    )


def cylinder(tutorial, Kn, mach):
    U = (mach * np.sqrt(5 / 6), 0, 0)
    grid = half_ring(np.linspace(0, 1, 13), graded(8, 0.02, (True, False)), 6)
    return plane_case(
        tutorial, grid, {"left": MIRROR, "right": MIRROR, "bottom": wall(),
                         "top": opening(p=1, T=1, U=U)}, Kn, U=U,
    )


def solve(case, grid="normal", **collision):
    """The heat and the force that "bottom" receives, and the log."""
    case.remove_times()
    case.set(KINETIC, "velocityGrid/type", grid)
    case.set(KINETIC, "collision", {"model": "hardSphere", **collision})
    case.set(KINETIC, "steady/estimateError", "no")
    log = case.run(SOLVER)
    heat, force = re.search(
        r"bottom receives the heat (\S+) and the force \((.*)\)", log).groups()
    return np.array([heat, *force.split()[:2]], dtype=float), log


def last_method(log):
    return re.findall(r"^    method (\w+)", log, re.M)[-1]
