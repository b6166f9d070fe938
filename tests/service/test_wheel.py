"""The built package, installed and run where the checkout cannot be seen."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import venv
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from app.solver.search.kernels.compiler import cache_folder
from harness.deployment import Deployment
from harness.requests import quick_request
from tests.service.solves import check_ended
from tests.support.foreign import hiding_our_packages

pytestmark = pytest.mark.slow

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]
PACKAGES = ("app", "migrations", "vnfpr", "workers")


def run_module(*arguments):
    subprocess.run([sys.executable, "-m", *arguments], check=True)


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """What the Dockerfile builds from. A copy, as a build leaves files behind."""
    folder = tmp_path_factory.mktemp("source")
    for line in (ROOT / ".dockerignore").read_text().splitlines():
        if line.startswith("!") and (path := ROOT / line[1:]).is_dir():
            shutil.copytree(path, folder / path.name, ignore=shutil.ignore_patterns("__pycache__"))
        elif line.startswith("!"):
            shutil.copy(path, folder)
    return folder


@pytest.fixture(scope="module")
def wheel(source):
    run_module("build", "--wheel", "--no-isolation", source)
    return next(source.glob("dist/*.whl"))


def test_the_wheel_holds_every_file_of_the_packages(source, wheel):
    files = {
        str(path.relative_to(source))
        for package in PACKAGES
        for path in (source / package).rglob("*")
        if path.is_file()
    }
    assert {"migrations/env.py", "vnfpr/py.typed"} < files
    assert files - set(zipfile.ZipFile(wheel).namelist()) == set()


@pytest.fixture(scope="module")
def programs(wheel, tmp_path_factory):
    """The `bin` folder of a new venv that has the wheel installed."""
    home = tmp_path_factory.mktemp("venv")
    venv.create(home, symlinks=True)
    run_module("pip", "--python", home / "bin/python", "install", "--no-deps", "--no-index", wheel)
    # Lends the dependencies. A path in a .pth file does not bring the editable install along.
    (packages,) = home.glob("lib/*/site-packages")
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    return home / "bin"


def test_the_installed_wheel_serves_and_solves_beside_a_users_packages(programs, tmp_path):
    with closing(Deployment(tmp_path, programs=programs)) as service:
        variables = {"HOME": str(tmp_path), "XDG_DATA_HOME": ""} | hiding_our_packages(tmp_path)
        # The only setting, which spares compiling the kernels again.
        variables["VNFPR_CACHE_DIR"] = str(cache_folder().parent)
        service.await_api(service.start(["vnfpr", "serve", "--port", str(service.port)], variables))
        url = service.submit(quick_request())
        assert check_ended(service, url)["status"] == "optimal"
        for page in ("/", f"{url}/report", "/docs/swagger-ui-bundle.js"):
            assert service.client.get(page).is_success
    assert list(tmp_path.glob("**/vnfpr/vnfpr.db"))


def blocks_of(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)


def test_the_python_pages_examples_print_what_it_says(programs, served, tmp_path):
    (tmp_path / "network.yaml").write_text(blocks_of("requests.md", "yaml")[0])
    script = "\n".join([*blocks_of("python.md", "python"), "print(vnfpr.__file__)"])
    run = subprocess.run(
        [programs / "python", "-c", script.replace("http://127.0.0.1:8000", served.url)],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": "", "no_proxy": "*"},
        capture_output=True,
        text=True,
    )
    printed, _, location = run.stdout.rstrip().rpartition("\n")
    assert printed + "\n" == "".join(blocks_of("python.md", "text")), run.stderr
    assert Path(location).is_relative_to(programs.parent)
