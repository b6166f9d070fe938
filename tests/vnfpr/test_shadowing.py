"""Importing vnfpr beside a user's own packages. test_wheel and test_compose cover the commands."""

import os
import subprocess
import sys

import pytest

from tests.support.foreign import write_foreign


def import_vnfpr(folder):
    command = [sys.executable, "-c", "import vnfpr"]
    variables = os.environ | {"PYTHONSAFEPATH": ""}
    return subprocess.run(command, cwd=folder, env=variables, capture_output=True, text=True)


@pytest.mark.parametrize("file", ["app.py", "app/__init__.py"])
def test_the_import_names_the_app_that_hides_ours(tmp_path, file):
    write_foreign(tmp_path, file)
    last_line = import_vnfpr(tmp_path).stderr.splitlines()[-1]
    assert last_line.startswith("ImportError: vnfpr needs its own package `app`")
    assert f"{tmp_path / file} hides it" in last_line


def test_the_import_needs_neither_workers_nor_migrations(tmp_path):
    write_foreign(tmp_path, "workers/__init__.py", "migrations/__init__.py")
    done = import_vnfpr(tmp_path)
    assert (done.returncode, done.stderr) == (0, "")
