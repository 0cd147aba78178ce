# SPDX-License-Identifier: GPL-3.0-or-later

import numpy as np

from rarefiedfoam.foamfile import Array
from rarefiedfoam.plots import MODEL_NAMES, panels
from rarefiedfoam.results import Row, column, print_table
from rarefiedfoam.tutorial import Tutorial

WALLS = ("inner", "outer")
AXES = ("xAxis", "yAxis")


def even_limit(x: Array, y: Array) -> float:
    """The value at zero of a + b x^2 through the first two points."""
    near, far = x[:2] ** 2
    return float((far * y[0] - near * y[1]) / (far - near))


class EllipticCylinders(Tutorial):
    """Gas between a cold and a hot elliptic cylinder, set crosswise."""

    default_solver = "kgf"
    table_name = "profiles.csv"
    march_times = (40.0, 20.0)

    def profile(self, model: str, line: str) -> dict[str, Array]:
        """Points in order along a line, with T and the velocity along it."""
        table = self.case.table("profiles", line)
        x, y = table["x"], table["y"]
        if model == "boltzmann":
            vx, vy = table["Ux"] / self.k, table["Uy"] / self.k
        else:
            vx, vy = table["UbyKx"], table["UbyKy"]
        radius = np.hypot(x, y)
        if line in WALLS:
            coordinate = np.arctan2(y, x)
            nx, ny = table["nx"], table["ny"]
            v = np.sign(nx * x + ny * y) * (nx * vy - ny * vx)
        else:
            coordinate, v = radius, (x * vx + y * vy) / radius
        order = np.argsort(coordinate)
        return {"coordinate": coordinate[order],
                "T": table["T"][order], "v": v[order]}

    def measure(self, model: str) -> list[Row]:
        """Each line has its face centres and, at its ends, the corners."""
        lines = {line: self.profile(model, line) for line in WALLS + AXES}
        points = {
            line: list(zip(data["coordinate"], data["T"], data["v"]))
            for line, data in lines.items()
        }
        corners = self.case.mesh.points[:, :2]
        for i, (axis, angle) in enumerate(zip(AXES, (0, np.pi / 2))):
            radii = corners[np.abs(corners[:, 1 - i]) < 1e-9, i]
            for wall, radius in zip(WALLS, (radii.min(), radii.max())):
                distance = np.abs(lines[wall]["coordinate"] - angle)
                nearest = np.argsort(distance)
                T = even_limit(distance[nearest], lines[wall]["T"][nearest])
                points[wall].append((angle, T, 0.0))
                points[axis].append((radius, T, 0.0))
        return [
            {"model": model, "line": line, "coordinate": s, "T": T, "v": v}
            for line in points for s, T, v in sorted(points[line])
        ]

    def plot(self) -> None:
        super().plot()
        figure, axes = panels(2, 4, width=3.4, height=3)
        quantities = [(key, line) for key in "Tv" for line in WALLS + AXES]
        for panel, (key, line) in zip(axes, quantities):
            for model in (solution.model for solution in self.solutions):
                panel.plot(
                    column(self.rows, "coordinate", model=model, line=line),
                    column(self.rows, key, model=model, line=line),
                    label=MODEL_NAMES[model],
                )
            panel.set(
                title=f"{'T' if key == 'T' else 'v / k'} on {line}",
                xlabel="polar angle" if line in WALLS else "distance",
            )
        axes[0].legend()
        figure.savefig(self.results / "profiles.png")

    def report(self) -> None:
        extremes: list[Row] = []
        for model in (solution.model for solution in self.solutions):
            for line in WALLS + AXES:
                row: Row = {"model": model, "line": line}
                for key in "Tv":
                    values = column(self.rows, key, model=model, line=line)
                    row[f"min {key}"] = min(values)
                    row[f"max {key}"] = max(values)
                extremes.append(row)
        print_table(extremes)


if __name__ == "__main__":
    EllipticCylinders.main()
