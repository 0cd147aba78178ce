# SPDX-License-Identifier: GPL-3.0-or-later
"""tutorials/Allfigures, on the smallest grids."""

import subprocess

import pytest

from rarefiedfoam.results import column, read_csv


def test_figures_and_tables(root, tmp_path):
    folder = tmp_path / "my figures"
    subprocess.run(
        [root / "tutorials/Allfigures", "-output", folder, "-Kn", "0.01",
         "-grids", "M1", "-grid", "coarse"], check=True,
    )
    assert len(list(folder.glob("*.png"))) == 11

    # As in the paper's table
    M1, M4 = read_csv(folder / "velocity-grids.csv")
    assert (M1["nodes"], M4["nodes"]) == (2176, 28640)
    assert M4["mostErrorMaxwellian"] == pytest.approx(1.8e-3, abs=1e-4)

    # The second order of plates-kgf.csv, and the next, which is 0.59 Kn
    rows = read_csv(folder / "plates-integrals.csv")
    assert column(rows, "topU", grid="M1") == pytest.approx([-0.1004], abs=3e-3)

    # The temperature jumps towards that of the other wall
    rows = read_csv(folder / "ellipses-profiles.csv")
    for line, sign in (("inner", 1), ("outer", -1)):
        jumps = column(rows, "TLessConduction", model="boltzmann", line=line)
        assert all(0.03 < sign * jump < 0.3 for jump in jumps)
