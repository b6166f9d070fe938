"""Degraded plans, and what is down or drained, on the page."""

import pytest
from playwright.sync_api import expect

from app.report import TradeoffEntry, render_report, render_tradeoff
from tests.support.diamond import plan
from tests.support.outages import BOTH_SOUTH, VOICE_ALONE, running
from tests.support.reports import MARKUP, fact, saved, sheet

pytestmark = pytest.mark.slow


def pick(page, kind, id):
    page.evaluate("pick => location.hash = new URLSearchParams([pick])", [kind, id])


def test_the_page_starts_with_who_is_degraded_and_draws_the_cut(page, visit):
    visit(render_report(saved(running(MARKUP, a_north="down"), plan(**{MARKUP: "fw-south-1"}))))
    expect(page.locator(".card").first).to_contain_text(f"web has no route; {MARKUP} has no backup")
    expect(page.locator("#title .badge")).to_have_text(["feasible", "degraded"])
    expect(page.locator("#map .links .down")).to_have_count(1)
    expect(page.locator("#map .outage .cross")).to_have_count(1)
    expect(page.locator("#key")).to_contain_text("Down")
    assert [row["Protection"] for row in sheet(page, "Demands")] == ["missing", ""]

    page.locator("#degraded").get_by_role("link", name=MARKUP).click()
    expect(fact(page, "Protection")).to_have_text("no backup")
    expect(page.locator("#detail .former .leg")).to_have_text("a~northdown")
    pick(page, "demand", "web")
    expect(page.locator("#detail")).to_contain_text("Degraded: web has no route; its route was on")
    pick(page, "link", "a~north")
    expect(page.locator("#detail .state")).to_contain_text("It is down")
    expect(fact(page, "If it fails")).to_have_count(0)
    assert page.title() != "run"


def test_nodes_show_their_states_and_an_open_end_may_be_all_down(page, visit):
    request = running(north="down", b="drained")
    request["demands"][1]["target"] = {"labels": {"role": "exit"}}
    request["topology"]["nodes"][1]["labels"] = {"role": "exit"}
    request["topology"]["nodes"].append({"id": "x", "labels": {"role": "exit"}, "state": "down"})
    request["current"]["routes"][1]["path"].pop()
    visit(render_report(saved(request, VOICE_ALONE)))
    expect(page.locator("#map .nodes .cross")).to_have_count(2)
    expect(page.locator("#map .nodes .drained")).to_have_count(1)
    expect(page.locator("#map .links .down")).to_have_count(2)
    states = {row["Node"]: row["State"] for row in sheet(page, "Nodes")}
    assert states == {"a": "up", "north": "down", "south": "up", "b": "drained", "x": "down"}
    assert sheet(page, "Demands")[1]["To"] == "nodes that are down"


def test_a_trade_off_ranks_by_who_has_a_route(page, visit):
    request = running(a_north="down") | {"objective": {"minimize": ["cpu", "instances"]}}
    reports = [saved(request, each) for each in (VOICE_ALONE, BOTH_SOUTH)]
    visit(
        render_tradeoff(reports[0].request, [TradeoffEntry(e.request, e.result) for e in reports])
    )
    expect(page.locator(".notice").first).to_contain_text("1 demand is degraded: voice has no")
    assert [(row["On the frontier"], row["Priority without a route"]) for row in sheet(page)] == [
        ("point 1", "0"),
        ("no, another plan is better", "3"),
    ]
