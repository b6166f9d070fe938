"""Seeded random requests that are small enough to enumerate."""

import math
import random

from app.schema.validation import InvalidInput, parse_request
from tests.oracle.enumeration import Enumeration, TooManyPlans
from tests.oracle.extras import add_protection, add_services
from tests.oracle.loads import add_loads
from tests.oracle.optimum import UNSERVED, minimum
from tests.oracle.running import add_running_plan
from tests.oracle.sketch import Sketch
from tests.oracle.states import add_states
from tests.oracle.units import change_units
from tests.oracle.world import World

BASE = frozenset(
    {
        *("fastpath", "standard", "rate_factors", "hard_latency", "soft_latency", "prices"),
        *("simple", "one_rate_change", "max_instances", "odd_links", "slack", "limits"),
    }
)
REFINEMENTS = frozenset(
    {
        *("affinity", "anti_affinity", "spread", "require", "only_on", "never_on", "isolation"),
        *("order", "flavors", "routing_load"),
    }
)
SHARES = frozenset({"balance", "split"})
SERVICES = frozenset({"open_ends", "jitter", "hops", "site_prices"})
PROTECTION = frozenset({"protect", "availability", "risks"})
LOADS = frozenset({"replies", "cables", "periods", "shared", "traffic_factor"})
REGIONS = frozenset({"within", "avoid", "tenants"})
FEATURES = BASE | REFINEMENTS | SHARES | {"optional", "current", "decimals", "magnitudes"}

MOST_STEPS = 6000
MOST_STEPS_WITH_SHARES = 1200
FEATURES_AT_ONCE = 7
# Left to chance, most requests would have no plan.
INFEASIBLE_KEPT = 0.07


def random_request(seed, features=BASE, *, always=()):
    """A valid request, not always feasible, with a random few of `features` and all of `always`."""
    assert {*features, *always} <= FEATURES | SERVICES | PROTECTION | LOADS | REGIONS | {"states"}
    rng = random.Random(seed)
    odds = min(0.5, FEATURES_AT_ONCE / max(len(features), 1))
    while True:
        chosen = {name for name in sorted(features) if rng.random() < odds} | set(always)
        for _ in range(20):
            if request := _attempt(rng, chosen):
                return request


def _earlier(sketch, data):
    """The request of the running plan, in which demands may have been free to go anywhere."""
    if not any(sketch.some(feature, 0.3) for feature in ("within", "avoid", "replies")):
        return data
    free = {"within": None, "avoid": None, "return_mbps": 0}
    return data | {"demands": [demand | free for demand in data["demands"]]}


def _attempt(rng, features):
    sketch = Sketch(rng, features)
    data = sketch.request()
    add_services(sketch, data)
    add_protection(sketch, data)
    add_loads(sketch, data)
    most_steps = MOST_STEPS_WITH_SHARES if features & SHARES else MOST_STEPS
    try:
        if features & {"current", "states"}:
            add_running_plan(rng, data, World(parse_request(_earlier(sketch, data))), most_steps)
        if "states" in features:
            add_states(rng, data)
        change_units(rng, data, features)
        request = parse_request(data)
        list(Enumeration(World(request), most_steps=most_steps))
    except (InvalidInput, TooManyPlans):  # the first for rules that contradict each other
        return None
    is_kept = rng.random() < INFEASIBLE_KEPT or minimum(request, UNSERVED) < math.inf
    return request if is_kept else None
