# SPDX-License-Identifier: GPL-3.0-or-later
"""The tutorials' options change one entry and nothing else."""

from rarefiedfoam import dictionary
from rarefiedfoam.edits import JournalledCase, undo_edits

TEXT = """\
/* mode wrong; */
#include "other"
mode    steady; // why
cells   #eval{ 30*$refine };
grid
{
    type    normal;
    text    "a; }";
}
type    last;
"""


def test_entries_are_found_past_comments_strings_and_directives():
    assert dictionary.get(TEXT, "mode") == "steady"
    assert dictionary.get(TEXT, "cells") == "#eval{ 30*$refine }"
    assert dictionary.get(TEXT, "grid/type") == "normal"
    assert dictionary.get(TEXT, "type") == "last"
    assert dictionary.get(TEXT, "grid/mode") is None


def test_replacing_keeps_the_rest_of_the_text():
    edited = dictionary.put(TEXT, "grid/type", "M1")
    assert edited == TEXT.replace("normal", "M1")


def test_adding_and_removing():
    added = dictionary.put(TEXT, "grid/n", (1, 2))
    assert dictionary.get(added, "grid/n") == "(1 2)"
    assert dictionary.put(added, "grid/n", None) == TEXT
    nested = dictionary.put(TEXT, "a/b/c", True)
    assert dictionary.get(nested, "a/b/c") == "true"


def test_undoing_keeps_what_the_user_changed_since(tmp_path):
    file = tmp_path / "dict"
    file.write_text(TEXT)
    case = JournalledCase(tmp_path)
    case.set("dict", "mode", "march")
    case.set("dict", "grid/type", "M1")
    file.write_text(file.read_text().replace("M1", "fine"))
    undo_edits(case)
    assert file.read_text() == TEXT.replace("normal", "fine")
