"""What a test does when the machine lacks a program that it needs."""

import os
import shutil

import pytest


def need(program):
    if not shutil.which(program):
        do_without(program)


def do_without(what):
    # Wherever there is apt, `make test` has installed it.
    report = pytest.fail if os.environ.get("CI") and shutil.which("apt-get") else pytest.skip
    report(f"Missing: {what}. Run `sh .ci/system-packages --tests`.")
