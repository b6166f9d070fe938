"""The search's arrays for what ties demands together: backups, and single instances."""

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import connected_components

from app.model.arrays import Ints, members
from app.model.objectives import RANKS, UNSERVED, rank_of
from app.model.problem import Problem
from app.model.tolerance import ROUNDING
from app.solver.parameters import Searching
from app.solver.search.kernels.records import NONE, UNROUTED, ranges
from app.solver.search.kernels.state import SearchState


def add_pairs(state: SearchState, problem: Problem, arc_order: Ints) -> None:
    if not problem.pairs:
        return
    hazards = problem.hazards
    # Each node's and link's list starts with itself.
    state.hazards = [hazard for under in hazards.under for hazard in sorted(under)]
    state.allocate("marks", hazards.first_instance)
    columns = ranges("hazard", list(map(len, hazards.under)))
    links = [hazards.first_link + problem.arcs[arc].link for arc in arc_order]
    for name, values in (columns | {"outage": np.array(hazards.outages)}).items():
        state.nodes[name], state.links[name] = values[: len(problem.nodes)], values[links]
    demands, rows = problem.demands, state.demands
    rows["partner"] = [demand.partner for demand in demands]
    rows["is_backup"] = [demand.is_backup for demand in demands]
    rows["avoids_nodes"] = [demand.avoids_nodes for demand in demands]
    rows["max_unavailability"] = [demand.max_unavailability * (1 - ROUNDING) for demand in demands]
    rows["needs_backup"] = problem.quick_tables.paired


def add_excuses(state: SearchState, problem: Problem) -> None:
    if problem.excuses:
        demands, rows = problem.demands, state.demands
        rows["rank"] = [UNROUTED + RANKS.index(rank_of(each) or UNSERVED) for each in demands]
        rows["may_lack_backup"] = [each.may_lack_backup for each in demands]
        rows["may_miss_target"] = [each.excused > 0 for each in demands]
        rows["needs_backup"][np.concatenate(problem.quick_tables.excused_pairs)] = True


def service_rings(problem: Problem) -> Ints:
    """By demand: the next one that single instances tie to it, in groups small enough to move."""
    rings = np.full(len(problem.demands), NONE)
    single = {
        vnf for (vnf, node), most in problem.count_limits.items() if node is None and most == 1
    }
    if not single:
        return rings
    uses = [
        (i, len(rings) + v)
        for i, d in enumerate(problem.demands)
        for v in single.intersection(d.chain.vnfs)
    ]
    size = len(rings) + len(problem.vnfs)
    graph = csr_array((np.ones(len(uses)), np.array(uses, int).reshape(-1, 2).T), (size, size))
    count, groups = connected_components(graph)
    for group in members(groups[: len(rings)], count):
        if 1 < len(group) <= Searching.largest_service:
            rings[group] = np.roll(group, -1)
    return rings
