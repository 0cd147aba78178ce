# SPDX-License-Identifier: GPL-3.0-or-later
"""The present code beside the last release, which is built from git's history
into build/. Run it on an idle machine:

    tests/Allbench release [build steady narrow memory kgf million]
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np

from support.boltzmann_cases import CONTROL, GAS, KINETIC, SOLVER, logged
from support.gmsh_cases import elbow
from support.kgf_cases import tutorials_in
from support.rank_cases import cube

RELEASE = "2067952"
ROOT = Path(__file__).resolve().parents[2]
BUILT = ROOT / "build" / f"release-{RELEASE}"
KGF = "snitSimpleFoam"
REPEATS = 2

# The release does not converge on tetrahedra
MOST_ITERATIONS = 30


def cost_of(command, folder, **environment):
    """The output, the CPU seconds and the peak of the memory in bytes."""
    with tempfile.TemporaryFile("w+") as log:
        process = subprocess.Popen(
            command, cwd=folder, stdout=log, stderr=log,
            env={**os.environ, **environment})
        _, _, used = os.wait4(process.pid, 0)
        log.seek(0)
        return log.read(), used.ru_utime + used.ru_stime, 1024 * used.ru_maxrss


def first_build(commit, prefix):
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(f"git archive {commit} | tar -x -C {folder}", shell=True,
                       cwd=ROOT, check=True)
        log, seconds, _ = cost_of(["./Allwmake", "-prefix", prefix], folder)
    assert (prefix / "bin" / SOLVER).exists(), log[-3000:]
    print(f"  {commit}: {seconds:.0f} CPU seconds", flush=True)


def build(_):
    print("The first build")
    shutil.rmtree(BUILT, ignore_errors=True)
    first_build(RELEASE, BUILT)
    with tempfile.TemporaryDirectory() as prefix:
        first_build("HEAD", Path(prefix))


def once(case, solver, released, **environment):
    """On a copy. With the cost comes the field of the walls' heat flux or,
    if there is an outlet, of the flux of mass."""
    if released:
        environment["LD_LIBRARY_PATH"] = str(BUILT / "lib")
    with tempfile.TemporaryDirectory() as folder:
        copy = case.copy(Path(folder) / "case")
        program = BUILT / "bin" / solver if released else solver
        cost = cost_of([program], copy.path, **environment)
        copy.mesh = case.mesh
        is_open = "outlet" in case.mesh.patches
        flux = copy.field("boundaryMassFlux" if is_open else "wallHeatFlux")
    return *cost, np.concatenate([
        flux.patches[name] for name, patch in case.mesh.patches.items()
        if patch.type in ("wall", "patch")])


def compare(title, case, solver=SOLVER, repeats=REPEATS, **environment):
    """In turns, since a drift of the machine's speed would spoil the ratio."""
    old, new = (min(runs, key=lambda run: run[1]) for runs in zip(*(
        [once(case, solver, released, **environment) for released in (1, 0)]
        for _ in range(repeats))))
    cells = len(case.mesh.volumes)
    difference = np.linalg.norm(new[3] - old[3]) / np.linalg.norm(old[3])
    print(f"  {title}, {cells} cells: {old[1]:.1f} and {new[1]:.1f} CPU s,"
          f" ratio {new[1] / old[1]:.2f}; {old[2] / 2**20:.0f} and"
          f" {new[2] / 2**20:.0f} MiB; the boundary's flux differs by"
          f" {difference:.1e}", flush=True)
    if solver == SOLVER:
        nodes = logged(old[0], r"\(# stored")
        for name, (log, _, peak, _) in (("release", old), ("now", new)):
            print(f"    {name}:", round(logged(log, r"\(# stored")), "nodes on",
                  log.split(" vectors")[0].split()[-1] + ",",
                  "converged" if "Converged" in log else "NOT converged",
                  f"after {logged(log, 'after # iterations'):.0f};"
                  f" {peak / cells / nodes:.1f} bytes a cell and node of the"
                  " release; announced"
                  f" {logged(log, 'needed: about #') * 2**30 / peak:.2f}"
                  " of the peak", flush=True)


def of_hard_spheres(tutorial, cells):
    case = cube(tutorial, cells, 0.1)
    case.set(KINETIC, "collision", {"model": "hardSphere"})
    case.set(CONTROL, "writeFormat", "binary")
    return case


def part(tutorial, pressure, refine=1):
    case = elbow(tutorial, pressure, refine)
    case.set(CONTROL, "endTime", MOST_ITERATIONS)
    return case


def steady(tutorial, **environment):
    print("The steady mode, in the release and now")
    ellipses = tutorial("ellipticCylinders")
    ellipses.run("./Allrun", "-solver", "kgf")
    ellipses.set(CONTROL, "startFrom", "latestTime")
    compare("the ellipses", ellipses, **environment)
    for title, case in {
        "the cube": of_hard_spheres(tutorial, 20),
        "the elbow": part(tutorial, 0.2),
        "the elbow without collisions": part(tutorial, 1e-8),
    }.items():
        compare(title, case, repeats=1, **environment)


def narrow(tutorial):
    print("With AVX2")
    with tempfile.TemporaryDirectory() as folder:
        library = f"{folder}/without_avx512.so"
        subprocess.run(["g++", "-shared", "-fPIC", "-o", library,
                        ROOT / "tests/support/without_avx512.C", "-lhwy"],
                       check=True)
        steady(tutorial, LD_PRELOAD=library)


def memory(tutorial):
    print("Larger meshes")
    compare("the cube", of_hard_spheres(tutorial, 32), repeats=1)
    compare("the elbow", part(tutorial, 0.2, 2), repeats=1)


def kgf(tutorial):
    print(KGF)
    case = of_hard_spheres(tutorial, 50)
    case.set(GAS, "Kn", 0.01)
    compare("the cube", case, KGF)


def million(tutorial):
    case = of_hard_spheres(tutorial, 100)
    case.set(GAS, "Kn", 0.01)
    print(f"{KGF} on a million cells, in the release and now")
    for program, libraries in (
            (BUILT / "bin" / KGF, {"LD_LIBRARY_PATH": str(BUILT / "lib")}),
            (KGF, {})):
        case.remove_times()
        log, seconds, peak = cost_of([program], case.path, **libraries)
        assert "SIMPLE solution converged" in log
        print(f"  {logged(log, 'solution converged in #'):.0f} iterations,"
              f" {seconds:.0f} CPU s, {peak / 2**30:.2f} GiB", flush=True)


PARTS = {"build": build, "steady": steady, "narrow": narrow, "memory": memory,
         "kgf": kgf, "million": million}

if __name__ == "__main__":
    parts = sys.argv[1:] or PARTS
    if "build" not in parts and not BUILT.exists():
        first_build(RELEASE, BUILT)
    with tempfile.TemporaryDirectory() as folder:
        for name in parts:
            PARTS[name](tutorials_in(folder))
