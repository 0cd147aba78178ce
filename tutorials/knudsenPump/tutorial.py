# SPDX-License-Identifier: GPL-3.0-or-later

import numpy as np

from rarefiedfoam.results import Row
from rarefiedfoam.tutorial import Tutorial


class KnudsenPump(Tutorial):
    """A periodic channel that pumps gas with no moving part."""

    default_solver = "boltzmann"
    march_times = (15.0, 10.0)

    def measure(self, model: str) -> list[Row]:
        """The mass flow of the whole channel, for a unit depth."""
        mesh = self.case.mesh
        flux = self.case.field("rho").cells * self.case.field("U").cells[:, 0]
        period, _, depth = np.ptp(mesh.points, axis=0)
        flow = 2 * (mesh.volumes @ flux) / (period * depth)
        return [{"model": model, "Kn": self.Kn, "massFlow": flow}]


if __name__ == "__main__":
    KnudsenPump.main()
