# SPDX-License-Identifier: GPL-3.0-or-later
"""The sinusoidal plates, small enough to be solved many times."""

from support.boltzmann_cases import BLOCKS, KINETIC

SOLVERS = ("snitSimpleFoam", "boltzmannFoam")


def plates(tutorial, nx=8, ny=10):
    case = tutorial("sinusoidalPlates")
    case.set(BLOCKS, "nx", nx)
    case.set(BLOCKS, "ny", ny)
    case.set(KINETIC, "velocityGrid/type", "M1")
    case.set(KINETIC, "steady/estimateError", "no")
    return case


def small_plates(tutorial):
    case = tutorial("sinusoidalPlates")
    case.set("system/blockMeshDict", "nx", 6)
    case.set("system/blockMeshDict", "ny", 8)
    file = "constant/boltzmannProperties"
    case.set(file, "velocityGrid/type", "M1")
    case.set(file, "collision", {"model": "Shakhov"})
    return case


def solved(case, solver, ranks=1):
    case.make_mesh()
    case.solve(solver, ranks)
    return case
