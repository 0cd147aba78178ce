# SPDX-License-Identifier: GPL-3.0-or-later
"""The cases and helpers of the tests, the validations and the benchmarks."""
