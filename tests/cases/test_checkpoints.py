# SPDX-License-Identifier: GPL-3.0-or-later
"""A run of boltzmannFoam survives being stopped, killed and short of disk."""

import contextlib
import random
import shutil
import signal
import struct
import subprocess
import time
import zlib

import numpy as np
import pytest

from rarefiedfoam.case import mpirun
from support.small_plates import small_plates

CONTROL = "system/controlDict"
PROPERTIES = "constant/boltzmannProperties"
MESH = "system/blockMeshDict"
SOLVER = "boltzmannFoam"


def march(tutorial, end=0.4):
    """Hard spheres, with a new random cubature each step, and averaging."""
    case = small_plates(tutorial)
    case.set(MESH, "blocks",
             "(hex (0 1 2 3 4 5 6 7) ($nx $ny 1) simpleGrading (1 2 1))")
    case.set(PROPERTIES, "mode", "march")
    case.set(PROPERTIES, "collision", {"model": "hardSphere", "seed": 3})
    case.set(PROPERTIES, "march/averageFrom", 0.1)
    case.set(CONTROL, "startFrom", "latestTime")
    case.set(CONTROL, "deltaT", 0.01)
    case.set(CONTROL, "endTime", end)
    case.set(CONTROL, "functions", None)
    case.make_mesh()
    return case


def records(case, table="distribution"):
    """The last checkpoint's records, read as docs/checkpoints.md describes."""
    folder = case.path / "checkpoints" / case.times()[-1]
    rows = []
    for part in folder.glob(f"{table}.*"):
        data = part.read_bytes()
        mark, count, width, crc = struct.unpack_from("<8sqqI", data)
        assert (mark, crc) == (b"RFTABLE1", zlib.crc32(data[:24]))
        points = np.frombuffer(data, "<f8", 3 * count, 28).reshape(-1, 3)
        layout = [("values", "<f8", (width,)), ("crc", "<u4")]
        stored = np.frombuffer(data, layout, offset=32 + 24 * count)
        rows += zip(map(tuple, points.round(9)), stored["values"])
    assert rows
    return np.array([values for _, values in sorted(rows, key=lambda r: r[0])])


def continued(case, end=0.4, ranks=1):
    case.set(CONTROL, "endTime", end)
    log = case.solve(SOLVER, ranks)
    assert "Continuing from checkpoints/" in log
    return log


def assert_identical(case, other):
    assert case.times()[-1] == other.times()[-1]
    for table in ("distribution", "cellSums", "faceSums"):
        assert np.array_equal(records(case, table), records(other, table))
    assert np.array_equal(case.field("U").cells, other.field("U").cells)


@pytest.fixture(scope="module")
def whole(tutorial):
    case = march(tutorial)
    case.solve(SOLVER)
    return case


@pytest.fixture(scope="module")
def first_half(tutorial):
    case = march(tutorial, end=0.2)
    case.solve(SOLVER)
    return case


@pytest.fixture
def half(first_half, tmp_path):
    return first_half.copy(tmp_path / "case")


def test_restart_is_exact(half, whole):
    continued(half)
    assert_identical(half, whole)


def test_parallel_restart_is_exact(tutorial):
    straight, stopped = march(tutorial), march(tutorial, end=0.2)
    straight.solve(SOLVER, ranks=2)
    stopped.solve(SOLVER, ranks=2)
    stopped.set(CONTROL, "endTime", 0.4)
    stopped.run(SOLVER, ranks=2)
    stopped.run("reconstructPar", "-latestTime")
    assert_identical(stopped, straight)


def assert_same_to_rounding(case, other):
    # The collision kernel works in single precision
    for table in ("distribution", "cellSums"):
        ours, theirs = records(case, table), records(other, table)
        assert np.abs(ours - theirs).max() < 1e-7 * np.abs(theirs).max()


def test_restart_on_other_ranks(half, whole):
    continued(half, end=0.3, ranks=3)
    continued(half, ranks=2)
    assert_same_to_rounding(half, whole)


def test_restart_on_a_renumbered_mesh(half, whole):
    half.run("renumberMesh", "-overwrite", "-latestTime")
    continued(half)
    assert not np.allclose(half.mesh.centres, whole.mesh.centres)
    assert_same_to_rounding(half, whole)


def test_restart_on_another_velocity_grid(half, whole):
    grid = {"type": "uniform", "radius": 4.6, "nodes": 10}
    half.set(PROPERTIES, "velocityGrid", grid)
    assert "interpolating from its grid of 2176 nodes" in continued(half)
    assert np.abs(half.field("T").cells - whole.field("T").cells).max() < 5e-3


def test_steady_run_continues_where_it_converged(tutorial):
    case = small_plates(tutorial)
    case.set(CONTROL, "startFrom", "latestTime")
    case.make_mesh()
    case.solve(SOLVER)
    continued(case, end=2000)
    _, first, second = map(int, case.times())
    assert second - first <= 2 < first


@contextlib.contextmanager
def running(case, ranks=1):
    """The solver in the background, from the moment that it starts to march."""
    command = [*mpirun(ranks), SOLVER, *["-parallel"] * (ranks > 1)]
    with subprocess.Popen(
        command, cwd=case.path, text=True, stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
    ) as process:
        try:
            log = ""
            while "Marching in" not in log:
                line = process.stdout.readline()
                assert line, log
                log += line
            yield process, log
        finally:
            process.terminate()


@pytest.mark.parametrize("stop, ranks", [
    (signal.SIGTERM, 1), (signal.SIGUSR1, 2),
])
def test_signal_writes_a_checkpoint(tutorial, stop, ranks):
    case = march(tutorial, end=1000)
    case.set(CONTROL, "writeInterval", 10**9)
    if ranks > 1:
        case.decompose(ranks)
    with running(case, ranks) as (process, _):
        next(line for line in process.stdout if line.startswith("Time ="))
        process.send_signal(stop)
        assert "Stopped by a signal" in process.communicate(timeout=60)[0]
        assert process.returncode == 0
    stopped, = (case.path / "checkpoints").iterdir()
    case.set(CONTROL, "endTime", float(stopped.name) + 0.05)
    assert "Continuing from" in case.run(SOLVER, ranks=ranks)


def test_kill_at_any_moment_loses_nothing(half, whole):
    """With a write at every step, most kills land inside one."""
    moments = random.Random(1)
    half.set(CONTROL, "writeInterval", 1)
    half.set(CONTROL, "endTime", 1000)
    kills_in_a_write = 0
    for _ in range(25):
        with running(half) as (process, log):
            assert "Continuing from" in log
            deadline = time.monotonic() + 30
            while not any(half.path.glob("checkpoints/*.partial")):
                assert time.monotonic() < deadline
            time.sleep(moments.uniform(0, 0.02))
            process.kill()
        kills_in_a_write += any(half.path.glob("checkpoints/*.partial"))
    assert kills_in_a_write > 0

    end = round(float(half.times()[-1]) + 0.3, 2)
    straight = whole.copy(half.path.parent / "straight")
    for case in (half, straight):
        continued(case, end)
    assert_identical(half, straight)


def files_of(case):
    return {
        path: path.read_bytes() for path in case.path.rglob("*")
        if path.is_file() and path.stem != "log"
    }


def truncate(path):
    path.write_bytes(path.read_bytes()[:-100])


def flip_a_bit(path):
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 1
    path.write_bytes(data)


def raise_the_version(path):
    text = path.read_bytes().rpartition(b"// crc32")[0]
    text = text.replace(b"formatVersion   1;", b"formatVersion   4;")
    path.write_bytes(text + b"// crc32 %d\n" % zlib.crc32(text))


@pytest.mark.parametrize("file, damage, cause", [
    ("distribution.0", truncate, "distribution.0 is truncated"),
    ("distribution.0", flip_a_bit, "distribution.0 is corrupt"),
    ("distribution.0", lambda path: path.unlink(), "distribution.0 is missing"),
    ("cellSums.0", flip_a_bit, "cellSums.0 is corrupt"),
    ("manifest", truncate, "manifest is missing, truncated or corrupt"),
    ("manifest", flip_a_bit, "manifest is missing, truncated or corrupt"),
    ("manifest", raise_the_version, "needs a later rarefiedFoam"),
])
def test_damaged_checkpoint_is_refused(half, file, damage, cause):
    damage(half.path / "checkpoints/0.2" / file)
    half.set(CONTROL, "endTime", 0.4)
    before = files_of(half)
    assert cause in half.run(SOLVER, fails=True)
    assert files_of(half) == before


def test_damage_that_one_rank_finds_ends_all(half):
    flip_a_bit(half.path / "checkpoints/0.2/distribution.0")
    half.set(CONTROL, "endTime", 0.4)
    half.decompose(3)
    assert "is corrupt" in half.run(SOLVER, ranks=3, fails=True, timeout=60)


def test_checkpoint_of_another_mesh_is_refused(half):
    half.set(MESH, "scale", 1.1)
    half.make_mesh()
    half.set(CONTROL, "endTime", 0.4)
    assert "from another mesh" in half.run(SOLVER, fails=True)


def test_failed_write_destroys_nothing(half, whole):
    """A limit on the size of files stands for a full disk."""
    half.set(CONTROL, "endTime", 0.4)
    before = files_of(half)
    log = half.run("bash", "-c", f"ulimit -f 100; {SOLVER}", fails=True)
    assert "Make room on the disk" in log
    assert files_of(half) == before
    continued(half)
    assert_identical(half, whole)


def in_nitrogen(case):
    case.set("constant/gasProperties", "gas", "N2")
    case.set(PROPERTIES, "collision/model", None)
    return case


def four_cells(tutorial, end=0.4):
    case = march(tutorial, end)
    case.set(MESH, "nx", 2)
    case.set(MESH, "ny", 2)
    case.make_mesh()
    return case


@pytest.mark.parametrize("version, rotates", [
    (1, False), (1, True), (2, True), (2, False),
])
def test_every_format_still_opens(tutorial, root, version, rotates):
    """The fixtures are the time 0.2 of this case, the second in nitrogen, and
    must never be remade."""
    case = four_cells(tutorial)
    if rotates:
        in_nitrogen(case)
    shutil.copytree(
        root / f"tests/reference/checkpoint-format-{version}", case.path,
        dirs_exist_ok=True,
    )
    before = case.field("T").cells
    log = continued(case, end=0.24)
    same_gas = rotates == (version == 2)
    assert ("FOAM Warning" not in log) == same_gas
    change = np.abs(case.field("T").cells - before).max()
    assert 0 < change < (0.01 if same_gas else 0.05)


def on_spheres(case):
    case.set(PROPERTIES, "collision", {})
    case.set(PROPERTIES, "velocityGrid",
             {"type": "coarse", "shape": "spherical"})
    return case


@pytest.mark.parametrize("shape", ["spherical", "cartesian"])
def test_format_3_still_opens(tutorial, root, shape):
    """The fixture is the time 0.2 of this case, and must never be remade."""
    whole, case = (on_spheres(four_cells(tutorial, 0.24)) for _ in range(2))
    whole.solve(SOLVER)
    shutil.copytree(root / "tests/reference/checkpoint-format-3", case.path,
                    dirs_exist_ok=True)
    case.set(PROPERTIES, "velocityGrid/shape", shape)
    assert "FOAM Warning" not in continued(case, end=0.24)
    assert case.field("T").cells == pytest.approx(
        whole.field("T").cells, abs=1e-4 if shape == "spherical" else 1e-3)


def test_restart_on_a_spherical_grid_is_exact(tutorial):
    whole, half = (on_spheres(four_cells(tutorial, end)) for end in (0.4, 0.2))
    for case in (whole, half):
        case.solve(SOLVER)
    assert "formatVersion   3;" in half.read("checkpoints/0.2/manifest")
    continued(half)
    assert_identical(half, whole)


def test_restart_with_rotation_is_exact(tutorial):
    whole, half = (in_nitrogen(four_cells(tutorial, end)) for end in (0.4, 0.2))
    for case in (whole, half):
        case.solve(SOLVER)
    assert "formatVersion   2;" in half.read("checkpoints/0.2/manifest")
    on_ranks = half.copy(half.path.with_name("ranks"))
    continued(half)
    assert_identical(half, whole)
    assert np.array_equal(records(half, "rotation"), records(whole, "rotation"))
    continued(on_ranks, ranks=2)
    assert on_ranks.field("rotationalT").cells == pytest.approx(
        whole.field("rotationalT").cells, rel=1e-6)
