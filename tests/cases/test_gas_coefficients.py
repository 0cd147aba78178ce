# SPDX-License-Identifier: GPL-3.0-or-later
"""The tables of gasCoefficients. The unit tests check the physics."""

import os
import subprocess

import numpy as np
import pytest


def run(folder, options):
    return subprocess.run(["gasCoefficients", *options], cwd=folder, text=True,
                          env={**os.environ, "PWD": str(folder)},
                          capture_output=True, check=False, timeout=60)


def table(folder, *options):
    done = run(folder, options)
    assert done.returncode == 0, done.stderr
    return np.genfromtxt(done.stdout.splitlines()[1:], names=True)


def test_hard_spheres_by_default(tmp_path):
    row = table(tmp_path)
    assert [row[name] for name in ("sigmaP", "sigmaT", "zetaT")] == (
        pytest.approx([0.98733, 1.01795, 1.88981], rel=1e-3))
    assert not list(tmp_path.iterdir())


def test_krypton_at_several_temperatures(tmp_path):
    """The viscosities are Sharipov and Benites's (2020)."""
    rows = table(tmp_path, "-gas", "Kr", "-potential", "LennardJones",
                 "-T", "(200 300 500)")
    assert rows["Gamma1"] / rows["Gamma1"][1] == pytest.approx(
        np.array([17.3212, 25.4260, 39.4057]) / 25.4260, rel=0.025)


def test_layers_of_BGK_end_at_the_exact_wall_velocity(tmp_path):
    """It is 1/sqrt(2) free paths times the shear rate."""
    row = table(tmp_path, "-model", "BGK")
    layers = table(tmp_path, "-model", "BGK", "-layers")
    assert (-row["k0"] - layers["Y0"][0]) / row["Gamma1"] == pytest.approx(
        0.5**0.5, rel=1e-4)


@pytest.mark.parametrize("options, message", [
    ("-accommodation 1.2", "from 0.0001 to 1"),
    ("-gas Argon", "Did you mean 'Ar'"),
    ("-T 0", "Give kelvins"),
    ("-referenceTemperature -5", "referenceTemperature"),
])
def test_bad_options(tmp_path, options, message):
    done = run(tmp_path, options.split())
    assert done.returncode == 1 and not done.stdout.strip()
    assert message in done.stderr and "printStack" not in done.stderr
