"""What the kernels aim at, and the mix of moves that each kind of task gets."""

import math
from collections import defaultdict
from dataclasses import asdict, replace

import numpy as np

from app.model.arrays import Floats
from app.model.loads import least_step_rates
from app.model.objectives import UNPROTECTED, UNROUTED, UNSERVED
from app.model.problem import Problem
from app.solver.counting.scenarios import one_scenario
from app.solver.parameters import Searching
from app.solver.search.initial_state import loosen
from app.solver.search.kernels import records
from app.solver.search.kernels.parameters import Tuning
from app.solver.search.kernels.state import SearchState
from app.solver.stage import Stage

METRICS = {
    "cpu": records.CPU,
    "instances": records.INSTANCES,
    "cost": records.COST,
    "latency": records.LATENCY,
    "hops": records.HOPS,
    "changes": records.CHANGES,
    UNROUTED: records.UNROUTED,
    UNSERVED: records.UNSERVED,
    UNPROTECTED: records.UNPROTECTED,
}


PACKING = Tuning()
ROUTING = replace(
    PACKING, congestion=12.0, greed=0.5, max_ejections=5, weight_step=0.15, opening=0.5, fit=0.5
)
# For latency that rises with the load.
CROWDING = replace(
    PACKING,
    ejection_cost=4.0,
    opening=2.0,
    chain_opening_share=0.0,
    congestion=0.1,
    noise=2.0,
    latency_bias=0.1,
    max_labels=2,
    leniency=0.5,
    overrun_price=50.0,
    overrun_step=0.001,
)
# For the last few instances, where only the right groups of demands fit together.
SQUEEZING = replace(
    CROWDING,
    leniency=0.0,
    arc_stretch=1.5,
    load_stretch=1.5,
    ejection_share=0.2,
    max_ejections=0,
    temperature=0.05,
)
ANNEALING = replace(
    PACKING,
    annealing=True,
    guide=0.02,
    congestion=1.0,
    opening=1.0,
    noise=0.3,
    greed=0.001,
    ejection_cost=2.5,
    layout_share=0.15,
    ejection_share=0.4,
    pressure_step=0.0,
    max_ruin=6,
    max_waypoints=records.MAX_WAYPOINTS,
    max_ejections=1,
)
ADMITTING = replace(PACKING, annealing=True, layout_share=0.05, pressure_step=0.0, max_ejections=1)


def precise(tuning: Tuning) -> Tuning:
    """Routes by the capped totals of cost, latency or hops, for when they allow no detour."""
    return replace(
        tuning, guide=0.02, greed=0.001, noise=0.05, ejection_cost=0.2, route_cap_weight=30.0
    )


def tune(state: SearchState, tuning: Tuning) -> None:
    """Hands a tuning to the kernels. The plan in hand may overstep no limit."""
    leniency = tuning.leniency
    for name, value in asdict(tuning).items():
        state.tuning[name] = value
    state.metrics["excess_weight"], state.tally["deficit_weight"] = 1.0, 1.0
    demands = state.demands
    state.tally["overrun"], state.tally["overrun_count"], state.users["overload"] = 0.0, 0, 0.0
    if tuning.overrun_price:
        typical = demands["bandwidth"].mean() or 1.0
        state.users["overload_weight"] = Searching.overload_weight / typical
    hard = np.isfinite(demands["hard_limit"])
    bounds = demands["soft_limit"][hard]
    demands["hard_limit"][hard] = bounds * (1 + leniency)
    demands["lateness_weight"][hard] = Searching.lateness_weight / bounds if leniency else 0.0


def caps_of(stage: Stage) -> Floats:
    """The stage's caps, by the kernels' number of each metric."""
    caps = np.empty(records.METRIC_COUNT)
    for name, metric in METRICS.items():
        caps[metric] = min(loosen(stage.caps.get(name, math.inf)), stage.ceiling(name))
    return caps


def set_scales(state: SearchState, problem: Problem) -> None:
    """Sets how much of each metric is worth about one hop."""

    def mean(values: np.ndarray) -> float:
        counted = values[np.isfinite(values) & (values > 0)]
        return float(counted.mean()) if len(counted) else 0.0

    opening = mean(state.hosting_price + state.kinds["deployment_cost"][:, None])
    opening += mean(state.nodes["active_price"])
    scale = state.metrics["scale"]
    scale[:] = 1 / Searching.hops_per_instance
    scale[records.CPU] *= mean(state.kinds["cpu"]) or 1.0
    scale[records.UNROUTED :] = mean(state.demands["priority"]) or 1.0
    scale[records.HOPS] = 1.0
    scale[records.LATENCY] = state.setting["mean_latency"]
    scale[records.COST] = (
        float(state.setting["mean_price"]) * mean(state.demands["bandwidth"])
        + float(state.setting["mean_toll"])
        or opening / Searching.hops_per_instance
        or mean(state.demands["penalty"]) * float(state.setting["mean_latency"])
        or 1.0
    )


def set_floors(state: SearchState, problem: Problem) -> None:
    """Sets the instances that each type needs for its volume. None may be open yet."""
    problem = one_scenario(problem, "cpu")
    volumes: dict[int, float] = defaultdict(float)
    are_paired = state.demands["needs_backup"] & ~state.demands["may_lack_backup"]
    least: dict[int, int] = defaultdict(lambda: 1)
    for demand, paired in zip(problem.demands, are_paired.tolist(), strict=True):
        if not demand.optional and (paired or not demand.is_backup):
            for vnf, rate in least_step_rates(problem, demand):
                volumes[vnf] += rate
                if paired:
                    least[vnf] = 2
    for vnf, volume in volumes.items():
        largest = state.kinds["max_load"][problem.kinds_of_vnf[vnf]].max()
        needed = max(least[vnf], problem.instance_floors.get(vnf, 0), math.ceil(volume / largest))
        state.vnfs["floor"][vnf] = min(needed, 2**20)
    state.tally["reserved_instances"] = min(state.vnfs["floor"].sum(), 2**30)
    state.tally["reserved_cpu"] = state.vnfs["floor"] @ state.vnfs["least_cpu"]
