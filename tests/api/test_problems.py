import json

import pytest

from harness.requests import problem_of, quick_request
from harness.swollen import swollen_requests

SWOLLEN = swollen_requests()
ALIAS_BOMB = "a0: &a0 [x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 8)}]\n" for n in range(1, 12)
)


def test_a_422_lists_every_fault_with_its_pointer(ann):
    request = quick_request()
    request["demands"][0]["source"] = "ofice"
    request["demands"][1]["chain"] = ["firewal"]
    errors = ann.post("/placements", json=request).json()["errors"]
    assert [error["pointer"] for error in errors] == ["/demands/0/source", "/demands/1/chain/0"]
    assert "office" in errors[0]["detail"]
    assert ann.get("/placements").json() == []


@pytest.mark.parametrize("path", ["/placements", "/tradeoffs", "/topologies", "/evaluations"])
@pytest.mark.parametrize(
    "body",
    [
        pytest.param(b"", id="empty"),
        pytest.param(b"\xff\xfe\x00", id="binary"),
        pytest.param("null", id="null"),
        pytest.param('{"demands": [', id="cut short"),
        pytest.param("[" * 50_000, id="nesting"),
        pytest.param('{"a": ' + "9" * 50_000 + "}", id="long number"),
        pytest.param(ALIAS_BOMB, id="aliases"),
        pytest.param("a: !!python/name:len", id="python tag"),
        pytest.param('{"\\ud800": 1}', id="surrogate key"),
        pytest.param(json.dumps(quick_request()).replace("1000", "NaN"), id="nan"),
        pytest.param(json.dumps(quick_request()).replace("cloud", "\\u0000"), id="nul"),
        pytest.param(json.dumps(quick_request()).replace("cloud", "\\ud800"), id="surrogate"),
    ],
)
def test_an_unusable_body_is_a_422(ann, path, body):
    refusal = ann.post(path, content=body, headers={"Idempotency-Key": "key"})
    assert problem_of(refusal) == (422, "invalid_input")


@pytest.mark.parametrize("name", SWOLLEN)
def test_a_swollen_request_is_refused_for_what_it_is(api, name):
    request = SWOLLEN[name]
    refusal = api.post(request.path, content=request.body, headers=request.headers)
    assert problem_of(refusal)[0] in (413, 422)
    assert request.reason in refusal.json()["detail"]


def test_a_large_body_is_refused_whether_or_not_it_states_its_length(ann):
    for content in (b" " * 100_001, iter([b" " * 60_000] * 2)):
        refusal = ann.post("/placements", content=content)
        assert problem_of(refusal) == (413, "body_too_large")
        assert "VNFPR_MAX_BODY_BYTES" in refusal.text


def test_a_limit_that_is_set_is_enforced_and_named(ann):
    refusal = ann.post("/topologies", json={"nodes": [{"id": id} for id in range(11)]})
    assert refusal.status_code == 422 and "VNFPR_MAX_NODES" in refusal.text


def test_a_full_queue_refuses_only_its_owner(ann, bob):
    urls = [ann.post("/placements", json=quick_request()).headers["Location"] for _ in range(5)]
    for path in ("/placements", "/tradeoffs"):
        refusal = ann.post(path, json=quick_request())
        assert problem_of(refusal) == (429, "queue_full") and refusal.headers["Retry-After"]
    assert bob.post("/placements", json=quick_request()).status_code == 202
    ann.delete(urls[0])
    assert ann.post("/placements", json=quick_request()).status_code == 202


@pytest.mark.parametrize("query", ["limit=0", "state=done", "cursor=%00"])
def test_a_bad_parameter_is_named(ann, query):
    (error,) = ann.get(f"/placements?{query}").json()["errors"]
    assert error["parameter"] == query.partition("=")[0]


def test_the_frameworks_refusals_are_problems_too(ann):
    assert problem_of(ann.get("/nowhere")) == (404, "not_found")
    assert problem_of(ann.put("/placements")) == (405, "method_not_allowed")
