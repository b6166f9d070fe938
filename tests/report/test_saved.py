"""Reports of plans that users bring, which may be anything."""

import random

import pytest

import vnfpr
from app.exports import export
from app.plan.given_plans import evaluate_plan
from app.report import Report, render_report, report_on_saved
from app.report.headline import meaning_of_bound
from app.report.tables import all_tables, detail_tables
from app.schema.result import ObjectiveResult
from harness.planted import planted
from tests.support.diamond import demand, diamond, plan
from tests.support.reports import priced, saved, sheets_of

PATIENT = {"solver": {"time_limit_s": 200}}


def damaged(routes, rng):
    """A copy with one random fault, or now and then with a change that does no harm."""
    routes = routes.model_copy(deep=True)
    route, instance = rng.choice(routes.routes), rng.choice(routes.instances)
    function = rng.choice([each for own in routes.routes for each in own.functions])
    faults = [
        (routes, "routes", [each for each in routes.routes if each is not route]),
        (routes, "instances", [each for each in routes.instances if each is not instance]),
        (routes, "backups", [*routes.backups, route]),
        (routes, "routes", [*routes.routes, route]),
        (route, "path", route.path[::-1]),
        (route, "demand", rng.choice(["nobody", routes.routes[0].demand])),
        (route, "share", 0.3),
        (route, "functions", []),
        (instance, "node", rng.choice(["nowhere", route.path[0]])),
        (function, "hop", 99),
        (function, "step", 99),
    ]
    setattr(*rng.choice(faults))
    return routes


@pytest.mark.parametrize("seeds", [range(12), pytest.param(range(12, 250), marks=pytest.mark.slow)])
def test_a_plan_that_is_not_valid_is_never_good_in_any_form_whatever_it_claims(seeds):
    refused = 0
    for seed in seeds:
        request, routes, _ = planted(seed, range(8, 11), range(8, 12))
        if not any(route.functions for route in routes.routes):
            continue
        routes = damaged(routes, random.Random(seed))
        figures = evaluate_plan(request, routes)
        proof = {"name": "cpu", "value": figures.metrics["cpu"], "bound": 0, "gap": 0}
        claims = {"status": "optimal", "metrics": figures.metrics}
        report = report_on_saved(request, routes, claims | {"objectives": [proof | {"optimal": 1}]})
        assert report.is_valid == figures.valid
        summary = render_report(report).partition("<main>")[2].partition("<noscript>")[0]
        sheets = sheets_of(export("workbook", report)["report.xlsx"])
        files = export("csv", report)
        assert (
            ("Do not deploy" in summary)
            == (b"Do not deploy" in files["summary.csv"])
            != figures.valid
        )
        if not figures.valid:
            refused += 1
            assert not [word for word in ("optimal", "feasible", "No single") if word in summary]
            assert sheets["Summary"][1]["Value"] == "invalid"
            assert len(sheets["Violations"]) == len(figures.violations)
            assert list(sheets["Options"][0].values())[1:] == ["invalid"]
    assert refused > len(seeds) / 2


def test_a_saved_result_gives_the_tables_of_its_solve():
    data = priced(demand("d", 60), demand("new", 60), demand("big", 200, optional=True), **PATIENT)
    request = vnfpr.load(data, current=plan(d="fw-south-1"), minimize=["changes", "cost"])
    result = vnfpr.solve(request)
    again = saved(request.model_dump(), result.model_dump())
    assert (again.result, again.doubts) == (result, ())
    assert detail_tables(again) == detail_tables(Report(request, result))


def test_a_proof_is_dropped_when_the_request_is_not_the_one_that_was_solved():
    data = priced(demand("d"), objective={"minimize": ["cost"]}, **PATIENT)
    result = vnfpr.solve(data).model_dump()
    assert saved(data, result).status == "optimal"
    data["topology"]["nodes"][2]["cost"]["active"] = 500
    report = saved(data, result)
    assert (report.status, report.result.objectives) == ("feasible", [])
    assert report.result.metrics["cost"] == result["metrics"]["cost"] + 450
    assert "differ from those of this request" in render_report(report)


def test_the_actions_name_a_plans_own_instances():
    routes = plan(d="fw-north-mine")
    tables = {t.name: t for t in all_tables(saved(diamond(demand("d"), current={}), routes))}
    assert [row[1:4] for row in tables["actions"].rows] == [
        ("start", None, "fw-north-mine"),
        ("reroute", "d", None),
    ]


@pytest.mark.parametrize(
    ("objectives", "sentence"),
    [
        ([("cost", 90, 90)], "No valid plan does better on cost: that is proved."),
        (
            [("cost", 100, 90)],
            "No valid plan gets cost below 90,"
            " so a better plan, if there is one, saves at most 10%.",
        ),
        ([("cost", 100, 0)], "No bound on cost was proved, so a much better plan may exist."),
        (
            [("hops", 2, 2), ("cost", 90, 90)],
            "Among plans that do as well on total hops, none does better on cost: that is proved.",
        ),
        ([], "The plan is valid, but nothing is known of how far it is from the best one."),
    ],
)
def test_the_bound_is_put_in_one_sentence(objectives, sentence):
    report = saved(diamond(demand("d")), plan(d="fw-north-1"))
    report.result.objectives = [
        ObjectiveResult(name=name, value=v, bound=b, gap=(v - b) / v, optimal=v == b)
        for name, v, b in objectives
    ]
    assert meaning_of_bound(report) == sentence
