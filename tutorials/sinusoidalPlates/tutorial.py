# SPDX-License-Identifier: GPL-3.0-or-later

import argparse

from rarefiedfoam.options import number
from rarefiedfoam.results import Row
from rarefiedfoam.tutorial import Tutorial


class SinusoidalPlates(Tutorial):
    """Gas between two plates at the temperature 1 - a cos(2 pi x)."""

    def add_options(self, parser: argparse.ArgumentParser) -> None:
        parser.add_argument(
            "-amplitude", metavar="a", help="of the wall temperature",
            type=number("between -1 and 1", lambda a: abs(a) < 1),
        )

    def configure(self) -> None:
        super().configure()
        entry = "boundaryField/bottom/_amplitude"
        self.apply("0/T", entry, self.options.amplitude)

    def measure(self, model: str) -> list[Row]:
        """The integrals of T and v_x / k over x, midway and at the wall."""
        row: Row = {"model": model, "Kn": self.Kn}
        for patch in ("top", "bottom"):
            profile = self.case.table("profiles", patch)
            if model == "boltzmann":
                T, U = profile["T"], profile["Ux"] / self.k
            elif patch == "top":  # The theory has no Knudsen layer there
                T, U = profile["TH"], profile["UHbyKx"]
            else:
                T, U = profile["T"], profile["UbyKx"]
            row[f"{patch}T"] = float(profile["area"] @ T)
            row[f"{patch}U"] = float(profile["area"] @ U)
        return [row]


if __name__ == "__main__":
    SinusoidalPlates.main()
