# SPDX-License-Identifier: GPL-3.0-or-later
"""A run's row in the table of a sweep, and the plot of that table."""

import math
from pathlib import Path

import numpy as np

from . import dictionary
from .case import Case
from .foamfile import Array, FieldFile
from .plots import panels
from .results import Row

# The name of the sweep's own function object
LOADS = "sweepLoads"

CONSTRAINTS = ("empty", "wedge", "symmetry", "symmetryPlane")


def openings_of(case: Case) -> list[str]:
    T = FieldFile(case.path / case.times()[-1] / "T").skeleton
    return [
        name for name, patch in case.mesh.patches.items()
        if len(patch.faces) and patch.type not in (*CONSTRAINTS, "cyclic")
        and dictionary.get(T, f"boundaryField/{name}/type") != "temperatureJump"
    ]


def state_of(case: Case, name: str, patch: str) -> float:
    """The mean of the given value, or else of the gas. Not a number if it is
    given by a law, which only the solver can evaluate."""
    file = FieldFile(case.path / case.times()[-1] / name)
    areas = case.mesh.patches[patch].areas
    entry = f"boundaryField/{patch}/given"
    given = dictionary.get(file.skeleton, entry)
    if given and given.split()[0] not in ("uniform", "list"):
        return math.nan
    values = file.values(entry, len(areas))
    if values is None:
        values = case.field(name).patches[patch]
    return float(areas @ values / areas.sum())


def conductance(case: Case, row: dict[str, float], ends: list[str]) -> Row:
    """The throughput over the difference of the pressures: a volume per time,
    of the gas at the temperature of the inlet."""
    inlet, outlet = sorted(ends, key=lambda end: row[f"{end}.massFlow"])
    flow = row[f"{outlet}.massFlow"]
    drop = state_of(case, "p", inlet) - state_of(case, "p", outlet)
    diatomic = any((case.path / case.times()[-1]).glob("translationalT*"))
    p, rho, T = (case.field(name).cells[0] for name in (
        "p", "rho", "translationalT" if diatomic else "T"))
    per_flow = (p / (rho * T) * state_of(case, "T", inlet) / drop
                if drop else math.nan)
    result: Row = {"conductance": per_flow * flow}
    if f"{outlet}.massFlowError" in row:
        of_drop = sum(row.get(f"{end}.pressureError", 0) for end in ends)
        result["conductanceError"] = abs(per_flow) * (
            row[f"{outlet}.massFlowError"]
            + abs(flow) * of_drop / (abs(drop) or math.nan))
    return result


def loads_of(case: Case) -> Row:
    row = {
        f"{name}.{column}": float(values[-1])
        for name, patch in case.mesh.patches.items()
        if len(patch.faces) and patch.type not in CONSTRAINTS
        for column, values in case.table(LOADS, name).items()
        if column not in ("time", "areaError")
    }
    ends = openings_of(case)
    return {**(conductance(case, row, ends) if len(ends) == 2 else {}), **row}


def scale_for(values: Array) -> str:
    values = values[np.isfinite(values)]
    is_wide = len(values) and values.min() > 0 and (
        values.max() > 30 * values.min())
    return "log" if is_wide else "linear"


def curves_of(rows: list[Row], load: str) -> dict[str, Array]:
    """The columns of that load which are not negligible beside the others."""
    curves = {
        key: np.array([row[key] for row in rows], dtype=float)
        for key in list(rows[0])[1:]
        if key.rpartition(".")[2] in [load + axis for axis in ("", *"xyz")]}
    sizes = {key: np.nan_to_num(abs(curve)).max()
             for key, curve in curves.items()}
    return {key: curve for key, curve in curves.items()
            if sizes[key] > 1e-4 * max(sizes.values())}


def passes_mass(rows: list[Row]) -> bool:
    """A closed case has flows of mass only by rounding. A force is a mass flow
    times about the speed of sound, which is under 1e4 in either units."""
    flow, force = (
        max((np.nanmax(abs(curve)) for curve in curves_of(rows, load).values()),
            default=0) for load in ("massFlow", "force"))
    return bool(flow > 1e-13 * force)


def plot_loads(path: Path, rows: list[Row]) -> None:
    name = next(iter(rows[0]))
    labels = [str(row[name]) for row in rows]
    try:
        x = np.array(labels, dtype=float)
    except ValueError:
        x = np.array(labels)
    shown = {
        load: curves for load in ("conductance", "temperature", "pressure",
                                  "massFlow", "heatFlow", "force")
        if (curves := curves_of(rows, load))
        and (load != "massFlow" or passes_mass(rows))}
    figure, all_axes = panels(1, len(shown))
    for axes, (load, curves) in zip(all_axes, shown.items()):
        scale = scale_for(abs(np.concatenate(list(curves.values()))))
        keeps_sign = all(np.nanmin(y) * np.nanmax(y) > 0
                         for y in curves.values())
        is_log = scale == "log" and keeps_sign
        for key, y in curves.items():
            flips = is_log and np.nanmax(y) < 0
            errors = [row.get(f"{key}Error", math.nan) for row in rows]
            has_bars = np.isfinite(np.array(errors)).any()
            axes.errorbar(x, -y if flips else y, errors if has_bars else None,
                          fmt=".-", capsize=3, label="-" * int(flips) + key)
        axes.set(xlabel=name, ylabel=load, yscale="log" if is_log else "linear")
        if x.dtype == float:
            axes.set_xscale(scale_for(x))
        axes.legend(fontsize="small")
    figure.savefig(path)
