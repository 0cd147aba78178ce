# SPDX-License-Identifier: GPL-3.0-or-later
"""Edit the parameters ("refine = 1") in the text of a gmsh geometry."""

import re


def find(text: str, name: str) -> re.Match[str] | None:
    return re.search(rf"^[^/\n]*?\b{name}\s*=\s*([^,;\]\s]+)", text, re.M)


def get(text: str, name: str) -> str | None:
    match = find(text, name)
    return match[1] if match else None


def put(text: str, name: str, value: object) -> str:
    match = find(text, name)
    if not match:
        return f"{name} = {value};\n{text}"
    return f"{text[:match.start(1)]}{value}{text[match.end(1):]}"
