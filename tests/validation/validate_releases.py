# SPDX-License-Identifier: GPL-3.0-or-later
"""Programs written against the releases still compile and run.

The applications and the unit tests of each release are such programs. They are
taken from git's history, and built against the present library:

    tests/Alltest validation/validate_releases.py
"""

import os
import re
import subprocess

import pytest

from support.small_plates import SOLVERS, small_plates, solved

# Each release's commit, and its applications
RELEASES = {
    "2661217": (*SOLVERS, "korobovSearch"),
    "2067952": (*SOLVERS, "korobovSearch", "gasCoefficients"),
}

# What a release's tests require to be refused, and the library has learnt since
LIFTED_REFUSALS = ('{inSI("gas N2; pressure 1;"), "Molecular gases"},',)


def having(*names):
    return pytest.mark.parametrize("commit, name", [
        (commit, name) for commit, applications in RELEASES.items()
        for name in names if name in applications])


def output_of(*command, **options):
    ended = subprocess.run(
        command, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        check=False, **options)
    assert ended.returncode == 0, ended.stdout[-6000:]
    return ended.stdout


def drop_lifted_refusals(folder):
    for source in folder.glob("*.C"):
        for refusal in LIFTED_REFUSALS:
            if refusal in source.read_text():
                source.write_text(source.read_text().replace(refusal, ""))


@pytest.fixture
def build(root, tmp_path, commit):
    """build(folder) is the program that the release makes of that folder."""

    def make(folder):
        archive = tmp_path / "release.tar"
        output_of("git", "archive", "-o", archive, commit, folder, cwd=root)
        output_of("tar", "-xf", archive, cwd=tmp_path)
        drop_lifted_refusals(tmp_path / folder)

        # Its Make/options includes ../../etc/wmake.mk, and so our headers
        (tmp_path / "etc").symlink_to(root / "etc")
        with (tmp_path / folder / "Make/options").open("a") as options:
            options.write("c++OPT = -O1\n")
        output_of("wmake", tmp_path / folder, env={
            **os.environ, "FOAM_USER_APPBIN": str(tmp_path / "build")})
        program, = filter(os.path.isfile, tmp_path.glob("build/**/*"))
        return str(program)

    return make


@having(*SOLVERS)
def test_solver_gives_the_present_result(tutorial, build, commit, name):
    old, new = (solved(small_plates(tutorial), solver)
                for solver in (build(f"applications/{name}"), name))
    assert new.times() != ["0"]
    for field in ("T", "U", "rho"):
        assert old.field(field).cells == pytest.approx(
            new.field(field).cells, abs=1e-9)


@having("gasCoefficients")
def test_coefficients_are_the_present_ones(build, commit, name):
    old, new = (output_of(program, "-gas", "N2", "-accommodation", "0.8")
                for program in (build(f"applications/{name}"), name))
    assert old.split()[-14:] == new.split()[-14:]


@having("korobovSearch")
def test_search_starts(build, commit, name):
    assert "Usage" in output_of(build(f"applications/{name}"), "-help")


@pytest.mark.parametrize("commit", RELEASES)
def test_unit_tests_pass(build, commit):
    assert re.search(r"PASSED  \] [1-9]", output_of(build("tests/unit")))
