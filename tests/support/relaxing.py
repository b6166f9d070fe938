"""Running one relaxation on its own."""

import math
import time

from app.model.problem import Problem
from app.schema.validation import parse_request
from app.solver.board import Board
from app.solver.posts import Bound, Plan
from app.solver.stage import Stage
from app.solver.subsolver import Task


class Notepad:
    """A ledger that believes any bound, and on which a plan of some value is said to be known."""

    def __init__(self, problem, objective, known, solution=None):
        self.problem, self._objective, self._highest = problem, objective, 0.0
        self._best = (solution, {objective: known}) if known < math.inf else None

    def incumbent(self):
        return self._best

    def bound_on(self, name):
        return self._highest

    def post(self, subsolver, post):
        if isinstance(post, Bound):
            self._highest = post.value
        elif isinstance(post, Plan):
            plans = [(post.figures.solution, post.figures.metrics), *filter(None, [self._best])]
            self._best = min(plans, key=lambda plan: plan[1].get(self._objective, 0.0))


def task_for(request, objective, caps=None, known=math.inf, seconds=120):
    stage = Stage(objective, caps or {}, time.monotonic() + seconds)
    return Task(Board(Notepad(Problem(request), objective, known), stage))


def request_of(hosts, links, vnfs, demands, **fields):
    """Hosts are node to cores; links (source, target, Mbit/s, ms); demands (source, target, Mbit/s,
    chain, further fields). Each letter of a chain is a type."""
    names = sorted({*hosts, *[end for link in links for end in link[:2]]})
    nodes = [{"id": n, "resources": {"cpu": hosts[n]} if n in hosts else {}} for n in names]
    link_keys = ("source", "target", "capacity_mbps", "latency_ms")
    return parse_request(
        {
            "topology": {
                "nodes": nodes,
                "links": [dict(zip(link_keys, link, strict=True)) for link in links],
            },
            "vnfs": vnfs,
            "demands": [
                {"id": f"d{index}", "source": source, "target": target}
                | {"bandwidth_mbps": rate, "chain": list(chain), **more}
                for index, (source, target, rate, chain, more) in enumerate(demands)
            ],
            **fields,
        }
    )


def fastpath(name, cores=1, load=100, **fields):
    latency = {"model": "fastpath", "latency_ms": 1, "max_load_mbps": load}
    return {"id": name, "resources": {"cpu": cores}, "latency": latency, **fields}
