"""Fixtures for the service and its servers."""

from contextlib import closing

import pytest

from harness.deployment import Deployment
from harness.servers import Postgres, Redis


@pytest.fixture(scope="session")
def served(tmp_path_factory):
    """`vnfpr serve` on SQLite with no keys, ready to solve. Use its `url` or its `client`."""
    with closing(Deployment(tmp_path_factory.mktemp("served"))) as deployment:
        deployment.start_api()
        deployment.await_workers()
        yield deployment


@pytest.fixture(scope="session")
def postgres():
    with closing(Postgres()) as server:
        yield server


@pytest.fixture
def redis_server():
    with closing(Redis()) as server:
        yield server


@pytest.fixture(params=["sqlite", "postgres"])
def database_url(request, tmp_path):
    """An empty database of each kind."""
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path / 'vnfpr.db'}"
    return request.getfixturevalue("postgres").new_database()
