"""Times revisions that add one demand beside planning afresh, on Postgres, Redis and RQ workers."""

import random
import sys
from collections.abc import Sequence
from statistics import median

from app.schema.request import Request
from benchmarks.command import (
    as_document,
    carrier_with_detours,
    count,
    existing,
    new_parser,
    note,
    percent,
    publish,
    read_request,
    seconds,
    table,
)
from benchmarks.timed_orders import Timed, await_rows, timed, timed_afresh
from harness.cluster import Cluster, running_cluster
from harness.requests import with_solver

_HEADER = ["demands", "sent", "times", "accepted", "first plan", "slowest", "downloaded"]


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=5)
    parser.add_argument("files", nargs="*", type=existing, help="in place of generated requests")
    parser.add_argument("--demands", type=count, nargs="+", default=[1000, 10_000])
    parser.add_argument("--rounds", type=count, default=3, help="each plans afresh once")
    parser.add_argument("--orders", type=count, default=5, help="in each round")
    parser.add_argument("--workers", type=count, default=2)
    options = parser.parse_args(arguments)
    requests = list(map(read_request, options.files)) or map(carrier_with_detours, options.demands)
    rows: list[list[object]] = []
    faults: list[str] = []
    with running_cluster(options.workers) as service:
        for request in requests:
            request = with_solver(request, time_limit_s=options.time_limit)
            fresh, revised = _side_by_side(service, request, options.rounds, options.orders)
            size = len(request.demands)
            if any(each.first_plan_s is None for each in (*fresh, *revised)):
                faults.append(f"a solve of {size} demands got no plan")
                continue
            if not service.has_valid_plan(revised[-1].url):
                faults.append(f"the last plan for {size} demands is not valid")
            share = median(_first_plans(revised)) / median(_first_plans(fresh))
            rows.append([size, "the whole request", *_figures(fresh), None])
            rows.append([size, "a revision", *_figures(revised), percent(share)])
    return publish([table([*_HEADER, "of the time afresh"], rows)], options.markdown, faults)


def _side_by_side(
    service: Cluster, request: Request, rounds: int, orders: int
) -> tuple[list[Timed], list[Timed]]:
    """Each solve is stopped at its first plan, but for the one that the series starts from."""
    demands, rng = as_document(request)["demands"], random.Random(0)
    running = timed_afresh(service, request)
    fresh: list[Timed] = []
    revised: list[Timed] = []
    for _ in range(rounds):
        fresh.append(timed_afresh(service, request, stop=True))
        for _ in range(orders):
            if running.first_plan_s is None:
                return [running], []
            order = {"put": {"demands": [rng.choice(demands) | {"id": f"order-{len(revised)}"}]}}
            running = timed(service, f"{running.url}/revisions", order, stop=True)
            revised.append(running)
            note(f"{len(demands)} demands: a first plan in {seconds(running.first_plan_s)}")
        await_rows(service)
    return fresh, revised


def _first_plans(solves: list[Timed]) -> list[float]:
    return [each.first_plan_s for each in solves if each.first_plan_s is not None]


def _figures(solves: list[Timed]) -> list[object]:
    """Medians, but for the slowest first plan."""
    first_plans = _first_plans(solves)
    accepted = median(each.accepted_s for each in solves)
    fetched = median(each.fetched_s or 0.0 for each in solves)
    return [len(solves), *map(seconds, (accepted, median(first_plans), max(first_plans), fetched))]


if __name__ == "__main__":
    sys.exit(main())
