"""Fixtures for tests in headless Chromium."""

import shutil
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

PATIENCE_MS = 90_000


# Not for the session: Playwright holds the thread's event loop for as long as it runs.
@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        names = ("chromium", "chromium-browser", "google-chrome")
        found = [*filter(None, map(shutil.which, names)), playwright.chromium.executable_path]
        if not Path(found[0]).exists():
            pytest.skip("no Chromium: put `chromium` on PATH, or run `playwright install chromium`")
        expect.set_options(timeout=PATIENCE_MS)
        example_sites = ["--host-resolver-rules=MAP *.example 127.0.0.1", "--no-proxy-server"]
        yield playwright.chromium.launch(executable_path=found[0], args=example_sites)


@pytest.fixture
def page(browser):
    """A test fails if its page raises an error or breaks its own security policy."""
    errors = []
    with browser.new_context(viewport={"width": 1360, "height": 900}) as context:
        context.set_default_timeout(PATIENCE_MS)
        opened = context.new_page()
        opened.on("pageerror", errors.append)
        opened.on("console", lambda line: "Security Policy" in line.text and errors.append(line))
        yield opened
    assert errors == []
