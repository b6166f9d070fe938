"""Reports of plans on the diamond."""

import io

import openpyxl

from app.plan.actions import plan_actions
from app.plan.bottlenecks import find_bottlenecks
from app.plan.evaluate import evaluate
from app.report import render_placement, report_on_saved
from app.schema.validation import parse_plan, parse_request
from app.solver.explain import explain_unserved
from tests.support.diamond import diamond, peaky_request, plan, problem_of, result_of, solution_of

DASH = "\N{EN DASH}"
MARKUP = "</script><img src=x onerror=document.title='run'><!--&amp;"


def report_of(data, routes, **options):
    problem = problem_of(data)
    solution = solution_of(problem, routes)
    result = result_of(
        problem,
        solution,
        unserved=explain_unserved(problem, solution),
        bottlenecks=find_bottlenecks(problem, evaluate(problem, solution)),
        actions=plan_actions(problem, solution)[0] if problem.has_current else None,
    )
    return render_placement(problem.request, result, **options)


def column(page, number):
    return page.locator(f"#sheet td:nth-child({number})")


def with_backups(routes, **backups):
    """Adds backups, given as `plan` takes routes."""
    more = plan(**backups)
    instances = {each["id"]: each for each in routes["instances"] + more["instances"]}
    return {**routes, "instances": list(instances.values()), "backups": more["routes"]}


def rows(page):
    """Those of the list beside the map."""
    return page.locator("#chooser tbody tr")


def fact(page, term):
    return page.locator(f"#detail dt:text-is('{term}') + dd")


def card(page, label):
    return page.locator("#headline .card", has=page.get_by_role("heading", name=label))


def click_node(page, name):
    page.locator("#map .nodes > g", has_text=name).click()


def cells(page, table):
    return page.locator(f"{table} tr").evaluate_all(
        "rows => rows.map(row => [...row.cells].map(cell => cell.textContent))"
    )


def sheet(page, tab=None):
    """The rows of a table under the map, each by its headings."""
    if tab:
        page.get_by_role("tab", name=tab).click()
    headings, *lines = cells(page, "#sheet")
    return [dict(zip(headings, line, strict=True)) for line in lines]


def saved(data, routes):
    """The report of a plan that a user brings."""
    return report_on_saved(parse_request(data), parse_plan(routes), routes)


def priced(*demands, **fields):
    """The diamond at 50 a site, 7 a core, 3 for a firewall in the north, 20 to deploy one, and 0.5
    for each Mbit/s from `a` to `north`.
    """
    data = diamond(*demands, **fields)
    for node in data["topology"]["nodes"][1:3]:
        node["cost"] = {"active": 50, "per_unit": {"cpu": 7}}
    data["topology"]["nodes"][1]["cost"]["per_instance"] = {"fw": 3}
    data["topology"]["links"][0]["cost_per_mbps"] = 0.5
    data["vnfs"][0]["deployment_cost"] = 20
    return data


def sheets_of(workbook):
    """A workbook's sheets by title, with each row by its headings."""
    sheets = {}
    for each in openpyxl.load_workbook(io.BytesIO(workbook)):
        headings, *lines = each.values
        sheets[each.title] = [dict(zip(headings, line, strict=True)) for line in lines]
    return sheets


def peaky_report(**fields):
    """`peaky_request`, with its routes over the north and its backups over the south."""
    routes = plan(day="fw-north-1", night="fw-north-1")
    routes = with_backups(routes, day="fw-south-1", night="fw-south-1")
    return saved(peaky_request() | fields, routes)


def with_cable(data):
    """`a~north` becomes two one-way links, `up` and the slower `down`, which lies in a duct."""
    links = data["topology"]["links"]
    up = links[0] | {"id": "up", "directed": True}
    down = up | {"id": "down", "source": "north", "target": "a", "reverse": "up"}
    links[:1] = [up, down | {"latency_ms": 2, "jitter_ms": 0.5, "risks": ["duct"]}]
    return data
