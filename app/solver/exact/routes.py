"""The routes that a demand may take: a path through its layered graph, or the one it runs on."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from app.model.arrays import NONE
from app.model.loads import flow_rates
from app.model.problem import Problem
from app.model.solution import Flow
from app.model.tolerance import allowance
from app.solver.engines import ProgramBuilder, Terms, Variable, weighted
from app.solver.exact.layered import DemandGraph, Edge
from app.solver.exact.scope import padded
from app.solver.exact.slots import Slot, Slots


class Part(NamedTuple):
    """If `chosen`, `share * flow` of a demand goes this way. Unsplit, `flow` is `chosen`."""

    chosen: Variable
    flow: Variable
    share: float = 1.0

    def times(self, weight: float) -> tuple[Variable, float]:
        return self.flow, self.share * weight


class Crossing(NamedTuple):
    arc: int
    rate: float
    reply: float
    part: Part


class Passage(NamedTuple):
    slot: Slot
    rate: float
    most_latency: float
    part: Part


@dataclass
class Route:
    demand: int
    part: Part
    start: int = NONE
    end: int = NONE
    """The states between which `edges` lead."""
    crossings: list[Crossing] = field(default_factory=list)
    passages: dict[int, list[Passage]] = field(default_factory=lambda: defaultdict(list))
    """By step."""
    edges: dict[Edge, Part] = field(default_factory=dict)
    running: Flow | None = None
    """Set, in place of `edges`, if this is a route of the running plan."""


def running_route(problem: Problem, slots: Slots, flow: Flow, kept: Variable) -> Route:
    demand = problem.demands[flow.demand]
    part = Part(kept, kept, flow.share)
    route = Route(flow.demand, part, running=flow)
    slowest = padded(allowance(demand.hard_latency))
    whole = flow._replace(share=1.0, visits=tuple(v._replace(share=1.0) for v in flow.visits))
    on_arcs, on_visits, replies = (
        [demand.peak * r for r in own] for own in flow_rates(problem, whole)
    )
    crossed = zip(flow.arcs, on_arcs, replies or [0.0] * len(on_arcs), strict=True)
    route.crossings = [Crossing(*each, part) for each in crossed]
    for (step, instance, _, share), rate in zip(flow.visits, on_visits, strict=True):
        shared = Part(kept, kept, flow.share * share)
        route.passages[step].append(Passage(slots.kept[instance], rate, slowest, shared))
    return route


class FreeRoute:
    """Writes the choice of one path, and of the instances on it, into a program."""

    def __init__(
        self, problem: Problem, builder: ProgramBuilder, index: int, graph: DemandGraph
    ) -> None:
        self._problem, self._builder = problem, builder
        self._demand = problem.demands[index]
        self._is_split = self._demand.max_paths > 1
        self.route = Route(index, self._part(self._is_split), graph.start, graph.end)
        self.route.edges = {edge: self._part(self._is_split) for edge in graph.edges}
        self.route.crossings = [
            Crossing(edge.arc, edge.rate, edge.reply, part)
            for edge, part in self.route.edges.items()
            if edge.arc != NONE
        ]
        self._conserve_flow()
        self._keep_to_budgets()
        if problem.simple:
            self._enter_each_node_once()
        if self._demand.is_shared and not self._demand.avoids_nodes:
            self._forbid_loops()

    def assign(self, slots: Slots) -> Route:
        """Lets each step pick among the slots of the node where it is passed."""
        places: dict[tuple[int, int], dict[float, list[Edge]]] = defaultdict(dict)
        for edge in self.route.edges:
            if edge.step != NONE:
                places[edge.step, edge.node].setdefault(edge.rate, []).append(edge)
        for (step, node), by_rate in sorted(places.items()):
            open_to_it = slots.for_next_step(self._demand.chain.vnfs[step], node)
            for edges in by_rate.values():
                self.route.passages[step] += self._pick(edges, open_to_it)
        return self.route

    def _part(self, is_share: bool) -> Part:
        chosen = self._builder.binary()
        if not is_share:
            return Part(chosen, chosen)
        flow = self._builder.share()
        self._builder.implies(flow, chosen)
        return Part(chosen, flow)

    def _balance(self, entering: list[Part], leaving: list[Part]) -> None:
        self._builder.equal(_chosen(entering, 1) + _chosen(leaving, -1))
        if self._is_split:
            self._builder.equal(_flows(entering, 1) + _flows(leaving, -1))

    def _conserve_flow(self) -> None:
        start, end = self.route.start, self.route.end
        entering: dict[int, list[Part]] = defaultdict(list, {start: [self.route.part]})
        leaving: dict[int, list[Part]] = defaultdict(list, {end: [self.route.part]})
        for edge, part in self.route.edges.items():
            leaving[edge.tail].append(part)
            entering[edge.head].append(part)
        for state in sorted(entering.keys() | leaving.keys()):
            self._balance(entering[state], leaving[state])
            # A loop within a layer only adds load, and would let a share fork.
            if len(leaving[state]) > 1:
                self._builder.at_most(
                    [*_chosen(leaving[state], 1), (self.route.part.chosen, -1)], 0
                )

    def _keep_to_budgets(self) -> None:
        demand, crossings = self._demand, self.route.crossings
        arcs = self._problem.arcs_for(demand)
        if demand.max_hops < math.inf:
            self._builder.at_most(_chosen([each.part for each in crossings], 1), demand.max_hops)
        if demand.max_jitter < math.inf:
            jitter = [(each.part.chosen, arcs[each.arc].jitter) for each in crossings]
            self._builder.within(jitter, demand.max_jitter)

    def _enter_each_node_once(self) -> None:
        entering: dict[int, list[Part]] = defaultdict(list)
        for edge, part in self.route.edges.items():
            if edge.arc != NONE or (edge.is_terminal and edge.tail == self.route.start):
                entering[edge.node].append(part)
        for parts in entering.values():
            self._builder.at_most(_chosen(parts, 1), 1)

    def _forbid_loops(self) -> None:
        """A loop apart from the path would let a backup seem to fail with a node of its route."""
        states = sorted({state for edge in self.route.edges for state in edge[:2]})
        ranks = dict(
            zip(states, self._builder.columns([len(states)] * len(states)).tolist(), strict=True)
        )
        for edge, part in self.route.edges.items():
            if edge.arc != NONE:
                self._builder.at_most(
                    [(ranks[edge.tail], 1), (ranks[edge.head], -1)], -1, part.chosen
                )

    def _pick(self, edges: list[Edge], slots: list[Slot]) -> list[Passage]:
        rate, most_latency = edges[0].rate, max(edge.most_latency for edge in edges)
        is_share = self._is_split or self._demand.balance
        passages = [
            Passage(slot, rate, most_latency, self._part(is_share))
            for slot in slots
            if is_share or self._takes_all(slot, rate, most_latency)
        ]
        arriving = [self.route.edges[edge] for edge in edges]
        picked = [passage.part for passage in passages]
        if not self._demand.balance:
            self._balance(arriving, picked)
            return passages
        self._builder.equal(_flows(arriving, 1) + _flows(picked, -1))
        self._builder.at_most(_chosen(arriving, 1) + _chosen(picked, -1), 0)
        for part in picked:
            self._builder.at_most([(part.chosen, 1), *_chosen(arriving, -1)], 0)
        return passages

    def _takes_all(self, slot: Slot, rate: float, most_latency: float) -> bool:
        kind = self._problem.kinds[slot.placed.kind]
        return rate <= kind.load_limit and kind.latency(rate) <= most_latency


def _chosen(parts: list[Part], weight: float) -> Terms:
    return weighted((part.chosen for part in parts), weight)


def _flows(parts: list[Part], weight: float) -> Terms:
    return weighted((part.flow for part in parts), weight)
