"""The files in ../shared/cases/files, each with its right result."""

import pytest

from tests.formats.importing import demands_of, links_of, topology

FILLED = {"default_capacity": 7, "default_latency": 9}
LINKS = {
    "az-links.csv": [("A", "B", 10_000, 1)],
    "coordsim.graphml": [("A", "B", 500, 7)],
    "gml-exponent.gml": [("A", "B", 100_000, 0.5)],
    "gml-multiline.gml": [("A", "B", 100, 1)],
    "gml-planar.gml": [("A", "B", 7, 2.0155)],
    "km-links.csv": [("A", "B", 10_000, 2)],
    "links.xlsx": [("A", "B", 1000, 1)],
    "net-links.csv.gz": [("A", "B", 1000, 1), ("B", "C", 1000, 1)],
    "node-link-bare.json": [("A", "B", 100, 1)],
    "speeds-links.csv": [("A", "B", 10_000, 1), ("B", "C", 2488.32, 1), ("A", "C", 20_000, 1)],
    "topohub.json": [("A", "B", 7, pytest.approx(1.79, abs=0.005))],
    "unit-attribute.gml": [("A", "B", 40_000, 0.25)],
    "yed-group.graphml": [("Branch", "Core", 7, 9)],
    "yed-plain-line.graphml": [("Branch", "Core", 10_000, 9)],
    "zoo-multiple.gml": [("A", "B", 7, 9), ("A", "C", 60_000, 9), ("B", "C", 7, 9)],
}


@pytest.fixture
def read(shared):
    return lambda *names: {name: (shared / "cases/files" / name).read_bytes() for name in names}


@pytest.mark.parametrize("name", LINKS)
def test_a_file_gives_its_two_way_links(read, name):
    links = links_of(read(name), "capacity_mbps", "latency_ms", "directed", **FILLED)
    assert links == [(*link, None) for link in LINKS[name]]


def test_the_files_of_nodes_and_demands_give_them(read):
    assert len(demands_of(read("matrix.csv", "net-links.csv", "sites.csv"))) == 6
    assert demands_of(read("sndlib-net.txt", "sndlib-matrix.txt")) == {("A", "B"): 12.5}
    assert demands_of(read("topohub.json"), **FILLED) == {("A", "B"): 120}
    both_ways = read("both-ways-links.csv", "both-ways-demands.csv")
    assert links_of(both_ways, "directed") == [("A", "B", True), ("B", "A", True)]
    for name, cores in (("sites.csv", 8), ("coordsim.graphml", 4)):
        assert topology(read(name))["nodes"][0]["resources"] == {"cpu": cores}
