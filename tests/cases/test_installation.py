# SPDX-License-Identifier: GPL-3.0-or-later
"""An installation runs without the checkout, for an ordinary user."""

import os
import subprocess
import tempfile
from pathlib import Path

import pytest

from rarefiedfoam.results import read_csv

USE_A_TUTORIAL = """
. usr/share/rarefiedFoam/etc/bashrc
cp -r "$RAREFIED_FOAM_DIR/tutorials/sinusoidalPlates" copy
sed -i -E 's/^(n[xy]) .*/\\1 8;/' copy/system/blockMeshDict
copy/Allrun -grid M1
"""


def run(*command, **options):
    return subprocess.run(
        command, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        check=False, **options,
    )


@pytest.mark.skipif(
    os.environ["RAREFIED_FOAM_OPENFOAM"] != "debian",
    reason="the package is for Debian's OpenFOAM",
)
def test_package_runs_a_copied_tutorial(root):
    # pytest's own folders are closed to other users
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        home.chmod(0o777)
        made = run(root / "etc/tools/makePackage", home)
        assert made.returncode == 0, made.stdout
        package, = home.glob("rarefiedfoam_*.deb")
        assert "libhwy" in run("dpkg-deb", "-f", package, "Depends").stdout
        run("dpkg-deb", "-x", package, home).check_returncode()
        home.chmod(0o777)

        user = {"user": "nobody"} if os.geteuid() == 0 else {}
        used = run(
            "bash", "-ec", USE_A_TUTORIAL, cwd=home,
            env={"HOME": folder, "PATH": "/usr/bin:/bin"}, **user,
        )
        assert used.returncode == 0, used.stdout
        rows = read_csv(home / "copy/results/summary.csv")
        assert [row["model"] for row in rows] == ["second", "boltzmann"]
        assert rows[1]["topT"] == pytest.approx(0.5026, abs=0.005)


def test_sourced_openfoam_takes_precedence(root, tmp_path):
    theirs = {
        "WM_PROJECT_DIR": str(tmp_path), "FOAM_APPBIN": "/their/bin",
        "FOAM_USER_APPBIN": "/my/bin", "FOAM_USER_LIBBIN": "/my/lib",
        "HOME": str(tmp_path), "PATH": "/usr/bin:/bin",
    }
    script = '. etc/bashrc; . etc/bashrc; echo "$WM_PROJECT_DIR $PATH"'
    shown = run("bash", "-c", script, cwd=root, env=theirs).stdout
    assert shown == f"{tmp_path} /my/bin:/usr/bin:/bin\n"

    made = run("./Allwmake", cwd=root, env=theirs)
    assert made.returncode != 0
    assert f"the OpenFOAM in {tmp_path} has no wmake" in made.stdout
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("complaint, calls, succeeds", [
    ("Could not get lock /var/lib/dpkg/lock-frontend", 3, True),
    ("Unable to locate package", 2, False)])
def test_installation_waits_for_the_package_lock(root, tmp_path, complaint,
                                                 calls, succeeds):
    """With an apt-get whose first installation fails."""
    for name, body in {
        "dpkg-query": "exit 1", "id": "echo 0", "sleep": "",
        "apt-get": 'echo "$*" >>calls; [ "$(wc -l <calls)" != 2 ] ||'
                   f' {{ echo "E: {complaint}" >&2; exit 100; }}',
    }.items():
        (tmp_path / name).write_text(f"#!/bin/sh\n{body}\n")
        (tmp_path / name).chmod(0o755)
    ended = run(root / "etc/tools/installPackages", "build", cwd=tmp_path,
                env={"PATH": f"{tmp_path}:/usr/bin:/bin"})
    assert (ended.returncode == 0) == succeeds
    assert ("Waiting" if succeeds else complaint) in ended.stdout
    assert len((tmp_path / "calls").read_text().splitlines()) == calls
