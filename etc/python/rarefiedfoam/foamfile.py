# SPDX-License-Identifier: GPL-3.0-or-later
"""Read the lists in OpenFOAM's files: text or binary, plain or compressed."""

import gzip
import re
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import dictionary

Array = NDArray[Any]

COMPONENTS = {"label": 1, "scalar": 1, "vector": 3, "symmTensor": 6,
              "tensor": 9}
LIST_START = re.compile(r"\s*(\d+)\s*([({])")
FIELD_LIST = re.compile(r"nonuniform\s+(?:List<(\w+)>)?")
NO_BRACKETS = str.maketrans("()", "  ")


def numbers(text: str) -> Array:
    return np.array(text.translate(NO_BRACKETS).split(), dtype=float)


class FoamFile:
    """A file's text after its header, with one character for each byte."""

    def __init__(self, path: Path) -> None:
        if path.exists():
            data = path.read_bytes()
        else:
            data = gzip.decompress(Path(f"{path}.gz").read_bytes())
        text = data.decode("latin-1")
        header_end = text.index("}", text.index("FoamFile")) + 1
        header = text[:header_end]
        self.text = re.sub(r"\A\s*//[^\n]*", "", text[header_end:])
        self.binary = dictionary.get(header, "FoamFile/format") == "binary"
        self.kind = dictionary.get(header, "FoamFile/class")
        self.label_type = np.int64 if "label=64" in header else np.int32

    def read_list(self, kind: str, position: int = 0) -> tuple[Array, int]:
        """The list that starts at the position, and where it ends."""
        width = COMPONENTS[kind]
        dtype = np.dtype(self.label_type if kind == "label" else np.float64)
        match = LIST_START.match(self.text, position)
        if not match:  # An empty binary list has no brackets
            return np.empty((0, width) if width > 1 else 0, dtype), position
        size, start = int(match[1]), match.end()
        if match[2] == "{":
            end = self.text.index("}", start)
            values = np.tile(numbers(self.text[start:end]), size)
        elif self.binary:
            end = start + size * width * dtype.itemsize
            data = self.text[start:end].encode("latin-1")
            values = np.frombuffer(data, dtype)
        else:
            closing = re.compile(r"\)\s*\)" if width > 1 and size else r"\)")
            end = next(closing.finditer(self.text, start)).end() - 1
            values = numbers(self.text[start:end])
        shape = (size, width) if width > 1 else (size,)
        return values.astype(dtype).reshape(shape), end + 1

    def read_faces(self) -> list[Array]:
        if self.kind == "faceCompactList":
            offsets, end = self.read_list("label")
            return np.split(self.read_list("label", end)[0], offsets[1:-1])
        faces = re.findall(r"\(([\d\s]+)\)", self.text)
        return [np.array(face.split(), dtype=int) for face in faces]


class FieldFile(FoamFile):
    """A field, with its long lists lifted out of the dictionary."""

    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self.lists: list[Array] = []
        self.skeleton = ""
        position = 0
        while match := FIELD_LIST.search(self.text, position):
            self.skeleton += self.text[position:match.start()]
            self.skeleton += f"list {len(self.lists)} "
            values, position = self.read_list(
                match[1] or "scalar", match.end()
            )
            self.lists.append(values)
        self.skeleton += self.text[position:]

    def values(self, path: str, size: int) -> Array | None:
        entry = dictionary.get(self.skeleton, path)
        if entry is None:
            return None
        form, rest = entry.split(None, 1)
        if form == "list":
            return self.lists[int(rest.split()[0])]
        value = numbers(rest)
        return np.tile(value, (size, 1) if len(value) > 1 else size)
