# SPDX-License-Identifier: GPL-3.0-or-later
"""An installation runs without the checkout, for an ordinary user, and code of
one's own builds against it."""

import os
import re
import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pytest

from rarefiedfoam.results import read_csv
from support.boltzmann_cases import CONTROL, GAS, KINETIC, box, wall

SOURCE = ". usr/share/rarefiedFoam/etc/bashrc\n"

USE_A_TUTORIAL = SOURCE + """
cp -r "$RAREFIED_FOAM_DIR/tutorials/sinusoidalPlates" copy
sed -i -E 's/^(n[xy]) .*/\\1 8;/' copy/system/blockMeshDict
copy/Allrun -grid M1
"""

# As in docs/extending.md, but without optimisation, to save time, and with
# a fault at the temperatureRatio 7
BUILD_OWN_CODE = SOURCE + """
"$RAREFIED_FOAM_DIR/etc/tools/fetchHeaders"
cp -r "$RAREFIED_FOAM_DIR/etc/codeTemplates/ownModels" .
sed -i 's/addEmission(1 - coverage/& + (ratio == 7 ? NAN : 0)/' \\
    ownModels/spottedWall.C
cp -r "$RAREFIED_FOAM_DIR/applications/boltzmannFoam" ownFoam
mkdir ownFoam/Make
printf '%s\\n' boltzmannFoam.C 'EXE = $(FOAM_USER_APPBIN)/ownFoam' \\
    >ownFoam/Make/files
echo 'include $(RAREFIED_FOAM_DIR)/etc/wmake.mk' >ownFoam/Make/options
echo 'c++OPT = -O0' | tee -a ownModels/Make/options ownFoam/Make/options
wmake ownModels
wmake ownFoam
"""


def run(*command, **options):
    return subprocess.run(
        command, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        check=False, **options,
    )


@pytest.fixture(scope="module")
def home(root):
    """A folder with the unpacked Debian package."""
    if os.environ["RAREFIED_FOAM_OPENFOAM"] != "debian":
        pytest.skip("the package is for Debian's OpenFOAM")

    # pytest's own folders are closed to other users
    with tempfile.TemporaryDirectory() as folder:
        made = run(root / "etc/tools/makePackage", folder)
        assert made.returncode == 0, made.stdout
        package, = Path(folder).glob("rarefiedfoam_*.deb")
        run("dpkg-deb", "-x", package, folder).check_returncode()
        Path(folder).chmod(0o777)
        yield Path(folder)


def run_installed(home, script, **options):
    """In a shell that knows nothing of the checkout."""
    env = {"HOME": str(home), "PATH": "/usr/bin:/bin", **options.pop("env", {})}
    ended = run("bash", "-ec", script, cwd=home, env=env, **options)
    assert ended.returncode == 0, ended.stdout
    return ended.stdout


def test_package_runs_a_copied_tutorial(root, home):
    version = (root / "etc/version").read_text().strip()
    package, = home.glob(f"rarefiedfoam_{version}_*.deb")
    assert "libhwy" in run("dpkg-deb", "-f", package, "Depends").stdout

    user = {"user": "nobody"} if os.geteuid() == 0 else {}
    run_installed(home, USE_A_TUTORIAL, **user)
    rows = read_csv(home / "copy/results/summary.csv")
    assert [row["model"] for row in rows] == ["second", "boltzmann"]
    assert rows[1]["topT"] == pytest.approx(0.5026, abs=0.005)
    for solver in ("snitSimpleFoam", "boltzmannFoam"):
        log = next(home.glob(f"copy/**/log.{solver}")).read_text()
        assert f"\nrarefiedFoam {version}\n" in log


def test_solvers_include_only_public_headers(root):
    ours = {path.name for path in root.glob("src/rarefiedGas/lnInclude/*")}
    page = (root / "docs/extending.md").read_text()
    public = re.findall(r"\w+\.H", "".join(re.findall(r"(?m)^\|.*", page)))
    sources = [*root.glob("applications/*Foam/*.C"),
               *root.glob("etc/codeTemplates/*/*.C")]
    for source in sources:
        included = ours & set(re.findall('#include "(.*)"', source.read_text()))
        assert included and included <= set(public), source


@pytest.fixture(scope="module")
def solve_with_own_code(home):
    """Gives the heat flux into the bottom of a case, and its temperatures."""
    cache = Path(os.environ["RAREFIED_FOAM_HEADERS"]).parents[1]
    run_installed(home, BUILD_OWN_CODE, env={"XDG_CACHE_HOME": str(cache)})

    def solve(case, top, model):
        case.remove_times()
        case.set(CONTROL, "libs", '("$FOAM_USER_LIBBIN/libownModels.so")')
        case.set(KINETIC, "boundaries", {"top": top})
        case.set(KINETIC, "collision", {"model": model})
        run_installed(
            home, SOURCE + f"$FOAM_USER_APPBIN/ownFoam -case {case.path}")
        flux, = case.field("wallHeatFlux").patches["bottom"]
        return abs(flux), case.field("T").cells

    return solve


def test_own_wall_has_its_exact_heat_flux(tutorial, solve_with_own_code):
    coverage, ratio = 0.3, 1.2
    case = box(tutorial, (1, 4, 1), bottom=wall(), top=wall())
    case.set(GAS, "Kn", 1e5)
    flux, _ = solve_with_own_code(case, {
        "type": "spottedWall", "coverage": coverage, "temperatureRatio": ratio,
    }, "plainBGK")

    # Without collisions a flow J at T adds J sqrt(pi/T) to the density of 1
    flow = 1 / (np.sqrt(np.pi) * (2 - coverage + coverage / np.sqrt(ratio)))
    assert flux == pytest.approx(2 * flow * coverage * (ratio - 1), rel=0.003)


def test_own_wall_that_absorbs_opens_the_domain(tutorial, solve_with_own_code):
    """It says that it is diffuse. With nothing to feed it there is no steady
    state, and the mass must not be put back."""
    case = box(tutorial, (1, 4, 1), bottom=wall(), top=wall())
    getter = {"type": "spottedWall", "coverage": 0.3, "temperatureRatio": 1,
              "absorbed": 0.01}
    with pytest.raises(AssertionError, match="nothing sets the amount of gas"):
        solve_with_own_code(case, getter, "plainBGK")


@pytest.mark.parametrize("mode", ["steady", "march"])
def test_own_wall_that_emits_no_numbers(tutorial, solve_with_own_code, mode):
    case = box(tutorial, (1, 4, 1), bottom=wall(), top=wall())
    case.set(KINETIC, "mode", mode)
    if mode == "march":
        for key in ("deltaT", "writeInterval", "endTime"):
            case.set(CONTROL, key, 1)
    faulty = {"type": "spottedWall", "coverage": 0.3, "temperatureRatio": 7}
    with pytest.raises(AssertionError, match="on patch top is not a number"):
        solve_with_own_code(case, faulty, "plainBGK")


@pytest.mark.parametrize("mode", ["steady", "march"])
def test_own_models_agree_with_ours(tutorial, solve_with_own_code, mode):
    """On cells that resolve the Knudsen layer, which ours have built in."""
    case = box(tutorial, (1, 8, 1), bottom=wall(), top=wall(1.5))
    case.set(GAS, "Kn", 1)
    case.set(KINETIC, "mode", mode)

    # The fitted grids would differ, as own types get no lean axes
    case.set(KINETIC, "velocityGrid/type", "M1")
    if mode == "march":
        for key in ("deltaT", "writeInterval", "endTime"):
            case.set(CONTROL, key, 1)
    own, ours = (solve_with_own_code(case, top, model) for top, model in (
        ({"type": "spottedWall", "coverage": 0, "temperatureRatio": 2},
         "plainBGK"),
        ({"type": "diffuseWall"}, "BGK")))
    assert ours[0] > 1e-3
    assert own[0] == pytest.approx(ours[0], rel=1e-5)
    assert own[1] == pytest.approx(ours[1], rel=1e-5)


def test_sourced_openfoam_takes_precedence(root, tmp_path):
    theirs = {
        "WM_PROJECT_DIR": str(tmp_path), "FOAM_APPBIN": "/their/bin",
        "FOAM_USER_APPBIN": "/my/bin", "FOAM_USER_LIBBIN": "/my/lib",
        "HOME": str(tmp_path), "PATH": "/usr/bin:/bin",
    }
    script = '. etc/bashrc; . etc/bashrc; echo "$WM_PROJECT_DIR $PATH"'
    shown = run("bash", "-c", script, cwd=root, env=theirs).stdout
    assert shown == f"{tmp_path} {root}/etc/bin:/my/bin:/usr/bin:/bin\n"

    made = run("./Allwmake", cwd=root, env=theirs)
    assert made.returncode != 0
    assert f"the OpenFOAM in {tmp_path} has no wmake" in made.stdout
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("module, version, words", [
    ("eigen3", "3.3.9", "Eigen 3.3.9 is not supported"),
    ("eigen3", "6.0.0", "Eigen 6.0.0 is not supported"),
    ("libhwy", "0.16.0", "Highway 0.16.0 is not supported")])
def test_versions_are_checked_before_the_build(root, tmp_path, module, version,
                                               words):
    (tmp_path / f"{module}.pc").write_text(
        f"Name: {module}\nDescription: none\nVersion: {version}\n")
    folders = f"{tmp_path}:{os.environ.get('PKG_CONFIG_PATH', '')}"
    made = run(root / "Allwmake", env={
        **os.environ, "PKG_CONFIG_PATH": folders})
    assert made.returncode != 0 and words in made.stdout
    assert "wmake src" not in made.stdout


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
