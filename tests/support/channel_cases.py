# SPDX-License-Identifier: GPL-3.0-or-later
"""The plane channel of hard spheres, and its published solutions."""

from rarefiedfoam.results import read_csv

KNUDSEN_NUMBERS = (0.11284, 1.1284, 11.284)

# Sone, Takata and Ohwada (1990); Sone (2007); Ohwada, Sone and Aoki (1989),
# as Rogozin quotes them
PUBLISHED = {
    "couette": (0.1015, 0.3687, 0.5289),
    "heat": (0.1623, 0.4289, 0.5415),
    "poiseuille": (1.1930, 0.7574, 1.0159),
}
LINEAR_FLOWS = [
    (problem, Kn, value) for problem, values in PUBLISHED.items()
    for Kn, value in zip(KNUDSEN_NUMBERS, values)
]

# At Kn = 1, by the walls' relative speed: Rogozin, Eur. J. Mech. B 60 (2016)
NONLINEAR_COUETTE = {1: 0.35899, 5: 0.41678}


def channel_value(tutorial, *options):
    case = tutorial("planeChannel")
    case.run("./Allrun", *map(str, options))
    row, = read_csv(case.path / "results/summary.csv")
    assert list(row) == ["model", "problem", "Kn", "value"]
    print(*options, row["value"])
    return row["value"]
