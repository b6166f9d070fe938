import pytest

import vnfpr
from harness.requests import problem_of, quick_request
from tests.support.diamond import protected_request


@pytest.fixture(scope="module")
def listed(served):
    """The route of a protected plan's failures, and what it should list."""
    url = served.submit(protected_request())
    failures = vnfpr.failures(protected_request(), served.outcome(url))
    return f"{url}/failures", [failure.model_dump() for failure in failures]


def test_the_pages_make_up_the_whole_list(api, listed):
    url, expected = listed
    pages = [api.get(url, params={"limit": 4})]
    while "next" in pages[-1].links:
        pages.append(api.get(pages[-1].links["next"]["url"]))
    assert [len(page.json()) for page in pages] == [4, 4, 1]
    assert [failure for page in pages for failure in page.json()] == expected


def test_filters(api, listed):
    url, expected = listed
    first = api.get(url, params={"kind": "link", "limit": 3})
    links = first.json() + api.get(first.links["next"]["url"]).json()
    assert links == [failure for failure in expected if failure["kind"] == "link"]
    assert api.get(url, params={"subject": "north"}).json() == [
        {
            "kind": "node",
            "subject": "north",
            "lost": ["plain"],
            "switched": ["safe"],
            "lost_mbps": 10,
        }
    ]
    assert api.get(url, params={"kind": "link", "subject": "north"}).json() == []
    assert problem_of(api.get(url, params={"kind": "duct"})) == (422, "invalid_input")


def test_a_cursor_from_another_plan_is_refused(api, served, listed):
    other = served.submit(quick_request())
    served.outcome(other)
    query = api.get(listed[0], params={"limit": 1}).links["next"]["url"].partition("?")[2]
    assert problem_of(api.get(f"{other}/failures?{query}")) == (409, "plan_changed")
    assert api.get(f"{other}/failures").is_success
    api.delete(other)
    assert problem_of(api.get(f"{other}/failures")) == (404, "not_found")


def test_without_a_plan_there_is_no_list(ann):
    url = ann.post("/placements", json=quick_request()).headers["Location"]
    for part in ("failures", "backups", "backups.csv"):
        assert problem_of(ann.get(f"{url}/{part}")) == (409, "no_plan")
