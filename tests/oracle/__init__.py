"""Small random requests, and their optima by enumeration.

Nothing here uses `app.plan` or `app.solver`: it is a second reading of docs/requests.md.
"""

from tests.oracle.optimum import RANKS, UNSERVED, brute_force, minimum, ways_to_degrade
from tests.oracle.requests import (
    BASE,
    FEATURES,
    LOADS,
    PROTECTION,
    REFINEMENTS,
    REGIONS,
    SERVICES,
    SHARES,
    random_request,
)

__all__ = [
    "BASE",
    "FEATURES",
    "LOADS",
    "PROTECTION",
    "RANKS",
    "REFINEMENTS",
    "REGIONS",
    "SERVICES",
    "SHARES",
    "UNSERVED",
    "brute_force",
    "minimum",
    "random_request",
    "ways_to_degrade",
]
