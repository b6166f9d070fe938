"""Checking a plan that the user brings."""

from app.model.problem import Problem
from app.model.resolve import ResolvedPlan, resolve_plan
from app.model.solution import Solution
from app.plan.evaluate import evaluate
from app.plan.render import render_figures
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.result import EvaluationReport


def evaluate_plan(request: Request, plan: Plan) -> EvaluationReport:
    problem = Problem(request)
    resolved = resolve_plan(problem, plan)
    figures = evaluate(problem, as_solution(problem, resolved), resolved.instance_ids)
    figures.violations[:0] = resolved.dropped
    fields = render_figures(problem, figures, resolved.instance_ids)
    return EvaluationReport(valid=not figures.violations, **fields)


def as_solution(problem: Problem, plan: ResolvedPlan) -> Solution:
    """Marks an instance as kept if the running plan has its id, kind and node."""
    running = {
        (name, placed.kind, placed.node): placed
        for name, placed in zip(
            problem.current.instance_ids, problem.running.instances, strict=True
        )
    }
    instances = [
        running.get((name, placed.kind, placed.node), placed)
        for name, placed in zip(plan.instance_ids, plan.instances, strict=True)
    ]
    return Solution(instances, plan.flows)
