# SPDX-License-Identifier: GPL-3.0-or-later
"""rarefiedSweep, and the Pirani gauge that it solves."""

import numpy as np
import pytest

from rarefiedfoam.case import Case
from rarefiedfoam.results import column, read_csv
from support.boltzmann_cases import SOLVER, iterations, opening, wall
from support.device_cases import KGF, PER_PRESSURE, feed, gap, heated, load
from support.rarefied_cases import SLITS, slit


def sweep(case, *arguments, fails=False):
    output = case.run("rarefiedSweep", *arguments, fails=fails)
    table = case.path / "sweep/sweep.csv"
    return output, read_csv(table) if table.exists() else None


def test_pirani_gauge_from_a_vacuum_to_an_atmosphere(tutorial):
    """The heat through the gas against both limits, with nitrogen's
    conductivity at 300 K."""
    case = tutorial("piraniGauge")
    assert "Warning" not in case.run("./Allrun")
    rows = read_csv(case.path / "results/sweep.csv")
    p, T, area, heat = (np.array(column(rows, key)) for key in (
        "pressure", "wire.temperature", "wire.area", "wire.heatFlow"))
    assert (p[0], p[-1]) == (0.01, 1e5) and (np.diff(T) < 0).all()
    lost = 13 * (T - 300) + 0.1 * 5.670374e-8 * (T**4 - 300**4)
    assert area * lost - heat == pytest.approx(3e-7, rel=1e-5)

    conductance, R = -heat / area / (T - 300), 296.8
    assert conductance[:3] == pytest.approx(
        3 * R * p[:3] / np.sqrt(2 * np.pi * R * 300), rel=0.005)
    assert conductance[-1] == pytest.approx(0.02597 / (5e-6 * np.log(800)),
                                            rel=0.015)
    assert case.read("results/sweep.png").startswith("\x89PNG")


@pytest.mark.parametrize("inlet, file, entry", [
    (opening(1, 1, kind="reservoir"), "0/p", "boundaryField/left/value"),
    (feed(1), "0/U", "boundaryField/left/massFlowRate")])
def test_conductance_over_five_decades(tutorial, inlet, file, entry):
    """A given flow has the pressure of the gas on the inlet, which is lower
    than that of a vessel before it."""
    case = slit(tutorial, 10, half=True, cells=(24, 4),
                ends={"left": inlet, "right": opening(0)})
    before = case.read(file)
    _, rows = sweep(case, file, entry, "-log", "1e-5", "1", "3", "-estimate",
                    "-solver", SOLVER)
    assert case.read(file) == before and case.times() == ["0"]
    found, errors = (np.array(column(rows, key))
                     for key in ("conductance", "conductanceError"))
    exact = 0.5 * PER_PRESSURE * SLITS[10]
    assert found == pytest.approx(found[0], rel=1e-3)
    assert (0 < errors).all() and (errors < 0.1 * found).all()
    if file == "0/p":
        assert (abs(found - exact) < errors).all()
    else:
        flows = column(rows, "right.massFlow")
        assert flows == pytest.approx([1e-5, 10**-2.5, 1], rel=1e-3)
        assert found == pytest.approx(
            np.divide(flows, column(rows, "left.pressure")), rel=1e-6)


@pytest.mark.parametrize("solver, ranks", [(SOLVER, "2"), (KGF, "1")])
def test_runs_equal_those_by_hand(tutorial, solver, ranks):
    """A macro of internalField keeps its meaning."""
    case = gap(tutorial, heated(Twall="$internalField"), wall(1.5), 0.05)
    case.set("system/decomposeParDict", "coeffs/n", "(1 $numberOfSubdomains 1)")
    _, rows = sweep(case, "0/T", "boundaryField/top/Twall", "2", "2.01",
                    "-solver", solver, "-np", ranks)
    case.set("0/T", "boundaryField/top/Twall", 2.01)
    log = case.solve(solver)
    for name in ("heatFlow", "forcey"):
        assert rows[1][f"top.{name}"] == pytest.approx(load(case, "top", name),
                                                       rel=5e-4)
    second = Case(case.path / "sweep/at2.01").read(f"log.{solver}")
    assert solver == KGF or iterations(second) < iterations(log)


def test_goes_on_after_a_failure_and_a_stop(tutorial):
    case = gap(tutorial, wall(), wall(1.5), 1)
    options = ("0/T", "boundaryField/top/Twall", "2", "-1e-3", "3", "-solver",
               SOLVER)
    output, rows = sweep(case, *options, fails=True)
    assert "no result for top/Twall -1e-3" in output
    assert np.isfinite(column(rows, "top.heatFlow")).tolist() == [1, 0, 1]

    (case.path / "sweep/at3/row.csv").unlink()
    output, again = sweep(case, *(word for word in options if word != "-1e-3"))
    assert output.count("done before") == 1
    assert again == [rows[0], rows[2]]

    case.set("constant/gasProperties", "Kn", 2)
    assert "have changed since" in sweep(case, *options, fails=True)[0]


@pytest.mark.parametrize("arguments, words", [
    ("constant/gasProperties kn 1", "has no entry 'kn'"),
    ("constant/gas Kn 1", "has no file constant/gas"),
    ("constant/gasProperties Kn", "give either the values"),
    ("constant/gasProperties Kn -log 0 1 3", "must have one sign"),
    ("constant/gasProperties Kn 1 -output system", "holds something else"),
])
def test_refusals(tutorial, arguments, words):
    case = gap(tutorial, wall(), wall(1.5), 1)
    assert words in sweep(case, *arguments.split(), fails=True)[0]
    assert not (case.path / "sweep").exists()
