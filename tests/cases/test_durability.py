# SPDX-License-Identifier: GPL-3.0-or-later
"""Results survive kills and full disks, and restarts notice what has changed.

validate_durability.py tries many more moments.
"""

import re

import numpy as np
import pytest

from support.boltzmann_cases import (
    CONTROL, GAS, KINETIC, SOLVER, box, iterations, logged, march, text, wall,
)
from support.failures import KGF, OPTIONS, Writer, build_saboteur
from support.small_plates import small_plates


@pytest.fixture(scope="module")
def saboteur(tmp_path_factory):
    return build_saboteur(tmp_path_factory.mktemp("saboteur"))


@pytest.mark.parametrize("options", OPTIONS)
def test_kill_and_full_disk(tutorial, saboteur, options):
    writer = Writer(tutorial, saboteur, options)
    for kills in (True, False):
        writer.survive(options + str(kills), kills)


@pytest.mark.parametrize("kept", [0, 400, -100])
def test_a_cut_state_of_function_objects_is_set_aside(tutorial, saboteur, kept):
    writer = Writer(tutorial, saboteur, "plain")
    case = writer.fresh()
    case.run(SOLVER)
    state = "0.04/uniform/functionObjects/functionObjectProperties"
    case.write(state, case.read(state)[:kept])
    writer.extend(case)
    log = case.run(SOLVER)
    assert "state at time 0.04 was cut short" in log and "Warning" not in log
    assert np.array_equal(writer.temperatures(case), writer.result)


def test_a_time_is_on_the_disk_before_the_last_is_purged(tutorial, saboteur):
    calls = [re.sub(" .*/case/?", " ", call)
             for call in Writer(tutorial, saboteur, "purge").calls[0]]
    purged = calls.index("rename 0.01")
    for name in ("0.02/T", "0.02/uniform/time", "0.02", "checkpoints",
                 "checkpoints/0.02.partial/distribution.0"):
        assert f"sync {name}" in calls[
            calls.index("remove 0.01.writing"):purged]


def test_a_time_marked_by_the_first_release_is_set_aside(tutorial):
    case = couette(tutorial, end=0.2)
    case.set(CONTROL, "writeControl", "runTime")
    case.set(CONTROL, "writeInterval", 0.1)
    case.solve(SOLVER)
    partial = (case.path / "checkpoints/0.2").rename(
        case.path / "checkpoints/0.2.partial")
    (partial / "writingFields").touch()
    assert "Continuing from checkpoints/0.1" in case.solve(SOLVER)


def plates(tutorial):
    case = small_plates(tutorial)
    case.set(CONTROL, "startFrom", "latestTime")
    case.make_mesh()
    return case


def test_short_march_leaves_its_start_alone(tutorial):
    case = plates(tutorial)
    case.solve(KGF)
    start = case.times()[-1]
    before = case.read(f"{start}/T")
    march(case, 2e-6)
    for end in (2e-6, 4e-6):
        case.set(CONTROL, "endTime", f"{int(start) + end:.6f}")
        log = case.solve(SOLVER)
    assert case.times()[1:] == [start, f"{start}.000002", f"{start}.000004"]
    assert f"Continuing from checkpoints/{start}.000002" in log
    assert case.read(f"{start}/T") == before


@pytest.mark.parametrize("solver", [SOLVER, KGF])
def test_a_second_run_keeps_the_first(tutorial, solver):
    case = plates(tutorial)
    case.set(CONTROL, "startFrom", "startTime")
    case.solve(solver)
    time = case.times()[-1]
    case.write(f"{time}/note", "the first")
    assert f"kept as {time}.replaced" in case.solve(solver)
    assert case.read(f"{time}.replaced/note") == "the first"
    assert case.read(f"{time}.replaced/T") == case.read(f"{time}/T")


def test_collated_start_from_the_kgf_result_has_its_mass(tutorial):
    case = plates(tutorial)
    case.set(GAS, "Kn", 0.1)
    case.set(GAS, "meanDensity", None)
    case.run("decomposePar", "-fileHandler", "collated")
    for solver in (KGF, SOLVER):
        log = case.run(solver, "-fileHandler", "collated", ranks=2)
    assert logged(log, "mean density #") == pytest.approx(1, abs=1e-10)


def test_a_start_keeps_its_mass_whatever_else_is_in_its_folder(tutorial):
    case = plates(tutorial)
    case.set(GAS, "Kn", 0.1)
    case.set(GAS, "meanDensity", 2)
    case.solve(KGF)
    case.set(GAS, "meanDensity", None)
    log = case.run(SOLVER)
    assert logged(log, "Keeping the mass of the fields, #") == pytest.approx(2)
    assert logged(log, "mean density #") == pytest.approx(2)


def couette(tutorial, end=6):
    case = box(tutorial, (1, 8, 1), bottom=wall(), top=wall(U=(0.1, 0, 0)))
    case.set(GAS, "Kn", 0.5)
    march(case, end, average_from=0)
    case.set(CONTROL, "deltaT", 0.1)
    return case


@pytest.fixture(scope="module")
def averaged(tutorial):
    case = couette(tutorial)
    case.solve(SOLVER)
    case.set(CONTROL, "endTime", 6.5)
    return case


@pytest.mark.parametrize("file, entry, value, name", [
    (GAS, "Kn", 2, "Kn"),
    (GAS, "force", (0.01, 0, 0), "force"),
    (GAS, "pressure", 2, "pressure"),
    (KINETIC, "collision/model", "BGK", "collision"),
    (KINETIC, "collision/Pr", 0.8, "collision"),
    (KINETIC, "boundaries/top", {"type": "maxwellWall", "accommodation": 0.9},
     "patch:top"),
    ("6/T", "boundaryField/bottom/Twall", "uniform 1.001", "patch:bottom"),
    ("6/U", "boundaryField/top/Uwall", "uniform (-0.1 0 0)", "patch:top"),
    ("6/U", "boundaryField/top/Uwall", "table ((6 (0.1 0 0)) (7 (0 0 0)))",
     "patch:top"),
])
def test_averages_start_anew_with_other_physics(
        averaged, tmp_path, file, entry, value, name):
    case = averaged.copy(tmp_path / "case")
    case.set(file, entry, value)
    log = case.solve(SOLVER)
    assert re.search(f"Changed since the checkpoint: .*{name}", log)
    assert logged(log, "samples from the time #") == 6
    if name == "pressure":
        assert case.field("p").cells == pytest.approx(2, rel=0.01)


def test_averages_go_on_with_other_numerics(averaged, tmp_path):
    case = averaged.copy(tmp_path / "case")
    case.set(KINETIC, "march/limiter", "positive")
    case.set(CONTROL, "writePrecision", 6)
    case.run("foamFormatConvert")
    log = case.solve(SOLVER)
    assert "Changed since" not in log
    assert logged(log, "samples from the time #") == 0


@pytest.mark.parametrize("name, change", [
    ("U", np.negative), ("T", np.flip), ("rho", lambda x: np.roll(x, 1))])
def test_edited_fields_are_noticed(averaged, tmp_path, name, change):
    case = averaged.copy(tmp_path / "case")
    values = change(case.field(name).cells)
    kind = "vector" if name == "U" else "scalar"
    case.set(f"6/{name}", "internalField",
             f"nonuniform List<{kind}> 8 {text(values)}")
    assert "are not those that" in case.solve(SOLVER)


def test_an_edited_pressure_is_not_passed_over(averaged, tmp_path):
    case = averaged.copy(tmp_path / "case")
    case.set("6/p", "internalField", "uniform 2")
    assert "Remove rho to start from p" in case.solve(SOLVER)


def test_steady_run_after_a_march_counts_whole_steps(averaged, tmp_path):
    case = averaged.copy(tmp_path / "case")
    case.set(KINETIC, "mode", "steady")
    case.set(KINETIC, "steady/residualControl/f", 1e-30)
    case.set(CONTROL, "endTime", 9)
    assert "NOT converged in 3 iterations" in case.run(SOLVER, fails=True)


def test_rounds_of_shifts_go_on_after_a_stop(tutorial):
    whole, stopped = cases = [plates(tutorial) for _ in range(2)]
    for case in cases:
        case.set(KINETIC, "collision", {"pointsPerNode": 30})
        case.set(KINETIC, "steady", {
            "shifts": 12, "estimateError": "no",
            "residualControl": dict.fromkeys("fUT", 2e-6)})
    log = whole.solve(SOLVER)
    stopped.set(CONTROL, "endTime",
                logged(log, r"Time = #\nLattice shift 7 of 12"))
    stopped.run(SOLVER, fails=True)
    stopped.set(CONTROL, "endTime", 200)
    assert stopped.solve(SOLVER).count("Lattice shift") == 5
    assert stopped.field("U").cells == pytest.approx(
        whole.field("U").cells, abs=1e-7)

    # Nor is the finished correction lost
    assert iterations(stopped.solve(SOLVER)) <= 3


def test_a_limit_on_memory_is_always_explained(tutorial):
    case = plates(tutorial)
    case.refine(9)
    case.make_mesh()
    case.set(CONTROL, "endTime", 1)
    outcomes = set()
    for limit in range(250, 900, 40):
        case.remove_times()
        log = case.run("bash", "-c", f"ulimit -v {limit}000; {SOLVER}",
                       fails=True)
        if "Memory needed" in log:
            outcome = re.search("NOT converged|Use fewer cells", log)
            assert outcome and "printStack" not in log, limit
            outcomes.add(outcome[0])
    assert len(outcomes) == 2
