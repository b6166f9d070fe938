import threading
from contextlib import closing

import pytest

import vnfpr
from harness.deployment import Deployment
from harness.requests import lasting_request, quick_request
from harness.servers import free_port
from tests.support.diamond import protected_request


@pytest.fixture
def client(served):
    with vnfpr.Client(served.url) as client:
        yield client


def test_a_service_solves_and_evaluates_on_a_stored_topology(client, served):
    request = quick_request()
    stored = served.client.post("/topologies", json=request.pop("topology")).json()
    request["topology_id"] = stored["id"]
    result = client.solve(request)
    assert (result.status, result.metrics["cpu"]) == ("optimal", 4)
    assert client.evaluate(request, result) == vnfpr.evaluate(quick_request(), result)
    request["objective"] = {"minimize": ["cpu", "max_link_utilization"]}
    assert [point.metrics["cpu"] for point in client.tradeoff(request)] == [3, 4]


def test_progress_is_reported_and_stop_keeps_the_best_plan(client):
    stop = threading.Event()
    result = client.solve(
        lasting_request(200), on_progress=lambda now, _: now.value and stop.set(), stop=stop
    )
    assert result.status == "feasible" and result.solve_time_s < 100


def test_the_services_faults_are_invalid_input(client):
    with pytest.raises(vnfpr.InvalidInput, match="/solver/time_limit_s"):
        client.solve(quick_request(), time_limit_s=1e6)


def test_a_job_that_is_deleted_meanwhile_is_not_found(client, served):
    def delete(*_):
        newest = served.client.get("/placements").json()[0]
        served.client.delete(f"/placements/{newest['id']}")

    with pytest.raises(vnfpr.NotFound) as error:
        client.solve(lasting_request(200), on_progress=delete)
    assert (error.value.status, error.value.code) == (404, "not_found")


@pytest.mark.slow
def test_a_wrong_key_and_a_failed_job_have_their_own_errors(tmp_path):
    key = "a-long-secret-key-for-this-test"
    settings = {"api_keys": f"me:{key}", "embedded_workers": 1, "max_solve_memory_mb": 1}
    with closing(Deployment(tmp_path, **settings)) as service:
        service.start_api()
        with vnfpr.Client(service.url) as client, pytest.raises(vnfpr.Unauthorized) as refusal:
            client.solve(quick_request())
        with vnfpr.Client(service.url, key) as client, pytest.raises(vnfpr.JobFailed) as failure:
            client.solve(lasting_request(200))
    assert str(refusal.value) == f"{service.url} needs a valid API key."
    assert failure.value.code == "memory_exceeded"


def test_a_bad_address_or_key_is_named():
    with pytest.raises(vnfpr.InvalidInput, match=r"^url: "):
        vnfpr.Client("localhost:8000")
    url = f"http://127.0.0.1:{free_port()}"
    with pytest.raises(vnfpr.InvalidInput, match=r"^api_key: "):
        vnfpr.Client(url, "clé")
    with vnfpr.Client(url) as client, pytest.raises(vnfpr.ServiceUnavailable, match=url):
        client.solve(quick_request())


def test_a_placement_is_revised_and_asked_for_its_failures(client, served, monkeypatch):
    first = client.place(protected_request())
    monkeypatch.setattr("vnfpr.remote._LARGEST_PAGE", 2)
    assert client.failures(first) == vnfpr.failures(protected_request(), first.result)
    assert [each.switched for each in client.failures(first.id, kind="risk")] == [["safe"]]

    revision = vnfpr.Revision(
        remove=vnfpr.Removals(demands=["plain"]), solver=vnfpr.SolverOptions(time_limit_s=30)
    )
    second = client.revise(first, revision, exclusive=True, tidy=False)
    assert second.parent_id == first.id
    assert [route.demand for route in second.result.routes] == ["safe"]
    solver = served.client.get(f"/placements/{second.id}/request").json()["solver"]
    assert (solver["time_limit_s"], solver["tidy"]) == (30, False)
    with pytest.raises(vnfpr.ServiceError) as refusal:
        client.revise(first, {}, exclusive=True)
    assert (refusal.value.status, refusal.value.code) == (409, "already_revised")
    with pytest.raises(vnfpr.InvalidInput, match=r"^/remove/demands/0: "):
        client.revise(second.id, revision)
    with pytest.raises(vnfpr.InvalidInput, match="Placement"):
        client.revise(second.result, {})


def test_a_network_moves_only_from_where_it_was_read(client):
    network = client.deploy("client's net", first := client.place(quick_request()))
    one, other = (client.revise(network, {"name": name}) for name in ("one", "other"))
    moved = client.deploy(network, one)
    assert moved == client.network(network.name) and moved in client.networks()
    for stale, code in (
        (lambda: client.deploy(network, other), "precondition_failed"),
        (lambda: client.revise(network, {}), "precondition_failed"),
        (lambda: client.delete_network(network), "precondition_failed"),
        (lambda: client.deploy(network.name, other), "precondition_required"),
    ):
        with pytest.raises(vnfpr.ServiceError) as refusal:
            stale()
        assert refusal.value.code == code
    assert [move.placement_id for move in client.history(network)] == [one.id, first.id]
    client.delete_network(moved)
    with pytest.raises(vnfpr.NotFound):
        client.network(network.name)
    with pytest.raises(vnfpr.InvalidInput, match="network's name"):
        client.network("..")
