# SPDX-License-Identifier: GPL-3.0-or-later
"""A plane grid turned about x: as a wedge, or as a sector in three
dimensions."""

import numpy as np

from support.boltzmann_cases import MIRROR, constraint
from support.plane_meshes import (
    fill_case, graded, half_ring, polygons, rotational, write_poly_mesh,
)
from support.wedge_cases import HALF_ANGLE


def write_revolved(case, grid, angles, triangles):
    """The grid's sides at i = 0 and the last i lie on the axis."""
    plane = grid.reshape(-1, 2)
    numbers = {}

    def point(i, layer):
        key = i, layer if plane[i, 1] else 0
        return numbers.setdefault(key, len(numbers))

    sides = {}
    rings = list(polygons(grid.shape[:2], triangles, seed=0))
    for layer in range(len(angles) - 1):
        for number, ring in enumerate(rings):
            low, high = ([point(i, k) for i in ring]
                         for k in (layer, layer + 1))
            faces = [("back", low[:1] + low[:0:-1]), ("front", high)]
            for a, b in zip(range(len(ring)), np.roll(range(len(ring)), -1)):
                name = "outer" if ring[a] % grid.shape[1] else "inner"
                corners = low[a], low[b], high[b], high[a]
                faces.append((name, list(dict.fromkeys(corners))))
            for name, face in faces:
                sides.setdefault(frozenset(face), []).append(
                    (layer * len(rings) + number, name, face))

    inner, outer = [], {name: [] for name in case.sides}
    for corners, ((cell, name, face), *others) in sides.items():
        if len(corners) > 2 and others:
            inner.append((cell, others[0][0], face))
        elif len(corners) > 2:
            outer[name].append((cell, face))
    points = [(plane[i, 0], plane[i, 1] * np.cos(angles[layer]),
               plane[i, 1] * np.sin(angles[layer])) for i, layer in numbers]
    write_poly_mesh(case, points, inner, outer, case.sides)


def spheres(tutorial, cells, Kn, inner, outer, offset=0, triangles=False,
            sector=None, cyclic=False):
    """Between the radii 1 and 2, as a wedge or as a sector of (degrees,
    cells). case.copies of it make the whole."""
    around, across = cells
    grid = half_ring(np.linspace(0, 1, around + 1),
                     graded(across, 0.4 / across), 2, offset)
    if sector:
        angles = np.linspace(0, np.radians(sector[0]), sector[1] + 1)
        ends = [rotational(other, "1 0 0") if cyclic else MIRROR
                for other in ("front", "back")]
    else:
        angles = np.array([-HALF_ANGLE, HALF_ANGLE])
        ends = [constraint("wedge")] * 2

    # The chords' middles then lie on the grid
    half = (angles[1] - angles[0]) / 2
    grid[..., 1] /= np.cos(half)

    case = tutorial("planeChannel")
    case.sides = dict(zip(("inner", "outer", "back", "front"),
                          (inner, outer, *ends)))
    case.copies = np.pi / np.tan(half) / (len(angles) - 1)
    write_revolved(case, grid, angles, triangles)
    return fill_case(case, Kn)


def heat_and_force(case):
    """On the whole inner sphere."""
    loads = case.table("loads", "inner")
    return case.copies * np.array([loads["heatFlow"][-1], loads["forcex"][-1]])
