# SPDX-License-Identifier: GPL-3.0-or-later
"""What the tutorials of eccentric cylinders and spheres share."""

import argparse

import numpy as np

from .options import number
from .results import Row
from .tutorial import Tutorial


class EccentricBodies(Tutorial):
    default_solver = "kgf"
    march_times = (60.0, 30.0)

    # The whole body over the part of it that is meshed
    copies: int

    def add_options(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument(
            "-offset", metavar="d", help="of the inner body, along x",
            type=number("from 0 to below 1", lambda d: 0 <= d < 1),
        )

    def configure(self) -> None:
        super().configure()
        self.apply(self.case.mesh_source, "offset", self.options.offset)

    def measure(self, model: str) -> list[Row]:
        """p0 F / k^2 towards the narrow gap, and the heat received over k."""
        loads = self.case.table("loads", "inner")
        if model == "boltzmann":
            p0 = np.average(
                self.case.field("p").cells, weights=self.case.mesh.volumes
            )
            force = p0 * loads["forcex"] / self.k**2
            heat_flow = loads["heatFlow"] / self.k
        else:
            force, heat_flow = loads["scaledForcex"], loads["scaledHeatFlow"]
        return [{
            "model": model,
            "offset": self.case.number(self.case.mesh_source, "offset"),
            "force": self.copies * force[-1],
            "heatFlow": self.copies * heat_flow[-1],
        }]
