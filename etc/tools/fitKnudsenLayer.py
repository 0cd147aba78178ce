# SPDX-License-Identifier: GPL-3.0-or-later
"""Fit sums of exponentials to a table of the Knudsen-layer functions.

    etc/tools/python etc/tools/fitKnudsenLayer.py TABLE.csv \\
        > src/rarefiedGas/molecules/slip/knudsenFits.H

The table has a header line with `eta` and the names in FUNCTIONS. The largest
errors go to the standard error stream.
"""

import argparse
import sys
import textwrap
from typing import Any

import numpy as np
from scipy.interpolate import CubicSpline

FUNCTIONS = (
    "Y0", "halfY1", "Ya4", "Ya5", "Ya6", "Theta1", "Theta3", "Theta5",
    "Omega1", "Omega3", "Omega5",
)

# Close rates for the tail, and ever wider ones for eta log(eta) at the wall
RATES = np.array([0.25, 0.4, 0.6, 0.9, 1.5, 2.7, 5.5, 13, 36, 130, 650, 6000])

HEAD = """\
// SPDX-License-Identifier: GPL-3.0-or-later
// The Knudsen-layer functions of hard spheres as sums of c exp(-rate eta).
// Written by etc/tools/fitKnudsenLayer.py from the data of S. Takata and
// M. Hattori, Numerical data for the generalized slip-flow theory (2015), as
// tabulated by O. Rogozin.

#ifndef knudsenFits_H
#define knudsenFits_H

#include <array>

namespace Foam::knudsenFits
{

using series = std::array<double, %d>;

// clang-format off"""

TAIL = """\
// clang-format on

} // namespace Foam::knudsenFits

#endif"""


def fit(eta: Any, values: Any) -> Any:
    """Coefficients that follow the table, and a spline between its rows."""
    root = np.cbrt(eta)
    between = (root[2:-1] + root[3:]) / 2
    points = np.concatenate([eta, between**3])
    targets = np.concatenate([values, CubicSpline(root, values)(between)])
    weights = np.concatenate([np.ones(eta.size), np.full(between.size, 0.1)])
    weights[0] = 1000  # the wall values are the ones that are quoted
    matrix = weights[:, None] * np.exp(-np.outer(points, RATES))
    return np.linalg.lstsq(matrix, weights * targets, rcond=None)[0]


def declaration(name: str, numbers: Any) -> str:
    body = textwrap.fill(
        ", ".join(f"{x:.8g}" for x in numbers), 78,
        initial_indent="    ", subsequent_indent="    ")
    return f"constexpr series {name}{{\n{body}}};"


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("table")
    path = parser.parse_args().table
    table: Any = np.genfromtxt(path, delimiter=",", names=True)
    decays = np.exp(-np.outer(table["eta"], RATES))

    print(HEAD % len(RATES))
    print(declaration("rates", RATES))
    for name in FUNCTIONS:
        coefficients = fit(table["eta"], table[name])
        error = np.abs(decays @ coefficients - table[name]).max()
        print(f"{name}: {error:.1e}", file=sys.stderr)
        print(declaration(name, coefficients))
    print(TAIL)


if __name__ == "__main__":
    main()
