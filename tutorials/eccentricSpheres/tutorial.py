# SPDX-License-Identifier: GPL-3.0-or-later

from rarefiedfoam.eccentric import EccentricBodies


class EccentricSpheres(EccentricBodies):
    """The force on a cold sphere that is off-centre in a hot one."""

    copies = 180


if __name__ == "__main__":
    EccentricSpheres.main()
