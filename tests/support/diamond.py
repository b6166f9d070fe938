"""A network small enough to check explanations by hand, and an exact solve without processes."""

import time

from app.model.problem import Problem
from app.model.resolve import resolve_plan
from app.plan.evaluate import evaluate
from app.plan.given_plans import as_solution
from app.plan.render import render_figures
from app.schema.result import Result
from app.schema.validation import parse_plan, parse_request
from app.solver.board import Board
from app.solver.exact import solve_exact
from app.solver.stage import Stage


def diamond(*demands, cpu=2, mbps=100, load=100, **fields):
    """`a` reaches `b` over `north` (1 + 1 ms) or `south` (3 + 3 ms). A firewall takes 1 ms."""
    latency = {"model": "fastpath", "latency_ms": 1, "max_load_mbps": load}
    sites = {"north": 1, "south": 3}
    return {
        "topology": {
            "nodes": [
                {"id": "a"},
                *({"id": site, "resources": {"cpu": cpu}} for site in sites),
                {"id": "b"},
            ],
            "links": [
                {"source": source, "target": target, "capacity_mbps": mbps, "latency_ms": ms}
                for site, ms in sites.items()
                for source, target in (("a", site), (site, "b"))
            ],
        },
        "vnfs": [{"id": name, "resources": {"cpu": 1}, "latency": latency} for name in VNFS],
        "demands": list(demands),
        **fields,
    }


VNFS = ("fw", "dpi")


def demand(name, mbps=10, chain=("fw",), **fields):
    ends = {"source": "a", "target": "b"}
    return {"id": name, **ends, "bandwidth_mbps": mbps, "chain": list(chain), **fields}


def protected_request():
    """`safe` runs over the north with a backup over the south. `plain` has the north alone."""
    demands = demand("safe", 20, protect="node"), demand("plain", 10, max_latency_ms=3)
    request = diamond(*demands, objective={"minimize": ["cpu"]})
    request["topology"]["links"][0] |= {"availability": 0.99, "risks": ["duct"]}
    return request


def peaky_request():
    """`day` and `night` peak apart, and their backups over the south are shared."""
    day = demand("day", 20, protect="node", return_mbps=5, profile=[1, 0.25])
    night = demand("night", 10, protect="node", profile=[0.5, 1], labels={"tenant": "blue"})
    fields = {"periods": ["noon", "midnight"], "backup_capacity": "shared", "traffic_factor": 2}
    return diamond(day, night, objective={"minimize": ["cpu"]}, **fields)


def plan(**routes):
    """Each demand goes over a site, or through an instance that is named like `fw-north-1`."""
    instances = {
        name: {"id": name, "vnf": name.split("-")[0], "node": name.split("-")[1]}
        for name in routes.values()
        if "-" in name
    }
    return {
        "instances": list(instances.values()),
        "routes": [
            {
                "demand": name,
                "path": ["a", instances[via]["node"] if via in instances else via, "b"],
                "functions": [{"step": 0, "instance": via, "hop": 1}] if via in instances else [],
            }
            for name, via in routes.items()
        ],
    }


def problem_of(data):
    return Problem(parse_request(data))


def solution_of(problem, data):
    return as_solution(problem, resolve_plan(problem, parse_plan(data)))


def result_of(problem, solution, status="feasible", **fields):
    figures = evaluate(problem, solution)
    assert not figures.violations
    return Result(status=status, **render_figures(problem, figures) | fields)


def best_solution(problem, *objectives):
    """A lexicographic optimum, or None if there is no plan."""
    caps, best = dict(problem.limits), None
    for objective in objectives:
        stage = Stage(objective, dict(caps), time.monotonic() + 60)
        board = Board.aside(problem, stage)
        if best:
            board.offer_plan(best.solution)
        solve_exact(board)
        if not (best := board.best()):
            return None
        caps[objective] = min(best.value, caps.get(objective, best.value))
    return best.solution
