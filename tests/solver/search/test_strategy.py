"""The search keeps its totals by increments, so every test holds them against the evaluator."""

import math
import random
from dataclasses import replace

import pytest

from app.model.objectives import UNSERVED, UTILIZATION
from app.model.problem import Problem
from app.plan.evaluate import evaluate
from app.scenarios import carrier, paper_case
from app.schema.validation import parse_request
from app.solver.outcome import describe_plan
from app.solver.search import tuning
from app.solver.search.kernels.compiler import load_kernels
from app.solver.search.run import SearchRun
from app.solver.search.strategy import Search
from app.solver.stage import Stage
from tests.support.marks import quick_and_slow
from tests.support.relaxing import fastpath, request_of

OBJECTIVES = [UTILIZATION, "cpu", "instances", "cost", "latency", "hops"]


@pytest.fixture(autouse=True)
def kernels():
    load_kernels()


def run(problem, objective, steps, caps=None, start=None, seed=0):
    stage = Stage(objective, caps or {}, math.inf, seed)
    search = Search(problem, stage, start)
    for _ in range(steps):
        search.step()
    plan = evaluate(problem, search.best())
    assert plan.violations == [] and stage.admits(plan.metrics)
    if objective == "changes":  # a route found again by chance still counts as moved
        assert plan.metrics[objective] <= search.value
    else:
        assert plan.metrics[objective] == pytest.approx(search.value, abs=1e-7)
    return plan


def busy_document(seed):
    """A generated network with every feature at once."""
    chance = random.Random(seed)
    regime = chance.choice(["fastpath", "standard"])
    document = carrier(30, 60, seed, regime=regime).model_dump(exclude_defaults=True)
    for index, node in enumerate(document["topology"]["nodes"]):
        node["labels"] = {"zone": f"z{index % 3}"}
        if "resources" in node:
            node["resources"]["cpu"] *= 3
            node["cost"] = {"active": chance.random(), "per_unit": {"cpu": chance.random()}}
            node["routing_load"] = {"cpu": 1e-4}
    for link in document["topology"]["links"]:
        link |= {"cost_per_mbps": chance.random() / 100, "reserved_mbps": chance.random()}
    vnfs = [vnf["id"] for vnf in document["vnfs"]]
    first = document["vnfs"][0]
    small = {"id": "small", "resources": first.pop("resources"), "latency": first.pop("latency")}
    first["flavors"] = [small, {"id": "large", "resources": {"cpu": 9}, "deployment_cost": 1}]
    extras = [
        {"order": []},
        {"max_paths": 3},
        {"balance_instances": True},
        {"latency_penalty_per_ms": 0.3},
        {"optional": True, "priority": 2},
    ]
    for demand in document["demands"]:
        demand["max_latency_ms"] += 30
        for extra in chance.sample(extras, 2):
            demand |= extra
    document["rules"] = [
        {"type": "affinity", "vnfs": vnfs[:2], "scope": chance.choice(["zone", None])},
        {"type": "anti_affinity", "vnfs": vnfs[2:4]},
        {"type": "spread", "vnf": vnfs[4], "min": 3, "scope": "zone"},
        {"type": "isolation", "demands": [demand["id"] for demand in document["demands"][:4]]},
    ]
    return document


def with_loads(document, seed):
    """Replies, cables, regions and tenants, with periods, shared backups or both."""
    chance, links = random.Random(seed), document["topology"]["links"]
    for number, link in enumerate(links[::3]):
        link |= {"id": f"there{number}", "directed": True}
        back = {"id": f"back{number}", "source": link["target"], "target": link["source"]}
        links.append(link | back | {"reverse": link["id"], "latency_ms": 1, "cost_per_mbps": 0.01})
    if seed % 3:
        document["periods"] = ["day", "evening", "night"]
    for number, demand in enumerate(document["demands"]):
        demand["return_mbps"] = demand["bandwidth_mbps"] * chance.choice([0, 0.2, 1.2])
        demand["profile"] = chance.choices([0, 0.3, 0.8, 1], k=3) if seed % 3 else None
        demand["labels"] = {"tenant": chance.choice("ab")} if number % 4 == 0 else None
        if demand.get("optional"):
            demand["avoid"] = {"links": [f"back{chance.randrange(5)}"]}
        if "max_paths" not in demand and number % 2:
            demand |= {"protect": chance.choice(["link", "node"]), "optional": True}
    document["rules"].append({"type": "isolation", "scope": "tenant"})
    sharing = "dedicated" if seed % 3 == 1 else "shared"
    return document | {"traffic_factor": 0.4, "backup_capacity": sharing}


@pytest.mark.parametrize("seed", quick_and_slow(range(18), quick=3))
def test_the_totals_hold_with_peaks_over_scenarios(seed):
    through_three_stages(with_loads(busy_document(seed), seed + seed // 6), seed)


@pytest.mark.parametrize("seed", range(12))
def test_every_feature_at_once_through_three_stages(seed):
    through_three_stages(busy_document(seed), seed)


def through_three_stages(document, seed):
    problem = Problem(parse_request(document))
    plan, caps = None, {}
    for objective in [UNSERVED, OBJECTIVES[seed % 6], OBJECTIVES[(seed + 1 + seed // 6) % 6]]:
        earlier = plan
        plan = run(problem, objective, 12, caps, plan and plan.solution, seed)
        assert earlier is None or plan.metrics[objective] <= earlier.metrics[objective] + 1e-7
        caps = caps | {objective: plan.metrics[objective]}


@pytest.mark.parametrize("seed", range(4))
def test_a_running_plan_is_mended_after_its_traffic_grows(seed):
    document = busy_document(seed)
    before = Problem(parse_request(document))
    running = describe_plan(before, run(before, "cpu", 10)).model_dump()
    for demand in document["demands"][1::5]:
        demand["bandwidth_mbps"] *= 1.5
    running["routes"][0]["locked"] = running["instances"][-1]["locked"] = True
    plan = run(Problem(parse_request(document | {"current": running})), "changes", 15)
    assert plan.metrics["changes"] < len(document["demands"]) / 2


def test_a_seed_repeats_a_run():
    problem = Problem(paper_case("internet", "standard", 20, 1))
    plans = [run(problem, UTILIZATION, 6, seed=seed).solution for seed in (7, 7, 8)]
    assert plans[0] == plans[1] != plans[2]


@pytest.mark.parametrize("objective", OBJECTIVES[:3])
def test_it_improves_on_its_first_plan(objective):
    problem = Problem(paper_case("vpn", "fastpath", 20, 0))
    assert (
        run(problem, objective, 40).metrics[objective]
        < run(problem, objective, 1).metrics[objective]
    )


def test_a_path_goes_beyond_the_nearest_hosts_only_once_they_are_full():
    links = [("a", "b", 1000, 1), ("b", "c", 1000, 1)]
    demands = [("a", "a", 60, "f", {})] * 2
    problem = Problem(request_of(dict.fromkeys("abc", 1), links, [fastpath("f", 1, 100)], demands))
    search = SearchRun(problem, Stage("cpu", {}, math.inf), None)
    list(search.construct(replace(tuning.PACKING, nearest_hosts=1, noise=0.0)))
    plan = evaluate(problem, search.workspace.export(best=False))
    assert plan.violations == [] and [each.node for each in plan.solution.instances] == [0, 1]
