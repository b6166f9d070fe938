"""The VNE-based ILP with dichotomy, as section IV-B of Gao et al. describes that of Bari et al.

A demand is a virtual path from its source, through its VNFs, to its target. Each virtual node
is mapped to an instance, and each virtual link to a unit flow in the network. It knows fastpath
VNFs that keep the rate, soft latency bounds, and prices.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from datetime import timedelta
from itertools import pairwise

from ortools.math_opt.python import mathopt
from ortools.math_opt.python.mathopt import LinearBase, Variable, fast_sum
from ortools.math_opt.solvers.highs_pb2 import HighsOptionsProto

from app.model.problem import Problem
from app.model.solution import Flow, Placed, Solution, Visit
from benchmarks.baselines.graphs import Slot, arcs_by_node, follow_arcs


class VneModel:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.model = mathopt.Model()
        self._add = self.model.add_linear_constraint
        self._into, self._out_of = arcs_by_node(problem)
        self._active = {slot: self.model.add_binary_variable() for slot in self._slots()}
        self.instance_limit = self._add(fast_sum(self._active.values()) <= len(self._active))
        self._costs: list[LinearBase] = []
        self._slot_loads: dict[Slot, list[LinearBase]] = defaultdict(list)
        self._arc_loads: dict[int, list[LinearBase]] = defaultdict(list)
        self._mappings = [self._map_nodes(index) for index in range(len(problem.demands))]
        self._embeddings = [self._embed_links(index) for index in range(len(problem.demands))]
        self._add_capacities()
        self.model.minimize(fast_sum(self._costs))

    def solution(self, values: Mapping[Variable, float]) -> Solution:
        """Leaves out instances that no demand uses."""
        instances: dict[Slot, int] = {}
        flows = []
        for index, demand in enumerate(self.problem.demands):
            slots = [
                max(step, key=lambda slot: values[step[slot]]) for step in self._mappings[index]
            ]
            stops = [demand.source, *(slot.node for slot in slots), demand.target]
            arcs: list[int] = []
            hops = []
            for ends, uses in zip(pairwise(stops), self._embeddings[index], strict=True):
                taken = [arc for arc, used in enumerate(uses) if values[used] > 0.5]
                arcs += follow_arcs(self.problem, taken, *ends)
                hops.append(len(arcs))
            visits = [
                Visit(step, instances.setdefault(slot, len(instances)), hops[step])
                for step, slot in enumerate(slots)
            ]
            flows.append(Flow(index, tuple(arcs), tuple(visits)))
        return Solution([Placed(slot.vnf, slot.node) for slot in instances], flows)

    def _slots(self) -> Iterator[Slot]:
        """Two half-empty instances on a node could be one, which bounds how many are of use."""
        for vnf, kind in enumerate(self.problem.kinds):
            load = sum(each.bandwidth * each.chain.vnfs.count(vnf) for each in self.problem.demands)
            for node in self.problem.hosts[vnf]:
                for number in range(max(1, math.ceil(2 * load / kind.max_load))):
                    yield Slot(node, vnf, number)

    def _map_nodes(self, index: int) -> list[dict[Slot, Variable]]:
        demand = self.problem.demands[index]
        steps = []
        for vnf in demand.chain.vnfs:
            step = {s: self.model.add_binary_variable() for s in self._active if s.vnf == vnf}
            self._add(fast_sum(step.values()) == 1)
            for slot, mapped in step.items():
                self._add(mapped <= self._active[slot])
                self._slot_loads[slot].append(demand.bandwidth * mapped)
            steps.append(step)
        return steps

    def _embed_links(self, index: int) -> list[list[Variable]]:
        demand, arcs = self.problem.demands[index], self.problem.arcs
        nodes = range(len(self.problem.nodes))

        def located(step: dict[Slot, Variable]) -> list[LinearBase]:
            return [fast_sum(step[slot] for slot in step if slot.node == node) for node in nodes]

        source, target = (
            [fast_sum([node == end]) for node in nodes] for end in (demand.source, demand.target)
        )
        embedding = []
        delays: list[LinearBase] = []
        for start, end in pairwise([source, *map(located, self._mappings[index]), target]):
            uses = [self.model.add_binary_variable() for _ in arcs]
            for node in nodes:
                leaving = fast_sum(uses[arc] for arc in self._out_of[node])
                arriving = fast_sum(uses[arc] for arc in self._into[node])
                self._add(leaving - arriving == start[node] - end[node])
            for arc, used in enumerate(uses):
                self._arc_loads[arc].append(demand.bandwidth * used)
                delays.append(arcs[arc].latency * used)
            embedding.append(uses)
        in_vnfs = sum(self.problem.kinds[vnf].latency(0) for vnf in demand.chain.vnfs)
        excess = self.model.add_variable(lb=0, ub=0 if demand.penalty is None else math.inf)
        self._add(fast_sum(delays) + in_vnfs - excess <= demand.max_latency)
        self._costs.append((demand.penalty or 0) * excess)
        return embedding

    def _add_capacities(self) -> None:
        used: dict[tuple[int, str], list[LinearBase]] = defaultdict(list)
        for slot, active in self._active.items():
            kind = self.problem.kinds[slot.vnf]
            self._add(fast_sum(self._slot_loads[slot]) <= kind.max_load * active)
            price = kind.deployment_cost + self.problem.hosting_price(slot.vnf, slot.node)
            self._costs.append(price * active)
            for name, amount in kind.resources.items():
                used[slot.node, name].append(amount * active)
        for (node, name), amounts in used.items():
            self._add(fast_sum(amounts) <= self.problem.nodes[node].resources[name])
        for index, arc in enumerate(self.problem.arcs):
            load = fast_sum(self._arc_loads[index])
            self._add(load <= arc.capacity - arc.reserved)
            self._costs.append(arc.cost * load)


def dichotomy(problem: Problem, step_limit_s: float) -> Iterator[Solution]:
    """Bisects on the instance limit: down after an ILP with a plan, up after one without."""
    vne = VneModel(problem)
    parameters = mathopt.SolveParameters(
        time_limit=timedelta(seconds=step_limit_s),
        relative_gap_tolerance=0,
        highs=HighsOptionsProto(int_options={"threads": 1}),
    )
    low, high = 1, int(vne.instance_limit.upper_bound)
    while low <= high:
        vne.instance_limit.upper_bound = limit = (low + high) // 2
        outcome = mathopt.solve(vne.model, mathopt.SolverType.HIGHS, params=parameters)
        if outcome.has_primal_feasible_solution():
            yield vne.solution(outcome.variable_values())
            high = limit - 1
        else:
            low = limit + 1
