import json
from contextlib import closing

import pytest

from app.plan.given_plans import evaluate_plan
from app.scenarios import two_sites
from app.schema.plan import Plan
from app.store import jobs, placements
from app.store.database import Database
from app.store.records import Origin, Snapshot
from harness.deployment import migrated


@pytest.fixture
def database(database_url):
    with closing(Database(migrated(database_url))) as database:
        yield database


@pytest.fixture
def submit(database):
    def submit(owner="ann", key=None, digest=None, max_queued=100):
        new = placements.NewPlacement.of(two_sites())
        return placements.create(database, Origin(owner, None, key, digest), new, max_queued)

    return submit


@pytest.fixture
def complete(database, plan):
    """Does a worker's part, with the same plan whatever the request."""
    return lambda id: jobs.finish(database, jobs.claim(database, id, 60), plan)


@pytest.fixture(scope="session")
def plan():
    """Both demands of the first example go through the northern site."""
    path = ["office", "north", "cloud"]
    steps = [{"step": step, "instance": id, "hop": 1} for step, id in enumerate(["fw", "dpi"])]
    document = {
        "instances": [
            {"id": "fw", "vnf": "firewall", "node": "north"},
            {"id": "dpi", "vnf": "dpi", "node": "north"},
        ],
        "routes": [
            {"demand": "web", "path": path, "functions": steps},
            {"demand": "voice", "path": path, "functions": steps[:1]},
        ],
    }
    figures = evaluate_plan(two_sites(), Plan.model_validate(document))
    result = figures.model_dump(exclude={"valid"}, exclude_none=True) | {"status": "feasible"}
    return Snapshot('{"stage": "search", "objective": "cpu"}', json.dumps(result), "feasible", [])
