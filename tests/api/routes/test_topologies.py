import gzip

import pytest

from harness.requests import problem_of, quick_request
from tests.formats.importing import workbook
from tests.formats.test_ietf import document

GML = """graph [
  node [ id 0 label "a" ]
  node [ id 1 label "b" ]
  edge [ source 0 target 1 ]
]"""


def test_a_placement_stays_whole_after_its_topology_is_deleted(served, api):
    request = quick_request()
    created = api.post("/topologies", json=request.pop("topology"))
    topology, request["topology_id"] = created.headers["Location"], created.json()["id"]
    assert (created.status_code, created.json()["link_count"]) == (201, 4)
    assert [node["id"] for node in api.get(topology).json()["nodes"]][:2] == ["office", "north"]
    assert api.get("/topologies").json()[0]["id"] == request["topology_id"]

    def post(key):
        return api.post("/placements", json=request, headers={"Idempotency-Key": key})

    url = post("before").headers["Location"]
    assert api.delete(topology).status_code == 204
    assert problem_of(api.get(topology)) == (404, "not_found")
    assert served.outcome(url)["status"] == "optimal"
    assert api.get(f"{url}/request").json() == request
    assert "office" in api.get(f"{url}/report").text
    assert post("before").headers["Location"] == url
    assert post("after").json()["errors"][0]["pointer"] == "/topology_id"


def test_a_file_is_imported_and_its_gaps_are_filled_only_on_request(api):
    refusal = api.post("/topologies", content=GML)
    assert problem_of(refusal) == (422, "invalid_input")
    assert "default_capacity" in refusal.text

    options = {"default_capacity": 100, "default_latency": 2, "host_resources": "cpu=8"}
    created = api.post("/topologies", content=GML, params=options)
    assert created.json()["warnings"]
    topology = api.get(created.headers["Location"]).json()
    assert topology["nodes"][0]["resources"] == {"cpu": 8}
    assert topology["links"][0].items() >= {"capacity_mbps": 100, "latency_ms": 2}.items()


def test_a_workbook_is_imported_with_the_users_own_headings(api):
    sheets = {
        "Netz": [["Von", "Nach", "Gbps", "km"], ["a", "b", 10, 400], ["b", "a", 10, 400]],
        "Verkehr": [[None, "a", "b"], ["a", 0, 1], ["b", 2, 0]],
        "Alt": [["Von", "Nach", "Gbps", "km"], ["a", "c", 1, 1]],
    }
    options = {"column": ["Von=source", "Nach=target"], "sheet": ["Netz", "Verkehr"]}
    options["link_direction"] = "two-way"
    created = api.post("/topologies", content=workbook(sheets), params=options)
    assert "left out: demands" in created.json()["warnings"][-1]
    links = api.get(created.headers["Location"]).json()["links"]
    assert [(link["capacity_mbps"], link["latency_ms"]) for link in links] == [(10_000, 2)] * 2
    assert not any(link.get("directed") for link in links)


def test_a_gzipped_file_with_several_networks_needs_one_named(api):
    body = gzip.compress(document(ids=("optical", "packet")).encode())
    assert "?network=" in api.post("/topologies", content=body).text
    created = api.post("/topologies", content=body, params={"network": "packet"})
    assert created.json()["node_count"] == 2


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("default_capacity", "nan"),
        ("host_resources", "cpu"),
        ("default_capacty", "1"),
        ("column", "a=b"),
    ],
)
def test_a_bad_parameter_is_named(api, name, value):
    refusal = api.post("/topologies", content=GML, params={name: value})
    assert [error["parameter"] for error in refusal.json()["errors"]] == [name]
