import math
import pickle

import pytest

from app.model.problem import Problem
from app.schema.checks.partial import MAX_FAULTS
from app.schema.limits import Limits
from app.schema.request import Request
from app.schema.validation import (
    InvalidInput,
    parse_evaluation,
    parse_plan,
    parse_request,
    parse_topology,
)
from tests.schema.documents import REMOVE, changed, faults_of, flowing_request, full_request

NODE, LINK = "/topology/nodes/1", "/topology/links/0"
POINTS = "/vnfs/0/latency/points"

# (where a value is put, the value, words of the one fault, and its pointer if that is another)
MISTAKES = [
    ("/demands/0/source", "pariss", "no node 'pariss'. Did you mean 'paris'?"),
    ("/demands/0/target", "BERLIN", "Did you mean 'berlin'?"),
    ("/demands/0/chain/2", "natt", "no VNF 'natt'. Did you mean 'nat'?"),
    ("/demands/0/bandwidth_mbps", -1, "at least 0, not -1"),
    ("/demands/0/bandwidth_mbps", math.nan, "finite"),
    ("/demands/0/bandwidth_mbps", 1e13, "at most 1e+12"),
    ("/demands/0/bandwidth_mbps", 10**400, "finite"),
    ("/demands/0/bandwidth_mbps", True, "a number, not true"),
    ("/demands/0/bandwidth_mbps", "5 GB/s", "as in 10 Gbps"),
    ("/demands/0/bandwidth_mbps", REMOVE, "is required"),
    ("/demands/0/bandwith", 1, "Did you mean 'bandwidth_mbps'?"),
    ("/demands/0/max_latency_ms", -1, "at least 0"),
    ("/demands/0/max_latency_ms", REMOVE, "needs a bound", "/demands/0/latency_penalty_per_ms"),
    ("/demands/0/order/0/1", "proxy", "chain has no VNF 'proxy'"),
    ("/demands/0/order/0", ["dpi"], "a pair"),
    ("/demands/0/order", [["dpi", "dpi"]], "cycle: 'dpi' before 'dpi'"),
    ("/demands/0/order", [["dpi", "nat"], ["nat", "firewall"], ["firewall", "dpi"]], "cycle"),
    ("/demands/0/chain/2", "dpi", "repeats 'dpi'", "/demands/0/order"),
    ("/demands/1/chain", ["nat"] * 17, "VNFPR_MAX_CHAIN_STEPS"),
    ("/demands", None, "a list, not null"),
    ("/name", "a\0b", "NUL"),
    ("/name", "\ud800", "surrogate"),
    ("/topology", REMOVE, "either `topology` or `topology_id`"),
    ("/topology", [], "an object, not a list"),
    ("/topology_id", "t1", "not both"),
    (f"{NODE}/resources/cpu", -1, "at least 0"),
    (f"{NODE}/cost/per_unit/gpu", 1, "no resource 'gpu'"),
    (f"{NODE}/routing_load/gpu", 1, "no resource 'gpu'"),
    (f"{NODE}/max_instances/firewal", 1, "Did you mean 'firewall'?"),
    (f"{NODE}/labels", {"zone": "west", "a/b~": []}, "text", f"{NODE}/labels/a~1b~0"),
    (f"{LINK}/target", "edge", "to itself"),
    (f"{LINK}/source", "nowhere", "no node"),
    (f"{LINK}/reserved_mbps", 1001, "1001 Mbit/s are reserved"),
    (f"{LINK}/capacity_mbps", -5, "at least"),
    ("/topology/links/1/id", "edge~paris", f"repeated; see {LINK}."),
    ("/vnfs/0/resources/gpu", 1, "No node has the resource 'gpu'"),
    ("/vnfs/1/flavors/0/resources/cpus", 1, "Did you mean 'cpu'?"),
    ("/vnfs/1/flavors/1/id", "small", "repeated"),
    ("/vnfs/1/resources", {"cpu": 1}, "state it in each flavor"),
    ("/vnfs/1/deployment_cost", 3, "state it in each flavor"),
    ("/vnfs/0/latency/model", "linear", "'fastpath' or 'standard'"),
    (f"{POINTS}/2", [750, 1.1], "not convex"),
    (f"{POINTS}/2", [750, 0.5], "must not fall"),
    (f"{POINTS}/2", [500, 3], "must rise"),
    (f"{POINTS}/1/1", "x", "a number"),
    (POINTS, [[0, 0]], "at least 2"),
    ("/rules/0/type", "afinity", "'affinity'"),
    ("/rules/0/vnfs/1", "firewall", "repeated"),
    ("/rules/0/scope", "zones", "No node has the label 'zones'. Did you mean 'zone'?"),
    ("/rules/1/min", 1.5, "a whole number"),
    ("/rules/1/vnf", "proxy", "no VNF"),
    ("/rules/2/count", 3, "selects only 2"),
    ("/rules/2/nodes/0", 1.5, "Put it in quotes"),
    ("/rules/2/nodes/0", "rome", "no node 'rome'"),
    ("/rules/2/nodes", "paris", "a list or an object"),
    ("/rules/2/nodes", [], "lists no node"),
    ("/rules/3/nodes/labels/zone", "north", "labelled 'zone=north'", "/rules/3/nodes"),
    ("/rules/3/nodes/labels/zone", None, "text"),
    ("/rules/4/demands/1", "video", "no demand 'video'"),
    ("/current/instances/1/id", "old-1", "repeated"),
    ("/current/routes/1/demand", "web", "add up to 2"),
    ("/current/routes/0/links", [], "has 1 links, not 0"),
    ("/current/routes/0/functions/0/hop", 2, "past the end"),
    ("/current", REMOVE, "against `current`", "/objective/minimize/0"),
    ("/objective/minimize/1", "changes", "repeated"),
    ("/objective/minimize/1", "cores", "'cpu'"),
    ("/objective/slack/hops", 1, "'hops' is not there"),
    ("/objective/limits/speed", 1, "'latency'"),
    ("/solver/time_limit_s", 3601, "VNFPR_MAX_TIME_LIMIT_S"),
]


def test_a_valid_request_is_what_pydantic_makes_of_it_and_parses_again():
    request = parse_request(full_request())
    assert request == Request.model_validate(full_request())
    assert parse_request(request.model_dump(mode="json")) == request


@pytest.mark.parametrize("mistake", MISTAKES, ids=lambda mistake: f"{mistake[0]} {mistake[2]}")
def test_one_mistake_is_one_fault_at_its_place(mistake):
    place, value, words, pointer = (*mistake, mistake[0])[:4]
    faults = faults_of(changed({place: value}))
    assert list(faults) == [pointer]
    assert words in faults[pointer]


def test_faults_of_shape_and_of_reference_come_together_even_within_one_entry():
    changes = {
        "/demands/0/source": "rome",
        "/demands/0/bandwidth_mbps": -1,
        "/demands/0/colour": "red",
        "/demands/0/chain/2": "proxy",
        f"{NODE}/resources/ram": math.inf,
        f"{POINTS}/2": [750, 1.1],
        "/vnfs/0/latency/max_load_mbps": 0,
        "/rules/2/count": -1,
        "/rules/2/nodes/1": "oslo",
    }
    assert faults_of(changed(changes)).keys() == changes.keys()


@pytest.mark.parametrize("part", ["topology/nodes", "vnfs", "demands"])
def test_a_repeated_id_names_both_places(part):
    document = full_request()
    entries = document["topology"]["nodes"] if "/" in part else document[part]
    entries.append(entries[0])
    faults = faults_of(document)
    assert list(faults) == [f"/{part}/{len(entries) - 1}/id"]
    assert f"/{part}/0/id" in faults.popitem()[1]


def test_an_integer_id_is_its_digits():
    faults = faults_of({"nodes": [{"id": 7}, {"id": "7"}]}, parse=parse_topology)
    assert list(faults) == ["/nodes/1/id"]


def test_a_default_link_id_may_clash_with_a_stated_one():
    link = {"source": "a", "target": "b", "capacity_mbps": 1}
    topology = {"nodes": [{"id": "a"}, {"id": "b"}], "links": [link, link]}
    assert parse_topology(topology).link_ids() == ["a~b", "a~b#2"]
    topology["links"].insert(0, {**link, "id": "a~b#2"})
    assert list(faults_of(topology, parse=parse_topology)) == ["/links/2"]


def test_points_on_a_line_are_convex_despite_rounding():
    points = [[step * 0.1, step * 0.3] for step in range(20)]
    assert len(parse_request(changed({POINTS: points})).vnfs[0].latency.points) == 20


def test_the_running_plan_may_name_what_is_gone_and_be_a_whole_result():
    gone = {
        "/current/instances/1/node": "atlantis",
        "/current/routes/0/links/0": "cut",
        "/current/routes/1/demand": "left",
        "/current/status": "optimal",
    }
    assert len(Problem(parse_request(changed(gone))).current.dropped) == 3


def test_a_stored_topology_is_put_in_place_and_may_limit_types_of_other_catalogues():
    stored = parse_topology(changed({f"{NODE}/max_instances/proxy": 1})["topology"])
    document = changed({"/topology": REMOVE, "/topology_id": "t1"})
    request = parse_request(document, find_topology={"t1": stored}.get)
    assert request == parse_request(full_request())
    assert "proxy" in stored.nodes[1].max_instances
    assert "no stored topology 't1'" in faults_of(document, Limits(), {}.get)["/topology_id"]
    assert "on a server" in faults_of(document)["/topology_id"]


@pytest.mark.parametrize("part", ["nodes", "links", "vnfs", "demands", "rules"])
def test_a_list_past_its_limit_is_refused_before_anything_else_is_read(part):
    faults = faults_of(changed({"/name": 5}), Limits(**{f"max_{part}": 1}))
    ((pointer, detail),) = faults.items()
    assert pointer.endswith(f"/{part}")
    assert f"VNFPR_MAX_{part.upper()}" in detail


def test_a_chain_with_an_order_has_a_lower_limit():
    faults = faults_of(changed({"/demands/1/chain": ["nat"] * 3}), Limits(max_order_steps=2))
    assert list(faults) == ["/demands/0/chain"]


def test_the_default_time_limit_yields_to_the_setting():
    request = parse_request(changed({"/solver": REMOVE}), Limits(max_time_limit_s=10))
    assert request.solver.time_limit_s == 10


def test_a_flood_of_faults_is_cut_and_says_so():
    faults = faults_of(changed({"/demands/1/chain": [None] * (MAX_FAULTS + 5)}))
    assert len(faults) == MAX_FAULTS + 1
    assert "more faults" in faults[""]


def test_an_evaluation_has_pointers_into_both_parts():
    document = {"request": changed({"/demands/1/source": "x"}), "plan": {"routes": [5]}}
    faults = faults_of(document, parse=parse_evaluation)
    assert faults.keys() == {"/request/demands/1/source", "/plan/routes/0"}
    assert list(faults_of({"instance": []}, parse=parse_plan)) == ["/instance"]


def test_a_refusal_crosses_processes():
    refusal = pickle.loads(pickle.dumps(InvalidInput.because("Wrong.", "/a")))
    assert str(refusal) == "/a: Wrong."


def pointers(value, pointer=""):
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield f"{pointer}/{key}"
            yield from pointers(value[key], f"{pointer}/{key}")


@pytest.mark.parametrize(
    "junk",
    [REMOVE, None, -1, math.nan, "", "paris", "\ud800", [], [None], {}, {"\ud800": []}],
    ids=ascii,
)
def test_any_value_anywhere_is_refused_in_storable_words_or_makes_a_problem(junk):
    for pointer in pointers(flowing_request()):
        try:
            assert Problem(parse_request(changed({pointer: junk}, flowing_request))).nodes
        except InvalidInput as refusal:
            assert str(refusal).encode()


@pytest.mark.parametrize("status", ["infeasible", "unknown"])
def test_a_result_without_a_plan_is_no_running_plan(status):
    result = {"status": status, "instances": [], "routes": []}
    with pytest.raises(InvalidInput, match=f"/current: This result is `{status}`"):
        parse_request(changed({"/current": result}))
    assert parse_request(changed({"/current": result | {"status": "optimal"}})).current.routes == []
