import csv

import pytest

from harness.requests import quick_request
from tests.support.diamond import protected_request


@pytest.fixture(scope="module")
def solved(served):
    url = served.submit(quick_request())
    return url, served.outcome(url)["result"]


@pytest.mark.parametrize("part", ["instances", "routes"])
def test_a_part_is_the_results_own_in_json_and_csv(api, solved, part):
    url, result = solved
    assert api.get(f"{url}/{part}").json() == result[part]
    download = api.get(f"{url}/{part}.csv")
    assert download.headers["Content-Type"].startswith("text/csv")
    assert download.headers["Content-Disposition"].startswith("attachment")
    assert len(list(csv.DictReader(download.text.splitlines()))) == len(result[part])


@pytest.mark.parametrize(
    ("query", "demands", "vnfs"),
    [
        ({"demand": "voice"}, ["voice"], ["firewall"]),
        ({"node": "south"}, ["web"], ["dpi", "firewall"]),
        ({"node": "cloud"}, ["voice", "web"], []),
        ({"demand": "voice", "node": "south"}, [], []),
        ({"demand": "\0"}, [], []),
    ],
)
def test_filters(api, solved, query, demands, vnfs):
    routes, instances = (
        api.get(f"{solved[0]}/{part}", params=query).json() for part in ("routes", "instances")
    )
    assert sorted(route["demand"] for route in routes) == demands
    assert sorted(instance["vnf"] for instance in instances) == vnfs


def test_backups_are_a_part_like_routes(api, served, solved):
    url = served.submit(protected_request())
    result = served.outcome(url)["result"]
    assert api.get(f"{url}/backups").json() == result["backups"]
    routes, backups = (
        {row["demand"]: row for row in csv.DictReader(api.get(f"{url}/{name}").text.splitlines())}
        for name in ("routes.csv", "backups.csv")
    )
    assert {name: row["path"] for name, row in backups.items()} == {"safe": "a > south > b"}
    assert [float(row["availability"]) for row in routes.values()] == pytest.approx([1, 0.99])

    def count(part, **query):
        return len(api.get(f"{url}/{part}", params=query).json())

    assert [count("instances", demand=name) for name in ("safe", "plain")] == [2, 1]
    assert [count("backups", demand=name) for name in ("safe", "plain")] == [1, 0]
    assert [count("backups", node=name) for name in ("south", "north")] == [1, 0]
    assert "backups.csv" in api.get(f"{url}/report").text
    assert api.get(f"{solved[0]}/backups").json() == []
