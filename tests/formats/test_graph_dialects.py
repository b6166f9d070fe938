"""What the tools that write graphs each do in their own way."""

import json

import pytest

from app.formats import import_topology
from tests.formats.importing import demands_of, imported, links_of, refusal, told, topology
from tests.schema.documents import faults_of

FILLED = {"default_capacity": 7, "default_latency": 9}


def gml(edge="", first="", second="", graph=""):
    nodes = f'node [ id 0 label "a" {first} ]\nnode [ id 1 label "b" {second} ]'
    return f"graph [ {graph}\n{nodes}\nedge [ source 0 target 1 {edge} ]\n]"


def numbers(text, **options):
    return links_of(text, "capacity_mbps", "latency_ms", **FILLED, **options)[0][2:]


def drawing(body):
    graph = f'<graph edgedefault="directed">{body}</graph>'
    return f'<graphml xmlns:y="http://www.yworks.com/xml/graphml">{graph}</graphml>'


def shape(key, label, more="", inner=""):
    drawn = f"<y:ShapeNode><y:NodeLabel>{label}</y:NodeLabel></y:ShapeNode>"
    return f'<node id="{key}" {more}><data key="d0">{drawn}</data>{inner}</node>'


def node_link(edge, places=({}, {}), **graph):
    nodes = [{"id": n, "name": name, **places[n]} for n, name in enumerate("ab")]
    return json.dumps(
        {"graph": graph, "nodes": nodes, "edges": [{"source": 0, "target": 1, **edge}]}
    )


@pytest.mark.parametrize(
    "text",
    [
        gml("capacity 4e+04 latency 25E-2"),
        gml('bandwidth 40 bandwidthUnits "Gb/s" delay 250 delayUnits "us"'),
        gml("bw 40 capacity_unit Gbps delay 250 unit_of_delay microseconds"),
        gml('speed 40 unit "Gbit/s" delay .25'),
        gml("capacity 40 delay 250", graph='capacityUnit "G" delay_unit "us"'),
        gml("capacity 40 delay 250", graph='comment "Capacities in Gbps, delays in us"'),
        gml('capacity [ value 40 unit "Gbps" ] delay 250us'),
        gml("capacitygbps 40 latencyUs 250"),
        gml('LinkSpeed "40" LinkSpeedUnits "G" LinkDelay 0.25'),
        gml('LinkSpeed "40" LinkSpeedUnits "G" LinkSpeedRaw 4e10 length_km 50'),
        gml('LinkFwdCap 40000 LinkSpeedRaw 1e9 LinkLabel "OC-48" edge_delay 0.25'),
        gml('capacity 40000 # a remark ]\n note "one\n\n]two" type fibre-pair latency 0.25'),
        node_link({"capacity": 40, "delay": 250}, units={"capacity": "Gbps", "delay": "us"}),
        '<graphml><key id="c" for="edge" attr.name="capacity"><desc>in Gbit/s</desc></key>'
        '<graph><node id="a"/><node id="b"/><edge source="a" target="b"><data key="c">40</data>'
        '<data key="delay">0.25</data></edge></graph></graphml>',
    ],
)
def test_a_number_is_read_whole_with_its_unit(text):
    assert numbers(text) == (40_000, 0.25)


@pytest.mark.parametrize(
    ("edge", "cause"),
    [
        ('capacity 4 capacityUnit "GB/s"', "unknown unit 'GB/s'"),
        ('capacity 4 unit "GB/s"', "give bits"),
        ('capacity_mbps 4 capacity_unit "Gbps"', "is in Mbit/s, but in 'Gbps'"),
        ("capacity 1e+", "is not a rate"),
        ("capacity 1,5", "is not a rate"),
        ("capacity 1 capacity 2", "is not a rate"),
        ("capacity 10 000", "line 4: not valid GML"),
    ],
)
def test_a_number_in_doubt_is_refused(edge, cause):
    assert cause in refusal(gml(edge), **FILLED)


@pytest.mark.parametrize(
    ("edge", "mbps"),
    [
        *((f'label "{name}"', 7) for name in ("e1", "e3", "E1", "t3", "50m", "5G backhaul", "5G")),
        ('LinkLabel "5G backhaul"', 7),
        ('LinkLabel "E1"', 2.048),
        ('label "10G"', 10_000),
        ('LinkLabel "Fibre" LinkType "OC-3" LinkNote "since 2009"', 155.52),
        ('LinkLabel "STM-16x3" LinkType "STM-16"', 7),
        ('LinkType "STM-16" LinkNote "x3"', 7),
        ('LinkLabel "2x10 Gbps + 1x STM-1" LinkType "STM-1"', 7),
        ('LinkLabel "10GEx6" LinkSpeedRaw 1e10', 60_000),
        ('LinkLabel "2x 10 Gbps waves" LinkSpeedRaw 1e10', 20_000),
        ('LinkLabel "10G" LinkNote "x3" LinkSpeedRaw 1e10', 30_000),
        ('LinkLabel "Max 10 Gbps"', 10_000),
        ('LinkLabel "Equinix 10 GE"', 10_000),
        ('LinkLabel "2 x 10G" LinkSpeedRaw 2e10', 20_000),
    ],
)
def test_a_label_is_a_capacity_only_if_it_is_one_plain_speed(edge, mbps):
    assert numbers(gml(edge))[0] == mbps
    assert "label" in told(gml(edge), **FILLED)


def test_a_simulators_capacities_are_read():
    assert topology(gml(first="NodeCap 4"), **FILLED)["nodes"][0]["resources"] == {"cpu": 4}


@pytest.mark.parametrize(
    ("tail", "head", "link"),
    [
        ("none", "none", ("a", "b", None)),
        ("standard", "standard", ("a", "b", None)),
        ("none", "standard", ("a", "b", True)),
        ("delta", "none", ("b", "a", True)),
    ],
)
def test_a_drawn_line_runs_as_its_arrowheads_show(tail, head, link):
    line = f'<y:Arrows source="{tail}" target="{head}"/><y:EdgeLabel>10 Gbps</y:EdgeLabel>'
    edge = f'<edge source="n0" target="n1"><data key="d1"><y:Edge>{line}</y:Edge></data></edge>'
    arrows = f'label "10 Gbps" graphics [ sourceArrow "{tail}" targetArrow "{head}" ]'
    for text in (
        drawing(shape("n0", "a") + shape("n1", "b") + edge),
        'Creator "yFiles"\n' + gml(arrows, graph="directed 1"),
    ):
        assert links_of(text, "directed", "capacity_mbps", **FILLED) == [(*link, 10_000)]
        assert links_of(text, "directed", link_direction="two-way", **FILLED)[0][2] is None


def test_a_group_is_no_node_and_a_nested_graph_has_its_own_direction():
    members = (
        shape("n1::n0", "b") + shape("n1::n1", "c") + '<edge source="n1::n0" target="n1::n1"/>'
    )
    inner = f'<graph edgedefault="undirected">{members}</graph>'
    group = shape("n1", "Site 2", 'yfiles.foldertype="group"', inner)
    text = drawing(shape("n0", "a") + group + '<edge source="n0" target="n1::n0"/>')
    assert [node["id"] for node in topology(text, **FILLED)["nodes"]] == ["a", "b", "c"]
    assert links_of(text, "directed", **FILLED) == [("b", "c", None), ("a", "b", True)]
    assert "'Site 2'" in told(text, **FILLED)


def test_names_replace_a_tools_numbers_but_not_a_persons_ids():
    def ids(*keys, **options):
        nodes = topology(drawing(shape(keys[0], "Oslo") + shape(keys[1], "Rome")), **options)
        return [node["id"] for node in nodes["nodes"]]

    assert ids("v0", "v1") == ids("node0", "node1") == ids("3", "8") == ["Oslo", "Rome"]
    assert ids("R1", "R2") == ["R1", "R2"]
    assert "'label' (such as 'Oslo')" in told(drawing(shape("R1", "Oslo")))
    assert ids("R1", "R2", columns={"label": "id"}) == ["Oslo", "Rome"]


@pytest.mark.parametrize(
    ("place", "note"),
    [("lon 310 lat 120", "not places"), ("lon NaN lat 5", "'NaN'"), ("lat 5", "lacks")],
)
def test_coordinates_that_are_no_place_are_left_out(place, note):
    text = gml(first=place, second="lon 10 lat 50")
    assert topology(text, **FILLED)["nodes"][0] == {"id": "a"}
    assert numbers(text)[1] == 9
    assert note in told(text, **FILLED)


def test_topohub_gives_positions_lengths_and_demands():
    places = ({"pos": [10.0, 50.0]}, {"pos": [14.0, 52.0]})
    text = node_link({"dist": 500}, places, demands={"0": {"1": 120.0}})
    assert topology(text, **FILLED)["nodes"][0]["position"] == {"lat": 50, "lon": 10}
    assert numbers(text)[1] == 2.5
    assert demands_of(text, **FILLED) == {("a", "b"): 120}
    assert demands_of({"map": text, "own": "from,to,rate\nb,a,3"}, **FILLED) == {("b", "a"): 3}
    # Metres, by the look of the map.
    assert numbers(node_link({"length": 500_000}, places))[1] == pytest.approx(1.79, abs=0.01)


@pytest.mark.parametrize("pos", [[0.3, -0.9], [3, 4], [310.5, 120.5]])
def test_a_layout_is_no_position(pos):
    text = node_link({}, ({"pos": pos}, {"pos": [0, 1]}))
    assert numbers(text)[1] == 9
    assert "not read from its nodes: 'pos'" in told(text, **FILLED)


@pytest.mark.parametrize(
    ("nodes", "link"),
    [
        ([{"id": "a", "group": 1}, {"id": "b"}], {"source": "a", "target": "b"}),
        ([{"id": "a"}, {"id": "b"}], {"from": "a", "to": "b"}),
        ([{"id": "a"}, {"id": "b"}], {"source": 0, "target": 1}),
        ([{"name": "a"}, {"name": "b"}], {"source": 0, "target": 1}),
    ],
)
def test_bare_node_link_json_is_read(nodes, link):
    text = json.dumps({"nodes": nodes, "links": [{**link, "capacity": 100, "latency": 1}]})
    assert links_of(text, "capacity_mbps", "latency_ms") == [("a", "b", 100, 1)]


def test_a_slip_in_our_own_topology_is_still_refused_at_its_pointer():
    link = {"source": "a", "target": "b", "capacity_mpbs": 5}
    body = json.dumps({"nodes": [{"id": "a"}, {"id": "b"}], "links": [link]}).encode()
    assert "/links/0/capacity_mpbs" in faults_of(body, parse=import_topology)


def test_one_of_several_graphs_is_chosen():
    graphs = '<graph id="x"><node id="a"/></graph><graph id="y"><node id="b"/></graph>'
    text = f"<graphml>{graphs}</graphml>"
    assert "--network" in refusal(text)
    assert imported(text, network="y").document["topology"]["nodes"] == [{"id": "b"}]


def test_an_attribute_is_mapped_to_a_field():
    text = gml('weight 40 LinkLabel "OC-3" cost 250')
    assert numbers(text, columns={"weight": "capacity_gbps", "cost": "delay (us)"}) == (
        40_000,
        0.25,
    )
    assert numbers(gml('label "E1"'), columns={"label": "capacity"})[0] == 2.048
    assert numbers(gml('label "10G"'), columns={"label": "ignore"})[0] == 7
