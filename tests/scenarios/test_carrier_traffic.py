import networkx as nx
import pytest

from app.scenarios import REGIMES, carrier
from app.schema.request import SolverOptions
from app.schema.validation import parse_request
from app.solver.solve import solve


@pytest.mark.parametrize(("nodes", "demands"), [(2, 1), (9, 40), (315, 1000)])
def test_it_is_a_valid_connected_request_of_the_size_asked(nodes, demands):
    request = parse_request(carrier(nodes, demands).model_dump(mode="json", exclude_unset=True))
    graph = nx.Graph((link.source, link.target) for link in request.topology.links)
    assert (len(graph), len(request.demands)) == (nodes, demands)
    assert nx.is_connected(graph)
    assert all(node.position and node.labels["zone"] for node in request.topology.nodes)


def test_the_seed_decides_the_request():
    assert carrier(30, 50, seed=1) == carrier(30, 50, seed=1)
    assert carrier(30, 50, seed=1).demands != carrier(30, 50, seed=2).demands


@pytest.mark.parametrize("size", [(1, 10, 0), (10, 0, 0), (10, 10, -1)])
def test_an_impossible_size_or_seed_is_refused(size):
    with pytest.raises(ValueError, match="a carrier network needs"):
        carrier(*size)


@pytest.mark.parametrize("regime", REGIMES)
@pytest.mark.parametrize(("nodes", "demands"), [(2, 1), (4, 200), (30, 10), (60, 300)])
def test_it_has_a_plan(nodes, demands, regime):
    request = carrier(nodes, demands, seed=nodes, regime=regime)
    request.solver = SolverOptions(method="search", gap=1, tidy=False)
    assert len(solve(request).routes) == demands
