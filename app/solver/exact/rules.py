"""The request's rules and instance counts, as rows of the program."""

from collections import defaultdict

from app.model.arrays import NONE
from app.model.problem import Problem
from app.solver.engines import ProgramBuilder, Variable, weighted
from app.solver.exact.routes import Route
from app.solver.exact.slots import Slot, Slots


def add_rules(problem: Problem, builder: ProgramBuilder, slots: Slots, routes: list[Route]) -> None:
    """`only_on` and `never_on` need no rows: a banned node has no slot."""
    runs: dict[tuple[int, int | None], list[Variable]] = defaultdict(list)
    for slot in slots.all:
        for where in (slot.placed.node, None):
            runs[problem.kinds[slot.placed.kind].vnf, where].append(slot.runs)
    for site, most in problem.count_limits.items():
        builder.at_most(weighted(runs[site]), most)
    for rule in problem.rules.on_places:
        presence = [
            [builder.any_of([slot for n in nodes for slot in runs[vnf, n]]) for vnf in rule.vnfs]
            for nodes in rule.places.values()
        ]
        for row in rule.rows(presence):
            builder.between(*row)
    for index in problem.current.locked_instances:
        builder.equal([(slots.kept[index].runs, 1)] if index in slots.kept else [], 1)
    for group in problem.rules.isolation:
        _isolate(
            builder, [route for route in routes if route.demand in group.tenants], group.tenants
        )
    if problem.rules.one_rate_change:
        _limit_rate_changes(problem, builder, routes)


def _isolate(builder: ProgramBuilder, routes: list[Route], tenants: dict[int, int]) -> None:
    users: dict[Slot, dict[int, list[Variable]]] = defaultdict(lambda: defaultdict(list))
    for route in routes:
        for passages in route.passages.values():
            for passage in passages:
                users[passage.slot][tenants[route.demand]].append(passage.part.chosen)
    for slot, by_tenant in users.items():
        if len(by_tenant) > 1 and not slot.pooled:
            present = [builder.any_of(chosen) for chosen in by_tenant.values()]
            builder.at_most([*weighted(present), (slot.runs, -1)], 0)


def _limit_rate_changes(problem: Problem, builder: ProgramBuilder, routes: list[Route]) -> None:
    steps_at: dict[tuple[int, int], dict[int, list[Variable]]] = defaultdict(dict)
    for route in routes:
        vnfs = problem.demands[route.demand].chain.vnfs
        visits = [(edge.step, edge.node, part) for edge, part in route.edges.items()]
        if route.running:  # its demand's other route may be a free one
            visits = [
                (step, own[0].slot.placed.node, route.part) for step, own in route.passages.items()
            ]
        for step, node, part in visits:
            if step != NONE and problem.rate_factors[vnfs[step]] != 1:
                steps = steps_at[problem.owner(route.demand), node]
                steps.setdefault(step, []).append(part.chosen)
    for steps in steps_at.values():
        if len(steps) > 1:
            builder.at_most(weighted([builder.any_of(chosen) for chosen in steps.values()]), 1)
