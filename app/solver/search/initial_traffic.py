"""The search's arrays for replies, regions and scenarios. Without those they stay empty."""

import numpy as np

from app.model.arrays import NONE, Ints
from app.model.loads import profiles_of
from app.model.problem import Problem
from app.solver.parameters import Searching
from app.solver.search.kernels.state import SearchState


def add_replies(state: SearchState, problem: Problem, arc_order: Ints) -> None:
    state.demands["returning"] = [demand.returning for demand in problem.demands]
    if state.demands["returning"].any():
        arcs = [problem.two_way_arcs[index] for index in arc_order]
        state.links["two_way_latency"] = [arc.latency for arc in arcs]
        state.links["two_way_jitter"] = [arc.jitter for arc in arcs]
        opposites = np.array([arc.opposite for arc in arcs], np.intp)
        state.links["opposite"] = np.append(np.argsort(arc_order), NONE)[opposites]


def add_regions(state: SearchState, problem: Problem, arc_order: Ints) -> None:
    if problem.regions.all:
        state.demands["region"] = [demand.region for demand in problem.demands]
        state.barred = [
            np.packbits(np.concatenate([arcs[arc_order], nodes, hosts]), bitorder="little")
            for arcs, nodes, hosts in map(problem.regions.barriers_of, problem.regions.all)
        ]


def add_scenarios(state: SearchState, problem: Problem) -> None:
    """The tables by resource grow with the slots, and the cells as they are used."""
    if not problem.has_scenarios:
        return
    state.profiles = profiles_of(problem)
    state.demands["peak"] = state.profiles.max(axis=1)
    state.demands["is_shared"] = [demand.is_shared for demand in problem.demands]
    state.setting["period_count"] = periods = state.profiles.shape[1]
    for name in ("steady", "spare", "switched"):
        state.allocate(name, 0, periods)
    if problem.shares_backups:
        state.setting["first_instance_hazard"] = problem.hazards.first_instance
        cells = Searching.cells_per_backup * len(problem.pairs)
        state.allocate("buckets", 1 << cells.bit_length())
