# SPDX-License-Identifier: GPL-3.0-or-later
"""One cell between mirrors or cyclics is as good as empty or wedge sides."""

import numpy as np
import pytest

from support.boltzmann_cases import (
    CYCLIC, EMPTY, GAS, MIRROR, SOLVER, box, constraint, iterations, opening,
    wall,
)
from support.plane_meshes import rectangle, rotational
from support.solid_meshes import wedge_case


def solved(case, ranks=1):
    count = iterations(case.solve(SOLVER, ranks))
    return count, np.column_stack([case.field(name).cells for name in "TUp"])


def slab(tutorial, sides, Kn, lid=(0.1, 0, 0)):
    case = box(tutorial, (8, 8, 1), (1, 1, 1e-3), left=wall(), right=wall(),
               bottom=wall(1.5), top=wall(U=lid), back=sides, front=sides)
    case.set(GAS, "Kn", Kn)
    return case


@pytest.mark.parametrize("Kn", [0.01, 3])
@pytest.mark.parametrize("sides, ranks",
                         [(MIRROR, 1), (CYCLIC, 1), (MIRROR, 2)])
def test_a_slab(tutorial, sides, ranks, Kn):
    plane, expected = solved(slab(tutorial, EMPTY, Kn))
    count, fields = solved(slab(tutorial, sides, Kn), ranks)
    assert count <= plane + 2
    assert fields == pytest.approx(expected, abs=1e-4)


def test_motion_across_the_mirrors_is_left_out_with_a_word(tutorial):
    case = slab(tutorial, MIRROR, 0.1, lid=(0.1, 0, 0.1))
    assert "patch top moves across the two symmetry planes" in case.run(SOLVER)
    assert not case.field("U").cells[:, 2].any()


def tube(tutorial, sides, degrees=1, swirl=0, triangles=False):
    grid = rectangle(np.linspace(0, 4, 9), np.linspace(0, 1, 6))
    return wedge_case(tutorial, grid, {
        "left": opening(1, 1), "right": opening(0.5, 1), "bottom": MIRROR,
        "top": wall(U=(0, 0, swirl))}, 0.5, sides=sides, triangles=triangles,
        half_angle=np.radians(degrees / 2))


WEDGE = constraint("wedge"), constraint("wedge")
TURNS = rotational("front", "1 0 0"), rotational("back", "1 0 0")


@pytest.mark.parametrize("sides, ranks, options", [
    ((MIRROR, MIRROR), 1, {}), ((MIRROR, MIRROR), 2, dict(degrees=5)),
    ((MIRROR, MIRROR), 1, dict(triangles=True)), (TURNS, 1, dict(swirl=0.1)),
])
def test_a_wedge(tutorial, sides, ranks, options):
    wedge, expected = solved(tube(tutorial, WEDGE, **options))
    case = tube(tutorial, sides, **options)
    count, fields = solved(case, ranks)
    assert count <= wedge + 2
    assert fields == pytest.approx(expected, abs=1e-4)
    if sides is TURNS:
        flows = case.mass_flows()
        back, front = (flows[case.mesh.patches[side].faces]
                       for side in ("back", "front"))
        assert front.sum() > 0 and front == pytest.approx(-back)


def test_a_wedge_with_one_side_in_a_plane_of_the_axes(tutorial):
    wedge, expected = solved(tube(tutorial, WEDGE))
    case = tube(tutorial, (MIRROR, MIRROR))
    case.run("transformPoints", "-rollPitchYaw", "(0.5 0 0)")
    count, fields = solved(case)
    assert count <= wedge + 2
    assert fields == pytest.approx(expected, abs=1e-4)
