"""Swagger UI in a real browser."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.slow


def test_the_example_runs_as_it_stands_with_no_outside_assets(served, page):
    outside = []
    page.route(
        lambda url: not url.startswith(served.url),
        lambda route: (outside.append(route.request.url), route.abort()),
    )
    page.goto(f"{served.url}/docs")
    operation = page.locator("#operations-placements-create_placement")
    operation.locator(".opblock-summary-control").click()
    expect(operation.locator("textarea")).to_contain_text("two sites")
    with page.expect_response("**/placements") as reply:
        operation.get_by_role("button", name="Execute").click()
    assert served.outcome(reply.value.headers["location"])["status"] == "optimal"
    assert outside == []
