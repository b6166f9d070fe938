"""Swagger UI, and the ways from one page of the service to another, in a real browser."""

import pytest
from playwright.sync_api import expect

from harness.requests import quick_request
from harness.strain import long_request
from tests.support.reports import sheets_of

pytestmark = pytest.mark.slow


def opened(page, name):
    operation = page.locator(f".opblock[id$='-{name}']")
    operation.locator(".opblock-summary-control").click()
    return operation


def execute(page, operation, method):
    with page.expect_response(lambda reply: reply.request.method == method) as reply:
        operation.get_by_role("button", name="Execute").click()
    return reply.value


@pytest.mark.parametrize("media_type", ["application/json", "application/yaml"])
def test_every_example_runs_as_it_stands_with_no_outside_assets(served, page, media_type):
    outside = []
    page.route(
        lambda url: not url.startswith(served.url),
        lambda route: (outside.append(route.request.url), route.abort()),
    )

    page.goto(f"{served.url}/docs")

    def post(name, parent=None):
        operation = opened(page, name)
        operation.get_by_label("Request content type").select_option(media_type)
        expect(operation.locator("textarea")).to_contain_text(
            '"id": ' if media_type.endswith("json") else "- id: "
        )
        if parent:
            operation.get_by_placeholder("placement_id").fill(parent)
        reply = execute(page, operation, "POST")
        assert reply.ok and reply.request.headers["content-type"] == media_type, reply.text()
        operation.locator(".opblock-summary-control").click()
        expect(operation.locator("textarea")).to_have_count(0)
        return reply

    own = served.outcome(post("create_placement").headers["location"])
    of_the_front_page = served.outcome(served.submit(quick_request()))
    for parent in (own, of_the_front_page):
        revision = post("revise_placement", parent["id"])
        assert served.outcome(revision.headers["location"])["status"] == "optimal"
    assert served.outcome(post("create_tradeoff").headers["location"])["points"]
    assert post("create_topology").json()["node_count"] == 3
    assert post("evaluate_plan").json()["valid"]
    assert outside == []


def test_a_large_result_is_shown_as_plain_text(served, page):
    """Highlighting makes an element of every token, which freezes the tab."""
    placement = served.outcome(served.submit(long_request(1000)))
    page.goto(f"{served.url}/docs")
    operation = opened(page, "get_placement")
    operation.get_by_placeholder("placement_id").fill(placement["id"])
    execute(page, operation, "GET")
    body = operation.locator(".live-responses-table pre", has_text='"d999"')
    expect(body).to_be_visible()
    assert body.locator("span").count() == 0


def test_a_revision_leads_to_its_parent_its_workbook_and_home(served, page):
    parent = served.submit(quick_request(name="the parent"))
    served.outcome(parent)
    order = {"put": {"demands": [quick_request()["demands"][1] | {"id": "video"}]}}
    revision = served.submit(order | {"solver": {"time_limit_s": 200}}, f"{parent}/revisions")
    id = served.outcome(revision)["id"]
    page.goto(f"{served.url}{revision}/report")
    expect(page.locator("header .stamp")).to_contain_text(id)
    with page.expect_download() as download:
        page.get_by_role("link", name="Workbook").click()
    assert download.value.suggested_filename == f"report-{id}.xlsx"
    actions = sheets_of(download.value.path().read_bytes())["Actions"]
    assert "video" in [row["Demand"] for row in actions]
    page.get_by_role("link", name="Its parent").click()
    expect(page).to_have_url(f"{served.url}{parent}/report")

    served.client.delete(parent)
    page.reload()
    expect(page.locator("main")).to_contain_text("You have no placement with this id.")
    page.get_by_role("link", name="Go to all placements").click()
    expect(page.locator(f"#job-{id}")).to_be_visible()


def test_a_tradeoff_is_one_row_and_its_points_lead_back_to_it(served, page):
    url = served.submit(quick_request(name="cores against room"), "/tradeoffs")
    served.outcome(url)
    page.goto(served.url)
    page.get_by_label("Search by name").fill("AGAINST ROOM")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{served.url}/?name=AGAINST+ROOM")
    expect(page.locator("tbody td:first-child")).to_have_text(["cores against room"])
    page.get_by_role("link", name="cores against room").click()
    page.locator("#sheet a").first.click()
    page.get_by_role("link", name="Its trade-off").click()
    expect(page).to_have_url(f"{served.url}{url}/report")
