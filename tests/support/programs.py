"""Programs of the system that some tests need."""

import shutil

import pytest


def installed(program: str) -> str:
    """The program's path. The test is skipped if there is none."""
    path = shutil.which(program) or shutil.which(program, path="/usr/sbin")
    if path is None:
        pytest.skip(f"no {program}: install it to run this test")
    return path
