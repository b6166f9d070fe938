"""Single points of failure: what lies on every route of a demand, so that it has no backup."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from app.model.arrays import Ints, Mask

if TYPE_CHECKING:
    from app.model.tables import Tables

# In arcs looked at. A network that is too large for it has only some of its hazards tried.
_BUDGET = 2e7
_WORK_PER_HAZARD = 20_000


class SinglePoint(NamedTuple):
    hazard: int
    by_latency: bool
    """There is a way around it, but none within the demand's bound."""


def find_single_points(tables: "Tables") -> dict[int, SinglePoint]:
    """For demands that want a backup and have a route. Each one is proved; some may be missed."""
    problem, hazards, demands = (
        tables.problem,
        tables.problem.hazards,
        np.append(tables.pairs[0], tables.excused_pairs[0]),
    )
    fastest = tables.fastest[demands]
    demands = demands[np.isfinite(fastest) & (fastest <= tables.latency_limit[demands])]
    found: dict[int, SinglePoint] = {}
    if not len(demands):
        return found
    timed = hazards.first_instance * (tables.routing_work + _WORK_PER_HAZARD) <= _BUDGET
    candidates = _weak_spots(tables)[: int(_BUDGET / (len(tables.tail) + _WORK_PER_HAZARD))]
    if timed:
        candidates = list(dict.fromkeys([*candidates, *range(hazards.first_risk)]))
    avoids_nodes = np.array([problem.demands[index].avoids_nodes for index in demands])
    for hazard, with_nodes, down in _outages(tables, candidates, set(avoids_nodes.tolist())):
        exposed = demands[avoids_nodes == with_nodes]
        if timed:
            around = tables.shortest_routes(np.where(down, np.inf, tables.arc_latency))
            around = (around + tables.by_demand(tables.step_latency))[exposed]
        else:
            around = np.where(_are_cut_off(tables, down | tables.drained)[exposed], np.inf, 0.0)
        blocked = np.isinf(around) | (around > tables.latency_limit[exposed])
        for index, latency in zip(exposed[blocked].tolist(), around[blocked].tolist(), strict=True):
            if index not in found and hazard not in hazards.exempt(problem.demands[index]):
                found[index] = SinglePoint(hazard, by_latency=latency < np.inf)
    return found


def _weak_spots(tables: "Tables") -> list[int]:
    """The bridges, the cut nodes and the risks."""
    import networkx as nx  # slow to load, and most solves never get here

    hazards = tables.problem.hazards
    tails, heads, links = (
        each[~tables.drained].tolist() for each in (tables.tail, tables.head, tables.link)
    )
    link_between = dict(zip(zip(tails, heads, strict=True), links, strict=True))
    graph = nx.Graph(list(link_between))
    bridges = [
        link_between.get(pair, link_between.get(pair[::-1], 0)) for pair in nx.bridges(graph)
    ]
    return [
        *(hazards.first_link + tables.problem.cables[link] for link in bridges),
        *nx.articulation_points(graph),
        *range(hazards.first_risk, hazards.first_instance),
    ]


def _outages(
    tables: "Tables", candidates: list[int], levels: set[bool]
) -> Iterator[tuple[int, bool, Mask]]:
    """Each hazard with the arcs that it takes down, with or without those at its nodes."""
    hazards = tables.problem.hazards
    for hazard in candidates:
        is_down = np.zeros(hazards.first_risk, dtype=np.bool_)
        is_down[hazards.parts_over[hazard]] = True
        on_links = is_down[hazards.first_link + tables.link]
        for with_nodes in levels:
            down = on_links | (with_nodes & (is_down[tables.tail] | is_down[tables.head]))
            if down.any():
                yield hazard, with_nodes, down


def _are_cut_off(tables: "Tables", down: Mask) -> Mask:
    """By demand: whether the other arcs part a fixed end from the other, or from a step's hosts."""
    size, arcs = tables.node_count, (tables.tail[~down], tables.head[~down])
    count, labels = connected_components(csr_array((np.ones(len(arcs[0])), arcs), (size, size)))
    part: Ints = np.append(labels, np.full(len(tables.problem.ends) - size, count))
    source, target = part[tables.source], part[tables.target]
    has_host = np.zeros((len(tables.can_host), count + 1), dtype=np.bool_)
    vnfs, hosts = np.nonzero(tables.can_host)
    has_host[vnfs, labels[hosts]] = has_host[:, count] = True
    fixed = np.minimum(source, target)
    lacking = ~has_host[tables.step_vnf, fixed[tables.step_demand]]
    apart = (source != target) & (np.maximum(source, target) < count)
    return np.asarray(apart | (tables.by_demand(lacking * 1.0) > 0))
