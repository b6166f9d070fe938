"""Lowering cores or instances: close some, and repair the plan under a cap that keeps it better."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from app.solver.parameters import Closing, Searching
from app.solver.search.kernels import commands, records
from app.solver.search.kernels.parameters import Tuning
from app.solver.search.run import SearchRun
from app.solver.search.tuning import CROWDING, PACKING, SQUEEZING

_LEAST_GAIN = 2e-6


def close_instances(run: SearchRun) -> Iterator[None]:
    """Closes more at once while that succeeds, and waits longer for one while it does not."""
    state, batch, patience = run.state, 1, 2.0
    flavored = len(state.kinds) > len(state.vnfs)
    while run.value > 0:
        run.go_back(keep_served=True)
        regrouping_helps = batch == 1 and (flavored or patience > Closing.stuck)
        if regrouping_helps and run.random.uniform() < Closing.regroup_share:
            yield from _regroup(run, 2 if flavored else patience)
            continue
        run.workspace.command(commands.SHUT_DOWN, _least_useful(run)[:batch])
        cap = run.value - _LEAST_GAIN * max(1.0, run.value)
        if batch > 1:
            cap = min(cap, (run.value + state.metrics["total"][run.metric]) / 2)
        state.metrics["cap"][run.metric] = cap
        if (yield from run.repair(_tuning(run, patience), patience)):
            batch = min(2 * batch, 1 + int(state.tally["open_count"]) // 20)
        elif batch > 1:
            batch //= 2
        else:
            patience = min(Closing.patience_growth * patience, Searching.max_patience)
        yield


def _tuning(run: SearchRun, patience: float) -> Tuning:
    """Chooses a repair's tuning. With few instances, more of its moves relocate one."""
    tuning = PACKING
    if run.state.kinds["load_dependent"].any():
        tuning = CROWDING
    elif patience > Closing.stuck and run.random.uniform() < Closing.squeeze_share:
        tuning = SQUEEZING
    share = Closing.layout_moves / (1 + int(run.state.tally["open_count"]))
    return replace(tuning, layout_share=min(0.3, max(tuning.layout_share, share)))


def _regroup(run: SearchRun, patience: float) -> Iterator[None]:
    """Replaces neighbours of a type by what costs no more: others elsewhere, or a larger flavor."""
    state, slots = run.state, _least_useful(run)
    instances = state.instances[slots]
    vnfs = state.kinds["vnf"][instances["kind"]]
    run.workspace.command(commands.FIND_DISTANCES, instances["node"][:1])
    distances = state.distances[records.BY_LATENCY, instances["node"][0], instances["node"]]
    remoteness = np.where(vnfs == vnfs[0], distances * run.random.uniform(1, 3, len(slots)), np.inf)
    group = slots[np.argsort(remoteness, kind="stable")[: run.random.integers(2, 4)]]
    run.workspace.command(commands.SHUT_DOWN, group)
    state.metrics["cap"][run.metric] = run.value * (1 + 1e-10)
    yield from run.repair(replace(_tuning(run, patience), horizon=10.0), patience)
    yield


def _least_useful(run: SearchRun) -> NDArray[np.int32]:
    """The open instances, those first that carry little, of types with more than they need."""
    state, slots = run.state, run.open_slots()
    instances = state.instances[slots]
    kinds = state.kinds[instances["kind"]]
    vnfs = kinds["vnf"]
    sizes = kinds["cpu"] if run.metric == records.CPU else np.ones(len(slots))
    use = instances["load"] / np.where(sizes > 0, sizes, 1.0)
    mean_use = np.bincount(vnfs, use) / np.maximum(1, np.bincount(vnfs))
    rank = use / (mean_use[vnfs] + 1e-12) + run.random.exponential(0.15, len(slots))
    rank += run.random.exponential(0.5, len(state.vnfs))[vnfs]
    rank += 10 * (state.vnfs["count"] <= state.vnfs["floor"])[vnfs]
    rank += 100 * (instances["locked"] | (sizes == 0))
    return slots[np.argsort(rank)]
