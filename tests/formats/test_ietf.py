import json

import pytest

from app.formats import import_topology
from tests.formats.importing import links_of, refusal, solved, told, topology

FILLED = {"default_capacity": 7, "default_latency": 9}
XML = """<data><networks xmlns="urn:ietf:params:xml:ns:yang:ietf-network"><network>
<network-id>core</network-id><node><node-id>a</node-id></node><node><node-id>b</node-id></node>
<link xmlns="urn:ietf:params:xml:ns:yang:ietf-network-topology"><link-id>ab</link-id>
<source><source-node>a</source-node></source><destination><dest-node>b</dest-node></destination>
<te><te-link-attributes><te-delay-metric>250</te-delay-metric><max-link-bandwidth>
<te-bandwidth><generic>1250000000</generic></te-bandwidth></max-link-bandwidth>
</te-link-attributes></te></link></network></networks></data>"""


def link(attributes, head="b", **te):
    return {
        "link-id": f"a{head}",
        "source": {"source-node": "a"},
        "destination": {"dest-node": head},
        "ietf-te-topology:te": {"te-link-attributes": attributes, **te},
    }


def document(*links, ids=("core",)):
    nodes = [{"node-id": "a"}, {"node-id": "b"}]
    networks = [
        {"network-id": id, "node": nodes, "ietf-network-topology:link": links} for id in ids
    ]
    return json.dumps({"ietf-network:networks": {"network": networks}})


def most(**bandwidth):
    return {"max-link-bandwidth": {"te-bandwidth": bandwidth}}


@pytest.mark.parametrize(
    "bandwidth",
    [
        {"generic": "1250000000"},
        {"generic": 1.25e9},
        {"generic": "0x1.2a05f2p+30"},
        {"generic": "0x4A817C80"},
        {"ietf-eth-te-topology:eth-bandwidth": "10000000"},
    ],
)
def test_a_link_is_one_way_with_its_bandwidth_and_delay(bandwidth):
    text = document(link(most(**bandwidth) | {"te-delay-metric": 250}))
    fields = ("id", "directed", "capacity_mbps", "latency_ms")
    assert links_of(text, *fields) == links_of(XML, *fields) == [("a", "b", "ab", True, 1e4, 0.25)]
    assert import_topology(text.encode()).topology.links[0].capacity_mbps == 10_000


def test_what_is_not_unreserved_is_reserved():
    free = [{"priority": n, "te-bandwidth": {"generic": f"{8 - n}e6"}} for n in (0, 7)]
    text = document(link(most(generic="1e7") | {"unreserved-bandwidth": free}))
    assert links_of(text, "capacity_mbps", "reserved_mbps", **FILLED) == [("a", "b", 80, 72)]


@pytest.mark.parametrize("bandwidth", [{"generic": "1,2"}, {"generic": "0"}, {"otn": {}}])
def test_a_bandwidth_that_is_no_rate_is_a_gap(bandwidth):
    text = document(link(most(**bandwidth)))
    assert "--default-capacity" in refusal(text)
    assert "the bandwidth of 1 link is not read" in told(text, **FILLED)


def test_a_link_to_elsewhere_and_a_dead_one_without_figures_are_left_out():
    text = document(link({}, **{"oper-status": "down"}), link({}, head="abroad"))
    assert topology(text)["links"] == []
    assert "Left out 1 link out of service, with no capacity" in told(text)
    assert "outside the network (first: 'aabroad')" in told(text)


def test_one_of_several_networks_is_chosen():
    text = document(ids=("optical", "packet"))
    assert "--network" in refusal(text) and "'optical' or 'packet'" in refusal(text)
    assert "and not 'optical'" in told(text, network="packet")
    assert "no network 'ip'" in refusal(text, network="ip")
    assert "no network 'ip', only 'core'" in refusal(document(), network="ip")


def test_a_bad_number_is_named():
    assert "link 'ab': '0xZ' is not a number" in refusal(document(link(most(generic="0xZ"))))


def test_the_public_samples_import_whole(shared):
    plain, layered = (shared / "data/ietf" / f"tfs-{name}.json" for name in ("plain", "te"))
    assert len(links_of(plain.read_bytes(), **FILLED)) == 8
    ethernet = {"network": "providerId-10-clientId-0-topologyId-2", **FILLED}
    links = links_of(layered.read_bytes(), "capacity_mbps", **ethernet)
    assert (len(links), links[0][2]) == (14, 10_000)


PROTECTED = "demands: [{id: d, source: a, target: b, bandwidth_mbps: 1, protect: link}]"


@pytest.mark.parametrize(
    "listed",
    [
        link({"te-srlgs": {"value": [7, 9]}, "te-nsrlgs": {"id": [1]}}),
        link({}) | {"l3-link-attributes": {"srlg": {"srlg-values": [7, 9]}}},
        link({}) | {"x:OMS-attributes": {"span": {"link": [{"SRLG-Id": 7}, {"SRLG-Id": 9}]}}},
    ],
)
def test_shared_risk_groups_are_risks(listed):
    assert links_of(document(listed), "risks", **FILLED) == [("a", "b", ["7", "9"])]
    twins = document(listed, listed | {"link-id": "twin"})
    assert solved({"net": twins, "own.yaml": PROTECTED}, **FILLED).status == "infeasible"


def test_risks_are_read_from_xml():
    text = XML.replace("<te-delay", "<te-srlgs><value>7</value></te-srlgs><te-delay")
    assert links_of(text, "risks") == [("a", "b", ["7"])]


@pytest.mark.parametrize("by_ports", [True, False])
def test_ports_and_opposite_links_tell_which_two_are_one_cable(by_ports):
    def fibre(name, tail, head, port, opposite):
        return {
            "link-id": name,
            "source": {"source-node": tail, "source-tp": port if by_ports else None},
            "destination": {"dest-node": head, "dest-tp": port if by_ports else None},
            "x:opposite-link": None if by_ports else opposite,
        }

    listed = [("1", "a", "b", "p", "4"), ("2", "a", "b", "q", "3")]
    listed += [("3", "b", "a", "q", "2"), ("4", "b", "a", "p", "1")]
    links = links_of(document(*(fibre(*each) for each in listed)), "reverse", **FILLED)
    assert [each[2] for each in links] == ["4", "3", "2", "1"]


@pytest.mark.parametrize(
    "listed",
    [
        link({"admin-status": "preparing-maintenance"}),
        link({}, **{"oper-status": "testing"}),
        link({}) | {"org-openroadm-common-network:operational-state": "outOfService"},
        link({}) | {"org-openroadm-common-network:administrative-state": "maintenance"},
        link({}) | {"source": {"source-node": "a", "source-tp": "dead"}},
        link({}) | {"destination": {"dest-node": "b", "dest-tp": "dead"}},
    ],
)
def test_a_link_that_is_out_of_use_is_down(listed):
    ports = '"termination-point": [{"tp-id": "dead", "te": {"oper-status": "down"}}], "node-id"'
    text = document(listed, link({}) | {"link-id": "alive"}).replace('"node-id"', ports)
    assert links_of(text, "id", "state", **FILLED) == [
        ("a", "b", "ab", "down"),
        ("a", "b", "alive", None),
    ]
    assert "`state: down` to 1 link out of service (first: 'ab')" in told(text, **FILLED)


def test_a_node_that_is_out_of_use_is_down_and_keeps_its_links():
    text = document(link({})).replace(
        '"node-id": "b"', '"node-id": "b", "te": {"oper-status": "down"}'
    )
    assert topology(text, **FILLED)["nodes"] == [{"id": "a"}, {"id": "b", "state": "down"}]
    assert links_of(text, "state", **FILLED) == [("a", "b", None)]


def unreserved(*rates):
    entries = [{"priority": n, "te-bandwidth": {"generic": each}} for n, each in enumerate(rates)]
    return {"unreserved-bandwidth": entries}


@pytest.mark.parametrize(
    ("attributes", "free"),
    [
        ({"max-resv-link-bandwidth": {"te-bandwidth": {"generic": 5e6}}}, 40),
        ({"max-resv-link-bandwidth": {"te-bandwidth": {"generic": 5e7}}}, 80),
        (unreserved(1e7, 0, 0, 0, 5e6, 0), 40),
        (unreserved(1e7, 1e7, 0), 0),
        (unreserved(0, 0), 0),
    ],
)
def test_only_what_can_be_reserved_is_free(attributes, free):
    (read,) = topology(document(link(most(generic=1e7) | attributes)), **FILLED)["links"]
    assert read["capacity_mbps"] - read.get("reserved_mbps", 0) == free


def test_openroadm_gives_what_is_used_and_available():
    text = document(link({}) | {"x:available-bandwidth": 90_000, "x:used-bandwidth": 10_000})
    assert links_of(text, "capacity_mbps", "reserved_mbps", **FILLED) == [("a", "b", 1e5, 1e4)]


def test_what_is_not_read_is_named_at_every_level():
    text = document(link({"link-protection-type": "x"}, **{"te-link-template": ["t"]}))
    notes = told(text.replace('"node-id"', '"supporting-node": [], "node-id"'), **FILLED)
    for key in ("link-protection-type", "te-link-template", "supporting-node"):
        assert key in notes
