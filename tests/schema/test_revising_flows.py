"""Revisions of periods, cables, regions and tenants."""

import copy

import pytest

from app.schema.faults import InvalidInput
from app.schema.limits import Limits
from app.schema.revising import revise
from app.schema.revision import Revision
from app.schema.validation import parse_request
from tests.support.diamond import demand, diamond

HOME = {"labels": {"country": "home"}}
ISOLATION = {"type": "isolation", "scope": "tenant"}
THERE = {"id": "there", "source": "a", "target": "b", "capacity_mbps": 9, "directed": True}
BACK = THERE | {"id": "back", "source": "b", "target": "a"}


def parent_of(*demands, **fields):
    request = diamond(*demands, **fields)
    request["topology"]["nodes"][1] |= HOME
    request["topology"]["links"] += [
        THERE | {"reverse": "back"},
        BACK | {"risks": ["duct"], "availability": 0.9},
    ]
    return parse_request(request).model_dump(exclude_none=True)


def revised(parent, **revision):
    """The request, which must pass every check, and the warnings as one text."""
    before = copy.deepcopy(parent)
    request, warnings = revise(parent, revision, Limits())
    assert parent == before
    return parse_request(request | {"current": {}}), "\n".join(warnings)


def refusal(parent, **revision):
    with pytest.raises(InvalidInput) as refused:
        revise(parent, revision, Limits())
    [fault] = refused.value.faults
    return str(fault)


def test_the_top_fields_replace_the_parents_and_are_otherwise_kept():
    fields = {"periods": ["day"], "backup_capacity": "shared", "traffic_factor": 2}
    plain = parent_of(demand("d"))
    assert plain.keys().isdisjoint(fields)  # as an earlier release stored it
    parent = revise(plain, fields, Limits()).request
    assert revised(parent)[0].model_dump(include=set(fields)) == fields
    assert revised(parent, **Revision().model_dump())[0].model_dump(include=set(fields)) == fields
    assert revised(parent, traffic_factor=3)[0].traffic_factor == 3
    defaults = {"periods": [], "backup_capacity": "dedicated", "traffic_factor": 1}
    for revision in (defaults, dict.fromkeys(fields)):
        assert revise(parent, revision, Limits()).request.keys().isdisjoint(fields)


def test_every_demand_is_checked_against_new_periods_and_factors():
    parent = parent_of(demand("d", profile=[1, 0.5]), demand("flat", 1e9), periods=["day", "night"])
    assert refusal(parent, periods=["all"]).startswith("/periods: In the parent's demand 'd'")
    assert refusal(parent, periods=["x", "x"]).startswith("/periods/1: The period 'x' is repeated")
    assert refusal(parent, traffic_factor=1e4).startswith("/traffic_factor: In the parent's demand")
    put = {"demands": [demand("d", profile=[1])]}
    assert revised(parent, periods=["all"], put=put)[0].demands[0].profile == [1]
    assert refusal(parent, periods=[], put=put).startswith("/put/demands/0/profile: ")
    assert revised(parent, periods=["noon", "night"])[1] == ""
    assert "though periods moved: d." in revised(parent, periods=["night", "day"])[1]
    request, warnings = revised(parent, periods=[])
    assert (request.periods, request.demands[0].profile) == (None, None)
    assert warnings == "Demands that lose their `profile`, and so count in full: d."


@pytest.mark.parametrize(("gone", "left"), [("there", "back"), ("back", "there")])
def test_the_link_that_is_left_of_a_cable_keeps_its_risks_and_stays_avoided(gone, left):
    parent = parent_of(demand("d", avoid={"links": [gone]}), demand("e", avoid={"risks": ["duct"]}))
    request, warnings = revised(parent, remove={"links": [gone]})
    link = request.topology.links[-1]
    assert (link.id, link.reverse, link.risks, link.availability) == (left, None, ["duct"], 0.9)
    assert (request.demands[0].avoid.links, request.demands[1].avoid.risks) == ([left], ["duct"])
    assert f"replies cannot cross: {left}." in warnings and "may now touch" not in warnings


def test_a_put_that_parts_a_cable_says_so_and_one_that_breaks_it_is_refused():
    parent = parent_of(demand("d", avoid={"links": ["back"]}))
    warnings = revised(parent, put={"links": [THERE]})[1]
    assert "no longer one cable, as `put` does not state `reverse`: back with there." in warnings
    assert "may now touch more of the network (there): d." in warnings
    assert revised(parent, put={"links": [BACK]})[1] == ""
    two_way = BACK | {"directed": False}
    assert refusal(parent, put={"links": [two_way]}).startswith(
        "/put/links/0: In the parent's link"
    )


def test_what_is_removed_leaves_the_regions_with_a_warning():
    avoid = {"nodes": ["south"], "links": ["a~south", "a~north"], "risks": ["duct"]}
    parent = parent_of(demand("d", within=["north", "south"]), demand("e", avoid=avoid))
    request, warnings = revised(parent, remove={"nodes": ["south"], "links": ["there", "back"]})
    assert request.demands[0].within == ["north"]
    assert dict(request.demands[1].avoid) == {"nodes": [], "links": ["a~north"], "risks": []}
    assert warnings.splitlines()[1:] == [
        "Demands left with fewer nodes `within`: d.",
        "Demands whose `avoid` no longer names what is gone (a~south, duct and south): e.",
    ]


@pytest.mark.parametrize("within", [["north"], HOME])
def test_a_region_is_never_left_empty(within):
    parent = parent_of(demand("d", within=within))
    fault = refusal(parent, remove={"nodes": ["south", "north"]})
    assert fault.startswith("/remove/nodes/1: The parent's demand 'd' has no node left `within`")
    assert not revised(parent, remove={"nodes": ["north"], "demands": ["d"]})[0].demands


@pytest.mark.parametrize("region", [{"within": ["north", "b"]}, {"avoid": {"nodes": ["south"]}}])
def test_a_barred_gateway_does_not_become_exempt_by_being_the_last(region):
    parent = parent_of(demand("d", target=["b", "south"], **region))
    fault = refusal(parent, remove={"nodes": ["b"]})
    assert fault.startswith("/remove/nodes/0: ") and "only 'south' left as its target" in fault
    assert revised(parent, remove={"nodes": ["south"]})[0].demands[0].target == ["b"]


def test_a_put_that_widens_a_region_says_so():
    parent = parent_of(demand("d", within=HOME), demand("e", avoid={"risks": ["duct"]}))
    assert revised(parent, put={"nodes": [{"id": "new"}]})[1] == ""
    assert revised(parent, put={"nodes": [{"id": "south"} | HOME]})[1].endswith("(south): d.")
    assert revised(parent, put={"links": [BACK]})[1].endswith("(back and there): e.")
    assert refusal(parent, put={"nodes": [{"id": "north"}]}).startswith("/put/nodes/0/labels: ")
    assert revised(parent, put={"demands": [demand("d"), demand("e")]})[1].splitlines() == [
        "Demands that lose their `within`, as `put` does not state it: d.",
        "Demands that lose their `avoid`, as `put` does not state it: e.",
    ]


def test_isolation_by_label_holds_for_as_long_as_a_demand_has_the_label():
    tenants = [demand(name, labels={"tenant": name}) for name in ("red", "blue")]
    parent = parent_of(demand("plain"), *tenants, rules=[ISOLATION])
    for revision in ({}, {"remove": {"demands": ["red"]}}, {"rules": [ISOLATION]}):
        request, warnings = revised(parent, **revision)
        assert (request.rules[0].scope, warnings) == ("tenant", "")
    assert "no longer isolated" in revised(parent, put={"demands": [demand("red")]})[1]
    request, warnings = revised(parent, remove={"demands": ["red", "blue"]})
    assert not request.rules and "no demand has the label 'tenant' any more" in warnings
    assert refusal(parent, rules=[ISOLATION | {"scope": "tenent"}]).startswith("/rules/0/scope: ")
