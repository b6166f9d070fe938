"""The layered model of one stage. docs/model.md states it in formulas."""

import math
from collections import defaultdict
from itertools import pairwise

from app.model.objectives import UNPROTECTED, UNSERVED, UTILIZATION, rank_of
from app.model.problem import Problem
from app.model.solution import NEW
from app.plan.route_checks import route_faults
from app.solver.engines import Program, ProgramBuilder, Terms, Variable, scaled, weighted
from app.solver.exact.layered import DemandGraph, demand_graphs
from app.solver.exact.loads import Loads
from app.solver.exact.protection import Cuts, add_protection
from app.solver.exact.routes import FreeRoute, Route, running_route
from app.solver.exact.rules import add_rules
from app.solver.exact.scenarios import Scenarios, Use
from app.solver.exact.scope import Scope
from app.solver.exact.slots import Slots, SlotWidth


def is_pinned(problem: Problem, scope: Scope, demand: int) -> bool:
    """Whether a demand has to stay as it runs."""
    return demand in problem.current.locked_demands or (
        demand in problem.running_flows
        and demand not in problem.cut_demands
        and scope.ceiling("changes") < 1
    )


class Model:
    def __init__(self, problem: Problem, scope: Scope, width: SlotWidth, cuts: Cuts = ()) -> None:
        self.problem, self.scope = problem, scope
        self._builder = ProgramBuilder()
        free = [i for i in range(len(problem.demands)) if not is_pinned(problem, scope, i)]
        graphs = demand_graphs(problem, scope, free)
        self.slots = Slots(problem, scope, self._builder, graphs, width)
        self.routes: list[Route] = []
        self._metrics: dict[str, Terms] = defaultdict(list)
        self._ways: list[list[Variable]] = []
        """By demand: the choices that serve it, of which at most one is made."""
        for index in range(len(problem.demands)):
            self._add_demand(index, graphs.get(index))
        routes_of: dict[int, list[Route]] = defaultdict(list)
        for route in self.routes:
            routes_of[route.demand].append(route)
        self.falls_short = add_protection(problem, self._builder, routes_of, cuts)
        """By excused demand: 1 if it is served without its backup or target."""
        self._metrics[UNPROTECTED] = [
            (v, problem.demands[i].priority) for i, v in self.falls_short.items()
        ]
        self._scenarios = Scenarios(problem, self._builder, routes_of)
        add_rules(problem, self._builder, self.slots, self.routes)
        self._add_latencies(Loads(problem, self._builder, self.routes, self._scenarios))
        self._add_nodes(self._add_links(self._traffic_by_arc()))
        self._measure_instances()
        self.program = self._finish()

    def _add_demand(self, index: int, graph: DemandGraph | None) -> None:
        builder, demand = self._builder, self.problem.demands[index]
        ways = self._add_running(index)
        is_cut = index in self.problem.cut_demands
        if index in self.problem.running_flows and not is_cut:
            self._metrics["changes"].append((builder.none_of(ways), 1))
        if graph is not None:
            ways.append(self._add_free_routes(index, graph))
            self._metrics["changes"] += [(ways[-1], 1)] * is_cut
        self._ways.append(ways)
        if demand.is_backup:
            unprotected = weighted(self._ways[demand.partner]) + weighted(ways, -1)
            builder.between(0, unprotected, int(not demand.protect or demand.may_lack_backup))
        if graph is None or not (demand.optional or demand.is_backup):
            builder.equal(weighted(ways), 1)
        elif not demand.is_backup:
            self._metrics[rank_of(demand) or UNSERVED].append(
                (builder.none_of(ways), demand.priority)
            )

    def _add_running(self, index: int) -> list[Variable]:
        """The choice to leave a demand as it runs, if that can be done and is worth anything."""
        problem = self.problem
        flows = problem.running_flows.get(index)
        if (
            not flows
            or not (self.scope.counts("changes") or index in problem.current.locked_demands)
            or any(route_faults(problem, problem.running.instances, flows))
            or any(visit.instance not in self.slots.kept for f in flows for visit in f.visits)
        ):
            return []
        kept = self._builder.binary()
        self.routes += [running_route(problem, self.slots, flow, kept) for flow in flows]
        return [kept]

    def _add_free_routes(self, index: int, graph: DemandGraph) -> Variable:
        routes = [
            FreeRoute(self.problem, self._builder, index, graph).assign(self.slots)
            for _ in range(self.problem.demands[index].max_paths)
        ]
        self.routes += routes
        parts = [route.part for route in routes]
        if len(parts) > 1:
            self._builder.equal([*weighted(part.flow for part in parts), (parts[0].chosen, -1)])
        for larger, smaller in pairwise(parts):
            self._builder.implies(smaller.chosen, larger.chosen)
            self._builder.implies(smaller.flow, larger.flow)
        return parts[0].chosen

    def _add_latencies(self, loads: Loads) -> None:
        builder, scope = self._builder, self.scope
        for route in self.routes:
            demand = self.problem.demands[route.demand]
            if not scope.times(demand):
                continue
            delay = loads.delay(route, weigh=scope.counts("latency") or scope.prices_delay(demand))
            self._metrics["latency"] += delay.weighted
            if demand.hard_latency < math.inf:
                builder.within(delay.plain, demand.hard_latency)
            elif demand.penalty and scope.prices_delay(demand):
                over = [*delay.weighted, route.part.times(-demand.max_latency)]
                affordable = scope.ceiling("cost") / demand.penalty
                excess = builder.real(min(builder.largest(over), affordable))
                builder.at_most([*over, (excess, -1)], 0)
                self._metrics["cost"].append((excess, demand.penalty))
        if builder.has_shares:
            loads.tie_routes_together()

    def _traffic_by_arc(self) -> list[list[Use]]:
        traffic: list[list[Use]] = [[] for _ in self.problem.arcs]
        for route in self.routes:
            for arc, rate, reply, part in route.crossings:
                traffic[arc].append(Use(route.demand, rate, part))
                if reply:
                    traffic[self.problem.arcs[arc].opposite].append(Use(route.demand, reply, part))
                self._metrics["hops"].append(part.times(1))
                if toll := self.problem.arcs[arc].toll:
                    self._metrics["cost"].append(part.times(toll))
        return traffic

    def _add_links(self, traffic: list[list[Use]]) -> list[Terms]:
        """Returns each arc's peak, where a price or a node's resources depend on it."""
        problem, builder, stage = self.problem, self._builder, self.scope.stage
        peaks: list[Terms] = []
        highest: Terms = []
        if stage.objective == UTILIZATION:
            highest = self._metrics[UTILIZATION] = [
                (builder.real(self.scope.ceiling(UTILIZATION)), 1)
            ]
            builder.within(highest, stage.utilization_cap)
        for arc, uses, price in zip(problem.arcs, traffic, problem.carrying_prices, strict=True):
            loads, reserved = self._scenarios.loads(uses), arc.reserved / arc.capacity
            for used in (scaled(load, 1 / arc.capacity) for load in loads):
                if highest:
                    builder.at_most(used + scaled(highest, -1), -reserved)
                else:
                    builder.within(used, stage.utilization_cap, moved=reserved)
            forwards = problem.nodes[arc.tail].routing_load or problem.nodes[arc.head].routing_load
            is_needed = forwards or (price and self.scope.counts("cost"))
            peaks.append(self._scenarios.peak(loads) if is_needed else [])
            self._metrics["cost"] += scaled(peaks[-1], price)
        return peaks

    def _add_nodes(self, traffic: list[Terms]) -> None:
        problem = self.problem
        use: dict[tuple[int, str], Terms] = defaultdict(list)
        for slot in self.slots.all:
            for name, amount in problem.kinds[slot.placed.kind].resources.items():
                use[slot.placed.node, name].append((slot.runs, amount))
        for arc, load in zip(problem.arcs, traffic, strict=True):
            for node in (arc.tail, arc.head):
                for name, amount in problem.nodes[node].routing_load.items():
                    use[node, name] += scaled(load, amount)
        for (node, name), terms in use.items():
            self._builder.within(terms, problem.nodes[node].resources.get(name, 0.0))

    def _measure_instances(self) -> None:
        problem, metrics = self.problem, self._metrics
        on_node: dict[int, list[Variable]] = defaultdict(list)
        for (kind, node, kept), runs, _ in self.slots.all:
            on_node[node].append(runs)
            for name in ("instances", "cpu", "cost", *["changes"] * (kept == NEW)):
                metrics[name].append((runs, problem.instance_value(name, kind, node, kept == NEW)))
        for node, slots in on_node.items():
            if self.scope.counts("cost") and problem.active_price(node):
                metrics["cost"].append((self._builder.any_of(slots), problem.active_price(node)))
        for index in range(len(problem.current.instances)):
            slot = self.slots.kept.get(index)
            metrics["changes"].append((self._builder.none_of([slot.runs] if slot else []), 1))

    def _finish(self) -> Program:
        builder, stage = self._builder, self.scope.stage
        for name, cap in stage.caps.items():
            if name != UTILIZATION and cap < math.inf:
                builder.within(self._metrics[name], cap, ceiling=stage.ceiling(name))
        objective = self._metrics[stage.objective]
        if self.scope.known < math.inf:
            builder.at_most(objective, self.scope.ceiling(stage.objective))
        return builder.program(builder.dense(objective))
