"""Reports of plans on the diamond."""

from app.plan.actions import plan_actions
from app.plan.bottlenecks import find_bottlenecks
from app.plan.evaluate import evaluate
from app.report import render_placement
from app.solver.explain import explain_unserved
from tests.support.diamond import plan, problem_of, result_of, solution_of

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
