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


def read_journal(case: Case) -> dict[str, dict[str, str]]:
    """Each edited file's text "before" and "after", and the edited entries."""
    exists = (case.path / JOURNAL).exists()
    return dict(json.loads(case.read(JOURNAL))) if exists else {}


class JournalledCase(Case):
    def set(self, file: str, entry: str, value: object) -> None:
        journal = read_journal(self)
        record = journal.setdefault(
            file, {"before": self.read(file), "entries": ""}
        )
        super().set(file, entry, value)
        record["after"] = self.read(file)
        record["entries"] += f" {entry}"
        self.write(JOURNAL, json.dumps(journal))


def undo_edits(case: Case) -> None:
    for file, record in read_journal(case).items():
        if not (case.path / file).exists():
            continue
        text = case.read(file)
        if text == record["after"]:
            case.write(file, record["before"])
            continue
        for entry in record["entries"].split():
            before, after, now = (
                get_entry(file, version, entry)
                for version in (record["before"], record["after"], text)
            )
            if now == after:
                text = put_entry(file, text, entry, before)
        case.write(file, text)
    (case.path / JOURNAL).unlink(missing_ok=True)


def reset(case: Case, own_log: str = "log.All*") -> None:
    """Return a tutorial to the state it came in, but for the caller's log."""
    undo_edits(case)
    case.clean(keep=own_log)


if __name__ == "__main__":
    reset(Case(Path.cwd()), own_log="log.Allclean")
