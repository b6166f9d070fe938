"""The bound from prices on sites, against an enumeration of small facility location problems."""

import math
import random
import time
from itertools import product

import pytest

from app.model.problem import Problem
from app.model.tables import Tables
from app.schema.validation import parse_request
from app.solver.bounds.counting.instances import InstanceCounts
from app.solver.bounds.counting.requirements import Requirements
from app.solver.bounds.sites.branching import choose_sites, settled_market
from app.solver.bounds.task import BoundingTask
from app.solver.local_board import LocalBoard
from app.solver.site_trials import try_sites
from app.solver.stage import Stage

SITES, CLIENTS = range(4), range(7)


def facility_location(seed):
    """A request and its optimum. A site's capacity is on its link, or else on its one instance."""
    rng, on_link = random.Random(seed), seed % 2
    opening, rates = [rng.randint(20, 90) for _ in SITES], [rng.randint(2, 9) for _ in CLIENTS]
    prices = [[rng.randint(1, 6) for _ in SITES] for _ in CLIENTS]
    room = math.ceil(sum(rates) / 2.3)
    latency = None if on_link else {"model": "fastpath", "latency_ms": 0, "max_load_mbps": room}
    nodes = [
        {"id": f"s{s}", "resources": {"cpu": 1}, "cost": {"active": opening[s]}} for s in SITES
    ]
    links = [(f"s{s}", "sink", room if on_link else 1000, 0) for s in SITES]
    links += [(f"c{c}", f"s{s}", 1000, prices[c][s]) for c in CLIENTS for s in SITES]
    fields = ("source", "target", "capacity_mbps", "cost_per_mbps")
    request = {
        "topology": {
            "nodes": [*nodes, {"id": "sink"}, *({"id": f"c{c}"} for c in CLIENTS)],
            "links": [dict(zip(fields, link, strict=True), directed=True) for link in links],
        },
        "vnfs": [{"id": "serve", "resources": {"cpu": 1}, "latency": latency}],
        "demands": [
            {
                "id": c,
                "source": f"c{c}",
                "target": "sink",
                "bandwidth_mbps": rate,
                "chain": ["serve"],
            }
            for c, rate in enumerate(rates)
        ],
    }
    optimum = min(
        sum(opening[s] for s in set(own)) + sum(rates[c] * prices[c][own[c]] for c in CLIENTS)
        for own in product(SITES, repeat=len(CLIENTS))
        if all(sum(rates[c] for c in CLIENTS if own[c] == s) <= room for s in SITES)
    )
    return Problem(parse_request(request)), optimum


@pytest.mark.parametrize("seed", range(6))
def test_the_bound_is_just_below_the_optimum_and_its_sites_lead_near_to_it(seed):
    problem, optimum = facility_location(seed)
    stage = Stage("cost", {}, math.inf)
    board = LocalBoard(problem, stage)
    task = BoundingTask(InstanceCounts(Requirements(Tables(problem), stage)), board)
    choices = choose_sites(task, settled_market(task, 60), 60)
    assert 0.93 * optimum <= board.bound() <= optimum
    try_sites(problem, Stage("cost", {}, time.monotonic() + 0.3), board, choices)
    assert optimum <= board.best().value <= 1.1 * optimum
