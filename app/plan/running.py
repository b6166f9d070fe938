"""Preparing a re-planning once, before it is solved in a process of its own."""

from app.model.problem import Problem
from app.plan.render import read_stated_figures
from app.plan.route_checks import sound_running
from app.schema.request import Request


def prepare_problem(request: Request, earlier: Problem | None) -> Problem:
    """A problem whose running routes are checked. The next revision takes over those it keeps."""
    problem = Problem(request, earlier)
    sound_running(problem)
    read_stated_figures(problem)
    return problem
