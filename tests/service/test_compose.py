"""docker-compose.yml's own commands and environment, run as plain processes."""

import os
import re
import subprocess
import sys
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

import pytest
import yaml

from app.api.access import check_exposure
from app.settings import Settings
from harness.deployment import Deployment
from harness.requests import quick_request
from tests.service.solves import check_ended
from tests.support.foreign import hiding_our_packages

ROOT = Path(__file__).parents[2]


def services(dot_env):
    """With each `${NAME:-default}` filled in as Compose does, the innermost first."""
    text, count = (ROOT / "docker-compose.yml").read_text(), 1
    while count:
        text, count = re.subn(r"\$\{(\w+):-([^${}]*)\}", lambda m: dot_env.get(m[1], m[2]), text)
    return yaml.safe_load(text)["services"]


SERVICES = services({})


def test_no_setting_of_the_file_overrides_the_users_own():
    for name in ("api", "worker", "migrate"):
        dot_env = {variable: f"my {variable}" for variable in SERVICES[name]["environment"]}
        assert services(dot_env)[name]["environment"] == dot_env


def test_the_images_kernels_are_keyed_on_no_particular_cpu():
    variables = dict(re.findall(r"^ENV (NUMBA_\w+)=(\S+)", (ROOT / "Dockerfile").read_text(), re.M))
    show_key = "import numba; print(numba.njit(lambda: 0).targetctx.codegen().magic_tuple()[1:])"
    key = subprocess.check_output([sys.executable, "-c", show_key], env=os.environ | variables)
    assert key == b"('generic', '')\n"


def test_the_services_agree_on_addresses_and_only_the_api_is_published_on_loopback():
    api, postgres = SERVICES["api"], SERVICES["postgres"]["environment"]
    settings = Settings.from_env({name: value or "" for name, value in api["environment"].items()})
    database = urlsplit(settings.database_url)
    assert (database.hostname, urlsplit(settings.redis_url).hostname) == ("postgres", "redis")
    assert database.username == postgres["POSTGRES_USER"]
    assert database.password == postgres["POSTGRES_PASSWORD"]
    assert database.path[1:] == postgres["POSTGRES_DB"]
    check_exposure(api["command"][api["command"].index("--host") + 1], settings)
    published = [port for service in SERVICES.values() for port in service.get("ports", ())]
    assert published == ["127.0.0.1:8000:8000"]


@pytest.mark.slow
def test_its_commands_migrate_serve_solve_and_pass_their_health_checks(
    tmp_path, postgres, redis_server
):
    servers = {"VNFPR_DATABASE_URL": postgres.new_database(), "VNFPR_REDIS_URL": redis_server.url}
    # Each command must also work where a user's packages have the names of ours.
    hidden = hiding_our_packages(tmp_path)

    def start(name, command=None):
        """Only addresses are replaced: here, everything is on loopback."""
        variables = {
            variable: servers.get(variable, value or "")
            for variable, value in SERVICES[name]["environment"].items()
        }
        words = [
            word.replace("8000", str(stack.port)).replace("0.0.0.0", "127.0.0.1")
            for word in command or SERVICES[name]["command"]
        ]
        return stack.start(words, variables | hidden)

    def is_healthy(name):
        return start(name, SERVICES[name]["healthcheck"]["test"][1:]).wait() == 0

    with closing(Deployment(tmp_path)) as stack:
        assert start("migrate").wait() == 0
        assert not is_healthy("worker")
        start("worker")
        stack.await_api(start("api"))
        stack.await_workers()
        assert is_healthy("api") and is_healthy("worker")
        for host, status in (("api:8000", 200), ("localhost:8000", 200), ("other.example", 403)):
            assert stack.client.get("/placements", headers={"Host": host}).status_code == status
        assert check_ended(stack, stack.submit(quick_request()))["status"] == "optimal"
