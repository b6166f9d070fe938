import io
import math

import openpyxl
import pytest
from openpyxl.utils.escape import unescape

import vnfpr
from app.exports.workbook import workbook_of
from app.plan.given_plans import evaluate_plan
from app.report import report_on_saved
from harness.planted import planted
from tests.support.diamond import demand, diamond, plan
from tests.support.reports import DASH, priced, saved, sheets_of, with_backups

CHARGES = {"opening", "deployment", "hosting", "cores", "traffic", "crossings", "lateness"}


def check_bill(request, routes):
    """Returns the kinds of charge on it."""
    figures = evaluate_plan(request, routes)
    sheets = sheets_of(workbook_of(report_on_saved(request, routes, None)))
    bill, cost = sheets.get("Bill by site", []), figures.metrics["cost"]
    items = [row for row in bill if row["Amount"] is not None]
    assert math.fsum(row["Amount"] for row in items) == pytest.approx(cost, rel=1e-9)
    if not bill:
        return set()
    for row in items:
        assert row["Amount"] == pytest.approx(row["Quantity"] * row["Unit price"], rel=1e-9)
    *subtotals, total = [row for row in bill if row["Amount"] is None]
    assert (total["Charge"], total["Subtotal"]) == ("total", pytest.approx(cost, rel=1e-9))
    assert {row.get("Site") for row in subtotals} == {row.get("Site") for row in items}
    for row in subtotals:
        own = [item["Amount"] for item in items if item.get("Site") == row.get("Site")]
        assert row["Subtotal"] == pytest.approx(sum(own), rel=1e-9)
    one_off = sum(row["Amount"] for row in items if row["Paid"] == "one-off")
    assert one_off == pytest.approx(figures.cost_breakdown.deployment)
    assert one_off == pytest.approx(sum(r["One-off price"] for r in sheets.get("Instances", [])))
    return {row["Charge"] for row in items}


@pytest.mark.parametrize("seeds", [range(15), pytest.param(range(15, 300), marks=pytest.mark.slow)])
def test_the_bill_adds_up_to_the_cost_for_every_kind_of_price_with_and_without_current(seeds):
    seen = {True: set(), False: set()}
    for seed in seeds:
        request, routes, _ = planted(seed, range(8, 11), range(8, 12))
        for current in (None, request.current or routes.model_copy(update={"routes": []})):
            seen[bool(current)] |= check_bill(
                request.model_copy(update={"current": current}), routes
            )
    assert seen == {True: CHARGES, False: CHARGES}


def test_the_bill_prices_other_resources_and_the_load_of_a_node_that_only_forwards():
    data = priced(demand("d", 10, protect="node", max_latency_ms=4, latency_penalty_per_ms=2))
    router = {"resources": {"ram": 9}, "routing_load": {"ram": 0.1}}
    data["topology"]["nodes"][0] |= router | {"cost": {"active": 99, "per_unit": {"ram": 4}}}
    report = saved(data, with_backups(plan(d="fw-north-1"), d="fw-south-1"))
    assert [tuple(row.values()) for row in sheets_of(workbook_of(report))["Bill by site"]] == [
        ("a", "resource", "ram", 2, "units", 4, 8, "running", None),
        ("a", "subtotal", *[None] * 6, 8),
        ("north", "opening", None, 1, "sites", 50, 50, "running", None),
        ("north", "deployment", "fw", 1, "new instances", 20, 20, "one-off", None),
        ("north", "hosting", "fw", 1, "instances", 3, 3, "running", None),
        ("north", "cores", "cpu", 1, "cores", 7, 7, "running", None),
        ("north", "subtotal", *[None] * 6, 80),
        ("south", "opening", None, 1, "sites", 50, 50, "running", None),
        ("south", "deployment", "fw", 1, "new instances", 20, 20, "one-off", None),
        ("south", "cores", "cpu", 1, "cores", 7, 7, "running", None),
        ("south", "subtotal", *[None] * 6, 77),
        (None, "traffic", "a → north", 10, "Mbit/s", 0.5, 5, "running", None),
        (None, "lateness", "the backup of d", 3, "ms", 2, 6, "running", None),
        (None, "subtotal outside the sites", *[None] * 6, 11),
        (None, "total", *[None] * 6, 176),
    ]
    assert report.result.metrics["cost"] == 176


def test_a_solved_plans_workbook_has_numbers_units_and_frozen_headers(tmp_path):
    request = priced(demand("d", 30), objective={"minimize": ["cost"]}, assumptions=["A guess."])
    result = vnfpr.solve(request, time_limit_s=200)
    vnfpr.report(request, result, tmp_path / "plan.xlsx")
    book = openpyxl.load_workbook(tmp_path / "plan.xlsx")
    assert {each.freeze_panes for each in book} == {"A2"}
    sheets = sheets_of((tmp_path / "plan.xlsx").read_bytes())
    assert list(sheets) == [
        *("Summary", "Options", "Steering", "Bill by site", "Instances", "Links", "Failures"),
        *("Bottlenecks", "Assumptions"),
    ]
    assert sheets["Bill by site"][-1]["Subtotal"] == result.metrics["cost"] == 77
    summary = {row["Item"]: row["Value"] for row in sheets["Summary"]}
    assert (summary["Status"], summary["One-off cost"], summary["Running cost"]) == (
        "optimal",
        20,
        57,
    )
    assert sheets["Instances"] == [
        {"Instance": "fw-south-1", "VNF": "fw", "Site": "south", "Cores": 1}
        | {"Capacity, Mbit/s": 100, "Load, Mbit/s": 30, "Used, %": 30, "Latency, ms": 1}
        | {"Demands": 1, "One-off price": 20, "Running price": 7}
    ]
    assert f"a {DASH} south" in [row["Failure"] for row in sheets["Failures"]]


NAMES = ["=1+1", "<b>", "#N/A", "007", "+1", "@x", " a ", "a&b", "\x1b[2J\r", "_x000D_", "昆\uffff"]


def test_names_stay_text():
    data = diamond(*(demand(name, 1) for name in NAMES), name="=2+2")
    content = workbook_of(saved(data, plan(**dict.fromkeys(NAMES, "fw-north-1"))))
    book = openpyxl.load_workbook(io.BytesIO(content))
    assert {cell.data_type for each in book for row in each for cell in row} <= {"s", "n"}
    names = book["Steering"]["A"][1:]
    assert [unescape(cell.value) for cell in names] == NAMES
    assert all(cell.quotePrefix for cell in names)
    assert book["Summary"]["B2"].value == "=2+2"


def test_a_list_that_is_too_long_for_a_cell_says_that_it_is_cut():
    names = [f"{number:0200}" for number in range(200)]
    data = diamond(*(demand(name, 0.1, []) for name in names))
    worst = sheets_of(workbook_of(saved(data, plan(**dict.fromkeys(names, "north")))))["Failures"]
    [listed, _] = [row["Cut off, as they end there"] for row in worst if row["Demands cut off"]]
    assert len(listed) == 32_767 and listed.endswith("the CSV file has all of it)")
