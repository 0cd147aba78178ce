# SPDX-License-Identifier: GPL-3.0-or-later
"""Long gaps, small sources and jets, with the default velocity grid."""

import numpy as np

from support.boltzmann_cases import KINETIC, MIRROR, opening, wall
from support.plane_meshes import graded, half_ring, plane_case, rectangle
from support.solid_meshes import hexahedra_case, wedge_case

NO_COLLISIONS = 1e6

# The share of the entering molecules that pass, by the length over the gap, the
# diameter or the side. Slits are by Clausing's equation, tubes from Matuda
# (2015) and ducts from Cole (1977).
SLITS = {1: 0.684381, 10: 0.240557, 30: 0.116119, 100: 0.047092, 1000: 0.007053}
TUBES = {1: 0.514231, 2: 0.356573, 5: 0.190942, 10: 0.109321, 20: 0.059450,
         50: 0.025276}
DUCTS = {1: 0.53619, 4: 0.24233, 10: 0.1193}

INTO_VACUUM = {"left": opening(1, 1), "right": opening(0)}


def with_defaults(case, model=None):
    case.set(KINETIC, "velocityGrid", {})
    case.set(KINETIC, "collision", {"model": model} if model else {})
    case.set(KINETIC, "checkpoints", 0)
    return case


def turned(grid, degrees):
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return grid @ np.array([(c, s), (-s, c)])


def along(length, cells):
    """Cells that shrink to a fraction of the gap at both ends."""
    return length * graded(cells, min(0.15 / length, 1 / cells))


def slit(tutorial, length, degrees=0, half=False, cells=(40, 8),
         Kn=NO_COLLISIONS, model="Shakhov", side=wall(), ends=INTO_VACUUM,
         **options):
    """Its gap is 1."""
    grid = rectangle(along(length, cells[0]),
                     np.linspace(0, 0.5 if half else 1, cells[1] + 1))
    return with_defaults(plane_case(tutorial, turned(grid, degrees), {
        **ends, "bottom": MIRROR if half else side, "top": side,
    }, Kn, **options), model)


def tube(tutorial, length, cells=(40, 8), Kn=NO_COLLISIONS, model="Shakhov",
         side=wall(), ends=INTO_VACUUM):
    """Its diameter is 1."""
    grid = rectangle(along(length, cells[0]), np.linspace(0, 0.5, cells[1] + 1))
    return with_defaults(wedge_case(
        tutorial, grid, {**ends, "bottom": MIRROR, "top": side}, Kn), model)


def duct(tutorial, length, cells=(20, 4), degrees=0, quarter=True,
         maker=hexahedra_case, model="Shakhov"):
    """A square one, of the side 1."""
    side = np.linspace(0, 0.5 if quarter else 1, cells[1] + 1)
    inner = MIRROR if quarter else wall()
    grid = turned(rectangle(along(length, cells[0]), side), degrees)
    return with_defaults(maker(tutorial, grid, side, {
        **INTO_VACUUM, "bottom": inner, "top": wall(), "back": inner,
        "front": wall()}, NO_COLLISIONS), model)


def transmission(case):
    """Of a reservoir at p = T = 1."""
    inlet = case.mesh.patches["left"].areas.sum()
    return case.table("loads", "right")["massFlow"][-1] / inlet * 2 * np.pi**0.5


def wire(tutorial, Kn, cells=(32, 16), radius=0.02, maker=plane_case,
         model=None, outer=wall(), hot=1.5, degrees=90, **options):
    """A sector of the gap between a hot wire or sphere and a wall at 1."""
    across = (radius**-np.linspace(0, 1, cells[1] + 1) - 1) / (1 / radius - 1)
    grid = radius * half_ring(
        np.linspace(1 - degrees / 180, 1, cells[0] + 1), across, 1 / radius)
    grid[abs(grid) < 1e-14] = 0
    return with_defaults(maker(tutorial, grid, {
        "left": MIRROR, "right": MIRROR, "bottom": wall(hot), "top": outer,
    }, Kn, **options), model)


def unevenness(case, patch="top"):
    flux = case.field("wallHeatFlux").patches[patch]
    return abs(flux / np.average(
        flux, weights=case.mesh.patches[patch].areas) - 1).max()


def growing(cells, ratio=8):
    """Points from 0 to 1, whose last step is so many times the first."""
    points = np.cumsum([0, *np.geomspace(1, ratio, cells)])
    return points / points[-1]


def jet(tutorial, Kn=NO_COLLISIONS, refine=1, size=0.05, maker=plane_case,
        model="Shakhov", right=opening(0)):
    """From half a slit, or a hole, in the plane x = 0 into the unit box."""
    x = growing(20 * refine)
    y = np.concatenate([np.linspace(0, size, 4 * refine + 1)[:-1],
                        size + (1 - size) * growing(16 * refine)])
    return with_defaults(maker(tutorial, rectangle(x, y), {
        "slit": opening(1, 1, kind="reservoir"), "left": wall(), "right": right,
        "top": opening(0), "bottom": MIRROR,
    }, Kn, lambda side, index:
        "slit" if side == "left" and index < 4 * refine else side), model)


def over_cosine_law(case, size=0.05):
    """The flux of mass on each face of the plane x = 1, over the exact one."""
    y = case.mesh.patches["right"].centres[:, 1]
    if "planes" in case.sides:
        seen = (np.sin(np.arctan(y + size)) - np.sin(np.arctan(y - size))) / 2
    else:
        seen = (1 - (1 + y**2 - size**2) / np.sqrt(
            (1 + y**2 + size**2)**2 - 4 * (y * size)**2)) / 2
    flux = case.field("boundaryMassFlux").patches["right"]
    return flux * 2 * np.pi**0.5 / seen


def solid_jet(tutorial, size=0.15):
    """From a quarter of a square hole in the plane x = 0 into the unit cube."""
    across = np.concatenate([[0, size / 2], size + (1 - size) * growing(8, 2)])
    case = hexahedra_case(tutorial, rectangle(growing(10, 3), across), across, {
        "left": {**opening(1, 1, kind="reservoir"), "p": (
            'type exprFixedValue; value uniform 0; valueExpr'
            f' "max(pos().y(), pos().z()) < {size} ? 1 : 1e-9";')},
        "right": opening(0), "top": opening(0), "front": opening(0),
        "bottom": MIRROR, "back": MIRROR}, NO_COLLISIONS)
    return with_defaults(case, "Shakhov")


def over_view_factor(case, size=0.15):
    """The flux of mass on each face of the plane x = 1, over the exact one."""
    points = size * (np.arange(-20, 20) + 0.5) / 20
    _, y, z = case.mesh.patches["right"].centres.T[..., None, None]
    seen = 4 * size**2 / np.pi * np.mean(
        (1 + (y - points)**2 + (z - points[:, None])**2)**-2, axis=(1, 2))
    flux = case.field("boundaryMassFlux").patches["right"]
    return flux * 2 * np.pi**0.5 / seen
