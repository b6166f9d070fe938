import random
import re
from itertools import product

import pytest

from app.model.problem import Problem
from app.model.solution import Placed, Solution
from app.schema.request import Request
from app.schema.validation import InvalidInput, parse_request
from tests.schema.documents import faults_of

ZONES = {"a": "west", "b": "west", "c": "east"}
WEST = {"labels": {"zone": "west"}}


def request(*rules):
    nodes = [{"id": node, "labels": {"zone": zone}} for node, zone in ZONES.items()]
    vnfs = [{"id": "fw"}, {"id": "dpi"}]
    return {"topology": {"nodes": nodes}, "vnfs": vnfs, "demands": [], "rules": list(rules)}


def on(kind, nodes, vnf="fw", **fields):
    return {"type": kind, "vnf": vnf, "nodes": nodes, **fields}


def both(kind, scope=None):
    return {"type": kind, "vnfs": ["fw", "dpi"], "scope": scope}


def spread(least, scope=None):
    return {"type": "spread", "vnf": "fw", "min": least, "scope": scope}


@pytest.mark.parametrize(
    "rules",
    [
        [both("affinity"), both("anti_affinity")],
        [both("anti_affinity", "zone"), both("affinity", "zone")],
        [both("affinity"), both("anti_affinity", "zone")],
        [on("require", ["a"]), on("never_on", WEST)],
        [on("only_on", ["c"]), on("require", WEST, count=1)],
        [on("require", WEST), on("require", ["a", "b", "c"], count=1)],
        [on("require", ["a", "b", "c"], count=2), on("require", ["a", "b", "c"], count=1)],
        [on("only_on", ["a"]), on("only_on", ["b"])],
        [on("only_on", ["a"]), on("never_on", WEST)],
        [spread(2), on("only_on", ["a"])],
        [spread(2, "zone"), on("never_on", ["c"])],
        [on("require", ["a"]), on("require", ["b"], "dpi"), both("anti_affinity", "zone")],
        [both("affinity"), on("require", ["a"]), on("never_on", ["a"], "dpi")],
    ],
)
def test_a_contradiction_names_each_of_its_rules_and_no_other(rules):
    faults = faults_of(request({"type": "one_rate_change_per_node"}, *rules))
    assert list(faults) == [f"/rules/{len(rules)}"]
    named = re.findall(r"/rules/(\d+) \((\w+)\)", faults.popitem()[1])
    assert named == [(str(at), rule["type"]) for at, rule in enumerate(rules, start=1)]


@pytest.mark.parametrize(
    "rules",
    [
        [both("affinity", "zone"), both("anti_affinity")],
        [on("require", WEST, count=1), on("never_on", ["a"])],
        [on("require", ["a"]), on("require", ["b"], "dpi"), both("anti_affinity")],
        [spread(4)],  # more than the network has: infeasible, and the solver says why
    ],
)
def test_rules_that_do_not_contradict_each_other_pass(rules):
    assert len(parse_request(request(*rules)).rules) == len(rules)


def random_rule(rng):
    nodes, scope = rng.sample(list(ZONES), rng.randint(1, 3)), rng.choice([None, "zone"])
    vnf = rng.choice(["fw", "dpi"])
    return rng.choice(
        [
            both(rng.choice(["affinity", "anti_affinity"]), scope),
            spread(rng.randint(1, 2), scope),
            on("require", nodes, vnf, count=rng.choice([None, rng.randint(0, len(nodes))])),
            on(rng.choice(["only_on", "never_on"]), nodes, vnf),
        ]
    )


def can_hold_with_both_types_running(document):
    problem = Problem(Request.model_validate(document))
    for masks in product(range(1, 8), repeat=2):
        placed = [Placed(vnf, at) for vnf in (0, 1) for at in range(3) if masks[vnf] >> at & 1]
        if not any(problem.rules.violations(Solution(placed, []))):
            return True
    return False


def test_rules_that_can_hold_together_are_never_refused():
    rng, refused = random.Random(0), 0
    for _ in range(600):
        document = request(*(random_rule(rng) for _ in range(3)))
        try:
            parse_request(document)
        except InvalidInput:
            refused += 1
            assert not can_hold_with_both_types_running(document), document["rules"]
    assert refused > 100
