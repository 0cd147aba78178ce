# SPDX-License-Identifier: GPL-3.0-or-later
"""What every tutorial's Allrun does: options, mesh, solvers, results."""

import argparse
import math
import os
import re
import shutil
import sys
import time
from abc import ABC, abstractmethod
from pathlib import Path

from .case import CaseError, Field
from .edits import JournalledCase, read_journal, reset, undo_edits
from .options import common_parser
from .plots import Solution, plot_fields
from .results import Row, print_table, write_csv

GAS = "constant/gasProperties"
KGF = "constant/kgfProperties"
BOLTZMANN = "constant/boltzmannProperties"
CONTROL = "system/controlDict"
OURS = ("snitSimpleFoam", "boltzmannFoam")

# The paragraphs of a solver's log that a user must not miss
WARNING = re.compile(r"^--> FOAM Warning.*?\n\n", re.MULTILINE | re.DOTALL)


class Tutorial(ABC):
    """A subclass says what to measure; its docstring is the -help text."""

    # The word of -solver for what runs before boltzmannFoam
    continuum = "kgf"

    default_solver = "both"
    table_name = "summary.csv"
    field_labels = ("T", "|v| / k")

    # A march settles for the first time and is averaged over the second
    march_times = (4.0, 2.0)

    def __init__(self, folder: Path, arguments: list[str]) -> None:
        parser = common_parser(
            self.__doc__ or "", self.default_solver, self.continuum
        )
        self.add_options(parser)
        self.options = parser.parse_args(arguments)
        self.case = JournalledCase(folder)
        self.results = self.case.path / "results"
        self.rows: list[Row] = []
        self.solutions: list[Solution] = []

    def add_options(self, parser: argparse.ArgumentParser) -> None:
        """Add the tutorial's own options."""

    @abstractmethod
    def measure(self, model: str) -> list[Row]:
        """The table's rows for the solution that has just been written."""

    @property
    def Kn(self) -> float:
        return self.case.number(GAS, "Kn")

    @property
    def k(self) -> float:
        return math.sqrt(math.pi) / 2 * self.Kn

    def apply(self, file: str, entry: str, option: object) -> None:
        if option is not None:
            self.case.set(file, entry, option)

    def configure_gas(self) -> None:
        self.apply(GAS, "Kn", self.options.Kn)
        if self.options.solver != "boltzmann":
            self.apply(KGF, "order", self.options.order)

    def configure(self) -> None:
        """Write the options into the dictionaries."""
        self.configure_gas()
        if self.options.solver != self.continuum:
            self.apply(BOLTZMANN, "collision/model", self.options.model)
            self.apply(BOLTZMANN, "velocityGrid/type", self.options.grid)
            self.apply(BOLTZMANN, "mode", self.options.mode)
        if self.options.refine > 1:
            self.case.refine(self.options.refine)

    def plotted_velocity(self, model: str) -> Field:
        if model != "boltzmann":
            return self.case.field("UbyK")
        U = self.case.field("U")
        patches = {name: value / self.k for name, value in U.patches.items()}
        return Field(U.cells / self.k, patches)

    def plot(self) -> None:
        plot_fields(
            self.results, self.case.mesh, self.solutions, self.field_labels
        )

    def report(self) -> None:
        print_table(self.rows)

    def solve_with(self, solver: str, model: str) -> None:
        print(f"Running {solver} (log.{solver}) ...", end=" ", flush=True)
        start = time.monotonic()
        try:
            log = self.case.solve(solver, self.options.np,
                                  self.options.estimate and solver in OURS)
        finally:
            print(f"{time.monotonic() - start:.1f} s", flush=True)
        for warning in WARNING.findall(log):
            print(warning, end="")
        self.rows += self.measure(model)
        self.solutions.append(
            Solution(model, self.case.field("T"), self.plotted_velocity(model))
        )

    def solve_continuum(self) -> None:
        order = self.case.get(KGF, "order") or "second"
        self.solve_with("snitSimpleFoam", order)

    def check_options(self) -> None:
        """Refuse before the earlier results are removed."""
        if self.options.solver != self.continuum:
            self.check_boltzmann()

    def check_boltzmann(self) -> None:
        if self.options.Kn == 0:
            raise CaseError("-Kn 0 is the continuum limit: add -solver kgf")
        if not (self.case.path / BOLTZMANN).exists():
            raise CaseError(f"this case has no {BOLTZMANN}: use -solver kgf")

    def prepare_boltzmann(self) -> None:
        """Start from the KGF solution if there is one; time a march from it."""
        start = float(self.case.times()[-1])
        if start > 0:
            self.case.set(CONTROL, "startFrom", "latestTime")
        if self.options.mode == "march":
            settling, averaging = self.march_times
            self.case.set(BOLTZMANN, "march/averageFrom", start + settling)
            self.case.set(CONTROL, "endTime", start + settling + averaging)

    def check_folder(self) -> None:
        path = self.case.path
        if not os.access(path, os.W_OK):
            raise CaseError(f"copy {path} to a folder of your own first")
        if re.search(r"""[\s'"]""", str(path)):
            raise CaseError(
                f"OpenFOAM cannot work in '{path}': move the case to a path "
                "without spaces and quotes"
            )
        self.case.check_encodings()

    def solve(self) -> None:
        self.check_folder()
        self.check_options()
        reset(self.case)
        self.configure()
        self.case.make_mesh()
        (self.case.path / f"{self.case.path.name}.foam").touch()
        if self.options.solver != "boltzmann":
            self.solve_continuum()
        if self.options.solver != self.continuum:
            self.prepare_boltzmann()
            self.solve_with("boltzmannFoam", "boltzmann")

    def run(self) -> None:
        self.solve()
        self.results.mkdir()
        write_csv(self.results / self.table_name, self.rows)
        self.plot()
        print()
        self.report()
        names = ", ".join(sorted(path.name for path in self.results.iterdir()))
        print(f"\nIn {self.results}: {names}")

    def restore(self) -> None:
        for file in read_journal(self.case):
            copy = self.results / "dictionaries" / file
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(self.case.path / file, copy)
        undo_edits(self.case)

    @classmethod
    def main(cls) -> None:
        """Run the tutorial in the current folder."""
        try:
            tutorial = cls(Path.cwd(), sys.argv[1:])
            try:
                tutorial.run()
            finally:
                if tutorial.options.restore:
                    tutorial.restore()
        except (CaseError, OSError) as error:
            sys.exit(f"Allrun: {error}")
        except KeyboardInterrupt:
            sys.exit("Allrun: interrupted")
