# SPDX-License-Identifier: GPL-3.0-or-later
"""Walls that exchange mass, pumps, inlets of given flow and heated bodies."""

import numpy as np

from support.boltzmann_cases import CYCLIC, GAS, KINETIC, opening, wall
from support.plane_meshes import graded, plane_case, rectangle

KGF = "snitSimpleFoam"

# The flux of mass that a unit of pressure sends to a wall, at T = 1
PER_PRESSURE = 0.5 / np.sqrt(np.pi)


def entries(values):
    return "".join(f" {key} {value};" for key, value in values.items())


def exchanging(side=wall(), **values):
    """The wall, with more entries in T."""
    return {**side, "T": side["T"] + entries(values)}


def heated(side=wall(), **values):
    """The wall, with these entries in the place of Twall."""
    return {**side, "T": "type temperatureJump;" + entries(values)}


def pump(sticking, T=None):
    return {**opening(0, T), "kinetic": {"type": "vacuum",
                                         "sticking": sticking}}


def feed(flow, T=1):
    return {**opening(T=T), "U": "type flowRateInletVelocity;"
            f" massFlowRate {flow}; value uniform (0 0 0);"}


def Kn_of(delta):
    """For the rarefaction p/(mu v0) of a unit length."""
    return 2 / (np.sqrt(np.pi) * 1.270042 * delta)


def gap(tutorial, bottom, top, Kn, y=graded(24, 0.01), **start):
    return plane_case(tutorial, rectangle([0, 1], y), {
        "left": CYCLIC, "right": CYCLIC, "bottom": bottom, "top": top}, Kn,
        **start)


def in_nitrogen(case):
    case.set(GAS, "gas", "N2")
    case.set(GAS, "referenceTemperature", 300)
    case.set(KINETIC, "collision", {})
    return case


def load(case, patch, name="massFlow"):
    return case.table("loads", patch)[name][-1]


def pumped_share(length, sticking, count=1_000_000):
    """Of the test particles that enter a tube of diameter 1 with diffuse walls,
    those that the pump at its other end keeps."""
    draw = np.random.default_rng(0)

    def diffuse(normal):
        """A point on the unit sphere that touches the wall has the cosine law
        of directions."""
        way = draw.normal(size=normal.shape)
        return normal + way / np.linalg.norm(way, axis=1, keepdims=True)

    axis = np.array([1.0, 0, 0])
    at = np.zeros((count, 3))
    at[:, 1] = 0.5 * np.sqrt(draw.random(count))
    normal, kept = np.tile(axis, (count, 1)), 0
    while len(at):
        way = diffuse(normal)
        a, b = (way[:, 1:]**2).sum(1), (at[:, 1:] * way[:, 1:]).sum(1)
        c = np.minimum((at[:, 1:]**2).sum(1) - 0.25, 0)
        to_wall = (np.sqrt(b**2 - a * c) - b) / a
        to_end = (length * (way[:, 0] > 0) - at[:, 0]) / way[:, 0]
        at = at + np.minimum(to_wall, to_end)[:, None] * way
        on_end = to_end < to_wall
        sticks = on_end & (way[:, 0] > 0) & (draw.random(len(at)) < sticking)
        kept += sticks.sum()
        normal = np.where(on_end[:, None], -axis, -2 * at * (1 - axis))
        stays = ~sticks & ~(on_end & (way[:, 0] < 0))
        at, normal = at[stays], normal[stays]
    return kept / count
