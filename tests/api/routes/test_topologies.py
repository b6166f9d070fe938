import pytest

from tests.support.requests import problem_of, quick_request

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


@pytest.mark.parametrize(
    ("name", "value"),
    [("default_capacity", "nan"), ("host_resources", "cpu"), ("default_capacty", "1")],
)
def test_a_bad_parameter_is_named(api, name, value):
    refusal = api.post("/topologies", content=GML, params={name: value})
    assert [error["parameter"] for error in refusal.json()["errors"]] == [name]
