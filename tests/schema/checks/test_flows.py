"""Cables, periods, regions, tenants and locks."""

import pytest

from app.formats import read_document
from app.schema.limits import Limits
from app.schema.validation import parse_request, parse_topology
from tests.schema.documents import REMOVE, changed, faults_of, flowing_request

THERE, BACK, SPARE = (f"/topology/links/{at}" for at in (2, 3, 4))
WEB, RULE = "/demands/0", "/rules/5"
PARALLEL = {"source": "paris", "target": "edge", "capacity_mbps": 1}

# (where a value is put, the value, words of the one fault, and its pointer if that is another)
MISTAKES = [
    (f"{THERE}/reverse", "bakc", "no link 'bakc'. Did you mean 'back'?"),
    (f"{THERE}/reverse", "edge~berlin", "its own `reverse`"),
    (f"{THERE}/reverse", "backbone", "'backbone' runs both ways"),
    (f"{THERE}/directed", False, "`directed` must be true", f"{THERE}/reverse"),
    (f"{BACK}/source", "paris", "must lead from 'berlin' to 'edge'", f"{THERE}/reverse"),
    (f"{SPARE}/reverse", "edge~berlin", "one cable with 'back' already"),
    (f"{BACK}/id", [], "text"),
    ("/periods/1", "day", "repeated; see /periods/0"),
    ("/periods", [], "at least 1"),
    ("/periods", [str(hour) for hour in range(97)], "the limit is 96"),
    ("/periods", REMOVE, "needs `periods`", f"{WEB}/profile"),
    (f"{WEB}/profile", [1], "each period: 2, not 1"),
    (f"{WEB}/profile", [], "each period: 2, not 0"),
    (f"{WEB}/profile/0", 1.5, "at most 1"),
    (f"{WEB}/within", [], "lists no node"),
    (f"{WEB}/within", "paris", "a list or an object"),
    (f"{WEB}/within/0", "pariss", "Did you mean 'paris'?"),
    (f"{WEB}/within", {"labels": {"zone": "south"}}, "No node is labelled 'zone=south'"),
    (f"{WEB}/avoid/nodes/0", "rome", "no node 'rome'"),
    (f"{WEB}/avoid/links/0", "berlin~paris", "no link 'berlin~paris'"),
    (f"{WEB}/avoid/risks/0", "Duct", "has the risk 'Duct'. Did you mean 'duct'?"),
    (f"{WEB}/avoid/risks", ["duct", "duct"], "repeated", f"{WEB}/avoid/risks/1"),
    (f"{WEB}/labels", {str(key): "x" for key in range(65)}, "the limit is 64"),
    (f"{WEB}/return_mbps", 1e12, "`traffic_factor` of 2, this is 2e+12"),
    (f"{WEB}/bandwidth_mbps", 10**12, "`traffic_factor` of 2, this is 2e+12"),
    (f"{WEB}/return_mbps", "5 GB/s", "as in 10 Gbps"),
    ("/traffic_factor", 0, "above 0"),
    (f"{RULE}/scope", "zone", "No demand has the label 'zone'"),
    (f"{RULE}/scope", REMOVE, "either `demands` or `scope`.", f"{RULE}/demands"),
    (f"{RULE}/demands", ["web", "voice"], "not both", f"{RULE}/scope"),
    (SPARE, PARALLEL | {"source": "berlin"}, "is locked", "/current/backups/0/links"),
]


@pytest.mark.parametrize("mistake", MISTAKES, ids=lambda each: f"{each[0]}: {each[2]}")
def test_one_mistake_is_one_fault_at_its_place(mistake):
    place, value, words, *elsewhere = mistake
    [(pointer, detail)] = faults_of(changed({place: value}, flowing_request)).items()
    assert pointer == (elsewhere[0] if elsewhere else place)
    assert words in detail


def test_both_links_of_a_cable_may_state_it():
    request = parse_request(changed({f"{BACK}/reverse": "edge~berlin"}, flowing_request))
    assert [link.reverse for link in request.topology.links[2:]] == ["back", "edge~berlin", None]


def test_a_topology_alone_has_its_cables_checked():
    topology = changed({f"{THERE}/reverse": "none"}, flowing_request)["topology"]
    assert list(faults_of(topology, parse=parse_topology)) == ["/links/2/reverse"]


def test_a_demand_may_avoid_what_a_stored_topology_has():
    document = flowing_request() | {"topology_id": "t"}
    stored = parse_topology(document.pop("topology"))
    assert parse_request(document, Limits(), lambda _: stored).demands[0].avoid.risks == ["duct"]
    document["demands"][0]["avoid"]["risks"] = ["flood"]
    assert list(faults_of(document, Limits(), lambda _: stored)) == [f"{WEB}/avoid/risks/0"]


@pytest.mark.parametrize("field", ["within", "avoid/nodes", "avoid/links", "avoid/risks"])
def test_an_overlong_list_is_one_fault(field):
    document = changed({f"{WEB}/{field}": list("abcdefgh")}, flowing_request)
    [(pointer, detail)] = faults_of(document, Limits(max_nodes=7, max_links=7)).items()
    assert (pointer, "VNFPR_MAX_" in detail) == (f"{WEB}/{field}", True)


def test_only_a_locked_route_that_could_stay_must_choose_among_parallel_links():
    vague = {SPARE: PARALLEL, "/current/routes/0/links": REMOVE}
    assert list(faults_of(changed(vague, flowing_request))) == ["/current/routes/0/links"]
    for change in (
        {"/current/routes/0/locked": False},
        {"/current/routes/0/demand": "gone"},
        {"/current/routes/0/path": ["edge", "paris", "gone"]},
    ):
        assert parse_request(changed(vague | change, flowing_request)).current.routes


def test_yaml_keeps_names_as_text_and_converts_units():
    text = b"periods: [08, 1.50]\nreverse: 1e3\nwithin: [no, 007]\nreturn_mbps: 1 Gbps\n"
    assert read_document(text + b"profile: [50%, 1]\n", "a.yaml") == {
        "periods": ["08", "1.50"],
        "reverse": "1e3",
        "within": ["no", "007"],
        "return_mbps": 1000,
        "profile": [0.5, 1],
    }
