# SPDX-License-Identifier: GPL-3.0-or-later

import argparse

import numpy as np

from rarefiedfoam.case import CaseError, Field
from rarefiedfoam.options import positive
from rarefiedfoam.results import Row
from rarefiedfoam.tutorial import GAS, Tutorial


class HeatedWire(Tutorial):
    """A wire at 600 K in a cooler channel of argon, in SI units."""

    field_labels = ("T in K", "|U| in m/s")
    march_times = (1e-4, 5e-5)

    def add_options(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument("-gas", choices=("He", "Ne", "Ar", "Kr", "Xe"))
        parser.add_argument(
            "-pressure", metavar="p", type=positive, help="in Pa"
        )

    def configure(self) -> None:
        if self.options.Kn is not None:
            raise CaseError("in SI, Kn follows from -gas and -pressure")
        super().configure()
        self.apply(GAS, "gas", self.options.gas)
        self.apply(GAS, "pressure", self.options.pressure)

    def plotted_velocity(self, model: str) -> Field:
        return self.case.field("U")

    def measure(self, model: str) -> list[Row]:
        """For a metre of the whole wire: heat lost in W, upward force in N."""
        loads = self.case.table("loads", "wire")
        scale = 2 / float(np.ptp(self.case.mesh.points[:, 2]))
        return [{
            "model": model,
            "pressure": self.case.number(GAS, "pressure"),
            "heatLoss": -scale * loads["heatFlow"][-1],
            "force": scale * loads["forcey"][-1],
        }]


if __name__ == "__main__":
    HeatedWire.main()
