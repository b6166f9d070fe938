"""The schedule: every subsolver, and the order in which each method runs them.

A row has a name, the features for which it is valid, what it runs, its share of the time left for
each metric that it serves, and an estimate of its work. `Subsolver` says how they are read.
"""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

from app.model.objectives import RANKS, UNSERVED, UTILIZATION
from app.schema.coverage import Feature as F
from app.solver.bounds import counted
from app.solver.bounds.flow import arc_prices, bottleneck, flavor_mix, hosting, solving
from app.solver.bounds.flow import utilization_levels as levels
from app.solver.bounds.flow.graphs import if_large, if_of_use
from app.solver.bounds.sites import branching
from app.solver.exact import solve as exact
from app.solver.exact.staged import staged
from app.solver.explain.deletion_filter import deletion_filter, lacks_conflict
from app.solver.explain.feasibility import Deciders
from app.solver.explain.plain_conflicts import checks
from app.solver.explain.reachable import best_availability
from app.solver.search import subsolvers as search
from app.solver.search.filling import filling
from app.solver.siting import pooling, trials
from app.solver.siting import spare_allocation as spare
from app.solver.stage import ANY_PLAN
from app.solver.subsolver import Lineup
from app.solver.subsolver import Subsolver as S

# A new feature belongs in none of these. Add it to each row that has been checked against it.
_PLAIN = F.BASE | F.RULES | F.FLAVORS | F.FREE_ORDER | F.SOFT_LATENCY | F.PATH_BUDGETS
_PLAIN |= F.REPLIES | F.REGIONS | F.STATES
_SHARES = F.BALANCING | F.MULTIPATH
_WHOLE = _PLAIN | F.LOAD_DEPENDENT_LATENCY | F.OPTIONAL_DEMANDS | F.BACKUPS | F.RUNNING_PLAN
_FLAT = _WHOLE | _SHARES
_KNOWN = _FLAT | F.PERIODS | F.SHARED_BACKUPS
_SHARING = F.BASE | F.PATH_BUDGETS | F.REPLIES | F.REGIONS | F.BACKUPS | F.SHARED_BACKUPS
_bound = partial(S, relaxes=True)


def _shares(utilization: float = 0, counts: float = 0, sums: float = 0) -> dict[str, float]:
    shares = dict.fromkeys(("cost", "latency", "hops", *RANKS), sums)
    return shares | {UTILIZATION: utilization, "cpu": counts, "instances": counts}


# fmt: off
SEARCH = S("search", _KNOWN, search.search, forked=False)
LOOKAHEAD = S("lookahead", _KNOWN, search.lookahead, None, search.lookahead_estimate, forked=False)
POOLING = S("pooling", _PLAIN | _SHARES, pooling.pooling, {"cost": 1}, pooling.pooling_estimate,
            forked=False)
SPARING = S("spare_allocation", _SHARING, spare.spare_allocation, _shares(counts=1),
            spare.spare_allocation_estimate, forked=False)
CHECKS = S("checks", _KNOWN, checks)
COUNTING = _bound("counting", _FLAT, counted.counting)
RELAXATIONS = (
    _bound("distances", _FLAT, counted.distances, None, counted.distances_estimate),
    _bound("hosting", _FLAT, hosting.hosting, {"cost": 0.5}, hosting.hosting_estimate),
    _bound("removals", _FLAT, counted.removals, {"changes": 0.2}, if_of_use),
    _bound("flavor_mix", _FLAT, flavor_mix.flavor_mix, _shares(counts=0.1),
           flavor_mix.flavor_mix_estimate),
    _bound("cover", _FLAT, solving.cover, _shares(counts=0.35) | {"changes": 0.1}, if_of_use),
    _bound("arc_prices", _FLAT, arc_prices.arc_prices, _shares(0.4),
           arc_prices.arc_prices_estimate),
    _bound("bottleneck", _FLAT, bottleneck.bottleneck, _shares(1), if_large),
    _bound("levels", _WHOLE, levels.levels, _shares(0.9), levels.levels_estimate),
    _bound("site_dual", _FLAT, branching.site_dual, {"cost": 0.2}, branching.site_dual_estimate),
    _bound("site_branching", _FLAT, branching.site_branching, {"cost": 0.22},
           branching.site_branching_estimate),
    _bound("site_lp", _FLAT, solving.site_lp, _shares(0, 0.25, 0.6), solving.site_lp_estimate),
    _MIP := _bound("flow_mip", _FLAT, solving.flow_mip, _shares(0, 0.6, 0.9), solving.mip_estimate),
    _bound("arc_lp", _FLAT, solving.arc_lp, _shares(0.4, 0.25, 0.6), solving.arc_lp_estimate),
    # Packing instances and links at once is beyond branching, unless it ends quickly.
    replace(_MIP, shares=_shares(0.6, 0.05, 0.9)),
)
SITE_TRIALS = S("site_trials", _FLAT, trials.site_trials, {"cost": 1}, trials.site_trials_estimate,
                relaxes=True)
EXACT = S("exact", _KNOWN, exact.exact)
EXACT_IF_SMALL = replace(EXACT, estimate=exact.exact_estimate)
STAGED = S("staged", _KNOWN, staged)
SECOND_SEARCH = S("second_search", _KNOWN, search.second_search, None, search.if_a_core_is_idle)
TIDYING = S("tidying", _KNOWN, search.tidying, forked=False)
TIES = S("ties", _KNOWN, search.ties, forked=False)
EXACT_TIDYING = S("exact_tidying", _KNOWN, exact.exact_tidying)
EXACT_TIES = replace(EXACT_TIDYING, name="exact_ties", estimate=exact.if_small)
FILLING = S("filling", _KNOWN, filling, forked=False)

DECIDERS = Deciders(
    checks=(CHECKS,),
    quick=(COUNTING, replace(SEARCH, shares={UNSERVED: 0.05})),
    relaxations=RELAXATIONS,
    exact=(EXACT_IF_SMALL,),
)
SECOND_LOOK = S("second_look", _KNOWN, search.second_look, None, lacks_conflict, forked=False)
CONFLICTS = (
    S("deletion_filter", _KNOWN, partial(deletion_filter, DECIDERS), None, lacks_conflict),
    S("best_availability", _KNOWN, partial(best_availability, DECIDERS), {ANY_PLAN: 0.7}),
)
# fmt: on


class Method(NamedTuple):
    """The subsolvers of each kind of stage."""

    optimizing: Lineup
    tie_breaking: Lineup = (TIES,)
    tidying: Lineup = (TIDYING,)
    filling: Lineup = (FILLING,)
    explaining: Lineup = (SECOND_LOOK, *CONFLICTS)


_PROVERS = (CHECKS, COUNTING, *RELAXATIONS, SITE_TRIALS, EXACT_IF_SMALL)
_EXACT = (CHECKS, COUNTING, EXACT)
# A bound would end `staged` before it has been through all of the paper's models.
_STAGED = (CHECKS, replace(COUNTING, estimate=counted.if_there_is_a_plan), STAGED)

METHODS = {
    "auto": Method(
        (SEARCH, LOOKAHEAD, POOLING, SPARING, *_PROVERS, SECOND_SEARCH), (TIES, EXACT_TIES)
    ),
    "search": Method((SEARCH, LOOKAHEAD, POOLING, SPARING, CHECKS, COUNTING, SECOND_SEARCH)),
    "exact": Method(_EXACT, (TIES, EXACT_TIES)),
    "staged": Method(_STAGED, (TIES, EXACT_TIES)),
}
COLD_STARTS = {
    name: Method(lineup, (EXACT_TIES,), (EXACT_TIDYING,), (), CONFLICTS)
    for name, lineup in (("auto", _EXACT), ("exact", _EXACT), ("staged", _STAGED))
}
"""For a small request, while the kernels of the search are not compiled."""
