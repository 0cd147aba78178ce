# SPDX-License-Identifier: GPL-3.0-or-later
"""Curved parts in gmsh's own triangles and tetrahedra."""

import numpy as np

from support.boltzmann_cases import EMPTY, GAS, KINETIC, MIRROR, header, wall
from support.plane_meshes import fill_case, half_ring, plane_case
from support.rarefied_cases import INTO_VACUUM, NO_COLLISIONS
from support.solid_meshes import wedge_case


def gmsh_case(tutorial, solid, size, patches, Kn):
    """Each patch has its entries and a box, which holds its surfaces and maybe
    those of earlier patches."""
    names = "named() = {};\n"
    for name, (_, *boxes) in patches.items():
        names += "own() = {};\n"
        for low, high in boxes:
            box = [*(x - 1e-3 for x in low), *(x + 1e-3 for x in high)]
            names += f"own() += Surface In BoundingBox{{{str(box)[1:-1]}}};\n"
        names += (f'own() -= named(); Physical Surface("{name}") = own();'
                  " named() += own();\n")
    case = tutorial("planeChannel")
    case.sides = {name: patch for name, (patch, *_) in patches.items()}
    case.write("system/mesh.geo", (
        f'SetFactory("OpenCASCADE");\n{solid}\n{names}'
        'Physical Volume("gas") = Volume{:};\n'
        f"Mesh.MeshSizeMax = {size};\nMesh.MshFileVersion = 2.2;\n"))
    types = "".join(f"{name} {{ type {patch['mesh']}; }}\n"
                    for name, patch in case.sides.items())
    case.write("system/changeDictionaryDict",
               header("changeDictionaryDict") + f"boundary {{\n{types}}}\n")
    case.make_mesh()
    return fill_case(case, Kn)


def between(tutorial, solid, size, Kn, hot, depth, **planes):
    origin = (0, 0, 0)
    return gmsh_case(tutorial, solid, size, {
        "mirrorX": (MIRROR, (origin, (0, 2, 2))),
        "mirrorY": (MIRROR, (origin, (2, 0, 2))), **planes,
        "bottom": (wall(hot), (origin, (1, 1, depth))),
        "top": (wall(), (origin, (2, 2, 2)))}, Kn)


def spheres(tutorial, size, Kn, hot=1.5):
    """An eighth of the gap between the radii 1 and 2."""
    return between(tutorial, (
        "Sphere(1) = {0, 0, 0, 2, 0, Pi/2, Pi/2};\n"
        "Sphere(2) = {0, 0, 0, 1, 0, Pi/2, Pi/2};\n"
        "BooleanDifference{ Volume{1}; Delete; }{ Volume{2}; Delete; }"
    ), size, Kn, hot, 1, mirrorZ=(MIRROR, ((0, 0, 0), (2, 2, 0))))


def cylinders(tutorial, size, Kn, hot=1.5):
    """A quarter of the gap between the radii 1 and 2, one unit deep."""
    return between(tutorial, (
        "Disk(1) = {0, 0, 0, 2}; Disk(2) = {0, 0, 0, 1};\n"
        "Rectangle(3) = {0, 0, 0, 3, 3};\n"
        "BooleanDifference(4) = {Surface{1}; Delete;}{Surface{2}; Delete;};\n"
        "BooleanIntersection(5) = {Surface{4}; Delete;}{Surface{3}; Delete;};\n"
        "Extrude {0, 0, 1} { Surface{5}; Layers{1}; Recombine; }"
    ), size, Kn, hot, 1, planes=(
        EMPTY, ((0, 0, 0), (2, 2, 0)), ((0, 0, 1), (2, 2, 1))))


def in_rows(tutorial, make, cells, Kn, **options):
    """Those spheres as a wedge, or those cylinders, without gmsh."""
    steps = np.linspace(0, 1, cells + 1)
    grid = half_ring((1 + steps) / 2, steps, 2)
    grid[abs(grid) < 1e-14] = 0
    return (wedge_case if make is spheres else plane_case)(tutorial, grid, {
        "left": MIRROR, "right": MIRROR, "bottom": wall(1.5), "top": wall(),
    }, Kn, **options)


def heat_between(tutorial, solver, Kn, make):
    """Into the outer wall, on a fine mesh of quadrilaterals."""
    case = in_rows(tutorial, make, 32 if make is spheres else 64, Kn)
    case.solve(solver)
    return case.table("loads", "top")["heatFlow"][-1] * (
        45 if make is spheres else 1)


def round_tube(tutorial, size, length):
    """Of the diameter 1, without collisions."""
    def up_to(start, end):
        return (start, -1, -1), (end, 1, 1)

    return gmsh_case(
        tutorial, f"Cylinder(1) = {{0, 0, 0, {length}, 0, 0, 0.5}};", size, {
            "left": (INTO_VACUUM["left"], up_to(0, 0)),
            "right": (INTO_VACUUM["right"], up_to(length, length)),
            "top": (wall(), up_to(0, length))}, NO_COLLISIONS)


def elbow(tutorial, pressure, refine=1):
    """The tutorial's part, with half of this pressure at the outlet."""
    case = tutorial("elbowValve")
    case.set(case.mesh_source, "refine", refine)
    case.make_mesh()
    case.set(GAS, "pressure", pressure)
    case.set(KINETIC, "checkpoints", 0)
    for entry, share in (("boundaryField/inlet/value", 1),
                         ("internalField", 0.75),
                         ("boundaryField/outlet/value", 0.5)):
        case.set("0/p", entry, f"uniform {share * pressure}")
    return case
