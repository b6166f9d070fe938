import json

import networkx
import pytest

from app.formats.tables.link_speeds import speed_in_words
from tests.formats.importing import imported, refusal, topology

WRITERS = {
    "graphml": lambda graph: "\n".join(networkx.generate_graphml(graph)),
    "gml": lambda graph: "\n".join(networkx.generate_gml(graph)).replace("multigraph 1", ""),
    "node-link": lambda graph: json.dumps(networkx.node_link_data(graph, edges="edges")),
    "old node-link": lambda graph: json.dumps(networkx.node_link_data(graph, edges="links")),
}


def graphml(body, keys=""):
    return f'<graphml>{keys}<graph edgedefault="undirected">{body}</graph></graphml>'


@pytest.mark.parametrize("form", WRITERS)
def test_a_map_keeps_parallel_links_and_lone_nodes_and_loses_loops(form):
    graph = networkx.MultiGraph()
    graph.add_node("São Tomé", Latitude=0.0, Longitude=0.0, Country="ST", cpu=4)
    graph.add_node("b", Latitude=0.0, Longitude=90.0)
    graph.add_node("alone")
    graph.add_edge("São Tomé", "b", LinkSpeedRaw=2.5e9)
    graph.add_edge("São Tomé", "b", LinkLabel="OC-192c", delay="250 us")
    graph.add_edge("b", "b")
    network = topology(WRITERS[form](graph))
    assert [node["id"] for node in network["nodes"]] == ["São Tomé", "b", "alone"]
    assert network["nodes"][0]["resources"] == {"cpu": 4}
    assert network["nodes"][0]["labels"] == {"country": "ST"}
    # A quarter of the equator is 10,007.6 km.
    assert [(link["capacity_mbps"], link["latency_ms"]) for link in network["links"]] == [
        (2500, pytest.approx(50.038, abs=1e-3)),
        (9953.28, 0.25),
    ]


@pytest.mark.parametrize("form", WRITERS)
def test_a_directed_graph_has_directed_links(form):
    graph = networkx.DiGraph([("b", "a", {"capacity": 5, "latency": 1})])
    assert topology(WRITERS[form](graph))["links"] == [
        {"source": "b", "target": "a", "capacity_mbps": 5, "latency_ms": 1, "directed": True}
    ]


def test_repeated_labels_get_their_number():
    nodes = 'node [ id 0 label "Rome" ] node [ id 1 label "Rome" ] node [ id 2 label "Oslo" ]'
    document, notes = imported(f"graph [ {nodes} node [ id 3 ] ]")
    ids = [node["id"] for node in document["topology"]["nodes"]]
    assert ids == ["Rome-0", "Rome-1", "Oslo", "3"]
    assert "2 nodes share a label" in notes[1]


def test_graphml_has_defaults_mixed_directions_and_its_declared_encoding():
    keys = '<key id="k" for="edge" attr.name="capacity_gbps"><default>10</default></key>'
    edges = (
        '<edge id="0" source="é" target="b"/><edge id="0" source="é" target="b" directed="true"/>'
    )
    text = '<?xml version="1.0" encoding="ISO-8859-1"?>'
    text += graphml(f'<node id="é"/><node id="b"/>{edges}', keys)
    link = {"source": "é", "target": "b", "capacity_mbps": 10_000, "latency_ms": 0}
    links = topology(text.encode("latin-1"), default_latency=0)["links"]
    assert links == [link, {**link, "directed": True}]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE graphml [<!ENTITY a "b">]>' + graphml('<node id="&a;"/>'), "entities"),
        (graphml("<node>"), "not valid XML"),
        (graphml("<hyperedge/>"), "hyperedges"),
        (graphml('<node id="a"/><edge source="a" target="b"/>'), "There is no node 'b'"),
        ("graph [ node [ id 0 ] edge [ source 0 target 1 ] ]", "not valid GML"),
        ("graph [ node 5 ]", "not a GML graph"),
        ("graph [ " + "a [ " * 3000, "GML"),
        ('{"directed": false, "nodes": [{"name": "a"}]}', "/nodes/0"),
    ],
    ids=lambda value: value[:25],
)
def test_a_broken_graph_is_refused_with_its_cause(text, cause):
    assert cause in refusal(text)


@pytest.mark.parametrize(
    ("text", "mbps"),
    [
        ("OC-3", 155.52),
        ("STM-16 leased", 2488.32),
        ("DS-3", 44.736),
        ("10GE", 10_000),
        ("Leased 2.5 Gbit/s", 2500),
        ("Lit Fibre", None),
        ("2 x 10 Gbps", None),
        ("155-622 Mbps", None),
        ("<10 Mbps", None),
        ("up to 1 Gbps", None),
        ("1 GB/s", None),
    ],
)
def test_speeds_in_words(text, mbps):
    assert speed_in_words(text) == mbps
