# SPDX-License-Identifier: GPL-3.0-or-later
"""The options that all tutorials share."""

import argparse
import math
from collections.abc import Callable

ORDERS = ("heat", "leading", "first", "second")


def number(requirement: str,
           accepts: Callable[[float], bool]) -> Callable[[str], float]:
    """An argument type for the numbers that meet a requirement."""

    def convert(text: str) -> float:
        try:
            value = float(text)
        except ValueError:
            value = math.nan
        if not (math.isfinite(value) and accepts(value)):
            raise argparse.ArgumentTypeError(f"'{text}' is not {requirement}")
        return value

    return convert


positive = number("a positive number", lambda x: x > 0)


def count(text: str) -> int:
    whole = number("a whole number from 1 up", lambda x: x >= 1 and x % 1 == 0)
    return int(whole(text))


def common_parser(description: str, solver: str,
                  continuum: str = "kgf") -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="Allrun", description=description, add_help=False,
        epilog="An option that is left out keeps the value in the case's "
        "dictionaries. Results go to results/.",
    )
    add = parser.add_argument
    add("-help", "-h", "--help", action="help", help="show this text")
    add("-solver", choices=(continuum, "boltzmann", "both"), default=solver,
        help="default: %(default)s")
    add("-Kn", metavar="x", help="Knudsen number",
        type=number("a number from 0 up", lambda x: x >= 0))
    add("-order", choices=ORDERS, help="of the wall conditions")
    add("-grid", metavar="name",
        help="velocity grid: coarse, normal, fine, finest, or M1 to M4")
    add("-model", metavar="name", help="collision model of boltzmannFoam")
    add("-mode", choices=("steady", "march"), help="of boltzmannFoam")
    add("-refine", metavar="n", type=count, default=1,
        help="divide every cell by n in each resolved direction")
    add("-np", metavar="n", type=count, default=1, help="number of MPI ranks")
    add("-estimate", action="store_true",
        help="estimate the errors of the loads, in the solvers' logs")
    add("-restore", action="store_true",
        help="afterwards, move the edited dictionaries to results/dictionaries "
        "and put back the case's own")
    return parser
