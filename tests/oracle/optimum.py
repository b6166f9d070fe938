"""The optimum of a small request."""

import math

from tests.oracle.enumeration import Enumeration
from tests.oracle.shares import least_with_shares
from tests.oracle.traffic import figures_of
from tests.oracle.world import World, allowed

UNSERVED = "unserved_priority"
RANKS = ("unrouted_priority", UNSERVED, "unprotected_priority")


def minimum(request, objective, caps=None):
    """The least value of one metric within `caps` and the request's limits; infinite if no plan.

    Every limit holds with the evaluator's tolerance, which shares use to the full. Raises
    ValueError for `latency`, or a priced delay, of a split demand under the `standard` regime.
    """
    world, best = World(request), math.inf
    limits = dict(request.objective.limits)
    for name, cap in (caps or {}).items():
        limits[name] = min(cap, limits.get(name, math.inf))

    def is_hopeless(plan):
        """No figure falls as demands are added."""
        figures = figures_of(world, plan)
        return (
            figures is None
            or figures[objective] >= best
            or any(figures[name] > allowed(limit) for name, limit in limits.items())
        )

    for plan in Enumeration(world, is_hopeless):
        if all(lane.is_fixed for lane in plan.lanes):
            best = figures_of(world, plan)[objective]
        else:
            best = min(best, least_with_shares(world, plan, objective, limits))
    return best


def brute_force(request):
    """Each objective's optimum, in order and before any slack is spent; None if there is no plan.

    With optional demands, the first is `unserved_priority`. With excused ones, all `RANKS` lead.
    """
    admission = [UNSERVED] if any(demand.optional for demand in request.demands) else []
    admission = RANKS if any(World(request).excuses.values()) else admission
    optima, caps = {}, {}
    for name in (*admission, *request.objective.minimize):
        optima[name] = minimum(request, name, caps)
        if optima[name] == math.inf:
            return None
        caps[name] = optima[name] + request.objective.slack.get(name, 0)
    return optima


def ways_to_degrade(request, optima):
    """Each {demand: what it lacks} that an optimal plan has. For requests without shares."""
    world, slack = World(request), request.objective.slack
    caps = [(name, value + slack.get(name, 0)) for name, value in optima.items()]
    caps += request.objective.limits.items()

    def is_worse(plan):
        figures = figures_of(world, plan)
        return figures is None or any(figures[name] > allowed(cap) for name, cap in caps)

    return [dict(each) for each in {plan.degraded for plan in Enumeration(world, is_worse)}]
