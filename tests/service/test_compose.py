"""docker-compose.yml's own commands and environment, run as plain processes."""

import re
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

import yaml

from app.api.access import check_exposure
from app.settings import Settings
from tests.service.solves import check_ended
from tests.support.deployment import Deployment
from tests.support.requests import quick_request

ROOT = Path(__file__).parents[2]
WITH_DEFAULTS = re.sub(r"\$\{\w+:-(.*?)\}", r"\1", (ROOT / "docker-compose.yml").read_text())
SERVICES = yaml.safe_load(WITH_DEFAULTS)["services"]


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


def test_its_commands_migrate_serve_solve_and_pass_their_health_checks(
    tmp_path, postgres, redis_server
):
    servers = {"VNFPR_DATABASE_URL": postgres.new_database(), "VNFPR_REDIS_URL": redis_server.url}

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
        return stack.start(words, variables)

    def is_healthy(name):
        return start(name, SERVICES[name]["healthcheck"]["test"][1:]).wait() == 0

    with closing(Deployment(tmp_path)) as stack:
        assert start("migrate").wait() == 0
        assert not is_healthy("worker")
        start("worker")
        stack.await_api(start("api"))
        stack.await_workers()
        assert is_healthy("api") and is_healthy("worker")
        assert check_ended(stack, stack.submit(quick_request()))["status"] == "optimal"
