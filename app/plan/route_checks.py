"""Whether a demand's routes are well formed, whatever the load on the network."""

import math
from collections.abc import Iterator
from functools import partial

from app.model.arrays import NONE
from app.model.problem import Problem
from app.model.solution import Flow, Placed
from app.model.tolerance import TOLERANCE, within
from app.schema.plan import Lack

Fault = tuple[str, str]
"""A stable code, and the rest of a sentence that starts with the demand's id."""


def route_faults(problem: Problem, instances: list[Placed], flows: list[Flow]) -> Iterator[Fault]:
    """The faults in the flows of one demand."""
    demand = problem.demands[flows[0].demand]
    if len(flows) > demand.max_paths:
        yield "max_paths", f"has {len(flows)} routes, and allows {demand.max_paths}"
    shares = [flow.share for flow in flows]
    if abs(sum(shares) - 1) > TOLERANCE or min(shares) <= 0:
        yield "share", f"has routes whose shares add up to {sum(shares):g}, not 1"
    for flow in flows:
        path = problem.path(flow)
        yield from _path_faults(problem, flow, path)
        yield from _chain_faults(problem, instances, flow, path)
        if demand.region != NONE:
            yield from _region_faults(problem, instances, flow, path)
    if problem.rules.one_rate_change:
        yield from _rate_change_faults(problem, instances, flows)


def sound_running(problem: Problem) -> set[int]:
    """The running demands and backups whose flows have no faults."""
    instances, sound = problem.current.instances, set()
    for index, flows in problem.running_flows.items():
        known = problem.running_routes.get(index)
        if known and known.is_sound is None:
            known.is_sound = not any(route_faults(problem, instances, flows))
        if known.is_sound if known else not any(route_faults(problem, instances, flows)):
            sound.add(index)
    return sound


def pair_faults(
    problem: Problem, instances: list[Placed], routes: list[Flow], backups: list[Flow]
) -> Iterator[Fault]:
    """The faults in the protection and availability of a demand, beyond those of each route."""
    if not routes:
        if backups:
            yield "protection", "has a backup, but no route"
        return
    demand, hazards = problem.demands[routes[0].demand], problem.hazards
    if backups:
        one, other = (hazards.of_flow(each[0], demand.avoids_nodes) for each in (routes, backups))
        if shared := one & other:
            name = _hazard_name(problem, instances, min(shared))
            yield "disjointness", f"shares {name} with its backup"
        if problem.rules.one_rate_change:
            faults = partial(_rate_change_faults, problem, instances)
            reported = {*faults(routes), *faults(backups)}
            yield from (fault for fault in faults(routes + backups) if fault not in reported)
    elif demand.protect and not demand.may_lack_backup:
        yield "protection", "has no backup"
    if demand.min_availability and not demand.excused:
        down = hazards.unavailability([routes[0], *backups[:1]], instances)
        if down > demand.max_unavailability:
            needs = f"{demand.min_availability:.12g}"
            yield "availability", f"has an availability of {1 - down:.12g}, and needs {needs}"


def shortfall(
    problem: Problem, instances: list[Placed], route: Flow, backup: Flow | None
) -> Lack | None:
    """What a served demand lacks of what it asks for, whether or not it is excused."""
    demand = problem.demands[route.demand]
    if demand.protect and backup is None:
        return "backup"
    flows = [route] if backup is None else [route, backup]
    if (
        demand.min_availability
        and problem.hazards.unavailability(flows, instances) > demand.max_unavailability
    ):
        return "availability"
    return None


def _hazard_name(problem: Problem, instances: list[Placed], hazard: int) -> str:
    if hazard < problem.hazards.first_instance:
        return "the {} {}".format(*problem.hazards.name(hazard))
    kind, node, _ = instances[hazard - problem.hazards.first_instance]
    return f"an instance of {problem.vnfs[problem.kinds[kind].vnf].id} on {problem.nodes[node].id}"


def _path_faults(problem: Problem, flow: Flow, path: list[int]) -> Iterator[Fault]:
    demand = problem.demands[flow.demand]
    if path[0] not in problem.ends[demand.source] or path[-1] not in problem.ends[demand.target]:
        yield "path", f"has a route that does not lead {problem.span(demand)}"
    elif flow.visits and demand.starts_at_vnf and flow.visits[0].hop > 0:
        yield "path", "has no `source`, and a route that starts before its first VNF"
    elif flow.visits and demand.ends_at_vnf and flow.visits[-1].hop < len(flow.arcs):
        yield "path", "has no `target`, and a route that goes on after its last VNF"
    if len(flow.arcs) > demand.max_hops:
        yield "hops", f"crosses {len(flow.arcs)} links, and allows {demand.max_hops}"
    if demand.max_jitter < math.inf:
        jitter = sum(problem.arcs_for(demand)[arc].jitter for arc in flow.arcs)
        if not within(jitter, demand.max_jitter):
            yield "jitter", f"has {jitter:g} ms of jitter, and allows {demand.max_jitter:g} ms"
    for arc in problem.drained_arcs.intersection(flow.arcs) if problem.drained_arcs else ():
        yield "drained", f"crosses {problem.link_ids[problem.arcs[arc].link]}, which is drained"
    if [problem.arcs[arc].tail for arc in flow.arcs] != path[:-1]:
        yield "path", "has a route whose links do not join up"
    if problem.simple and len(set(path)) < len(path):
        yield "simple_routing", "passes a node twice, which `simple` routing forbids"


def _region_faults(
    problem: Problem, instances: list[Placed], flow: Flow, path: list[int]
) -> Iterator[Fault]:
    region = problem.regions.all[problem.demands[flow.demand].region]
    hosts = {instances[visit.instance].node for visit in flow.visits}
    for kind, barred in (("within", region.outside), ("avoid", region.avoided_nodes)):
        for node in dict.fromkeys(filter(barred.__contains__, path)):
            name = problem.nodes[node].id
            if node not in region.exempt:
                yield kind, f"passes {name}, which its `{kind}` rules out"
            elif node in hosts:
                yield kind, f"passes a VNF on {name}, which its `{kind}` allows only as an end"
    for arc in (problem.arcs[index] for index in dict.fromkeys(flow.arcs)):
        if arc.link in region.avoided_links:
            yield "avoid", f"crosses {problem.link_ids[arc.link]}, which its `avoid` rules out"
        if region.needs_reverse and arc.opposite == NONE:
            name = problem.link_ids[arc.link]
            yield "reverse", f"has replies, and crosses {name}, which is one-way with no `reverse`"


def _chain_faults(
    problem: Problem, instances: list[Placed], flow: Flow, path: list[int]
) -> Iterator[Fault]:
    demand = problem.demands[flow.demand]
    chain = demand.chain
    shares: dict[int, float] = {}
    last_step, last_hop, done = -1, 0, 0
    for step, instance, hop, share in flow.visits:
        placed = instances[instance]
        if step >= len(chain.vnfs) or problem.kinds[placed.kind].vnf != chain.vnfs[step]:
            yield "chain", f"passes an instance at step {step} that its chain does not ask for"
            return
        if hop >= len(path) or path[hop] != placed.node:
            yield "chain", f"is not at {problem.nodes[placed.node].id} when it passes step {step}"
        if step == last_step:
            if not demand.balance or hop != last_hop:
                yield "balance", f"may not share step {step} among these instances"
        elif hop < last_hop or step in shares or done | 1 << step not in chain.done:
            yield "order", f"passes step {step} out of order"
        if share <= 0:
            yield "share", f"sends nothing through one of its instances at step {step}"
        shares[step] = shares.get(step, 0.0) + share
        last_step, last_hop, done = step, hop, done | 1 << step
    for step, vnf in enumerate(chain.vnfs):
        if step not in shares:
            yield "chain", f"does not pass step {step}, {problem.vnfs[vnf].id}"
        elif abs(shares[step] - 1) > TOLERANCE:
            yield "share", f"has shares at step {step} that add up to {shares[step]:g}, not 1"


def _rate_change_faults(
    problem: Problem, instances: list[Placed], flows: list[Flow]
) -> Iterator[Fault]:
    """Finds nodes where the rate changes in two steps, over all routes and visits."""
    steps_at: dict[int, set[int]] = {}
    for flow in flows:
        for visit in flow.visits:
            placed = instances[visit.instance]
            if problem.rate_factors[problem.kinds[placed.kind].vnf] != 1:
                steps_at.setdefault(placed.node, set()).add(visit.step)
    for node, steps in steps_at.items():
        if len(steps) > 1:
            where = problem.nodes[node].id
            yield "one_rate_change_per_node", f"changes rate {len(steps)} times at {where}"
