"""Reaching a valid plan, from nothing or from the running one."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from itertools import cycle

import numpy as np
from numpy.typing import NDArray

from app.solver.parameters import Construction
from app.solver.search.kernels import commands, records
from app.solver.search.kernels.parameters import Tuning
from app.solver.search.kernels.records import NONE
from app.solver.search.run import SearchRun, Task
from app.solver.search.tuning import ANNEALING, PACKING, ROUTING, SQUEEZING, tune

# Tight requests differ in what helps: moving whole instances, or overstepping limits for a while.
_LATER_REPAIRS = (
    replace(PACKING, layout_share=0.2),
    replace(SQUEEZING, layout_share=0.05),
    replace(SQUEEZING, leniency=0.5, layout_share=0.1, congestion=2.0, chain_opening_share=0.2),
)


def first_plan(run: SearchRun) -> Task:
    """Restarts with more noise and patience until it has a plan. False if it never can."""
    if not _place_locked(run):
        run.constructed = True
        return False
    noise, patience = 0.0, 2 + len(run.state.demands) / 4
    for tuning in cycle([_repair_tuning(run), *_LATER_REPAIRS]):
        if (yield from rebuild(run, noise, patience, tuning)):
            break
        if not len(run.state.demands):
            return False
        noise, patience = run.random.uniform(0, 3), Construction.patience_growth * patience
        tear_down(run)
    return True


def tear_down(run: SearchRun) -> None:
    run.workspace.command(commands.EVICT, range(len(run.state.demands)))
    run.workspace.command(commands.SHUT_DOWN, run.open_slots())
    tune(run.state, PACKING)  # ends a failed repair's leave to overstep limits


def rebuild(run: SearchRun, noise: float, patience: float, tuning: Tuning | None = None) -> Task:
    """Places every unserved demand, starting from the running plan, and repairs the rest."""
    state, workspace, tuning = run.state, run.workspace, tuning or _repair_tuning(run)
    workspace.command(commands.TRY_TO_OPEN, range(len(run.problem.current.instances)))
    workspace.command(commands.MEET_RULES)
    _send_home(run, state.demands["route"] == NONE)
    discount = run.random.uniform() if noise else 0.0
    greedy = replace(_construction_tuning(run), noise=noise, discount=discount)
    if len(state.nodes) >= Construction.large_network:
        greedy = replace(greedy, max_waypoints=records.MAX_WAYPOINTS)
    if len(state.demands) >= Construction.many_demands and not noise:
        greedy = _hurried(greedy)
    with _room_withheld_for_routing(run):
        yield from run.construct(greedy)
    workspace.command(commands.CLOSE_IDLE)
    if run.problem.has_current:
        with running_plan_pinned(run):
            if (yield from run.repair(_repair_tuning(run), Construction.pinned_patience)):
                return True
    return (yield from run.repair(tuning, patience))


@contextmanager
def running_plan_pinned(run: SearchRun) -> Iterator[None]:
    """Locks what is still as it runs today, so that moves spend their time on the rest."""
    state, kept = run.state, len(run.problem.current.instances)
    locks = state.demands["locked"].copy(), state.instances["locked"][:kept].copy()
    at_home = (state.demands["route"] == state.demands["home"]) & (state.demands["home"] != NONE)
    state.demands["locked"] |= at_home
    state.instances["locked"][:kept] |= state.instances["open"][:kept]
    try:
        yield
    finally:
        state.demands["locked"], state.instances["locked"][:kept] = locks


@contextmanager
def _room_withheld_for_routing(run: SearchRun) -> Iterator[None]:
    """Keeps some of each node's resources from instances, so that it can still forward."""
    state = run.state
    even_share = state.demands["bandwidth"].sum() / max(1, len(np.unique(state.hosts)))
    needed = Construction.transit * even_share * state.routing_load
    state.withheld = np.minimum(Construction.most_withheld * state.room.clip(0), needed)
    try:
        yield
    finally:
        state.withheld[:] = 0.0


def _send_home(run: SearchRun, chosen: NDArray[np.bool_]) -> None:
    """Puts demands on their running routes, the small first, so that few must move."""
    demands = run.state.demands
    order = np.lexsort((demands["size"], ~demands["required"]))
    run.workspace.command(commands.GO_HOME, order[(chosen & (demands["home"] != NONE))[order]])


def _place_locked(run: SearchRun) -> bool:
    state = run.state
    locked = np.flatnonzero(state.instances["locked"])
    run.workspace.command(commands.TRY_TO_OPEN, locked)
    _send_home(run, state.demands["locked"])
    return bool(
        (state.demands["route"][state.demands["locked"]] != NONE).all()
        and state.instances["open"][locked].all()
        and (state.arcs["limit"] >= 0).all()
    )


def _construction_tuning(run: SearchRun) -> Tuning:
    if run.metric in (records.COST, records.LATENCY, records.HOPS):
        return replace(ANNEALING, annealing=False)
    if run.metric != NONE and run.state.kinds["load_dependent"].any():
        # A demand that spends its slack on a detour closes every instance it joins to others.
        return replace(PACKING, latency_bias=30.0)
    return _repair_tuning(run)


def _hurried(tuning: Tuning) -> Tuning:
    """Tries the nearest hosts first, and looks less hard for the very best path."""
    hosts = Construction.nearest_hosts
    return replace(tuning, nearest_hosts=hosts, greed=3 * tuning.greed, max_labels=1)


def _repair_tuning(run: SearchRun) -> Tuning:
    if run.metric == records.CHANGES:
        return replace(PACKING, objective_weight=0.1)
    return ROUTING if run.metric == NONE else PACKING
