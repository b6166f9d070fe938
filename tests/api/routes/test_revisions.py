from concurrent.futures import ThreadPoolExecutor

import pytest

from app.schema.validation import parse_request
from harness.requests import problem_of, quick_request
from tests.support.diamond import demand, diamond, peaky_request, protected_request
from tests.support.reports import with_cable

# In place of the 5 s of a revision, which a busy machine might not do with.
PATIENT = {"solver": {"time_limit_s": 60}}
ORDER = PATIENT | {"put": {"demands": [demand("new", "0.005 Gbps", max_jitter_ms="500 us")]}}


@pytest.fixture
def parent(served):
    url = served.submit(protected_request())
    served.outcome(url)
    return url


def revised(served, url, revision):
    child = served.submit(PATIENT | revision, f"{url}/revisions")
    placement = served.outcome(child)
    assert served.has_valid_plan(child)
    return child, placement


def test_a_revision_starts_from_its_parents_plan_and_outlives_it(api, served, parent):
    before = api.get(parent).json()
    child, placement = revised(served, parent, ORDER)
    assert (before["parent_id"], placement["parent_id"]) == (None, before["id"])
    assert placement["result"]["actions"] == [{"action": "reroute", "demand": "new"}]
    assert placement["result"]["backups"] == before["result"]["backups"]
    request = api.get(f"{child}/request").json()
    parts = ("instances", "routes", "backups", "degraded")
    assert request["current"] == {part: before["result"].get(part, []) for part in parts}
    assert request["demands"][-1]["bandwidth_mbps"] == 5
    assert request["demands"][-1]["max_jitter_ms"] == 0.5
    assert api.get(parent).json() == before
    assert api.get(f"{parent}/request").json() == protected_request()

    assert api.delete(parent).status_code == 204
    assert (api.get(child).json(), api.get(f"{child}/request").json()) == (placement, request)
    for part in ("report", "failures", "routes.csv"):
        assert "new" in api.get(f"{child}/{part}").text
    _, grandchild = revised(served, child, {"remove": {"demands": ["plain"]}})
    assert [route["demand"] for route in grandchild["result"]["routes"]] == ["safe", "new"]


def test_open_ends_pass_through_the_store_and_lose_a_node_with_a_warning(api, served):
    demands = [
        demand("listed", target=["north", "south"]),
        demand("labelled", target={"labels": {"tier": "core"}}),
        {"id": "free", "bandwidth_mbps": 1, "chain": ["fw"]},
        demand("local", target="north"),
    ]
    request = diamond(*demands, objective={"minimize": ["latency"]})
    for node in request["topology"]["nodes"][1:3]:
        node["labels"] = {"tier": "core"}
    url = served.submit(request)
    served.outcome(url)
    child, placement = revised(served, url, {"remove": {"nodes": ["north"]}})
    ends = {route["demand"]: route["path"][-1] for route in api.get(f"{child}/routes").json()}
    assert ends == dict.fromkeys(["listed", "labelled", "free"], "south")
    assert "where they start or end: local." in placement["result"]["warnings"][1]
    for part in ("report", "failures", "routes.csv"):
        assert all("free" in api.get(f"{each}/{part}").text for each in (url, child))


def test_after_a_loss_the_backup_becomes_the_route(served, parent):
    detour = {
        "source": "a",
        "target": "north",
        "capacity_mbps": 100,
        "id": "new",
        "jitter_ms": "1 ms",
    }
    revision = {"put": {"links": [detour]}, "remove": {"links": ["a~north"]}}
    child, placement = revised(served, parent, revision)
    [route, _], [backup] = (placement["result"][part] for part in ("routes", "backups"))
    assert (route["links"], backup["links"]) == (["a~south", "south~b"], ["new", "north~b"])
    _, emptied = revised(served, child, {"remove": {"demands": ["safe", "plain"]}})
    assert (emptied["status"], emptied["result"]["backups"]) == ("optimal", [])


@pytest.mark.slow
def test_an_order_without_a_plan_books_nothing_and_cannot_be_revised(api, served, parent):
    too_much = PATIENT | {"put": {"demands": [demand("huge", 1000)]}}
    refused = served.submit(too_much, f"{parent}/revisions?exclusive=true")
    assert served.outcome(refused)["status"] == "infeasible"
    assert problem_of(api.post(f"{refused}/revisions", json={})) == (409, "no_plan")

    def book(_):
        return api.post(f"{parent}/revisions?exclusive=true", json=ORDER)

    with ThreadPoolExecutor(2) as pool:
        won, lost = sorted(pool.map(book, range(2)), key=lambda reply: reply.status_code)
    assert (won.status_code, problem_of(lost)) == (202, (409, "already_revised"))
    assert won.json()["id"] in lost.json()["detail"]
    assert api.post(f"{parent}/revisions", json={}).status_code == 202


def test_a_repeat_gets_the_same_revision_whatever_has_become_of_the_parent(api, served, parent):
    def send(url, body):
        key = {"Idempotency-Key": f"order for {parent}"}
        return api.post(f"{url}/revisions?exclusive=true", json=body, headers=key)

    first = send(parent, ORDER)
    assert send(parent, ORDER).json()["id"] == first.json()["id"]
    for other in (send(parent, {}), send(first.headers["Location"], ORDER)):
        assert problem_of(other) == (422, "idempotency_key_reused")
    api.delete(parent)
    assert send(parent, ORDER).json()["id"] == first.json()["id"]
    assert problem_of(api.post(f"{parent}/revisions", json={})) == (404, "not_found")


def test_a_fault_is_located_in_the_body(api, parent):
    reply = api.post(f"{parent}/revisions", content="put: {demands: [{id: 7, bandwidth_mbps: 1}]}")
    assert problem_of(reply) == (422, "invalid_input")
    assert reply.json()["errors"][0]["pointer"] == "/put/demands/0/source"


def test_the_parent_must_have_ended_and_the_body_must_fit(ann):
    url = ann.post("/placements", json=quick_request()).headers["Location"]
    assert problem_of(ann.post(f"{url}/revisions", json={})) == (409, "not_finished")
    ann.post(f"{url}/stop")
    assert problem_of(ann.post(f"{url}/revisions", json={})) == (409, "no_plan")
    too_large = ann.post(f"{url}/revisions", content=" " * 100_001)
    assert problem_of(too_large) == (413, "body_too_large")


def test_deleting_a_revision_does_not_free_what_its_successor_has_booked(api, served, parent):
    middle = served.submit(ORDER, f"{parent}/revisions?exclusive=true")
    served.outcome(middle)
    last = served.outcome(served.submit(PATIENT, f"{middle}/revisions?exclusive=true"))
    api.delete(middle)
    refusal = api.post(f"{parent}/revisions?exclusive=true", json=ORDER)
    assert problem_of(refusal) == (409, "already_revised")
    assert last["id"] in refusal.json()["detail"]


def test_replies_periods_and_regions_are_kept_whole_through_a_revision(served, api):
    request = with_cable(peaky_request()) | {"rules": [{"type": "isolation", "scope": "tenant"}]}
    request["demands"].append(demand("near", 1, within=["south"], avoid={"risks": ["duct"]}))
    parent = served.submit(request)
    served.outcome(parent)
    added = demand("new", 1, return_mbps=3, profile=[0, 1], labels={"tenant": "red"})
    url = served.submit({"put": {"demands": [added]}}, f"{parent}/revisions")
    result = served.outcome(url)["result"]
    stored = parse_request(api.get(f"{url}/request").json())
    expected = parse_request(request | {"demands": [*request["demands"], added]})
    for field in ("topology", "demands", "rules", "periods", "backup_capacity", "traffic_factor"):
        assert getattr(stored, field) == getattr(expected, field)
    whole = {"request": stored.model_dump(mode="json"), "plan": result}
    measured = api.post("/evaluations", json=whole).json()
    assert measured["valid"] and result["headroom"] == measured["headroom"] is not None
    assert result["links"] == measured["links"]
    for part in ("instances", "routes", "backups"):
        assert api.get(f"{url}/{part}").json() == result[part] == measured[part]
    assert api.get(f"{url}/routes?demand=new").json()[0]["return_rates_mbps"] == [6, 6]
    assert {each["peak"]["period"] for each in result["instances"]} == {"noon", "midnight"}
