# SPDX-License-Identifier: GPL-3.0-or-later
"""The plane channel of hard spheres against published solutions."""

import pytest

from support.channel_cases import LINEAR_FLOWS, NONLINEAR_COUETTE, channel_value


@pytest.mark.parametrize("problem, Kn, published", LINEAR_FLOWS)
def test_linear_flows(tutorial, problem, Kn, published):
    value = channel_value(tutorial, "-problem", problem, "-Kn", Kn)
    tolerance = 0.01 if problem == "poiseuille" else 0.001
    assert value == pytest.approx(published, rel=tolerance)


def test_nonlinear_couette_flow(tutorial):
    value = channel_value(tutorial, "-speed", 1, "-Kn", 1)
    assert value == pytest.approx(NONLINEAR_COUETTE[1], rel=0.001)
