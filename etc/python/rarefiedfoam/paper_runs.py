# SPDX-License-Identifier: GPL-3.0-or-later
"""The runs of the tutorials that the paper's figures are drawn from."""

import runpy
import shutil
from dataclasses import dataclass
from pathlib import Path

from .case import Case
from .edits import reset
from .mesh import Mesh
from .plots import Solution
from .results import Row
from .tutorial import KGF, Tutorial

TUTORIALS = Path(__file__).resolve().parents[3] / "tutorials"


@dataclass(frozen=True)
class Run:
    """The last solution of a tutorial."""

    mesh: Mesh
    solution: Solution
    rows: list[Row]

    # Of boltzmannFoam's checkpoint; empty after snitSimpleFoam
    manifest: str


class Runs:
    """Solves each case once, in a copy that the next one replaces."""

    def __init__(self, folder: Path, ranks: int) -> None:
        self.folder = folder
        self.ranks = ranks
        self.done: dict[tuple[object, ...], Run] = {}

    def get(self, name: str, Kn: float, model: str, grid: str = "normal",
            creep: bool = True) -> Run:
        key = (name, Kn, model, grid, creep)
        if key not in self.done:
            options = ["-Kn", str(Kn)]
            if model == "boltzmann":
                options += ["-solver", "both", "-grid", grid,
                            "-np", str(self.ranks)]
            else:
                options += ["-solver", "kgf", "-order", model]
            print(name, *options, "" if creep else "without creep")
            self.done[key] = self.solve(name, model, options, creep)
        return self.done[key]

    def solve(self, name: str, model: str, options: list[str],
              creep: bool) -> Run:
        shutil.rmtree(self.folder / name, ignore_errors=True)
        case = Case(TUTORIALS / name).copy(self.folder / name)
        reset(case)
        if not creep:
            case.set(KGF, "coefficients/K1", 0)
        script = runpy.run_path(str(case.path / "tutorial.py"))
        tutorial: Tutorial = script[name[0].upper() + name[1:]](
            case.path, options
        )
        tutorial.solve()
        manifests = list(case.path.glob("checkpoints/*/manifest"))
        return Run(
            tutorial.case.mesh, tutorial.solutions[-1],
            [row for row in tutorial.rows if row["model"] == model],
            manifests[0].read_text() if manifests else "",
        )
