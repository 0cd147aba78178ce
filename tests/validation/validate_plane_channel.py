# SPDX-License-Identifier: GPL-3.0-or-later
"""The longer runs of the plane channel, a few minutes in all:

    tests/Alltest validation/validate_plane_channel.py -s
"""

import pytest

from support.channel_cases import LINEAR_FLOWS, NONLINEAR_COUETTE, channel_value


@pytest.mark.parametrize("problem, Kn, published", LINEAR_FLOWS)
def test_linear_flows_on_a_fine_grid(tutorial, problem, Kn, published):
    value = channel_value(
        tutorial, "-problem", problem, "-Kn", Kn, "-grid", "fine", "-refine", 2
    )
    assert value == pytest.approx(published, rel=0.003)


def test_supersonic_couette_flow(tutorial):
    value = channel_value(tutorial, "-speed", 5, "-Kn", 1)
    assert value == pytest.approx(NONLINEAR_COUETTE[5], rel=0.01)
