"""Commands that cannot start say why in a sentence, and exit with 2."""

import socket
from contextlib import closing

import pytest

from app.store import schema
from app.store.database import Database
from harness.deployment import Deployment
from harness.servers import Redis

pytestmark = pytest.mark.slow

WITHOUT_LMOVE = ("--rename-command", "LMOVE", "", "--rename-command", "BLMOVE", "")


@pytest.fixture
def refusal(tmp_path):
    def refusal(command, **settings):
        with closing(Deployment(tmp_path, **settings)) as shell:
            assert shell.start(command.split(), shell.variables()).wait(100) == 2
        text = shell.log.read_text()
        assert "Traceback" not in text
        return text

    return refusal


def test_a_port_in_use(refusal):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert "cannot listen" in refusal(f"vnfpr serve --port {taken.getsockname()[1]}")


def test_postgres_is_not_migrated_unasked(refusal, postgres):
    assert "vnfpr migrate" in refusal("vnfpr serve --port 0", database_url=postgres.new_database())


def test_a_prefix_that_looks_like_a_route(refusal):
    assert "VNFPR_PATH_PREFIX" in refusal("vnfpr serve --port 0", path_prefix="/placements/v1")


def test_a_worker_without_redis(refusal):
    assert "VNFPR_REDIS_URL" in refusal("vnfpr-worker")


def test_a_bad_database_url_is_not_repeated(refusal):
    text = refusal("vnfpr migrate", database_url="mysql://me:hunter2@localhost/x")
    assert "VNFPR_DATABASE_URL" in text and "hunter2" not in text


def test_a_file_that_is_no_database(refusal, tmp_path):
    (tmp_path / "vnfpr.db").write_text("my notes " * 100)
    assert "not a database" in refusal("vnfpr migrate")
    assert (tmp_path / "vnfpr.db").read_text() == "my notes " * 100


@pytest.mark.parametrize("command", ["vnfpr serve --port 0", "vnfpr-worker"])
def test_a_redis_without_the_commands_of_6_2(refusal, command):
    with closing(Redis(*WITHOUT_LMOVE)) as redis:
        version = redis.client.info()["redis_version"]
        text = refusal(command, redis_url=redis.url)
    assert f"version {version}" in text and "6.2 or later" in text


def test_a_users_own_migrations_package_does_not_hide_ours(tmp_path):
    (tmp_path / "migrations" / "versions").mkdir(parents=True)
    (tmp_path / "migrations" / "__init__.py").touch()
    with closing(Deployment(tmp_path)) as shell:
        variables = shell.variables() | {"PYTHONPATH": str(tmp_path)}
        assert shell.start(["vnfpr", "migrate"], variables).wait(100) == 0
    with closing(Database(shell.settings["database_url"])) as database:
        schema.require_current(database)
