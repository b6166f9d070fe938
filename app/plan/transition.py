"""What must be done to get from the running plan to a new one, and what room each step takes."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from typing import Literal, NamedTuple

from app.model.arrays import NONE
from app.model.loads import flow_rates, forwarding_needs, replies_of
from app.model.problem import Problem
from app.model.solution import NEW, Placed, Solution
from app.model.tolerance import allowance
from app.plan.changes import moved_demands
from app.plan.figures import Evaluation, measure_loads
from app.plan.naming import name_instances
from app.schema.plan import Plan


class Capacity(NamedTuple):
    """Something that can run out: `subject` is an arc, an instance, a node or a VNF."""

    kind: Literal["link", "instance", "resource", "node_count", "vnf_count"]
    subject: int
    name: str = ""
    period: int = 0


Use = dict[Capacity, float]


@dataclass
class Reroute:
    """The rerouting of one demand: the instances it needs and leaves, and its net use."""

    needs: list[int] = field(default_factory=list)
    leaves: list[int] = field(default_factory=list)
    use: Use = field(default_factory=lambda: defaultdict(float))


class Transition:
    """The starts, reroutes and stops. Running instances are numbered first, then new ones."""

    def __init__(self, problem: Problem, solution: Solution) -> None:
        self.problem, self._stated = problem, problem.request.current or Plan()
        self.instances = list(problem.current.instances)
        self.names = list(problem.current.instance_ids)
        numbers = []
        for placed, name in zip(solution.instances, name_instances(problem, solution), strict=True):
            numbers.append(len(self.instances) if placed.kept == NEW else placed.kept)
            if placed.kept == NEW:
                self.instances.append(placed)
                self.names.append(name)
        running = range(len(problem.current.instances))
        self.starts = range(len(running), len(self.instances))
        self.stops = sorted(set(running).difference(numbers))
        self._periods = range(max(1, len(problem.periods)))
        self.footprints = [self._footprint(placed) for placed in self.instances]

        self.served = {flow.demand for flow in solution.flows}
        arriving = self.served.difference(problem.running_flows)
        self.moving = {*moved_demands(problem, solution), *arriving, *problem.current.promoted}
        """Demands and backups. One reroute takes a demand to both its route and its backup."""
        owners = {*map(problem.owner, self.moving), *self._losing_backups()}
        self.moves = {demand: Reroute() for demand in sorted(owners)}
        self._before = cache(self._running_loads)
        self._add_traffic(problem.running, list(running), -1)
        self._add_traffic(solution, numbers, +1)
        self._counts = problem.count_instances(problem.current.instances)

    def _losing_backups(self) -> set[int]:
        """The served demands whose backup was dropped from the running plan."""
        problem = self.problem
        named = {problem.demand_index.get(each.demand, NONE) for each in self._stated.backups}
        return {
            i
            for i in named & self.served
            if problem.demands[i].partner not in problem.running_flows
        }

    def departed(self) -> list[str]:
        """The demands that have a route in `current`, but none that survives and none after it."""
        problem = self.problem
        names = dict.fromkeys(each.demand for each in (*self._stated.routes, *self._stated.backups))
        known = self.served.union(problem.running_flows)
        return [name for name in names if problem.demand_index.get(name, NONE) not in known]

    def _running_loads(self, period: int) -> Evaluation:
        """Shared backups need fit only in the final plan."""
        problem = self.problem
        plain = problem.in_period(period, {}) if problem.has_scenarios else problem
        return measure_loads(plain, problem.running)

    def room_at_first(self, capacity: Capacity) -> float:
        """What the running plan leaves free of a capacity; negative if it is overloaded."""
        kind, index, name, period = capacity
        problem, before = self.problem, self._before(period)
        if kind == "link":
            arc = problem.arcs[index]
            return arc.capacity * allowance(1) - arc.reserved - before.arc_loads[index]
        if kind == "instance":
            load = 0 if index in self.starts else before.instance_loads[index]
            return allowance(problem.kinds[self.instances[index].kind].max_load) - load
        if kind == "resource":
            used = before.node_use.get(index, {}).get(name, 0.0)
            return allowance(problem.nodes[index].resources.get(name, 0.0)) - used
        site = (problem.vnf_index[name], index) if kind == "node_count" else (index, None)
        return problem.count_limits[site] - self._counts[site]

    def describe(self, capacity: Capacity) -> str:
        kind, index, name, _ = capacity
        if kind == "link":
            return f"the capacity of {self.problem.arc_name(index)}"
        if kind == "instance":
            return f"the load limit of {self.names[index]}"
        if kind == "vnf_count":
            return f"the `max_instances` of {self.problem.vnfs[index].id}"
        what = name if kind == "resource" else f"`max_instances` for {name}"
        return f"the {what} of {self.problem.nodes[index].id}"

    def _footprint(self, placed: Placed) -> Use:
        kind = self.problem.kinds[placed.kind]
        vnf = self.problem.vnfs[kind.vnf]
        forwarding = self.problem.nodes[placed.node].routing_load
        use = {
            Capacity("resource", placed.node, name, period): amount
            for name, amount in kind.resources.items()
            for period in (self._periods if name in forwarding else [0])
        }
        if vnf.id in self.problem.nodes[placed.node].max_instances:
            use[Capacity("node_count", placed.node, vnf.id)] = 1
        if vnf.max_instances is not None:
            use[Capacity("vnf_count", kind.vnf)] = 1
        return use

    def _add_traffic(self, solution: Solution, numbers: list[int], sign: int) -> None:
        """Books the moving demands' flows; `numbers` are those of the solution's instances."""
        problem, stops = self.problem, set(self.stops)
        flows = [flow for flow in solution.flows if flow.demand in self.moving]
        on_arc = cache(lambda arc: list(self._arc_use(arc)))
        for flow in flows:
            move, demand = self.moves[problem.owner(flow.demand)], problem.demands[flow.demand]
            rates = flow_rates(problem, flow)
            carried = [
                *zip(flow.arcs, rates.on_arcs, strict=True),
                *replies_of(problem, flow, rates),
            ]
            uses = [(each, rate * unit) for arc, rate in carried for each, unit in on_arc(arc)]
            instances = [numbers[visit.instance] for visit in flow.visits]
            uses += zip(
                [Capacity("instance", each) for each in instances], rates.on_visits, strict=True
            )
            parts = () if demand.is_shared else demand.profile or [1.0] * len(self._periods)
            for period, part in enumerate(parts):
                for capacity, amount in uses:
                    move.use[capacity._replace(period=period) if period else capacity] += (
                        sign * part * amount
                    )
            for instance in instances:
                if instance in self.starts and instance not in move.needs:
                    move.needs.append(instance)
                if instance in stops and instance not in move.leaves:
                    move.leaves.append(instance)

    def _arc_use(self, index: int) -> Iterator[tuple[Capacity, float]]:
        """What one Mbit/s on an arc takes."""
        yield Capacity("link", index), 1.0
        for node, name, amount in forwarding_needs(self.problem, index):
            yield Capacity("resource", node, name), amount
