"""Candidates for a demand's route and backup, each with its whole chain on one host."""

import math
from collections.abc import Generator
from functools import cache, reduce
from itertools import islice, pairwise, product
from operator import and_
from typing import NamedTuple

import numpy as np

from app.model.arrays import NONE
from app.model.distances import Digraph
from app.model.network import Commodity
from app.model.problem import Problem
from app.model.solution import Flow, Visit
from app.model.tolerance import TOLERANCE, within
from app.solver.parameters import SpareAllocation


class Walk(NamedTuple):
    """A route whose instances are still to be chosen."""

    arcs: tuple[int, ...]
    stops: tuple[tuple[int, int], ...]
    """By step: its hop and its node."""
    hazards: int
    """A bit for each node, link and risk that takes it down."""

    def flow(self, demand: int, instances: list[int]) -> Flow:
        visits = (Visit(step, instances[step], hop) for step, (hop, _) in enumerate(self.stops))
        return Flow(demand, self.arcs, tuple(visits))


Pair = tuple[Walk, Walk]
NO_BACKUP = Walk((), (), 0)


class _Leg(NamedTuple):
    arcs: tuple[int, ...]
    latency: float
    links: int
    nodes: int
    """Both are sets of hazards, as bits."""


def bits_of(hazards: frozenset[int] | set[int]) -> int:
    return sum(1 << hazard for hazard in hazards)


def walk_of(problem: Problem, flow: Flow) -> Walk:
    path = problem.path(flow)
    stops = tuple((visit.hop, path[visit.hop]) for visit in flow.visits)
    return Walk(flow.arcs, stops, bits_of(problem.hazards.of_flow(flow._replace(visits=()))))


class RoutePairs:
    """Joins legs to and from each host, which are the fastest under random changes of latency."""

    def __init__(self, problem: Problem, random: np.random.Generator) -> None:
        self._problem, self._random = problem, random
        self._legs: dict[tuple[int, int], dict[tuple[int, ...], _Leg]] = {}
        self._under = list(map(bits_of, problem.hazards.under))
        self._barred = cache(problem.regions.barriers)

    def find_legs(self) -> Generator[bool, None, None]:
        tables, random = self._problem.tables, self._random
        ends = np.union1d(tables.source, tables.target)
        enters_a_host = np.isin(tables.head, tables.hosts)
        for sample in range(SpareAllocation.samples):
            noise, detour = random.uniform(0, SpareAllocation.noise_and_detour) * bool(sample)
            # A route that passes another host is switched when that fails, on top of its own load.
            added = random.exponential(noise, len(tables.head)) + detour * enters_a_host + TOLERANCE
            lengths = tables.arc_latency + added * (tables.arc_latency.mean() or 1.0)
            graph = tables.digraph(lengths)
            flipped = Digraph(tables.node_count, tables.head, tables.tail, lengths)
            between = self._problem.arcs_between
            shortest = {pair: min(arcs, key=lengths.item) for pair, arcs in between.items()}
            for host in tables.hosts.tolist():
                paths = [*graph.paths(np.array([host]), ends)]
                paths += [path[::-1] for path in flipped.paths(np.array([host]), ends)]
                for path in paths:
                    self._add_leg(path, tuple([shortest[pair] for pair in pairwise(path)]))
            yield True

    def _add_leg(self, path: list[int], arcs: tuple[int, ...]) -> None:
        known, problem = self._legs.setdefault((path[0], path[-1]), {}), self._problem
        if arcs not in known:
            links = nodes = 0
            for arc in arcs:
                links |= self._under[problem.hazards.first_link + problem.arcs[arc].link]
            for node in path:
                nodes |= self._under[node]
            known[arcs] = _Leg(arcs, sum(problem.arcs[arc].latency for arc in arcs), links, nodes)

    def of(self, demand: Commodity) -> list[Pair]:
        """For each two hosts, the routes with the fewest hazards that leave room for a backup."""
        if not demand.chain.vnfs:
            return []
        can_host = self._problem.tables.can_host[list(demand.chain.vnfs)].all(axis=0)
        hosts = np.flatnonzero(can_host & ~self._barred(demand.region).hosts).tolist()
        by_host = [walks for host in hosts if (walks := self._walks(demand, host))]
        if demand.partner == NONE:
            return [(walks[0][0], NO_BACKUP) for walks in by_host]
        pairs: list[Pair] = []
        for routes, backups in product(by_host, repeat=2):
            unavoidable = reduce(and_, [apart for _, apart in backups])
            found = (
                (route, backup)
                for route, own in routes
                if not own & unavoidable
                for backup in islice((walk for walk, apart in backups if not own & apart), 1)
            )
            pairs += islice(found, SpareAllocation.routes_per_two_hosts)
        return pairs

    def _walks(self, demand: Commodity, host: int) -> list[tuple[Walk, int]]:
        """Each with the hazards that its partner must avoid. Those with the fewest come first."""
        problem = self._problem
        idle = [
            problem.kinds[problem.kinds_of_vnf[vnf][0]].latency(0.0) for vnf in demand.chain.vnfs
        ]
        left = demand.max_latency - sum(idle)
        counted = ~(self._under[demand.source] | self._under[demand.target])
        inward, onward = (
            self._legs.get(ends, {}).values()
            for ends in ((demand.source, host), (host, demand.target))
        )
        joined = [
            (one, other)
            for one in inward
            for other in onward
            if one.latency + other.latency <= left
        ]
        joined.sort(key=lambda legs: len(legs[0].arcs) + len(legs[1].arcs))
        walks = []
        for one, other in joined[: SpareAllocation.walks_per_host]:
            links, nodes = (one.links | other.links) & counted, (one.nodes | other.nodes) & counted
            stops = ((len(one.arcs), host),) * len(idle)
            walk = Walk(one.arcs + other.arcs, stops, links | nodes)
            if self._is_allowed(demand, walk, left):
                walks.append((walk, walk.hazards if demand.avoids_nodes else links))
        return sorted(walks, key=lambda each: each[0].hazards.bit_count())

    def _is_allowed(self, demand: Commodity, walk: Walk, most_latency: float) -> bool:
        if len(walk.arcs) > demand.max_hops:
            return False
        if demand.region != NONE and self._barred(demand.region).arcs[list(walk.arcs)].any():
            return False
        if not (demand.returning or demand.max_jitter < math.inf or self._problem.simple):
            return True
        arcs = [self._problem.arcs_for(demand)[arc] for arc in walk.arcs]
        nodes = {demand.source, *(arc.head for arc in arcs)}
        in_time = sum(arc.latency for arc in arcs) <= most_latency
        is_steady = within(sum(arc.jitter for arc in arcs), demand.max_jitter)
        return in_time and is_steady and (len(nodes) > len(arcs) or not self._problem.simple)
