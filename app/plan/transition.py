"""What must be done to get from the running plan to a new one, and what room each step takes."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from app.model.problem import Problem
from app.model.solution import NEW, Placed, Solution
from app.model.tolerance import allowance
from app.plan.changes import moved_demands
from app.plan.figures import Evaluation, measure
from app.plan.naming import name_instances


class Capacity(NamedTuple):
    """Something that can run out: `subject` is an arc, an instance, a node or a VNF."""

    kind: Literal["link", "instance", "resource", "node_count", "vnf_count"]
    subject: int
    name: str = ""


Use = dict[Capacity, float]


@dataclass
class Move:
    """The rerouting of one demand: the instances it needs and leaves, and its net use."""

    needs: list[int] = field(default_factory=list)
    leaves: list[int] = field(default_factory=list)
    use: Use = field(default_factory=lambda: defaultdict(float))


class Transition:
    """Instances are numbered as in the running plan, and the new ones follow."""

    def __init__(self, problem: Problem, solution: Solution) -> None:
        self.problem = problem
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
        self.footprints = [self._footprint(placed) for placed in self.instances]

        arriving = {flow.demand for flow in solution.flows}.difference(problem.running_flows)
        moving = sorted([*moved_demands(problem, solution), *arriving])
        self.moves = {demand: Move() for demand in moving}
        self._before = measure(problem, problem.running)
        self._add_traffic(self._before, list(running), -1)
        flows = [flow for flow in solution.flows if flow.demand in self.moves]
        self._add_traffic(measure(problem, Solution(solution.instances, flows)), numbers, +1)
        self._counts: Use = defaultdict(float)
        for instance in running:
            for capacity, amount in self.footprints[instance].items():
                self._counts[capacity] += amount

    def room_at_first(self, capacity: Capacity) -> float:
        """Negative where the running plan is overloaded."""
        problem, before = self.problem, self._before
        kind, index, name = capacity
        if kind == "link":
            arc = problem.arcs[index]
            return arc.capacity * allowance(1) - arc.reserved - before.arc_loads[index]
        if kind == "instance":
            load = 0 if index in self.starts else before.instance_loads[index]
            return allowance(problem.kinds[self.instances[index].kind].max_load) - load
        if kind == "resource":
            used = before.node_use.get(index, {}).get(name, 0.0)
            return allowance(problem.nodes[index].resources.get(name, 0.0)) - used
        if kind == "node_count":
            return problem.nodes[index].max_instances[name] - self._counts[capacity]
        return (problem.vnfs[index].max_instances or 0) - self._counts[capacity]

    def describe(self, capacity: Capacity) -> str:
        kind, index, name = capacity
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
        use = {Capacity("resource", placed.node, n): amount for n, amount in kind.resources.items()}
        if vnf.id in self.problem.nodes[placed.node].max_instances:
            use[Capacity("node_count", placed.node, vnf.id)] = 1
        if vnf.max_instances is not None:
            use[Capacity("vnf_count", kind.vnf)] = 1
        return use

    def _add_traffic(self, figures: Evaluation, numbers: list[int], sign: int) -> None:
        """Books the moving demands' flows; `numbers` are those of the solution's instances."""
        problem, stops = self.problem, set(self.stops)
        on_arc = [list(self._arc_use(arc)) for arc in range(len(problem.arcs))]
        for flow, rates in zip(figures.solution.flows, figures.flow_rates, strict=True):
            move = self.moves.get(flow.demand)
            if move is None:
                continue
            for arc, rate in zip(flow.arcs, rates, strict=True):
                for capacity, per_mbps in on_arc[arc]:
                    move.use[capacity] += sign * rate * per_mbps
            rate, factor, step = problem.demands[flow.demand].bandwidth * flow.share, 1.0, -1
            for visit in flow.visits:
                instance = numbers[visit.instance]
                if visit.step != step:
                    vnf = problem.kinds[self.instances[instance].kind].vnf
                    rate, factor, step = rate * factor, problem.rate_factors[vnf], visit.step
                move.use[Capacity("instance", instance)] += sign * rate * visit.share
                if instance in self.starts and instance not in move.needs:
                    move.needs.append(instance)
                if instance in stops and instance not in move.leaves:
                    move.leaves.append(instance)

    def _arc_use(self, index: int) -> Iterator[tuple[Capacity, float]]:
        """What one Mbit/s on an arc takes."""
        yield Capacity("link", index), 1.0
        arc = self.problem.arcs[index]
        for node in (arc.tail, arc.head):
            for name, amount in self.problem.nodes[node].routing_load.items():
                yield Capacity("resource", node, name), amount
