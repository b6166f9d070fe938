import http.client
from contextlib import closing

import pytest

from app.api.access import check_exposure
from app.settings import SettingError, Settings
from harness.requests import problem_of, quick_request
from harness.servers import eventually


def key_of(client):
    return client.headers["Authorization"].removeprefix("Bearer ")


def test_every_route_but_the_docs_and_probes_needs_a_key(guarded):
    anonymous = guarded.client
    open_paths = {
        path
        for path, operations in anonymous.get("/openapi.json").json()["paths"].items()
        for method in operations
        if anonymous.request(method, path).status_code != 401
    }
    assert open_paths == {"/healthz", "/servingz", "/readyz"}
    assert anonymous.get("/docs").is_success


@pytest.mark.parametrize(
    "header", [b"Bearer", b"Bearer ann", b"Basic !!!", b"Basic \xff", b"Bearer \xff", b"Digest x"]
)
def test_a_wrong_key_is_challenged(guarded, header):
    refusal = guarded.client.get("/placements", headers={"Authorization": header})
    assert problem_of(refusal) == (401, "unauthorized")
    assert refusal.headers["WWW-Authenticate"].startswith("Basic")


def test_a_basic_password_is_the_key_whatever_the_user_name(guarded, ann):
    url = ann.post("/placements", json=quick_request()).headers["Location"]
    assert guarded.client.get(url, auth=("bob", key_of(ann))).is_success


def test_the_key_is_checked_before_the_body_is_read(guarded):
    with closing(http.client.HTTPConnection("127.0.0.1", guarded.port, timeout=20)) as connection:
        connection.request("POST", "/placements", headers={"Content-Length": "1000"})
        assert connection.getresponse().status == 401


def test_nobody_sees_or_changes_what_is_anothers(ann, bob):
    request = quick_request()
    ids = {
        "placement_id": ann.post("/placements", json=request).json()["id"],
        "tradeoff_id": ann.post("/tradeoffs", json=request).json()["id"],
        "topology_id": ann.post("/topologies", json=request.pop("topology")).json()["id"],
    }
    nouns = ("/placements", "/tradeoffs", "/topologies")
    before = [ann.get(noun).json() for noun in nouns]
    for path, operations in ann.get("/openapi.json").json()["paths"].items():
        for method in operations if "_id}" in path else ():
            assert problem_of(bob.request(method, path.format(**ids))) == (404, "not_found")
    assert [bob.get(noun).json() for noun in nouns] == [[], [], []]
    assert ids["placement_id"] not in bob.get("/").text

    request["topology_id"] = ids["topology_id"]
    assert bob.post("/placements", json=request).status_code == 422
    assert bob.post("/evaluations", json={"request": request, "plan": {}}).status_code == 422
    assert [ann.get(noun).json() for noun in nouns] == before


def test_the_log_has_the_ids_and_no_key(guarded, ann):
    ann.get(f"/placements/{key_of(ann)}", params={"key": key_of(ann)})
    accepted = ann.post("/placements", json=quick_request(), headers={"X-Request-ID": "trace-1"})
    assert accepted.headers["X-Request-ID"] == "trace-1"
    eventually(lambda: guarded.events("request", request_id="trace-1", owner="ann"), "its line")
    assert guarded.events("placement", request_id="trace-1", placement_id=accepted.json()["id"])
    assert key_of(ann) not in guarded.log.read_text()


def test_without_keys_only_loopback_is_served():
    for host in ("127.0.0.1", "::1", "localhost"):
        check_exposure(host, Settings(""))
    for host in ("0.0.0.0", "::", ""):
        with pytest.raises(SettingError, match="VNFPR_API_KEYS"):
            check_exposure(host, Settings(""))
        check_exposure(host, Settings("", allow_anonymous=True))
        check_exposure(host, Settings("", api_keys=(("ann", "key"),)))
