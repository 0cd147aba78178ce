# SPDX-License-Identifier: GPL-3.0-or-later
"""Isotherms and streamlines, on the side of a case that faces +z."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib import tri
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from .case import Field
from .foamfile import Array
from .mesh import Mesh

FLAT_SIDES = ("empty", "wedge", "symmetryPlane")
MODEL_NAMES = {
    "heat": "Heat conduction",
    "leading": "KGF, leading order",
    "first": "KGF, first order",
    "second": "KGF, second order",
    "boltzmann": "Boltzmann",
    "noCreep": "KGF without thermal creep",
}
MODEL_STYLES = {"heat": ":", "leading": "--", "first": "-.", "second": "-"}
PLATE_INTEGRALS = {
    "topT": r"$\int T\,dx$ midway",
    "topU": r"$\int v_x/k\,dx$ midway",
    "bottomT": r"$\int T\,dx$ at the wall",
    "bottomU": r"$\int v_x/k\,dx$ at the wall",
}


@dataclass(frozen=True)
class Solution:
    model: str
    temperature: Field
    velocity: Field


def panels(rows: int, columns: int, width: float = 4.6,
           height: float = 3.6) -> tuple[Any, Any]:
    """A figure and the flat array of its axes."""
    figure = Figure(
        figsize=(width * columns, height * rows), dpi=110, layout="compressed"
    )
    return figure, figure.subplots(rows, columns, squeeze=False).ravel()


class Plane:
    """The x-y side of a mesh, cut into triangles about each cell's centre."""

    def __init__(self, mesh: Mesh) -> None:
        self.mesh = mesh
        offset = len(mesh.points)
        self.triangles = np.array([
            (offset + cell, *edge)
            for patch in mesh.patches.values() if patch.type in FLAT_SIDES
            for face, cell, normal in
            zip(patch.faces, patch.cells, patch.normals) if normal[2] > 0.5
            for edge in zip(mesh.faces[face], np.roll(mesh.faces[face], -1))
        ])
        self.nodes = np.vstack([mesh.points, mesh.centres])[:, :2]

        # A tetrahedron's centre need not lie behind its face
        for patch in mesh.patches.values():
            if patch.type == "symmetryPlane":
                seen = patch.normals[:, 2] > 0.5
                self.nodes[offset + patch.cells[seen]] = patch.centres[seen, :2]
        self.triangulation = tri.Triangulation(*self.nodes.T, self.triangles)

    def at_nodes(self, field: Field) -> Array:
        """Each point takes the mean of its cells, or of its boundary faces."""
        cells = field.cells.reshape(len(field.cells), -1)
        # The points of the far side are not drawn, but must stay in range
        values = np.vstack([cells[[0] * len(self.mesh.points)], cells])

        def average(points: Array, centres: Array, sources: Array) -> None:
            weights = 1 / np.linalg.norm(self.nodes[points] - centres, axis=1)
            total = np.bincount(points, weights)[points]
            for i, source in enumerate(sources.T):
                sums = np.bincount(points, weights * source)
                values[points, i] = sums[points] / total

        centres, points = self.triangles.T[:2]
        average(points, self.nodes[centres], values[centres])
        on_walls = [
            (point, centre[:2], np.atleast_1d(value))
            for name, patch in self.mesh.patches.items() if patch.type == "wall"
            for face, centre, value in
            zip(patch.faces, patch.centres, field.patches[name])
            for point in self.mesh.faces[face]
        ]
        if on_walls:
            average(*(np.array(items) for items in zip(*on_walls)))
        return values

    def draw_streamlines(self, axes: Any, velocity: Array) -> None:
        x, y = (np.linspace(c.min(), c.max(), 300) for c in self.nodes.T)
        u, v = (
            tri.LinearTriInterpolator(self.triangulation, component)(
                *np.meshgrid(x, y)
            )
            for component in velocity.T[:2]
        )
        scale = np.abs(velocity).max()
        axes.streamplot(x, y, u / scale, v / scale, color="white",
                        linewidth=0.6, density=1.3, arrowsize=0.8)


def draw_contours(plane: Plane, solutions: list[Solution], values: list[Array],
                  colours: str, label: str) -> tuple[Any, Any]:
    """A panel for each model, with one scale of colours."""
    limits = np.array([plane.nodes.min(axis=0), plane.nodes.max(axis=0)]).T
    sides = np.ptp(limits, axis=1)
    inches = 3.8 * sides / np.sqrt(sides.prod())
    inches *= min(1, 7 / inches.max())

    width, height = inches + (0.6 + 1 / len(values), 0.7)
    figure, axes = panels(1, len(values), width, height)
    levels = MaxNLocator(24).tick_values(np.min(values), np.max(values))
    for panel, solution, value in zip(axes, solutions, values):
        filled = panel.tricontourf(
            plane.triangulation, value, levels, cmap=colours
        )
        panel.set(aspect="equal", title=MODEL_NAMES[solution.model],
                  xlim=limits[0], ylim=limits[1])
        panel.ticklabel_format(scilimits=(-2, 3))
    figure.colorbar(filled, ax=axes, label=label, ticks=MaxNLocator(6))
    return figure, axes


def draw_isotherms(plane: Plane, solutions: list[Solution], label: str) -> Any:
    temperatures = [plane.at_nodes(s.temperature)[:, 0] for s in solutions]
    return draw_contours(plane, solutions, temperatures, "coolwarm", label)[0]


def draw_flows(plane: Plane, solutions: list[Solution], label: str) -> Any:
    velocities = [plane.at_nodes(s.velocity) for s in solutions]
    speeds = [np.linalg.norm(velocity, axis=1) for velocity in velocities]
    figure, axes = draw_contours(plane, solutions, speeds, "viridis", label)
    for panel, velocity in zip(axes, velocities):
        if velocity.any():
            plane.draw_streamlines(panel, velocity)
    return figure


def plot_fields(folder: Path, mesh: Mesh, solutions: list[Solution],
                labels: tuple[str, str]) -> None:
    """Write isotherms.png and streamlines.png, with a panel for each model."""
    plane = Plane(mesh)
    draw_isotherms(plane, solutions, labels[0]).savefig(
        folder / "isotherms.png"
    )
    draw_flows(plane, solutions, labels[1]).savefig(folder / "streamlines.png")
