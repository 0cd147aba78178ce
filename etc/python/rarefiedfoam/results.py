# SPDX-License-Identifier: GPL-3.0-or-later
"""Tables of results, as CSV files and on the screen."""

import csv
from pathlib import Path

Row = dict[str, str | float]


def cell(value: str | float, digits: int) -> str:
    # Adding zero turns -0.0 into 0.0
    return value if isinstance(value, str) else f"{value + 0.0:.{digits}g}"


def write_csv(path: Path, rows: list[Row]) -> None:
    with path.open("w", newline="") as stream:
        writer = csv.writer(stream, lineterminator="\n")
        writer.writerow(rows[0])
        writer.writerows([cell(v, 10) for v in row.values()] for row in rows)


def read_csv(path: Path) -> list[Row]:
    def parse(text: str) -> str | float:
        try:
            return float(text)
        except ValueError:
            return text

    with path.open(newline="") as stream:
        return [
            {key: parse(text) for key, text in row.items()}
            for row in csv.DictReader(stream)
        ]


def print_table(rows: list[Row]) -> None:
    widths = [max(14, len(key) + 2) for key in rows[0]]
    for line in (rows[0], *(row.values() for row in rows)):
        print("".join(f"{cell(value, 6):>{width}}"
                      for value, width in zip(line, widths)))


def column(rows: list[Row], key: str, **wanted: str) -> list[float]:
    """One column of the rows that have the wanted values."""
    return [
        float(row[key]) for row in rows
        if all(row[name] == value for name, value in wanted.items())
    ]
