# SPDX-License-Identifier: GPL-3.0-or-later
"""snitSimpleFoam's messages, log, options and function objects."""

import re

import numpy as np
import pytest

from support.kgf_cases import SOLVER, configure, meshed, solve

WALL = "boundaryField/bottom"
MODEL = "constant/kgfProperties"
CONTROL = "system/controlDict"


@pytest.fixture(scope="module")
def meshes(tutorial):
    return {"plates": meshed(tutorial("sinusoidalPlates")),
            "ellipses": meshed(tutorial("ellipticCylinders"))}


@pytest.fixture
def plates(meshes, tmp_path):
    return meshes["plates"].copy(tmp_path / "plates")


@pytest.fixture
def ellipses(meshes, tmp_path):
    return meshes["ellipses"].copy(tmp_path / "ellipses")


def test_a_wall_takes_its_own_order_and_coefficients(plates):
    configure(plates, "first", 0.05)
    plates.set(MODEL, "coefficients", {"d1": 3, "K1": -1})
    plates.solve(SOLVER)
    expected = [plates.field(name).cells for name in "TU"]

    configure(plates, "leading", 0.05)
    for file, own in (("0/T", {"d1": 3}), ("0/U", {"K1": -1})):
        plates.set(file, f"{WALL}/order", "first")
        plates.set(file, f"{WALL}/coefficients", own)
    plates.solve(SOLVER)
    for name, values in zip("TU", expected):
        assert plates.field(name).cells == pytest.approx(values, abs=1e-10)


def test_variable_of_an_expression_keeps_its_digits(plates):
    plates.set(CONTROL, "writePrecision", 4)
    plates.set("0/T", f"{WALL}/_small", 0.123456789)
    plates.set("0/T", f"{WALL}/Twall", '"1 + 1e4*(($_small) - 0.1234)"')
    solve(plates, "heat", 0)
    assert plates.field("T").cells == pytest.approx(1.568, abs=1e-3)


@pytest.mark.parametrize("file, entry, value, message", [
    (MODEL, "order", "secnd", "second"),
    (MODEL, "order", None, "order"),
    (MODEL, "oder", "first", "Did you mean 'order'"),
    (MODEL, "coefficients", {"k1": 0}, "Did you mean 'K1'"),
    (MODEL, "coefficients", {"k0": 1}, "k0 must not be positive"),
    ("constant/gasProperties", "force", (0, 1, 0), "crosses the symmetry"),
    ("constant/gasProperties", "force", (0, 0, 1), "empty direction"),
    ("0/T", f"{WALL}/Twall", "uniform -20", "absolute temperature"),
    ("0/T", f"{WALL}/Twall", None, "needs 'Twall uniform"),
    ("0/T", f"{WALL}/Twall", '"1 + x"', "Twall of patch bottom is not"),
    ("0/T", f"{WALL}/Twall", '"pos()"', "Twall of patch bottom is not"),
    ("0/T", f"{WALL}/Twall", '"sqrt(0.2 - pos().x())"', "is not finite"),
    ("0/T", f"{WALL}/TWall", "uniform 1", "Did you mean 'Twall'"),
    ("0/T", WALL, {"type": "fixedValue", "value": "uniform 1"},
     "A wall needs"),
    ("0/T", "dimensions", "[0 0 0 1 0 0 0]", "a dimensionless case"),
    ("0/U", WALL, {"type": "noSlip"}, "bottom has type noSlip"),
    ("0/U", f"{WALL}/Uwall", "uniform (0 0.1 0)", "not along the wall"),
    ("system/fvSchemes", "divSchemes/default", "Gauss QUICK", "linearUpwind"),
    ("system/fvSolution", "SIMPLE/residualControl/Ux", 1, "Did you mean 'U'"),
    (CONTROL, "endTime", 5, "Raise endTime"),
    (CONTROL, "functions/loads/center", (0, 0, 0), "Did you mean 'centre'"),
    (CONTROL, "functions/loads/patches", "(botom)", "bottom"),
])
def test_bad_input_is_named(plates, file, entry, value, message):
    plates.set(file, entry, value)
    log = plates.run(SOLVER, fails=True)
    assert message in log[log.index("FOAM FATAL"):]
    assert "printStack" not in log


def test_a_moving_wall_needs_a_mean_free_path(plates):
    configure(plates, "leading", 0)
    plates.set("0/U", f"{WALL}/Uwall", "uniform (0.1 0 0)")
    assert "give Kn above zero" in plates.run(SOLVER, fails=True)


def test_an_error_on_one_rank_ends_all(plates):
    plates.decompose(2)
    plates.set("processor1/0/T", f"{WALL}/Twall", "uniform -1")
    log = plates.run(SOLVER, ranks=2, fails=True, timeout=60)
    assert "absolute temperature" in log


def test_validity_report(ellipses):
    log = solve(ellipses, "second", 0.02)
    value, place = re.search(r"wall curvature: (\S+) at \((.*)\)", log).groups()
    assert float(value) == pytest.approx(0.02 / 3.4273 * 0.7 / 0.09, rel=0.01)
    assert np.array(place.split(), float)[:2] == pytest.approx(
        [0, 0.7], abs=0.01)
    assert "use boltzmannFoam" in log
    assert "use boltzmannFoam" not in solve(ellipses, "second", 0.005)


@pytest.mark.parametrize(
    "name, Kn", [("plates", 5), ("ellipses", 5), ("ellipses", 1000)])
def test_past_the_largest_knudsen_number(request, name, Kn):
    case = request.getfixturevalue(name)
    configure(case, "second", Kn)
    log = case.run(SOLVER, fails=True)
    assert "only up to a largest Knudsen number" in log
    assert case.times() == ["0"]


def test_curvature_slip_with_the_gas_temperature(ellipses):
    """On an isothermal wall it is all that a5 and a6 can act on."""
    def slip():
        solve(ellipses, "second", 0.02)
        return ellipses.field("UHbyK").patches["inner"]

    plain = slip()
    ellipses.set(MODEL, "curvatureSlipTemperature", "gas")
    added = slip() - plain

    # The gas is warmest at the tip, and the direct term drives it that way;
    # the shear slip takes part of it back
    table = ellipses.table("profiles", "inner")
    x, y = table["x"], table["y"]
    arc = np.cumsum(np.hypot(np.gradient(x), np.gradient(y)))
    curvature = (x**2 / 0.3**4 + y**2 / 0.7**4) ** -1.5 / (0.3 * 0.7) ** 2
    direct = (0.01772 / 3.4273**2 * (1.99878 - 0.23353 / 2) * curvature
              * np.gradient(table["TH"], arc))
    ratio = np.linalg.norm(added, axis=1).max() / np.abs(direct).max()
    assert 0.6 < ratio < 1
    assert added[:, 0].min() < -10 * added[:, 0].max()


@pytest.mark.parametrize("scheme, least, most", [
    ("bounded Gauss linearUpwind grad(U)", 1e-7, 2e-4),
    ("Gauss upwind", 2e-4, 1e-2)])
def test_convection_schemes(plates, scheme, least, most):
    solve(plates, "leading", 0)
    linear = plates.field("T").cells
    plates.set("system/fvSchemes", "divSchemes/default", scheme)
    solve(plates, "leading", 0)
    assert least < np.abs(plates.field("T").cells - linear).max() < most


def test_density_and_pressure_in_the_knudsen_layer(plates):
    solve(plates, "first", 0.002)
    T, TH, rho = (plates.field(name).patches["bottom"]
                  for name in ("T", "TH", "rho"))
    wall = 1 - 0.5 * np.cos(2 * np.pi * plates.mesh.patches["bottom"]
                            .centres[:, 0])
    jump = (TH - wall) / 2.40014
    assert T - TH == pytest.approx(-0.737828 * jump, abs=1e-7)
    volumes = plates.mesh.volumes
    assert volumes @ plates.field("rho").cells == pytest.approx(volumes.sum())
    p = volumes.sum() / (volumes @ (1 / plates.field("TH").cells))
    assert rho - p / TH == pytest.approx(
        0.516409 * p / wall**2 * jump, abs=3e-4)


def test_layers_do_not_cancel_in_the_pressure(plates):
    """At a Kn where the pressure's own change, of order Kn^2, is small."""
    solve(plates, "first", 2e-4)
    wall = 1 - 0.5 * np.cos(2 * np.pi * plates.mesh.patches["bottom"]
                            .centres[:, 0])
    jump = (plates.field("TH").patches["bottom"] - wall) / 2.40014
    p = plates.field("p")
    uniform = p.cells[plates.mesh.centres[:, 1] > 0.1].mean()
    layer = (0.516409 - 0.737828) * uniform / wall * jump
    assert p.patches["bottom"] - uniform == pytest.approx(
        layer, abs=0.03 * abs(layer).max())


def test_residuals_reach_foamLog_and_solverInfo(plates):
    plates.set(CONTROL, "functions/residuals", {
        "type": "solverInfo", "libs": '("libutilityFunctionObjects.so")',
        "fields": "(T U p)"})
    steps = solve(plates, "second", 0.01).count("\nTime = ")
    history = np.loadtxt(
        plates.path / "postProcessing/residuals/0/solverInfo.dat", dtype=str)
    assert len(history) == steps
    plates.run("foamLog", f"log.{SOLVER}")
    for name in ("T", "Ux", "Uy", "p"):
        residuals = np.loadtxt(plates.path / "logs" / f"{name}_0")[:, 1]
        assert len(residuals) == steps and residuals[-1] < 1e-6


def test_function_objects_work_on_written_results(ellipses):
    solve(ellipses, "first", 0.02)
    during = ellipses.table("loads", "inner")
    file = "postProcessing/loads/0/inner.csv"
    assert "one side of xAxis" in ellipses.read(file)
    (ellipses.path / file).unlink()
    ellipses.run("postProcess", "-latestTime")
    after = ellipses.table("loads", "inner")
    for key, values in during.items():
        assert after[key] == pytest.approx(values, abs=1e-8)


def test_rank_without_cells_is_refused(tutorial):
    case = tutorial("sinusoidalPlates")
    case.make_mesh()
    case.write(
        "constant/ranks",
        "FoamFile { version 2.0; format ascii; class labelList;"
        " object ranks; }\n"
        f"{len(case.mesh.volumes)}{{0}}\n",
    )
    case.set("system/decomposeParDict", "method", "manual")
    case.set("system/decomposeParDict", "coeffs", {"dataFile": '"ranks"'})
    case.decompose(2)
    log = case.run("snitSimpleFoam", ranks=2, fails=True, timeout=60)
    assert "A rank has no cells" in log
