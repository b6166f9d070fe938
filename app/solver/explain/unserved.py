"""A reason for each demand that a plan does not route, or does not protect."""

import math
import time
from functools import cache

import numpy as np

from app.model.arrays import Floats
from app.model.capacity import supply
from app.model.loads import largest_share, least_step_rates, profiles_of
from app.model.members import bound_members, journey, region_members, sends
from app.model.network import Commodity
from app.model.problem import Problem
from app.model.solution import Solution
from app.model.tolerance import within
from app.plan.figures import Evaluation, measure
from app.schema.faults import listing
from app.schema.result import Unserved
from app.solver.counting.single_demand import Reach
from app.solver.explain.alone import Alone, Cause, keeping_to, narrow_link, too_slow
from app.solver.parameters import Explaining

_BOUNDS = {
    "jitter": "its jitter bound",
    "hops": "its hop bound",
    "protection": "its need of a backup",
    "availability": "its availability target",
}


def explain_unserved(
    problem: Problem, solution: Solution, with_reasons: bool = True, deadline: float = math.inf
) -> list[Unserved]:
    """Names what would keep each demand out of an empty network, or else what is used up.

    Those that it has not reached by the deadline, on `time.monotonic`, are only listed.
    """
    degraded = measure(problem, solution).degraded if problem.excuses else {}
    served = {flow.demand for flow in solution.flows}
    served -= degraded.keys() | {
        index
        for index, backup in problem.pairs
        if problem.demands[index].protect and backup not in served
    }
    demands = [
        problem.demands[index] for index in problem.demand_index.values() if index not in served
    ]
    if not (demands and with_reasons):
        return [_unserved(demand, None) for demand in demands]
    alone = Alone(problem, demands)

    @cache
    def leftovers(period: int) -> _Leftovers:
        """A period without its failures leaves no less room than any of its scenarios."""
        plain = problem.in_period(period, {}) if problem.has_scenarios else problem
        own = [plain.demands[problem.demand_index[demand.id]] for demand in demands]
        on_its_own = alone if plain is problem else Alone(plain, own)
        return _Leftovers(plain, measure(plain, solution), on_its_own, own)

    def cause_of(demand: Commodity) -> Cause:
        index = problem.demand_index[demand.id]
        index = problem.demands[index].partner if demand.is_backup else index
        for period in _fullest_periods(demand, totals):
            if cause := leftovers(period).cause(index):
                when = f"in the period {problem.periods[period]}, " if problem.periods else ""
                return cause._replace(detail=when + cause.detail)
        return _not_placed(problem, demand)

    totals = np.array([d.bandwidth for d in problem.demands]) @ profiles_of(problem)
    listed = []
    for position, demand in enumerate(demands):
        has_time = position < Explaining.least_reasons or time.monotonic() < deadline
        index, cause = problem.demand_index[demand.id], None
        if has_time and degraded.get(index, "route") != "route":
            cause = alone.protection_cause(index, is_served=True)
            if cause is None and degraded[index] == "backup":
                cause = cause_of(problem.demands[demand.partner])
        elif has_time:
            cause = alone.cause(demand) or cause_of(demand)
        listed.append(_unserved(demand, cause))
    return listed


def _fullest_periods(demand: Commodity, totals: Floats) -> list[int]:
    """The few in which it is least likely to find room."""
    pressure = totals * (demand.profile or 1.0)
    return list(map(int, np.argsort(-pressure, kind="stable")[: Explaining.most_periods]))


def _not_placed(problem: Problem, demand: Commodity) -> Cause:
    limits = [f"the limit of {at:g} on {name}" for name, at in problem.limits.items()]
    limits += [_BOUNDS[each.kind] for each in bound_members(demand) if each.kind in _BOUNDS]
    limits += [f"its `{each.kind}`" for each in region_members(problem, demand)]
    limits += ["the rules"] * bool(problem.request.rules)
    kept = listing(["all capacities", *limits])
    if problem.has_scenarios:  # in one that was not looked at, a single link may be the cause
        cases = ["period"] * bool(problem.periods) + ["single failure"] * problem.shares_backups
        detail = f"no plan was found that serves it within {kept}, in every {listing(cases)}"
        return Cause("not_placed", f"{sends(demand)}, and {detail}")
    return Cause(
        "not_placed",
        f"no single link or node keeps {demand.id} ({demand.bandwidth:g} Mbit/s) out, but no"
        f" plan was found that serves it within {kept}",
    )


def _unserved(demand: Commodity, cause: Cause | None) -> Unserved:
    code, detail = cause or ("not_placed", f"{demand.id} was not placed within the time limit")
    return Unserved(demand=demand.id, reason=code, detail=detail)


class _Leftovers:
    """The room that a plan leaves for one more demand, if nothing else moves."""

    def __init__(
        self, problem: Problem, figures: Evaluation, alone: Alone, demands: list[Commodity]
    ) -> None:
        self._problem, self._figures, self._alone = problem, figures, alone
        self._reach = Reach(alone.tables, alone.arc_room - figures.arc_loads, demands)
        # By VNF and node: the most that one instance can still take, and that all can together.
        shape = (len(problem.vnfs), len(problem.nodes))
        self._in_one, self._in_all = np.full(shape, -1.0), np.zeros(shape)
        self._stopping_limit = np.full(shape, None)
        self._add_running_instances()
        self._add_new_instances()

    def cause(self, index: int) -> Cause | None:
        problem, demand = self._problem, self._problem.demands[index]
        rooms = self._in_all if demand.balance else self._in_one
        in_reach = self._alone.any_width.nodes_on_the_way(demand)
        in_reach &= ~problem.regions.barriers(demand.region).hosts
        for vnf, rate in least_step_rates(problem, demand):
            if (room := rooms[vnf, in_reach].max(initial=-1.0)) < rate * largest_share(demand):
                limit = next(filter(None, self._stopping_limit[vnf, in_reach]), None)
                return self._no_room(demand, vnf, rate / demand.max_paths, room, limit)
        unhindered = self._alone.delays(demand)

        def delays(vnf: int, rate: float) -> Floats:
            return np.where(rooms[vnf] >= rate, unhindered(vnf, rate), math.inf)

        latency = self._reach.least_latency(demand, delays, demand.hard_latency)
        kept = keeping_to(problem, demand)
        way = journey(problem, demand) + kept
        if latency == math.inf and not self._alone.any_width.has_route(demand, delays):
            detail = f"no route {way} has room in an instance for every step"
            return Cause("nodes_full", f"{sends(demand)}, and {detail}")
        if latency == math.inf:
            return Cause(
                "links_full",
                f"{sends(demand)}, and no route {way} has that much left"
                f"{narrow_link(problem, self._reach, demand)}",
            )
        if too_slow(latency, demand):
            return Cause(
                "detour_too_slow",
                f"{demand.id} allows {demand.max_latency:g} ms; the fastest route whose links and"
                f" instances have room left{f' and{kept}' if kept else ''} takes at least"
                f" {latency:g} ms",
            )
        return None

    def _no_room(
        self, demand: Commodity, vnf: int, rate: float, room: float, limit: str | None
    ) -> Cause:
        running = f"its instances can take {room:.4g} more"
        if room <= Explaining.least_room * rate:
            running = "none of that is free"
        why = "no node can start another"
        if limit:
            why = f"another would exceed the limit of {self._problem.limits[limit]:g} on {limit}"
        needs = f"{demand.id} needs {rate:g} Mbit/s of {self._problem.vnfs[vnf].id}"
        if fields := [f"`{each.kind}`" for each in region_members(self._problem, demand)]:
            needs += f" on the nodes left by its {listing(fields)}"
        return Cause("limit" if limit else "nodes_full", f"{needs}; {running}, and {why}")

    def _add_running_instances(self) -> None:
        """Adds each instance's room, up to the load that would make one of its users late."""
        problem, figures = self._problem, self._figures
        instances, flows = figures.solution
        slack = [math.inf] * len(instances)
        for flow, latency in zip(flows, figures.flow_latencies, strict=True):
            spare = max(0.0, problem.demands[flow.demand].hard_latency - sum(latency))
            for visit in flow.visits:
                slack[visit.instance] = min(slack[visit.instance], spare)
        for index, placed in enumerate(instances):
            kind = problem.kinds[placed.kind]
            [most] = kind.ceilings(np.array([figures.instance_latencies[index] + slack[index]]))
            self._add_room(kind.vnf, placed.node, max(0.0, most - figures.instance_loads[index]))

    def _add_new_instances(self) -> None:
        problem, figures = self._problem, self._figures
        counts = problem.count_instances(figures.solution.instances)
        at_limit = {site for site, most in problem.count_limits.items() if counts[site] >= most}
        for kind, hosts in zip(problem.kinds, problem.hosts, strict=True):
            growth = {"cpu": kind.cpu, "instances": 1, "changes": problem.has_current}
            stopping = [
                name
                for name, limit in problem.limits.items()
                if not within(figures.metrics.get(name, 0) + growth.get(name, 0), limit)
            ]
            for host in hosts:
                used = figures.node_use.get(host, {})
                fits = at_limit.isdisjoint([(kind.vnf, host), (kind.vnf, None)]) and all(
                    used.get(name, 0) + amount <= supply(problem, host, name)
                    for name, amount in kind.resources.items()
                )
                if fits and stopping:
                    self._stopping_limit[kind.vnf, host] = stopping[0]
                elif fits:
                    self._add_room(kind.vnf, host, kind.load_limit)
                    self._in_all[kind.vnf, host] = math.inf  # several may fit

    def _add_room(self, vnf: int, node: int, room: float) -> None:
        self._in_one[vnf, node] = max(self._in_one[vnf, node], room)
        self._in_all[vnf, node] += room
