# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs of snitSimpleFoam's tutorials, and their errors against references.

The tables in tests/reference come from Fourier-Chebyshev collocation and hold
six converged decimals.
"""

import csv
import re
import shutil
import tempfile
from pathlib import Path

import numpy as np
from scipy.interpolate import CubicSpline

from rarefiedfoam.case import Case
from rarefiedfoam.edits import reset

SOLVER = "snitSimpleFoam"
REFERENCE = Path(__file__).resolve().parents[1] / "reference"

# Force and heat flow on the inner body at an offset of 0.5, and the ratio of
# the body to its mesh. The spheres' are from O. Rogozin, Theor. Comput. Fluid
# Dyn. 28 (2014) 573.
ECCENTRIC = {
    "eccentricCylinders": (97.806, 169.874, 2),
    "eccentricSpheres": (143.24, 444.93, 180),
}


def reference(name):
    with (REFERENCE / name).open() as stream:
        return list(csv.DictReader(stream))


def tutorials_in(folder):
    """What the `tutorial` fixture is to a test, for a script."""
    def copy(name):
        source = Case(REFERENCE.parents[1] / "tutorials" / name)
        case = source.copy(Path(tempfile.mkdtemp(dir=folder)) / name)
        reset(case)
        return case

    return copy


def meshed(case, refine=1):
    case.refine(refine)
    case.make_mesh()
    return case


def write_points(case, points):
    header = case.read("constant/polyMesh/points").split("}")[0]
    case.write("constant/polyMesh/points", "{}}}\n{}\n(\n{}\n)\n".format(
        header, len(points),
        "\n".join("({:.16g} {:.16g} {:.16g})".format(*x) for x in points)))
    del case.mesh


def configure(case, order, Kn):
    case.remove_times()
    shutil.rmtree(case.path / "postProcessing", ignore_errors=True)
    case.set("constant/gasProperties", "Kn", Kn)
    no_creep = order == "noCreep"
    case.set("constant/kgfProperties", "order",
             "leading" if no_creep else order)
    case.set("constant/kgfProperties", "coefficients",
             {"K1": 0} if no_creep else None)


def solve(case, order, Kn, ranks=1):
    configure(case, order, Kn)
    return case.solve(SOLVER, ranks)


def iterations(log):
    return int(re.search(r"solution converged in (\d+)", log)[1])


def pressure(log):
    return float(re.search(r"pressure p0 = (\S+)", log)[1])


def plates_errors(case, row):
    """Solve a row of plates-kgf.csv; the error in each of its columns."""
    log = solve(case, row["model"], float(row["Kn"]))
    top, bottom = (case.table("profiles", name) for name in ("top", "bottom"))
    found = {
        "p0": pressure(log),
        "topT": top["area"] @ top["TH"],
        "topU": top["area"] @ top["UHbyKx"],
        "bottomT": bottom["area"] @ bottom["T"],
        "bottomU": bottom["area"] @ bottom["UbyKx"],
        "bottomTH": bottom["area"] @ bottom["TH"],
        "bottomUH": bottom["area"] @ bottom["UHbyKx"],
    }
    return {key: value - float(row[key]) for key, value in found.items()}


def ellipse_profile(case, line, column):
    """A column of ellipses-kgf.csv as a function of the coordinate."""
    table = case.table("profiles", line)
    x, y = table["x"], table["y"]
    on_wall = line in ("inner", "outer")
    if column.startswith("T"):
        values = table[column]
    else:
        name = "UHbyK" if column == "vH" else "UbyK"
        vx, vy = table[name + "x"], table[name + "y"]
        nx, ny = table["nx"], table["ny"]
        values = (np.sign(nx * x + ny * y) * (nx * vy - ny * vx) if on_wall
                  else (x * vx + y * vy) / np.hypot(x, y))
    where = np.arctan2(y, x) if on_wall else np.hypot(x, y)
    if on_wall:
        mirrored = values if column.startswith("T") else -values
        where = np.concatenate([-where, where, np.pi - where])
        values = np.concatenate([mirrored, values, mirrored])
    order = np.argsort(where)
    return CubicSpline(where[order], values[order])


def ellipses_errors(case, order):
    """Solve at that order; the largest error in each column."""
    solve(case, order, 0.02)
    rows = [r for r in reference("ellipses-kgf.csv") if r["model"] == order]
    errors = {}
    for column in ("TH", "vH", "T", "v"):
        misses = []
        for line in ("inner", "outer", "xAxis", "yAxis"):
            profile = ellipse_profile(case, line, column)
            misses += [profile(float(r["coordinate"])) - float(r[column])
                       for r in rows if r["line"] == line and r[column]]
        errors[column] = np.abs(misses).max()
    return errors


def eccentric_errors(case, name, ratio=None):
    """Relative errors of the loads, and of their balance between the walls."""
    force, heat, tutorial_ratio = ECCENTRIC[name]
    ratio = ratio or tutorial_ratio
    solve(case, "leading", 0.02)
    inner, outer = (case.table("loads", wall) for wall in ("inner", "outer"))
    errors = {}
    for load, key, value in (("force", "scaledForcex", force),
                             ("heat", "scaledHeatFlow", heat)):
        errors[load] = ratio * inner[key][-1] / value - 1
        errors[load + "Balance"] = outer[key][-1] / inner[key][-1] + 1
    return errors


TETRAHEDRA = """\
SetFactory("OpenCASCADE");
DefineConstant[ refine = 1 ];
Sphere(1) = {0, 0, 0, 2};
Sphere(2) = {0.5, 0, 0, 1};
Box(3) = {-3, 0, 0, 6, 3, 3};
BooleanDifference(4) = { Volume{1}; Delete; }{ Volume{2}; Delete; };
BooleanIntersection(5) = { Volume{4}; Delete; }{ Volume{3}; Delete; };
flat = 1e-4;
inner[] = Surface In BoundingBox{-0.6, -1.1, -1.1, 1.6, 1.1, 1.1};
xy[] = Surface In BoundingBox{-3, -3, -flat, 3, 3, flat};
xz[] = Surface In BoundingBox{-3, -flat, -3, 3, flat, 3};
outer[] = Surface{:};
outer[] -= {inner[], xy[], xz[]};
Physical Surface("inner") = inner[];
Physical Surface("outer") = outer[];
Physical Surface("xAxis") = xy[];
Physical Surface("yAxis") = xz[];
Physical Volume("gas") = {5};
Field[1] = MathEval;
Field[1].F = Sprintf("0.12*((x - 0.5)^2 + y^2 + z^2)^0.6/%g", refine);
Background Field = 1;
Mesh.MeshSizeExtendFromBoundary = 0;
"""


def tetrahedral_spheres(tutorial, refine):
    """A quarter of the eccentric spheres, in three dimensions."""
    case = tutorial("ellipticCylinders")
    case.write("system/mesh.geo", TETRAHEDRA)
    case.set("system/mesh.geo", "refine", refine)
    case.set("system/changeDictionaryDict", "boundary/frontAndBack", None)
    case.make_mesh()
    return case
