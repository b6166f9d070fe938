"""Short solves that end with a plan, however slow the machine is."""

import threading
import time
from types import SimpleNamespace

from app.solver.solve import solve


def first_plan(request, start=None, at_least_s=0):
    """Stops once it has a plan and has run for so long."""
    end, has_plan = time.monotonic() + at_least_s, threading.Event()
    stop = SimpleNamespace(is_set=lambda: has_plan.is_set() and time.monotonic() >= end)
    return solve(request, lambda progress, result: result and has_plan.set(), stop, start)
