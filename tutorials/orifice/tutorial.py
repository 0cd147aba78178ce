# SPDX-License-Identifier: GPL-3.0-or-later

import argparse
import math

from rarefiedfoam.case import CaseError, Field
from rarefiedfoam.options import number, positive
from rarefiedfoam.plots import panels
from rarefiedfoam.results import Row, column
from rarefiedfoam.tutorial import GAS, Tutorial

# The viscosity is GAMMA_1 k, so delta = 1 / (GAMMA_1 k)
GAMMA_1 = 1.270042

# W over the wedge's mass flow
SCALE = 2 * math.sqrt(math.pi) / math.tan(math.radians(1))

# W of hard spheres by DSMC, good to 1%: Varoutis, Valougeorgis, Sazhin and
# Sharipov (2008). The first key is L/R, and the second delta.
PUBLISHED: dict[float, dict[float, float]] = {
    0: {0.1: 1.014, 1: 1.129, 10: 1.463, 100: 1.533},
    1: {0.1: 0.680, 1: 0.754, 10: 1.062, 100: 1.358},
    5: {0.1: 0.312, 1: 0.334, 10: 0.543, 100: 1.068},
}
PUBLISHED_ERROR = 0.01


class Orifice(Tutorial):
    """Hard spheres through an orifice or a short tube into a vacuum, with the
    error of each flow rate beside the published one."""

    default_solver = "boltzmann"
    field_labels = ("T", "|v|")
    march_times = (60.0, 20.0)

    def add_options(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument(
            "-delta", metavar="x", type=positive, nargs="+",
            default=[0.1, 1, 10, 100],
            help="rarefaction, p a / (mu v0); default: 0.1 1 10 100",
        )
        parser.add_argument(
            "-length", metavar="L/R", default=0,
            type=number("a number from 0 up", lambda x: x >= 0),
            help="of the tube; default: 0, an orifice",
        )

    def check_options(self) -> None:
        if self.options.Kn is not None:
            raise CaseError("give -delta in place of -Kn")
        if self.options.solver != "boltzmann":
            raise CaseError("a vacuum needs -solver boltzmann")

    def configure(self) -> None:
        length = self.options.length
        if length > 0:
            self.case.set(self.case.mesh_source, "length", length)
            self.case.set(self.case.mesh_source, "nx",
                          4 * math.ceil(2 * math.sqrt(length)))
        self.options.estimate = self.options.mode != "march"
        super().configure()

    def solve_with(self, solver: str, model: str) -> None:
        for self.delta in self.options.delta:
            print(f"delta {self.delta:g}:", end=" ")
            self.case.remove_results()
            self.case.set(GAS, "Kn",
                          2 / (math.sqrt(math.pi) * GAMMA_1 * self.delta))
            super().solve_with(solver, model)

    def measure(self, model: str) -> list[Row]:
        loads = self.case.table("loads", "outlet")
        return [{
            "model": model, "length": self.options.length, "delta": self.delta,
            "W": SCALE * loads["massFlow"][-1],
            "error": SCALE * loads.get("massFlowError", [math.nan])[-1],
            "published": PUBLISHED.get(self.options.length, {}).get(
                self.delta, math.nan),
        }]

    def plotted_velocity(self, model: str) -> Field:
        return self.case.field("U")

    def plot(self) -> None:
        """The flow rates, and the fields of the last."""
        self.solutions = self.solutions[-1:]
        super().plot()

        delta, W, error, published = (
            column(self.rows, key)
            for key in ("delta", "W", "error", "published"))
        figure, (axes,) = panels(1, 1)
        axes.errorbar(delta, published,
                      [PUBLISHED_ERROR * value for value in published],
                      fmt="s", mfc="none", capsize=6, label="DSMC, 2008")
        axes.errorbar(delta, W, error, fmt=".", capsize=3,
                      label="boltzmannFoam")
        axes.set(xscale="log", xlabel=r"$\delta$", ylabel="W")
        axes.legend()
        figure.savefig(self.results / "flowRate.png")


if __name__ == "__main__":
    Orifice.main()
