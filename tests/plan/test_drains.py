"""The actions that empty a loaded site, replayed against the capacities by plain arithmetic."""

from collections import Counter

import pytest

from app.schema.validation import parse_request
from harness.planted import SMALL, planted
from tests.support.first_plan import first_plan
from tests.support.replay import Replay

ROLES = ("routes", "backups")
KEYS = ("instances", *ROLES)
BOUNDS = ("max_latency_ms", "latency_penalty_per_ms", "max_hops", "max_jitter_ms")


def loosened(case, room):
    """Only capacities are left to bind, at `room` times their size. The planted plan runs."""
    data = case.request.model_dump(mode="json")
    data |= {"rules": [], "routing": "walk", "max_latency_ms": None}
    data |= {"current": case.plan.model_dump(mode="json"), "objective": {"minimize": ["changes"]}}
    for node in data["topology"]["nodes"]:
        resources = {name: amount * room for name, amount in node["resources"].items()}
        node |= {"resources": resources, "max_instances": {}, "state": "up"}
    for link in data["topology"]["links"]:
        link |= {"capacity_mbps": link["capacity_mbps"] * room, "state": "up"}
    for vnf in data["vnfs"]:
        vnf["max_instances"] = None
    for demand in data["demands"]:
        demand |= dict.fromkeys((*BOUNDS, "within", "avoid"))
    return data


def maintenance(data):
    """Drains the busiest site. One demand leaves, and the source of another fails."""
    nodes = {node["id"]: node for node in data["topology"]["nodes"]}
    routes = data["current"]["routes"]
    visits = Counter(route["path"][each["hop"]] for route in routes for each in route["functions"])
    site = max(visits, key=visits.get, default=None)
    if site:
        nodes[site]["state"] = "drained"
    running = [each for each in data["demands"] if each["id"] in {r["demand"] for r in routes}]
    at_hosts = {name for name, node in nodes.items() if node["resources"]}
    sources = [each["source"] for each in running[1:] if isinstance(each["source"], str)]
    failed = next((name for name in sources if name not in at_hosts), None)
    if failed:
        nodes[failed]["state"] = "down"
    # An optional demand lets the rest be placed where the site's loss leaves it no room.
    staying = [each | {"optional": True} for each in data["demands"] if each != running[0]]
    return data | {"demands": staying, "solver": {"method": "search"}}, site, failed


def overloads(data, state):
    replay = Replay(data, state)
    by_period = replay.scenarios(with_failures=False).items()
    return {(period, each) for period, loads in by_period for each in replay.overloads(loads)}


def applied(state, action, new):
    if action.action == "reroute":
        return state | {
            role: [each for each in state[role] if each["demand"] != action.demand]
            + [each for each in new[role] if each["demand"] == action.demand]
            for role in ROLES
        }
    others = [each for each in state["instances"] if each["id"] != action.instance]
    assert (len(others) == len(state["instances"])) == (action.action == "start")
    started = {"id": action.instance} | action.model_dump(include={"vnf", "node", "flavor"})
    return state | {"instances": others + [started] * (action.action == "start")}


def passed(state):
    return {f["instance"] for role in ROLES for route in state[role] for f in route["functions"]}


def outline(state):
    return {each["id"]: (each["vnf"], each["node"]) for each in state["instances"]}, {
        (role, route["demand"], *route["links"], f["instance"])
        for role in ROLES
        for route in state[role]
        for f in route["functions"] or [{"instance": None}]
    }


def side_by_side(old, new):
    """Both plans at once. If that fits, so does every order that makes before it breaks."""

    def same(route):
        return outline({"instances": [], "routes": [route], "backups": []}), route["share"]

    both = {"instances": list({e["id"]: e for e in old["instances"] + new["instances"]}.values())}
    for role in ROLES:
        stays = [same(route) for route in old[role]]
        both[role] = old[role] + [route for route in new[role] if same(route) not in stays]
    return both


def check_drain(seed, room):
    """Counts what it has seen."""
    data = loosened(planted(seed, *SMALL), room)
    request, site, failed = maintenance(data)
    result = first_plan(parse_request(request), least_steps=20)
    new, old = result.model_dump(mode="json", include={*KEYS}), data["current"]
    assert result.metrics and site not in {each["node"] for each in new["instances"]}

    state = old | {role: [r for r in old[role] if failed not in r["path"]] for role in ROLES}
    ran, alive, served = (
        {route["demand"] for role in ROLES for route in plan[role]} for plan in (old, state, new)
    )
    departed = ran - {demand["id"] for demand in request["demands"]}
    cut_off = ran - alive - served
    first = result.actions[: len(departed | cut_off)]
    assert {each.demand for each in first} == departed | cut_off
    assert {each.demand for each in result.actions if each.withdrawn} == ran - served
    for action in first:
        state = applied(state, action, new)

    rest = result.actions[len(first) :]
    if has_room := not overloads(data, side_by_side(state, new)):
        kinds = [each.action for each in rest]
        assert kinds == sorted(kinds, key=["start", "reroute", "stop"].index)
        assert not any(each.disruption for each in rest)
    is_whole = True
    for action in rest:
        before, state = state, applied(state, action, new)
        was_whole, is_whole = is_whole, passed(state) <= outline(state)[0].keys()
        if was_whole and not action.disruption:
            assert is_whole and overloads(data, state) <= overloads(data, before), action
    assert outline(state) == outline(new)
    moved = sum(each.action == "reroute" and not each.withdrawn for each in rest)
    return Counter({"cut off": len(cut_off), "with room" if has_room else "tight": moved})


def test_a_drain_makes_before_it_breaks_and_withdraws_first():
    seen = sum((check_drain(seed, room=4) for seed in (0, 18, 20)), Counter())
    assert seen["with room"] and seen["cut off"]


@pytest.mark.slow
@pytest.mark.parametrize("first_seed", [0, 12, 24])
def test_no_step_of_a_drain_overloads_anything_unless_it_says_so(first_seed):
    seen = Counter()
    for seed in range(first_seed, first_seed + 12):
        seen += check_drain(seed, room=1) + check_drain(seed, room=2)
    assert seen["with room"] and seen["tight"] and seen["cut off"]
