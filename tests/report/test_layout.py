import numpy as np
import pytest
from scipy.spatial.distance import pdist

from app.report.layout import lay_out
from app.scenarios import paper_case
from app.schema.topology import Topology


def topology(nodes, links=()):
    """`nodes` maps each id to (lat, lon), or to None."""
    return Topology(
        nodes=[
            {"id": name, "position": at and {"lat": at[0], "lon": at[1]}}
            for name, at in nodes.items()
        ],
        links=[{"source": a, "target": b, "capacity_mbps": 1} for a, b in links],
    )


def test_north_is_up_and_a_node_without_coordinates_lies_between_its_neighbours():
    nodes = {"oslo": (60, 11), "rome": (42, 12), "lisbon": (39, -9), "relay": None}
    basis, points = lay_out(topology(nodes, [("oslo", "relay"), ("relay", "rome")]))
    oslo, rome, lisbon, relay = points
    assert basis == "coordinates"
    assert oslo[1] < relay[1] < rome[1]
    assert lisbon[0] < relay[0]


def test_a_network_across_the_date_line_is_drawn_in_one_piece():
    nodes = {"tokyo": (36, 140), "honolulu": (21, -158), "seattle": (48, -122)}
    tokyo, honolulu, seattle = lay_out(topology(nodes)).points[:, 0]
    assert tokyo < honolulu < seattle


def test_tiers_are_rows_with_the_core_on_top():
    network = paper_case("internet", "fastpath", 15, 0).topology
    basis, points = lay_out(network)
    rows = {(node.labels["tier"], y) for node, y in zip(network.nodes, points[:, 1], strict=True)}
    assert basis == "tiers"
    assert len(rows) == 3
    assert {("core", 0), ("edge", 1)} < rows


def ring(size):
    names = [str(number) for number in range(size)]
    return topology(dict.fromkeys(names), zip(names, names[1:] + names[:1], strict=True))


@pytest.mark.parametrize("size", [12, 315, 1000])
def test_neighbours_are_drawn_near_each_other(size):
    basis, points = lay_out(ring(size))
    assert basis == "graph"
    assert np.linalg.norm(np.diff(points, axis=0), axis=1).mean() < pdist(points).mean() / 2


@pytest.mark.parametrize(
    "network",
    [
        topology(dict.fromkeys("ab")),
        topology(dict.fromkeys("ab"), ["ab", "ab"]),
        topology(dict.fromkeys("abcdef"), ["ab", "cd"]),
        topology(dict.fromkeys("abcdef"), ["ab", "ac", "ad", "ae", "af"]),
        topology(dict.fromkeys("abcd", (90, 0))),
    ],
)
def test_no_two_nodes_hide_each_other_and_the_picture_repeats(network):
    points = lay_out(network).points
    assert ((points >= 0) & (points <= 1)).all()
    assert pdist(points).min() > 0.03
    assert (points == lay_out(network).points).all()
