import random
from itertools import permutations

import pytest

from app.model.objectives import UNSERVED
from app.model.problem import Problem
from app.plan.actions import plan_actions
from app.plan.given_plans import evaluate_plan
from app.schema.plan import Instance, Plan
from harness.planted import SMALL, planted
from tests.oracle import FEATURES, random_request
from tests.support.diamond import (
    best_solution,
    demand,
    diamond,
    plan,
    problem_of,
    result_of,
    solution_of,
)
from tests.support.marks import quick_and_slow
from tests.support.replay import replay_of
from tests.support.rows import evaluated

CAPACITIES = {"link_capacity", "instance_load", "node_resources", "max_instances"}
PLAN = {"instances", "routes", "backups"}


def actions_of(data, new):
    problem = problem_of(data)
    actions, warnings = plan_actions(problem, solution_of(problem, new))
    return [f"{each.action} {each.demand or each.instance}" for each in actions], warnings


def test_the_running_plan_needs_no_action():
    running = plan(d="fw-north-1")
    assert actions_of(diamond(demand("d"), current=running), running) == ([], [])


def test_all_starts_come_first_and_all_stops_last_where_there_is_room():
    data = diamond(demand("d1"), demand("d2"), current=plan(d1="fw-north-1", d2="fw-north-2"))
    assert actions_of(data, plan(d1="fw-south-1", d2="fw-south-2")) == (
        [
            *("start fw-south-1", "start fw-south-2", "reroute d1", "reroute d2"),
            *("stop fw-north-1", "stop fw-north-2"),
        ],
        [],
    )


def test_a_start_waits_for_the_stop_that_makes_room():
    demands = demand("d1", chain=["dpi"]), demand("d2"), demand("d3")
    running = plan(d2="fw-north-1", d3="fw-south-1")
    data = diamond(*demands, cpu=1, current=running)
    new = plan(d1="dpi-north-1", d2="fw-south-1", d3="fw-south-1")
    assert actions_of(data, new) == (
        ["reroute d2", "stop fw-north-1", "start dpi-north-1", "reroute d1"],
        [],
    )


def test_a_demand_is_withdrawn_before_another_takes_its_link():
    demands = demand("new", 60, []), demand("old", 60, [], optional=True)
    data = diamond(*demands, current=plan(old="north"))
    assert actions_of(data, plan(new="north")) == (["reroute old", "reroute new"], [])


def test_a_swap_of_two_full_links_has_no_such_order():
    data = diamond(demand("d1", 60, []), demand("d2", 60, []), current=plan(d1="north", d2="south"))
    actions, (warning,) = actions_of(data, plan(d1="south", d2="north"))
    assert actions == ["reroute d1", "reroute d2"]
    assert warning.startswith("No make-before-break order exists")
    assert "d1 exceeds the capacity of a~south (a to south)" in warning


@pytest.mark.parametrize("scarce", ["cores", "licences"])
def test_an_instance_stops_early_where_its_successor_cannot_start(scarce):
    data = diamond(demand("d"), cpu=1, current=plan(d="fw-north-1"))
    new = plan(d="fw-north-2")
    if scarce == "licences":
        data["vnfs"][0]["max_instances"] = 1
        new = plan(d="fw-south-1")
    actions, (warning,) = actions_of(data, new)
    assert actions == ["stop fw-north-1", f"start {new['instances'][0]['id']}", "reroute d"]
    assert "fw-north-1 stops while 1 demand still uses it" in warning


def test_an_overloaded_link_may_be_relieved():
    data = diamond(demand("d1", 90, []), demand("d2", 90, []), current=plan(d1="north", d2="north"))
    assert actions_of(data, plan(d1="north", d2="south")) == (["reroute d2"], [])


def overloads(sizes, sites):
    return any(
        sum(sizes[d] for d in sizes if sites[d] == site) > 100 for site in ("north", "south")
    )


def is_safe(sizes, before, after, order):
    moved = (before | {d: after[d] for d in order[: done + 1]} for done in range(len(order)))
    return not any(overloads(sizes, sites) for sites in moved)


def test_an_order_is_called_impossible_only_if_every_order_overloads():
    rng, outcomes = random.Random(0), []
    while len(outcomes) < 150:
        sizes = {f"d{number}": rng.randint(8, 55) for number in range(6)}
        before, after = ({d: rng.choice(["north", "south"]) for d in sizes} for _ in range(2))
        if sum(sizes.values()) < 170 or overloads(sizes, before) or overloads(sizes, after):
            continue
        data = diamond(*(demand(d, size, []) for d, size in sizes.items()), current=plan(**before))
        actions, warnings = actions_of(data, plan(**after))
        order = [action.split()[1] for action in actions]
        possible = any(is_safe(sizes, before, after, each) for each in permutations(order))
        assert is_safe(sizes, before, after, order) == possible == (not warnings)
        outcomes.append(possible)
    assert 20 < sum(outcomes) < 130


def test_a_long_chain_of_moves_that_each_wait_for_the_last():
    names = [f"d{number}" for number in range(199)]
    before = {name: "north" if number < 100 else "south" for number, name in enumerate(names)}
    after = {name: "south" if site == "north" else "north" for name, site in before.items()}
    data = diamond(*(demand(name, 1, []) for name in names), current=plan(**before))
    actions, warnings = actions_of(data, plan(**after))
    assert warnings == []
    assert is_safe(dict.fromkeys(names, 1), before, after, [each.split()[1] for each in actions])


def applied(state, action, result):
    """What an orchestrator does with one action."""
    instances, routes, backups = state.instances, state.routes, state.backups
    if action.action == "start":
        assert action.instance not in {each.id for each in instances}
        new = Instance(id=action.instance, vnf=action.vnf, node=action.node, flavor=action.flavor)
        instances = [*instances, new]
    elif action.action == "stop":
        assert action.instance in {each.id for each in instances}
        instances = [each for each in instances if each.id != action.instance]
    else:
        routes = [route for route in routes if route.demand != action.demand]
        routes += [route for route in result.routes if route.demand == action.demand]
        backups = [route for route in backups if route.demand != action.demand]
        backups += [route for route in result.backups if route.demand == action.demand]
    return Plan(instances=instances, routes=routes, backups=backups)


def outline(plan):
    instances = {(each.id, each.vnf, each.node, each.flavor) for each in plan.instances}
    routes = [
        (route.demand, round(route.share, 4), route.path, route.links, steps)
        for route in plan.routes
        for steps in [
            sorted((f.step, f.instance, f.hop, round(f.share, 4)) for f in route.functions)
        ]
    ]
    return instances, sorted(routes)


def troubles(request, state):
    violations = evaluate_plan(request, state).violations
    wanted = CAPACITIES | {"unknown_instance"}
    return {(each.kind, each.subject) for each in violations if each.kind in wanted}


@pytest.mark.slow
@pytest.mark.parametrize("first_seed", [0, 25])
def test_the_actions_turn_the_old_plan_into_the_new_one(first_seed):
    taken = 0
    for seed in range(first_seed, first_seed + 25):
        request = random_request(seed, FEATURES, always=["current"])
        problem = Problem(request)
        if not (solution := best_solution(problem, UNSERVED, "cpu")):
            continue
        result = result_of(problem, solution)
        actions, warnings = plan_actions(problem, solution)
        running = evaluate_plan(request, request.current)  # without what is gone
        state = Plan(instances=running.instances, routes=running.routes)
        for action in actions:
            known, state = troubles(request, state), applied(state, action, result)
            assert warnings or troubles(request, state) <= known, (seed, action)
        assert outline(state) == outline(result), seed
        assert bool(warnings) == any(action.disruption for action in actions)
        taken += len(actions)
    assert taken >= 10


def overloads_by_period(request, state):
    """Shared backups need fit only in the final plan."""
    replay = replay_of(request, state)
    by_period = replay.scenarios(with_failures=False).items()
    return {(period, each) for period, loads in by_period for each in replay.overloads(loads)}


@pytest.mark.parametrize("first_seed", quick_and_slow(range(1, 600, 100), quick=1))
def test_each_action_fits_in_every_period(first_seed):
    taken = 0
    for seed in range(first_seed, first_seed + 100, 2):
        request = (case := planted(seed, *SMALL)).request
        if not request.current:
            continue
        problem, figures = evaluated(case)
        result = result_of(problem, figures.solution)
        state = Plan.model_validate(
            evaluate_plan(request, request.current).model_dump(include=PLAN)
        )
        for action in plan_actions(problem, figures.solution)[0]:
            if action.action == "stop" and action.disruption:
                break  # routes now name an instance that is gone
            known, state = overloads_by_period(request, state), applied(state, action, result)
            assert action.disruption or overloads_by_period(request, state) <= known, (seed, action)
            taken += bool(request.periods)
        else:
            assert outline(state) == outline(result), seed
    assert taken >= 10


@pytest.mark.parametrize(("night", "is_safe"), [(0, True), (1, False)])
def test_a_swap_of_two_links_is_safe_only_if_it_is_so_in_every_period(night, is_safe):
    demands = demand("d1", 60, [], profile=[1, night]), demand("d2", 60, [], profile=[0.5, 1])
    data = diamond(*demands, current=plan(d1="north", d2="south")) | {"periods": ["day", "night"]}
    actions, warnings = actions_of(data, plan(d1="south", d2="north"))
    assert (len(actions), not warnings) == (2, is_safe)
