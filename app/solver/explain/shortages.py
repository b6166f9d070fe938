"""Words for what counting proved: too many instances are needed, or too much must cross a cut."""

from bisect import bisect_left

import numpy as np

from app.model import members
from app.model.arrays import Ints
from app.model.problem import Problem
from app.schema.faults import listing
from app.schema.result import Finding
from app.solver.counting.cuts import overloaded_cut
from app.solver.counting.instances import InstanceCounts
from app.solver.counting.requirements import Requirements


def shortage_conflict(requirements: Requirements) -> list[Finding]:
    """Names only the largest demands, where a few of those suffice."""
    problem, tables = requirements.problem, requirements.tables
    counting = InstanceCounts(requirements)
    if (shortage := counting.shortage()) is None:
        return []
    users = np.unique(tables.step_demand[np.isin(tables.step_vnf, shortage.vnfs)])
    users = users[requirements.required[users]]
    users = users[np.argsort(-tables.bandwidth[users], kind="stable")]

    def counted(count: int) -> InstanceCounts:
        return InstanceCounts(requirements.of_only(users[:count]))

    sizes = range(min(len(users), members.MAX_LISTED_DEMANDS + 1))
    count = bisect_left(sizes, True, key=lambda count: counted(count).shortage() is not None)
    if count < len(sizes) and (smaller := counted(count).shortage()):
        counting, shortage, users = counted(count), smaller, users[:count]
    kind, subject, vnfs, needed, available = shortage
    detail = f"the instances needed are {listing([_need(counting, v) for v in vnfs], most=8)}"
    if kind == "total_instances":
        detail += f"; at most {available:g} can run"
    elif subject != "instances":
        detail += f": at least {needed:g} {subject}"
    if kind == "total_resources":
        detail += f"; the nodes that can host them have {available:g}"
    causes = [counting.needs[vnf] for vnf in vnfs]
    named = [need.rule.finding() for need in causes if need.rule]
    named += members.lock_members(problem, (), [index for need in causes for index in need.locked])
    named += [members.limit_member(problem, subject)] if kind == "over_limit" else []
    lead = Finding(kind=kind, subject=subject, detail=detail)
    return [lead, *_with_demands(problem, users, vnfs, named)]


def cut_conflict(requirements: Requirements) -> list[Finding]:
    problem, tables = requirements.problem, requirements.tables
    limit = members.utilization_limit(problem)
    if requirements.arc_room.min(initial=0.0) < 0:
        link = problem.arcs[int(requirements.arc_room.argmin())].link
        return [members.link_member(problem, link), *limit]
    if (found := overloaded_cut(requirements)) is None:
        return []
    side, cut = found
    outward = 2 * side.sum() <= len(side)
    names = [problem.nodes[node].id for node in np.flatnonzero(side if outward else ~side)]
    room = tables.capacity * requirements.stage.utilization_cap - tables.reserved
    detail = (
        f"at least {cut.rates.sum():g} Mbit/s must {'leave' if outward else 'reach'}"
        f" {listing(names)}, over links that have room for {room[cut.arcs].sum():g}"
    )
    links = [members.link_member(problem, problem.arcs[arc].link) for arc in cut.arcs]
    lead = Finding(kind="cut", subject=names[0], detail=detail)
    return [lead, *_with_demands(problem, cut.demands, [], links + limit)]


def _need(counting: InstanceCounts, vnf: int) -> str:
    need, tables = counting.needs[vnf], counting.tables
    steps = tables.steps_of[vnf]
    load = tables.step_rate[steps][counting.requirements.required[tables.step_demand[steps]]].sum()
    words = f"{need.instances:,} of {counting.problem.vnfs[vnf].id}"
    by_load = need.instances > 1 and not (need.rule or need.locked)
    if by_load and need.instances == 2 and tables.paired[tables.step_demand[steps]].any():
        return f"{words} (a route and its backup share none)"
    return f"{words} (for {load:,g} Mbit/s)" if by_load else words


def _with_demands(
    problem: Problem, indices: Ints, vnfs: list[int], others: list[Finding]
) -> list[Finding]:
    """The demands, the other members, and the bans on which the proof may have leaned."""
    demands = [problem.demands[index] for index in dict.fromkeys(map(problem.owner, indices))]
    types = {*vnfs, *(vnf for demand in demands for vnf in demand.chain.vnfs)}
    named = [members.demand_member(problem, demand) for demand in demands]
    return members.condensed([*named, *others, *members.bans_on(problem, types)])
