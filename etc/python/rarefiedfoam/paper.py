# SPDX-License-Identifier: GPL-3.0-or-later
"""Redraw the result figures and the table of O. Rogozin, Slow nonisothermal
flows: numerical and asymptotic analysis of the Boltzmann equation, from this
project's own solutions."""

import argparse
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np

from .case import CaseError, remove
from .options import ORDERS, count, positive
from .paper_grids import grid_row
from .paper_runs import Run, Runs
from .plots import (
    MODEL_NAMES, MODEL_STYLES, PLATE_INTEGRALS, Plane, draw_flows,
    draw_isotherms, panels,
)
from .results import Row, column, write_csv

PLATES = "sinusoidalPlates"
ELLIPSES = "ellipticCylinders"
GRID_MARKERS = {"M1": "o", "M2": "s", "M3": "^"}
LINES = {"outer": "outer ellipse", "inner": "inner ellipse",
         "xAxis": "x axis", "yAxis": "y axis"}


class Paper:
    def __init__(self, options: argparse.Namespace, runs: Runs) -> None:
        self.options = options
        self.folder: Path = options.output
        self.runs = runs

    def plates(self, Kn: float, model: str, grid: str | None = None) -> Run:
        return self.runs.get(PLATES, Kn, model, grid or self.options.grid)

    def ellipses(self, model: str) -> Run:
        return self.runs.get(ELLIPSES, 0.02, model, self.options.grid)

    def fields(self, name: str, runs: list[Run], isotherms: bool = True,
               flows: bool = True) -> None:
        plane = Plane(runs[0].mesh)
        solutions = [run.solution for run in runs]
        if isotherms:
            draw_isotherms(plane, solutions, "T").savefig(
                self.folder / f"{name}-isotherms.png"
            )
        if flows:
            draw_flows(plane, solutions, "|v| / k").savefig(
                self.folder / f"{name}-flow.png"
            )

    def plate_fields(self) -> None:
        leading = self.plates(0, "leading")
        self.fields("plates-continuum", [self.plates(0, "heat"), leading],
                    flows=False)

        # Its flow is a hundred times weaker, and needs a scale of its own
        weak = self.runs.get(PLATES, 0, "leading", creep=False)
        weak = replace(weak, solution=replace(weak.solution, model="noCreep"))
        self.fields("plates-continuum-no-creep", [weak], isotherms=False)
        self.fields("plates-continuum", [leading], isotherms=False)

        self.fields("plates-Kn0.01", [self.plates(0.01, "second"),
                                      self.plates(0.01, "boltzmann")])
        self.fields("plates-Kn0.1", [self.plates(0.1, "boltzmann")])

    def plate_integrals(self) -> None:
        numbers = sorted(self.options.Kn)
        rows: list[Row] = []
        for order in ORDERS:
            varies = order in ("first", "second")
            for Kn in (0, *numbers):
                run = self.plates(Kn if varies else 0, order)
                rows.append({**run.rows[0], "Kn": Kn, "grid": ""})
        for grid in self.options.grids:
            rows += [{**self.plates(Kn, "boltzmann", grid).rows[0],
                      "grid": grid} for Kn in numbers]
        write_csv(self.folder / "plates-integrals.csv", rows)

        figure, axes = panels(2, 2)
        keys = ("bottomT", "bottomU", "topT", "topU")
        for panel, key in zip(axes, keys):
            for order in ORDERS:
                panel.plot(*(column(rows, c, model=order) for c in ("Kn", key)),
                           MODEL_STYLES[order], label=MODEL_NAMES[order])
            for grid in self.options.grids:
                panel.plot(*(column(rows, c, grid=grid) for c in ("Kn", key)),
                           "k" + GRID_MARKERS[grid], fillstyle="none",
                           label=f"Boltzmann, {grid}")
            panel.set(xlabel="Kn", title=PLATE_INTEGRALS[key])
        axes[0].legend(fontsize="small")
        figure.savefig(self.folder / "plates-integrals.png")

    def grid_table(self) -> None:
        Kn = max(self.options.Kn)
        rows = [
            grid_row(grid, self.plates(Kn, "boltzmann", grid).manifest,
                     0.5, 1.5)
            for grid in self.options.grids
        ]
        channel = self.runs.get("planeChannel", 0.1, "boltzmann", "M4")
        rows.append(grid_row("M4", channel.manifest, 1, 5))
        write_csv(self.folder / "velocity-grids.csv", rows)

    def ellipse_figures(self) -> None:
        self.fields(
            "ellipses", [self.ellipses(model) for model in
                         ("leading", "second", "boltzmann")], isotherms=False,
        )
        models = (*ORDERS[1:], "boltzmann")
        conduction = self.ellipses("heat").rows

        def excess(row: Row) -> float:
            x, T = (column(conduction, key, line=str(row["line"]))
                    for key in ("coordinate", "T"))
            where = float(row["coordinate"])
            return float(row["T"]) - float(np.interp(where, x, T))

        rows: list[Row] = [
            {**row, "TLessConduction": excess(row)}
            for model in models for row in self.ellipses(model).rows
        ]
        write_csv(self.folder / "ellipses-profiles.csv", rows)

        for name, key, label in (
            ("temperature", "TLessConduction", "T less that of conduction"),
            ("velocity", "v", "v / k"),
        ):
            figure, axes = panels(2, 2)
            for panel, (line, title) in zip(axes, LINES.items()):
                for model in models:
                    panel.plot(
                        *(column(rows, c, model=model, line=line)
                          for c in ("coordinate", key)),
                        MODEL_STYLES.get(model, "k"), label=MODEL_NAMES[model],
                    )
                panel.set(title=f"{label}, {title}", xlabel=(
                    line[0] if line.endswith("Axis") else "polar angle"))
            axes[0].legend(fontsize="small")
            figure.savefig(self.folder / f"ellipses-{name}.png")


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="Allfigures", description=__doc__, add_help=False
    )
    add = parser.add_argument
    add("-help", "-h", "--help", action="help", help="show this text")
    add("-output", metavar="folder", type=Path, default=Path("figures"),
        help="default: %(default)s")
    add("-Kn", nargs="+", type=positive, metavar="x",
        default=[0.005, 0.01, 0.02, 0.03, 0.05, 0.07, 0.1],
        help="of the plates' integrals; default: %(default)s")
    add("-grids", nargs="+", choices=GRID_MARKERS, default=list(GRID_MARKERS),
        help="of those integrals; default: all")
    add("-grid", choices=("coarse", "normal", "fine"), default="normal",
        help="of the other figures; default: %(default)s")
    add("-np", metavar="n", type=count, default=1, help="number of MPI ranks")
    return parser.parse_args()


def main() -> None:
    options = parse_options()
    options.output.mkdir(parents=True, exist_ok=True)

    # OpenFOAM cannot work in every path. After a failure the logs stay there.
    cases = Path(tempfile.mkdtemp(prefix="Allfigures"))
    paper = Paper(options, Runs(cases, options.np))
    paper.plate_fields()
    paper.plate_integrals()
    paper.grid_table()
    paper.ellipse_figures()
    remove(cases)
    names = ", ".join(sorted(path.name for path in options.output.iterdir()))
    print(f"\nIn {options.output}: {names}")


if __name__ == "__main__":
    try:
        main()
    except (CaseError, OSError) as error:
        sys.exit(f"Allfigures: {error}")
    except KeyboardInterrupt:
        sys.exit("Allfigures: interrupted")
