# SPDX-License-Identifier: GPL-3.0-or-later
"""Small cases of every kind that users bring, each drawn from its number."""

import random
import re
from dataclasses import dataclass, replace

import numpy as np
from scipy.interpolate import CubicSpline

from support.boltzmann_cases import (
    CONTROL, CYCLIC, GAS, KINETIC, MIRROR, SOLVER, iterations, opening, wall,
)
from support.device_cases import PER_PRESSURE, exchanging, feed, heated, pump
from support.gas_cases import GASES
from support.plane_meshes import graded, half_ring, plane_case, rectangle
from support.rank_cases import cut_in_rows
from support.solid_meshes import tetrahedra_case, wedge_case

SOUND = np.sqrt(5 / 6)


class Draw(random.Random):
    """Random choices, which it notes to describe the case."""

    def __init__(self, number):
        super().__init__(number)
        self.notes = {}
        self.longest_end_cell = np.inf
        self.Kn = self.between("Kn", 1e-3, 100)
        self.triangles = self.pick("cells", "quads", "quads", "tris") == "tris"
        self.accommodation = (self.between("alpha", 0.01, 1)
                              if self.random() < 0.35 else 1)

    def between(self, name, low, high):
        """Even in the logarithm, but one draw in six is an end."""
        share = np.clip(self.uniform(-0.1, 1.1), 0, 1)
        self.notes[name] = float(f"{low * (high / low)**share:.3g}")
        return self.notes[name]

    def pick(self, name, *options):
        self.notes[name] = self.choice(options)
        return self.notes[name]

    def heating(self):
        return self.between("dT", 0.02, 9)

    def wall(self, T=1, U=(0, 0, 0)):
        return wall(T, U, self.accommodation)

    def across(self, n, ends=(True, True), width=1):
        """Cells that shrink towards a mean free path at the walls."""
        return graded(n, max(self.Kn, 0.003) / width, ends)


def gap(draw):
    """Heat and shear between two plates."""
    mach = draw.between("Mach", 0.01, 5) if draw.random() < 0.5 else 0
    ends = CYCLIC if mach or draw.random() < 0.5 else MIRROR
    speed = mach * SOUND / 2
    return rectangle(np.linspace(0, 0.3, 3), draw.across(24)), {
        "left": ends, "right": ends, "bottom": draw.wall(U=(-speed, 0, 0)),
        "top": draw.wall(1 + draw.heating(), (speed, 0, 0)),
    }, {}


def cavity(draw):
    """A closed box with a hot floor or a sliding lid."""
    length = draw.between("aspect", 1, 2000) if draw.random() < 0.5 else 1
    drive = draw.pick("drive", "ramp", "ramp", "step", "lid")
    patches = dict.fromkeys(("left", "right", "bottom", "top"), draw.wall())
    if drive == "lid":
        # The lid pumps the gas to one end, up to a pressure ratio near 100
        most = min(0.1 + 20 * draw.Kn, 2, 3 / length / min(10 * draw.Kn, 1))
        speed = draw.between("Mach", most / 100, most) * SOUND
        patches["top"] = draw.wall(U=(speed, 0, 0))
    elif drive == "step":
        patches["bottom"] = draw.wall(1 + draw.heating())
        patches["right"] = MIRROR
    else:
        ramp = f'"1 + {draw.heating()}*sqr(sin(pi()*pos().x()/{2 * length}))"'
        patches.update(bottom=draw.wall(ramp), right=MIRROR)
        if draw.pick("top", "wall", "mirror") == "mirror":
            patches["top"] = MIRROR
    x = length * graded(12, 0.03, (True, drive == "lid"))
    y = draw.across(12, (True, patches["top"] is not MIRROR))
    return rectangle(x, y), patches, {}


def periodic(draw):
    """A channel with a wave of temperature, and at times a force."""
    length = draw.between("aspect", 1, 100)
    wave = f'"1 + {draw.heating()}*sqr(sin(pi()*pos().x()/{length}))"'
    force = draw.pick("force", 0, 0.05) * min(draw.Kn, 1) * draw.accommodation
    return rectangle(np.linspace(0, length, 13), draw.across(12)), {
        "left": CYCLIC, "right": CYCLIC, "bottom": draw.wall(wave),
        "top": draw.wall(),
    }, {"force": (force, 0, 0)}


def channel(draw):
    """Half a channel between openings."""
    length = draw.between("aspect", 4, 2000)
    ends = draw.pick("ends", "reservoir", "reservoir", "staticPressure",
                     "staticPressure", "totalPressure", "velocity", "vacuum")
    hot = 1 + draw.heating() if draw.random() < 0.4 else 1
    # Short of a Reynolds number at which the flow would not be steady
    most = min(99, 3000 * draw.Kn**2 * length * draw.accommodation)
    ratio = 1 + draw.between("dp", min(1e-3, most / 10), most)
    inlet = opening(1, 1, kind=None if ends in ("velocity", "vacuum") else ends)
    outlet = opening(1 / ratio, hot)
    if ends == "velocity":
        # No pressure drives the gas much faster than it effuses
        speed = draw.between("speed", 0.01, 0.2) * min(30 * draw.Kn, 1)
        inlet = opening(T=1, U=(speed / (1 + length / 3), 0, 0))
        outlet = opening(1)
    elif ends == "vacuum":
        outlet = opening(0)
    elif ends != "reservoir":
        outlet = opening(1 / ratio, hot, kind="staticPressure")
    if ends in ("velocity", "vacuum"):
        del draw.notes["dp"]
    end = min(0.02, draw.longest_end_cell / length)
    x = length * graded(20 if end > 0.005 else 40, end)
    return rectangle(x, 0.5 * draw.across(8, (True, False), 0.5)), {
        "left": inlet, "right": outlet, "top": MIRROR,
        "bottom": draw.wall(f'"1 + {hot - 1}*pos().x()/{length}"'),
    }, {}


def slit(draw):
    """Half a slit in a plate, between two chambers."""
    draw.Kn = draw.between("Kn", 0.03, 100)
    ratio = 1 + draw.between("dp", 0.01, 99)
    grid = rectangle(np.linspace(0, 3, 13), np.linspace(0, 2, 13))
    downstream = opening(draw.pick("outlet", 1, 1, 0) / ratio, 1)
    return grid, {
        "slit": opening(1, 1), "left": draw.wall(1 + draw.heating()),
        "right": downstream, "top": downstream, "bottom": MIRROR,
    }, {"name_of": lambda side, index:
        "slit" if side == "left" and index < 3 else side}


def ring(draw):
    """Eccentric cylinders at two temperatures."""
    hot = draw.pick("hot", "bottom", "top")
    grid = half_ring(np.linspace(0, 1, 13), draw.across(12), 2,
                     draw.pick("offset", 0, 0.3, 0.5))
    patches = {"left": MIRROR, "right": MIRROR, "bottom": draw.wall(),
               "top": draw.wall()}
    patches[hot] = draw.wall(1 + draw.heating())
    return grid, patches, {}


def stream(draw):
    """Half a cylinder in a stream."""
    draw.Kn = draw.between("Kn", 0.05, 100)
    mach = draw.between("Mach", 0.3, 5)
    U = (mach * SOUND, 0, 0)
    far = opening(1, 1, U)
    free = draw.pick("outlet", "farField", "outflow") == "outflow"
    grid = half_ring(np.linspace(0, 1, 13), graded(9, 0.03, (True, False)), 6)
    return grid, {
        "left": MIRROR, "right": MIRROR, "top": far,
        "bottom": draw.wall(1 + draw.heating()),
        "outlet": opening() if free else far,
    }, {"U": U, "name_of": lambda side, index:
        "outlet" if side == "top" and index > 7 else side}


def device(draw):
    """The pressure comes to about "level", at which the gas has the drawn Kn.
    The flow is short of a Reynolds number at which it would not be steady."""
    draw.Kn = draw.between("Kn", 3e-3, 100)
    length = draw.between("aspect", 1, 50)
    level = draw.pick("level", 1e-6, 1, 1e6)
    share = draw.between("sticking", 1e-3, 1)
    flux = level * PER_PRESSURE * min(share, 30 * draw.Kn, 3 / length)
    source = draw.pick("source", "feed", "outgassing", "vapour", "reservoir")
    left, side = {
        "feed": (feed(flux), draw.wall()),
        "outgassing": (draw.wall(), exchanging(
            draw.wall(), outgassing=flux / (2 * length))),
        "vapour": (exchanging(
            draw.wall(1.2), sticking=draw.between("evaporation", 0.01, 1),
            vapourPressure=level), draw.wall()),
        "reservoir": (opening(level, 1, kind="reservoir"), draw.wall()),
    }[source]
    right = {
        "pump": pump(share), "getter": exchanging(draw.wall(), sticking=share),
        "cold": exchanging(draw.wall(0.5), sticking=share,
                           vapourPressure=level / 2),
        "vessel": opening(level * (1 - share), 1, kind="reservoir")
        if share < 1 and source != "reservoir" else pump(share, T=1),
    }[draw.pick("sink", "pump", "getter", "cold", "vessel")]
    if source != "outgassing" and draw.pick("heated", True, False):
        # The loss alone would keep it under the temperature 2
        h = level * min(draw.Kn, 0.3) * draw.between("h", 0.01, 10)
        side = heated(side, heatFlux=h, Ta=1, h=h) if draw.pick(
            "faces", True, False) else heated(side, power=0, Ta=1.5, h=h)
    x = length * graded(20, 0.02)
    return rectangle(x, 0.5 * draw.across(8, (True, False), 0.5)), {
        "left": left, "right": right, "top": MIRROR, "bottom": side}, {}


KINDS = (gap, cavity, channel, ring, periodic, channel, stream, cavity,
         channel, slit, stream)


def refined(grid, factor):
    """By splines through the points, which keep the curves and the grading."""
    for axis in (0, 1):
        n = grid.shape[axis] - 1
        grid = CubicSpline(np.arange(n + 1), grid, axis)(
            np.linspace(0, n, factor * n + 1))
    return grid


def box(draw):
    """In three dimensions: a closed box, or a quarter of a duct."""
    draw.Kn = draw.between("Kn", 0.01, 100)
    length = draw.between("aspect", 1, 5)
    patches = dict.fromkeys(
        ("left", "right", "bottom", "top", "back", "front"), draw.wall())
    drive = draw.pick("drive", "ramp", "lid", "pressure")
    if drive == "ramp":
        patches["bottom"] = draw.wall(
            f'"1 + {draw.heating()}*sqr(sin(pi()*pos().x()/{2 * length}))"')
    elif drive == "lid":
        patches["top"] = draw.wall(U=(draw.between("Mach", 0.01, 0.5), 0, 0))
    else:
        patches.update(left=opening(1, 1), top=MIRROR, right=opening(
            1 / (1 + draw.between("dp", 0.01, min(9, 30 * draw.Kn))), 1))
    patches["front"] = MIRROR
    side = np.linspace(0, 1, 3)
    return rectangle(length * np.linspace(0, 1, 4), side), patches, {}


def meshed(tutorial, draw, number, kind, shape, refine):
    grid, patches, options = kind(draw)
    force = options.pop("force", None)
    if refine > 1:
        grid = refined(grid, refine)
        name_of = options.get("name_of", lambda side, _: side)
        options["name_of"] = lambda side, i: name_of(side, i // refine)
    if shape == "tetrahedra":
        case = tetrahedra_case(tutorial, grid, np.linspace(0, 1, refine + 2),
                               patches, draw.Kn)
    else:
        if shape == "wedge":
            options["radius"] = draw.between("radius", 0.05, 5)
        case = (wedge_case if shape == "wedge" else plane_case)(
            tutorial, grid, patches, draw.Kn, seed=number,
            triangles=draw.triangles, **options)
    case.set(GAS, "force", force)
    case.set(KINETIC, "steady/estimateError", "no")
    case.set(KINETIC, "checkpoints", 0)
    return case


def described(case, draw, *names):
    case.about = " ".join([*map(str, names), *(
        f"{key}={value}" for key, value in draw.notes.items())])
    return case


def drawn_case(tutorial, number, refine=1):
    """A plane case. Every fifth has hard spheres and every seventh the normal
    grid. The rest has Shakhov's model and the coarse grid, which cost less."""
    draw = Draw(number)
    if refine > 1:
        # The heat through an opening needs cells about as long as the gap
        draw.longest_end_cell = refine
    kind = KINDS[number % len(KINDS)]
    case = meshed(tutorial, draw, number, kind, "plane", refine)
    if number % 5 == 0:
        case.set(KINETIC, "collision/model", "hardSphere")
        draw.notes["model"] = "hardSphere"
    if number % 7 == 0:
        case.set(KINETIC, "velocityGrid/type", "normal")
        draw.notes["grid"] = "normal"
    return described(case, draw, number, kind.__name__)


MOLECULES = {
    **GASES,
    **{potential: {"gas": "Ar", "potential": potential}
       for potential in ("variableHardSphere", "variableSoftSphere")},
}


def drawn_wide_case(tutorial, number, refine=1):
    """Any shape of mesh, any gas and any wall. Two in three have the true
    collision integral, and one in five the default velocity grid."""
    draw = Draw(number)
    shape = ("plane", "wedge", "plane", "plane", "wedge", "plane",
             "tetrahedra")[number % 7]
    kind = box if shape == "tetrahedra" else KINDS[number % len(KINDS)]
    case = meshed(tutorial, draw, number, kind, shape, refine)
    for key, value in MOLECULES[draw.pick("gas", *MOLECULES)].items():
        case.set(GAS, key, value)
    if number % 3:
        case.set(KINETIC, "collision", {})
    else:
        draw.notes["model"] = "Shakhov"
    if number % 5 == 0:
        case.set(KINETIC, "velocityGrid", {})
        draw.notes["grid"] = "default"
    if draw.random() < 0.15:
        walls = {
            "normalAccommodation": draw.pick("normal", 0.05, 0.5, 0.9, 1),
            "tangentialAccommodation": draw.pick("along", 0.1, 0.8, 1, 1.4)}
        for name, patch in case.sides.items():
            if patch["mesh"] == "wall":
                case.set(KINETIC, f"boundaries/{name}",
                         {"type": "cercignaniLampisWall", **walls})
    return described(case, draw, number, shape, kind.__name__)


def drawn_device_case(tutorial, number, refine=1):
    """Half a channel or a tube, with the boundaries of vacuum devices. Its
    reference pressure and its start are up to a million times off."""
    draw = Draw(number)
    shape = ("plane", "wedge")[number % 3 == 0]
    case = meshed(tutorial, draw, number, device, shape, refine)
    case.set(GAS, "Kn", draw.Kn * draw.notes["level"])
    if draw.notes["source"] == "feed":
        entry = "0/U", "boundaryField/left/massFlowRate"
        case.set(*entry,
                 case.number(*entry) * case.mesh.patches["left"].areas.sum())
    for key, value in MOLECULES[draw.pick("gas", *MOLECULES)].items():
        case.set(GAS, key, value)
    if number % 2:
        case.set(KINETIC, "collision", {})
    return described(case, draw, number, shape)


def drawn_real_case(tutorial, number):
    """The same in a named gas, and two in five on Cercignani-Lampis walls.
    Every third has Shakhov's model for its elastic collisions."""
    case = drawn_case(tutorial, number)
    draw = random.Random(-1 - number)
    gas = draw.choice(["N2", "air", "O2", "Ar", "Xe", "He"])
    for key, value in GASES[gas].items():
        case.set(GAS, key, value)
    case.set(KINETIC, "collision", {} if number % 3 else {"model": "Shakhov"})
    case.about += f" gas={gas}"
    if draw.random() < 0.4:
        walls = {"normalAccommodation": draw.choice([0.05, 0.5, 0.9, 1]),
                 "tangentialAccommodation": draw.choice([0.1, 0.8, 1, 1.4])}
        for name, patch in case.sides.items():
            if patch["mesh"] == "wall":
                case.set(KINETIC, f"boundaries/{name}",
                         {"type": "cercignaniLampisWall", **walls})
        case.about += f" walls={list(walls.values())}"
    return case


@dataclass
class Outcome:
    log: str
    # A row for each wall and opening; forces are less the mean pressure's
    heat: np.ndarray
    mass: np.ndarray
    force: np.ndarray

    @property
    def iterations(self):
        return iterations(self.log)

    def misses(self, other):
        """The largest relative difference in heat, mass flow and force. A load
        that all but vanishes is measured against the others."""
        heat, mass, force = (np.linalg.norm(x, axis=1)
                             for x in (other.heat, other.mass, other.force))
        floors = (0.05 * heat.max() + 0.02 * mass.max(),
                  0.05 * mass.max() + 1e-6 * heat.max(),
                  0.05 * force.max() + 1e-3 * heat.max())
        return np.array([
            (np.linalg.norm(ours - theirs, axis=1) / (size + floor)).max()
            for ours, theirs, size, floor in zip(
                (self.heat, self.mass, self.force),
                (other.heat, other.mass, other.force),
                (heat, mass, force), floors)
        ])


def outcome(case, solver=SOLVER, ranks=1, tolerance=None):
    """Solves a copy of the case."""
    copy = case.copy(case.path.with_name(f"{solver}-{ranks}-{tolerance}"))
    if tolerance:
        copy.set(KINETIC, "steady/residualControl",
                 dict.fromkeys("fUT", tolerance))
        copy.set(CONTROL, "endTime", 1000)
    if ranks > 1:
        split = (3, 2) if ranks == 6 else (
            (2, 1) if len(case.about) % 2 else (1, 2))
        cut_in_rows(copy, *split)
        copy.decompose(ranks)
    log = copy.run(solver, ranks=ranks)
    names = [name for name, patch in case.sides.items()
             if patch["mesh"] in ("wall", "patch")]
    tables = [copy.table("loads", name) for name in names]

    def columns(*keys):
        return np.array([[table[key][-1] for key in keys] for table in tables])

    areas = np.array([(patch.areas @ patch.normals)[:2] for patch in
                      map(case.mesh.patches.get, names)])
    force = columns("forcex", "forcey")
    pressure = np.sum(force * areas) / np.sum(areas**2)
    is_open = [[case.sides[name]["mesh"] == "patch"] for name in names]
    return Outcome(log, columns("heatFlow"), columns("massFlow") * is_open,
                   force - pressure * areas)


def on_whole_bodies(case, result):
    """Without the forces that the mirror images cancel."""
    kept = np.ones(2)
    for name, patch in case.sides.items():
        if patch is MIRROR:
            kept *= abs(case.mesh.patches[name].normals[0, :2]) < 0.5
    return replace(result, force=result.force * kept)


def is_quiet(log):
    return not re.search("FOAM (Warning|FATAL)", log)
