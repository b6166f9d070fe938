import json
from collections import Counter

import pytest

from app.scenarios import CASES, REGIMES, paper_case
from app.schema.request import Request


@pytest.mark.parametrize(
    ("case", "count", "low", "high"), [("internet", 36, 100, 140), ("vpn", 30, 130, 170)]
)
def test_demands_follow_the_papers_table(case, count, low, high):
    demands = paper_case(case).demands
    assert len({(demand.source, demand.target) for demand in demands}) == len(demands) == count
    assert all(low <= demand.bandwidth_mbps <= high for demand in demands)


def test_the_network_has_three_tiers():
    topology = paper_case().topology
    tiers = Counter(node.labels["tier"] for node in topology.nodes)
    assert tiers == {"edge": 6, "aggregation": 6, "core": 3}
    links = Counter((link.capacity_mbps, link.latency_ms) for link in topology.links)
    assert links == {(1000, 1): 12, (500, 3): 12, (1000, 5): 3}


def test_only_the_seed_draws_the_demands():
    demands = paper_case("vpn", "fastpath", 15, seed=3).demands
    assert paper_case("vpn", "standard", 20, seed=3).demands == demands
    assert paper_case("vpn", "fastpath", 15, seed=4).demands != demands


@pytest.mark.parametrize("options", [{"case": "intranet"}, {"regime": "slow"}])
def test_an_unknown_name_is_refused(options):
    with pytest.raises(ValueError, match=next(iter(options.values()))):
        paper_case(**options)


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("regime", REGIMES)
def test_it_is_the_benchmark_request_but_for_the_bandwidths(shared, case, regime):
    file = shared / "benchmarks" / "paper" / f"{case}-{regime}-L15-0.json"
    theirs, ours = Request.model_validate(json.loads(file.read_text())), paper_case(case, regime)
    assert ours.topology.nodes == theirs.topology.nodes
    assert sorted(map(repr, ours.topology.links)) == sorted(map(repr, theirs.topology.links))
    assert [demand.id for demand in ours.demands] == [demand.id for demand in theirs.demands]
    assert (ours.vnfs, ours.rules, ours.routing) == (theirs.vnfs, theirs.rules, theirs.routing)


@pytest.mark.parametrize("case", CASES)
def test_the_two_way_form_has_the_same_rates_in_half_as_many_demands(case):
    demands = paper_case(case, two_way=True).demands
    rates = [(each.source, each.target, each.bandwidth_mbps) for each in demands]
    rates += [(each.target, each.source, each.return_mbps) for each in demands]
    one_way = [(each.source, each.target, each.bandwidth_mbps) for each in paper_case(case).demands]
    assert sorted(rates) == sorted(one_way)
