# SPDX-License-Identifier: GPL-3.0-or-later
"""Kills and full disks at 120 moments, across the write options:

    tests/Alltest validation/validate_durability.py -s
"""

import pytest

from support.failures import OPTIONS, Writer, build_saboteur


@pytest.mark.parametrize("options", OPTIONS)
def test_kills_and_full_disks(tutorial, tmp_path, options):
    writer = Writer(tutorial, build_saboteur(tmp_path), options)
    for number in range(12):
        print(options, writer.survive(f"{options}{number}", number % 2 == 0))
