# SPDX-License-Identifier: GPL-3.0-or-later
"""What every tutorial's Allrun does: options, mesh, solvers, results."""

from .case import Case
from .edits import undo_edits


def reset(case: Case) -> None:
    """Return a tutorial to the state it came in."""
    undo_edits(case.path)
    case.clean()
