# SPDX-License-Identifier: GPL-3.0-or-later
"""The sinusoidal plates, small enough to be solved many times."""

SOLVERS = ("snitSimpleFoam", "boltzmannFoam")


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
