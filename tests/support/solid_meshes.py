# SPDX-License-Identifier: GPL-3.0-or-later
"""The plane grids of plane_meshes, as wedges and in tetrahedra."""

import itertools
from functools import partial

import numpy as np

from support.boltzmann_cases import CONTROL, CYCLIC, MIRROR, constraint
from support.plane_meshes import fill_case, polygons, write_poly_mesh
from support.wedge_cases import HALF_ANGLE


def write_cells(case, points, cells, patch_of):
    """Each cell is a list of faces; patch_of(face) names those outside."""
    points = np.array(points)
    owners = {}
    for cell, faces in enumerate(cells):
        centre = points[list({i for face in faces for i in face})].mean(axis=0)
        for face in faces:
            corners = points[face] - centre
            area = np.cross(corners, np.roll(corners, -1, axis=0)).sum(axis=0)
            # Turning a face keeps its first corner, for cyclics
            face = face if area @ corners[0] > 0 else face[:1] + face[:0:-1]
            owners.setdefault(frozenset(face), []).append((cell, face))
    inner, outer = [], {name: [] for name in case.sides}
    for (cell, face), *others in owners.values():
        if others:
            inner.append((cell, others[0][0], face))
        else:
            outer[patch_of(face)].append((cell, face))
    write_poly_mesh(case, points, inner, outer, case.sides)


def side_of(indices, shape, name_of):
    """The patch of a face whose corners have these indices (i, j, k)."""
    low, high = np.min(indices, axis=0), np.max(indices, axis=0)
    axis = int(np.argmax((low == high) & ((low == 0) | (low + 1 == shape))))
    side = (("left", "right"), ("bottom", "top"), ("back", "front"))[axis][
        int(low[axis] > 0)]
    return side if axis == 2 else name_of(side, low[1 - axis])


def about_the_axis(grid, patches, radius):
    """A mirror along x becomes the axis. Without one the grid is moved out to
    the radius."""
    axes = {side: y[0] for side, y in (
        ("left", grid[0, :, 1]), ("right", grid[-1, :, 1]),
        ("bottom", grid[:, 0, 1]), ("top", grid[:, -1, 1]),
    ) if patches[side] is MIRROR and np.ptp(y) < 1e-12}
    grid = grid - (0, min(axes.values(), default=-radius))
    grid[abs(grid[..., 1]) < 1e-12, 1] = 0
    return grid, {name: patch for name, patch in patches.items()
                  if name not in axes}


def wedge_case(tutorial, grid, patches, Kn, name_of=lambda side, _: side,
               triangles=False, seed=0, radius=1,
               sides=(constraint("wedge"),) * 2, half_angle=HALF_ANGLE,
               **start):
    """As plane_case, turned about x."""
    grid, patches = about_the_axis(grid, patches, radius)
    plane = grid.reshape(-1, 2)
    points = [(x, y, -abs(y) * np.tan(half_angle)) for x, y in plane]
    front = list(range(len(plane)))
    for i, (x, y) in enumerate(plane):
        if y:
            front[i] = len(points)
            points.append((x, y, abs(y) * np.tan(half_angle)))
    origin = {point: i for i, point in enumerate(front)}

    def faces(ring):
        rims = (list(dict.fromkeys((a, b, front[b], front[a]))) for a, b in
                map(sorted, zip(ring, np.roll(ring, -1))))
        return [list(ring), [front[i] for i in ring],
                *(rim for rim in rims if len(rim) > 2)]

    def patch_of(face):
        corners = {origin.get(i, i) for i in face}
        if len(corners) > 2:
            return "back" if max(face) < len(plane) else "front"
        return side_of([divmod(i, grid.shape[1]) for i in corners],
                       np.array(grid.shape[:2]), name_of)

    case = tutorial("planeChannel")
    case.sides = {**patches, "back": sides[0], "front": sides[1]}
    case.set(CONTROL, "writePrecision", 16)
    write_cells(case, points, [
        faces(ring) for ring in polygons(grid.shape[:2], triangles, seed)
    ], patch_of)
    return fill_case(case, Kn, **start)


def in_tetrahedra(corner, shape):
    for steps in itertools.permutations(np.eye(3, dtype=int)):
        path = np.cumsum([corner, *steps], axis=0)
        numbers = np.ravel_multi_index(path.T, shape)
        yield list(map(list, itertools.combinations(numbers, 3)))


def in_one_piece(corner, shape):
    square = np.array([(0, 0, 0), (0, 1, 0), (0, 1, 1), (0, 0, 1)])
    yield [list(np.ravel_multi_index(
        (corner + np.roll(square + (side, 0, 0), axis, axis=1)).T, shape))
        for axis in range(3) for side in (0, 1)]


def solid_case(fill, tutorial, grid, depths, patches, Kn,
               name_of=lambda side, _: side, **start):
    """As plane_case, through these values of z, with the sides back and front.
    It takes no cyclics."""
    assert CYCLIC not in patches.values()
    shape = np.array([*grid.shape[:2], len(depths)])
    points = [(*grid[i, j], depths[k]) for i, j, k in np.ndindex(*shape)]
    cells = [cell for corner in np.ndindex(*(shape - 1))
             for cell in fill(corner, shape)]
    case = tutorial("planeChannel")
    case.sides = patches
    write_cells(case, points, cells, lambda face: side_of(
        np.transpose(np.unravel_index(face, shape)), shape, name_of))
    return fill_case(case, Kn, **start)


tetrahedra_case = partial(solid_case, in_tetrahedra)
hexahedra_case = partial(solid_case, in_one_piece)
