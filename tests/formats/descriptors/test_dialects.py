import json
import random

import pytest

from app.formats import import_topology
from app.schema.faults import InvalidInput
from tests.formats.descriptors.writing import (
    DIALECTS,
    SITES,
    Sketch,
    as_files,
    node,
    old_osm,
    sol001,
    sol006,
)
from tests.formats.importing import imported, refusal

each_dialect = pytest.mark.parametrize("dialect", DIALECTS)


def read(documents, **options):
    request, notes = imported(SITES | as_files(documents), **options)
    return request, "\n".join(notes)


def random_sketch(rng):
    vnfds = {
        name: [tuple(rng.randint(1, 4) for _ in range(4)) for _ in range(rng.randint(1, 3))]
        for name in ("box", "007")
    }
    names = rng.sample(["1", "1.10", "no", "null", "Zürich", "a b", "1e3"], 4)
    members = {name: list(vnfds)[at % 2] for at, name in enumerate(names)}
    links = {f"l{at}": (rng.sample(names, 2), rng.randint(0, 50), at + 1) for at in range(3)}
    return Sketch(vnfds, members, links, rng.sample(names, 3), rng.sample(names, 2))


@each_dialect
@pytest.mark.parametrize("seed", range(6))
def test_every_dialect_gives_the_service_that_was_written(dialect, seed):
    sketch = random_sketch(random.Random(seed))
    documents = dialect(sketch)
    as_json = {f"{name}.json": json.dumps(each) for name, each in documents.items()}
    request = imported(SITES | (as_json if seed % 2 else as_files(documents))).document
    for vnf in request["vnfs"]:
        vdus = sketch.vnfds[sketch.members[vnf["id"]]]
        sums = [sum(vdu[at] * vdu[3] for vdu in vdus) for at in range(3)]
        assert vnf["resources"] == dict(zip(("cpu", "ram", "disk"), sums, strict=True))
        assert vnf["max_instances"] == 1
    *links, path = request["demands"]
    assert {
        each["id"]: (sorted(each["chain"]), each["max_latency_ms"], each["max_jitter_ms"])
        for each in links
    } == {name: (sorted(ends), *bounds) for name, (ends, *bounds) in sketch.links.items()}
    assert path == {"id": "g/p", "chain": sketch.path, "bandwidth_mbps": 1}
    *spreads, apart = request["rules"]
    assert {rule["vnf"] for rule in spreads if rule["min"] == 1} == sketch.members.keys()
    assert (apart["type"], set(apart["vnfs"])) == ("anti_affinity", set(sketch.apart))


def slots(value):
    for key in value if isinstance(value, dict) else range(len(value)):
        yield value, key
        if isinstance(value[key], dict | list):
            yield from slots(value[key])


@each_dialect
def test_a_damaged_descriptor_is_read_or_refused_with_its_place(dialect):
    rng, refusals = random.Random(1), []
    for _ in range(100):
        documents = dialect(Sketch())
        holder, key = rng.choice([slot for each in documents.values() for slot in slots(each)])
        holder[key] = rng.choice([None, "x", -1, 0.5, [], [[]], {}, {"x": 1}, [None], "1e999"])
        try:
            imported(SITES | {f"{name}.json": json.dumps(each) for name, each in documents.items()})
        except InvalidInput as error:
            refusals.append(str(error))
    assert len(refusals) > 30
    assert [each for each in refusals if ".json" not in each] == []


@each_dialect
def test_a_missing_vnfd_is_named_and_a_flag_stands_in(dialect):
    service = {"ns": dialect(Sketch())["ns"]}
    assert "the VNFD 'box' is missing" in refusal(SITES | as_files(service))
    given = [{"id": "box", "resources": {"cpu": 2}}, {"id": "no", "resources": {"cpu": 5}}]
    request, _ = read(service, vnfs=given)
    assert [vnf["resources"]["cpu"] for vnf in request["vnfs"]] == [2, 2, 5]


@each_dialect
def test_a_link_among_three_is_a_demand_for_each_pair(dialect):
    sketch = Sketch(links={"lan": (["1", "1.10", "no"], 9, 1), "stub": (["1"], 9, 1)})
    request, notes = read(dialect(sketch), default_bandwidth=7)
    pairs = [(d["id"], d["bandwidth_mbps"], d["return_mbps"]) for d in request["demands"][:-1]]
    assert pairs == [("lan:1~1.10", 7, 7), ("lan:1~no", 7, 7), ("lan:1.10~no", 7, 7)]
    assert "a demand for each pair" in notes
    assert "fewer than two members: 'stub'" in notes


def test_a_management_network_and_a_misspelt_key_are_said():
    documents = old_osm(Sketch(links={"oam": (["1", "no"], 9, 1), "data": (["1", "no"], 9, 1)}))
    oam, data = documents["ns"]["nsd:nsd-catalog"]["nsd"][0]["vld"]
    oam["mgmt-network"] = "True"
    data["link-constraints"] = data.pop("link-constraint")
    request, notes = read(documents)
    assert [each["id"] for each in request["demands"]] == ["data", "g/p"]
    assert "management networks: 'oam'" in notes
    assert "'link-constraints'" in notes


def test_a_key_with_no_value_is_said():
    assert "'latency' (it has no value)" in read(sol006(Sketch(links={"x": (["1"], None, 1)})))[1]
    nameless = sol001(Sketch(members={"1": None, "1.10": "box", "no": "box"}))
    assert "1/properties/descriptor_id: is missing" in refusal(SITES | as_files(nameless))


def test_bitrates_are_in_each_standards_own_unit():
    yang, tosca = sol006(Sketch()), sol001(Sketch())
    yang["ns"]["nsd"]["nsd"][0]["df"][0]["virtual-link-profile"] = [
        {"id": "own", "virtual-link-desc-id": "data", "min-bitrate-requirements": {"root": 250}}
    ]
    link = tosca["ns"]["topology_template"]["node_templates"]["data"]
    link["properties"]["vl_profile"]["min_bitrate_requirements"] = {"root": 250_000_000, "leaf": 1}
    assert [read(each)[0]["demands"][0]["bandwidth_mbps"] for each in (yang, tosca)] == [250, 250]


def test_sol006_paths_levels_and_groups_as_the_standard_writes_them():
    documents = sol006(Sketch())
    nsd = documents["ns"]["nsd"]["nsd"][0]
    points = [
        {"id": m, "cpd": [{"constituent-base-element-id": m}] * 2} for m in ("1", "no", "pnf")
    ]
    positions = [{"id": m, "nfp-position-element-id": [m]} for m in ("pnf", "1", "no")]
    nsd["vnffgd"][0] |= {
        "nfp-position-element": points,
        "nfpd": [{"id": "p", "position-desc": positions}],
    }
    df = nsd["df"][0]
    df["affinity-or-anti-affinity-group"] = [
        {"id": "apart", "affinityorAntiaffinity": "affinity", "scope": "zone"}
    ]
    df["vnf-profile"][1] |= {
        "instantiation-level": "idle",
        "affinity-or-anti-affinity-group-id": "apart",
        "min-number-of-instances": 2,
    }
    request, notes = read(documents)
    assert request["demands"][-1]["chain"] == ["1", "no"]
    assert request["rules"][-1] == {
        "type": "affinity",
        "vnfs": ["1", "1.10", "no"],
        "scope": "zone",
    }
    assert [vnf["resources"]["cpu"] for vnf in request["vnfs"]] == [7, 3, 7]
    assert "skips 'pnf'" in notes
    assert "asks for 2 of '1.10'" in notes


def test_a_tosca_member_may_join_through_a_forwarding_node():
    documents = sol001(Sketch())
    nodes = documents["ns"]["topology_template"]["node_templates"]
    nodes["port"] = node("Forwarding", [{"virtual_link": "data"}])
    nodes["1"]["requirements"] = [{"virtual_link": "port"}]
    nodes["element1"]["requirements"] = [{"profile_element": "port"}]
    assert read(documents)[0] == read(sol001(Sketch()))[0]


def test_services_combine_with_each_other_and_with_users_files():
    other = old_osm(Sketch())["ns"]
    other["nsd:nsd-catalog"]["nsd"][0]["id"] = "two"
    own = {"rules": [{"type": "only_on", "vnf": "ns/1", "nodes": ["b"]}]}
    files = as_files(sol006(Sketch()) | {"other": other, "own": own}) | {
        "sites.csv": "id,cpu\na,99\nb,99\n",
        "demands.csv": "source,target,rate,chain\na,,5,two/no\n",
    }
    request, notes = imported(SITES | files)
    assert request["vnfs"][3] == {"id": "two/1", "resources": {"cpu": 7}, "max_instances": 1}
    assert [each["id"] for each in request["demands"]][:3] == ["d0", "ns/data", "ns/g/p"]
    assert request["rules"][0] == own["rules"][0]
    assert any("Left out the VNFs' 'ram'" in note for note in notes)


@each_dialect
def test_a_descriptor_is_no_topology(dialect):
    files = as_files(dialect(Sketch()))
    assert "There is no network" in refusal(files)
    with pytest.raises(InvalidInput, match="not a network"):
        import_topology(files["ns.yaml"].encode())


def test_a_label_named_like_a_descriptor_stays_a_label():
    text = json.dumps({"nodes": [{"id": "a", "labels": {"nsd": "x", "vnfd": "y"}}]}, indent=0)
    assert imported(text).document["topology"]["nodes"][0]["labels"] == {"nsd": "x", "vnfd": "y"}
