"""What a page says of failures, loads, re-plans, conflicts and trade-offs must not mislead."""

import csv
import io

import pytest
from playwright.sync_api import expect

import vnfpr
from app.exports import export
from app.report import TradeoffEntry, render_placement, render_report, render_tradeoff
from app.schema.result import Result, Unserved
from tests.support.diamond import demand, diamond, plan, problem_of
from tests.support.reports import (
    DASH,
    MARKUP,
    card,
    cells,
    click_node,
    fact,
    priced,
    report_of,
    rows,
    saved,
    sheet,
    with_backups,
)

PATIENT = {"time_limit_s": 200}


def solved(data):
    request = vnfpr.load(data)
    return render_placement(request, vnfpr.solve(request, **PATIENT))


def test_demands_that_end_at_a_failed_node_are_counted_and_named(page, visit):
    data = diamond(demand("one", 30, protect="node"), demand("two", 10, protect="node"))
    both = ("one", "two")
    routes = plan(**dict.fromkeys(both, "fw-north-1"))
    visit(report_of(data, with_backups(routes, **dict.fromkeys(both, "fw-south-1"))))
    worst = card(page, "Worst failure")
    expect(worst).to_contain_text("100% of traffic")
    expect(worst).to_contain_text("Node a cuts off 2 demands with an end there (one and two).")
    first = sheet(page, "Failures")[0]
    assert (first["Demands cut off"], first["Cut off, as they end there"]) == ("2", "one, two")
    assert first["Interrupted, % of traffic"] == "100%"

    worst.get_by_role("link").click()
    expect(rows(page)).to_have_text(["one30cut off", "two10cut off"])
    page.keyboard.press("Escape")
    expect(page.locator("#detail")).to_contain_text("2 would cut off demands")
    assert "No single failure" not in page.locator("main").inner_text()

    page.evaluate("location.hash = 'node=b'")
    expect(fact(page, "If it fails")).to_have_text("2 cut off, 0 lost, 0 switch")
    expect(rows(page)).to_have_text(["one30ends", "two10ends"])


def test_a_split_demand_loses_only_its_part(page, visit):
    routes = plan(one="north", other="south")
    for route, share in zip(routes["routes"], (0.75, 0.25), strict=True):
        route |= {"demand": "d", "share": share}
    visit(report_of(diamond(demand("d", 120, [], max_paths=2)), routes))
    [south] = [row for row in sheet(page, "Failures") if row["Failure"] == f"a {DASH} south"]
    assert (south["Lost only in part"], south["Interrupted, Mbit/s"]) == ("d (25%)", "30")
    click_node(page, "south")
    expect(rows(page)).to_have_text(["d120passes"])
    fact(page, "If it fails").get_by_role("link").click()
    expect(rows(page)).to_have_text(["d12025% lost"])
    rows(page).click()
    expect(page.locator("#detail .notice")).to_contain_text("it loses 25% of its traffic")


def test_each_direction_of_a_link_adds_up_with_the_rates_on_it(page, visit):
    data = diamond(demand("out", 40), demand("back", 10, [], source="b", target="a"))
    data["vnfs"][0]["rate_factor"] = 0.5
    data["topology"]["links"][1]["reserved_mbps"] = 7
    routes = plan(out="fw-north-1", back="north")
    routes["routes"][1]["path"].reverse()
    visit(report_of(data, routes))
    page.evaluate("location.hash = 'link=north~b'")
    expect(fact(page, "north → b")).to_contain_text("27 Mbit/s")
    expect(fact(page, "b → north")).to_contain_text("17 Mbit/s")
    assert cells(page, "#chooser tbody") == [
        *(["(reserved)", "7", "b"], ["out", "20", "b"]),
        *(["(reserved)", "7", "north"], ["back", "10", "north"]),
    ]
    [link] = [row for row in sheet(page, "Links") if (row["From"], row["To"]) == ("north", "b")]
    assert (link["Load, Mbit/s"], link["Reserved, Mbit/s"], link["Used, %"]) == ("20", "7", "27%")


def test_a_revision_leads_with_its_actions_and_tells_forced_from_chosen(page, visit):
    forced = dict.fromkeys(("f1", "f2", "f3"), "fw-north-1")
    data = priced(*map(demand, (*forced, "new")), current=plan(**forced))
    data["topology"]["links"].pop(0)
    flavor = {"id": "small", "resources": {"cpu": 1}, "deployment_cost": 20}
    data["vnfs"][1] = {"id": "dpi", "flavors": [flavor]}
    data["demands"][3]["chain"] = ["dpi"]
    routes = plan(**dict.fromkeys(forced, "fw-south-1"), new="dpi-south-1")
    routes["instances"][1]["flavor"] = "small"
    report = saved(data, routes)
    visit(render_report(report))

    expect(page.locator("#headline h2").first).to_have_text("Actions")
    expect(card(page, "Actions")).to_contain_text(
        "3 forced by what is gone, 1 asked for by the request and 3 chosen."
    )
    expect(card(page, "Cost")).to_contain_text("40 one-off, and 64 running.")
    expect(card(page, "Cost")).to_contain_text("The running cost was 60.")
    expect(page.locator("#warnings li")).to_have_count(1)
    expect(page.locator("#warnings summary")).to_contain_text("And 2 more like it.")
    assert page.locator("#tables").bounding_box()["y"] < page.locator("#map").bounding_box()["y"]
    [start] = [row for row in sheet(page) if row["Instance"] == "dpi-south-1"]
    assert (start["Action"], start["VNF"], start["Flavor"]) == ("start", "dpi", "small")

    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    assert download.value.suggested_filename == "actions.csv"
    assert download.value.path().read_bytes() == export("csv", report)["actions.csv"]


def test_an_order_that_does_not_fit_leaves_the_running_plan(page, visit):
    visit(solved(diamond(demand("old"), demand("huge", 500), current=plan(old="fw-north-1"))))
    expect(page.locator("#verdict")).to_contain_text("the running plan stays as it is")
    rows(page).get_by_text("old").click()
    expect(page.locator("#detail .notice")).to_contain_text("it keeps this running route")
    expect(page.locator("#detail .stop")).to_have_text(["a", "north", "b"])
    page.keyboard.press("Escape")
    rows(page).get_by_text("huge").click()
    expect(page.locator("#detail")).to_contain_text("the running one has no route for this demand")
    expect(page.locator("#headline")).to_have_count(0)


def test_a_limit_leads_the_conflict_and_the_map_marks_its_links(page, visit):
    demands = [demand(f"d{number}", 6, []) for number in range(14)]
    visit(solved(diamond(*demands, objective={"limits": {"max_link_utilization": 0.3}})))
    findings = page.locator("#conflict li")
    expect(findings.first).to_contain_text("max_link_utilization is limited to 0.3")
    assert page.locator("#conflict ul").evaluate("list => list.scrollHeight <= list.clientHeight")
    expect(findings.filter(has_text="link_capacity")).to_have_count(2)
    expect(page.locator("#map path.blamed")).to_have_count(2)


def test_a_plan_that_is_not_valid_is_drawn_with_its_faults(page, visit):
    data = diamond(demand("d", 120), demand("astray"), demand("gone"), load=200)
    routes = plan(d="fw-north-1", astray="fw-south-1", gone="east")
    routes["routes"][1]["functions"][0] |= {"hop": 9, "step": 4}
    visit(render_report(saved(data, routes | {"status": "optimal"})))
    expect(page.locator("#title .badge")).to_have_text(["invalid"])
    expect(page.locator("#violations")).to_contain_text("Do not deploy it.")
    expect(page.locator("#map path.blamed")).to_have_count(2)
    expect(page.locator("#headline, #bound, #views button:text('Failures')")).to_have_count(0)
    assert sheet(page)[0]["Detail"] == "the route of gone names the unknown node east"
    for name in ("astray", "gone"):
        page.evaluate(f"location.hash = 'demand={name}'")
        expect(page.locator("#detail h3")).to_have_text(name)
        expect(page.locator("#detail")).to_contain_text(f"Violation: {name}")


def test_the_headline_and_the_tables_of_a_handover(page, visit):
    name = f'=1+1,"{MARKUP}'
    data = priced(demand(name, 30, protect="node"), assumptions=["Latencies come from distances."])
    report = saved(data, with_backups(plan(**{name: "fw-north-1"}), **{name: "fw-south-1"}))
    visit(render_report(report))
    expect(page.locator("#headline h2")).to_have_text(
        ["Cost", "Sites", "Worst failure", "Headroom", "Busiest link"]
    )
    expect(page.locator("#headline .figure")).to_have_text(
        ["172", "2", "100% of traffic", "233.3% more traffic", "30% full"]
    )
    expect(page.locator(".hint")).to_contain_text("The request has prices")
    assert page.locator("#metrics").bounding_box()["y"] > page.locator("#map").bounding_box()["y"]

    bill = [(row["Site"], row["Amount"], row["Subtotal"]) for row in sheet(page, "Bill by site")]
    assert bill[:5] == [("north", each, "") for each in ("50", "20", "3", "7")] + [
        ("north", "", "80")
    ]
    assert bill[-1] == ("", "", "172")
    instance = sheet(page, "Instances")[0]
    assert [instance[each] for each in ("Cores", "Used, %", "Running price")] == ["1", "30%", "10"]
    assert list(sheet(page, "Assumptions")[0].values()) == ["1", "Latencies come from distances."]
    assert list(sheet(page, "Steering")[0].values()) == [
        *(name, "30", "fw", "north", "fw-north-1", "a > north > b", "3"),
        *("south", "fw-south-1", "a > south > b", "7"),
    ]
    with page.expect_download() as download:
        page.get_by_role("button", name="Download CSV").click()
    here, there = (
        list(csv.reader(io.StringIO(content.decode("utf-8-sig").replace(".0", ""))))
        for content in (download.value.path().read_bytes(), export("csv", report)["steering.csv"])
    )
    assert here == there and here[1][0] == f"'{name}"


def test_two_options_stand_side_by_side(page, tmp_path):
    options = [(priced(demand("d"), name=n), plan(d=f"fw-{n}-1")) for n in ("north", "south")]
    broken = priced(demand("d"), demand(MARKUP), name=MARKUP), plan(d="fw-south-1")
    vnfpr.report(*options[0], tmp_path / "options.html", against=[options[1], broken])
    page.goto((tmp_path / "options.html").as_uri())
    table = {label: own for label, *own in cells(page, "#options")}
    assert table[""] == ["north", "south", MARKUP]
    assert table["Status"] == ["feasible", "feasible", "invalid"]
    assert table["Cost"] == ["85", "77", DASH]
    assert table["Its plan differs"][1].startswith("opens south; does without north")
    assert table["Its request differs"][1:] == ["in nothing", f"adds 1 demand ({MARKUP})"]


def traded(*results, minimize=("cpu", "hops"), **options):
    """The first two results are those of the ends, and the rest those of probes."""
    request = problem_of(diamond(demand("d"), objective={"minimize": list(minimize)})).request
    entries = []
    for number, result in enumerate(results):
        asked = request.model_copy(deep=True)
        if number == 1:
            asked.objective.minimize.reverse()
        elif number > 1:
            asked.objective.limits = dict(result.metrics)
        entries.append(TradeoffEntry(asked, result, "completed" if result else "cancelled"))
    return render_tradeoff(request, entries, **options)


def point(cpu, other, status="optimal", name="hops", **fields):
    return Result(status=status, metrics={"cpu": cpu, name: other}, **fields)


LEFT_OUT = [Unserved(demand="d", reason="links_full", detail="")]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("results", "max_points", "badge", "notice"),
    [
        ([point(1, 9), point(2, 5)], 2, "completed", None),
        ([point(1, 9), point(5, 2)], 2, "incomplete", "it used all 2 solves that `max_points`"),
        ([point(1, 9), point(5, 2)], 9, "incomplete", "Points may be missing: it was stopped."),
        ([point(1, 9), None], 9, "incomplete", "1 of its solves did not run to an end"),
        ([point(1, 9), point(2, 5, "feasible")], 9, "incomplete", "ended without a proof"),
        ([point(1, 9, unserved=LEFT_OUT)] * 2, 9, "completed", "frontier leaves d unserved"),
        ([Result(status="infeasible")] * 2, 9, "infeasible", None),
    ],
)
def test_a_tradeoff_says_what_it_may_lack(page, visit, results, max_points, badge, notice):
    visit(traded(*results, max_points=max_points))
    expect(page.locator("#summary .badge")).to_have_text(badge)
    expect(page.locator("#summary .notice")).to_contain_text([notice] if notice else [])
    expect(page.locator("#summary .notice")).to_have_count(1 if notice else 0)


def test_a_crowded_frontier_is_readable(page, visit):
    values = [(100, 5000.9), (400, 5000.1), *((101 + i, 5000.5 - i / 500) for i in range(8))]
    results = [point(cpu, ms, name="latency") for cpu, ms in [*values, values[2]]]
    visit(traded(*results, minimize=("cpu", "latency")))
    ticks = page.locator("#frontier text:not([class])").all_text_contents()
    assert len(set(ticks)) == len(ticks) > 6
    boxes = page.locator("#frontier .label").evaluate_all(
        "all => all.map(each => each.getBoundingClientRect().toJSON())"
    )
    assert len(boxes) >= 4
    for index, one in enumerate(boxes):
        for other in boxes[:index]:
            assert not all(
                one[low] < other[high] and other[low] < one[high]
                for low, high in (("left", "right"), ("top", "bottom"))
            )
    solves = sheet(page)
    assert len({row["Total latency, ms"] for row in solves}) == 10
    assert solves[-1]["On the frontier"] == "the same as point 2"
