import json

import pytest

from app.formats import import_topology
from tests.formats.importing import links_of, refusal, told, topology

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


def test_links_that_cannot_carry_traffic_are_left_out():
    text = document(link({}, **{"oper-status": "down"}), link({}, head="abroad"))
    assert topology(text)["links"] == []
    assert "out of service (first: 'ab')" in told(text)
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
