# SPDX-License-Identifier: GPL-3.0-or-later

import argparse
import math

import numpy as np

from rarefiedfoam.case import CaseError, Field
from rarefiedfoam.foamfile import Array
from rarefiedfoam.options import number, positive
from rarefiedfoam.plots import MODEL_NAMES, panels
from rarefiedfoam.results import Row
from rarefiedfoam.tutorial import BOLTZMANN, GAS, Tutorial

# The viscosity is GAMMA_1 k, so delta = 1 / (GAMMA_1 k)
GAMMA_1 = 1.270042
LEAST_DELTA = 1e-6

# Small enough for the response to be linear
TEMPERATURE_DIFFERENCE = 0.02

# snitSimpleFoam starts with the whole of it at the openings, and must stay slow
KGF_PRESSURE_DIFFERENCE = 2e-5

# Of the viscosity, as in the published flows into vacuum
HELIUM_EXPONENT = 0.66

# The whole tube over the wedge
COPIES = math.pi / math.tan(math.radians(1))


class CircularTube(Tutorial):
    """Flow through a round tube, driven by pressure, by creep or by vacuum."""

    default_solver = "boltzmann"
    march_times = (200.0, 50.0)

    def add_options(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument(
            "-problem", choices=("poiseuille", "creep", "vacuum"),
            default="poiseuille", help="default: %(default)s",
        )
        parser.add_argument(
            "-delta", metavar="x", help="rarefaction, p a / (mu v0)",
            type=number("a number from 0 up", lambda x: x >= 0),
        )
        parser.add_argument(
            "-length", metavar="L/R", type=positive,
            help="default: 10 into vacuum, and else the case's",
        )

    def check_options(self) -> None:
        super().check_options()
        if self.options.delta is not None and self.options.Kn is not None:
            raise CaseError("-delta and -Kn say the same: give one of them")
        if (self.options.problem == "vacuum"
                and self.options.solver != "boltzmann"):
            raise CaseError("-problem vacuum needs -solver boltzmann")

    @property
    def length(self) -> float:
        return self.case.number(self.case.mesh_source, "length")

    def configure(self) -> None:
        super().configure()
        problem, delta = self.options.problem, self.options.delta
        if delta is not None:
            k = 1 / (GAMMA_1 * max(delta, LEAST_DELTA))
            self.case.set(GAS, "Kn", 2 * k / math.sqrt(math.pi))
        self.apply(self.case.mesh_source, "length", self.options.length
                   or (10 if problem == "vacuum" else None))
        if problem == "creep":
            self.configure_creep()
        elif problem == "vacuum":
            self.configure_vacuum()
        elif self.options.solver != "boltzmann":
            self.set_ends("0/p", 1 + KGF_PRESSURE_DIFFERENCE / 2,
                          1 - KGF_PRESSURE_DIFFERENCE / 2)

    def set_ends(self, file: str, inlet: float, outlet: float) -> None:
        for patch, value in (("inlet", inlet), ("outlet", outlet)):
            entry = f"boundaryField/{patch}/value"
            self.case.set(file, entry, f"uniform {value}")

    def configure_creep(self) -> None:
        half = TEMPERATURE_DIFFERENCE / 2
        self.set_ends("0/p", 1, 1)
        self.set_ends("0/T", 1 - half, 1 + half)
        along = f"min(max(2*pos().x()/{self.length} - 1, -1), 1)"
        self.case.set("0/T", "boundaryField/wall/Twall",
                      f'"1 + {half}*{along}"')

    def configure_vacuum(self) -> None:
        self.set_ends("0/p", 1, 0)
        self.case.set(GAS, "viscosityExponent", HELIUM_EXPONENT)
        self.case.set(BOLTZMANN, "velocityGrid/type",
                      self.options.grid or "normal")
        self.case.set(BOLTZMANN, "steady", {
            "residualControl": {"U": 1e-4, "T": 1e-4},
        })
        self.case.set(BOLTZMANN, "expectedRange", {
            "Tmin": 0.5, "speed": (1, 0.5, 0),
        })

    def along_tube(self, name: str) -> tuple[Array, Array]:
        """x and the mean of a field, for each section of the tube."""
        mesh = self.case.mesh
        x = mesh.centres[:, 0] / self.length
        inside = (x > 0) & (x < 1)
        places, section = np.unique(x[inside].round(9), return_inverse=True)
        volumes = mesh.volumes[inside]
        values = volumes * self.case.field(name).cells[inside]
        return (places * self.length,
                np.bincount(section, values) / np.bincount(section, volumes))

    def slope_midway(self, name: str) -> float:
        x, values = self.along_tube(name)
        return float(np.interp(self.length / 2, x, np.gradient(values, x)))

    def measure(self, model: str) -> list[Row]:
        """G_P or G_T, from the gradient midway, or W."""
        problem = self.options.problem
        flow = COPIES * self.case.table("loads", "outlet")["massFlow"][-1]
        if problem == "poiseuille":
            value = -2 * flow / (math.pi * self.slope_midway("p"))
        elif problem == "creep":
            value = 2 * flow / (math.pi * self.slope_midway("T"))
        else:
            value = 2 * flow / math.sqrt(math.pi)
        delta = self.options.delta
        return [{
            "model": model, "problem": problem,
            "delta": 1 / (GAMMA_1 * self.k) if delta is None else delta,
            "value": value,
        }]

    def plotted_velocity(self, model: str) -> Field:
        return self.case.field("U")

    def plot(self) -> None:
        figure, (along, across) = panels(1, 2)
        along.plot(*self.along_tube("p"))
        along.set(xlabel="x", title="p")

        x, r, _ = self.case.mesh.centres.T
        distance = abs(x / self.length - 0.501)
        midway = distance < distance.min() + 1e-6
        for solution in self.solutions:
            across.plot(r[midway], solution.velocity.cells[midway, 0],
                        label=MODEL_NAMES[solution.model])
        across.set(xlabel="r", title="$v_x$ midway")
        across.legend()
        figure.savefig(self.results / "profiles.png")


if __name__ == "__main__":
    CircularTube.main()
