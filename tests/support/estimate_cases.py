# SPDX-License-Identifier: GPL-3.0-or-later
"""Drawn cases of both solvers, and the true errors of their loads."""

from pathlib import Path

import numpy as np

from support import sweep_cases as sweep
from support.boltzmann_cases import CONTROL, GAS, KINETIC, MIRROR, SOLVER
from support.plane_meshes import rectangle

KGF = "snitSimpleFoam"
COLUMNS = ("heatFlow", "massFlow", "forcex", "forcey")

NUMBERS = range(128, 368)

# A row for each wall and opening of each case: see find_true_loads.py
TRUE_LOADS = Path(__file__).parents[1] / "reference/drawn-loads.csv"

POOR_GRIDS = (
    {"type": "uniform", "radius": 4, "nodes": 6},
    {"type": "M1"},
    {"type": "coarse", "shape": "cartesian"},
)


def solver_of(number):
    return KGF if number % 5 < 2 else SOLVER


def thinned(kind):
    """With every other line of the mesh."""
    def draw_thinned(draw):
        grid, patches, options = kind(draw)
        steps = [1 if n < 9 or "name_of" in options else 2 for n in grid.shape]
        return grid[::steps[0], ::steps[1]], patches, options
    return draw_thinned


def square(draw):
    """With a floor that warms up towards a mirror."""
    ramp = f'"1 + {draw.heating()}*sqr(sin(pi()*pos().x()/2))"'
    return rectangle(draw.across(12), draw.across(12)), {
        "left": MIRROR, "right": MIRROR, "bottom": draw.wall(ramp),
        "top": draw.wall()}, {}


def drawn_case(tutorial, number, refine=1, grid=None):
    """Of the kinds of the sweep. One in four is a wedge, one in six has half
    the cells each way, and one in four of boltzmannFoam's a poor grid."""
    draw = sweep.Draw(7000 + number)
    kinds = sweep.KINDS
    if solver_of(number) == KGF:
        kinds = (sweep.cavity, sweep.periodic, sweep.channel, sweep.ring)
        draw.Kn = draw.between("Kn", 0.001, 0.02)
        draw.accommodation = 1
        if draw.triangles:
            # It does not converge on thin ones
            kinds = (sweep.ring, square)
            draw.across = lambda n, *_: np.linspace(0, 1, n + 1)
    elif draw.Kn < 0.003:
        draw.Kn = draw.between("Kn", 0.003, 0.1)
    is_poor = solver_of(number) == SOLVER and draw.random() < 0.25
    most = 0.4 if is_poor else 2
    draw.heating = lambda: draw.between("dT", 0.02, most)
    kind = draw.choice(kinds[1:3] + kinds[3:6] if is_poor else kinds)
    shape = draw.pick("shape", "plane", "plane", "plane", "wedge")
    is_thinned = draw.pick("thinned", True, *[False] * 5)
    case = sweep.meshed(tutorial, draw, number,
                        thinned(kind) if is_thinned else kind, shape, refine)
    if is_poor:
        case.set(KINETIC, "velocityGrid", draw.pick("grid", *POOR_GRIDS))
    if grid:
        case.set(KINETIC, "velocityGrid", grid)
    if number % 5 == 2:
        case.set(KINETIC, "collision", {})
    case.set(CONTROL, "writePrecision", 14)
    case.set(CONTROL, "endTime", 2000 if solver_of(number) == KGF else 200)
    case.set(GAS, "Kn", draw.Kn)
    return sweep.described(case, draw, number, solver_of(number), kind.__name__)


def loads(case, ending=""):
    """A row for each wall and opening."""
    tables = [case.table("loads", name) for name, patch in case.sides.items()
              if patch["mesh"] in ("wall", "patch")]
    return np.array([[table[column + ending][-1] for column in COLUMNS]
                     for table in tables])


def solved(tutorial, number, refine=1, grid=None):
    case = drawn_case(tutorial, number, refine, grid)
    case.run(solver_of(number))
    return loads(case)


def shape_of(tutorial, number, refine):
    """That the solver takes for its velocity grid."""
    case = drawn_case(tutorial, number, refine, {"type": "coarse"})
    case.set(CONTROL, "endTime", 0)
    log = case.run(SOLVER, fails=True)
    return "spherical" if "directions" in log else "cartesian"


def exact_loads(tutorial, number):
    """Extrapolated from two finer meshes, and how far that has moved them. The
    change to a fine velocity grid is taken on the case's own mesh."""
    if solver_of(number) == KGF:
        has_triangles = "tris" in drawn_case(tutorial, number).about
        middle, fine = (solved(tutorial, number, refine)
                        for refine in ((2, 4) if has_triangles else (4, 8)))
        return fine + (fine - middle) / 3, abs(fine - middle) / 3

    shape = shape_of(tutorial, number, 4)
    middle, fine, before, after = (
        solved(tutorial, number, refine, {"type": grid, "shape": shape})
        for refine, grid in ((2, "coarse"), (4, "coarse"), (1, "coarse"),
                             (1, "fine")))
    return fine + (fine - middle) / 3 + after - before, abs(fine - middle) / 3
