"""Small documents that expand. They fail or are refused under a cap, and harm no other job."""

from contextlib import closing

import pytest

from harness.deployment import Deployment
from harness.requests import lasting_request, problem_of, quick_request
from harness.strain import spread_rules, wide_request
from tests.service.solves import check_ended

pytestmark = pytest.mark.slow


@pytest.fixture
def start(tmp_path):
    with closing(Deployment(tmp_path)) as service:

        def start(**settings):
            service.start_api(**settings)
            service.await_workers()
            return service

        yield start


def solved(service, request, path="/placements"):
    url = service.submit(request, path)
    assert service.outcome(url, 250)["state"] == "completed"
    return url


def test_a_revision_past_the_memory_cap_fails_alone(start):
    service = start(max_solve_memory_mb=400)
    parent = solved(service, wide_request())
    costly = service.submit({"rules": spread_rules(1200)}, f"{parent}/revisions")
    placement = service.outcome(costly, 250)
    assert (placement["error"]["code"], placement["attempts"]) == ("memory_exceeded", 1)
    assert service.events("revision not cached")
    check_ended(service, service.submit(lasting_request(2)))
    check_ended(service, service.submit({"rules": spread_rules(1)}, f"{parent}/revisions"))


def test_a_stored_request_is_read_under_the_caps_of_a_body(start):
    service = start(max_parse_memory_mb=200)
    url = service.submit(wide_request(rules=600) | {"solver": {"method": "search"}})
    while not (placement := service.outcome(f"{url}?result=false", 1))["status"]:
        assert placement["finished_at"] is None
    service.client.post(f"{url}/stop")
    for part in ("failures", "report", "report.xlsx"):
        refusal = service.client.get(f"{url}/{part}")
        assert problem_of(refusal) == (413, "body_too_costly")
        assert "VNFPR_MAX_PARSE_MEMORY_MB" in refusal.text
    assert service.client.get(f"{url}/routes").is_success
    assert service.client.get(f"{solved(service, quick_request())}/failures").is_success


def test_revisions_cannot_grow_a_request_past_the_limit_on_a_body(start):
    def labelled(name):
        labels = {f"{name}-{number}": "x" * 1000 for number in range(880)}
        return {"put": {"nodes": [{"id": name, "labels": labels}]}}

    service = start(max_body_bytes=1_000_000)
    url = solved(service, labelled("one"), f"{solved(service, quick_request())}/revisions")
    refusal = service.client.post(f"{url}/revisions", json=labelled("two"))
    assert problem_of(refusal) == (422, "invalid_input")
    assert "After the edits" in refusal.text and "VNFPR_MAX_BODY_BYTES" in refusal.text
    solved(service, labelled("two") | {"remove": {"nodes": ["one"]}}, f"{url}/revisions")
