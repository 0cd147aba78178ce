# SPDX-License-Identifier: GPL-3.0-or-later
"""Axisymmetric cases: wedges about x."""

import numpy as np

from support.boltzmann_cases import (
    BLOCKS, CONTROL, CYCLIC, GAS, OPPOSITE, constraint, finish_block, header,
    text,
)

HALF_ANGLE = np.radians(1)

# The whole body over the wedge
COPIES = np.pi / np.tan(HALF_ANGLE)

FACES = {"left": (0, 4, 7, 3), "right": (1, 2, 6, 5), "inner": (0, 1, 5, 4),
         "outer": (3, 7, 6, 2), "back": (0, 3, 2, 1), "front": (4, 5, 6, 7)}


def wedge(tutorial, corners, cells, Kn, grading=1, arcs=(), turn=np.eye(3),
          collapse=True, sides=None, **patches):
    """Between four corners (x, r), counterclockwise from that of left and
    inner. An arc is two corners and a point between them. Two more corners,
    on inner and on outer, part it into two blocks. The sides are the patches
    back and front, if they are no wedges."""
    def both(x, r):
        return [turn @ (x, r, side * r * np.tan(HALF_ANGLE))
                for side in (-1, 1)]

    points = np.array([both(*corner) for corner in corners])
    back = range(len(corners))
    front = [i if collapse and corners[i][1] == 0 else i + len(corners)
             for i in back]
    quadrilaterals = [(0, 4, 5, 3), (4, 1, 2, 5)] if corners[4:] else [back]
    blocks = [[layer[i] for layer in (back, front) for i in quadrilateral]
              for quadrilateral in quadrilaterals]

    def faces(side):
        owners = {"left": blocks[:1], "right": blocks[-1:]}.get(side, blocks)
        return "".join(f"({' '.join(str(block[i]) for i in FACES[side])})"
                       for block in owners)

    edges = "".join(
        f"arc {layer[a]} {layer[b]} {text(point)}\n" for a, b, middle in arcs
        for layer, point in zip((back, front), both(*middle))
    )
    hexes = "".join(
        f"hex ({' '.join(map(str, block))}) ({cells[0] // len(blocks)}"
        f" {cells[1]} 1) simpleGrading (1 {grading} 1)\n" for block in blocks
    )
    patches["back"], patches["front"] = sides or [constraint("wedge")] * 2
    boundary = "".join(
        f"{side} {{ type {patch['mesh']}; faces ({faces(side)});"
        + (f" neighbourPatch {OPPOSITE[side]};" if patch is CYCLIC else "")
        + " }\n" for side, patch in patches.items()
    )
    case = tutorial("planeChannel")
    case.write(BLOCKS, header("blockMeshDict") + (
        f"vertices {text([*points[:, 0], *points[:, 1]])};\n"
        f"blocks ({hexes});\n"
        f"edges ({edges});\nboundary (\n{boundary});\n"
    ))
    case.set(CONTROL, "writePrecision", 16)
    case.set(GAS, "Kn", Kn)
    return finish_block(case, patches, loads='("left|right|inner|outer")')


def pipe(tutorial, cells, Kn, length=1, radii=(0, 1), left=CYCLIC,
         right=CYCLIC, **options):
    """A tube, or with an inner wall the gap between two cylinders."""
    low, high = radii
    corners = [(0, low), (length, low), (length, high), (0, high)]
    return wedge(tutorial, corners, cells, Kn, left=left, right=right,
                 **options)


def shell(tutorial, cells, Kn, radius=2, **options):
    """Between a sphere of radius 1 and a larger one."""
    corners = [(-1, 0), (1, 0), (radius, 0), (-radius, 0), (0, 1), (0, radius)]
    arcs = [(end, top, (0.6 * corners[end][0], 0.8 * corners[top][1]))
            for end, top in ((0, 4), (1, 4), (2, 5), (3, 5))]
    return wedge(tutorial, corners, cells, Kn, arcs=arcs, **options)


def load(case, patch, column):
    """On the whole body."""
    return COPIES * case.table("loads", patch)[column][-1]


def Kn_of(delta):
    return 2 / (np.sqrt(np.pi) * 1.270042 * delta)
