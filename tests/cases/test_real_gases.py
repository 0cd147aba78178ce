# SPDX-License-Identifier: GPL-3.0-or-later
"""Potentials and named gases, under both solvers."""

import numpy as np
import pytest

from rarefiedfoam.results import column, read_csv
from support.boltzmann_cases import GAS, KINETIC, SOLVER
from support.gas_cases import (
    SOLVERS, by_both, gap, run, shear_and_heat, to_SI,
)
from support.gas_checks import transport_misses
from support.sweep_cases import drawn_real_case, outcome

BOTH = pytest.mark.parametrize("solver", SOLVERS)


def small_gap(tutorial, gas, **options):
    return gap(tutorial, gas, 0.05, cells=16, grading=8, grid="coarse",
               **options)


def gap_in_SI(tutorial, gas, T=(290, 310)):
    case = to_SI(gap(tutorial, gas, T=T, U=0, grid="coarse"), 1e-3)
    case.set(GAS, "referenceTemperature", 300)
    case.set(GAS, "pressure", 1000)
    return case


@pytest.mark.parametrize("gas, T", [
    ("Ar", 500), ("Kr", 200), ("N2", 200), ("N2", 500),
])
def test_viscosity_and_conductivity_are_the_measured_ones(tutorial, gas, T):
    assert abs(transport_misses(tutorial, gas, T)).max() < 0.025


@pytest.mark.parametrize("gas", [
    {"viscosityExponent": 0.8},
    {"potential": "variableSoftSphere", "gas": "Ar"},
    "Xe", "air",
], ids=str)
def test_solvers_agree_across_a_temperature_ratio_of_two(tutorial, gas):
    case = gap(tutorial, gas, 0.005, T=(0.8, 1.6), U=0.005)
    kgf, kinetic = by_both(case, shear_and_heat)
    assert kgf == pytest.approx(kinetic, rel=0.005)


@pytest.mark.parametrize("number", [12, 13, 38, 47])
def test_sample_of_the_sweep(tutorial, number):
    case = drawn_real_case(tutorial, number)
    serial = outcome(case)
    assert serial.iterations <= 60, case.about
    assert outcome(case, ranks=2).misses(serial).max() < 1e-3


@BOTH
def test_nitrogen_by_its_properties(tutorial, solver):
    """The conductivity is 0.026 W/(m K), and the jump takes 2% of the heat."""
    case = gap_in_SI(tutorial, "N2")
    assert "FOAM Warning" not in run(case, solver)
    named = shear_and_heat(case)[1]
    assert named == pytest.approx(505, rel=0.01)

    for key, value in {"gas": None, "molarMass": 28.013, "viscosity": 17.877e-6,
                       "potential": "LennardJones", "wellDepth": 98.94,
                       "bulkViscosityRatio": 0.73, "Pr": 0.717}.items():
        case.set(GAS, key, value)
    assert "FOAM Warning" not in run(case, solver)
    assert shear_and_heat(case)[1] == pytest.approx(named, rel=0.003)


@BOTH
def test_vibration_draws_a_warning(tutorial, solver):
    for gas, warns in (("N2", False), ("O2", True)):
        log = run(gap_in_SI(tutorial, gas, (400, 450)), solver)
        assert ("The model has no vibration" in log) == warns


@BOTH
@pytest.mark.parametrize("gas, ranks", [
    ("CO2", 1), ("(N2 O2)", 2), ({"N2": 0.79, "O2": 0.21}, 1),
], ids=str)
def test_other_gases_are_refused(tutorial, solver, gas, ranks):
    case = gap_in_SI(tutorial, {"gas": gas})
    if ranks > 1:
        case.decompose(ranks)
    log = case.run(solver, ranks=ranks, fails=True, timeout=60)
    assert "He, Ne, Ar, Kr, Xe, N2, O2 and air. Mixtures are not" in log
    assert "gasProperties" in log and "printStack" not in log
    assert case.times() == ["0"]


@pytest.mark.parametrize("gas", ["Ar", "N2"])
def test_projection_method_names_what_stands_in(tutorial, gas):
    """At twice the reference temperature, where no power of T would do."""
    case = small_gap(tutorial, gas, T=(1.9, 2.1))
    assert "stands in" not in run(case, SOLVER)
    galerkin = shear_and_heat(case)
    case.set(KINETIC, "collision/method", "projection")
    assert "variableHardSphere of the exponent 0." in run(case, SOLVER)
    assert shear_and_heat(case) == pytest.approx(galerkin, rel=0.01)


def test_the_gas_outweighs_an_old_entry_for_hard_spheres(tutorial):
    case = small_gap(tutorial, "Ar")
    case.set(KINETIC, "collision/model", "hardSphere")
    log = run(case, SOLVER)
    assert "Collisions: LennardJones" in log and "which is taken" in log


def test_knudsen_force_on_the_microbeam_has_a_maximum(tutorial):
    """Without collisions, a convex body of one temperature feels no force."""
    case = tutorial("heatedMicrobeam")
    case.set("system/blockMeshDict", "nx", 8)
    case.set("system/blockMeshDict", "ny", 6)
    case.run("./Allrun", "-grid", "coarse", "-pressure", "48000", "12000", "10")
    rows = read_csv(case.path / "results/summary.csv")
    high, middle, low = column(rows, "force")
    assert abs(low) < 0.02 * middle and 0 < high < 0.5 * middle

    # The surface is 21 micrometres, and a molecule takes 3 k_B for each kelvin.
    # The pressure is the mean one, of a gas that the beam has warmed.
    T = np.average(case.field("T").cells, weights=case.mesh.volumes)
    arriving = 10 / np.sqrt(2 * np.pi * 287.1 * T)
    assert rows[-1]["heatLoss"] == pytest.approx(
        21e-6 * arriving * 3 * 287.1 * 50, rel=0.005)
    assert case.read("results/force.png").startswith("\x89PNG")
    assert "sharp edges" in case.run("./Allrun", "-solver", "kgf", fails=True)
