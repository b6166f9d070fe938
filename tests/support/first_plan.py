"""Short solves that end with a plan, however slow the machine is."""

import threading
import time

from app.solver.solve import solve
from benchmarks.command import with_solver


def solve_past_first_plan(request, seconds):
    """Stops once it has a plan and has run for so long. A time limit might come before the plan."""
    end, has_plan = time.monotonic() + seconds, threading.Event()

    class Stop:
        def is_set(self):
            return has_plan.is_set() and time.monotonic() > end

    def watch(progress, result):
        if result is not None:
            has_plan.set()

    return solve(with_solver(request, time_limit_s=60), watch, Stop())
