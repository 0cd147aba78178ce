# SPDX-License-Identifier: GPL-3.0-or-later
"""Prints the errors in docs/kgf-validation.md, and fails on one too large.

    PYTHONPATH=tests etc/tools/python tests/validation/validate_kgf.py
"""

import sys
import tempfile

from support.kgf_cases import (
    ECCENTRIC, eccentric_errors, ellipses_errors, meshed, plates_errors,
    reference, tetrahedral_spheres, tutorials_in,
)


def largest(runs):
    return {key: max(abs(run[key]) for run in runs) for key in runs[0]}


def check(label, errors, limit):
    """Print the errors; whether each is within limit(its name)."""
    good = all(abs(value) < limit(key) for key, value in errors.items())
    figures = "  ".join(f"{key} {value:.1e}" for key, value in errors.items())
    print(f"{'ok  ' if good else 'FAIL'} {label}: {figures}", flush=True)
    return good


def checks(tutorial):
    for refine, in_T, in_U in ((1, 1e-4, 5e-4), (4, 2e-5, 1e-4)):
        case = meshed(tutorial("sinusoidalPlates"), refine)
        runs = [plates_errors(case, row) for row in reference("plates-kgf.csv")]
        yield check(f"plates x{refine}", largest(runs),
                    lambda key: in_U if "U" in key else in_T)

    for triangles, refine, limit in ((0, 1, 3e-3), (0, 4, 3e-4), (1, 1, 6e-3),
                                     (1, 2, 2e-3), (1, 4, 1e-3)):
        case = tutorial("ellipticCylinders")
        case.set("system/mesh.geo", "triangles", triangles)
        meshed(case, refine)
        runs = [ellipses_errors(case, order)
                for order in ("leading", "first", "second")]
        shape = "triangles" if triangles else "quadrilaterals"
        yield check(f"ellipses, {len(case.mesh.volumes)} {shape}",
                    largest(runs), lambda _: limit)

    for name, limit in zip(ECCENTRIC, (3e-3, 1e-2)):
        for refine in (1, 2):
            errors = eccentric_errors(meshed(tutorial(name), refine), name)
            yield check(f"{name} x{refine}", errors, lambda _: limit)

    for refine, limit in ((1, 0.1), (2, 0.05)):
        case = tetrahedral_spheres(tutorial, refine)
        yield check(f"spheres, {len(case.mesh.volumes)} tetrahedra",
                    eccentric_errors(case, "eccentricSpheres", 4),
                    lambda _: limit)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        sys.exit(0 if all(list(checks(tutorials_in(folder)))) else 1)
