# SPDX-License-Identifier: GPL-3.0-or-later
"""boltzmannFoam with mirrors at an angle, and with rotational cyclics."""

import numpy as np
import pytest

from support.boltzmann_cases import (
    CONTROL, GAS, KINETIC, MIRROR, SOLVER, block_sector, box, iterations,
    logged, march, wall, write_fields,
)


def loads(case, turn, patch="bottom"):
    """The heat flow, the force across the wall, and each face's shear."""
    c, s = np.cos(turn), np.sin(turn)
    traction = case.field("wallTraction").patches[patch]
    return (float(case.integral("wallHeatFlux", patch)),
            case.integral("wallTraction", patch) @ (-s, c, 0),
            traction @ (c, s, 0))


@pytest.mark.parametrize("Kn", [0.02, 1])
def test_plates_turned_by_30_degrees(tutorial, Kn):
    results = []
    for turn in (0, np.pi / 6):
        along = f"({np.cos(turn)}*pos().x() + {np.sin(turn)}*pos().y())"
        case = box(tutorial, (8, 8, 1), turn=turn, left=MIRROR, right=MIRROR,
                   bottom=wall(T=f'"1.5 - 0.3*cos(pi()*{along})"'), top=wall())
        case.set(GAS, "Kn", Kn)
        case.set(KINETIC, "velocityGrid/type", "normal")
        assert iterations(case.solve(SOLVER)) < 30
        results.append(loads(case, turn))
    (heat, push, shear), turned = results
    assert turned[:2] == pytest.approx((heat, push), rel=2e-3)

    # The shear all but vanishes here, so the pressure is its scale
    pressure = abs(push)
    assert abs(turned[2] - shear).max() < 1e-4 * pressure


@pytest.mark.parametrize("mode", ["steady", "march"])
@pytest.mark.parametrize("cyclic", [False, True])
def test_gas_in_a_sector_stays_at_rest(tutorial, mode, cyclic):
    case = block_sector(tutorial, (4, 3), 25, cyclic, wall(), wall())
    if mode == "march":
        march(case, 1)
    case.solve(SOLVER)
    assert abs(case.field("U").cells).max() < 1e-4


@pytest.mark.parametrize("cyclic", [False, True])
def test_march_in_a_sector_keeps_mass_and_energy(tutorial, cyclic):
    mirror = wall(accommodation=0)
    case = block_sector(tutorial, (4, 4), 40, cyclic, mirror, mirror)
    write_fields(case, case.sides, T=1 + case.mesh.centres[:, 1])
    case.set(CONTROL, "writePrecision", 16)

    energies = []
    for end in (0.01, 1):
        case.remove_times()
        march(case, end)
        log = case.solve(SOLVER)
        rho, p, U = (case.field(name).cells for name in ("rho", "p", "U"))
        energies.append(case.mesh.volumes @ (1.5 * p + rho * (U**2).sum(1)))
    assert abs(logged(log, "change of mass = #")) < 1e-12
    assert energies[1] == pytest.approx(energies[0], rel=1e-12)


@pytest.mark.parametrize("Kn", [0.03, 3])
def test_couette_flow_in_sectors_of_two_angles(tutorial, Kn):
    """A quarter turn maps the nodes onto themselves. Three ranks part the two
    halves of the cyclic."""
    spinning = wall(T=1.3, U='"0.2*vector(-pos().y(), pos().x(), 0)"')
    results = []
    for cells, angle, ranks in ((18, 90, 1), (6, 30, 1), (6, 30, 3)):
        case = block_sector(tutorial, (8, cells), angle, True, spinning, wall())
        case.set(GAS, "Kn", Kn)
        case.set("system/decomposeParDict", "coeffs/n",
                 "(1 $numberOfSubdomains 1)")
        assert iterations(case.solve(SOLVER, ranks)) < 30
        loads = case.table("loads", "left")
        results.append([loads[key][-1] / angle
                        for key in ("heatFlow", "momentz")])
    quarter, twelfth, parted = results
    assert twelfth == pytest.approx(quarter, rel=2e-3)
    assert parted == pytest.approx(twelfth, rel=1e-4)
