# SPDX-License-Identifier: GPL-3.0-or-later
"""Argon between walls a metre apart, for OpenFOAM's own solvers and ours."""

import numpy as np

from support.boltzmann_cases import (
    BLOCKS, CONTROL, CYCLIC, GAS, MIRROR, SIDES, constraint, header, text,
    wall, write_fields,
)
from support.plane_meshes import plane_case, rectangle, sector

THERMO = "constant/thermophysicalProperties"
SOLUTION = "system/fvSolution"
SCHEMES = "system/fvSchemes"
T0, MU, R = 300, 2.27e-5, 8314.462618 / 39.948
SPEED = np.sqrt(2 * R * T0)
GAMMA1, GAMMA2 = 1.270042427, 1.922284066
K0, D1, D3, D5 = -1.25395, 2.40014, 0.4993, 4.6180
KN = 0.05
E = np.sqrt(np.pi) / 2 * KN
P0 = MU * SPEED / (GAMMA1 * E)
DIMENSIONS = {"T": "[0 0 0 1 0 0 0]", "U": "[0 1 -1 0 0 0 0]",
              "p": "[1 -1 -2 0 0 0 0]"}

# About twelve times the slowest decay by viscosity
SETTLED = 0.15


def with_keys(patch, **entries):
    """The wall, with more entries in T or U."""
    return {**patch, **{name: f"{patch[name]} {more}"
                        for name, more in entries.items()}}


def of_order(patch, order):
    return with_keys(patch, T=f"order {order};", U=f"order {order};")


def in_si(tutorial, case):
    """Gives a dimensionless case the gas and the settings of the tutorial."""
    model = tutorial("microchannel")
    for file in (THERMO, GAS, SCHEMES, "constant/turbulenceProperties"):
        case.write(file, model.read(file))
    case.set(GAS, "pressure", P0)
    case.set(GAS, "referenceLength", 1)
    write_fields(case, case.sides, T=T0, p=P0)
    for name, dimensions in DIMENSIONS.items():
        case.set(f"0/{name}", "dimensions", dimensions)
    case.set(SCHEMES, "divSchemes", {"default": "Gauss linear"})
    return case


def under(case, solver):
    """Settings that take each of OpenFOAM's solvers to the steady state."""
    case.write(SOLUTION, header("fvSolution") + f"""
        solvers {{
            "(p|p_rgh)(Final)?" {{ solver PCG; preconditioner DIC;
                tolerance 1e-13; relTol 1e-3; maxIter 100; }}
            "(U|h|e|T)(Final)?" {{ solver smoothSolver; smoother GaussSeidel;
                tolerance 1e-13; relTol 1e-3; maxIter 30; }}
            "rho.*" {{ solver diagonal; }}
        }}
        SIMPLE {{ pRefCell 0; pRefValue {P0}; }}
        PIMPLE {{ nCorrectors 2; }}
        """)
    case.set(CONTROL, "functions", None)
    steps = 400
    if "Simple" in solver or solver == "simpleFoam":
        case.set(SOLUTION, "relaxationFactors", {
            "fields": {"p": 0.05, "p_rgh": 0.05},
            "equations": {"U": 0.97, '"(h|e)"': 1}})
        case.set(CONTROL, "endTime", steps)
    else:
        if solver == "rhoCentralFoam":
            steps = 4000
            case.set(THERMO, "thermoType/energy", "sensibleInternalEnergy")
            case.set(SCHEMES, "fluxScheme", "Kurganov")
            case.set(SCHEMES, 'interpolationSchemes/"reconstruct.*"', "linear")
        case.set(SCHEMES, "ddtSchemes/default", "Euler")
        case.set(CONTROL, "deltaT", SETTLED / steps)
        case.set(CONTROL, "endTime", SETTLED)
    case.set(CONTROL, "writeInterval", steps)

    if solver == "buoyantSimpleFoam":
        case.set(THERMO, "thermoType/type", "heRhoThermo")
        case.write("constant/g", header("g", "uniformDimensionedVectorField")
                   + "dimensions [0 1 -2 0 0 0 0]; value (0 0 0);")
        case.write("0/p_rgh", case.read("0/p"))
    if solver in ("simpleFoam", "laplacianFoam"):
        viscosity = MU * R * T0 / P0
        case.write("constant/transportProperties", header("transportProperties")
                   + f"transportModel Newtonian; nu {viscosity};"
                   + f" DT {1.5 * viscosity};")
        case.set("0/p", "dimensions", "[0 2 -2 0 0 0 0]")
    return case


def plates(tutorial, bottom, top, cells=20):
    grid = rectangle([0, 1, 2], np.linspace(0, 1, cells + 1))
    return in_si(tutorial, plane_case(tutorial, grid, {
        "left": CYCLIC, "right": CYCLIC, "bottom": bottom, "top": top}, KN))


def cylinders(tutorial, bottom, top, cells=32):
    """Of the radii 1, the bottom, and 2."""
    return in_si(tutorial, sector(tutorial, cells, bottom, top, KN, 6, 4))


def spheres(tutorial, bottom, top):
    """A wedge of the same radii, from the equator to the latitude 30."""
    def at(radius, latitude, side):
        turn = np.radians([latitude, side])
        return radius * np.array([
            np.sin(turn[0]), np.cos(turn[0]) * np.cos(turn[1]),
            np.cos(turn[0]) * np.sin(turn[1])])

    case = plates(tutorial, bottom, top)
    wedge = constraint("wedge")
    case.sides = {"left": MIRROR, "right": MIRROR, "bottom": bottom, "top": top,
                  "back": wedge, "front": wedge}
    corners = [at(radius, latitude, side) for side in (-1, 1) for
               radius, latitude in ((1, 0), (1, 30), (2, 30), (2, 0))]
    arcs = "".join(
        f"arc {a} {b} {text(at(radius, 15, side))}\n" for a, b, radius, side in
        ((0, 1, 1, -1), (3, 2, 2, -1), (4, 5, 1, 1), (7, 6, 2, 1)))
    boundary = "".join(
        f"{name} {{ type {patch['mesh']}; faces (({SIDES[name]})); }}\n"
        for name, patch in case.sides.items())
    case.write(BLOCKS, header("blockMeshDict") + (
        f"vertices {text(corners)}; edges ({arcs}); boundary ({boundary});\n"
        "blocks (hex (0 1 2 3 4 5 6 7) (6 20 1) simpleGrading (1 1 1));"))
    case.make_mesh()
    return in_si(tutorial, case)


def spinning(rate):
    return wall(T0, f'"vector(-{rate}*pos().y(), {rate}*pos().x(), 0)"')


def slope(shape, values):
    """Of the values against a function of position."""
    return np.polyfit(shape, values, 1)[0]
