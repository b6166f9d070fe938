"""Whether a solution keeps the rules on where instances run and who shares them."""

from collections.abc import Iterator

from app.model.problem import Problem
from app.model.rules import PlaceRule
from app.model.solution import Solution
from app.schema.result import Finding


def rule_violations(problem: Problem, solution: Solution) -> Iterator[Finding]:
    runs_on: list[set[int]] = [set() for _ in problem.vnfs]
    for placed in solution.instances:
        runs_on[problem.kinds[placed.kind].vnf].add(placed.node)
    for rule in problem.rules.places:
        for detail in _place_faults(problem, rule, runs_on):
            yield _broken(rule.type, rule.position, detail)
    for ban in problem.rules.bans:
        for node in sorted(runs_on[ban.vnf] & ban.nodes):
            detail = f"{problem.vnfs[ban.vnf].id} may not run on {problem.nodes[node].id}"
            yield _broken(ban.type, ban.position, detail)
    if problem.rules.isolation:
        yield from _isolation_violations(problem, solution)


def _broken(kind: str, position: int, detail: str) -> Finding:
    return Finding(kind=kind, subject=f"/rules/{position}", detail=detail)


def _place_faults(problem: Problem, rule: PlaceRule, runs_on: list[set[int]]) -> Iterator[str]:
    names = [problem.vnfs[vnf].id for vnf in rule.vnfs]
    occupied = 0
    for place, nodes in rule.places.items():
        present = [problem.vnfs[vnf].id for vnf in rule.vnfs if not runs_on[vnf].isdisjoint(nodes)]
        occupied += bool(present)
        if rule.type == "affinity" and 0 < len(present) < len(names):
            missing = [name for name in names if name not in present]
            yield f"{place} runs {', '.join(present)} without {', '.join(missing)}"
        if rule.type == "anti_affinity" and len(present) > 1:
            yield f"{place} runs {' and '.join(present)} together"
    if rule.type == "spread" and occupied < rule.count:
        yield f"{names[0]} runs in {occupied} places, and needs at least {rule.count}"
    if rule.type == "require" and occupied != rule.count:
        yield f"{names[0]} runs on {occupied} of the listed nodes, and needs exactly {rule.count}"


def _isolation_violations(problem: Problem, solution: Solution) -> Iterator[Finding]:
    flows = solution.flows_by_demand()
    for group in problem.rules.isolation:
        first_user: dict[int, int] = {}
        for demand in sorted(group.demands):
            used = {visit.instance for flow in flows.get(demand, []) for visit in flow.visits}
            for instance in sorted(used):
                other = first_user.setdefault(instance, demand)
                if other != demand:
                    pair = f"{problem.demands[other].id} and {problem.demands[demand].id}"
                    node = problem.nodes[solution.instances[instance].node].id
                    detail = f"{pair} share an instance on {node}"
                    yield _broken("isolation", group.position, detail)
