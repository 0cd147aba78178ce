# SPDX-License-Identifier: GPL-3.0-or-later
"""An OpenFOAM case on disk: edit it, mesh it, solve it, read its fields."""

import codecs
import os
import re
import shutil
import subprocess
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from . import dictionary, geo
from .foamfile import Array, FieldFile
from .mesh import Mesh

GENERATED = ("processor[0-9]*", "postProcessing", "results", "checkpoint*",
             "constant/polyMesh", "log.*", "logs", "*.msh", "*.foam",
             "*.replaced*", "*.unfinished*", "*.writing*",
             "coarser*", "sweep")

# As in textDecoding.C, which cannot serve before OpenFOAM's utilities run
TYPOGRAPHIC_SPACES = "[\u00a0\u202f\u2009\u200b\ufeff]"


class CaseError(Exception):
    """A failure whose message is meant for the user."""


@dataclass(frozen=True)
class Field:
    """Values in the cells and on each patch.

    A patch that stores no values has those of the cells beside it.
    """

    cells: Array
    patches: dict[str, Array]


def mpirun(ranks: int) -> list[str]:
    """The launcher, allowed to start more ranks than there are cores."""
    if ranks == 1:
        return []
    version = subprocess.run(
        ["mpirun", "--version"], capture_output=True, text=True, check=False
    ).stdout
    options = ["--oversubscribe", "--bind-to", "none"]
    return ["mpirun", *(options if "Open" in version else []),
            "-np", str(ranks)]


def get_entry(file: str, text: str, entry: str) -> str | None:
    get = geo.get if file.endswith(".geo") else dictionary.get
    return get(text, entry)


def put_entry(file: str, text: str, entry: str, value: object) -> str:
    put = geo.put if file.endswith(".geo") else dictionary.put
    return put(text, entry, value)


def time_names(folder: Path) -> list[str]:
    names = (path.name for path in folder.iterdir() if path.is_dir())
    number = re.compile(r"[\d.]+(e[-+]?\d+)?")
    return sorted(filter(number.fullmatch, names), key=float)


def plain_text(data: bytes) -> bytes:
    """In UTF-8, without a byte-order mark and typographic spaces."""
    marks = (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
    encoding = ("utf-16" if data.startswith(marks)
                else "utf-16-be" if data[:1] == b"\0"
                else "utf-16-le" if data[1:2] == b"\0" else "utf-8-sig")
    if re.search(rb"format\s+binary", data):
        return data
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        return re.sub(rb"(?<![\x80-\xff])\xa0", b" ", data)
    return re.sub(TYPOGRAPHIC_SPACES, " ", text).encode()


def remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink()


class Case:
    def __init__(self, path: Path) -> None:
        self.path = path.resolve()

    def copy(self, destination: Path) -> "Case":
        shutil.copytree(self.path, destination)
        return Case(destination)

    def read(self, file: str) -> str:
        """A file's text, such that `write` keeps its encoding and newlines."""
        return (self.path / file).read_bytes().decode("latin-1")

    def write(self, file: str, text: str) -> None:
        (self.path / file).write_bytes(text.encode("latin-1"))

    def check_encodings(self) -> None:
        """Save as plain UTF-8 what OpenFOAM's utilities cannot read."""
        for folder in ("0", "constant", "system"):
            for path in sorted((self.path / folder).glob("*")):
                data = path.read_bytes() if path.is_file() else b""
                plain = plain_text(data)
                if plain != data and not path.suffix:
                    path.write_bytes(plain)
                    print(f"Saved {folder}/{path.name} as plain UTF-8")

    def get(self, file: str, entry: str) -> str | None:
        """The text of an entry such as "collision/stencil", if it is there."""
        return get_entry(file, self.read(file), entry)

    def number(self, file: str, entry: str) -> float:
        try:
            return float(self.get(file, entry) or "")
        except ValueError:
            raise CaseError(f"{file}: '{entry}' must be a number") from None

    def set(self, file: str, entry: str, value: object) -> None:
        """Replace or add an entry; None removes it.

        A dict becomes a sub-dictionary and a tuple a list. In a gmsh file the
        entry is a parameter such as "refine = 1".
        """
        self.write(file, put_entry(file, self.read(file), entry, value))

    def run(self, *command: str, ranks: int = 1, fails: bool = False,
            timeout: float | None = None) -> str:
        """Run a program in the case; return its output, kept as log.NAME.

        It is an error if the program fails, or with `fails` if it does not.
        """
        name = Path(command[0]).name
        if not shutil.which(command[0]) and not (self.path / name).exists():
            raise CaseError(
                f"{name} is not on the PATH: run Allwmake, source etc/bashrc"
            )
        log = self.path / f"log.{name}"
        parallel = ["-parallel"] if ranks > 1 else []
        with log.open("w") as stream:
            status = subprocess.run(
                [*mpirun(ranks), *command, *parallel], cwd=self.path,
                env={**os.environ, "PWD": str(self.path)},
                stdin=subprocess.DEVNULL, stdout=stream, stderr=stream,
                timeout=timeout, check=False,
            ).returncode
        output = log.read_text(errors="replace")
        if (status != 0) != fails:
            tail = "\n".join(output.splitlines()[-30:])
            raise CaseError(
                f"{tail}\n{name} ended with status {status}: see {log}"
            )
        return output

    @property
    def mesh_source(self) -> str:
        """The file that describes the mesh, for blockMesh or for gmsh."""
        geometry = "system/mesh.geo"
        exists = (self.path / geometry).exists()
        return geometry if exists else "system/blockMeshDict"

    def refine(self, factor: int) -> None:
        """Multiply the cell counts: nx, ny, nz, nr and nt, or gmsh's refine."""
        file = self.mesh_source
        keys = ["refine", "nx", "ny", "nz", "nr", "nt"]
        found = [key for key in keys if self.get(file, key)]
        if not found:
            raise CaseError(f"To be refined, {file} needs one of {keys}")
        for key in found:
            self.set(file, key, round(factor * self.number(file, key)))

    def make_mesh(self) -> None:
        self.__dict__.pop("mesh", None)
        if not self.mesh_source.endswith(".geo"):
            self.run("blockMesh")
            return
        self.run("gmsh", "-3", self.mesh_source, "-o", "mesh.msh")
        self.run("gmshToFoam", "mesh.msh")
        self.run("changeDictionary", "-constant")

    @cached_property
    def mesh(self) -> Mesh:
        return Mesh(self.path / "constant" / "polyMesh")

    def decompose(self, ranks: int) -> None:
        self.set("system/decomposeParDict", "numberOfSubdomains", ranks)
        self.run("decomposePar", "-force", "-latestTime")

    def solve(self, solver: str, ranks: int = 1, estimate: bool = False) -> str:
        """Run a solver, decomposing and reconstructing around it if needed."""
        if ranks > 1:
            self.decompose(ranks)
        output = self.run(solver, *["-estimate"] * estimate, ranks=ranks)
        if ranks > 1:
            self.run("reconstructPar", "-latestTime")
        return output

    def times(self) -> list[str]:
        return time_names(self.path)

    def field(self, name: str, time: str | None = None) -> Field:
        """A cell field, by default at the latest time."""
        file = FieldFile(self.path / (time or self.times()[-1]) / name)
        cells = file.values("internalField", len(self.mesh.volumes))
        if cells is None:
            raise CaseError(f"The field {name} has no internalField")
        patches = {}
        for key, patch in self.mesh.patches.items():
            values = file.values(f"boundaryField/{key}/value", len(patch.faces))
            stored = values is not None and len(values) == len(patch.faces)
            patches[key] = np.array(values if stored else cells[patch.cells])
        return Field(cells, patches)

    def mass_flows(self) -> Array:
        """phi on every face of the mesh, at the latest time."""
        file = FieldFile(self.path / self.times()[-1] / "phi")
        flows = np.zeros(len(self.mesh.owner))
        internal = np.arange(len(self.mesh.neighbour))
        for entry, faces in [("internalField", internal)] + [
            (f"boundaryField/{name}/value", patch.faces)
            for name, patch in self.mesh.patches.items()
        ]:
            values = file.values(entry, len(faces))
            if values is not None and len(values) == len(faces):
                flows[faces] = values
        return flows

    def integral(self, name: str, patch: str) -> Array:
        """The integral of a field over a patch, at the latest time."""
        values = self.field(name).patches[patch]
        return np.asarray(self.mesh.patches[patch].areas @ values)

    def table(self, function: str, patch: str) -> dict[str, Array]:
        """The columns of the latest CSV file of a function object."""
        folder = self.path / "postProcessing" / function
        if not folder.is_dir():
            raise CaseError(f"system/controlDict needs the function {function}")
        path = folder / time_names(folder)[-1] / f"{patch}.csv"
        header, *lines = path.read_text().splitlines()
        values = np.loadtxt(lines, delimiter=",", ndmin=2)
        return dict(zip(header.split(","), values.T))

    def remove_times(self) -> None:
        for time in self.times():
            if float(time) != 0:
                remove(self.path / time)

    def remove_results(self) -> None:
        """So that the next run starts afresh, on the same mesh."""
        self.remove_times()
        for pattern in ("postProcessing", "checkpoints"):
            for path in self.path.glob(pattern):
                remove(path)

    def clean(self, keep: str) -> None:
        """Remove the mesh and all results, but for what matches `keep`."""
        self.remove_times()
        for pattern in GENERATED:
            for path in self.path.glob(pattern):
                if not path.match(keep):
                    remove(path)
