# SPDX-License-Identifier: GPL-3.0-or-later

import argparse

import numpy as np

from rarefiedfoam.case import CaseError, Field
from rarefiedfoam.options import positive
from rarefiedfoam.plots import MODEL_NAMES, panels
from rarefiedfoam.results import Row
from rarefiedfoam.tutorial import GAS, Tutorial

# Small enough for the response to be linear
TEMPERATURE_DIFFERENCE = 0.02
FORCE = 0.005


class PlaneChannel(Tutorial):
    """Shear, heat and force-driven flow between two parallel walls."""

    default_solver = "boltzmann"
    march_times = (20.0, 10.0)

    def add_options(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument(
            "-problem", choices=("couette", "heat", "poiseuille"),
            default="couette", help="default: %(default)s",
        )
        parser.add_argument(
            "-speed", metavar="dv", type=positive,
            help="of one wall against the other, in Couette flow",
        )

    def configure(self) -> None:
        problem, speed = self.options.problem, self.options.speed
        if problem != "couette":
            if speed:
                raise CaseError("-speed is for -problem couette")
            speed = 0
        super().configure()
        for wall, half in (("bottom", -0.5), ("top", 0.5)):
            patch = f"boundaryField/{wall}"
            if speed is not None:
                U = f"uniform ({half * speed} 0 0)"
                self.case.set("0/U", f"{patch}/Uwall", U)
            if problem == "heat":
                T = f"uniform {1 + half * TEMPERATURE_DIFFERENCE}"
                self.case.set("0/T", f"{patch}/Twall", T)
        if problem == "poiseuille":
            self.case.set(GAS, "force", (FORCE, 0, 0))

    def wall_speed(self, wall: str) -> float:
        entry = self.case.get("0/U", f"boundaryField/{wall}/Uwall") or ""
        return float(entry.partition("(")[2].split()[0])

    def measure(self, model: str) -> list[Row]:
        """|Pxy| / dv, |q| / dT, or the mean of v / (2 F)."""
        problem = self.options.problem
        loads = self.case.table("loads", "bottom")
        if problem == "couette":
            speed = self.wall_speed("top") - self.wall_speed("bottom")
            value = loads["forcex"][-1] / loads["area"][-1] / speed
        elif problem == "heat":
            flux = loads["heatFlow"][-1] / loads["area"][-1]
            value = flux / TEMPERATURE_DIFFERENCE
        else:
            v = self.case.field("U").cells[:, 0]
            value = np.average(v, weights=self.case.mesh.volumes) / (2 * FORCE)
        return [
            {"model": model, "problem": problem, "Kn": self.Kn, "value": value}
        ]

    def plotted_velocity(self, model: str) -> Field:
        return self.case.field("U")

    def plot(self) -> None:
        figure, (T, v) = panels(1, 2)
        y = self.case.mesh.centres[:, 1]
        for solution in self.solutions:
            label = MODEL_NAMES[solution.model]
            T.plot(y, solution.temperature.cells, label=label)
            v.plot(y, solution.velocity.cells[:, 0])
        T.set(xlabel="y", title="T")
        v.set(xlabel="y", title="$v_x$")
        T.legend()
        figure.savefig(self.results / "profiles.png")


if __name__ == "__main__":
    PlaneChannel.main()
