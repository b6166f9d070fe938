import json
import re

import pytest
from playwright.sync_api import expect

from app.model.solution import Solution
from app.report import TradeoffEntry, render_placement, render_tradeoff
from app.schema.result import Result
from app.solver.explain import plain_conflict
from harness.requests import lasting_request, quick_request
from tests.support.diamond import demand, diamond, plan, problem_of, result_of
from tests.support.reports import MARKUP, column, report_of

pytestmark = pytest.mark.slow


def test_picking_a_demand_shows_its_route_and_its_latency_against_its_bound(page, visit):
    data = diamond(demand("near", 30, max_latency_ms=4), demand("far", 60, max_latency_ms=10))
    visit(report_of(data, plan(near="fw-north-1", far="fw-south-1")))
    page.locator("#chooser").get_by_text("far").click()

    expect(page.locator("#detail .stop")).to_have_text(["a", "south", "b"])
    expect(page.locator("#detail .step")).to_contain_text(["fw-south-1"])
    expect(page.locator("#detail .latency")).to_contain_text("7 ms of 10 ms")
    widths = page.locator(".stack i").evaluate_all("all => all.map(each => each.style.width)")
    assert widths == ["30%", "10%", "30%"]
    expect(page.locator("#map .hop")).to_have_count(2)
    assert set(page.locator("#map .name.lit").all_text_contents()) == {"a", "south", "b"}

    page.reload()
    expect(page.locator("#detail h3")).to_have_text("far")
    page.keyboard.press("Escape")
    expect(page.locator("#map .hop")).to_have_count(0)


def test_a_node_on_the_map_lists_its_demands(page, visit):
    data = diamond(demand("near", 100), demand("far", 0))
    visit(report_of(data, plan(near="fw-north-1", far="fw-south-1")))
    colours = page.locator("#map .links path:not(.idle)").evaluate_all(
        "all => all.map(each => each.getAttribute('stroke'))"
    )
    assert colours == ["rgb(193,18,31)"] * 2
    page.get_by_label("Zoom in").click()
    page.get_by_label("Zoom out").click()
    page.locator("#map .nodes g", has_text="north").click()
    expect(page.locator("#detail")).to_contain_text("1 of 2")
    expect(page.locator("#chooser td:first-child")).to_have_text(["near"])


def test_a_split_demand_shows_each_route(page, visit):
    routes = plan(one="fw-north-1", other="fw-south-1")
    for route, share in zip(routes["routes"], (0.75, 0.25), strict=True):
        route |= {"demand": "d", "share": share}
    visit(report_of(diamond(demand("d", 120, max_paths=2)), routes))
    column(page, 1).click()
    expect(page.locator("#detail h4")).to_contain_text(["75%", "25%"])
    expect(page.locator("#detail .leg")).to_contain_text(["90 Mbit/s"] * 2 + ["30 Mbit/s"] * 2)


def test_ten_thousand_demands_sort_filter_and_page(page, visit):
    names = [f"d{number}" for number in range(10_000)]
    data = diamond(*(demand(name, int(name[1:]), []) for name in names), mbps=1e8)
    visit(report_of(data, plan(**dict.fromkeys(names, "north"))))
    expect(column(page, 1)).to_have_count(15)
    page.locator("#sheet").get_by_role("button", name="Mbit/s").click()
    expect(column(page, 1).first).to_have_text("d9999")
    page.locator("#sheet").get_by_label("Next page").click()
    expect(column(page, 1).first).to_have_text("d9984")
    page.locator("#sheet").get_by_label("Filter rows").fill("D777")
    expect(page.locator("#sheet .pager")).to_contain_text("of 11")


def test_markup_in_every_name_stays_text(page, visit):
    demands = demand("@d", max_latency_ms=3), demand("@late", max_latency_ms=0, optional=True)
    data = diamond(*demands, name="@", assumptions=["@"], current=plan(gone="fw-south-1"))
    data["topology"]["nodes"][1] |= {"labels": {"@": "@"}, "resources": {"cpu": 1, "@": 1}}
    data["topology"]["nodes"][1]["cost"] = {"active": 5}
    data["topology"]["links"][0]["risks"] = ["@"]
    text = json.dumps([data, plan(**{"@d": "fw-north-1"})])
    text = re.sub("@|(?=north|fw|gone)", lambda _: MARKUP, text)
    visit(report_of(*json.loads(text), error=MARKUP))

    expect(page.locator("h1")).to_have_text(MARKUP)
    page.locator("#chooser td", has_text=f"{MARKUP}d").click()
    expect(page.locator("#detail h3")).to_have_text(f"{MARKUP}d")
    page.keyboard.press("Escape")
    page.locator("#chooser td", has_text="gone").click()
    expect(page.locator("#detail .former .step")).to_contain_text(MARKUP)
    parts = ("Demands", "Steering", "Bill by site", "Instances", "Links", "Nodes", "Assumptions")
    for title in ("Unserved", *parts, "Failures", "Bottlenecks", "Actions"):
        page.get_by_role("tab", name=title).click()
        expect(page.locator("#sheet")).to_contain_text(MARKUP)
        page.locator("#sheet td").first.click()
        assert page.locator("img").count() == 0
    page.get_by_role("tab", name="Failures").click()
    page.locator("#sheet td", has_text="risk").click()
    expect(page.locator("#detail h3")).to_have_text(f"risk {MARKUP}")
    assert page.locator("img").count() == 0
    assert page.title() == f"{MARKUP} · vnfpr"


def test_an_infeasible_request_shows_its_conflict_and_its_network(page, visit):
    problem = problem_of(diamond(demand(MARKUP, max_latency_ms=2)))
    result = Result(status="infeasible", conflict=plain_conflict(problem))
    visit(render_placement(problem.request, result))
    expect(page.locator("#conflict")).to_contain_text(f"{MARKUP} allows 2 ms")
    expect(page.locator("#map .nodes > g")).to_have_count(4)


def test_one_node_and_no_demands_still_make_a_page(page, visit):
    problem = problem_of({"topology": {"nodes": [{"id": "only"}]}, "demands": []})
    visit(render_placement(problem.request, result_of(problem, Solution([], []))))
    expect(page.locator("#map .name")).to_have_text("only")


def test_the_frontier_tells_its_points_from_dominated_ones(page, visit):
    request = problem_of(diamond(demand("d"), objective={"minimize": ["cpu", "hops"]})).request
    solves = [("optimal", 4, 94), ("feasible", 8, 74), ("feasible", 12, 80)]
    points = [
        TradeoffEntry(request, Result(status=status, metrics={"cpu": cpu, "hops": hops}))
        for status, cpu, hops in solves
    ]
    visit(render_tradeoff(request, [TradeoffEntry(request, None, "failed"), *points], name=MARKUP))
    expect(page.locator("h1")).to_have_text(MARKUP)
    expect(page.locator("#frontier .label")).to_have_text(["1: 4 / 94", "2: 8 / 74"])
    expect(page.locator("#frontier .dominated")).to_have_count(1)
    expect(column(page, 4)).to_have_text(["optimal", "feasible", "failed", "feasible"])


def test_the_front_page_solves_its_example(page, served):
    served.outcome(served.submit(quick_request(name=MARKUP)))
    page.goto(served.url)
    expect(page.get_by_role("link", name=MARKUP)).to_be_visible()
    page.get_by_role("button", name="Solve an example").click()
    expect(page.locator("#title .badge")).to_have_text(["optimal"])
    expect(page.locator(".figures")).to_contain_text("30%")
    with page.expect_download() as download:
        page.get_by_role("link", name="Routes CSV").click()
    assert "office > north > cloud" in download.value.path().read_text(encoding="utf-8")


def test_a_running_report_refreshes_and_keeps_the_pick(page, served):
    url = served.submit(lasting_request(200))
    try:
        page.goto(f"{served.url}{url}/report")
        expect(page.locator("#title .badge")).to_have_text(["running", "feasible"])
        expect(page.locator("#charts path.value").first).to_be_attached()
        page.locator("#chooser td").first.click()
        picked = page.locator("#detail h3").inner_text()
    finally:
        served.client.post(f"{url}/stop").raise_for_status()
    expect(page.locator("#summary")).to_contain_text("Ended after")
    expect(page.locator("#detail h3")).to_have_text(picked)
    expect(page.locator("#map .hop").first).to_be_attached()
