# SPDX-License-Identifier: GPL-3.0-or-later
"""Dictionary edits that can be taken back.

A tutorial's options stay in its dictionaries after the run, so that the case
describes its results and can be continued by hand. They must not leak into the
next run, nor may taking them back lose what the user has changed since.
"""

import json
from pathlib import Path

from .case import Case, get_entry, put_entry

JOURNAL = ".Allrun.edits"


def read_journal(folder: Path) -> dict[str, dict[str, str]]:
    """Each edited file's text "before" and "after", and the edited entries."""
    path = folder / JOURNAL
    return dict(json.loads(path.read_text())) if path.exists() else {}


class JournalledCase(Case):
    def set(self, file: str, entry: str, value: object) -> None:
        journal = read_journal(self.path)
        path = self.path / file
        record = journal.setdefault(
            file, {"before": path.read_text(), "entries": ""}
        )
        super().set(file, entry, value)
        record["after"] = path.read_text()
        record["entries"] += f" {entry}"
        (self.path / JOURNAL).write_text(json.dumps(journal))


def undo_edits(folder: Path) -> None:
    for file, record in read_journal(folder).items():
        path = folder / file
        if not path.exists():
            continue
        text = path.read_text()
        if text == record["after"]:
            path.write_text(record["before"])
            continue
        for entry in record["entries"].split():
            before, after, now = (
                get_entry(file, version, entry)
                for version in (record["before"], record["after"], text)
            )
            if now == after:
                text = put_entry(file, text, entry, before)
        path.write_text(text)
    (folder / JOURNAL).unlink(missing_ok=True)


def reset(case: Case) -> None:
    """Return a tutorial to the state it came in."""
    undo_edits(case.path)
    case.clean()


if __name__ == "__main__":
    reset(Case(Path.cwd()))
