"""Draws a valid plan first, and then a request that this plan only just satisfies."""

import random
from typing import NamedTuple, get_args

from app.plan.given_plans import evaluate_plan
from app.schema.plan import Plan
from app.schema.request import ObjectiveName, Request
from app.schema.result import EvaluationReport
from app.schema.validation import parse_plan, parse_request
from harness.planted.limits import Limits
from harness.planted.regions import confine
from harness.planted.rules import Rules
from harness.planted.sketch import Document, Sketch
from harness.planted.states import Outage
from harness.planted.traffic import Traffic

SMALL = range(8, 11), range(6, 13)
"""Sizes for `planted` at which the exact model stays small."""


class Planted(NamedTuple):
    request: Request
    plan: Plan
    metrics: dict[str, float]
    """The plan's value in every objective."""


def planted(seed: int, nodes: range = range(8, 31), demands: range = range(8, 61)) -> Planted:
    """The same seed always gives the same request and plan."""
    sketch = Sketch(seed, nodes)
    rules = Rules(sketch)
    traffic = Traffic(sketch, rules.sites)
    drawn = [traffic.draw(f"d{index}") for index in range(sketch.rng.choice(demands))]
    routes = [route for _, own in drawn for route in own]
    document: Document = {
        "name": f"planted-{seed}",
        "topology": {"nodes": sketch.nodes, "links": sketch.links},
        "vnfs": sketch.vnfs,
        "demands": [demand for demand, _ in drawn],
        "routing": "simple" if "simple" in sketch.features else "walk",
        "rules": rules.kept_by(traffic, routes),
        "periods": sketch.periods or None,
        "backup_capacity": "shared" if "shared" in sketch.features else "dedicated",
        "traffic_factor": sketch.number(0.5, 2) if "traffic_factor" in sketch.features else 1,
    }
    drawn_plan = _plan(traffic.instances, routes)
    if "current" in sketch.features:
        document["current"] = _running_plan(
            sketch, traffic, Traffic(sketch, rules.sites, "old"), drawn
        )
    confine(sketch, drawn)
    outage = Outage(seed, sketch)
    outage.strike(document, drawn_plan)
    plan = parse_plan(drawn_plan)

    def evaluation() -> EvaluationReport:
        return evaluate_plan(parse_request(document), plan)

    limits = Limits(sketch)
    limits.fit(document, evaluation())
    outage.raise_targets()
    document["objective"] = _objective(sketch, limits, evaluation().metrics)
    report = evaluation()
    assert report.valid, (seed, report.violations)
    plan = plan.model_copy(update={"degraded": report.degraded})
    return Planted(parse_request(document), plan, report.metrics)


def shuffled(request: Request, seed: int) -> Request:
    """The same request, with each of its lists in another order."""
    document, rng = request.model_dump(mode="json"), random.Random(seed)
    lists = [*document["topology"].values(), *(document[n] for n in ("vnfs", "demands", "rules"))]
    for entries in [*lists, *(document["current"] or {}).values()]:
        rng.shuffle(entries)
    return parse_request(document)


def _running_plan(
    sketch: Sketch, traffic: Traffic, earlier: Traffic, drawn: list[tuple[Document, list[Document]]]
) -> Document:
    """Most of the planted plan, some of it locked. Other demands run elsewhere, or are new."""
    rng = sketch.rng
    kept = [each | {"locked": rng.random() < 0.1} for each in traffic.instances]
    kept = [each for each in kept if rng.random() < 0.9]
    names = {instance["id"] for instance in kept}
    routes: list[Document] = []
    for demand, own in drawn:
        passed = {function["instance"] for route in own for function in route["functions"]}
        if own and passed <= names and rng.random() < 0.8:
            locked = rng.random() < 0.1
            if own[-1].get("backup") and not locked and rng.random() < 0.3:
                own = [rng.choice(own)]  # the other was lost
            routes += [route | {"locked": locked} for route in own]
        elif rng.random() < 0.5:
            routes += earlier.route(demand)
    return _plan(kept + earlier.instances, routes)


def _plan(instances: list[Document], routes: list[Document]) -> Document:
    plan: Document = {"instances": instances, "routes": [], "backups": []}
    for route in map(dict, routes):
        plan["backups" if route.pop("backup", False) else "routes"].append(route)
    return plan


def _objective(sketch: Sketch, limits: Limits, metrics: dict[str, float]) -> Document:
    names = [name for name in get_args(ObjectiveName) if name in metrics]
    minimize = sketch.rng.sample(names, sketch.rng.randint(1, 3))
    objective: Document = {
        "minimize": minimize,
        "slack": {
            name: round(metrics[name] * sketch.rng.uniform(0, 0.1), 3)
            for name in minimize[:-1]
            if sketch.sometimes("slack", 0.7)
        },
        "limits": {n: limits.above(metrics[n]) for n in names if sketch.sometimes("limits", 0.3)},
    }
    if sketch.rng.random() < 0.25:
        others = [name for name in names if name not in minimize]
        objective["tie_break"] = sketch.rng.sample(others, sketch.rng.randint(0, 2))
    return objective
