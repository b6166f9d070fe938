import pytest

from tests.support.browser import browser, page

__all__ = ["browser", "page"]


@pytest.fixture
def visit(page, tmp_path):
    """Opens a page from a file, as `--report` leaves it, and checks that it loads nothing else."""
    requested = []

    def open_page(text):
        path = tmp_path / "report.html"
        path.write_text(text, encoding="utf-8")
        page.on("request", lambda request: requested.append(request.url))
        page.goto(path.as_uri())

    yield open_page
    assert all(url.startswith((tmp_path.as_uri(), "data:")) for url in requested)
