# SPDX-License-Identifier: GPL-3.0-or-later
"""The steady mode on fine, coarse and flawed meshes, and where it must fail."""

import numpy as np
import pytest

from support.boltzmann_cases import (
    CYCLIC, EMPTY, GAS, KINETIC, MIRROR, SOLVER, box,
    iterations, march, opening, wall, write_fields,
)
from support.gas_cases import gap, shear_and_heat
from support.plane_meshes import half_ring, plane_case, rectangle
from support.sweep_cases import drawn_wide_case, outcome
from support.wedge_cases import load, pipe


@pytest.mark.parametrize("gas", ["Ar", "N2"])
def test_a_mesh_that_resolves_the_knudsen_layers(tutorial, gas):
    counts, heats = [], []
    for cells in (60, 240):
        case = gap(tutorial, gas, 0.04, T=(1, 3), U=0, cells=cells, grading=60,
                   grid="coarse")
        counts.append(iterations(case.solve(SOLVER)))
        heats.append(shear_and_heat(case)[1])
    assert counts[1] <= 1.5 * counts[0] <= 45
    assert heats[1] == pytest.approx(heats[0], rel=1e-3)


@pytest.mark.parametrize("Kn", [1, 10])
def test_a_thin_wire(tutorial, Kn):
    counts = []
    for n in (1, 2):
        radii = np.geomspace(1, 50, 16 * n + 1)
        grid = half_ring(np.linspace(0.5, 1, 8 * n + 1), (radii - 1) / 49, 50)
        grid[0, :, 0] = 0
        case = plane_case(tutorial, grid / 50, {
            "left": MIRROR, "right": MIRROR, "bottom": wall(1.5),
            "top": wall()}, Kn)
        counts.append(iterations(case.solve(SOLVER)))
    assert counts[1] <= 1.5 * counts[0] <= 40


@pytest.mark.parametrize("ends", [EMPTY, MIRROR, CYCLIC],
                         ids=["empty", "mirrors", "cyclics"])
def test_a_wire_in_a_dense_gas_conducts_by_fouriers_law(tutorial, ends):
    """The cells are up to 5000 free paths wide. The jump takes 0.1%."""
    Kn, hot, radius, gamma2 = 2e-5, 1.33, 0.01, 1.922284
    case = pipe(tutorial, (1, 50), Kn, radii=(radius, 1), grading=100,
                left=ends, right=ends, inner=wall(hot), outer=wall())
    case.set(KINETIC, "collision", {})
    assert iterations(case.solve(SOLVER)) <= 30

    conductivity = 1.25 * gamma2 * np.sqrt(np.pi) / 2 * Kn
    exact = 2 * np.pi * conductivity * (hot**1.5 - 1) / 1.5 / -np.log(radius)
    assert load(case, "outer", "heatFlow") == pytest.approx(exact, rel=4e-3)


def test_an_inverted_cell_is_named(tutorial):
    grid = rectangle(np.linspace(0, 1, 7), np.linspace(0, 0.5, 5))
    grid[2:4, 2:4, 0] = [[0.42], [0.41]]
    case = plane_case(tutorial, grid, {
        "left": opening(1.2, 1), "right": opening(1, 1), "bottom": MIRROR,
        "top": wall()}, 0.3)
    log = case.run(SOLVER)
    assert "turned inside out: 1 with" in log
    assert iterations(log) <= 60


def test_a_standing_shock_is_sent_to_the_march(tutorial):
    """At Mach 2, between its Rankine-Hugoniot states."""
    U = 2 * np.sqrt(5 / 6)
    p, T, speed = (1, 4.75), (1, 2.078125), (U, U * 7 / 16)
    case = box(tutorial, (40, 1, 1), (30, 30, 30), **{
        side: opening(p[i], T[i], (speed[i], 0, 0))
        for i, side in enumerate(("left", "right"))})
    write_fields(case, case.sides, np.repeat(T, 20),
                 np.outer(np.repeat(speed, 20), (1, 0, 0)), np.repeat(p, 20))
    case.set(GAS, "Kn", 1)
    log = case.run(SOLVER, fails=True)
    assert "a shock whose place nothing fixes" in log
    assert "'mode march;'" in log and "tolerances to them" not in log

    case.remove_results()
    march(case, 20)
    case.run(SOLVER)
    rho = case.field("rho").cells
    assert rho[[0, -1]] == pytest.approx((1, 16 / 7), rel=5e-3)


@pytest.mark.parametrize(
    "number", [1, 4, 6, 8, 13, 17, 18, 20, 29, 41, 43, 46, 50, 57, 102])
def test_sample_of_the_wide_sweep(tutorial, number):
    case = drawn_wide_case(tutorial, number)
    assert outcome(case).iterations <= 60, case.about


def test_a_finer_mesh_finds_the_flow_through_thick_cells_as_fast(tutorial):
    """A channel at Kn = 0.001 behind a totalPressure inlet."""
    coarse, fine = (outcome(drawn_wide_case(tutorial, 49, n)) for n in (1, 2))
    assert fine.iterations <= 1.5 * coarse.iterations


def test_a_shock_that_moves_does_not_hold_back_the_rest(tutorial):
    """A cylinder at Mach 4."""
    assert outcome(drawn_wide_case(tutorial, 94)).iterations <= 33


def test_the_blend_of_two_frames_does_not_stall_in_a_wake(tutorial):
    """A cylinder at Mach 1.06. Either method alone takes 16 to 18."""
    assert outcome(drawn_wide_case(tutorial, 65)).iterations <= 20


def test_a_jet_on_a_wedge_takes_no_longer_on_a_finer_mesh(tutorial):
    """Into vacuum, at Kn = 14."""
    for refine in (1, 2):
        assert outcome(drawn_wide_case(tutorial, 53, refine)).iterations <= 28
