# SPDX-License-Identifier: GPL-3.0-or-later
"""The tutorials' Allrun and Allclean: options, files, and failures."""

import numpy as np
import pytest

from rarefiedfoam.results import column, read_csv
from support.small_plates import small_plates


def snapshot(case):
    files = (path for path in case.path.rglob("*") if path.is_file())
    return {path: path.read_bytes() for path in files if path.stem != "log"}


def test_options_reach_the_solver_and_are_taken_back(tutorial):
    case = small_plates(tutorial)
    before = snapshot(case)
    case.run(
        "./Allrun", "-solver", "kgf", "-order", "heat", "-Kn", "0",
        "-amplitude", "0.2", "-refine", "3", "-np", "3",
    )
    assert len(case.mesh.volumes) == 9 * 6 * 8
    assert (case.path / "processor2").is_dir()
    row, = read_csv(case.path / "results/summary.csv")
    assert (row["model"], row["Kn"], row["topU"]) == ("heat", 0, 0)
    assert case.field("T").patches["bottom"].max() == pytest.approx(1.2, 1e-3)

    assert "use boltzmannFoam" in case.run("./Allrun", "-solver", "kgf")
    row, = read_csv(case.path / "results/summary.csv")
    assert (row["model"], row["Kn"]) == ("second", 0.1)
    case.run("./Allclean")
    assert snapshot(case) == before


@pytest.mark.parametrize("ranks", ["1", "2"])
def test_march_after_kgf_agrees_with_the_steady_mode(tutorial, ranks):
    case = small_plates(tutorial)
    case.set("system/blockMeshDict", "blocks",
             "(hex (0 1 2 3 4 5 6 7) (8 8 1) simpleGrading (1 1 1))")
    results = []
    for mode in ("steady", "march"):
        case.run("./Allrun", "-mode", mode, "-np", ranks)
        results.append(read_csv(case.path / "results/summary.csv")[1])
    assert results[0]["model"] == "boltzmann"
    assert results[0] != results[1]
    assert results[0] == pytest.approx(results[1], abs=0.01)


def test_restore_leaves_the_dictionaries_as_they_were(tutorial):
    case = small_plates(tutorial)
    before = snapshot(case)
    case.run("./Allrun", "-Kn", "0.03", "-np", "3", "-model", "BGK", "-restore")
    assert before.items() <= snapshot(case).items()
    assert "Collisions: BGK" in case.read("log.boltzmannFoam")
    assert case.number("results/dictionaries/constant/gasProperties",
                       "Kn") == 0.03


def test_sweep(tutorial):
    case = small_plates(tutorial)
    case.run("./Allsweep", "-Kn", "0.05")
    rows = read_csv(case.path / "results/sweep.csv")
    assert column(rows, "Kn", model="second") == [0, 0.05]
    assert column(rows, "Kn", model="boltzmann") == [0.05]
    assert case.read("results/sweep.png").startswith("\x89PNG")


@pytest.mark.parametrize("name, options, file, header", [
    ("sinusoidalPlates", [], "summary.csv",
     "model,Kn,topT,topU,bottomT,bottomU"),
    ("ellipticCylinders", [], "profiles.csv", "model,line,coordinate,T,v"),
    ("eccentricCylinders", ["-offset", "0.3"], "summary.csv",
     "model,offset,force,heatFlow"),
    ("eccentricSpheres", [], "summary.csv", "model,offset,force,heatFlow"),
    ("heatedWire", ["-gas", "Xe"], "summary.csv",
     "model,pressure,heatLoss,force"),
])
def test_tables_and_plots_are_written(tutorial, name, options, file, header):
    case = tutorial(name)
    case.run("./Allrun", "-solver", "kgf", *options)
    assert case.read(f"results/{file}").splitlines()[0] == header
    for plot in ("isotherms", "streamlines"):
        assert case.read(f"results/{plot}.png").startswith("\x89PNG")
    if name == "ellipticCylinders":
        check_ellipse_profiles(read_csv(case.path / "results" / file))


def check_ellipse_profiles(rows):
    """Each line runs from corner to corner; the vortex is counterclockwise."""
    for line, ends, sign in (
        ("inner", (0, np.pi / 2), -1), ("outer", (0, np.pi / 2), 1),
        ("xAxis", (0.3, 1.5), 1), ("yAxis", (0.7, 1), -1),
    ):
        coordinates = column(rows, "coordinate", line=line)
        assert (coordinates[0], coordinates[-1]) == pytest.approx(ends)
        assert np.all(np.diff(coordinates) > 0)
        assert np.all(sign * np.array(column(rows, "v", line=line)[1:-1]) > 0)


@pytest.mark.parametrize("option, value", [
    ("-Kn", "-1"), ("-Kn", "0,1"), ("-refine", "1.5"), ("-np", "0"),
    ("-Kn", "0"), ("-order", "third"),
    ("-amplitude", "1"), ("-offset", "0.5"),
])
def test_senseless_option_changes_nothing(tutorial, option, value):
    case = tutorial("sinusoidalPlates")
    before = snapshot(case)
    output = case.run("./Allrun", option, value, fails=True)
    assert option in output.splitlines()[-1]
    assert snapshot(case) == before


def test_failing_solver_fails_the_run_and_is_quoted(tutorial):
    case = small_plates(tutorial)
    case.set("constant/gasProperties", "meanDensty", 1)
    output = case.run("./Allrun", fails=True)
    assert "Did you mean 'meanDensity'" in output
    assert "Traceback" not in output
    assert not (case.path / "results").exists()


def with_quick_model(case):
    case.set("constant/boltzmannProperties", "collision", {"model": "Shakhov"})
    return case


def test_knudsen_pump_pumps_up_the_narrow_part(tutorial):
    case = with_quick_model(tutorial("knudsenPump"))
    case.run("./Allrun", "-grid", "M1", "-np", "2")
    row, = read_csv(case.path / "results/summary.csv")
    assert row["massFlow"] > 1e-3

    end = case.mesh.patches["right"]
    flux = case.field("rho").cells * case.field("U").cells[:, 0]
    assert 2 * end.areas @ flux[end.cells] == pytest.approx(
        row["massFlow"], rel=0.03
    )


def test_cubic_cavity_is_symmetric_in_x_and_z(tutorial):
    case = with_quick_model(tutorial("cubicCavity"))
    case.run("./Allrun", "-grid", "M1")
    kgf, boltzmann = read_csv(case.path / "results/summary.csv")
    assert kgf["heatFlow"] == pytest.approx(boltzmann["heatFlow"], rel=0.05)
    U = case.field("U").cells
    assert U[:, 0].min() == pytest.approx(-U[:, 2].max(), rel=0.01)


def test_space_in_the_path_is_named(tutorial, tmp_path):
    case = tutorial("sinusoidalPlates").copy(tmp_path / "my case")
    assert "without spaces" in case.run("./Allrun", fails=True)
