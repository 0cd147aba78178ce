# SPDX-License-Identifier: GPL-3.0-or-later
"""Repeats a case over the values of one entry, each run started from the last,
and gives one table and one plot of the loads. The case is not changed. Give the
same command again to go on after a stop."""

import argparse
import hashlib
import math
import re
import shutil
import sys
import time
from pathlib import Path

import numpy as np

from .case import Case, CaseError, get_entry, plain_text
from .options import count
from .results import Row, read_csv, write_csv
from .sweep_loads import LOADS, loads_of, plot_loads
from .sweep_start import inputs_of, start_from
from .tutorial import BOLTZMANN, CONTROL, OURS, WARNING

# Of the case and the options that the runs in a folder were made with
FINGERPRINT = "fingerprint"

# In a run's folder, once it has ended well
ROW = "row.csv"


def make_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="rarefiedSweep", description=__doc__, add_help=False,
        epilog="Example: rarefiedSweep constant/gasProperties pressure "
        "-log 0.01 1000 11")
    add = parser.add_argument
    add("-help", "-h", "--help", action="help", help="show this text")
    add("file", help="of the case, such as 0/p")
    add("entry", help="such as boundaryField/inlet/value")
    add("values", nargs="*", help="as they are typed in that file")
    for spacing in ("linear", "log"):
        add(f"-{spacing}", nargs=3, type=float, metavar=("from", "to", "n"),
            help=f"n values, evenly on a {spacing} scale")
    add("-case", metavar="dir", type=Path, default=Path(),
        help="default: the current folder")
    add("-output", metavar="dir", type=Path, help="default: sweep, in the case")
    add("-solver", choices=OURS, help="default: the application of controlDict "
        "if it is one of these, else boltzmannFoam")
    add("-np", metavar="n", type=count, default=1, help="number of MPI ranks")
    add("-estimate", action="store_true", help="put error bars on the loads")
    return parser


def values_of(options: argparse.Namespace) -> list[str]:
    if sum(map(bool, (options.values, options.linear, options.log))) != 1:
        raise CaseError("give either the values, or -linear, or -log")
    if options.values:
        return list(dict.fromkeys(options.values))
    first, last, n = options.linear or options.log
    if not (2 <= n <= 10000 and n % 1 == 0 and math.isfinite(first + last)):
        raise CaseError("give two numbers, and from 2 to 10000 values")
    if options.log and first * last <= 0:
        raise CaseError("the ends of -log must have one sign, and not be 0")
    values = (np.geomspace(first, last, int(n)) if options.log
              else np.linspace(first, last, int(n)))
    return list(dict.fromkeys(f"{x:.10g}" for x in values))


class Sweep:
    def __init__(self, case: Case, file: str, entry: str, solver: str | None,
                 output: Path, ranks: int = 1, estimate: bool = False) -> None:
        for needed in (CONTROL, file):
            if not (case.path / needed).is_file():
                raise CaseError(f"{case.path} has no file {needed}")
        self.case, self.file, self.entry = case, file, entry
        self.output = output.resolve()
        self.ranks, self.estimate = ranks, estimate
        application = case.get(CONTROL, "application") or ""
        self.solver = solver or (
            application if application in OURS else "boltzmannFoam")
        self.inputs = inputs_of(case, self.output)
        if (case.path / file) not in self.inputs:
            raise CaseError(f"{file} is a result, which no run reads: name a "
                            "file of the first time, constant or system")
        old = get_entry(file, plain_text(
            (case.path / file).read_bytes()).decode("latin-1"), entry)
        if old is None:
            raise CaseError(
                f"{file} has no entry '{entry}': add it there, or name its "
                "dictionaries too, as in boundaryField/inlet/value")
        self.form = "".join(re.findall(r"^(?:uniform|constant)\s", old))
        self.check_folder()

    def check_folder(self) -> None:
        digest = hashlib.sha256(repr(
            (self.file, self.entry, self.solver, self.estimate)).encode())
        for path in self.inputs:
            digest.update(path.name.encode() + path.read_bytes())
        self.fingerprint = digest.hexdigest()
        record = self.output / FINGERPRINT
        if any(self.output.glob("*")) and not (
                record.exists() and record.read_text() == self.fingerprint):
            raise CaseError(
                f"{self.output} holds something else, or the case or the "
                "options have changed since: remove it, or name another "
                "folder by -output")

    def prepare(self, run: Case, value: str) -> None:
        shutil.rmtree(run.path, ignore_errors=True)
        for path in self.inputs:
            copy = run.path / path.relative_to(self.case.path)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
        run.check_encodings()
        is_number = re.match(r"[-+.\d(]", value)
        run.set(self.file, self.entry, (self.form if is_number else "") + value)
        run.set(CONTROL, "startFrom", "firstTime")
        run.set(CONTROL, f"functions/{LOADS}", {
            "type": "patchLoads", "libs": ['"librarefiedGas.so"'],
            "patches": ['".*"'], "executeControl": "writeTime",
            "writeControl": "writeTime", "log": False})

    def solve(self, run: Case, last: Case | None) -> str:
        remeshes = self.file == run.mesh_source
        if remeshes or not (run.path / "constant/polyMesh").is_dir():
            run.make_mesh()
        marches = (self.solver == "boltzmannFoam"
                   and run.get(BOLTZMANN, "mode") == "march")
        if last and not (remeshes or marches or self.entry == "internalField"):
            start_from(last, run, self.solver)
        log = run.solve(self.solver, self.ranks, self.estimate)
        if "Stopped by a signal" in log:
            raise KeyboardInterrupt
        return log

    def attempt(self, run: Case, value: str, last: Case | None) -> None:
        """Leaves a row in the run's folder, or tells why not."""
        start = time.monotonic()
        self.prepare(run, value)
        try:
            log = self.solve(run, last)
        except CaseError as error:
            print(f"failed\n{error}", flush=True)
            return
        write_csv(run.path / f"{ROW}.part", [loads_of(run)])
        (run.path / f"{ROW}.part").rename(run.path / ROW)
        print(f"{time.monotonic() - start:.1f} s", flush=True)
        print(*WARNING.findall(log), sep="", end="")

    def run(self, values: list[str]) -> list[Row]:
        """The rows of the table. That of a run that failed has no numbers."""
        self.output.mkdir(parents=True, exist_ok=True)
        (self.output / FINGERPRINT).write_text(self.fingerprint)
        name = self.entry.removeprefix("boundaryField/")
        rows: list[Row] = []
        last = None
        for number, value in enumerate(values, 1):
            print(f"[{number}/{len(values)}] {self.solver}, {name} {value}:",
                  end=" ", flush=True)
            run = Case(self.output / folder_of(value))
            if (run.path / ROW).exists():
                print("done before")
            else:
                self.attempt(run, value, last)
            rows.append({name: value})
            if (run.path / ROW).exists():
                rows[-1] |= read_csv(run.path / ROW)[0]
                last = run
            keys = dict.fromkeys(key for row in rows for key in row)
            table = [{key: row.get(key, math.nan) for key in keys}
                     for row in rows]
            write_csv(self.output / "sweep.csv", table)
        if last:
            plot_loads(self.output / "sweep.png", table)
        failed = [str(row[name]) for row in rows if len(row) == 1]
        if failed:
            raise CaseError(f"no result for {name} {', '.join(failed)}; the "
                            f"others are in {self.output / 'sweep.csv'}")
        return table


def folder_of(value: str) -> str:
    """OpenFOAM takes no spaces or quotes in a path."""
    plain = re.sub(r"[^-+.\w]+", "_", value, flags=re.ASCII)[:40]
    digest = hashlib.sha256(value.encode()).hexdigest()[:6]
    return "at" + (value if plain == value else f"{plain}{digest}")


def main() -> None:
    # A negative number in any notation is a value, and no option
    options = make_parser().parse_intermixed_args([
        f" {word}" if re.match(r"-\.?\d", word) else word
        for word in sys.argv[1:]])
    options.values = [value.strip() for value in options.values]
    try:
        case = Case(options.case)
        sweep = Sweep(case, options.file, options.entry, options.solver,
                      options.output or case.path / "sweep", options.np,
                      options.estimate)
        sweep.run(values_of(options))
        print(f"\nIn {sweep.output}: sweep.csv, sweep.png")
    except (CaseError, OSError) as error:
        sys.exit(f"rarefiedSweep: {error}")
    except KeyboardInterrupt:
        sys.exit("\nrarefiedSweep: stopped; the same command goes on")


if __name__ == "__main__":
    main()
