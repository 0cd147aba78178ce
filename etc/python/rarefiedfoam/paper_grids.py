# SPDX-License-Identifier: GPL-3.0-or-later
"""The paper's table of velocity grids, from the nodes that a run has used."""

import re

import numpy as np

from .foamfile import Array
from .results import Row

# Of the two halves of a distribution that jumps at zeta_y = 0
TEMPERATURE_RATIO = 1.1


def whole_axes(manifest: str, entry: str) -> list[Array]:
    # OpenFOAM may write a list's size, and then one value for equal ones
    lists = re.findall(rf"\b{entry}\s+(\d*)\s*[({{]([^)}}]*)", manifest)
    halves = [np.resize(np.array(text.split(), dtype=float),
                        int(size or len(text.split()))) for size, text in lists]
    sign = -1 if entry == "nodes" else 1
    return [np.concatenate([sign * half[::-1], half]) for half in halves]


def grid_row(name: str, manifest: str, coldest: float, hottest: float) -> Row:
    axes = whole_axes(manifest, "nodes")
    radius = float(re.findall(r"\bradius\s+([^;]+)", manifest)[0])
    x, y, z = np.meshgrid(*axes, indexing="ij")
    square = x**2 + y**2 + z**2
    inside = square < radius**2
    weights = inside * np.einsum("i,j,k", *whole_axes(manifest, "weights"))

    def temperature_error(T: float, ratio: float) -> float:
        """Of two half Maxwellians of one density, at T and ratio T."""
        halves = np.where(y > 0, ratio * T, T)
        mass = weights * np.exp(-square / halves) / halves**1.5
        mass /= mass.sum()
        found = 2 / 3 * ((mass * square).sum() - (mass * y).sum() ** 2)
        drift = (np.sqrt(ratio) - 1) * np.sqrt(T / np.pi) / 2
        return float(found / ((1 + ratio) * T / 2 - 2 / 3 * drift**2) - 1)

    row: Row = {
        "grid": name, "radius": radius, "halfAxisXZ": len(axes[0]) // 2,
        "halfAxisY": len(axes[1]) // 2, "nodes": int(inside.sum()),
        "leastStepXZ": np.diff(axes[0]).min(),
        "leastStepY": np.diff(axes[1]).min(),
    }
    for kind, ratio in (("Maxwellian", 1), ("Halves", TEMPERATURE_RATIO)):
        errors = [temperature_error(T, ratio)
                  for T in np.linspace(coldest, hottest / ratio, 9)]
        row[f"leastError{kind}"] = min(errors)
        row[f"mostError{kind}"] = max(errors)
    return row
