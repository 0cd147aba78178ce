# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints the figures of docs/velocity-grids.md, and fails on one too far off.
All runs have the default settings, and hard spheres unless a model is named."""

import numpy as np
import pytest
from scipy.integrate import quad

from rarefiedfoam.results import read_csv
from support.boltzmann_cases import (
    GAS, KINETIC, SOLVER, iterations, logged, wall,
)
from support.rarefied_cases import (
    DUCTS, SLITS, TUBES, duct, jet, over_cosine_law, over_view_factor, slit,
    solid_jet, transmission, tube, unevenness, wire,
)
from support.solid_meshes import tetrahedra_case, wedge_case
from support.sweep_cases import is_quiet
from support.wedge_cases import Kn_of


def solve(case, ranks=1):
    log = case.solve(SOLVER, ranks)
    print(f"\n{logged(log, '[(]# stored'):.0f} nodes, {iterations(log):.0f}"
          f" iterations, {logged(log, '# CPU seconds'):.1f} s:", end=" ")
    assert is_quiet(log)
    return log


def assert_passes(case, share, ranks=1):
    solve(case, ranks)
    print(f"{100 * (transmission(case) / share - 1):+.2f}%")
    assert transmission(case) == pytest.approx(share, rel=0.01)


@pytest.mark.parametrize("length", SLITS)
@pytest.mark.parametrize("degrees, half", [(0, True), (3, False), (30, True)])
def test_slits(tutorial, length, degrees, half):
    assert_passes(slit(tutorial, length, degrees, half, model=None),
                  SLITS[length])


def test_a_slit_in_triangles_on_two_ranks(tutorial):
    assert_passes(slit(tutorial, 1000, 52, triangles=True), SLITS[1000], 2)


def clausing(length, n=4000):
    """A tube's share by Clausing's equation, with a linear flux in each of n
    rings. Lengths are in diameters."""
    x = np.linspace(0, length, n + 1)
    step = x[1]

    def escaping(z):
        return (z**2 + 0.5) / np.sqrt(z**2 + 1) - z

    # Of the escape probability, which is that of the kernel
    def integral(z):
        return (z * np.sqrt(z**2 + 1) - z**2) / 2

    distances = abs(x[:, None] - x)
    means = abs(np.diff(integral(distances), axis=1)) / step
    signed = np.sign(x[1:] - step / 2 - x[:, None]) * means
    kernel = np.eye(n + 1)
    kernel[:, 1:] += signed
    kernel[:, :-1] -= signed
    kernel[:, 0] -= escaping(x)
    kernel[:, -1] -= escaping(length - x)
    flux = np.linalg.solve(np.eye(n + 1) - kernel, escaping(x))
    direct = 1 - 4 * integral(length)
    return direct + 4 * quad(lambda z: np.interp(z, x, flux)
                             * escaping(length - z), 0, length, limit=500,
                             epsabs=1e-7)[0]


@pytest.mark.parametrize("length", [*TUBES, 100])
def test_tubes(tutorial, length):
    share = clausing(length)
    assert share == pytest.approx(TUBES.get(length, share), rel=1e-3)
    assert_passes(tube(tutorial, length, model=None), share)


@pytest.mark.parametrize("length", DUCTS)
@pytest.mark.parametrize("options", [
    {}, {"cells": (12, 4), "degrees": 20, "quarter": False},
    {"cells": (10, 2), "maker": tetrahedra_case},
], ids=["quarter", "oblique", "tetrahedra"])
def test_square_ducts(tutorial, length, options):
    assert_passes(duct(tutorial, length, model=None, **options), DUCTS[length])


@pytest.mark.parametrize("length, degrees", [(100, 0), (1000, 20)])
def test_knudsens_law(tutorial, length, degrees):
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    case = slit(tutorial, length, degrees, model=None,
                ends={"left": wall(1), "right": wall(2)},
                side=wall(f'"1 + ({c}*pos().x() + {s}*pos().y())/{length}"'))
    solve(case)
    p, T = (case.field(name).cells for name in "pT")
    exponent = np.log(p[-1] / p[0]) / np.log(T[-1] / T[0])
    print(f"p goes as T^{exponent:.4f}")
    assert exponent == pytest.approx(0.5, rel=0.01)


@pytest.mark.parametrize("cells", [(32, 16), (64, 24)])
@pytest.mark.parametrize("Kn", [0.1, 0.3, 1, 10, 100])
def test_wire(tutorial, Kn, cells):
    case = wire(tutorial, Kn, cells)
    assert iterations(solve(case)) <= 40
    print(f"uneven by {100 * unevenness(case):.2f}%")
    assert unevenness(case) < 0.03


def test_small_sphere(tutorial):
    """The face on the axis has an error of the mesh."""
    case = wire(tutorial, 10, maker=wedge_case)
    solve(case)
    flux = case.field("wallHeatFlux").patches["top"]
    misses = flux / np.median(flux) - 1
    print(f"{misses[-2:].round(3)} at the axis, and else"
          f" {abs(misses[:-2]).max():.3f}")
    assert abs(misses[:-2]).max() < 0.03


@pytest.mark.parametrize("Kn, refine", [(10, 1), (1e6, 1), (1e6, 2)])
def test_jet(tutorial, Kn, refine):
    case = jet(tutorial, Kn, refine, model=None)
    solve(case)
    print(f"within {100 * abs(over_cosine_law(case) - 1).max():.1f}%")
    assert over_cosine_law(case) == pytest.approx(1, abs=0.05)


def test_jet_in_three_dimensions(tutorial):
    """The two rows of faces that look at the hole's edge have an error of the
    mesh, which a finer velocity grid does not change."""
    case = solid_jet(tutorial)
    solve(case)
    misses = abs(over_view_factor(case) - 1).reshape(10, 10)
    others = np.delete(np.delete(misses, 1, axis=0), 1, axis=1)
    print(f"within {100 * others.max():.1f}%, and {100 * misses.max():.1f}%")
    assert others.max() < 0.07 and misses.max() < 0.25


@pytest.mark.parametrize("length", [0, 1, 5])
def test_orifice_and_short_tubes(tutorial, length):
    """The time is that of a solution without the estimate."""
    case = tutorial("orifice")
    case.run("./Allrun", "-length", str(length))
    for row in read_csv(case.path / "results/summary.csv"):
        seconds = []
        for collision in ({}, {"model": "Shakhov"}):
            case.remove_results()
            case.set(GAS, "Kn", Kn_of(row["delta"]))
            case.set(KINETIC, "collision", collision)
            seconds.append(logged(solve(case), "# CPU seconds"))
        print(f"\ndelta {row['delta']}: W {row['W']:.4f} +- {row['error']:.4f}"
              f" ({row['published']}), {seconds[0] / seconds[1]:.2f} times"
              " Shakhov's time")
        assert row["W"] == pytest.approx(row["published"], rel=0.02)
        assert seconds[0] < 3 * seconds[1]
