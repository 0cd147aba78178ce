# SPDX-License-Identifier: GPL-3.0-or-later

import numpy as np

from rarefiedfoam.results import Row
from rarefiedfoam.tutorial import Tutorial


class CubicCavity(Tutorial):
    """Thermal creep in a cube whose floor is warm in the middle."""

    def measure(self, model: str) -> list[Row]:
        """The heat that the whole floor gives, and the top speed, over k."""
        heat_flow = -4 * self.case.table("loads", "floor")["heatFlow"][-1]
        speeds = np.linalg.norm(self.plotted_velocity(model).cells, axis=1)
        return [{
            "model": model, "Kn": self.Kn,
            "heatFlow": heat_flow / self.k, "maxSpeed": speeds.max(),
        }]


if __name__ == "__main__":
    CubicCavity.main()
