"""The best shares for a plan whose routes and instances are given: a linear program on paths."""

import math
from collections import Counter, defaultdict

from ortools.linear_solver import pywraplp

from tests.oracle.placement import placement_figures, resources_used
from tests.oracle.scenarios import scenarios
from tests.oracle.traffic import carrying_cost, routing_use
from tests.oracle.world import allowed, lines, max_load

# By default GLOP forgives as much again as the evaluator does.
STRICT = "use_preprocessing: false primal_feasibility_tolerance: 1e-10"


def least_with_shares(world, plan, objective, caps):
    program = _Shares(world, plan, wanted={objective, *caps})
    for name, cap in caps.items():
        program.limit(program.figures[name], cap)
    return program.minimum(program.figures[objective])


class _Shares:
    def __init__(self, world, plan, wanted):
        self.world, self.plan, self.wanted = world, plan, wanted
        self.lp = pywraplp.Solver.CreateSolver("GLOP")
        self.lp.SetSolverSpecificParametersAsString(STRICT)
        self.figures = placement_figures(world, plan) | {"latency": 0, "hops": 0}
        self.arc_uses, self.box_uses = defaultdict(list), defaultdict(list)
        self.delays = [self.number() for _ in plan.boxes]
        totals = Counter()
        for position, lane in enumerate(plan.lanes):
            share = self.number() if lane.share is None else lane.share
            totals[lane.demand] += share
            self.carry(position, lane, share)
            self.time(lane, share)
        for demand in {lane.demand for lane in plan.lanes if lane.share is None}:
            self.lp.Add(totals[demand] == 1)
        self.scenarios = scenarios(world, plan.boxes, plan.lanes)
        self.on_arc, self.in_box = self.peaks(self.arc_uses), self.peaks(self.box_uses)
        self.limit_boxes()
        self.limit_links_and_nodes()

    def number(self):
        return self.lp.NumVar(0, math.inf, "")

    def limit(self, value, limit):
        if limit < math.inf:
            self.lp.Add(self.number() + value <= allowed(limit))

    def minimum(self, value):
        self.lp.Minimize(self.number() + value)
        status = self.lp.Solve()
        assert status in (self.lp.OPTIMAL, self.lp.INFEASIBLE), status
        return self.lp.Objective().Value() if status == self.lp.OPTIMAL else math.inf

    def peaks(self, uses):
        peaks = Counter()
        for where, own in uses.items():
            loads = [sum(parts[lane] * rate for lane, rate in own) for parts in self.scenarios]
            peaks[where] = self.number() if len(loads) > 1 else loads.pop()
            for load in loads:
                self.lp.Add(peaks[where] >= load)
        return peaks

    def carry(self, position, lane, share):
        arc_rates, stop_rates = self.world.rates(lane)
        for arc, rate in arc_rates:
            self.arc_uses[arc].append((position, rate * share))
        for step, rate in zip(lane.boxes, stop_rates, strict=True):
            parts = {
                box: self.number() if own is None else own * share for box, own in step.items()
            }
            if None in step.values():
                self.lp.Add(sum(parts.values()) == share)
            for box, part in parts.items():
                self.box_uses[box].append((position, rate * part))
        self.figures["hops"] += len(lane.arcs) * share
        self.figures["cost"] += sum(self.world.links[a].cost_per_route for a in lane.arcs) * share

    def time(self, lane, share):
        demand = self.world.demands[lane.demand]
        latency = self.world.along(lane, "latency_ms")
        latency += sum(self.slowest(step) for step in lane.boxes)
        bound, penalty = self.world.latency_bound(demand), demand.latency_penalty_per_ms
        if penalty is None:
            self.limit(latency, bound)
        if "latency" in self.wanted:
            self.figures["latency"] += _times(share, latency)
        if penalty and bound < math.inf and "cost" in self.wanted:
            excess = self.number()
            self.lp.Add(excess >= _times(share, latency - bound))
            self.figures["cost"] += penalty * excess

    def slowest(self, step):
        pieces = [
            piece for box in step for piece in lines(self.world.template(self.plan.boxes[box]))
        ]
        if not any(slope for slope, _ in pieces):
            return max(intercept for _, intercept in pieces)
        slowest = self.number()
        for box in step:
            self.lp.Add(slowest >= self.delays[box])
        return slowest

    def limit_boxes(self):
        for box, load in self.in_box.items():
            template = self.world.template(self.plan.boxes[box])
            self.limit(load, max_load(template))
            for slope, intercept in lines(template):
                self.lp.Add(self.delays[box] >= slope * load + intercept)

    def limit_links_and_nodes(self):
        world = self.world
        highest = self.figures["max_link_utilization"] = self.number()
        self.limit(highest, 1)
        for arc, link in world.links.items():
            self.lp.Add(highest >= (self.on_arc[arc] + link.reserved_mbps) / link.capacity_mbps)
        routing, hosting = routing_use(world, self.on_arc), resources_used(world, self.plan.boxes)
        for (node, name), amount in routing.items():
            self.limit(amount + hosting[node, name], world.nodes[node].resources.get(name, 0))
        self.figures["cost"] += carrying_cost(world, self.on_arc, routing)


def _times(share, latency):
    if not any(isinstance(factor, int | float) for factor in (share, latency)):
        raise ValueError("a split demand's share times a load-dependent latency is not linear")
    return share * latency
