"""Annealing on each demand's pair of routes and their instances, where backups share capacity.

Loads are in parts of an instance. The worst failure of an instance is smoothed as the logarithm of
a sum of exponentials, so that a move sees every failure that is nearly the worst.
"""

import math

from app.model.arrays import Floats, Ints

from .compiler import entry_point
from .records import NONE

SHARPNESS = 120.0
"""Of the smoothing, for each whole instance. Five times it must not overflow as an exponent."""
# The columns of `figures`, which is by instance.
STEADY, TOTAL, LARGEST_TOTAL, SPARE, WEIGHT, PRICE, FEE = range(7)
FIGURE_COUNT = 7


@entry_point
def try_pairs(
    trials: Ints,
    thresholds: Floats,
    owners: Ints,
    pools: Ints,
    first_failure: Ints,
    failures: Ints,
    rates: Floats,
    members: Ints,
    figures: Floats,
    terms: Floats,
    chosen: Ints,
    used: Ints,
    drafts: Ints,
) -> None:
    """Gives each pair of `trials` to its owner, if that costs at most its threshold more.

    `pools` is by pair, and `used` and `rates` by demand; each row has the steps of the route and
    then those of the backup. `failures` lists what switches each pair, but for instances. `members`
    has a row of open instances for each pool, and `terms` an exponential for each instance and
    failure. A trial whose owner is not placed yet is taken with the instances that `used` has.
    """
    row_length, count = len(used) // len(chosen), len(figures) // FIGURE_COUNT
    width, failure_count = row_length // 2, len(terms) // count
    first_instance = failure_count - count

    def cost_at(instance: int, load: float) -> float:
        at = instance * FIGURE_COUNT
        return float(figures[at + WEIGHT] * max(0.0, load - 1.0) + figures[at + PRICE] * load)

    def switched_total(instance: int, pair: int, row: Ints, growth: float) -> float:
        """The sum of an instance's terms under the failures of a route, which it multiplies."""
        total, own = 0.0, instance * failure_count
        for position in range(first_failure[pair], first_failure[pair + 1]):
            total += terms[own + failures[position]]
            terms[own + failures[position]] *= growth
        for step in range(width):
            is_new = row[step] != NONE
            for earlier in range(step):
                is_new = is_new and row[earlier] != row[step]
            if is_new:
                total += terms[own + first_instance + row[step]]
                terms[own + first_instance + row[step]] *= growth
        return total

    def added_cost(instance: int, pair: int, row: Ints, step: int, rate: float) -> float:
        at = instance * FIGURE_COUNT
        load, more = figures[at + STEADY] + figures[at + SPARE], rate
        if step >= width:
            part = switched_total(instance, pair, row, 1.0) / figures[at + TOTAL]
            more = math.log1p(part * math.expm1(SHARPNESS * rate)) / SHARPNESS
            if figures[at + SPARE] + more > 4.0:
                return math.inf
        return float(cost_at(instance, load + more) - cost_at(instance, load) + figures[at + FEE])

    def book(instance: int, pair: int, row: Ints, step: int, rate: float) -> None:
        at = instance * FIGURE_COUNT
        if step < width:
            figures[at + STEADY] += rate
            return
        growth = math.exp(SHARPNESS * rate)
        total = figures[at + TOTAL] + (growth - 1.0) * switched_total(instance, pair, row, growth)
        if total < 1e-8 * figures[at + LARGEST_TOTAL]:  # too few of its digits are left
            total = figures[at + LARGEST_TOTAL] = terms[instance * failure_count :][
                :failure_count
            ].sum()
        figures[at + LARGEST_TOTAL] = max(figures[at + LARGEST_TOTAL], total)
        figures[at + TOTAL], figures[at + SPARE] = total, math.log(total) / SHARPNESS

    for trial in range(len(trials)):
        new = trials[trial]
        demand = owners[new]
        old, first = chosen[demand], demand * row_length
        row, allowed = used[first : first + row_length], thresholds[trial]
        for step in range(0 if old == NONE else row_length):
            if row[step] != NONE:
                book(row[step], old, row, step, -rates[first + step])
                allowed += added_cost(row[step], old, row, step, rates[first + step])
        for step in range(0 if old == NONE else row_length):
            pool, least, drafts[step] = pools[new * row_length + step], 0.0, NONE
            if pool != NONE:
                least, position = math.inf, members[pool]
                while position < members[pool + 1]:
                    instance = members[position]
                    is_apart = True
                    for earlier in range(width if step >= width else 0):
                        is_apart = is_apart and drafts[earlier] != instance
                    if is_apart:
                        cost = added_cost(instance, new, drafts, step, rates[first + step])
                        # Ties go a different way in each trial.
                        cost += 1e-9 * ((trial * 31 + step + 1) * (instance + 7) % 101)
                        if cost < least:
                            least, drafts[step] = cost, instance
                    position += 1
            allowed -= least
            if not allowed >= 0:
                break
        if old == NONE:
            chosen[demand] = new
        elif allowed >= 0:
            chosen[demand] = new
            for step in range(row_length):
                row[step] = drafts[step]
        for step in range(row_length):
            if row[step] != NONE:
                book(row[step], chosen[demand], row, step, rates[first + step])
