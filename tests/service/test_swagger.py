"""Swagger UI in a real browser."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright


def test_the_example_runs_as_it_stands_with_no_outside_assets(served):
    chromium = shutil.which("chromium") or pytest.skip("Chromium is not on the PATH")
    outside = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        page.set_default_timeout(120_000)
        page.route(
            lambda url: not url.startswith(served.url),
            lambda route: (outside.append(route.request.url), route.abort()),
        )
        page.goto(f"{served.url}/docs")
        operation = page.locator("#operations-placements-create_placement")
        operation.locator(".opblock-summary-control").click()
        expect(operation.locator("textarea")).to_contain_text("two sites", timeout=120_000)
        with page.expect_response("**/placements") as reply:
            operation.get_by_role("button", name="Execute").click()
        url = reply.value.headers["location"]
    assert served.outcome(url)["status"] == "optimal"
    assert outside == []
