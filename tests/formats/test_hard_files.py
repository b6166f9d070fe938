"""The files in ../shared/cases/imports and standards, each with its right result."""

import pytest

from app.formats.options import parse_vnf
from tests.formats.importing import demands_of, imported, links_of, refusal, solved, topology

FILLED = {"default_capacity": 1000, "default_latency": 1}
PRICES = "sites-*-prices.yaml"


@pytest.fixture
def read(shared):
    def files(*patterns):
        folders = [shared / "cases" / name for name in ("imports", "standards")]
        found = [sorted(p for folder in folders for p in folder.glob(each)) for each in patterns]
        assert all(found)
        return {path.name: path.read_bytes() for paths in found for path in paths}

    return files


def test_no_backup_shares_a_cable_or_a_duct_with_its_route(read):
    options = {"vnfs": [parse_vnf("fw:cpu=1")], "host_resources": {"cpu": 8}, "hosts": ["dc"]}
    assert solved(read("fibre-pair-a.*"), **options).status == "infeasible"
    assert solved(read("ietf-srlg.json", "protect.yaml")).status == "infeasible"
    for name in ("srlg-a.json", "risk-spelling-a.csv"):
        assert solved(read(name, "protected.demands.csv")).backups[0].path == ["a", "s", "z"]


def test_only_what_is_in_use_and_free_is_planned_on(read):
    files = read("roadm-state-a.json", "plain.demands.csv")
    assert ("a", "z", "down") in links_of(files, "state", **FILLED)
    result = solved(files, **FILLED)
    assert result.routes[0].path == ["a", "m", "z"]
    links = links_of(read("ietf-states.json"), "id", "capacity_mbps", "reserved_mbps", "state")
    assert [link[-1] for link in links].count("down") == 2
    in_use = [link[2:-1] for link in links if not link[-1]]
    assert in_use == [("capped", 4000, None), ("classes", 10_000, None)]


@pytest.mark.parametrize(
    ("name", "capacities"),
    [
        ("sheet-as-links-a.xlsx", [10_000, 10_000]),
        ("repeated-heading-a.xlsx", [1000, 1000]),
        ("otn-rate-a.csv", [100_000, 10_000]),
        ("strict.xlsx", [1000]),
    ],
)
def test_a_table_gives_its_links(read, name, capacities):
    assert [link[2] for link in links_of(read(name), "capacity_mbps", **FILLED)] == capacities


def test_distances_are_no_traffic_and_megabytes_no_gigabytes(read):
    book = read("matrix-not-traffic-a.xlsx")
    assert len(imported(book).document["demands"]) == 6
    assert set(demands_of(book).values()) == {5, 6, 7}
    files = read("resource-unit-a.csv", "two-links.csv", "service.yaml")
    assert topology(files)["nodes"][0]["resources"]["ram"] == 16
    assert {instance.node for instance in solved(files).instances} == {"east", "west"}


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("row-as-header-a.csv", "'Start' and 'End'"),
        ("circuits-as-nodes-a.csv", "no column for `source` and `target`"),
        ("read-as-empty-a.n2p", "XML with the root 'network'"),
        ("stacked-a.csv", "line 7: a second table"),
        ("unnamed-dialect-a.yaml", "`tosca_definitions_version`"),
        ("formula-zero.xlsx", "no stored result"),
    ],
)
def test_a_file_is_refused_with_its_name_and_the_cause(read, name, cause):
    message = refusal(read(name, "net.yaml"), **FILLED)
    assert name in message and cause in message


@pytest.mark.parametrize(
    ("pattern", "options", "cores"),
    [
        ("pinned-cores-a.yaml", {}, 12),
        ("prefixed-keys-a.yaml", {}, 4),
        ("sizeless-vdu-a.yaml", {"vnfs": [parse_vnf("proxy:cpu=2")]}, 2),
        ("sol001-container.yaml", {"vnfs": [parse_vnf("pod-vnfd:cpu=2")]}, 2),
        ("sol001-filter/*.yaml", {"flavour": "large"}, 16),
    ],
)
def test_a_vnf_has_its_cores(read, pattern, options, cores):
    (vnf,) = imported(read(pattern, "net.yaml"), **options).document["vnfs"]
    assert vnf["resources"]["cpu"] == cores


@pytest.mark.parametrize(
    ("name", "chain"),
    [
        ("osm-chain.yaml", ["fw", "ids", "nat"]),
        ("sol006-pnf-in-path.yaml", ["a", "b"]),
        ("sol006-261-path.yaml", ["a", "b"]),
    ],
)
def test_a_path_has_its_chain(read, name, chain):
    assert [each["chain"] for each in imported(read(name, PRICES)).document["demands"]] == [chain]


def test_virtual_links_have_their_rates(read):
    def rates(name):
        demands = imported(read(name, PRICES), **FILLED).document["demands"]
        return [each[way] for each in demands for way in ("bandwidth_mbps", "return_mbps")]

    assert rates("sol006-level-bitrate.yaml") == [5000, 5000]
    assert 999.99 < sum(rates("sol006-lan.yaml")) <= 1000
    only_one_crosses = (1 + 1 + 1) + (1 + 9)
    two_way = solved(read("sol006-two-way.yaml", PRICES), **FILLED)
    assert two_way.objectives[0].value == only_one_crosses


def test_members_on_two_hosts_share_the_cheap_site(read):
    result = solved(read("sol006-host-anti-affinity.yaml", PRICES))
    assert [instance.node for instance in result.instances] == ["east", "east"]
