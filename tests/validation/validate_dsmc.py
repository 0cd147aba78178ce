# SPDX-License-Identifier: GPL-3.0-or-later
"""Couette flow of hard spheres by boltzmannFoam and by OpenFOAM's dsmcFoam.

    tests/Alltest validation/validate_dsmc.py -s

Kn = 0.1, and the walls differ in speed by sqrt(2 R T). The noise of DSMC comes
from the scatter of averages over successive stretches of one run.
"""

import math
import resource

import numpy as np
import pytest

KN, SPEED, CELLS = 0.1, 1, 40
MESH = "system/blockMeshDict"
CONTROL = "system/controlDict"

# dsmcFoam works in SI: a gap of 1 m, with molecules of about argon's size
MASS, DIAMETER, T0 = 6.6e-26, 4e-10, 300
THERMAL_SPEED = math.sqrt(2 * 1.380649e-23 * T0 / MASS)
NUMBER_DENSITY = 1 / (math.sqrt(2) * math.pi * DIAMETER**2 * KN)
PRESSURE = NUMBER_DENSITY * MASS * THERMAL_SPEED**2 / 2

# Cells are a quarter of the mean free path, and a step a tenth of its transit
PARTICLES_PER_CELL = 100
STEP = 0.1 * KN / THERMAL_SPEED
STEPS_PER_BATCH, BATCHES = 1500, 21

AVERAGED = {
    "rhoM": "[1 -3 0 0 0 0 0]", "momentum": "[1 -2 -1 0 0 0 0]",
    "linearKE": "[1 -1 -2 0 0 0 0]", "fD": "[1 -1 -2 0 0 0 0]",
}
OTHER_FIELDS = {
    "boundaryT": "[0 0 0 1 0 0 0]", "boundaryU": "[0 1 -1 0 0 0 0]",
    "q": "[1 0 -3 0 0 0 0]", "rhoN": "[0 -3 0 0 0 0 0]",
    "dsmcRhoN": "[0 -3 0 0 0 0 0]", "iDof": "[0 -3 0 0 0 0 0]",
    "internalE": "[1 -1 -2 0 0 0 0]",
}


def channel(tutorial):
    case = tutorial("planeChannel")
    case.set(MESH, "blocks",
             f"(hex (0 1 2 3 4 5 6 7) (1 {CELLS} 1) simpleGrading (1 1 1))")
    case.set(CONTROL, "functions", None)
    case.make_mesh()
    return case


def cpu_seconds(case, solver):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    case.run(solver)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def create(case, file, kind, entries):
    case.write(file, "")
    header = {"version": 2.0, "format": "ascii", "class": kind,
              "object": file.split("/")[1]}
    for key, value in {"FoamFile": header, **entries}.items():
        case.set(file, key, value)


def create_dsmc_fields(case):
    for name, dimensions in (AVERAGED | OTHER_FIELDS).items():
        vector = name in ("momentum", "fD", "boundaryU")
        zero = "uniform (0 0 0)" if vector else "uniform 0"
        patches = {"frontAndBack": {"type": "empty"},
                   '"left|right"': {"type": "cyclic"}}
        for wall, half in (("bottom", -0.5), ("top", 0.5)):
            patches[wall] = {"type": "calculated", "value": {
                "boundaryT": f"uniform {T0}",
                "boundaryU": f"uniform ({half * SPEED * THERMAL_SPEED} 0 0)",
            }.get(name, zero)}
        create(
            case, f"0/{name}", "volVectorField" if vector else "volScalarField",
            {"dimensions": dimensions, "internalField": zero,
             "boundaryField": patches},
        )


def prepare_dsmc(case):
    create_dsmc_fields(case)
    create(case, "constant/dsmcProperties", "dictionary", {
        "nEquivalentParticles": NUMBER_DENSITY / (CELLS * PARTICLES_PER_CELL),
        "WallInteractionModel": "MaxwellianThermal",
        "InflowBoundaryModel": "none",
        "BinaryCollisionModel": "VariableHardSphere",
        "VariableHardSphereCoeffs": {"Tref": T0},
        "typeIdList": ["sphere"],
        "moleculeProperties": {"sphere": {
            "mass": MASS, "diameter": DIAMETER, "omega": 0.5,
            "internalDegreesOfFreedom": 0,
        }},
    })
    create(case, "system/dsmcInitialiseDict", "dictionary", {
        "numberDensities": {"sphere": NUMBER_DENSITY},
        "temperature": T0, "velocity": (0, 0, 0),
    })
    mean = "{ mean on; prime2Mean off; base time; }"
    for key, value in {
        "deltaT": STEP, "endTime": STEP * STEPS_PER_BATCH * BATCHES,
        "writeInterval": STEPS_PER_BATCH,
        "functions/averages": {
            "type": "fieldAverage", "libs": ['"libfieldFunctionObjects.so"'],
            "writeControl": "writeTime", "restartOnOutput": True,
            "fields": [f"{name} {mean}" for name in AVERAGED],
        },
    }.items():
        case.set(CONTROL, key, value)
    case.run("dsmcInitialise")


def dsmc_batch(case, time):
    rho, momentum, energy, traction = (
        case.field(f"{name}Mean", time) for name in AVERAGED
    )
    v = momentum.cells[:, 0] / rho.cells
    shear = traction.patches["bottom"][0, 0] - traction.patches["top"][0, 0]
    return {
        "v": v / THERMAL_SPEED,
        "T": 2 * (2 * energy.cells / rho.cells - v**2) / 3 / THERMAL_SPEED**2,
        "shear": np.array([shear / 2 / PRESSURE]),
    }


def boltzmann(tutorial, grid):
    case = channel(tutorial)
    case.set("constant/gasProperties", "Kn", KN)
    case.set("constant/boltzmannProperties", "velocityGrid/type", grid)
    for wall, half in (("bottom", -0.5), ("top", 0.5)):
        speed = f"uniform ({half * SPEED} 0 0)"
        case.set("0/U", f"boundaryField/{wall}/Uwall", speed)
    seconds = cpu_seconds(case, "boltzmannFoam")
    return seconds, {
        "v": case.field("U").cells[:, 0],
        "T": case.field("T").cells,
        "shear": case.field("wallTraction").patches["bottom"][:, 0],
    }


def rms(values):
    return math.sqrt(np.mean(np.square(values)))


@pytest.fixture(scope="module")
def dsmc(tutorial):
    """CPU seconds a batch, and the batches after the first, which settles."""
    case = channel(tutorial)
    prepare_dsmc(case)
    seconds = cpu_seconds(case, "dsmcFoam") / BATCHES
    return seconds, [dsmc_batch(case, time) for time in case.times()[2:]]


def test_results_agree_within_the_noise(tutorial, dsmc):
    _, batches = dsmc
    _, ours = boltzmann(tutorial, "normal")
    ratios = []
    for name, values in ours.items():
        samples = np.array([batch[name] for batch in batches])
        noise = rms(samples.std(axis=0, ddof=1)) / math.sqrt(len(samples))
        difference = rms(samples.mean(axis=0) - values)
        print(f"\n{name}: largest {values.max():.5f} (DSMC "
              f"{samples.mean(axis=0).max():.5f}), rms difference "
              f"{difference:.1e}, standard error of DSMC {noise:.1e}", end="")
        ratios.append(difference / noise)
    assert max(ratios) < 3


def test_cost_of_one_percent_in_velocity(tutorial, dsmc):
    """The rms error over the cells, against the largest speed of the gas."""
    seconds, batches = dsmc
    speeds = np.array([batch["v"] for batch in batches])
    allowed = 0.01 * speeds.mean(axis=0).max()
    needed = (rms(speeds.std(axis=0, ddof=1)) / allowed) ** 2
    ours, coarse = boltzmann(tutorial, "coarse")
    error = rms(coarse["v"] - speeds.mean(axis=0))
    print(f"\ndsmcFoam: {seconds:.1f} s to settle, {needed * seconds:.1f} s to "
          f"average\nboltzmannFoam, coarse grid: {ours:.1f} s, "
          f"{error / allowed:.2f}% from DSMC")
    assert error < allowed
