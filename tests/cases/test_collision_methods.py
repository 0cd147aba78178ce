# SPDX-License-Identifier: GPL-3.0-or-later
"""Which method boltzmannFoam takes for the collision integral, and when."""

import pytest

from support.boltzmann_cases import KINETIC, logged, march
from support.method_cases import gap, last_method, solve


@pytest.fixture(scope="module")
def mild(tutorial):
    return gap(tutorial, 0.5, ratio=1.5, speed=0.5, cells=8)


def test_near_equilibrium_it_takes_galerkins_and_says_so(mild):
    _, log = solve(mild, "normal")
    assert "method galerkin of degree 16: " in log

    loads, log = solve(mild, "coarse")
    assert logged(log, "method galerkin of degree #: ") >= 12
    assert 0 < logged(log, "error of the collision integral #") < 1e-3
    assert "FOAM Warning" not in log

    other, log = solve(mild, "coarse", method="projection")
    assert "method projection: collision/method" in log
    assert loads == pytest.approx(other, rel=0.01)


@pytest.mark.parametrize("entry, value", [
    ("stencil", "fivePoint"), ("pointsPerNode", 50), ("points", 1e5),
    ("seed", 3), ("maxExcluded", 1e-4),
])
def test_an_entry_of_the_projection_method_asks_for_it(mild, entry, value):
    log = solve(mild, "coarse", **{entry: value})[1]
    assert f"method projection: collision/{entry}" in log


def test_the_seed_of_the_released_cases_asks_for_nothing(mild):
    assert last_method(solve(mild, "coarse", seed=0)[1]) == "galerkin"


def test_a_gas_at_rest_keeps_galerkins(tutorial):
    log = solve(gap(tutorial, 0.5, ratio=1, cells=4), "normal")[1]
    assert last_method(log) == "galerkin"


def test_far_from_equilibrium_galerkins_agrees_with_projection(tutorial):
    case = gap(tutorial, 3, ratio=10, cells=6)
    loads, log = solve(case, "coarse")
    assert last_method(log) == "galerkin"
    assert "FOAM Warning" not in log
    expected = solve(case, "coarse", pointsPerNode=800)[0]
    assert loads[0] == pytest.approx(expected[0], rel=3e-3)


def test_a_low_degree_warns_with_a_size_and_a_remedy_that_works(tutorial):
    case = gap(tutorial, 1, ratio=10, cells=6)
    rough, log = solve(case, "coarse", degree=8)
    assert "raise 'degree' from 8" in log
    size = logged(log, "may be off by #%") / 100

    loads, log = solve(case, "coarse", degree=16)
    assert "FOAM Warning" not in log
    assert 1e-3 < abs(rough[0] / loads[0] - 1) < size


def test_it_does_not_warn_where_collisions_hardly_count(tutorial):
    case = gap(tutorial, 100, ratio=10, cells=4)
    rough, log = solve(case, "coarse", degree=8)
    assert logged(log, "error of the collision integral #") > 0.05
    assert "FOAM Warning" not in log
    assert rough[0] == pytest.approx(solve(case, "coarse")[0][0], rel=1e-3)


def test_a_march_far_from_equilibrium_ends_in_the_steady_state(tutorial):
    case = gap(tutorial, 1, ratio=10, cells=4)
    steady = solve(case, "coarse")[0]
    march(case, 4)
    case.set(KINETIC, "march/limiter", "positive")
    marched, log = solve(case, "coarse")
    assert last_method(log) == "galerkin"
    assert abs(logged(log, "change of mass = #")) < 1e-12
    assert marched == pytest.approx(steady, rel=0.02, abs=1e-6)


def test_a_march_with_galerkins_ends_in_the_steady_state(tutorial):
    case = gap(tutorial, 0.5, ratio=1.5, speed=0.5, cells=8)
    steady = solve(case, "coarse")[0]
    march(case, 6)
    case.set(KINETIC, "march/limiter", "positive")
    marched, log = solve(case, "coarse")
    assert last_method(log) == "galerkin"
    assert abs(logged(log, "change of mass = #")) < 1e-12
    assert marched == pytest.approx(steady, rel=0.01)
