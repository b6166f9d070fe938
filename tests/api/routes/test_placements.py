import json
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
import yaml

from app.api.documents import Placement
from harness.requests import lasting_request, problem_of, quick_request
from harness.servers import eventually


def test_post_then_poll(api):
    request = quick_request(name="<b>ünï</b>\n")
    accepted = api.post("/placements", json=request)
    url = accepted.headers["Location"]
    assert (accepted.status_code, url) == (202, f"/placements/{accepted.json()['id']}")

    reply = api.get(url, params={"wait": 60})
    placement = Placement.model_validate(reply.json())
    assert (placement.state, placement.name, placement.error) == ("completed", "<b>ünï</b>\n", None)
    assert [goal.value for goal in placement.result.objectives] == pytest.approx([0.3, 4])
    assert placement.objectives == placement.result.objectives
    assert placement.created_at <= placement.started_at <= placement.finished_at
    assert "Retry-After" not in reply.headers
    assert api.get(f"{url}/request").json() == request


def test_yaml_is_accepted(served, api):
    accepted = api.post("/placements", content=yaml.safe_dump(quick_request()))
    assert served.outcome(accepted.headers["Location"])["status"] == "optimal"


def test_an_infeasible_request_is_completed_and_has_no_parts(served, api):
    request = quick_request()
    request["demands"][0]["max_latency_ms"] = 0.1
    url = served.submit(request)
    placement = served.outcome(url)
    assert (placement["state"], placement["result"]["status"]) == ("completed", "infeasible")
    assert problem_of(api.get(f"{url}/routes")) == (409, "no_plan")


def test_stop_keeps_the_best_plan(served, api):
    url = served.submit(lasting_request(600))
    eventually(lambda: api.get(url).json()["result"], "a first plan")
    running = api.get(url).json()
    assert (running["state"], running["result"]["status"]) == ("running", "feasible")
    assert running["progress"]["objective"] == "max_link_utilization"
    assert api.get(f"{url}/routes").json()

    assert api.post(f"{url}/stop").is_success
    stopped = served.outcome(url)
    utilization = [each["objectives"][0]["value"] for each in (stopped, running)]
    assert stopped["state"] == "completed" and utilization[0] <= utilization[1] + 1e-6
    assert api.post(f"{url}/stop").json() == stopped


def test_delete_frees_the_worker(served, api):
    url = served.submit(lasting_request(600))
    eventually(lambda: api.get(url).json()["state"] == "running", "it to start")
    assert api.delete(url).status_code == 204
    assert problem_of(api.get(url)) == problem_of(api.delete(url)) == (404, "not_found")
    assert served.outcome(served.submit(quick_request()))["state"] == "completed"


def test_etag_changes_with_the_placement(ann):
    accepted = ann.post("/placements", json=quick_request())
    url, known = accepted.headers["Location"], {"If-None-Match": accepted.headers["ETag"]}
    unchanged = ann.get(url, headers=known)
    assert (unchanged.status_code, unchanged.headers["Retry-After"]) == (304, "1")
    assert ann.post(f"{url}/stop").status_code == 200
    assert ann.get(url, headers=known).json()["state"] == "cancelled"


def test_a_poll_can_leave_the_result_out(served, api):
    url = served.submit(quick_request())
    brief = api.get(url, params={"wait": 60, "result": False})
    known = {"If-None-Match": brief.headers["ETag"]}
    assert api.get(url, params={"result": False}, headers=known).status_code == 304
    whole = api.get(url, headers=known).json()
    assert whole["result"]["routes"] and brief.json() == whole | {"result": None}
    assert api.post(f"{url}/stop?result=false").json() == brief.json()


def test_wait_gives_up_after_its_time(ann):
    url = ann.post("/placements", json=quick_request()).headers["Location"]
    began = time.monotonic()
    assert ann.get(url, params={"wait": 0.3}).json()["state"] == "queued"
    assert time.monotonic() - began >= 0.29


def test_more_requests_can_wait_than_there_are_threads(ann):
    url = ann.post("/placements", json=quick_request()).headers["Location"]
    with ThreadPoolExecutor(80) as pool:
        waits = [pool.submit(ann.get, url, params={"wait": 600}) for _ in range(80)]
        time.sleep(0.5)
        ann.post(f"{url}/stop")
    assert {wait.result().json()["state"] for wait in waits} == {"cancelled"}


def test_an_idempotency_key_makes_one_placement(ann):
    def post(request, **format):
        body = json.dumps(request, **format)
        return ann.post("/placements", content=body, headers={"Idempotency-Key": "once"})

    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(post, [quick_request()] * 8))
    replies.append(post(quick_request(), indent=2, sort_keys=True))
    (placement,) = ann.get("/placements").json()
    assert {(reply.status_code, reply.json()["id"]) for reply in replies} == {
        (202, placement["id"])
    }
    assert problem_of(post(quick_request(name="other"))) == (422, "idempotency_key_reused")


def test_lists_are_paged_newest_first_and_keep_their_filter(ann):
    ids = [ann.post("/placements", json=quick_request()).json()["id"] for _ in range(5)]
    ann.post(f"/placements/{ids.pop(0)}/stop")
    first = ann.get("/placements", params={"limit": 2, "state": "queued"})
    ann.post("/placements", json=quick_request())
    second = ann.get(first.links["next"]["url"])
    assert [each["id"] for each in first.json() + second.json()] == ids[::-1]
    assert "Link" not in second.headers
