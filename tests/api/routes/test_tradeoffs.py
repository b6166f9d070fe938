from html import unescape

import pytest

from harness.requests import lasting_request, problem_of, quick_request
from harness.servers import eventually
from tests.support.diamond import demand, diamond


def test_the_frontier_is_made_of_ordinary_placements(served, api):
    url = served.submit(quick_request(), "/tradeoffs")
    tradeoff = served.outcome(url)
    assert (tradeoff["state"], tradeoff["status"]) == ("completed", "complete")
    assert tradeoff["warnings"] == []
    points = [f"/placements/{point['id']}" for point in tradeoff["points"]]
    metrics = [api.get(point).json()["result"]["metrics"] for point in points]
    assert [each["cpu"] for each in metrics] == [4, 3]
    assert [each["max_link_utilization"] for each in metrics] == pytest.approx([0.3, 0.36])
    assert api.get(url, headers={"If-None-Match": api.get(url).headers["ETag"]}).status_code == 304
    assert f"{points[0]}/report" in api.get(f"{url}/report").text

    assert problem_of(api.delete(points[0])) == (409, "part_of_tradeoff")
    assert api.delete(url).status_code == 204
    assert problem_of(api.get(url)) == problem_of(api.get(points[0])) == (404, "not_found")


def test_stop_keeps_the_frontier_so_far(served, api):
    url = served.submit(lasting_request(600), "/tradeoffs")
    eventually(lambda: api.get(url).json()["placements"][0]["status"], "a first plan")
    assert api.post(f"{url}/stop").is_success
    tradeoff = served.outcome(url)
    assert (tradeoff["state"], len(tradeoff["points"])) == ("completed", 1)
    assert [solve["state"] for solve in tradeoff["placements"]] == ["completed", "cancelled"]
    assert tradeoff["status"] == "incomplete"
    assert "1 of its solves did not run to an end" in tradeoff["warnings"][0]


def test_the_reply_and_the_pages_say_what_a_frontier_lacks(served, api):
    def traded(request):
        url = served.submit(request, "/tradeoffs?max_points=2")
        tradeoff = served.outcome(url)
        row = api.get("/").text.partition(f"job-{tradeoff['id']}")[2].partition("</tr>")[0]
        page = unescape(api.get(f"{url}/report").text)
        assert all(f'"badge {tradeoff["status"]}"' in text for text in (row, page))
        assert all(warning in page for warning in tradeoff["warnings"])
        return tradeoff["status"], tradeoff["warnings"]

    too_large = demand("huge", 500, optional=True)
    objective = {"minimize": ["max_link_utilization", "latency"]}
    request = diamond(*map(demand, "cdef"), too_large, objective=objective)
    assert traded(request) == (
        "incomplete",
        [
            "Points may be missing: it used all 2 solves that `max_points` allows.",
            "Every plan on the frontier leaves huge unserved.",
        ],
    )
    too_large["optional"] = False
    assert traded(request) == ("infeasible", [])


def test_it_needs_two_objectives(ann):
    refusal = ann.post("/tradeoffs", json=quick_request(objective={"minimize": ["cpu"]}))
    assert refusal.json()["errors"][0]["pointer"] == "/objective/minimize"


def test_an_idempotency_key_covers_max_points(ann):
    def post(max_points):
        url, key = f"/tradeoffs?max_points={max_points}", {"Idempotency-Key": "once"}
        return ann.post(url, json=quick_request(), headers=key)

    assert post(4).json()["id"] == post(4).json()["id"]
    assert problem_of(post(5)) == (422, "idempotency_key_reused")
