"""Replies, periods, shared backups, cables and regions on the page."""

import pytest
from playwright.sync_api import expect

from app.report import render_report
from tests.support.diamond import demand, diamond, plan
from tests.support.reports import (
    MARKUP,
    card,
    cells,
    fact,
    peaky_report,
    rows,
    saved,
    sheet,
    with_backups,
    with_cable,
)

pytestmark = pytest.mark.slow


def pick(page, kind, id):
    page.evaluate("pick => location.hash = new URLSearchParams([pick])", [kind, id])


def test_peaks_replies_and_headroom_are_shown(page, visit):
    visit(render_report(peaky_report(periods=[MARKUP, "midnight"])))
    expect(page.locator("#terms")).to_contain_text("Each load is the highest in 2 periods.")
    expect(card(page, "Busiest link")).to_contain_text(f"From a to north, in period {MARKUP}.")
    expect(card(page, "Worst failure")).to_contain_text("100% of traffic")
    assert [row["Replies, Mbit/s"] for row in sheet(page, "Demands")] == ["10", "\N{EN DASH}"]
    assert [row["Period"] for row in sheet(page, "Periods")] == [MARKUP, "midnight"]

    expect(card(page, "Headroom")).to_contain_text("66.67% more traffic")
    card(page, "Headroom").get_by_role("link").click()
    expect(page.locator("#detail h3")).to_have_text("fw-north-1")
    pick(page, "instance", "fw-south-1")
    expect(fact(page, "Load")).to_contain_text(f"Highest in period {MARKUP}, if node north fails")

    pick(page, "demand", "day")
    expect(page.locator("#detail")).to_contain_text("40 Mbit/s, and 10 Mbit/s of replies")
    expect(page.locator("#detail .leg").first).to_contain_text("40 Mbit/s, 10 back")
    expect(fact(page, "Protection")).to_have_text("node-disjoint backup, on shared capacity")
    pick(page, "demand", "night")
    expect(page.locator("#detail")).to_contain_text("It peaks in period midnight, at 20 Mbit/s.")
    expect(fact(page, "Labels")).to_have_text("tenant=blue")
    assert page.title() != "run"


def test_each_direction_of_a_link_adds_up_in_its_own_scenario(page, visit):
    """The backups of `one` and `two` pass the south under different failures."""
    one = demand("one", 30, protect="link", return_mbps=2, profile=[1, 0.5])
    two = demand("two", 10, protect="link", return_mbps=8, profile=[0.5, 1])
    fields = {"periods": ["noon", "midnight"], "backup_capacity": "shared"}
    data = diamond(one, two, demand("plain", 4, [], profile=[0.25, 1]), **fields)
    data["topology"]["nodes"].append({"id": "east", "resources": {"cpu": 1}})
    links = data["topology"]["links"]
    links += [links[0] | {"target": "east"}, links[1] | {"source": "east"}]
    routes = plan(one="fw-north-1", two="fw-east-1", plain="south")
    visit(render_report(saved(data, with_backups(routes, one="fw-south-1", two="fw-south-1"))))
    pick(page, "link", "a~south")
    expect(fact(page, "a → south")).to_contain_text("31 Mbit/s")
    expect(fact(page, "a → south")).to_contain_text("in period noon, if node north fails")
    expect(fact(page, "south → a")).to_contain_text("8 Mbit/s")
    expect(fact(page, "south → a")).to_contain_text("in period midnight, if node east fails")
    assert cells(page, "#chooser tbody") == [
        ["plain", "1", "south"],
        ["one (backup)", "30", "south"],
        ["two (backup)", "0", "south"],
        ["one (backup, replies)", "0", "a"],
        ["two (backup, replies)", "8", "a"],
    ]


def test_a_cable_carries_replies_and_fails_as_one(page, visit):
    avoid = {"nodes": ["south"]}
    own = demand("d", return_mbps=4, max_jitter_ms=1, within=["north"], avoid=avoid)
    visit(render_report(saved(with_cable(diamond(own)), plan(d="fw-north-1"))))
    pick(page, "demand", "d")
    expect(page.locator("#detail .latency")).to_contain_text("links 3, VNFs 1")
    expect(fact(page, "Jitter")).to_contain_text("0.5 of 1 ms")
    expect(fact(page, "Within")).to_have_text("north")
    expect(fact(page, "Avoids")).to_have_text("node south")

    pick(page, "link", "down")
    expect(fact(page, "One cable with")).to_have_text("a → north")
    assert cells(page, "#chooser tbody") == [["d (replies)", "4", "a"]]
    expect(fact(page, "If it fails")).to_have_text("1 lost, 0 switch")
    for failure, name in (("link:down", "link a ⇄ north"), ("risk:duct", "risk duct")):
        pick(page, "failure", failure)
        expect(page.locator("#detail h3")).to_have_text(name)
        expect(rows(page)).to_have_text(["d10lost"])
        expect(page.locator("#map .cross")).to_have_count(2)
