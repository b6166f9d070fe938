import html
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from urllib.parse import quote

import pytest
import yaml

from harness.deployment import Deployment
from harness.requests import problem_of, quick_request

CASES = Path(__file__).parents[1] / "cases"


def case(name):
    return yaml.safe_load((CASES / f"{name}.yaml").read_text())


@pytest.fixture(scope="module")
def solved(served):
    return served.outcome(served.submit(quick_request()))["id"]


@pytest.fixture
def path(request, api):
    yield f"/networks/{quote(request.node.name, safe='')}"
    for network in api.get("/networks").json():
        api.delete(f"/networks/{quote(network['name'], safe='')}").raise_for_status()


def put(api, path, id, etag=None):
    return api.put(path, json={"placement_id": id}, headers={"If-Match": etag} if etag else {})


def advance(served, path, revision):
    """Revises the network and deploys the revision."""
    etag = served.client.get(path).headers["ETag"]
    placement = served.outcome(served.submit(revision, f"{path}/revisions"))
    put(served.client, path, placement["id"], etag).raise_for_status()
    return placement


def test_a_move_needs_the_current_etag(api, path, solved):
    assert problem_of(put(api, path, solved, "*")) == (412, "precondition_failed")
    made = put(api, path, solved)
    etag = made.headers["ETag"]
    assert (made.status_code, made.headers["Location"], made.json()["etag"]) == (201, path, etag)
    assert api.get("/networks").json() == [api.get(path).json()] == [made.json()]
    assert api.get(path, headers={"If-None-Match": etag}).status_code == 304
    assert problem_of(put(api, path, solved)) == (428, "precondition_required")
    with ThreadPoolExecutor(4) as pool:
        racing = pool.map(lambda _: put(api, path, solved, f"W/{etag}").status_code, range(4))
    assert sorted(racing) == [200, 412, 412, 412]
    stale = {"If-Match": etag}
    assert problem_of(api.post(f"{path}/revisions", json={}, headers=stale))[0] == 412
    assert problem_of(api.delete(path, headers=stale))[0] == 412
    assert problem_of(api.delete(f"/placements/{solved}")) == (409, "in_use")
    assert api.post(path).headers["Allow"] == "DELETE, GET, HEAD, PUT"
    assert api.delete(path).status_code == 204
    for reply in (api.get(path), api.get(f"{path}/history"), api.post(f"{path}/revisions")):
        assert problem_of(reply) == (404, "not_found")


def test_only_a_placement_with_a_plan_is_deployed(ann, bob):
    queued = ann.post("/placements", json=quick_request()).json()["id"]
    assert problem_of(put(ann, "/networks/n", queued)) == (409, "not_finished")
    ann.post(f"/placements/{queued}/stop")
    assert problem_of(put(ann, "/networks/n", queued)) == (409, "no_plan")
    for body in ({"placement_id": queued}, {"placement_id": "\0"}, {"placement_id": []}, {}):
        [error] = bob.put("/networks/n", json=body).json()["errors"]
        assert error["pointer"] == "/placement_id"
    assert ann.get("/networks").json() == []


@pytest.mark.parametrize("name", ["Zürich 東京", "<b>\"a\"&'b'", "a?b=1#c%2F>;,", "stop"])
def test_a_name_stays_text(api, path, solved, name):
    path = put(api, f"/networks/{quote(name, safe='')}", solved).headers["Location"]
    for _ in range(2):
        assert put(api, path, solved, "*").json()["name"] == name
    first = api.get(f"{path}/history?limit=2")
    last = api.get(first.links["next"]["url"])
    assert [move["number"] for move in first.json() + last.json()] == [3, 2, 1]
    assert "next" not in last.links
    listed = api.get("/").text.partition('id="networks"')[2].partition("</section>")[0]
    assert f">{name}</a>" in html.unescape(listed) and "<b>" not in listed
    assert f'href="{path[1:]}/history"' in listed


@pytest.mark.parametrize("name", ["a%00", "a%0D%0Ab", "%FF", "%2E%2E", "x" * 129])
def test_a_name_that_cannot_stay_text_is_refused(api, solved, name):
    for reply in (put(api, f"/networks/{name}", solved), api.get(f"/networks/{name}")):
        assert [error["parameter"] for error in reply.json()["errors"]] == ["name"]


def test_a_revision_is_a_what_if_until_it_is_deployed(served, api, path):
    root = served.outcome(served.submit(quick_request()))["id"]
    put(api, path, root)
    order = {"json": {"name": "order 1"}, "headers": {"Idempotency-Key": root}}
    revision = served.outcome(api.post(f"{path}/revisions", **order).headers["Location"])
    assert revision["parent_id"] == api.get(path).json()["placement_id"] == root
    exclusive = f"/placements/{root}/revisions?exclusive=true"
    rival = served.submit({"name": "order 12"}, exclusive)

    def listed(**filters):
        return [each["name"] for each in api.get("/placements", params=filters).json()]

    assert listed(parent_id=root) == ["order 12", "order 1"]
    assert listed(parent_id=root, name="order 1") == ["order 1"]
    assert problem_of(api.get("/placements?name=%00")) == (422, "invalid_input")
    api.delete(rival)
    put(api, path, revision["id"], "*")
    assert problem_of(api.post(exclusive, json={})) == (409, "already_revised")
    assert api.post(f"{path}/revisions", **order).json()["id"] == revision["id"]


@pytest.mark.slow
@pytest.mark.parametrize("more", [0, 300], ids=["stored whole", "stored as deltas"])
def test_a_cut_takes_a_backup_until_the_link_is_up(served, api, path, more):
    request = case("cut")
    idle = {"source": "s", "target": "b", "bandwidth_mbps": 0.1}
    request["demands"] += [{"id": f"idle-{number}", **idle} for number in range(more)]
    put(api, path, served.outcome(served.submit(request))["id"])
    result = advance(served, path, case("cut.revision"))["result"]
    assert [route["path"] for route in result["routes"][:2]] == [["a", "s", "b"]] * 2
    # Now only `current.degraded` excuses it, as nothing runs on the link any more.
    for mbps in (20, 30):
        assert [(each["demand"], each["lacks"]) for each in result["degraded"]] == [
            ("voice", "backup")
        ]
        patch = {"demands": [{"id": "web", "bandwidth_mbps": mbps}]}
        placement = advance(served, path, {"patch": patch})
        url = f"/placements/{placement['id']}"
        assert api.get(f"{url}/request").json()["current"]["degraded"] == result["degraded"]
        assert served.has_valid_plan(url)
        result = placement["result"]
        assert result["actions"] == []
    restored = advance(served, path, {"patch": {"links": [{"id": "a~n", "state": "up"}]}})["result"]
    assert not restored.get("degraded")
    assert [backup["demand"] for backup in restored["backups"]] == ["voice"]
    # The excuse has lapsed, also in the worker's cache.
    refused = served.submit({"remove": {"links": ["a~n"]}}, f"{path}/revisions")
    assert served.outcome(refused)["result"]["conflict"][-1]["kind"] == "removed"


def test_an_order_opens_no_second_site_and_a_departure_is_withdrawn(served, api, path):
    put(api, path, served.outcome(served.submit(case("order")))["id"])
    metrics = advance(served, path, case("order.revision"))["result"]["metrics"]
    assert (metrics["cost"], metrics["changes"]) == (5000, 1)
    first = advance(served, path, {"remove": {"demands": ["d1"]}})["result"]["actions"][0]
    assert first == {"action": "reroute", "demand": "d1", "withdrawn": True}


@pytest.mark.slow
def test_nobody_sees_or_moves_anothers_network(tmp_path):
    with closing(Deployment(tmp_path, api_keys="ann:anns-key,bob:bobs-key")) as service:
        service.start_api()
        api = service.client
        api.headers["Authorization"] = "Bearer anns-key"
        id = service.outcome(service.submit(quick_request()))["id"]
        hers = put(api, "/networks/core", id).json()
        api.headers["Authorization"] = "Bearer bobs-key"
        for method, rest in (
            ("GET", ""),
            ("GET", "/history"),
            ("POST", "/revisions"),
            ("DELETE", ""),
        ):
            assert problem_of(api.request(method, f"/networks/core{rest}")) == (404, "not_found")
        moved = put(api, "/networks/core", id, hers["etag"])
        assert moved.status_code == 412 and id not in moved.text + api.get("/").text
        assert api.get("/networks").json() == []
        his = service.outcome(service.submit(quick_request()))["id"]
        assert put(api, "/networks/core", his).status_code == 201
        api.headers["Authorization"] = "Bearer anns-key"
        assert api.get("/networks").json() == [hers]
