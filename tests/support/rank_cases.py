# SPDX-License-Identifier: GPL-3.0-or-later
"""A square cavity and a cube, in equal parts for many ranks."""

from support.boltzmann_cases import GAS, KINETIC, box, wall


def cavity(tutorial, cells, Kn):
    case = box(tutorial, (cells, cells, 1), left=wall(), right=wall(),
               bottom=wall(T='"1 + 0.5*sin(pi()*pos().x())"'),
               top=wall(U=(0.1, 0, 0)))
    case.set(GAS, "Kn", Kn)
    case.set(KINETIC, "checkpoints", 0)
    return case


def cube(tutorial, cells, Kn):
    """No plane of symmetry, so all nodes are stored."""
    floor = '"1 + 0.5*sin(pi()*pos().x())*pos().z()"'
    case = box(tutorial, (cells,) * 3, left=wall(), right=wall(), back=wall(),
               front=wall(), bottom=wall(T=floor), top=wall(U=(0.1, 0, 0)))
    case.set(GAS, "Kn", Kn)
    case.set(KINETIC, "checkpoints", 0)
    return case


def cut_in_rows(case, nx, ny, nz=1):
    case.set("system/decomposeParDict", "method", "hierarchical")
    case.set("system/decomposeParDict", "coeffs",
             {"n": (nx, ny, nz), "order": "xyz"})


def split(case, nx, ny):
    """A copy to solve on nx * ny ranks."""
    copy = case.copy(case.path.with_name(f"ranks-{nx}-{ny}"))
    cut_in_rows(copy, nx, ny)
    return copy
