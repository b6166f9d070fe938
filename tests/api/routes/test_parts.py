import csv

import pytest

from tests.support.requests import quick_request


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
