# SPDX-License-Identifier: GPL-3.0-or-later
"""Checks that the library's includes point one way, as its file `layout` says.

Usage: checkIncludes.py FOLDER_OF_THE_LIBRARY
"""

import re
import sys
from collections.abc import Iterator
from pathlib import Path

# The two solvers share all that lies above them, and nothing else
APART = {"kgf", "kinetic"}


def faults(library: Path) -> Iterator[str]:
    order = re.findall(r"^(\w\S*)", (library / "layout").read_text(), re.M)
    folders = {
        file: file.parent.relative_to(library).as_posix()
        for file in sorted(library.rglob("*.[CH]")) if not file.is_symlink()
    }
    homes = {file.name: folder for file, folder in folders.items()}
    for file, folder in folders.items():
        if folder not in order:
            yield f"{file}: the folder {folder} is not in {library}/layout"
            continue
        for name in re.findall(r'^#include "(.+)"', file.read_text(), re.M):
            home = homes.get(name, folder)
            if home not in order[:order.index(folder) + 1]:
                yield f"{file}: includes {name}, but {home} comes later"
            elif {home.split("/")[0], folder.split("/")[0]} == APART:
                yield f"{file}: includes {name} of the other solver"


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or None)
