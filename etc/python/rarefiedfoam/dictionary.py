# SPDX-License-Identifier: GPL-3.0-or-later
"""Edit the text of an OpenFOAM dictionary.

Unlike foamDictionary, this keeps comments, macros and layout. An entry is
named by its path, as in "collision/stencil".
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass

TOKEN = re.compile(
    r"""
    (?P<skip> //[^\n]* | /\*.*?\*/ | \#(?:s?include|remove|inputMode)[^\n]* )
    | \#\{.*?\#\} | "(?:\\.|[^"\\])*" | [{};]
    | (?:[^\s{};"/]|/(?![/*]))+
    """,
    re.DOTALL | re.VERBOSE,
)


@dataclass(frozen=True)
class Entry:
    """Offsets into the text. A sub-dictionary's value has its braces."""

    key: str
    start: int
    value_start: int
    value_end: int
    end: int


def entries(text: str, start: int, end: int) -> Iterator[Entry]:
    """The entries of the dictionary whose body is text[start:end]."""
    tokens = (t for t in TOKEN.finditer(text, start, end) if not t["skip"])
    for key in tokens:
        if key[0] == ";":
            continue
        depth = 0
        first = None
        for token in tokens:
            first = first or token
            depth += (token[0] == "{") - (token[0] == "}")
            if depth == 0 and (first[0] == "{" or token[0] == ";"):
                value_end = token.end() - (token[0] == ";")
                yield Entry(
                    key[0], key.start(), first.start(), value_end, token.end()
                )
                break


def find(text: str, path: str) -> Entry | None:
    start, end = 0, len(text)
    entry = None
    for key in path.split("/"):
        matches = [e for e in entries(text, start, end) if e.key == key]
        if not matches:
            return None
        entry = matches[-1]
        start, end = entry.value_start + 1, entry.value_end - 1
    return entry


def get(text: str, path: str) -> str | None:
    entry = find(text, path)
    return text[entry.value_start:entry.value_end] if entry else None


def spell(value: object) -> str:
    """A Python value in OpenFOAM's syntax."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, dict):
        items = (statement(key, spell(item)) for key, item in value.items())
        return "{ " + " ".join(items) + " }"
    if isinstance(value, (list, tuple)):
        return "(" + " ".join(spell(item) for item in value) + ")"
    return str(value)


def statement(key: str, value: str) -> str:
    return f"{key} {value}" + ("" if value.startswith("{") else ";")


def put(text: str, path: str, value: object) -> str:
    """The text with the entry replaced or added, or removed for None."""
    parent_path, _, key = path.rpartition("/")
    entry = find(text, path)
    if entry and value is None:
        before = re.sub(r"[ \t]*\Z", "", text[:entry.start])
        return before + re.sub(r"\A\r?\n", "", text[entry.end:])
    if value is None:
        return text
    spelt = spell(value)
    if entry:
        ending = "" if spelt.startswith("{") else ";"
        return text[:entry.value_start] + spelt + ending + text[entry.end:]
    if not parent_path:
        separator = "" if text.endswith("\n") else "\n"
        return f"{text}{separator}{statement(key, spelt)}\n"
    parent = find(text, parent_path)
    if not parent:
        return put(text, parent_path, {key: value})
    brace = len(text[:parent.end - 1].rstrip(" "))
    indent = "    " * path.count("/")
    return f"{text[:brace]}{indent}{statement(key, spelt)}\n{text[brace:]}"
