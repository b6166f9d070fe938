"""Running one relaxation on its own."""

import math
import time

from app.model.problem import Problem
from app.model.tables import Tables
from app.plan.evaluate import assess
from app.schema.validation import parse_request
from app.solver.bounds.counting.instances import InstanceCounts
from app.solver.bounds.counting.requirements import Requirements
from app.solver.bounds.task import BoundingTask
from app.solver.stage import Incumbent, Stage


class Notepad:
    """A board on which a plan of some value is said to be known."""

    def __init__(self, problem, stage, known=math.inf):
        self.problem, self.stage = problem, stage
        self.incumbent = Incumbent(None, known) if known < math.inf else None
        self.highest = 0.0

    def best(self):
        return self.incumbent

    def bound(self):
        return self.highest

    def offer_plan(self, solution):
        figures = assess(self.problem, solution)
        valid = not figures.violations and self.stage.admits(figures.metrics)
        value = figures.metrics.get(self.stage.objective, 0.0)
        if valid and (self.incumbent is None or value < self.incumbent.value):
            self.incumbent = Incumbent(solution, value)
        return valid

    def offer_bound(self, bound):
        assert not math.isnan(bound)
        self.highest = max(self.highest, bound)

    def enter_phase(self, name):
        pass


def task_for(request, objective, caps=None, known=math.inf, seconds=120):
    problem = Problem(request)
    stage = Stage(objective, caps or {}, time.monotonic() + seconds)
    return BoundingTask(
        InstanceCounts(Requirements(Tables(problem), stage)), Notepad(problem, stage, known)
    )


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
