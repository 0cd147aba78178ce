# SPDX-License-Identifier: GPL-3.0-or-later
"""Runs that are killed, or lose their disk, at a chosen call of the system."""

import os
import random
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np

from rarefiedfoam.case import Case, mpirun
from support.boltzmann_cases import CONTROL, KINETIC, SOLVER, march
from support.small_plates import small_plates

KGF = "snitSimpleFoam"
PURGE = {"purgeWrite": 1}
COMPRESS = {"writeCompression": "on"}

# Solver, ranks, file handler or "roots", and entries of controlDict
OPTIONS = {
    "plain": (SOLVER, 1, None, {}),
    "purge": (SOLVER, 1, None, {**PURGE, "writeFormat": "binary"}),
    "compressed": (SOLVER, 1, None, {**PURGE, **COMPRESS}),
    "parallel": (SOLVER, 2, None, PURGE),
    "collated": (SOLVER, 2, "collated", PURGE),
    "collatedCompressed": (SOLVER, 2, "collated", COMPRESS),
    "master": (SOLVER, 2, "masterUncollated", PURGE),
    "roots": (SOLVER, 2, "roots", PURGE),
    "kgfCompressed": (KGF, 1, None, {**PURGE, **COMPRESS}),
    "kgfCollated": (KGF, 2, "collated", PURGE),
}


def build_saboteur(folder):
    library = folder / "failing_disk.so"
    source = Path(__file__).with_name("failing_disk.C")
    subprocess.run([os.environ.get("GXX", "g++"), "-std=c++17", "-shared",
                    "-fPIC", "-o", library, source, "-ldl"], check=True)
    return library


class Writer:
    """A small case that writes several times, with one set of options."""

    def __init__(self, tutorial, saboteur, name):
        self.solver, self.ranks, handler, entries = OPTIONS[name]
        self.saboteur, self.roots = saboteur, handler == "roots"
        self.flags = (["-fileHandler", handler]
                      if handler and not self.roots else [])
        case = small_plates(tutorial)
        case.set(CONTROL, "startFrom", "latestTime")
        if self.solver == SOLVER:
            march(case, 0.04, average_from=0)
            case.set(KINETIC, "checkpoints", 1)
            entries = {**entries, "writeControl": "runTime", "deltaT": 0.005}
        self.interval = 0.01 if self.solver == SOLVER else 8
        for key, value in {**entries, "writeInterval": self.interval}.items():
            case.set(CONTROL, key, value)
        case.make_mesh()
        if self.ranks > 1:
            case.run("decomposePar", *self.flags)
        self.template = case
        self.count = 0

        whole = self.fresh()
        assert self.run(whole) == 0
        self.calls = [self.notes(whole, rank) for rank in range(self.ranks)]
        if self.solver == SOLVER:
            whole = self.fresh()
            self.extend(whole)
            whole.run(SOLVER, *self.flags, ranks=self.ranks)
        self.result = self.temperatures(whole)

    def fresh(self):
        self.count += 1
        disk = self.template.path.with_name(f"run{self.count}") / "disk"
        case = self.template.copy(disk / "case")
        if self.roots:
            other = case.copy(disk / "other/case")
            shutil.rmtree(case.path / "processor1")
            shutil.rmtree(other.path / "processor0")
            file = "system/decomposeParDict"
            case.set(file, "distributed", "yes")
            case.set(file, "roots", f'("{other.path.parent}")')
        return case

    def extend(self, case):
        """So that there is more to do, even after the last write."""
        if self.solver == SOLVER:
            for path in case.path.parent.rglob("system"):
                Case(path.parent).set(CONTROL, "endTime", 0.05)

    @staticmethod
    def notes(case, rank):
        path = case.path.parents[1] / f"notes.{rank}"
        return path.read_text().splitlines() if path.exists() else []

    def run(self, case, **failure):
        settings = {"LD_PRELOAD": self.saboteur,
                    "FAIL_FOLDER": case.path.parent,
                    "FAIL_NOTES": case.path.parents[1] / "notes", **failure}
        command = [*mpirun(self.ranks), "env",
                   *(f"{key}={value}" for key, value in settings.items()),
                   self.solver, *self.flags, *["-parallel"] * (self.ranks > 1)]
        with (case.path / "log.failed").open("w") as log:
            return subprocess.run(
                command, cwd=case.path, stdin=subprocess.DEVNULL, stdout=log,
                stderr=log, timeout=120, check=False,
                env={**os.environ, "OMPI_MCA_odls_base_sigkill_timeout": "0"},
            ).returncode

    def temperatures(self, case):
        if self.roots:
            shutil.copytree(case.path.parent / "other/case/processor1",
                            case.path / "processor1")
        if self.ranks > 1:
            case.run("reconstructPar", "-latestTime", *self.flags)
        return Case(case.path).field("T").cells

    def survive(self, seed, kills):
        """Fails at a random call, goes on, and checks what was kept."""
        draw = random.Random(seed)
        rank = draw.choice([r for r, calls in enumerate(self.calls) if calls])
        at = draw.randrange(len(self.calls[rank])) + 1
        case = self.fresh()
        status = self.run(case, FAIL_AT=at, FAIL_RANK=rank,
                          **{"FAIL_KILLS": 1} if kills else {})
        calls = self.notes(case, rank)
        if len(calls) < at:  # Another rank has won the race for a folder
            return self.survive(seed + "again", kills)
        moment = f"{'kill' if kills else 'full disk'} at {calls[at - 1]}"
        assert status != 0, moment
        assert "printStack" not in case.read("log.failed"), moment

        # The time that was being written may be lost, but not the one before
        begun = max(map(float, re.findall(
            r"/([\d.]*\d)(?=\.[a-z]|/|$)", "\n".join(calls[:at]), re.M)),
            default=0)
        self.extend(case)
        log = case.run(self.solver, *self.flags, ranks=self.ranks)
        if self.solver == KGF:
            start = float(re.search(r"^Time = (\S+)", log, re.M)[1]) - 1
        else:
            start = float(re.search(
                r"(?:from checkpoints/|fields at time )(\S+)", log)[1])
            assert start == 0 or "Continuing from" in log, moment
            assert "FOAM Warning" not in log.split("Create time")[1], moment
        assert start >= begun - 1.01 * self.interval, moment

        if self.solver == KGF:
            assert np.allclose(self.temperatures(case), self.result, 1e-6)
        else:
            assert np.array_equal(self.temperatures(case), self.result), moment
        return moment
