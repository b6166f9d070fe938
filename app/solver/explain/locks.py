"""Conflicts among the locked parts of the running plan, as when traffic outgrows its route."""

from collections.abc import Collection

from app.model.members import condensed, demand_member, limit_member, lock_members, region_members
from app.model.problem import Problem
from app.model.solution import Solution
from app.plan.evaluate import evaluate
from app.schema.result import Finding

_CHANGES = ("limit", "changes")


def lock_conflict(problem: Problem) -> list[Finding]:
    demands, instances = problem.current.locked_demands, problem.current.locked_instances
    if not (demands or instances) or not (violation := _violation(problem, demands, instances)):
        return []
    subject = violation.subject
    near = {demand for demand in demands if subject in _names_on_route(problem, demand)}
    hosted = {each for each in instances if subject in _names_of_instance(problem, each)}
    for fewer in ((near, set[int]()), (near, hosted)):
        if found := _violation(problem, *fewer):
            violation, (demands, instances) = found, fewer
            break
    owners = sorted({problem.owner(demand) for demand in demands})
    members = [demand_member(problem, problem.demands[demand]) for demand in owners]
    members += lock_members(problem, demands, instances)
    if violation.kind in ("within", "avoid"):
        demand = problem.demands[problem.demand_index[violation.subject]]
        members += [each for each in region_members(problem, demand) if each.kind == violation.kind]
    if violation.kind == "limit":
        members.append(limit_member(problem, violation.subject))
    demand_ids = [problem.demands[demand].id for demand in demands]
    for rule in problem.rules.all:
        # A violation that names a demand, and not a rule, may be of any rule of its type.
        if rule.type == violation.kind and violation.subject in (rule.pointer, *demand_ids):
            members.append(rule.finding())
    detail = f"with only what is locked in place, {violation.detail}"
    return [Finding(kind="locked", subject=violation.subject, detail=detail), *condensed(members)]


def _violation(
    problem: Problem, demands: Collection[int], instances: Collection[int]
) -> Finding | None:
    """What these locked routes and instances violate in any plan that holds them."""
    flows = [flow for demand in sorted(demands) for flow in problem.running_flows[demand]]
    held = sorted({*instances, *(visit.instance for flow in flows for visit in flow.visits)})
    position = {instance: number for number, instance in enumerate(held)}
    flows = [
        flow._replace(visits=tuple(v._replace(instance=position[v.instance]) for v in flow.visits))
        for flow in flows
    ]
    solution = Solution([problem.running.instances[instance] for instance in held], flows)
    # Further routes and instances can mend these, and no other violation.
    curable = {"unserved", "locked", "protection", "availability"}
    curable |= {rule.type for rule in problem.rules.all if rule.is_curable}
    for violation in evaluate(problem, solution).violations:
        if violation.kind not in curable and (violation.kind, violation.subject) != _CHANGES:
            return violation
    return None


def _names_on_route(problem: Problem, demand: int) -> set[str]:
    names = {problem.demands[demand].id}
    for flow in problem.running_flows[demand]:
        names.update(problem.link_ids[problem.arcs[arc].link] for arc in flow.arcs)
        names.update(*(_names_of_instance(problem, visit.instance) for visit in flow.visits))
    return names


def _names_of_instance(problem: Problem, index: int) -> set[str]:
    placed = problem.current.instances[index]
    vnf = problem.vnfs[problem.kinds[placed.kind].vnf]
    return {problem.current.instance_ids[index], problem.nodes[placed.node].id, vnf.id}
