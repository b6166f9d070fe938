"""Graphs that networkx and igraph write come back with the same names, directions and numbers."""

import json
import random

import igraph
import networkx
import pytest

from tests.formats.importing import links_of, topology

NAMES = ["São Tomé", "東京", "A & B", 'the "hub"', "<x>", "a]b[", "#1", "007", "1e5", "1.10", "n0"]
NAMES += ["NaN", "true", "&amp;", "x;y", "a\\b", "it's", "0", "1", "v0"]
UNITS = [("capacity", 1, "latency", 1), ("capacity_gbps", 1000, "latency_us", 0.001)]


def through_json(to_data):
    return lambda graph, path: path.write_text(json.dumps(to_data(graph)))


def through_igraph(form):
    def write(graph, path):
        copy = igraph.Graph.from_networkx(graph, vertex_attr_hashable="name")
        del copy.es["_nx_multiedge_key"]
        copy.write(str(path), format=form)

    return write


WRITERS = {
    "networkx.graphml": networkx.write_graphml,
    "networkx.graphml.gz": networkx.write_graphml,
    "networkx.gml": networkx.write_gml,
    "networkx.gml.gz": networkx.write_gml,
    "node-link.json": through_json(networkx.node_link_data),
    "adjacency.json": through_json(networkx.adjacency_data),
    "igraph.graphml": through_igraph("graphml"),
    "igraph.graphmlz": through_igraph("graphmlz"),
    "igraph.gml": through_igraph("gml"),
}


def amount(rng, least, most):
    value = rng.choice([1, rng.randint(1, 9), rng.uniform(1, 9)]) * 10.0 ** rng.randint(least, most)
    return int(value) if value.is_integer() and rng.random() < 0.5 else value


def in_order(links):
    return sorted(
        (*(ends if one_way else sorted(ends)), bool(one_way), capacity, latency)
        for *ends, one_way, capacity, latency in links
    )


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("name", WRITERS)
def test_a_graph_comes_back_as_it_was_written(name, tmp_path):
    for seed in range(30):
        rng = random.Random(seed)
        graph = rng.choice([networkx.MultiGraph, networkx.MultiDiGraph])()
        capacity, to_mbps, latency, to_ms = rng.choice(UNITS)
        cores = {node: amount(rng, -9, 11) for node in rng.sample(NAMES, rng.randint(2, 8))}
        graph.add_nodes_from((node, {"cpu": cpu}) for node, cpu in cores.items())
        expected = []
        for _ in range(rng.randint(1, 12)):
            ends = rng.sample(list(cores), 2)
            rate, delay = amount(rng, -6, 11) / to_mbps, amount(rng, -30, 11)
            graph.add_edge(*ends, **{capacity: max(rate, 2e-6 / to_mbps), latency: delay})
            mbps = max(rate * to_mbps, 2e-6)
            expected.append((*ends, graph.is_directed(), mbps, delay * to_ms))
        WRITERS[name](graph, tmp_path / name)
        files = {name: (tmp_path / name).read_bytes()}

        read = {node["id"]: node["resources"]["cpu"] for node in topology(files)["nodes"]}
        assert read == pytest.approx(cores, rel=1e-13, abs=0), seed
        links = in_order(links_of(files, "directed", "capacity_mbps", "latency_ms"))
        for link, written in zip(links, in_order(expected), strict=True):
            assert link[:3] == written[:3], seed
            assert link[3:] == pytest.approx(written[3:], rel=1e-13, abs=0), seed


@pytest.mark.parametrize("form", ["gml", "graphml"])
def test_a_number_that_igraph_lacks_is_a_gap(form, tmp_path):
    graph = igraph.Graph([(0, 1), (1, 2)])
    graph.vs["name"], graph.es["capacity"] = ["a", "b", "c"], [5, float("nan")]
    graph.write(str(tmp_path / "file"), format=form)
    data = (tmp_path / "file").read_bytes()
    links = links_of(data, "capacity_mbps", default_capacity=7, default_latency=0)
    assert links == [("a", "b", 5), ("b", "c", 7)]
