"""Using a page: on paper, from a saved copy, by keyboard, on a phone, and behind a proxy."""

import re
import shutil
import subprocess
import threading
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from app.report import IndexEntry, render_index, render_placement, render_refusal
from app.scenarios import two_sites
from tests.support.diamond import demand, diamond, plan
from tests.support.reports import MARKUP, column, priced, report_of, rows, with_backups

pytestmark = pytest.mark.slow

NAMES = [f"d{number}" for number in range(40)]


def crowded(names=NAMES, **options):
    data = priced(*(demand(name, 1, protect="node") for name in names))
    routes = plan(**dict.fromkeys(names, "fw-north-1"))
    return report_of(data, with_backups(routes, **dict.fromkeys(names, "fw-south-1")), **options)


@pytest.fixture
def site():
    """A web server that gives every request its `answer`, as the service or a proxy would."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            status, text = server.answer
            self.rfile.read(int(self.headers.get("Content-Length", 0)))
            self.send_response(status)
            self.send_header("Content-Type", "text/html; charset=utf-8")
            self.end_headers()
            self.wfile.write(text.encode())

        do_POST = do_GET

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.01]).start()
        yield server
        server.shutdown()


def focused(page):
    return page.locator(":focus")


def is_in_view(page, node):
    mark = page.locator(f"#map .nodes > g:has(> title:text-matches('^{node}\\\\b'))")
    box, frame = mark.bounding_box(), page.locator("#map").bounding_box()
    bottom = min(frame["y"] + frame["height"], page.viewport_size["height"])
    return 0 < box["x"] - frame["x"] < frame["width"] and max(frame["y"], 0) < box["y"] < bottom


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="no pdftotext: install poppler-utils")
def test_a_print_on_a4_has_the_whole_map_and_every_row_in_colour(page, visit, tmp_path):
    visit(crowded(id="the-id", links={"JSON": "../x"}))
    for _ in range(3):
        page.get_by_label("Zoom in").click()
    page.pdf(path=tmp_path / "plan.pdf", format="A4")

    def run(*command):
        return subprocess.check_output(command, cwd=tmp_path)

    text = run("pdftotext", "-layout", "plan.pdf", "-").decode()
    top, _, tables = text.partition("Link utilization")
    assert re.search(r"the-id · \d{4}-\d\d-\d\d", top)
    assert {"a", "north", "south", "b"} <= set(top.rpartition("Hint.")[2].split())
    steering = tables.partition("Steering")[2].partition("Bill by site")[0]
    assert re.findall(r"^\s*(d\d+) .* 7$", steering, re.MULTILINE) == NAMES
    assert all(title in tables for title in ("Instances", "Links", "Nodes", "Failures"))
    assert not [word for word in ("Filter", "Download", "JSON", " of 40") if word in text]
    # The legend's ramp is a background, which browsers drop from paper unless told. It ends in red.
    pixels = run("pdftoppm", "-r", "60", "-l", "1", "plan.pdf").split(b"\n", 3)[3]
    assert any(
        red > 180 and green < 70 for red, green in zip(pixels[::3], pixels[1::3], strict=True)
    )
    expect(page.locator("#map")).to_have_class(re.compile("zoomed"))


def test_a_copy_of_the_rendered_page_opens_at_another_width_with_one_map(
    page, browser, visit, tmp_path
):
    visit(crowded())
    rows(page).first.click()
    (tmp_path / "copy.html").write_text(page.content(), encoding="utf-8")
    with browser.new_context(viewport={"width": 700, "height": 900}) as context:
        copy = context.new_page()
        copy.goto((tmp_path / "copy.html").as_uri())
        expect(copy.locator("#map .nodes > g")).to_have_count(4)
        expect(copy.locator("#map .hop")).to_have_count(0)
        expect(copy.locator("table")).to_have_count(2)
        rows(copy).first.click()
        expect(copy.locator("#map .hop")).to_have_count(2)


def test_a_served_page_can_be_downloaded_and_then_has_no_dead_links(page, site, tmp_path):
    site.answer = 200, crowded(id="p1", links={"JSON": "../p1"})
    page.goto(f"{site.url}/placements/p1/report#demand=d1")
    with page.expect_download() as download:
        page.get_by_role("link", name="Download this page").click()
    assert download.value.suggested_filename == "placement-p1.html"
    download.value.save_as(tmp_path / "kept.html")
    page.goto((tmp_path / "kept.html").as_uri())
    expect(page.locator("#map .nodes > g")).to_have_count(4)
    expect(page.locator("header a:visible")).to_have_count(0)


def test_the_keyboard_keeps_its_place_on_pages_tabs_and_rows(page, visit):
    visit(crowded())
    page.locator("#sheet").get_by_label("Next page").focus()
    for _ in range(3):
        page.keyboard.press("Enter")
    expect(page.locator("#sheet .pager")).to_contain_text("31")
    expect(focused(page)).to_have_accessible_name("Next page")

    page.get_by_role("tab", name="Steering").press("Enter")
    expect(focused(page)).to_contain_text("Steering")
    page.keyboard.press("ArrowRight")
    expect(page.locator(":focus[aria-selected=true]")).to_contain_text("Bill by site")
    page.locator("#sheet tbody tr").first.press("Enter")
    expect(page.locator("#detail h3")).to_have_text("north")
    expect(page.locator("#sheet :focus[aria-current]")).to_contain_text("opening")

    page.keyboard.press("Escape")
    rows(page).nth(3).press("Enter")
    expect(page.locator("#detail h3")).to_have_text("d3")
    expect(focused(page)).to_have_id("clear")
    page.keyboard.press("Enter")
    expect(page.locator("#chooser :focus td").first).to_have_text("d3")


def test_a_picked_node_comes_into_view_and_keys_move_the_map(page, visit):
    visit(report_of(diamond(demand("d")), plan(d="fw-north-1")))
    for _ in range(4):
        page.locator("#map").press("+")
    for node in ("a", "b"):
        assert not is_in_view(page, node)
        page.evaluate(f"location.hash = 'node={node}'")
        expect(page.locator("#detail h3")).to_have_text(node)
        assert is_in_view(page, node)
    before = page.locator("#map .nodes .lit").bounding_box()
    for key in ("ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown"):
        page.locator("#map").press(key)
        after = page.locator("#map .nodes .lit").bounding_box()
        if after != before:
            break
    assert abs(after["x"] - before["x"]) + abs(after["y"] - before["y"]) == pytest.approx(60, abs=1)


def test_on_a_phone_a_pick_comes_into_view_and_a_pinch_zooms(browser, tmp_path):
    (tmp_path / "page.html").write_text(crowded(), encoding="utf-8")
    screen = {"width": 390, "height": 700}
    with browser.new_context(viewport=screen, has_touch=True, is_mobile=True) as context:
        page = context.new_page()
        page.goto((tmp_path / "page.html").as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") == 390
        page.get_by_role("tab", name="Nodes").tap()
        column(page, 1).get_by_text("south").tap()
        expect(page.locator("#detail h3")).to_have_text("south")
        assert is_in_view(page, "south")

        touch = context.new_cdp_session(page)
        for kind, apart in [("touchStart", 30), ("touchMove", 60), ("touchMove", 90)]:
            points = [{"x": 195 + side * apart, "y": 200} for side in (-1, 1)]
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        expect(page.locator("#map .links")).to_have_attribute("transform", re.compile(r"scale\(3"))
        assert page.evaluate("visualViewport.scale") == 1


def test_an_exact_match_is_first_and_long_ids_can_be_told_apart(page, visit):
    long = [f"customer-with-a-very-long-name-in-the-{side}-of-the-country" for side in ("n", "s")]
    visit(crowded([*(f"d7{number}" for number in range(20)), "d7", *long]))
    search = page.locator("#chooser").get_by_label("Filter rows")
    search.fill("D7")
    expect(rows(page).locator("td").first).to_have_text("d7")
    search.fill("customer")
    expect(rows(page).locator("td:first-child")).to_have_text(long)
    for part in (rows(page).locator("td").first, page.locator("#chooser .scroll")):
        assert part.evaluate("each => each.scrollWidth <= each.clientWidth")


def test_an_address_that_picks_nothing_gets_a_sentence_and_a_way_back(page, visit):
    visit(report_of(diamond(demand("d")), plan(d="fw-north-1")))
    for kind in ("demand", "node", "link", "instance", "failure"):
        page.evaluate("hash => location.hash = hash", f"{kind}=<b>nope")
        expect(page.locator("#detail")).to_have_text(f"This page has no {kind} “<b>nope”.")
    page.locator("#clear").click()
    expect(rows(page).first).to_be_visible()


def front_page(numbers, running=(), **options):
    start = datetime(2026, 1, 1, tzinfo=UTC)
    entries = [
        IndexEntry(
            f"id{n}",
            f"job {n}",
            "running" if n in running else "completed",
            start + timedelta(n),
            "optimal",
        )
        for n in numbers
    ]
    return 200, render_index(entries, example=two_sites(), **options)


def test_the_front_page_keeps_focus_selection_and_scroll_while_a_job_runs(page, site):
    site.answer = front_page(range(40), running=[39])
    page.goto(site.url)
    page.get_by_role("link", name="job 15", exact=True).focus()
    page.evaluate("scrollTo(0, 300)")
    page.locator("#job-id4 code").evaluate("each => getSelection().selectAllChildren(each)")
    place = page.locator("#job-id15").bounding_box()
    site.answer = front_page(range(1, 41))
    expect(page.locator("tbody tr").first).to_contain_text("job 40")
    expect(page.locator("#job-id39 .badge")).to_have_text("optimal")
    expect(page.locator("tbody tr")).to_have_count(40)
    expect(focused(page)).to_have_text("job 15")
    assert page.evaluate("String(getSelection())") == "id4"
    assert page.locator("#job-id15").bounding_box()["y"] == pytest.approx(place["y"], abs=2)


def test_the_front_page_searches_pages_and_gives_a_tradeoff_one_row(page, site):
    traded = IndexEntry(
        "t", MARKUP, "completed", datetime(2026, 1, 2, 12, tzinfo=UTC), "infeasible"
    )
    site.answer = front_page(range(3), tradeoffs=[traded], search=MARKUP, pages={"Older": "?x=1"})
    page.goto(site.url)
    expect(page.locator("tbody td:first-child")).to_have_text(["job 2", MARKUP, "job 1", "job 0"])
    expect(page.locator("#job-t .badge")).to_have_text("infeasible")
    page.get_by_role("link", name="Older").click()
    expect(page).to_have_url(f"{site.url}/?x=1")
    expect(page.get_by_label("Search by name")).to_have_value(MARKUP)
    page.get_by_label("Search by name").fill("job 1")
    page.keyboard.press("Enter")
    expect(page).to_have_url(f"{site.url}/?name=job+1")


def test_what_a_proxy_answers_becomes_a_sentence(page, site):
    site.answer = front_page([])
    page.goto(site.url)
    for answer, words in [((502, "<h1>Bad"), "answered 502."), ((200, "<form>"), "a login page.")]:
        site.answer = answer
        page.get_by_role("button", name="Solve an example").click()
        expect(page.locator("#refusal")).to_contain_text(words)


def test_a_running_page_outlasts_a_proxy_and_tells_of_a_deletion(page, site):
    site.answer = 200, render_placement(two_sites(), None, state="queued")
    page.goto(f"{site.url}/placements/p1/report#demand=web")
    expect(page.locator("#detail")).to_contain_text("There is no plan yet.")
    site.answer = 502, "<h1>Bad Gateway</h1>"
    expect(page.locator("#trouble")).to_contain_text("answered 502. Trying again.")
    site.answer = 404, render_refusal("Not found", MARKUP, "../../")
    expect(page.locator("#trouble")).to_contain_text("This job has been deleted.")
    page.reload()
    expect(page.locator("main")).to_contain_text(MARKUP)
    page.get_by_role("link", name="Go to all placements").click()
    expect(page).to_have_url(f"{site.url}/")
