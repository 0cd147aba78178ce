# SPDX-License-Identifier: GPL-3.0-or-later
"""A small channel whose given values are written in many ways."""

import numpy as np

from rarefiedfoam.case import Case
from support.boltzmann_cases import opening, text, wall
from support.plane_meshes import plane_case, rectangle

SIDES = {"left": opening(1.002, 1), "right": opening(1, 1), "bottom": wall(),
         "top": wall(1.1)}


def channel(tutorial, cells=(6, 4), Kn=0.05, **changes):
    """Each change is a side, or the entries of some of its fields."""
    sides = {name: side | changes.get(name, {}) for name, side in SIDES.items()}
    return plane_case(tutorial, rectangle(
        np.linspace(0, 2, cells[0] + 1), np.linspace(0, 1, cells[1] + 1)),
        sides, Kn)


def map_data(case, patch, name, law, times=(0,)):
    """law(x, y, time) round the patch, in constant/boundaryData."""
    along = [(x, 0) for x in (-1, 0.7, 3)] if patch in ("bottom", "top") else [
        (0, y) for y in (-1, 0.4, 2)]
    x0, y0 = 2 * (patch == "right"), 1 * (patch == "top")
    points = [(x + x0, y + y0, z) for x, y in along for z in (-2, 2)]
    folder = f"constant/boundaryData/{patch}"
    for time in times:
        (case.path / folder / str(time)).mkdir(parents=True, exist_ok=True)
        case.write(f"{folder}/{time}/{name}",
                   text([law(x, y, time) for x, y, _ in points]))
    case.write(f"{folder}/points", text(points))


def assert_same_flow(case, other, tolerance=1e-4):
    """However the cells are numbered."""
    for name, base in (("T", 1), ("U", 0)):
        ours, theirs = (
            each.field(name).cells[np.lexsort(each.mesh.centres.round(6).T)]
            - base for each in (Case(case.path), Case(other.path)))
        assert abs(ours - theirs).max() < tolerance * abs(theirs).max(), name
