"""Annealing on pools, against an enumeration of where balanced demands may pass their steps."""

import math
import random
from itertools import combinations_with_replacement, islice, pairwise, product
from types import SimpleNamespace

import pytest

from app.model.problem import Problem
from app.schema.validation import parse_request
from app.solver.board import Board, Incumbent
from app.solver.search.strategy import Search
from app.solver.siting import pooling
from app.solver.stage import Stage
from app.solver.subsolver import Task

NODES, TYPES, FULL = "abc", "fg", 100


def one_way_line(seed):
    """A request and its optimum. The cheapest node has room for only a few instances."""
    rng = random.Random(seed)
    prices, room = sorted(rng.sample(range(10, 40), 3)), [3, 20, 20]
    demands = [(rng.randint(30, 160), rng.choices(TYPES, k=2)) for _ in range(4)]
    latency = {"model": "fastpath", "latency_ms": 0, "max_load_mbps": FULL}
    link, ends = {"capacity_mbps": 1e4, "directed": True}, {"source": "a", "target": "c"}
    request = {
        "topology": {
            "nodes": [
                {"id": node, "resources": {"cpu": cores}, "cost": {"per_unit": {"cpu": price}}}
                for node, cores, price in zip(NODES, room, prices, strict=True)
            ],
            "links": [{"source": a, "target": b, **link} for a, b in pairwise(NODES)],
        },
        "vnfs": [{"id": vnf, "resources": {"cpu": 1}, "latency": latency} for vnf in TYPES],
        "demands": [
            {
                "id": number,
                "bandwidth_mbps": rate,
                "chain": chain,
                "balance_instances": True,
                **ends,
            }
            for number, (rate, chain) in enumerate(demands)
        ],
        "objective": {"minimize": ["cost"]},
    }

    def cost(choice):
        loads = dict.fromkeys(product(range(3), TYPES), 0)
        for (rate, chain), hosts in zip(demands, choice, strict=True):
            for pool in zip(hosts, chain, strict=True):
                loads[pool] += rate
        counts = [sum(math.ceil(loads[node, vnf] / FULL) for vnf in TYPES) for node in range(3)]
        fits = all(count <= cores for count, cores in zip(counts, room, strict=True))
        return sum(map(math.prod, zip(counts, prices, strict=True))) if fits else math.inf

    choices = product(combinations_with_replacement(range(3), 2), repeat=len(demands))
    return Problem(parse_request(request)), min(map(cost, choices))


@pytest.mark.parametrize("seed", range(5))
def test_its_plans_are_valid_and_reach_the_optimum(seed):
    problem, optimum = one_way_line(seed)
    stage = Stage("cost", {}, math.inf, seed)
    search, offers = Search(problem, stage), Board.aside(problem, stage)
    while search.value == math.inf:
        search.step()
    # Idle instances open every node.
    start, verdicts = search.best(), []
    start.instances.extend(start.instances[0]._replace(node=node) for node in range(3))
    task = Task(Board.aside(problem, stage))
    task.board.best = lambda: Incumbent(start, math.inf)
    task.board.offer_plan = lambda plan: verdicts.append(offers.offer_plan(plan))
    steps = pooling.pooling(task, math.inf)
    while len(verdicts) < 5:
        next(steps)
    assert all(verdicts) and offers.best().value == optimum


def cycles_in_1000_turns(monkeypatch, gain):
    values, task = [1e6], Task(Board.aside(one_way_line(0)[0], Stage("cost", {}, math.inf)))
    task.board.best = lambda: Incumbent(None, values[-1])
    annealing = SimpleNamespace(
        keep_to=lambda plan: True,
        cycle=lambda: values.append(values[-1] - gain),
        cost_of=lambda chosen: math.inf,
    )
    monkeypatch.setattr(pooling, "_Annealing", lambda counting, graph: annealing)
    list(islice(pooling.pooling(task, math.inf), 1000))
    return len(values) - 1


def test_it_takes_turns_from_the_search_only_while_they_gain(monkeypatch):
    assert 0 < cycles_in_1000_turns(monkeypatch, gain=0) < 25
    assert cycles_in_1000_turns(monkeypatch, gain=1) > 900
