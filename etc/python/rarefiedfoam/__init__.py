# SPDX-License-Identifier: GPL-3.0-or-later
"""Edit, run and read OpenFOAM cases, for the tutorials and the tests."""
