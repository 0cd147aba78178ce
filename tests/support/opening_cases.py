# SPDX-License-Identifier: GPL-3.0-or-later
"""A channel between openings, and Poiseuille's flow through it."""

import numpy as np

from support.boltzmann_cases import MIRROR, wall
from support.plane_meshes import graded, plane_case, rectangle

ROOT_PI = np.sqrt(np.pi)
GAMMA1, K0 = 1.270042427, -1.25395


def channel(tutorial, inlet, outlet, Kn=0.05, length=10, cells=(24, 10)):
    """Half of one whose walls are 1 apart."""
    grid = rectangle(length * graded(cells[0], 0.2 / cells[0]),
                     0.5 * graded(cells[1], 0.3 / cells[1], (True, False)))
    return plane_case(tutorial, grid, {
        "left": inlet, "right": outlet, "bottom": wall(), "top": MIRROR}, Kn)


def outflow_of(case, patch="right"):
    return case.integral("boundaryMassFlux", patch)


def poiseuille(drop, Kn=0.05, length=10):
    k = ROOT_PI / 2 * Kn
    return drop / length / (GAMMA1 * k) * (1 / 6 - K0 * k) / 4
