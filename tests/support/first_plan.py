"""Solves that end on an event or after so much work, and so never race the clock."""

from app.model.problem import Problem
from app.solver.solve import solve

# Far more than any such solve needs, and within the timeout of a test.
AMPLE_S = 240


class _Watch:
    """A solve asks whether to stop after each step of the search, so the questions count work."""

    def __init__(self, is_enough, least_steps, most_steps):
        self._is_enough, self._least, self._most = is_enough, least_steps, most_steps
        self._steps, self._has_enough = 0, False

    def see(self, progress, result):
        self._has_enough = self._is_enough(result) if result else self._has_enough

    def is_set(self):
        self._steps += 1
        return self._steps > (self._least if self._has_enough else self._most)


def solve_until(request, is_enough, start=None, least_steps=0, most_steps=float("inf")):
    """Stops once a plan is enough, unless a proof ends it sooner. It ignores the time limit,
    unless the request is compiled already.
    """
    watch = _Watch(is_enough, least_steps, most_steps)
    if isinstance(request, Problem):
        return solve(request, watch.see, watch, start)
    solver = request.solver.model_copy(update={"time_limit_s": AMPLE_S})
    return solve(request.model_copy(update={"solver": solver}), watch.see, watch, start)


def first_plan(request, start=None, **steps):
    return solve_until(request, lambda result: True, start, **steps)
