# SPDX-License-Identifier: GPL-3.0-or-later
import argparse

from rarefiedfoam.case import CaseError, Field
from rarefiedfoam.options import number, positive
from rarefiedfoam.plots import Plane, draw_contours
from rarefiedfoam.results import Row
from rarefiedfoam.sweep_loads import conductance
from rarefiedfoam.tutorial import GAS, Tutorial

ENDS = ["inlet", "outlet"]

# The mesh is half of the part
HALVES = 2
LITRES = 1000


class ElbowValve(Tutorial):
    """Argon through an elbow with a butterfly valve, from a gmsh geometry: the
    conductance in L/s, with its error."""

    default_solver = "boltzmann"

    def add_options(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument(
            "-angle", metavar="degrees",
            type=number("an angle from 0 to 90", lambda x: 0 <= x <= 90),
            help="of the plate, which is shut at 0; default: 45",
        )
        parser.add_argument(
            "-pressure", metavar="p", type=positive,
            help="at the inlet, in Pa; the outlet has half; default: 0.2",
        )

    def check_options(self) -> None:
        if self.options.Kn is not None:
            raise CaseError("give -pressure in place of -Kn")
        if self.options.solver != "boltzmann" or self.options.mode == "march":
            raise CaseError("this case needs -solver boltzmann -mode steady")

    def configure(self) -> None:
        self.apply(self.case.mesh_source, "angle", self.options.angle)
        if p := self.options.pressure:
            self.case.set(GAS, "pressure", p)
            for entry, share in (("boundaryField/inlet/value", 1),
                                 ("internalField", 0.75),
                                 ("boundaryField/outlet/value", 0.5)):
                self.case.set("0/p", entry, f"uniform {share * p}")
        self.options.estimate = True
        super().configure()

    def measure(self, model: str) -> list[Row]:
        loads = {f"{end}.{key}": float(values[-1]) for end in ENDS
                 for key, values in self.case.table("loads", end).items()}
        found = conductance(self.case, loads, ENDS)
        return [{
            "model": model,
            "angle": self.case.number(self.case.mesh_source, "angle"),
            "pressure": self.case.number(GAS, "pressure"),
            **{key: HALVES * LITRES * float(value)
               for key, value in found.items()},
        }]

    def plotted_velocity(self, model: str) -> Field:
        return self.case.field("U")

    def plot(self) -> None:
        """The pressure and the streamlines on the mirror plane."""
        plane = Plane(self.case.mesh)
        pressure = plane.at_nodes(self.case.field("p"))[:, 0]
        figure, (axes,) = draw_contours(
            plane, self.solutions, [pressure], "viridis", "p in Pa")
        plane.draw_streamlines(axes, plane.at_nodes(self.solutions[0].velocity))
        row, = self.rows
        axes.set_title(
            f"{row['conductance']:.1f} \N{PLUS-MINUS SIGN}"
            f" {row['conductanceError']:.1f} L/s")
        figure.savefig(self.results / "flow.png")


if __name__ == "__main__":
    ElbowValve.main()
