import json
import random

import pytest

from app.cli.main import main
from app.formats import ImportOptions, import_topology
from app.formats.options import parse_amounts, parse_vnf
from app.schema.faults import InvalidInput
from app.schema.limits import Limits
from app.schema.validation import parse_request
from tests.formats.importing import imported, refusal, topology, workbook
from tests.formats.test_benchmark_formats import BARI, WUERZBURG
from tests.formats.test_sndlib import NATIVE, XML
from tests.schema.documents import faults_of, full_request

MAP = "source,target,capacity_mbps,latency_ms\na,b,10,\nb,c,,2\nc,a,,\nx,y,1,1\n"
FILLED = {"default_capacity": 100, "default_latency": 0}


def test_gaps_name_their_flags_and_are_counted_when_filled():
    capacity, latency = refusal(MAP).splitlines()
    assert "2 links" in capacity and "line 3" in capacity and "--default-capacity" in capacity
    assert "2 links" in latency and "line 2" in latency and "--default-latency" in latency
    document, notes = imported(MAP, **FILLED)
    assert list(document) == ["topology"]
    links = [(link["capacity_mbps"], link["latency_ms"]) for link in document["topology"]["links"]]
    assert links == [(10, 0), (100, 2), (100, 0), (1, 1)]
    assert "Filled in the capacity of 2 links with 100 Mbit/s (--default-capacity)." in notes


def test_flags_make_a_map_a_request():
    flags = FILLED | {
        "host_resources": parse_amounts("cpu=16, ram=64"),
        "hosts": ["b"],
        "vnfs": [parse_vnf("fw:cpu=2,latency=250us,max_load=2Gbps,rate_factor=0.9")],
        "chain": ["fw"],
        "random_demands": 20,
        "default_bandwidth": 5,
        "max_latency": 9,
        "minimize": ["cpu"],
    }
    request = parse_request(imported(MAP, **flags).document)
    assert [node.id for node in request.topology.nodes if node.resources] == ["b"]
    assert request.vnfs[0].model_dump(exclude_unset=True) == {
        "id": "fw",
        "resources": {"cpu": 2},
        "rate_factor": 0.9,
        "latency": {"model": "fastpath", "latency_ms": 0.25, "max_load_mbps": 2000},
    }
    assert {end for each in request.demands for end in (each.source, each.target)} == set("abc")
    assert {(each.bandwidth_mbps, *each.chain) for each in request.demands} == {(5, "fw")}
    assert (request.max_latency_ms, request.objective.minimize) == (9, ["cpu"])
    assert imported(MAP, **flags) == imported(MAP, **flags) != imported(MAP, **flags, seed=1)


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ({"random_demands": 1}, "--default-bandwidth"),
        ({"chain": ["fw"]}, "nor --vnf defines the VNF 'fw'"),
        ({"hosts": ["a"]}, "--host-resources"),
        ({"hosts": ["A"], "host_resources": {"cpu": 1}}, "no node 'A'. Did you mean 'a'?"),
        ({"vnfs": [{"id": "fw"}], "random_demands": 1, "default_bandwidth": 1}, "--host-resources"),
    ],
)
def test_a_flag_that_needs_another_names_it(flags, words):
    assert words in refusal(MAP, **FILLED, **flags)


def test_a_second_file_adds_to_the_nodes_of_the_first_but_may_not_disagree():
    files = {"map": "id,zone\na,west\nb,east\n", "sites": "id,cpu,rack\nb,8,r1\n"}
    assert topology(files)["nodes"][1] == {
        "id": "b",
        "labels": {"zone": "east", "rack": "r1"},
        "resources": {"cpu": 8},
    }
    message = refusal({**files, "sites": "id,zone\nb,north\n"})
    assert "sites, line 2, id: The node id 'b' is repeated; see map, line 3" in message


def test_our_own_request_passes_through():
    document = imported(json.dumps(full_request())).document
    assert parse_request(document) == parse_request(full_request())


def test_a_posted_topology_may_be_bare_wrapped_or_foreign():
    own = full_request()["topology"]
    bare, wrapped = (
        import_topology(json.dumps(body).encode()) for body in (own, {"topology": own})
    )
    assert bare == wrapped
    assert [node.id for node in bare.topology.nodes] == ["edge", "paris", "berlin"]
    foreign = import_topology(NATIVE.encode(), ImportOptions(module_capacity=True))
    assert len(foreign.topology.links) == 2
    assert "left out: demands" in foreign.notes[-1]


def test_faults_in_a_posted_topology_have_pointers():
    body = b'{"nodes": [{"id": "a"}, {"id": "a"}], "colour": 1}'
    assert faults_of(body, parse=import_topology).keys() == {"/nodes/1/id", "/colour"}


def test_a_table_past_the_limit_is_refused():
    with pytest.raises(InvalidInput, match=r"line 4: there are too many links.*VNFPR_MAX_LINKS"):
        import_topology(MAP.encode(), limits=Limits(max_links=2))


@pytest.mark.parametrize(
    "files",
    [BARI, WUERZBURG, {"n": NATIVE}, {"x": XML}, {"m": MAP}, {"j": json.dumps(full_request())}],
)
def test_a_damaged_file_is_imported_or_refused_but_never_crashes(files):
    rng, refused = random.Random(0), 0
    for _ in range(150):
        name = rng.choice(list(files))
        at = rng.randrange(len(files[name]))
        damage = rng.choice(["", ",", '"', "\n", "[", ")", "<", "-", "1e999", "\0", "\u00b2", " "])
        text = files[name][:at] + damage + files[name][at + rng.randint(0, 5) :]
        try:
            assert topology({**files, name: text}, **FILLED)["nodes"]
        except InvalidInput:
            refused += 1
    assert refused


def test_the_command_takes_the_flags_for_reading(tmp_path, capsys):
    sheets = {"Netz": [["Von", "Nach", "Größe"], ["a", "b", 10]], "Alt": [["id", "cpu"], ["x", 1]]}
    (path := tmp_path / "netz.xlsx").write_bytes(workbook(sheets))
    flags = ["--column=Von=source", "--column=Nach=target", "--column=Größe=capacity_gbps"]
    flags += ["--sheet=Netz", "--link-direction=one-way", "--default-latency=1"]
    assert main(["import", str(path), *flags]) == 0
    assert json.loads(capsys.readouterr().out)["topology"]["links"] == [
        {"source": "a", "target": "b", "capacity_mbps": 10_000, "directed": True, "latency_ms": 1}
    ]
