# SPDX-License-Identifier: GPL-3.0-or-later
"""What a run of a sweep starts from."""

import os
from pathlib import Path

import numpy as np

from .case import GENERATED, Case, CaseError
from .foamfile import Array, FoamFile


def inputs_of(case: Case, output: Path) -> list[Path]:
    """The files of the case, with its mesh but without results."""
    times = case.times()
    if not times:
        raise CaseError(f"{case.path} has no folder 0")

    def is_input(path: Path) -> bool:
        return not (
            path == output or path.name in times[1:] or path.name[0] == "."
            or any(map(path.match, GENERATED))
            or (path / "fingerprint").exists())

    tops = sorted(filter(is_input, case.path.iterdir()))
    return [path for path in tops if path.is_file()] + sorted(
        Path(folder, name) for top in tops
        for folder, _, names in os.walk(top, followlinks=True)
        for name in names)


def append_cells(case: Case, file: str, values: Array) -> None:
    """The later entry holds, and $internalField above it stays what it was."""
    if FoamFile(case.path / file).binary:
        body = values.astype(float).tobytes().decode("latin-1")
    else:
        body = "\n".join(
            repr(value) if values.ndim == 1 else "(%r %r %r)" % tuple(value)
            for value in values.tolist())
    kind = "scalar" if values.ndim == 1 else "vector"
    case.write(file, case.read(file) + (
        "\n// From the run before\n"
        f"internalField nonuniform List<{kind}> {len(values)}({body});\n"))


def start_from(last: Case, run: Case, solver: str) -> None:
    """The cells take the last result, and the patches keep their entries."""
    # snitSimpleFoam finds T and p anew
    names = ["U", "T", "p", "rho"] if solver == "boltzmannFoam" else ["U"]
    start, result = run.times()[0], last.path / last.times()[-1]
    for name in names:
        if not (run.path / start / name).exists():
            continue
        values = last.field(name).cells

        # A start has one temperature, and must have the same mass
        if name == "p" and any(result.glob("translationalT*")):
            values = values * last.field("T").cells / last.field(
                "translationalT").cells
        append_cells(run, f"{start}/{name}", np.asarray(values))
