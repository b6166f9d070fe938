import itertools
import json
import random

import pytest

from app.formats import ImportOptions, import_topology
from app.schema.validation import parse_request
from app.solver.solve import solve
from tests.formats.descriptors.writing import SITES, Sketch, as_files, old_osm
from tests.formats.importing import imported, refusal


def offers(**prices):
    return [
        {"vim_name": s, "vim_url": f"http://{s}.invalid", "price": p} for s, p in prices.items()
    ]


def link(source, target, price=1, latency=1, jitter=1):
    fields = {"pil_price": price, "pil_latency": latency, "pil_jitter": jitter}
    return {"pil_endpoints": [source, f"http://{target}.invalid"], **fields}


def files(prices=None, links=None, sketch=None):
    lists = {
        "prices": prices or [{"vnfd": "box", "prices": offers(a=1, b=2)}],
        "pil": {"pil": links or [link("a", "b")]},
    }
    return as_files(old_osm(sketch or Sketch()) | lists)


def cheapest(sketch, prices, links):
    """By trying every assignment of members to sites."""
    costs = []
    for sites in itertools.product(*(prices[vnfd] for vnfd in sketch.members.values())):
        at = dict(zip(sketch.members, sites, strict=True))
        cost = sum(prices[vnfd][at[member]] for member, vnfd in sketch.members.items())
        for ends, latency, jitter in sketch.links.values():
            pair = tuple(sorted(at[end] for end in ends))
            price, ms, variation = (0, 0, 0) if pair[0] == pair[1] else links.get(pair, (0, 99, 99))
            cost += price if ms <= latency and variation <= jitter else float("inf")
        if at[sketch.apart[0]] != at[sketch.apart[1]]:
            costs.append(cost)
    return min(costs, default=float("inf"))


@pytest.mark.parametrize("seed", range(5))
def test_the_plan_is_the_cheapest_that_the_lists_allow(seed):
    rng = random.Random(seed)
    members = dict(zip("123", "xyz", strict=True))
    virtual = {f"l{at}": (rng.sample("123", 2), rng.randint(4, 9), 7) for at in range(3)}
    sketch = Sketch({name: [(2, 1, 1, 1)] for name in "xyz"}, members, virtual, [], ["1", "2"])
    prices = {name: {site: rng.randint(0, 30) for site in rng.sample("abcd", 3)} for name in "xyz"}
    pairs = rng.sample(list(itertools.combinations("abcd", 2)), 5)
    links = {pair: [rng.randint(0, 9) for _ in range(3)] for pair in pairs}
    lists = [{"vnfd": name, "prices": offers(**each)} for name, each in prices.items()]
    given = files(lists, [link(*pair, *each) for pair, each in links.items()], sketch)
    given["hosts.csv"] = "id,label:nfvi_node\n" + "".join(f"{site},{site}\n" for site in "abcd")
    result = solve(parse_request(imported(given).document))
    cost = result.objectives[0].value if result.status == "optimal" else float("inf")
    assert cost == cheapest(sketch, prices, links)


def test_sites_and_links_just_cover_the_service_unless_flags_limit_them():
    def amounts(**options):
        network = imported(files(), **options).document["topology"]
        return network["nodes"][1]["resources"], network["links"][0]["capacity_mbps"]

    assert amounts(default_bandwidth=10) == ({"cpu": 21, "ram": 39, "disk": 105}, 20)
    assert amounts(host_resources={"cpu": 8}, default_capacity=5) == ({"cpu": 8}, 5)


def test_prices_go_to_the_nodes_of_a_topology():
    given = files([{"vnfd": "box", "prices": offers(b=2, elsewhere=0)}])
    del given["pil.yaml"]
    request, notes = imported(SITES | given)
    a, b = request["topology"]["nodes"]
    assert ("cost" in a, b["cost"]["per_instance"]["no"], b["resources"]["cpu"]) == (False, 2, 999)
    assert {"type": "only_on", "vnf": "no", "nodes": ["b"]} in request["rules"]
    assert "max_hops" not in request["demands"][0]
    assert any("Left out the prices at 'elsewhere'" in note for note in notes)


def test_a_priced_site_that_the_table_of_sites_lacks_is_said_to_host_nothing():
    notes = imported(files() | {"sites.csv": "id,cpu\na,99\n"}).notes
    assert "Sites with prices but no resources host nothing: 'b'." in notes


def test_projects_with_different_prices_need_a_choice():
    red, blue = [{"prices": offers(a=1, b=2)}], {"prices": offers(a=7, b=2)}
    given = files([{"vnfd": "box", "red": red, "blue": blue}])
    assert "--project: 'blue' or 'red'" in refusal(given)
    assert "no project 'green'" in refusal(given, project="green")
    node = imported(given, project="blue").document["topology"]["nodes"][0]
    assert node["cost"]["per_instance"]["1"] == 7


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (files([{"vnfd": "other", "prices": offers(a=1, b=1)}]), "price of 'box' is missing"),
        (files(links=[link("a", "b", jitter=None)]), "--default-jitter"),
        (files(links=[link("a", "b", latency=None)]), "--default-latency"),
        (files(links=[link("a", "b", price=None)]), "pil.yaml, /pil/0/pil_price: is missing"),
        (files([{"vnfd": "box", "prices": offers(a=1) + offers(a=2)}]), "'a' has two prices"),
    ],
)
def test_a_gap_in_a_list_is_not_filled_in_silence(given, words):
    assert words in refusal(given)


def test_a_list_of_links_is_a_topology():
    body = json.dumps({"pil": [link("a", "b", price=4)]}).encode()
    network = import_topology(body, ImportOptions(default_capacity=9)).topology
    assert [(each.cost_per_route, each.capacity_mbps) for each in network.links] == [(4, 9)]
