import pytest

from app.plan.actions import plan_actions
from app.report import render_placement
from app.report.changes import Outline, find_changes
from app.schema.result import Result
from tests.support.diamond import demand, diamond, plan, problem_of, result_of, solution_of
from tests.support.reports import report_of, with_backups


def routed(route=None, backup=None):
    """A plan for the demand `d`. The site `east` is not in the diamond."""
    routes = plan(d=route) if route else plan()
    return with_backups(routes, d=backup) if backup else routes


def demand_changes(data, routes):
    problem = problem_of(data)
    solution = solution_of(problem, routes)
    result = result_of(problem, solution, actions=plan_actions(problem, solution)[0])
    return find_changes(problem, result).demands


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        (("north",), ("north",), None),
        (("north", "south"), ("north", "south"), None),
        ((), ("north", "south"), ("added", 0, 0)),
        (("north",), ("south",), ("rerouted", 1, 0)),
        (("east",), ("south",), ("rerouted", 1, 0)),
        (("east", "south"), ("south", "north"), ("switched", 1, 0)),
        (("east", "south"), ("north", "south"), ("rerouted", 1, 0)),
        (("north", "south"), (), ("withdrawn", 1, 1)),
        (("east",), (), ("withdrawn", 1, 0)),
        (("north",), ("north", "south"), ("backup added", 0, 0)),
        (("north", "east"), ("north", "south"), ("backup changed", 0, 1)),
        (("north", "south"), ("north",), ("backup removed", 0, 1)),
        (("north", "east"), ("north",), ("backup removed", 0, 1)),
    ],
)
def test_each_change_of_a_demand_is_named_with_the_routes_that_it_leaves(before, after, expected):
    wanted = demand("d", chain=[], optional=True, min_availability=0.9)
    changes = demand_changes(diamond(wanted, current=routed(*before)), routed(*after))
    found = [(each.verb, len(each.former_routes), len(each.former_backups)) for each in changes]
    assert found == ([expected] if expected else [])


def test_a_link_whose_id_now_joins_other_nodes_is_gone():
    current = routed("north")
    current["routes"][0]["links"] = ["a~south", "north~b"]
    [change] = demand_changes(diamond(demand("d", chain=[]), current=current), routed("north"))
    assert change.former_routes == [Outline(path=[0, 1, 3], links=["a~south", 1], steps=[])]


def test_an_action_on_a_backup_says_that_no_traffic_moves():
    data = diamond(demand("d", chain=[], protect="link"), current=routed("north"))
    text = report_of(data, routed("north", "south"))
    assert "d takes its new backup; no traffic moves" in text
    assert "Against the running plan: 1 backup added." in text


def test_a_result_without_a_plan_changes_nothing():
    request = problem_of(diamond(demand("d", chain=[]), current=routed("north"))).request
    assert "Against the running plan" not in render_placement(request, Result(status="unknown"))
