"""The report of backups, failures, open ends and re-plans."""

import pytest
from playwright.sync_api import expect

from tests.support.diamond import demand, diamond, plan
from tests.support.reports import (
    DASH,
    click_node,
    column,
    fact,
    report_of,
    rows,
    sheet,
    with_backups,
)

pytestmark = pytest.mark.slow


def protected_report():
    """`safe` has a backup over the south, and `bare` has none. The north's links share a duct."""
    data = diamond(demand("safe", protect="node", min_availability=0.999), demand("bare", 30))
    for link in data["topology"]["links"]:
        link["availability"] = 0.99
        link["risks"] = ["duct"] if "north" in (link["source"], link["target"]) else []
    routes = plan(safe="fw-north-1", bare="fw-north-1")
    return report_of(data, with_backups(routes, safe="fw-south-1"))


def test_picking_a_failure_shows_who_is_lost_and_who_switches(page, visit):
    visit(protected_report())
    page.locator("#views").get_by_text("Failures").click()
    expect(page.locator("#detail")).to_contain_text("Of 11 single failures, 5 would lose a demand")
    expect(rows(page).locator("td:nth-child(2)")).to_have_text(["0"] * 2 + ["1"] * 5 + ["0"] * 4)

    rows(page).get_by_text("duct").click()
    page.reload()
    expect(page.locator("#detail")).to_contain_text("It loses 1 demand, 30 Mbit/s")
    expect(rows(page)).to_have_text(["bare30lost", "safe10switches"])
    for mark in ("cross", "trace.lost", "trace.abandoned", "trace.backup"):
        expect(page.locator(f"#map .{mark}")).to_have_count(2)

    rows(page).get_by_text("safe").click()
    expect(page.locator("#detail .notice")).to_contain_text("duct fails, it switches to its backup")
    page.locator("#clear").click()
    expect(page.locator("#detail h3")).to_have_text("risk duct")

    click_node(page, "south")
    expect(page.locator("#detail")).to_contain_text("It takes down only backups")
    page.locator("#map .nodes > g:has(.router)").first.click()
    expect(page.locator("#detail")).to_contain_text(
        "It cuts off 2 demands with an end there, 40 Mbit/s"
    )


def test_a_backup_is_drawn_dashed_and_counted_apart_from_routes(page, visit):
    visit(protected_report())
    expect(page.locator("#summary")).to_contain_text("2 demands. 1 backup. Minimize")
    column(page, 1).get_by_text("safe").click()
    expect(page.locator("#detail .standby .stop")).to_have_text(["a", "south", "b"])
    expect(page.locator("#map .hop").first).to_have_css("stroke-dasharray", "none")
    expect(page.locator("#map .trace.backup").first).not_to_have_css("stroke-dasharray", "none")
    # Each route is down 1 - 0.99² of the time, and both 0.0199².
    expect(fact(page, "Availability")).to_have_text("99.9604%")
    expect(fact(page, "Target")).to_have_text("99.9%")
    expect(fact(page, "Allowed downtime used")).to_have_text("39.6%")

    page.get_by_role("tab", name="Instances").click()
    assert [(row["Demands"], row["Backups"]) for row in sheet(page)] == [("2", "0"), ("0", "1")]
    column(page, 1).get_by_text("fw-south-1").click()
    expect(page.locator("#detail h4")).to_have_text("1 backup processed here")
    expect(rows(page)).to_have_text(["safe10backup"])

    page.get_by_role("tab", name="Links").click()
    column(page, 3).get_by_text("a~north").first.click()
    expect(fact(page, "Availability")).to_have_text("99%")
    expect(fact(page, "If it fails")).to_have_text("1 lost, 1 switch")
    fact(page, "Risks").get_by_text("duct").click()
    expect(page.locator("#detail")).to_contain_text(f"Takes down a {DASH} north, north {DASH} b.")


def test_open_ends_and_the_bounds_on_jitter_and_hops(page, visit):
    data = diamond(
        demand("any", target=["north", "b"], max_jitter_ms=2, max_hops=4),
        demand("inside", source=None, target=None),
    )
    data["topology"]["links"][0]["jitter_ms"] = 0.5
    routes = plan(any="fw-north-1", inside="fw-north-1")
    routes["routes"][0]["path"] = ["a", "north"]
    routes["routes"][1]["path"] = ["north"]
    routes["routes"][1]["functions"][0]["hop"] = 0
    visit(report_of(data, routes))
    expect(column(page, 2)).to_have_text(["a", "north"])
    expect(column(page, 6)).to_have_text(["1 of 4", "0"])

    column(page, 1).get_by_text("any").click()
    expect(page.locator("#detail .end")).to_have_text("Ends at any of north, b.")
    expect(page.locator("#detail .end strong")).to_have_text("north")
    expect(page.locator("#map .candidate")).to_have_count(2)
    expect(fact(page, "Jitter")).to_contain_text("0.5 of 2 ms")
    expect(fact(page, "Hops")).to_contain_text("1 of 4")

    column(page, 1).get_by_text("inside").click()
    expect(page.locator("#detail .end").first).to_have_text("Starts where its first VNF runs.")
    expect(page.locator("#detail")).to_contain_text("It crosses no link")
    expect(page.locator("#map .name.lit")).to_have_text(["north"])


def test_a_replan_shows_the_old_route_beside_the_new_one(page, visit):
    current = plan(moved="fw-north-1", cut="fw-east-1", left="fw-north-1")
    data = diamond(demand("moved"), demand("cut"), demand("new"), current=current)
    visit(report_of(data, plan(**dict.fromkeys(("moved", "cut", "new"), "fw-south-1"))))
    expect(page.locator("#changes")).to_contain_text(
        "1 demand added, 1 demand removed, 2 demands rerouted,"
        " 1 instance started, 1 instance stopped, 1 instance gone."
    )
    expect(page.locator("#map .tally")).to_have_text(["+1", "\N{MINUS SIGN}1"])

    rows(page).get_by_text("moved", exact=True).first.click()
    expect(page.locator("#detail .former .stop")).to_have_text(["a", "north", "b"])
    expect(page.locator("#map .trace.former")).to_have_count(2)
    expect(page.locator("#map .hop")).to_have_count(2)

    page.keyboard.press("Escape")
    rows(page).get_by_text("cut").click()
    expect(page.locator("#detail .former .stop")).to_have_text(["a", "eastgone", "b"])
    expect(page.locator("#map .trace.former")).to_have_count(1)
    expect(page.locator("#map .cross")).to_have_count(1)

    page.keyboard.press("Escape")
    rows(page).get_by_text("left").click()
    expect(page.locator("#detail .notice")).to_have_text("It is no longer in the request.")
    expect(page.locator("#map .hop")).to_have_count(0)

    page.get_by_role("tab", name="Actions").click()
    page.locator("#sheet").get_by_text("fw-north-1 stops on north").click()
    expect(page.locator("#detail .notice")).to_have_text("It stops with this plan.")
