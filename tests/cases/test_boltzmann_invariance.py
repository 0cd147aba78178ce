# SPDX-License-Identifier: GPL-3.0-or-later
"""What must not change boltzmannFoam's answer: ranks, cells, mode, start."""

import numpy as np
import pytest

from rarefiedfoam.case import Case
from support.boltzmann_cases import (
    CONTROL, CYCLIC, GAS, KINETIC, MIRROR, SOLVER, box, iterations,
    logged, march, remesh_with_simplices, wall, write_fields,
)
from support.rank_cases import cavity, split
from support.small_plates import plates

FIELDS = ("T", "U", "rho", "stress", "heatFlux")


def assert_same_on_ranks(case, ranks, tolerance):
    results = []
    for n in (1, *ranks):
        copy = case.copy(case.path.with_name(f"ranks{n}"))
        log = copy.solve(SOLVER, n)
        results.append([copy.field(name) for name in FIELDS])
    for fields in results[1:]:
        for name, field, serial in zip(FIELDS, fields, results[0]):
            assert abs(field.cells - serial.cells).max() < tolerance, name
            on_wall = field.patches["bottom"] - serial.patches["bottom"]
            assert abs(on_wall).max() < tolerance, name
    return log


@pytest.mark.parametrize("mode, method", [
    ("steady", "galerkin"), ("march", "galerkin"), ("march", "projection")])
def test_plates_on_one_two_and_three_ranks(tutorial, mode, method):
    case = plates(tutorial)
    case.make_mesh()
    if mode == "march":
        march(case, 0.5, average_from=0.25)
    case.set(KINETIC, "collision/method", method)
    log = assert_same_on_ranks(case, (2, 3), 1e-6 if mode == "march" else 1e-5)
    if mode == "march":
        assert abs(logged(log, "change of mass = #")) < 1e-10
    if method == "projection":
        assert 0 < logged(log, "largest epsilon_J #") < 1e-4


def test_more_ranks_than_one_leader_takes(tutorial):
    """Ten ranks hand the multigrid's coarse cells to two, and those to one."""
    case = cavity(tutorial, 45, 0.02)
    parted = split(case, 5, 2)
    assert iterations(parted.solve(SOLVER, 10)) <= 1.5 * iterations(
        case.solve(SOLVER))
    for name in "TU":
        assert parted.field(name).cells == pytest.approx(
            case.field(name).cells, abs=1e-5)


@pytest.mark.parametrize("mode", ["steady", "march"])
def test_cyclic_pair_split_between_ranks(tutorial, mode):
    heated = wall()
    heated["T"] = ('type temperatureJump;'
                   ' Twall "1 + 0.3*sin(2*pi()*pos().x())";')
    case = box(tutorial, (9, 5, 1), left=CYCLIC, right=CYCLIC, bottom=heated,
               top=wall(U=(0.2, 0, 0)))
    case.set("system/decomposeParDict", "coeffs/n", "($numberOfSubdomains 1 1)")
    if mode == "march":
        march(case, 1)
    assert_same_on_ranks(case, (2, 3), 1e-9 if mode == "march" else 2e-5)


def slab(tutorial, cells, Kn):
    """Heat across a cube with mirrors on four of its sides."""
    case = box(tutorial, cells, left=MIRROR, right=MIRROR, back=MIRROR,
               front=MIRROR, bottom=wall(T=1), top=wall(T=1.4))
    case.set(GAS, "Kn", Kn)
    case.set(GAS, "meanDensity", 1)
    case.set(KINETIC, "velocityGrid/type", "M1")
    return case


@pytest.mark.parametrize("cells, Kn, mode", [
    ("hexahedra", 0.3, "steady"), ("tetrahedra", 0.3, "steady"),
    ("tetrahedra", 0.3, "march"), ("tetrahedra", 30, "steady"),
    ("polyhedra", 0.3, "steady"), ("polyhedra", 0.3, "march"),
])
def test_three_dimensional_cells_conduct_like_a_column(
        tutorial, cells, Kn, mode):
    column = slab(tutorial, (1, 40, 1), Kn)
    column.solve(SOLVER)

    case = slab(tutorial, (3, 8, 3), Kn)
    if cells != "hexahedra":
        remesh_with_simplices(case, 0.25)
    if cells == "polyhedra":
        case.run("polyDualMesh", "-overwrite", "60")
        (case.path / "constant/polyMesh/cellZones").unlink(missing_ok=True)
        case = Case(case.path)
    write_fields(case, column.sides, T=1.2)
    if mode == "march":
        march(case, 5)
    case.solve(SOLVER)

    heat = [c.integral("wallHeatFlux", "bottom") for c in (case, column)]
    print(cells, len(case.mesh.volumes), heat)
    assert heat[0] == pytest.approx(heat[1], rel=0.02)
    T = np.interp(case.mesh.centres[:, 1], column.mesh.centres[:, 1],
                  column.field("T").cells)
    assert case.field("T").cells == pytest.approx(T, abs=0.01)
    assert abs(case.field("U").cells).max() < 5e-3


def test_tetrahedra_on_three_ranks(tutorial):
    case = slab(tutorial, (1, 1, 1), 0.3)
    remesh_with_simplices(case, 0.4)
    march(case, 0.3)
    assert_same_on_ranks(case, (3,), 1e-9)


def test_start_does_not_matter(tutorial):
    """From rest, from the KGF solution and from another grid's solution."""
    cold, warm, regridded = cases = [plates(tutorial) for _ in range(3)]
    for case in cases:
        case.make_mesh()
        case.set(CONTROL, "startFrom", "latestTime")
    warm.solve("snitSimpleFoam")
    regridded.set(KINETIC, "velocityGrid/type", "coarse")
    regridded.solve(SOLVER)
    regridded.set(KINETIC, "velocityGrid/type", "M1")
    for case in cases:
        case.solve(SOLVER)
        for name in ("T", "U"):
            change = case.field(name).cells - cold.field(name).cells
            assert abs(change).max() < 2e-5


def test_mean_density_only_rescales_the_knudsen_number(tutorial):
    shears = []
    for density in (1, 20):
        case = box(tutorial, (1, 10, 1), bottom=wall(), top=wall(U=(0.1, 0, 0)))
        case.set(GAS, "Kn", 0.03 * density)
        case.set(GAS, "meanDensity", density)
        march(case, 2)
        case.solve(SOLVER)
        shears.append(case.integral("wallTraction", "top")[0] / density)
    assert shears[1] == pytest.approx(shears[0], rel=1e-9)


def test_continued_run_keeps_its_mass_without_a_checkpoint(tutorial):
    case = box(tutorial, (1, 4, 1), bottom=wall(), top=wall())
    write_fields(case, case.sides, p=3)
    case.set(KINETIC, "checkpoints", 0)
    march(case, 0.1)
    case.solve(SOLVER)
    case.set(CONTROL, "endTime", 0.2)
    case.solve(SOLVER)
    assert case.field("rho").cells == pytest.approx(3, rel=1e-3)


def test_iterations_do_not_grow_towards_the_continuum(tutorial):
    counts = []
    for Kn in (0.1, 0.005):
        case = plates(tutorial, 16, 20)
        case.set(GAS, "Kn", Kn)
        case.make_mesh()
        counts.append(iterations(case.solve(SOLVER)))
    assert counts[1] <= 3 * counts[0] < 100


@pytest.mark.parametrize("bottom, file, entry, value, message", [
    (MIRROR, GAS, "Kn", 1, "use the mode march"),
    (wall(), GAS, "force", (0, 0.1, 0), "crosses the symmetry"),
    (wall(), GAS, "viscosityExponent", 0.8, "variableHardSphere"),
])
def test_contradictions_are_refused(
        tutorial, bottom, file, entry, value, message):
    case = box(tutorial, (1, 4, 1), top=MIRROR, bottom=bottom)
    case.set(KINETIC, "collision/model", "hardSphere")
    case.set(file, entry, value)
    assert message in case.run(SOLVER, fails=True)


@pytest.mark.parametrize("solver", [SOLVER, "snitSimpleFoam"])
def test_sealed_chambers_are_refused(tutorial, solver):
    case = box(tutorial, (1, 4, 1), bottom=wall(), top=wall(T=2))
    other = case.copy(case.path.with_name("other"))
    other.run("transformPoints", "-translate", "(0 2 0)")
    case.run("mergeMeshes", "-overwrite", str(case.path), str(other.path))
    assert "has 2 parts" in case.run(solver, fails=True)


def test_shifts_cut_the_dependence_on_the_seed(tutorial):
    spreads = []
    for shifts in (0, 48):
        fields = []
        for seed in (0, 1):
            case = plates(tutorial, 4, 8)
            case.set(KINETIC, "collision/seed", seed)
            case.set(KINETIC, "collision/pointsPerNode", 60)
            case.set(KINETIC, "steady/shifts", shifts)
            case.make_mesh()
            case.solve(SOLVER)
            fields.append(case.field("stress").cells)
        spreads.append(np.std(fields[0] - fields[1]))
    assert 0 < spreads[1] < spreads[0] / 3
