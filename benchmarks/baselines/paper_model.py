"""The model basic-lat-cd of Gao, Addis, Bouet and Secci (2018): equations (3) to (26).

Variables keep the paper's letters, and comments give its equation numbers. It departs from the
print where docs/model.md says that the print is wrong, and names each instance's load once
instead of repeating its sum in every row of (25).
"""

import math
from collections import defaultdict
from collections.abc import Mapping
from itertools import combinations, permutations
from typing import NamedTuple

from ortools.math_opt.python import mathopt
from ortools.math_opt.python.mathopt import LinearBase, Variable, fast_sum

from app.model.objectives import UTILIZATION
from app.model.problem import Problem
from app.model.solution import Flow, Placed, Solution, Visit
from benchmarks.baselines.graphs import Slot, arcs_by_node, follow_arcs

# On CP-SAT, which has only integers, a real variable is a whole number of these.
_RATE_STEP_MBPS, _LATENCY_STEP_MS, _UTILIZATION_STEP = 0.01, 0.001, 1e-5


class _Choices(NamedTuple):
    """One demand's binary variables."""

    x: list[Variable]  # by arc
    z: dict[Slot, Variable]
    w: dict[tuple[int, int], Variable]  # by node and VNF


def covers(problem: Problem) -> bool:
    """Whether the request uses nothing that the paper's model lacks."""
    request = problem.request
    demands = [demand.model_dump(exclude_defaults=True) for demand in request.demands]
    plain_fields = {"id", "source", "target", "bandwidth_mbps", "chain", "max_latency_ms"}
    return (
        problem.simple
        and [rule.type for rule in request.rules] == ["one_rate_change_per_node"]
        and set(request.objective.minimize) <= {UTILIZATION, "cpu"}
        and not (request.current or request.objective.slack or request.objective.limits)
        and all(demand.keys() <= plain_fields for demand in demands)
        and all(len(set(demand.chain)) == len(demand.chain) for demand in request.demands)
        and all(math.isfinite(demand.max_latency) for demand in problem.demands)
        and all(vnf.resources and vnf.max_instances is None for vnf in problem.vnfs)
        and not any(node.max_instances or node.routing_load for node in problem.nodes)
        and not any(arc.reserved for arc in problem.arcs)
    )


class PaperModel:
    """Without flavors, a VNF's index is also its kind's."""

    def __init__(self, problem: Problem, *, integral: bool) -> None:
        self.problem = problem
        self.model = mathopt.Model()
        self._integral = integral
        self._add = self.model.add_linear_constraint
        self._nodes = range(len(problem.nodes))
        self._into, self._out_of = arcs_by_node(problem)
        self._slots = {
            (node, vnf): [Slot(node, vnf, number) for number in range(self._room(node, vnf))]
            for node in self._nodes
            for vnf in range(len(problem.vnfs))
        }
        self._y = {slot: self._binary() for slots in self._slots.values() for slot in slots}
        peak_total = sum(self._rate_range(demand)[1] for demand in range(len(problem.demands)))
        self._load = {slot: self._real(peak_total, _RATE_STEP_MBPS) for slot in self._y}
        self._psi: dict[Slot, list[LinearBase]] = defaultdict(list)
        self._phi: dict[int, list[LinearBase]] = defaultdict(list)
        self._choices = [self._add_demand(demand) for demand in range(len(problem.demands))]
        self.objectives: dict[str, LinearBase] = {
            UTILIZATION: self._real(1, _UTILIZATION_STEP),  # (1)
            "cpu": fast_sum(problem.kinds[slot.vnf].cpu * y for slot, y in self._y.items()),  # (2)
        }
        self._add_capacities()

    def solution(self, values: Mapping[Variable, float]) -> Solution:
        """Leaves out instances that no demand uses."""
        instances: dict[Slot, int] = {}
        flows = []
        for index, (x, z, _) in enumerate(self._choices):
            demand = self.problem.demands[index]
            taken = [arc for arc, variable in enumerate(x) if values[variable] > 0.5]
            arcs = follow_arcs(self.problem, taken, demand.source, demand.target)
            path = [demand.source, *(self.problem.arcs[arc].head for arc in arcs)]
            used = {slot.vnf: slot for slot, variable in z.items() if values[variable] > 0.5}
            visits = [
                Visit(step, instances.setdefault(slot, len(instances)), path.index(slot.node))
                for step, slot in enumerate(used[vnf] for vnf in demand.chain.vnfs)
            ]
            flows.append(Flow(index, tuple(arcs), tuple(visits)))
        return Solution([Placed(slot.vnf, slot.node) for slot in instances], flows)

    def _binary(self) -> Variable:
        return self.model.add_binary_variable()

    def _real(self, highest: float, step: float) -> LinearBase:
        if self._integral:
            return step * self.model.add_integer_variable(lb=0, ub=math.ceil(highest / step))
        return self.model.add_variable(lb=0, ub=highest)

    def _room(self, node: int, vnf: int) -> int:
        offered = self.problem.nodes[node].resources
        needed = self.problem.kinds[vnf].resources
        return int(min(offered.get(name, 0) // amount for name, amount in needed.items()))

    def _rate_range(self, index: int) -> tuple[float, float]:
        demand = self.problem.demands[index]
        factors = [self.problem.rate_factors[vnf] for vnf in demand.chain.vnfs]
        return (
            demand.bandwidth * math.prod(factor for factor in factors if factor < 1),
            demand.bandwidth * math.prod(factor for factor in factors if factor > 1),
        )

    def _add_demand(self, index: int) -> _Choices:
        chain = self.problem.demands[index].chain.vnfs
        choices = _Choices(
            x=[self._binary() for _ in self.problem.arcs],
            z={slot: self._binary() for slot in self._y if slot.vnf in chain},
            w={(node, vnf): self._binary() for node in self._nodes for vnf in chain},
        )
        self._add_route(index, choices)
        self._add_order(index, choices)
        self._add_rates(index, choices)
        self._add_latency(index, choices)
        return choices

    def _add_route(self, index: int, choices: _Choices) -> None:
        demand, (x, z, w) = self.problem.demands[index], choices
        arrivals = [fast_sum(x[arc] for arc in arcs) for arcs in self._into]
        for node in self._nodes:
            supply = (node == demand.source) - (node == demand.target)
            departures = fast_sum(x[arc] for arc in self._out_of[node])
            self._add(departures - arrivals[node] == supply)  # (3)
        for vnf in demand.chain.vnfs:
            self._add(fast_sum(used for slot, used in z.items() if slot.vnf == vnf) == 1)  # (6)
        for slot, used in z.items():
            self._add(used <= self._y[slot])  # (7)
            if slot.node != demand.source:
                self._add(used <= arrivals[slot.node])  # (8)
        for place, used in w.items():
            self._add(fast_sum(z[slot] for slot in self._slots[place]) == used)  # (9)

    def _add_order(self, index: int, choices: _Choices) -> None:
        size = len(self._nodes)
        pi = [self._real(size - 1, 1) for _ in self._nodes]
        for arc, taken in zip(self.problem.arcs, choices.x, strict=True):
            self._add(pi[arc.head] >= pi[arc.tail] + taken - size * (1 - taken))  # (10)
        for before, after in combinations(self.problem.demands[index].chain.vnfs, 2):
            for here, there in permutations(self._nodes, 2):
                unused = 2 - choices.w[here, before] - choices.w[there, after]
                self._add(pi[there] >= pi[here] - (size + 1) * unused)  # (11)

    def _add_rates(self, index: int, choices: _Choices) -> None:
        demand, factors = self.problem.demands[index], self.problem.rate_factors
        lowest, highest = self._rate_range(index)
        phi = [self._real(highest, _RATE_STEP_MBPS) for _ in choices.x]
        for arc, taken in enumerate(choices.x):
            self._add(phi[arc] <= highest * taken)  # (18)
            self._add(phi[arc] >= lowest * taken)  # (19)
            self._phi[arc].append(phi[arc])
        delivered = demand.bandwidth * math.prod(factors[vnf] for vnf in demand.chain.vnfs)
        for node in self._nodes:
            big_m = highest + sum(self.problem.arcs[arc].capacity for arc in self._into[node])
            rate = fast_sum(phi[arc] for arc in self._into[node])
            rate += demand.bandwidth * (node == demand.source)
            for vnf in demand.chain.vnfs:
                psi = [
                    self._entering(slot, choices.z[slot], rate, big_m)
                    for slot in self._slots[node, vnf]
                ]
                if factors[vnf] != 1:
                    rate += (factors[vnf] - 1) * fast_sum(psi)
            leaving = fast_sum(phi[arc] for arc in self._out_of[node])
            self._add(leaving + delivered * (node == demand.target) == rate)  # (16), (17)
            changes = (choices.w[node, vnf] for vnf in demand.chain.vnfs if factors[vnf] != 1)
            self._add(fast_sum(changes) <= 1)  # (23)

    def _entering(self, slot: Slot, used: Variable, rate: LinearBase, big_m: float) -> LinearBase:
        psi = self._real(big_m, _RATE_STEP_MBPS)
        self._add(psi <= rate + big_m * (1 - used))  # (20)
        self._add(psi >= rate - big_m * (1 - used))  # (21)
        self._add(psi <= big_m * used)  # (22)
        self._psi[slot].append(psi)
        return psi

    def _add_latency(self, index: int, choices: _Choices) -> None:
        arcs = zip(self.problem.arcs, choices.x, strict=True)
        delays: list[LinearBase] = [arc.latency * taken for arc, taken in arcs]
        big_m = max(demand.max_latency for demand in self.problem.demands)
        for (node, vnf), used in choices.w.items():
            kind = self.problem.kinds[vnf]
            if not kind.load_dependent:
                delays.append(kind.latency(0) * used)  # (14)
                continue
            delays.append(self._real(big_m, _LATENCY_STEP_MS))
            for slot in self._slots[node, vnf]:
                for slope, intercept in kind.pieces:
                    piece = slope * self._load[slot] + intercept
                    self._add(delays[-1] >= piece - big_m * (1 - choices.z[slot]))  # (25)
        self._add(fast_sum(delays) <= self.problem.demands[index].max_latency)  # (12)

    def _add_capacities(self) -> None:
        kinds, utilization = self.problem.kinds, self.objectives[UTILIZATION]
        used: dict[tuple[int, str], list[LinearBase]] = defaultdict(list)
        for slot, load in self._load.items():
            self._add(load == fast_sum(self._psi[slot]))
            if math.isfinite(kinds[slot.vnf].max_load):
                self._add(load <= kinds[slot.vnf].max_load)  # (26)
            for name, amount in kinds[slot.vnf].resources.items():
                used[slot.node, name].append(amount * self._y[slot])
        for (node, name), amounts in used.items():
            self._add(fast_sum(amounts) <= self.problem.nodes[node].resources[name])  # (5)
        for index, arc in enumerate(self.problem.arcs):
            self._add(fast_sum(self._phi[index]) <= arc.capacity * utilization)  # (24)
