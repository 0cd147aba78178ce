# SPDX-License-Identifier: GPL-3.0-or-later
"""Writes the true loads of validate_estimate.py, from much finer runs. Run it
when the drawn cases change:

    cd tests && ../etc/tools/python -m validation.find_true_loads
"""

import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np

from rarefiedfoam.case import Case, CaseError
from rarefiedfoam.edits import reset
from support.estimate_cases import COLUMNS, NUMBERS, TRUE_LOADS, exact_loads

TUTORIALS = Path(__file__).resolve().parents[2] / "tutorials"


def rows_of(number):
    with tempfile.TemporaryDirectory() as scratch:
        def tutorial(name):
            case = Case(TUTORIALS / name).copy(
                Path(tempfile.mkdtemp(dir=scratch)) / name)
            reset(case)
            return case

        try:
            values, doubts = exact_loads(tutorial, number)
        except CaseError:
            print(f"Case {number} is left out: a run has failed", flush=True)
            return []
    return [",".join([str(number), *(f"{x:.8g}" for x in own),
                      *(f"{x:.2g}" for x in doubt)])
            for own, doubt in zip(values, np.abs(doubts))]


if __name__ == "__main__":
    with ProcessPoolExecutor() as pool, TRUE_LOADS.open("w") as table:
        print("number", *COLUMNS, *(f"{name}Doubt" for name in COLUMNS),
              sep=",", file=table)
        for rows in pool.map(rows_of, NUMBERS):
            table.writelines(f"{row}\n" for row in rows)
            table.flush()
