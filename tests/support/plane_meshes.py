# SPDX-License-Identifier: GPL-3.0-or-later
"""Plane meshes of quadrilaterals or triangles on any grid of points."""

import numpy as np
from scipy.optimize import brentq

from support.boltzmann_cases import (
    CONTROL, CYCLIC, EMPTY, GAS, KINETIC, OPPOSITE, header, text, write_fields,
)


def graded(n, first, ends=(True, True)):
    """n + 1 points from 0 to 1, with cells of that size at the chosen ends."""
    s = np.linspace(-ends[0], +ends[1], n + 1)
    if not any(ends) or first * n > 0.9:
        return np.linspace(0, 1, n + 1)

    def points(strength):
        x = np.tanh(strength * s)
        return (x - x[0]) / (x[-1] - x[0])

    return points(brentq(lambda a: np.diff(points(a)).min() - first, 1e-3, 12))


def rectangle(x, y):
    return np.stack(np.meshgrid(x, y, indexing="ij"), axis=-1)


def half_ring(around, across, radius, offset=0):
    """Between the upper halves of a circle of radius 1, the side "bottom",
    and a larger one about (offset, 0). "left" is the axis at negative x."""
    angle = np.pi * (1 - around)
    unit = np.stack([np.cos(angle), np.sin(angle)], axis=-1)[:, None]
    share = across[None, :, None]
    points = (1 - share) * unit + share * (radius * unit + (offset, 0))
    points[abs(unit[:, 0, 1]) < 1e-12, :, 1] = 0
    return points


def polygons(shape, triangles, seed):
    nx, ny = shape
    flips = np.random.default_rng(seed).random(shape) < 0.5
    for i in range(nx - 1):
        for j in range(ny - 1):
            ring = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]
            a, b, c, d = np.roll([p * ny + q for p, q in ring],
                                 int(triangles and flips[i, j]))
            yield from [(a, b, c), (a, c, d)] if triangles else [(a, b, c, d)]


def write_mesh(case, grid, patches, name_of, triangles, seed):
    nx, ny, _ = grid.shape
    back = nx * ny
    cells = list(polygons((nx, ny), triangles, seed))
    edges = {}
    for cell, ring in enumerate(cells):
        for a, b in zip(ring, np.roll(ring, -1)):
            edges.setdefault((min(a, b), max(a, b)), []).append((cell, a, b))
    inner, outer = [], {name: [] for name in patches}
    for (low, high), ((cell, a, b), *others) in sorted(edges.items()):
        face = (a, b, b + back, a + back)
        if others:
            inner.append((cell, others[0][0], face))
            continue
        i, j = divmod(low, ny)
        side, index = (("right" if i else "left", j) if high == low + 1
                       else ("top" if j else "bottom", i))
        # A cyclic pair's faces start at matching corners
        face = face if a < b else (b, b + back, a + back, a)
        outer[name_of(side, index)].append((cell, face))
    for cell, ring in enumerate(cells):
        outer["planes"] += [(cell, ring[::-1]), (cell, np.add(ring, back))]
    points = [(x, y, z) for z in (0, 1) for x, y in grid.reshape(-1, 2)]
    write_poly_mesh(case, points, inner, outer, patches)


def write_poly_mesh(case, points, inner, outer, patches):
    """From (owner, neighbour, face), and for each patch (owner, face)."""
    inner = sorted(inner)
    faces = [(cell, face) for cell, _, face in inner]
    boundary = []
    for name, own in outer.items():
        pair = (f"neighbourPatch {OPPOSITE[name]};"
                if patches[name] is CYCLIC else "")
        boundary.append(f"{name} {{ type {patches[name]['mesh']}; {pair}"
                        f" nFaces {len(own)}; startFace {len(faces)}; }}")
        faces += own
    (case.path / "constant/polyMesh").mkdir(exist_ok=True)
    for name, kind, items in (
        ("points", "vectorField", list(map(text, points))),
        ("faces", "faceList",
         [f"{len(face)}({' '.join(map(str, face))})" for _, face in faces]),
        ("owner", "labelList", [cell for cell, _ in faces]),
        ("neighbour", "labelList", [other for _, other, _ in inner]),
        ("boundary", "polyBoundaryMesh", boundary),
    ):
        case.write(f"constant/polyMesh/{name}", header(name, kind)
                   + "\n".join(map(str, [len(items), "(", *items, ")\n"])))


def plane_case(tutorial, grid, patches, Kn, name_of=lambda side, _: side,
               triangles=False, seed=0, **start):
    """A case on the points grid[i, j], one unit deep. The faces at i = 0, the
    last i, j = 0 and the last j are the sides left, right, bottom and top;
    name_of(side, index) gives each its patch."""
    case = tutorial("planeChannel")
    case.sides = {**patches, "planes": EMPTY}
    write_mesh(case, grid, case.sides, name_of, triangles, seed)
    return fill_case(case, Kn, **start)


def fill_case(case, Kn, **start):
    """A copy of planeChannel that has a new mesh, with the patches in
    case.sides."""
    write_fields(case, case.sides, **start)
    case.set(GAS, "Kn", Kn)
    case.set(GAS, "meanDensity", None)
    case.set(CONTROL, "endTime", 400)
    case.set(CONTROL, "functions/profiles", None)
    case.set(CONTROL, "functions/loads/patches", '(".*")')
    case.set(KINETIC, "velocityGrid/type", "coarse")
    case.set(KINETIC, "collision", {"model": "Shakhov"})
    case.set(KINETIC, "boundaries", {
        name: patch["kinetic"] for name, patch in case.sides.items()
        if "kinetic" in patch
    })
    return case


def rotational(other, axis="0 0 1"):
    return {**CYCLIC, "mesh": (
        f"cyclic; neighbourPatch {other}; transform rotational;"
        f" rotationAxis ({axis}); rotationCentre (0 0 0)")}


def sector(tutorial, cells, inner, outer, Kn, degrees=60, around=None):
    """A part of the ring between the radii 1 and 2, with cyclic ends."""
    angle = np.linspace(np.radians(degrees), 0, (around or cells) + 1)[:, None]
    radius = np.linspace(1, 2, cells + 1)
    grid = np.stack([radius * np.cos(angle), radius * np.sin(angle)], axis=-1)
    return plane_case(tutorial, grid, {
        "left": rotational("right"), "right": rotational("left"),
        "bottom": inner, "top": outer}, Kn)
