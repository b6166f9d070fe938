"""What replies, periods and shared backups add to the wait for a first plan."""

import argparse
import sys
from collections.abc import Sequence
from statistics import median

import numpy as np

from app.scenarios import carrier
from app.schema.request import Request
from benchmarks.command import count, new_parser, publish, seconds, table
from benchmarks.measure import faults_of, measure
from harness.requests import with_solver

# Each kind of request, and the one that it is set against.
_AGAINST = {"replies": "plain", "periods": "plain", "shared": "dedicated"}


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parse(arguments)
    requests = requests_of(options.nodes, options.demands, options.periods)
    solves = [
        measure(name, with_solver(request, time_limit_s=options.time_limit), first_plan=True)
        for _ in range(options.rounds)
        for name, request in requests.items()
    ]
    firsts = {name: [s.plans[0] for s in solves if s.name == name and s.plans] for name in requests}
    times = {name: median(plan.time_s for plan in own) for name, own in firsts.items() if own}
    rows = []
    for name, plans in firsts.items():
        other = _AGAINST.get(name)
        ratio = (
            f"{times[name] / times[other]:.1f} times {other}" if plans and other in times else None
        )
        rows.append(
            [name, seconds(times.get(name)), ratio, plans[0].metrics["cpu"] if plans else None]
        )
    header = ["request", "first plan", "in proportion", "its cores"]
    return publish([table(header, rows)], options.markdown, faults_of(solves))


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = new_parser(__doc__, time_limit_s=60)
    add = parser.add_argument
    add("--nodes", type=count, default=315, help="of the generated network")
    add("--demands", type=count, default=10_000, help="on the generated network")
    add("--periods", type=count, default=24, help="of the request that has them")
    add("--rounds", type=count, default=3, help="of which the median counts")
    return parser.parse_args(arguments)


def requests_of(nodes: int, demands: int, periods: int) -> dict[str, Request]:
    plain, dedicated = carrier(nodes, demands), carrier(nodes, demands, protect="node")
    two_way = plain.model_copy(deep=True)
    for demand in two_way.demands:
        demand.bandwidth_mbps = demand.return_mbps = demand.bandwidth_mbps / 2
    return {
        "plain": plain,
        "replies": two_way,
        "periods": _over_a_day(plain, periods),
        "dedicated": dedicated,
        "shared": dedicated.model_copy(update={"backup_capacity": "shared"}),
    }


def _over_a_day(plain: Request, periods: int) -> Request:
    """Each demand follows a sine wave that peaks at an hour of its own."""
    request, random = plain.model_copy(deep=True), np.random.default_rng(0)
    request.periods = [f"period {number}" for number in range(periods)]
    angles = 2 * np.pi * (np.arange(periods) / periods + random.random((len(request.demands), 1)))
    for demand, profile in zip(request.demands, 0.55 + 0.45 * np.cos(angles), strict=True):
        demand.profile = profile.round(2).tolist()
    return request


if __name__ == "__main__":
    sys.exit(main())
