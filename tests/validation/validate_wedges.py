# SPDX-License-Identifier: GPL-3.0-or-later
"""The figures of docs/axisymmetric.md, which also credits the references:

    tests/Alltest validation/validate_wedges.py -s
"""

import numpy as np
import pytest

from support.boltzmann_cases import (
    KINETIC, SOLVER, iterations, logged, run_tutorial, wall,
)
from support.revolved_meshes import heat_and_force, spheres


def tube(tutorial, *options, grid=None):
    case = tutorial("circularTube")
    if grid:
        case.set(KINETIC, "velocityGrid", grid)
    (row,), log = run_tutorial(case, *options)
    print("\ntube", *options, row["value"], iterations(log), "iterations",
          logged(log, "# CPU seconds"), "CPU s", flush=True)
    return row["value"], case


@pytest.mark.parametrize("delta, G_P",
                         [(0.1, 1.4101), (1, 1.4758), (10, 3.5749)])
def test_poiseuille_flow_and_onsagers_relation(tutorial, delta, G_P):
    value, case = tube(tutorial, "-delta", delta)
    assert value == pytest.approx(G_P, rel=3e-3)

    # The heat flows against the gas, as G_T is to G_P
    x = case.mesh.centres[:, 0]
    distance = abs(x / x.max() - 0.501)
    midway = distance < distance.min() + 1e-6
    q, U = (case.mesh.volumes[midway] @ case.field(name).cells[midway, 0]
            for name in ("heatFlux", "U"))
    from_heat = -value * q / U
    print("G_T from the heat flow", from_heat)
    G_T = tube(tutorial, "-problem", "creep", "-delta", delta)[0]
    assert G_T == pytest.approx(from_heat, rel=5e-3)


def test_creep_without_collisions(tutorial):
    """The flow goes as 1 over the speed across the tube, so the error goes as
    the spacing of the nodes at zero."""
    stretches, nodes = np.array([0.17, 0.25]), 18
    values = [
        tube(tutorial, "-problem", "creep", "-delta", 0, grid=dict(
            type="stretched", radius=4.6, nodes=nodes, stretch=float(stretch),
        ))[0] for stretch in stretches
    ]
    spacings = np.sinh(stretches) / np.sinh(nodes * stretches)
    limit = np.polyfit(spacings, values, 1)[1]
    print("without spacing", limit)
    assert limit == pytest.approx(1.5045 / 2, rel=3e-3)


def test_creep_near_the_continuum(tutorial):
    """delta G_T goes to sigma_T, linearly in 1/delta."""
    low, high = (delta * tube(tutorial, "-problem", "creep", "-delta", delta)[0]
                 for delta in (25, 50))
    print("sigma_T", 2 * high - low)
    assert 2 * high - low == pytest.approx(1.175, rel=0.01)


@pytest.mark.parametrize("length, delta, W, tolerance", [
    (2, 0, 0.514231, 3e-3), (10, 0, 0.190942, 3e-3),
    (10, 1, 0.197, 0.03), (10, 10, 0.330, 0.03),
])
def test_tube_into_vacuum(tutorial, length, delta, W, tolerance):
    value = tube(tutorial, "-problem", "vacuum", "-delta", delta,
                 "-length", length)[0]
    assert value == pytest.approx(W, rel=tolerance)


def test_spheres_approach_the_kgf_theory(tutorial):
    """Rogozin, Theor. Comput. Fluid Dyn. 28 (2014) 573. At the least Kn the
    force is 1e-8 of the pressure's, and takes a finer mesh."""
    misses = []
    for Kn, refine in ((0.02, 1), (0.005, 1), (0.001, 2)):
        (row,), log = run_tutorial(tutorial("eccentricSpheres"), "-solver",
                                   "both", "-Kn", Kn, "-refine", refine)
        values = np.array([row["force"], row["heatFlow"]])
        print("\nspheres", Kn, values, iterations(log), "iterations",
              logged(log, "# CPU seconds"), "CPU s", flush=True)
        misses.append(abs(values / (143.24, 444.93) - 1))
    assert (np.diff(misses, axis=0) < 0).all()
    assert (misses[-1] < 0.03).all()


def test_eccentric_spheres_in_three_dimensions(tutorial):
    """The force is a small difference of pressures. On a wedge it takes a fine
    velocity grid, for the jumps of f pass through its differences."""
    finest = dict(type="stretched", radius=8.4, nodes=40, stretch=0.025)
    loads = []
    for sector, grid in ((None, finest), ((90, 24), dict(type="coarse"))):
        case = spheres(tutorial, (48, 18), 1, wall(), wall(5), offset=0.5,
                       sector=sector)
        case.set(KINETIC, "velocityGrid", grid)
        case.set(KINETIC, "checkpoints", 0)
        log = case.solve(SOLVER)
        loads.append(heat_and_force(case))
        print("\nsector", sector, loads[-1], iterations(log), "iterations",
              logged(log, "# CPU seconds"), "CPU s",
              logged(log, "peak memory #"), "MiB", flush=True)
    assert loads[1] == pytest.approx(loads[0], rel=5e-3)
