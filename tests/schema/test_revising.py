import copy
import json

import pytest

from app.schema.faults import InvalidInput
from app.schema.limits import Limits
from app.schema.revising import revise
from app.schema.validation import parse_request
from tests.support.diamond import demand, diamond

CORE = {"labels": {"tier": "core"}}


def parent_of(*demands, **fields):
    request = diamond(demand("d1"), demand("d2", chain=["dpi"]), *demands, **fields)
    north, south = request["topology"]["nodes"][1:3]
    north |= {"labels": {"tier": "core", "coast": "yes"}, "max_instances": {"dpi": 1, "fw": 2}}
    south |= CORE | {"cost": {"per_instance": {"dpi": 3}}}
    request["topology"]["links"] += [link("a", "north", 2), link("a", "north", 3)]
    return parse_request(request).model_dump(exclude_none=True)


def link(source, target, mbps, **fields):
    return {"source": source, "target": target, "capacity_mbps": mbps, **fields}


def revised(parent, **revision):
    """The request, which must pass every check, and the warnings."""
    before = copy.deepcopy(parent)
    request, warnings = revise(parent, revision, Limits())
    assert parent == before
    return parse_request(request | {"current": {}}), warnings


def test_entries_are_added_or_replaced_in_place():
    put = {"demands": [demand("d3"), demand("d1", 7)], "nodes": [{"id": "south"}]}
    request, warnings = revised(parent_of(name="net"), put=put, remove={"demands": ["d2"]})
    assert [(each.id, each.bandwidth_mbps) for each in request.demands] == [("d1", 7), ("d3", 10)]
    assert (request.topology.nodes[2].resources, request.name, warnings) == ({}, "net", [])


def test_links_keep_their_ids():
    put = [link("north", "b", 5), link("a", "north", 6, id="a~north#3"), link("a", "b", 7)]
    request, _ = revised(parent_of(), put={"links": put}, remove={"links": ["a~north"]})
    capacities = [each.capacity_mbps for each in request.topology.links]
    assert dict(zip(request.topology.link_ids(), capacities, strict=True)) == {
        "north~b": 5,
        "a~south": 100,
        "south~b": 100,
        "a~north#2": 2,
        "a~north#3": 6,
        "a~b": 7,
    }


def test_the_objective_and_the_solver_follow_the_parents():
    objective = {"minimize": ["cpu"], "slack": {"cpu": 1}, "limits": {"cpu": 3, "changes": 1}}
    parent = parent_of(objective=objective, solver={"seed": 4}, current={})
    request, _ = revised(parent)
    assert request.objective.model_dump() == {
        "minimize": ["changes"],
        "slack": {},
        "limits": {"cpu": 3},
        "tie_break": ["cpu"],
    }
    assert (request.solver.time_limit_s, request.solver.seed) == (5, 4)
    assert revised(parent_of(solver={"time_limit_s": 2}))[0].solver.time_limit_s == 2

    request, warnings = revised(
        parent, objective={"minimize": ["hops"]}, solver={"time_limit_s": 9}
    )
    assert (request.objective.minimize, request.objective.limits) == (["hops"], {})
    assert warnings == ["`objective` has no `limits`, so the parent's on cpu no longer hold."]
    assert (request.solver.time_limit_s, request.solver.seed) == (9, 4)
    request, warnings = revised(parent, objective={"limits": {"hops": 9}})
    assert (request.objective.minimize, warnings) == (["changes"], [])


def test_a_node_takes_with_it_what_needs_it():
    rules = [
        {"type": "only_on", "vnf": "fw", "nodes": ["north", "south"]},
        {"type": "never_on", "vnf": "dpi", "nodes": {"labels": {"coast": "yes"}}},
        {"type": "isolation", "demands": ["d1", "fixed"]},
        {"type": "isolation", "demands": ["d1", "d2", "fixed"]},
    ]
    ends = {
        "fixed": "north",
        "only": ["north"],
        "coast": {"labels": {"coast": "yes"}},
        "either": ["north", "b"],
        "core": CORE,
        "free": None,
    }
    parent = parent_of(*(demand(id, target=end) for id, end in ends.items()), rules=rules)
    request, warnings = revised(parent, remove={"nodes": ["north"]})
    assert request.topology.link_ids() == ["a~south", "south~b"]
    remaining = request.model_dump(exclude_none=True)
    targets = {each["id"]: each.get("target") for each in remaining["demands"][2:]}
    assert targets == {"either": ["b"], "core": CORE, "free": None}
    assert remaining["rules"] == [
        rules[0] | {"nodes": ["south"]},
        rules[3] | {"demands": ["d1", "d2"]},
    ]
    assert warnings == [
        "Links removed with their nodes: a~north, north~b, a~north#2 and a~north#3.",
        "Demands removed with the nodes where they start or end: fixed, only and coast.",
        "Demands left with fewer nodes to start or end at: either and core.",
        "The parent's rule /rules/0 (only_on) no longer covers north.",
        "The parent's rule /rules/1 (never_on) is dropped: it says nothing without north.",
        "The parent's rule /rules/2 (isolation) is dropped: it says nothing without fixed.",
        "The parent's rule /rules/3 (isolation) no longer covers fixed.",
    ]


def test_a_vnf_takes_its_limits_and_prices_with_it():
    request, _ = revised(parent_of(), remove={"vnfs": ["dpi"], "demands": ["d2"]})
    north, south = request.topology.nodes[1:3]
    assert (north.max_instances, south.cost.per_instance) == ({"fw": 2}, {})


@pytest.mark.parametrize(
    ("revision", "pointer", "words"),
    [
        ([], "", "object"),
        ({"puts": {}}, "/puts", "Did you mean 'put'"),
        ({"remove": {"links": ["a~b"]}}, "/remove/links/0", "There is no link"),
        ({"remove": {"demands": ["d1", "d1"]}}, "/remove/demands/1", "repeated"),
        ({"put": {"demands": [demand("x"), demand("x")]}}, "/put/demands/1/id", "repeated"),
        (
            {"put": {"demands": [demand("d1")]}, "remove": {"demands": ["d1"]}},
            "/remove/demands/0",
            "both put and removed",
        ),
        (
            {"put": {"demands": [demand("x"), demand("d1", chain=["nat"])]}},
            "/put/demands/1/chain/0",
            "no VNF 'nat'",
        ),
        (
            {"put": {"links": [link("a", "south", 1)]}, "remove": {"nodes": ["south"]}},
            "/put/links/0/target",
            "no node 'south'",
        ),
        ({"remove": {"vnfs": ["dpi"]}}, "/remove/vnfs/0", "demand 'd2'"),
        ({"remove": {"nodes": ["b", "north"]}}, "/remove/nodes/1", "Send new `rules`"),
        ({"put": {"nodes": [{"id": "north"}]}}, "", "demand 'coast', at /target"),
        ({"rules": [{"type": "isolation", "demands": ["d1", "x"]}]}, "/rules/0/demands/1", "'x'"),
        ({"objective": {"slack": {"cpu": 1}}}, "/objective/slack/cpu", "not there"),
        ({"solver": {"time_limit_s": 1e6}}, "/solver/time_limit_s", "VNFPR_MAX_TIME_LIMIT_S"),
        ({"put": {"demands": [demand(id) for id in "xyz"]}}, "/put/demands", "VNFPR_MAX_DEMANDS"),
    ],
)
def test_a_fault_points_into_the_revision(revision, pointer, words):
    rules = [{"type": "only_on", "vnf": "fw", "nodes": ["north"]}]
    parent = parent_of(demand("coast", target={"labels": {"coast": "yes"}}), rules=rules)
    with pytest.raises(InvalidInput) as refusal:
        revise(parent, revision, Limits(max_demands=5))
    [fault] = refusal.value.faults
    assert fault.pointer == pointer and words in fault.detail


def labelled(name, labels):
    return {"put": {"nodes": [{"id": name, "labels": labels}]}}


@pytest.mark.parametrize(
    ("labels", "unit"),
    [
        ({str(number): "x" * 1000 for number in range(60)}, "bytes"),
        ({str(number): "," * 1000 for number in range(7)}, "values"),
    ],
)
def test_a_series_cannot_grow_past_the_limits_of_a_body(labels, unit):
    limits = Limits(max_body_bytes=100_000)
    grown = revise(parent_of(), labelled("one", labels), limits).request
    with pytest.raises(InvalidInput, match=f"After the edits.* {unit}.*VNFPR_MAX_BODY_BYTES"):
        revise(grown, labelled("two", labels), limits)


def test_defaults_do_not_count_and_a_parent_past_the_limit_may_shrink():
    parent = parent_of(*(demand(f"more{number}") for number in range(100)))
    order = {"put": {"demands": [demand("new")]}}
    assert len(json.dumps(parent, separators=(",", ":"))) > 12_000
    assert len(revise(parent, order, Limits(max_body_bytes=12_000)).request["demands"]) == 103
    lowered = Limits(max_body_bytes=1000)
    assert len(revise(parent, {"remove": {"demands": ["d1"]}}, lowered).request["demands"]) == 101
    with pytest.raises(InvalidInput, match="VNFPR_MAX_BODY_BYTES"):
        revise(parent, order, lowered)
