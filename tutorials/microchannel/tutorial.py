# SPDX-License-Identifier: GPL-3.0-or-later

import argparse
import math

import numpy as np

from rarefiedfoam.case import CaseError, Field
from rarefiedfoam.foamfile import Array
from rarefiedfoam.options import number
from rarefiedfoam.plots import panels
from rarefiedfoam.results import Row, write_csv
from rarefiedfoam.tutorial import GAS, Tutorial

GAS_CONSTANT = 8314.462618
GAMMA1 = 1.270042427


class Microchannel(Tutorial):
    """Argon through a microchannel, at a pressure ratio of 3: rhoSimpleFoam
    with slip and jump, against boltzmannFoam. -Kn is that of the outlet."""

    continuum = "stock"
    march_times = (1e-4, 2e-5)

    def add_options(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument(
            "-ratio", metavar="x", type=number("above 1", lambda x: x > 1),
            help="of the inlet's pressure to the outlet's",
        )
        self.profiles: dict[str, Array] = {}

    def pressure(self, patch: str) -> float:
        entry = self.case.get("0/p", f"boundaryField/{patch}/value") or ""
        return float(entry.split()[-1])

    @property
    def Kn(self) -> float:
        viscosity, mass, T, gap = (self.case.number(GAS, key) for key in (
            "viscosity", "molarMass", "referenceTemperature", "referenceLength"
        ))
        speed = math.sqrt(2 * GAS_CONSTANT / mass * T)
        k = viscosity * speed / (GAMMA1 * self.pressure("outlet"))
        return 2 / math.sqrt(math.pi) * k / gap

    def check_options(self) -> None:
        if self.options.Kn == 0 or self.options.order == "heat":
            raise CaseError("this case needs -Kn above 0, and no -order heat")
        super().check_options()

    def configure_gas(self) -> None:
        for field in ("0/T", "0/U"):
            self.apply(field, "boundaryField/bottom/order", self.options.order)
        if not (self.options.Kn or self.options.ratio):
            return
        outlet = self.pressure("outlet")
        ratio = self.options.ratio or self.pressure("inlet") / outlet
        outlet *= self.Kn / (self.options.Kn or self.Kn)
        self.case.set(GAS, "pressure", outlet)
        for entry, value in (("boundaryField/inlet/value", ratio),
                             ("boundaryField/outlet/value", 1),
                             ("internalField", (1 + ratio) / 2)):
            self.case.set("0/p", entry, f"uniform {value * outlet}")

    def solve_continuum(self) -> None:
        if self.options.refine > 1:
            entry = "system/fvSolution", "relaxationFactors/equations/U"
            relaxed = (1 - self.case.number(*entry)) / self.options.refine**2
            self.case.set(*entry, 1 - relaxed)
        order = self.case.get("0/U", "boundaryField/bottom/order") or "second"
        self.solve_with("rhoSimpleFoam", order)
        if "solution converged" not in self.case.read("log.rhoSimpleFoam"):
            raise CaseError("rhoSimpleFoam has not converged: raise endTime")

    def over_sections(self, values: Array) -> Array:
        nx = int(self.case.number("system/blockMeshDict", "nx"))
        volumes = self.case.mesh.volumes.reshape(-1, nx)
        return np.asarray(np.average(values.reshape(-1, nx), 0, volumes))

    def measure(self, model: str) -> list[Row]:
        """For both halves and a metre of depth, in kg/s; and halfway, in Pa."""
        mesh = self.case.mesh
        x = self.profiles["x"] = self.over_sections(mesh.centres[:, 0])
        p = self.profiles[model] = self.over_sections(
            self.case.field("p").cells
        )
        length, _, depth = np.ptp(mesh.points, axis=0)
        outflow = self.case.mass_flows()[mesh.patches["outlet"].faces].sum()
        return [{
            "model": model, "Kn": self.Kn, "massFlow": 2 * outflow / depth,
            "middlePressure": float(np.interp(length / 2, x, p)),
        }]

    def plotted_velocity(self, model: str) -> Field:
        return self.case.field("U")

    def plot(self) -> None:
        write_csv(self.results / "pressure.csv", [
            dict(zip(self.profiles, row))
            for row in zip(*self.profiles.values())
        ])
        figure, (along, across) = panels(1, 2)
        mesh = self.case.mesh
        outlet = mesh.patches["outlet"].cells - 5
        for solution, style in zip(self.solutions, ("-", "--")):
            along.plot(self.profiles["x"], self.profiles[solution.model], style,
                       label=solution.model)
            across.plot(mesh.centres[outlet, 1],
                        solution.velocity.cells[outlet, 0], style)
        along.set(xlabel="x in m", title="p in Pa")
        across.set(xlabel="y in m", title="U in m/s, near the outlet")
        along.legend()
        figure.savefig(self.results / "profiles.png")


if __name__ == "__main__":
    Microchannel.main()
