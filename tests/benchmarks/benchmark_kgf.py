# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints the timings in docs/kgf-validation.md. Run it on an idle machine.

    tests/Allbench kgf
"""

import tempfile
import time

import numpy as np

from support.kgf_cases import (
    SOLVER, configure, iterations, meshed, tutorials_in,
)


def timed(case, tolerance, ranks=1):
    """Iterations, and the best of three wall times of the whole program."""
    case.set("system/fvSolution", "SIMPLE/residualControl",
             dict.fromkeys("TUp", tolerance))
    case.remove_times()
    if ranks > 1:
        case.decompose(ranks)
    seconds = []
    for _ in range(3):
        start = time.perf_counter()
        log = case.run(SOLVER, ranks=ranks)
        seconds.append(time.perf_counter() - start)
    print(f"{len(case.mesh.volumes):6} cells, residuals {tolerance:.0e},"
          f" {ranks} rank(s): {iterations(log):3} iterations,"
          f" {min(seconds):.2f} s", flush=True)
    return min(seconds)


def plates(tutorial, refine):
    case = tutorial("sinusoidalPlates")
    case.set("system/blockMeshDict", "ny", 41)
    configure(case, "second", 0.01)
    return meshed(case, refine)


def main(tutorial):
    print("Plates, Kn = 0.01, second order, both stages")
    case = plates(tutorial, 1)
    coarse = timed(case, 1e-6)
    early = [case.field(name).cells for name in ("T", "UbyK")]
    timed(case, 1e-9)
    for name, values in zip(("T", "UbyK"), early):
        change = np.abs(case.field(name).cells - values).max()
        print(f"    {name} changed by {change:.0e} between the two")

    case = plates(tutorial, 4)
    print(f"    {timed(case, 1e-6) / coarse:.0f} times as long as the first")
    timed(case, 1e-6, ranks=2)

    print("Ellipses, Kn = 0.02, second order, both stages")
    timed(meshed(tutorial("ellipticCylinders")), 1e-6)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        main(tutorials_in(folder))
