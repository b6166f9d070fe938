from contextlib import closing

import httpx
import pytest

from harness.deployment import Deployment

KEYS = {"ann": "anns-secret-key", "bob": "bobs-secret-key"}


@pytest.fixture
def api(served):
    return served.client


@pytest.fixture(scope="session")
def guarded(tmp_path_factory):
    """A server with keys and low limits. It has no workers, so what is queued stays queued."""
    settings = {
        "api_keys": ",".join(f"{name}:{key}" for name, key in KEYS.items()),
        "embedded_workers": 0,
        "max_body_bytes": 100_000,
        "max_nodes": 10,
        "max_queued_jobs": 5,
        "header_timeout_s": 2,
    }
    with closing(Deployment(tmp_path_factory.mktemp("guarded"), **settings)) as deployment:
        deployment.start_api()
        yield deployment


def _client_with_nothing_stored(guarded, name):
    headers = {"Authorization": f"Bearer {KEYS[name]}"}
    with httpx.Client(base_url=guarded.url, headers=headers, timeout=60, trust_env=False) as client:
        yield client
        for noun in ("tradeoffs", "placements", "topologies"):
            for stored in client.get(f"/{noun}?limit=1000").json():
                client.delete(f"/{noun}/{stored['id']}")


@pytest.fixture
def ann(guarded):
    yield from _client_with_nothing_stored(guarded, "ann")


@pytest.fixture
def bob(guarded):
    yield from _client_with_nothing_stored(guarded, "bob")
