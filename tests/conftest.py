# SPDX-License-Identifier: GPL-3.0-or-later
"""Fixtures for all tests, and the GoogleTest program as pytest items."""

import collections
import functools
import json
import os
import subprocess
import tempfile
from pathlib import Path

import pytest

from rarefiedfoam.case import Case
from rarefiedfoam.edits import reset

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def tutorial(tmp_path_factory):
    """tutorial(name) is a new, clean copy of that tutorial, as a Case."""

    def copy(name):
        folder = tmp_path_factory.mktemp(name) / name
        case = Case(ROOT / "tutorials" / name).copy(folder)
        reset(case)
        return case

    return copy


def pytest_collect_file(file_path, parent):
    if file_path.suffix == ".C" and file_path.parent.name == "unit":
        return UnitFile.from_parent(parent, path=file_path)
    return None


def unit_tests(*options):
    program = ROOT / "build" / os.environ["WM_OPTIONS"] / "unitTests"
    return subprocess.run(
        [program, *options], stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        text=True, check=False,
    )


@functools.cache
def unit_test_names():
    """The names of the GoogleTest tests in each source file."""
    with tempfile.NamedTemporaryFile("r") as listing:
        unit_tests(
            "--gtest_list_tests", f"--gtest_output=json:{listing.name}"
        ).check_returncode()
        suites = json.load(listing)["testsuites"]
    names = collections.defaultdict(list)
    for suite in suites:
        for test in suite["testsuite"]:
            file = Path(test["file"]).name
            names[file].append(f"{suite['name']}.{test['name']}")
    return names


class UnitFile(pytest.File):
    def collect(self):
        names = unit_test_names()[self.path.name]
        assert names, f"Include {self.path.name} in one of tests/unit/groups"
        for name in names:
            yield UnitTest.from_parent(self, name=name)


class UnitTest(pytest.Item):
    def runtest(self):
        result = unit_tests(f"--gtest_filter={self.name}")
        print(result.stdout)
        if result.returncode != 0 or "PASSED  ] 1 test" not in result.stdout:
            pytest.fail(f"{self.name} failed", pytrace=False)

    def reportinfo(self):
        return self.path, None, self.name


def pytest_unconfigure(config):
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if reporter and not hasattr(config, "workerinput"):
        passed, failed, broken = (
            len(reporter.stats.get(key, []))
            for key in ("passed", "failed", "error")
        )
        print(f"{passed} passed, {failed + broken} failed")
