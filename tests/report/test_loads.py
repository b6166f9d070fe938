"""The tables under replies, periods, shared backups, a traffic factor, regions and tenants."""

import csv
import io

import pytest

from app.exports import export
from app.exports.workbook import workbook_of
from app.plan.advice import headroom_in_words
from app.report import backups_csv, instances_csv, routes_csv
from app.schema.result import Headroom
from tests.support.diamond import demand, diamond, plan
from tests.support.reports import DASH, peaky_report, saved, sheets_of, with_cable


def tables(report):
    return sheets_of(workbook_of(report))


def cells(rows, *titles):
    return [tuple(row[title] for title in titles) for row in rows]


def test_rates_have_the_traffic_factor_and_loads_name_their_peak():
    sheets = tables(peaky_report())
    rates = ("Rate, Mbit/s", "Replies, Mbit/s", "Peaks in period", "Profile, % by period")
    assert cells(sheets["Steering"], *rates, "Backup capacity", "Labels") == [
        (40, 10, "noon", "100, 25", "shared", None),
        (20, None, "midnight", "50, 100", "shared", "tenant=blue"),
    ]
    peak = ("Load, Mbit/s", "Peaks in period", "Peaks if this fails")
    assert cells(sheets["Instances"], *peak) == [(60, "noon", None), (60, "noon", "node north")]
    assert ("b", "south", 10, "noon", "node north") in cells(sheets["Links"], "From", "To", *peak)
    assert [tuple(row.values()) for row in sheets["Periods"]] == [
        ("noon", 50, 10, 8, 2),
        ("midnight", 30, 2.5, 0, 0),
    ]
    notes = [row["Note"] for row in sheets["Summary"] if row["Item"] == "Loads"]
    assert notes[0] == "All rates are 2 times those that the demands state." and len(notes) == 3


def test_what_is_lost_and_what_is_cut_off_are_added_up_within_one_period():
    passing = demand("passing", 30, [], profile=[1, 0])
    ending = demand("ending", 40, [], target="north", profile=[0, 1])
    apart = demand("apart", 10, [])
    routes = plan(passing="north", ending="north", apart="south")
    routes["routes"][1]["path"].pop()
    data = diamond(passing, ending, apart, periods=["noon", "midnight"], traffic_factor=2)
    sheets = tables(saved(data, routes))
    titles = ("Interrupted, Mbit/s", "Interrupted, % of traffic", "Worst in period")
    by_name = {row["Failure"]: cells([row], *titles)[0] for row in sheets["Failures"]}
    assert by_name["a"] == (100, 100, "midnight")
    assert by_name["north"] == (80, 80, "midnight")
    assert by_name[f"north {DASH} b"] == (60, 75, "noon")
    assert list(by_name.values()) == sorted(by_name.values(), key=lambda each: -each[0])
    worst = ("Worst failure", "Worst loss, % of traffic", "Worst loss in transit, % of traffic")
    assert cells(sheets["Options"], *worst) == [("node a", 100, 80)]


def test_a_cable_fails_as_one_and_its_links_name_each_other():
    data = with_cable(diamond(demand("d", return_mbps=4)))
    sheets = tables(saved(data, plan(d="fw-north-1")))
    links = cells(sheets["Links"], "Link", "Reverse link", "Load, Mbit/s")
    assert {("up", "down", 10), ("down", "up", 4)} < set(links)
    failed = [row["Failure"] for row in sheets["Failures"] if row["Kind"] == "link"]
    assert sorted(failed) == ["a ⇄ north", f"north {DASH} b"]


def test_regions_tenants_and_rules_are_put_in_words_that_stay_text():
    one = demand("one", within={"labels": {"land": "=1+1"}}, labels={"=2": "red", "x": "y"})
    avoid = {"nodes": ["north"], "links": ["a~north"]}
    two = demand("two", within=["south"], avoid=avoid, labels={"=2": "blue"})
    data = diamond(one, two, rules=[{"type": "isolation", "scope": "=2"}], periods=["=3"])
    data["topology"]["nodes"][1]["labels"] = {"land": "=1+1"}
    report = saved(data, plan(one="fw-north-1", two="fw-south-1"))
    sheets = tables(report)
    assert cells(sheets["Steering"], "Within", "Avoids", "Labels") == [
        ("the nodes with land==1+1", None, "=2=red, x=y"),
        ("south", f"node north, link a {DASH} north", "=2=blue"),
    ]
    assert cells(sheets["Instances"], "Tenant", "Peaks in period") == [
        ("=2=red", "=3"),
        ("=2=blue", "=3"),
    ]
    assert sheets["Rules"][0]["Rule"] == "demands that differ in =2 may not share an instance"
    files = [each.decode("utf-8-sig") for each in export("csv", report).values()]
    for text in (*files, instances_csv(report.result)):
        assert not [c for row in csv.reader(io.StringIO(text)) for c in row if c.startswith("=")]


def test_headroom_is_the_results_own_and_a_full_instance_has_the_plans_own_name():
    routes = plan(d="fw-north-mine")
    report = saved(diamond(demand("d", 99.5), mbps=1000), routes)
    sheets = tables(report)
    full = "fw-north-mine is full: it takes 99.5 of 100 Mbit/s"
    assert ("fw-north-mine", full) in cells(sheets["Bottlenecks"], "Subject", "Detail")
    report.result.headroom.factor = 1.25
    sheets = tables(report)
    [row] = [row for row in sheets["Summary"] if row["Item"] == "Headroom"]
    assert row["Value"] == sheets["Options"][0]["Headroom, % more traffic"] == 25
    assert row["Note"] == "Traffic can grow by 25% before instance fw-north-mine is full."
    report.result.headroom = None  # as in a result that an earlier release stored
    assert "Headroom" not in {row["Item"] for row in tables(report)["Summary"]}


@pytest.mark.parametrize(
    ("factor", "kind", "sentence"),
    [
        (0.8, "link_capacity", "At 80% of this traffic, link {x} is full."),
        (1 - 1e-9, "node_resources", "Traffic cannot grow: node {x} is full."),
        (501, "latency", "Traffic can grow by 50,000% before demand {x} is at its latency bound."),
    ],
)
def test_headroom_in_one_sentence(factor, kind, sentence):
    assert headroom_in_words(Headroom(factor=factor, kind=kind, subject="{x}")) == sentence


def test_the_services_files_gain_columns_for_replies_and_peaks():
    result = peaky_report().result
    for text in (routes_csv(result), backups_csv(result)):
        assert cells(csv.DictReader(io.StringIO(text)), "rates_mbps", "return_rates_mbps") == [
            ("40.0 > 40.0", "10.0 > 10.0"),
            ("20.0 > 20.0", ""),
        ]
    rows = csv.DictReader(io.StringIO(instances_csv(result)))
    assert cells(rows, "peak_period", "peak_failure_kind", "peak_failure") == [
        ("noon", "", ""),
        ("noon", "node", "north"),
    ]
