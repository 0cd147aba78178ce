# SPDX-License-Identifier: GPL-3.0-or-later
"""Boxes of gas for boltzmannFoam, and what its tutorials and logs report."""

import re

import numpy as np

from rarefiedfoam import geo
from rarefiedfoam.results import read_csv

SOLVER = "boltzmannFoam"
GAS = "constant/gasProperties"
KINETIC = "constant/boltzmannProperties"
CONTROL = "system/controlDict"
BLOCKS = "system/blockMeshDict"

SIDES = {
    "left": "0 4 7 3", "right": "1 2 6 5", "bottom": "0 1 5 4",
    "top": "3 7 6 2", "back": "0 3 2 1", "front": "4 5 6 7",
}
OPPOSITE = dict(zip(SIDES, "right left top bottom front back".split()))


def header(name, kind="dictionary"):
    return (f"FoamFile {{ version 2.0; format ascii; class {kind};"
            f" object {name}; }}\n")


def text(value):
    if np.ndim(value) == 0:
        return repr(float(value))
    return "(" + " ".join(map(text, value)) + ")"


def entry(value):
    """A uniform value, or a text as it stands."""
    return value if isinstance(value, str) else f"uniform {text(value)}"


def wall(T=1, U=(0, 0, 0), accommodation=1):
    patch = {
        "mesh": "wall",
        "T": f"type temperatureJump; Twall {entry(T)};",
        "U": f"type velocitySlip; Uwall {entry(U)};",
        "p": "type zeroGradient;",
    }
    if accommodation != 1:
        patch["kinetic"] = {"type": "maxwellWall",
                            "accommodation": accommodation}
    return patch


def opening(p=None, T=None, U=None, kind=None):
    """What is not given is zeroGradient. The kind is totalPressure, or a type
    for boltzmannProperties."""
    patch = {
        name: "type zeroGradient;" if value is None
        else f"type fixedValue; value {entry(value)};"
        for name, value in zip("pTU", (p, T, U))
    }
    if kind == "totalPressure":
        patch["p"] = f"type {kind}; p0 {entry(p)}; value {entry(p)};"
    elif kind:
        patch["kinetic"] = {"type": kind}
    return {"mesh": "patch", **patch}


def constraint(kind):
    return {"mesh": kind, **dict.fromkeys("TUp", f"type {kind};")}


MIRROR, CYCLIC, EMPTY = map(constraint, ("symmetryPlane", "cyclic", "empty"))


def write_fields(case, patches, T=1, U=(0, 0, 0), p=1):
    """Each initial value is one for all cells or one for each."""
    for name, value, rank in (("T", T, 0), ("U", U, 1), ("p", p, 0)):
        kind = ("scalar", "vector")[rank]
        cells = ("uniform" if np.ndim(value) == rank
                 else f"nonuniform List<{kind}> {len(value)}")
        boundary = "".join(
            f"{side} {{ {patch[name]} }}\n" for side, patch in patches.items()
        )
        case.write(
            f"0/{name}",
            header(name, f"vol{kind.title()}Field")
            + "dimensions [0 0 0 0 0 0 0];\n"
            + f"internalField {cells} {text(value)};\n"
            + f"boundaryField {{\n{boundary}}}\n",
        )


def box(tutorial, cells, size=(1, 1, 1), turn=0, **patches):
    """A meshed box, turned about z; the sides not named are empty."""
    case = tutorial("planeChannel")
    patches = {side: patches.get(side, EMPTY) for side in SIDES}
    c, s = np.cos(turn), np.sin(turn)
    corners = np.array([
        (x, y, z) for z in (0, 1) for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))
    ]) * size @ np.array([(c, s, 0), (-s, c, 0), (0, 0, 1)])
    boundary = "".join(
        f"{side} {{ type {patch['mesh']}; faces (({SIDES[side]}));"
        + (f" neighbourPatch {OPPOSITE[side]};" if patch is CYCLIC else "")
        + " }\n" for side, patch in patches.items()
    )
    case.write(BLOCKS, header("blockMeshDict") + (
        f"vertices {text(corners)};\n"
        f"blocks (hex (0 1 2 3 4 5 6 7) ({' '.join(map(str, cells))})"
        f" simpleGrading (1 1 1));\nboundary (\n{boundary});\n"
    ))
    return finish_block(case, patches)


def finish_block(case, patches, loads=None):
    """Meshes a copy of planeChannel that has a new blockMeshDict."""
    if loads:
        case.set(CONTROL, "functions/profiles", None)
        case.set(CONTROL, "functions/loads/patches", loads)
    else:
        case.set(CONTROL, "functions", None)
    case.set(CONTROL, "endTime", 200)
    case.set(GAS, "meanDensity", None)
    case.set(KINETIC, "velocityGrid/type", "coarse")
    case.set(KINETIC, "collision", {"model": "Shakhov"})
    case.set(KINETIC, "boundaries", {
        name: patch["kinetic"] for name, patch in patches.items()
        if "kinetic" in patch and loads
    } or None)
    case.make_mesh()
    case.sides = patches
    write_fields(case, patches)
    return case


def block_sector(tutorial, cells, degrees, cyclic, inner, outer):
    """Of the gap between the radii 1 and 2, whose walls are left and right."""
    case = tutorial("planeChannel")
    side = CYCLIC if cyclic else MIRROR
    patches = dict(zip(SIDES, (inner, outer, side, side, EMPTY, EMPTY)))

    def at(r, share, z):
        angle = np.radians(degrees) * share
        return r * np.cos(angle), r * np.sin(angle), z

    corners = [at(r, share, z) for z in (0, 1)
               for r, share in ((1, 0), (2, 0), (2, 1), (1, 1))]
    arcs = "".join(f"arc {a + 4 * z} {b + 4 * z} {text(at(r, 0.5, z))}\n"
                   for z in (0, 1) for a, b, r in ((0, 3, 1), (1, 2, 2)))
    boundary = "".join(
        f"{side} {{ type {patch['mesh']}; faces (({SIDES[side]}));"
        + (f" neighbourPatch {OPPOSITE[side]}; transform rotational;"
           " rotationAxis (0 0 1); rotationCentre (0 0 0);"
           if patch is CYCLIC else "")
        + " }\n" for side, patch in patches.items()
    )
    case.write(BLOCKS, header("blockMeshDict") + (
        f"vertices {text(corners)};\n"
        f"blocks (hex (0 1 2 3 4 5 6 7) ({cells[0]} {cells[1]} 1)"
        f" simpleGrading (1 1 1));\nedges ({arcs});\n"
        f"boundary (\n{boundary});\n"
    ))
    return finish_block(case, patches, loads="(left right)")


def remesh_with_simplices(case, size):
    """Fill a unit box with tetrahedra or, if it is plane, with prisms."""
    plane = case.sides["front"] is EMPTY
    solid = (
        "Rectangle(1) = {0, 0, 0, 1, 1};\n"
        "Extrude {0, 0, 1} { Surface{1}; Layers{1}; Recombine; }\n"
        if plane else "Box(1) = {0, 0, 0, 1, 1, 1};\n"
    )
    names = ""
    for i, side in enumerate(SIDES):
        low, high = np.full(3, -0.01), np.full(3, 1.01)
        low[i // 2], high[i // 2] = i % 2 - 0.01, i % 2 + 0.01
        names += (f'Physical Surface("{side}") = Surface In BoundingBox'
                  f"{{{', '.join(map(str, [*low, *high]))}}};\n")
    case.write("system/mesh.geo", (
        f'SetFactory("OpenCASCADE");\n{solid}{names}'
        'Physical Volume("gas") = {1};\n'
        f"MeshSize{{:}} = {size};\nMesh.MshFileVersion = 2.2;\n"
    ))
    types = "".join(f"{side} {{ type {patch['mesh']}; }}\n"
                    for side, patch in case.sides.items())
    case.write("system/changeDictionaryDict",
               header("changeDictionaryDict") + f"boundary {{\n{types}}}\n")
    case.make_mesh()


def march(case, end, average_from=None):
    case.set(KINETIC, "mode", "march")
    case.set(CONTROL, "deltaT", end)
    case.set(CONTROL, "endTime", end)
    case.set(CONTROL, "writeInterval", 10**6)
    if average_from is not None:
        case.set(KINETIC, "march/averageFrom", average_from)


def logged(log, pattern):
    """The last number that stands in the place of #."""
    number = r"([-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?)"
    return float(re.findall(pattern.replace("#", number), log)[-1])


def iterations(log):
    return logged(log, "Converged after # iterations")


def run_tutorial(case, *options):
    """The rows of a tutorial's table for the Boltzmann solution, its log."""
    case.run("./Allrun", *map(str, options))
    table, = (case.path / "results").glob("*.csv")
    rows = [row for row in read_csv(table) if row["model"] == "boltzmann"]
    return rows, case.read("log.boltzmannFoam")


def coarse_ellipses(tutorial, around=16, across=18):
    """The tutorial's geometry in fewer cells."""
    case = tutorial("ellipticCylinders")
    geometry = geo.put(case.read("system/mesh.geo"), "around", around)
    case.write("system/mesh.geo", geo.put(geometry, "across", across))
    return case
