# SPDX-License-Identifier: GPL-3.0-or-later
"""Solve the plates over a range of Knudsen numbers, with every model.

Writes results/sweep.csv and results/sweep.png. Other options go to each run.
"""

import argparse
import sys
from pathlib import Path

from rarefiedfoam.case import CaseError
from rarefiedfoam.options import ORDERS, positive
from rarefiedfoam.plots import (
    MODEL_NAMES, MODEL_STYLES, PLATE_INTEGRALS, panels,
)
from rarefiedfoam.results import Row, column, print_table, write_csv
from tutorial import SinusoidalPlates


def solve(options: list[str], Kn: float, order: str, solver: str) -> list[Row]:
    print(f"Kn = {Kn}, order {order}")
    plates = SinusoidalPlates(
        Path.cwd(),
        [*options, "-Kn", str(Kn), "-order", order, "-solver", solver],
    )
    plates.solve()
    return plates.rows


def plot(rows: list[Row], path: Path) -> None:
    figure, axes = panels(2, 2)
    for panel, (key, label) in zip(axes, PLATE_INTEGRALS.items()):
        for model, style in {**MODEL_STYLES, "boltzmann": "ko"}.items():
            Kn, values = (column(rows, c, model=model) for c in ("Kn", key))
            if len(Kn) == 1 and model != "boltzmann":
                Kn, values = [0, max(column(rows, "Kn"))], 2 * values
            panel.plot(Kn, values, style, label=MODEL_NAMES[model])
        panel.set(xlabel="Kn", title=label)
    axes[0].legend(fontsize="small")
    figure.savefig(path)


def main() -> None:
    parser = argparse.ArgumentParser(
        prog="Allsweep", description=__doc__, add_help=False
    )
    parser.add_argument("-help", "-h", action="help", help="show this text")
    parser.add_argument(
        "-Kn", nargs="+", type=positive, metavar="x",
        default=[0.005, 0.01, 0.02, 0.05, 0.09], help="default: %(default)s",
    )
    sweep, options = parser.parse_known_args()

    rows = [row for order in ORDERS for row in solve(options, 0, order, "kgf")]
    for Kn in sorted(sweep.Kn):
        rows += solve(options, Kn, "first", "kgf")
        rows += solve(options, Kn, "second", "both")

    results = Path("results")
    results.mkdir()
    write_csv(results / "sweep.csv", rows)
    plot(rows, results / "sweep.png")
    print_table(rows)


if __name__ == "__main__":
    try:
        main()
    except CaseError as error:
        sys.exit(f"Allsweep: {error}")
