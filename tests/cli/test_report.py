import re
from pathlib import Path

import pytest

from harness.requests import quick_request
from tests.support.diamond import demand, diamond, plan
from tests.support.reports import priced, sheets_of

PATIENT = ("--time-limit", 200)
NORTH, SOUTH = plan(d="fw-north-1"), plan(d="fw-south-1")


def test_a_solve_writes_the_form_that_the_file_name_asks_for(vnfpr):
    for name in ("plan.XLSX", "plan.htm", "plan"):
        assert vnfpr("solve", quick_request(), "--report", name, *PATIENT).status == 0
    assert len(sheets_of(Path("plan.XLSX").read_bytes())["Steering"]) == 2
    assert all(
        Path(name).read_text("utf-8").startswith("<!doctype") for name in ("plan.htm", "plan")
    )


def test_options_stand_side_by_side_with_what_differs(vnfpr):
    grown = priced(demand("d", 20), demand("more"), routing="simple")
    against = ("--against", grown, plan(d="fw-south-1", more="fw-south-2"))
    status, out, _ = vnfpr("report", priced(demand("d")), NORTH, *against, "--output", "both.xlsx")
    first, second = sheets_of(Path("both.xlsx").read_bytes())["Options"]
    assert (status, out) == (0, "")
    assert (first["Option"], first["Cost"], first["Instances"]) == ("1", 85, 1)
    assert (second["Option"], second["Cost"], second["Busiest link, %"]) == ("4", 104, 30)
    assert second["Its request differs"] == (
        "adds 1 demand (more); has another bandwidth_mbps for 1 demand (d); has `routing` simple"
    )
    assert second["Its plan differs"] == (
        "opens south; does without north; runs +1 fw; routes 2 demands otherwise"
    )


def test_a_plan_that_is_not_valid_is_written_as_such_and_exits_1(vnfpr):
    request, unfit = diamond(demand("d")), diamond(demand("d", max_latency_ms=3))
    status, _, err = vnfpr("report", unfit, SOUTH, "-o", "page.html")
    assert status == 1 and "not valid for its request: d takes 7 ms, and allows 3 ms." in err
    assert "Do not deploy it" in Path("page.html").read_text("utf-8")
    assert vnfpr("report", request, SOUTH, "--against", unfit, SOUTH, "-o", "page.html").status == 1
    assert vnfpr("report", request, {"status": "infeasible"}, "-o", "plan.xlsx").status == 1
    assert vnfpr("export", "csv", unfit, SOUTH, "--output", "tables").status == 1
    assert "d takes 7 ms" in Path("tables/violations.csv").read_text("utf-8")


def test_a_replan_needs_its_running_plan_to_be_priced(vnfpr):
    request = priced(demand("d"))
    result = vnfpr("solve", request, "--current", NORTH, "--minimize", "changes", "--json").json
    assert "--current" in vnfpr("report", request, result, "-o", "page.html").err
    assert vnfpr("export", "workbook", request, result, "--current", NORTH).status == 0
    bill = sheets_of(Path("report.xlsx").read_bytes())["Bill by site"]
    assert bill[-1]["Subtotal"] == result["metrics"]["cost"] == 65


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((NORTH,), "--output"),
        ((NORTH, "-o", "plan.pdf"), "'plan.pdf' must end in .html"),
        ((NORTH, "-o", "plan"), "'plan' must end in .html"),
        ((NORTH, "-o", "2.json"), "would overwrite"),
        ((diamond(), "-o", "p.html"), "/plan: This is a request"),
        (({"routes": 1}, "-o", "p.html"), "/plan/routes"),
        (
            (NORTH, "-o", "p.html", "--against", diamond(routing=1), {}),
            "/against/0/request/routing",
        ),
    ],
)
def test_a_slip_is_named_and_nothing_is_written(vnfpr, arguments, words):
    status, _, err = vnfpr("report", diamond(demand("d")), *arguments)
    assert status == 2 and words in err
    assert {path.suffix for path in Path().iterdir()} == {".json"}


def hints(outcome):
    return re.findall(r"^Hint: (.*)", outcome.err, re.MULTILINE)


def advised(hint):
    return ("--minimize", re.search(r"`objective.minimize` to \[(.*?)\]", hint)[1])


def test_prices_that_were_not_minimized_get_a_hint_that_helps(vnfpr):
    solve = ("solve", priced(demand("d")), "--json", *PATIENT)
    first = vnfpr(*solve, "--minimize", "latency")
    [hint] = hints(first)
    second = vnfpr(*solve, *advised(hint))
    assert (first.json["metrics"]["cost"], second.json["metrics"]["cost"]) == (85, 77)
    assert hints(second) == hints(vnfpr(*solve, "--minimize", "latency", "--quiet")) == []
    assert hints(vnfpr("report", solve[1], second.json, "-o", "page.html")) == []
    assert hints(vnfpr("report", solve[1], first.json, "-o", "page.html")) == [hint]


def test_a_nearly_full_link_gets_a_hint_that_helps(vnfpr):
    request = diamond(demand("d", 49.9, []), demand("e", 50, []), objective={"minimize": ["hops"]})
    [hint] = hints(vnfpr("report", request, plan(d="north", e="north"), "-o", "page.html"))
    assert "is 99.9% full" in hint and "is 99.9% full" in Path("page.html").read_text("utf-8")
    assert "set `objective.tie_break` to [max_link_utilization]." in hint
    request["objective"]["tie_break"] = ["max_link_utilization"]
    better = vnfpr("solve", request, "--json", *PATIENT)
    assert (better.json["metrics"]["max_link_utilization"], hints(better)) == (0.5, [])


@pytest.mark.parametrize("optional", [False, True])
def test_a_demand_above_an_instances_capacity_gets_a_hint_that_helps(vnfpr, optional):
    request = diamond(demand("big", 90, optional=optional), load=50)
    [hint] = hints(vnfpr("solve", request, *PATIENT))
    assert "too small for big" in hint
    assert "`balance_instances: true`" in hint
    request["demands"][0]["balance_instances"] = True
    assert len(vnfpr("solve", request, "--json", *PATIENT).json["routes"]) == 1


def test_like_warnings_are_one_line_and_a_limit_leads_a_conflict(vnfpr):
    names = ["d", "e", "f"]
    request = diamond(
        *(demand(n, chain=[]) for n in names), current=plan(**dict.fromkeys(names, "x"))
    )
    [line] = [line for line in vnfpr("solve", request).out.splitlines() if "Dropped" in line]
    assert line.endswith("And 2 more like it.")
    request["objective"] = {"limits": {"max_link_utilization": 0.12}}
    assert vnfpr("solve", request).out.partition("Conflict")[2].splitlines()[2].startswith("limit")
