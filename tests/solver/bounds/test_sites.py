"""The bound from prices on sites, against an enumeration of small facility location problems."""

import math
import random
import time
from itertools import islice, product

import numpy as np
import pytest
from scipy.optimize import linprog

from app.model.problem import Problem
from app.schema.validation import parse_request
from app.solver.board import Board
from app.solver.bounds.sites.branching import site_branching, site_dual
from app.solver.parameters import SiteTrials
from app.solver.search.strategy import Search
from app.solver.search.subsolvers import drive
from app.solver.siting import trials
from app.solver.siting.facilities import Facilities
from app.solver.siting.layouts import rounded_layout
from app.solver.siting.site_sets import cheapest_sets
from app.solver.siting.trials import site_trials
from app.solver.stage import Stage
from app.solver.subsolver import Task
from tests.support.marks import quick_and_slow
from tests.support.relaxing import fastpath, request_of, task_for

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


@pytest.mark.parametrize("seed", quick_and_slow([2, 3, 4, 5, 0, 1], quick=4))
def test_the_bound_is_just_below_the_optimum_and_its_sites_lead_to_it(seed, monkeypatch):
    problem, optimum = facility_location(seed)
    task = Task(board := Board.aside(problem, Stage("cost", {}, time.monotonic() + 600)))
    site_dual(task, 60)
    site_branching(task, 60)
    assert 0.93 * optimum <= board.bound() <= optimum
    if seed < 2:
        # This leaves the trials to searches, each of which ends after so many steps.
        monkeypatch.setattr(SiteTrials, "most_edges", 0)
        monkeypatch.setattr(trials, "drive", lambda *given: (s for s in islice(drive(*given), 30)))
        site_trials(task, 60)
        assert optimum <= board.best().value <= 1.1 * optimum
    else:
        monkeypatch.setattr(SiteTrials, "layout_s", 60)
        search = Search(problem, task.stage)
        while search.value == math.inf:
            search.step()
        board.offer_plan(search.best())
        site_trials(task, 60)
        assert board.best().value == optimum


def transport_cost(facilities, is_open):
    opening, capacities, sizes, costs = facilities
    loads = np.kron(np.eye(len(opening)), sizes)
    served = np.kron(np.ones(len(opening)), np.eye(len(sizes)))
    solved = linprog(costs.ravel(), loads, capacities * is_open, served, np.ones(len(sizes)))
    return opening @ is_open + solved.fun if solved.success else math.inf


@pytest.mark.parametrize("seed", range(3))
def test_the_search_of_sets_finds_the_one_with_the_cheapest_transport(seed):
    rng = np.random.default_rng(seed)
    sizes, costs = rng.uniform(1, 9, 20), rng.uniform(0, 30, (6, 20))
    facilities = Facilities(rng.uniform(50, 150, 6), rng.uniform(25, 60, 6), sizes, costs)
    values = [transport_cost(facilities, np.array(each)) for each in product((0, 1), repeat=6)]
    everything = np.ones((1, 6), bool)
    sets = cheapest_sets(facilities, everything, np.zeros(6), 1.1 * values[-1], math.inf, seed)
    assert min(transport_cost(facilities, each) for each in sets.is_open[:2]) == pytest.approx(
        min(values)
    )


def test_loads_are_rounded_to_instances_that_fit_and_the_search_starts_with_them(monkeypatch):
    monkeypatch.setattr(SiteTrials, "layout_s", 60)
    vnfs, links = [fastpath("f", 2, 100), fastpath("g", 1, 100)], [("a", "b", 1000, 1)]
    demands = [("a", "a", 100, "f", {})] * 3 + [("a", "a", 50, "g", {})]
    task = task_for(request_of({"a": 4, "b": 9}, links, vnfs, demands), "cost")
    # Both types lean to a, which has room for two of f, or for one of each.
    layout = rounded_layout(task.counting, np.arange(2), np.array([[2.4, 0.6], [0.8, 0.2]]))
    assert [placed[:2] for placed in layout] == [(0, 0), (0, 0), (0, 1), (1, 1)]
    search = Search(task.problem, task.stage)
    search.confine(np.arange(2), layout)
    assert search.partial().instances == layout
