"""One key queues much, stalls or hangs up, and the service goes on for all."""

import select
from contextlib import ExitStack, closing

import httpx
import pytest

from harness.deployment import Deployment
from harness.requests import lasting_request, quick_request
from harness.servers import eventually
from harness.strain import ask_without_reading, long_request
from tests.service.solves import Solve

pytestmark = pytest.mark.slow

ANN, BOB = "anns-key", "bobs-key"
SETTINGS = {"api_keys": f"ann:{ANN},bob:{BOB}", "max_unread_mb": 20, "send_timeout_s": 600}
AS_BOB = {"Authorization": f"Bearer {BOB}"}


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    """Its client is Ann."""
    with closing(Deployment(tmp_path_factory.mktemp("shared"), **SETTINGS)) as service:
        service.client.headers["Authorization"] = f"Bearer {ANN}"
        service.start_api()
        service.await_workers()
        yield service
        assert service.events("unexpected error") == service.events("Exception in ASGI") == []


@pytest.fixture(scope="module")
def long(service):
    """The URL of Ann's placement with a reply of over 7 MB."""
    url = service.submit(long_request())
    assert service.outcome(url, 250)["state"] == "completed"
    assert len(service.client.get(url).content) > 7_000_000
    return url


def ask_often(stack, service, path, times):
    return [stack.enter_context(ask_without_reading(service, path, ANN)) for _ in range(times)]


def answered(connections):
    return select.select(connections, [], [], 0)[0]


def test_keys_take_turns_at_the_workers(service):
    first = Solve(service)
    waiting = [service.submit(lasting_request(600)) for _ in range(5)]
    short = service.client.post("/placements", json=quick_request(), headers=AS_BOB)
    service.client.post(f"{first.url}/stop")
    reply = service.client.get(short.headers["Location"], params={"wait": 100}, headers=AS_BOB)
    assert reply.json()["status"] == "optimal"
    eventually(lambda: service.client.get(waiting[0]).json()["started_at"], "Ann's next turn")
    for url in reversed(waiting):
        service.client.delete(url)


def test_unread_replies_use_up_only_their_own_keys_budget(service, long):
    small = service.submit(quick_request())
    other = service.client.post("/placements", json=long_request(500), headers=AS_BOB)
    with ExitStack() as stack:
        stalled = ask_often(stack, service, long, 100)
        eventually(lambda: len(answered(stalled)) >= 3, "the budget to be used up")
        assert service.outcome(small)["status"] == "optimal"
        assert service.client.get(long, params={"result": False}).json()["result"] is None
        url = f"{other.headers['Location']}?wait=100"
        assert len(service.client.get(url, headers=AS_BOB).json()["result"]["routes"]) == 500
        assert len(answered(stalled)) == 3
    assert len(service.client.get(long).json()["result"]["routes"]) == 20_000


def test_a_client_that_does_not_read_is_cut_off(service, long, tmp_path):
    settings = service.settings | {"send_timeout_s": 1, "embedded_workers": 0}
    with closing(Deployment(tmp_path, **settings)) as impatient, ExitStack() as stack:
        impatient.start_api()
        stalled = ask_often(stack, impatient, long, 7)
        eventually(lambda: len(impatient.events("request", path=long)) == 7, "all to be cut off")
        for connection in stalled:
            with pytest.raises(ConnectionResetError):
                while connection.recv(2**20):
                    pass


@pytest.mark.parametrize(
    ("part", "times"), [("/report", 20), ("/report.xlsx", 20), ("/routes.csv", 20), ("", 200)]
)
def test_work_for_clients_that_have_gone_is_dropped(service, long, part, times):
    solve = Solve(service)
    path = f"{long}{part}" if part else solve.url
    before = len(service.events("request", path=path))
    with ExitStack() as stack:
        ask_often(stack, service, f"{path}?wait=3600", times)
        # Once a later request is answered, the server has begun on these.
        service.client.get("/healthz")

    def statuses():
        return [event["status"] for event in service.events("request", path=path)[before:]]

    eventually(lambda: len(statuses()) == times, "all requests to end")
    # Those that a pool process had begun may have been finished.
    assert statuses().count(499) >= times / 2
    assert solve.stop_and_check()


def test_a_delete_is_carried_out_although_its_client_has_gone(service):
    url = service.submit(quick_request())
    with ask_without_reading(service, "/healthz", ANN) as connection:
        connection.recv(1000)
        head = f"DELETE {url} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {ANN}\r\n\r\n"
        connection.sendall(head.encode())
    eventually(lambda: service.client.get(url).status_code == httpx.codes.NOT_FOUND, "the deletion")
