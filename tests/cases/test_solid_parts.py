# SPDX-License-Identifier: GPL-3.0-or-later
"""What makes three dimensions affordable: few nodes, little memory, and a
scheme that is stable on gmsh's tetrahedra."""

import numpy as np
import pytest

from rarefiedfoam.results import read_csv
from support.boltzmann_cases import (
    CONTROL, KINETIC, SOLVER, iterations, logged,
)
from support.gmsh_cases import elbow
from support.rank_cases import cavity, cube

STORED = r"\(# stored"


def test_tetrahedra_round_a_valve_reach_a_tight_tolerance(tutorial):
    case = elbow(tutorial, 0.2)
    case.set(KINETIC, "velocityGrid",
             {"type": "uniform", "radius": 3.6, "nodes": 4})
    case.set(KINETIC, "collision", {"model": "Shakhov"})
    case.set(KINETIC, "steady", {
        "history": 6, "residualControl": dict.fromkeys("fUT", 1e-8)})
    assert iterations(case.run(SOLVER)) <= 13


def test_few_nodes_serve_a_part_without_collisions(tutorial):
    case = elbow(tutorial, 1e-8, 0.6)
    results = []
    for grid in ({"shape": "spherical"}, {"shape": "cartesian"}):
        case.remove_times()
        case.set(KINETIC, "velocityGrid", grid)
        results.append((logged(case.run(SOLVER), STORED), case.field("p").cells,
                        case.table("loads", "outlet")["massFlow"][-1]))
    (few, p, flow), (many, true_p, true_flow) = results
    assert few < many / 3
    assert flow == pytest.approx(true_flow, rel=1e-3)
    assert abs(p - true_p).max() < 3e-3 * np.ptp(true_p)


def test_the_elbow_tutorial(tutorial):
    case = tutorial("elbowValve")
    case.set(case.mesh_source, "refine", 0.55)
    found = []
    for angle in ("0", "90"):
        case.run("./Allrun", "-angle", angle, "-pressure", "1e-6", "-grid",
                 "coarse")
        row, = read_csv(case.path / "results/summary.csv")
        assert 0 < row["conductanceError"] < row["conductance"]
        found.append(row["conductance"])

    # Clausing's factor of a straight pipe as long is 0.28, of 124 L/s
    assert found[0] < found[1] < 0.28 * 124
    assert case.read("results/flow.png").startswith("\x89PNG")


def in_a_cavity(case, grid, **collision):
    case.remove_times()
    case.set(KINETIC, "velocityGrid/type", grid)
    case.set(KINETIC, "collision", {"model": "hardSphere", **collision})
    log = case.run(SOLVER)
    return logged(log, STORED), np.column_stack([
        case.field("T").cells, case.field("U").cells[:, :2]])


def test_gauss_rules_beat_the_midpoint_rule_between_square_walls(tutorial):
    """A degree of the user's own keeps the midpoint rule."""
    case = cavity(tutorial, 8, 0.1)
    _, true = in_a_cavity(case, "finest", degree=16)
    (few, lean), (many, ample) = (
        in_a_cavity(case, "coarse"), in_a_cavity(case, "coarse", degree=16))
    assert few < many / 2
    assert (abs(lean - true).max(axis=0) < abs(ample - true).max(axis=0)).all()


def test_a_checkpoint_keeps_the_midpoint_rule(tutorial):
    case = cavity(tutorial, 4, 0.1)
    case.set(KINETIC, "checkpoints", 1)
    nodes, _ = in_a_cavity(case, "coarse", degree=16)
    case.set(KINETIC, "collision/degree", None)
    case.set(CONTROL, "startFrom", "latestTime")
    log = case.run(SOLVER)
    assert logged(log, STORED) == nodes and "interpolating" not in log


@pytest.mark.parametrize("Kn", [0.01, 0.2])
def test_the_announced_memory_is_near_the_peak(tutorial, Kn):
    case = cube(tutorial, 14, Kn)
    log = case.run(SOLVER)
    assert 1024 * logged(log, "needed: about #") == pytest.approx(
        logged(log, "peak memory #"), rel=0.15)


def test_the_history_of_nodes_begins_when_it_is_needed(tutorial):
    case = cube(tutorial, 6, 0.2)
    assert case.run(SOLVER).count("Memory needed") == 1
    case.remove_times()
    case.set(KINETIC, "steady/sweeps", 1)
    case.set(KINETIC, "steady/residualControl", dict.fromkeys("fUT", 1e-8))
    assert case.run(SOLVER).count("Memory needed") == 2
