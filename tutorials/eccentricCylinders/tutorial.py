# SPDX-License-Identifier: GPL-3.0-or-later

from rarefiedfoam.eccentric import EccentricBodies


class EccentricCylinders(EccentricBodies):
    """The force on a cold cylinder that is off-centre in a hot one."""

    copies = 2


if __name__ == "__main__":
    EccentricCylinders.main()
