"""The pool processes: their lanes, their caps, and what they import."""

import asyncio
import hashlib
import json
import sqlite3
from contextlib import closing

import pytest

from app.api.callers import Caller, Quota, current_caller
from app.api.process_pool import ProcessPool
from app.caps import CapExceeded
from app.settings import Settings
from harness.deployment import Deployment
from harness.requests import problem_of, quick_request
from tests.support.tasks import allocate_under_caps, wait_for_file

LARGE = 10**6
ROUTES = ("/placements", "/tradeoffs", "/topologies", "/evaluations")


@pytest.fixture
def pool_with(tmp_path, monkeypatch):
    # ProcessPool set this for the whole process; this way it is undone afterwards.
    monkeypatch.setenv("PYTHONSAFEPATH", "1")
    return lambda **settings: ProcessPool(Settings(f"sqlite:///{tmp_path}/vnfpr.db", **settings))


@pytest.mark.slow
def test_one_owners_large_bodies_hold_up_neither_reading_nor_other_owners(pool_with, tmp_path):
    pool = pool_with(api_keys=(("ann", "a"), ("bob", "b")))

    async def ask(owner, file, size):
        current_caller.set(Caller(owner, Quota(1)))
        await pool.run(wait_for_file, file, size=size)

    async def scenario():
        stuck = [asyncio.create_task(ask("ann", tmp_path / "go", LARGE)) for _ in range(4)]
        await asyncio.sleep(0.1)
        for owner, size in (("bob", LARGE), ("ann", None), ("ann", 10)):
            await asyncio.wait_for(ask(owner, tmp_path, size), 100)
        assert not any(task.done() for task in stuck)
        (tmp_path / "go").touch()
        await asyncio.gather(*stuck)

    asyncio.run(scenario())


def test_one_huge_allocation_is_denied_and_the_limit_is_lifted_afterwards(pool_with):
    async def scenario():
        current_caller.set(Caller("ann", Quota(1)))
        with pytest.raises(CapExceeded, match="VNFPR_MAX_PARSE_MEMORY_MB"):
            await pool_with(max_parse_memory_mb=10).run(allocate_under_caps, 2**30)
        assert await pool_with().run(allocate_under_caps, 2**30) == 2**30

    asyncio.run(scenario())


@pytest.mark.parametrize(("setting", "value"), [("max_parse_memory_mb", 30), ("max_parse_s", 0.3)])
@pytest.mark.slow
def test_a_body_past_a_cap_is_refused_and_the_next_is_served(tmp_path, setting, value):
    costly = '{"nodes": [' + "[], " * 3_000_000 + "[]]}"
    with closing(Deployment(tmp_path, embedded_workers=0, **{setting: value})) as service:
        service.start_api()
        for route in ROUTES:
            refusal = service.client.post(route, content=costly)
            assert problem_of(refusal) == (413, "body_too_costly")
            assert f"VNFPR_{setting.upper()}" in refusal.text
        service.submit(quick_request())
        assert len(service.client.get("/placements").json()) == 1


@pytest.mark.slow
def test_nothing_is_imported_from_the_working_directory(tmp_path):
    for module in ("signal", "pickle", "anyio", "yaml"):
        (tmp_path / f"{module}.py").write_text("open('imported', 'w')")
    with closing(Deployment(tmp_path)) as service:
        service.start_api()
        assert service.outcome(service.submit(quick_request()))["status"] == "optimal"
    assert not (tmp_path / "imported").exists()


def test_a_keys_fingerprint_is_the_one_that_earlier_releases_stored(guarded, ann):
    request = quick_request(name="ünï \U0001f310")
    id = ann.post("/placements", json=request, headers={"Idempotency-Key": "k"}).json()["id"]
    with closing(sqlite3.connect(guarded.folder / "vnfpr.db")) as database:
        (stored,) = database.execute("SELECT body_digest FROM placements WHERE id = ?", [id])
    assert stored == (hashlib.sha256(json.dumps(request, sort_keys=True).encode()).hexdigest(),)
