"""Applies mixed orders as a series of revisions on Postgres and RQ, and checks every plan."""

import json
import random
import sys
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import mean, median

from app.plan.given_plans import evaluate_plan
from app.schema.gc_pause import gc_paused
from app.schema.plan import Plan
from app.schema.request import Request
from benchmarks.command import (
    Document,
    add_carrier_option,
    carrier_request,
    count,
    new_parser,
    note,
    publish,
    seconds,
    table,
)
from benchmarks.order_book import OrderBook
from benchmarks.timed_orders import Timed, await_rows, figure_of, timed, timed_afresh
from harness.cluster import Cluster, running_cluster

_TEXTS = {
    "bases": ("text",),
    "requests": ("sent", "resolved", "running"),
    "results": ("progress", "result"),
}
# Postgres compresses long texts, and this is their size as it holds them.
_STORED_BYTES = "SELECT " + " + ".join(
    f"(SELECT coalesce(sum(pg_column_size({column})), 0) FROM {name})"
    for name, columns in _TEXTS.items()
    for column in columns
)
_DATABASE_BYTES = "SELECT pg_database_size(current_database())"


@dataclass(frozen=True)
class Applied:
    kind: str
    timed: Timed
    stored_bytes: int


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=1)
    add_carrier_option(parser)
    parser.add_argument("--orders", type=count, default=200)
    parser.add_argument("--workers", type=count, default=2)
    parser.add_argument("--tidy", action="store_true", help="also tidy each revision's plan")
    options = parser.parse_args(arguments)
    with running_cluster(options.workers) as service:
        empty_bytes = figure_of(service, _DATABASE_BYTES)
        first = timed_afresh(service, carrier_request(options))
        if first.first_plan_s is None:
            return publish([], options.markdown, ["the request got no plan to start from"])
        whole = Applied("the whole request", first, figure_of(service, _STORED_BYTES))
        first_bytes = figure_of(service, _DATABASE_BYTES)
        applied, faults = _apply_orders(service, first.url, options.orders, options.tidy)
        await_rows(service)
        grown = (figure_of(service, _DATABASE_BYTES) - first_bytes) / len(applied)
    by_kind = defaultdict(list)
    for each in applied:
        by_kind[each.kind].append(each)
    groups = {whole.kind: [whole], **dict(sorted(by_kind.items())), "all orders": applied}
    header = ["sent", "times", "with a plan", "first plan", "slowest", "ended", "stored", "mean"]
    files = (
        f"With rows, indexes and dead space, the database grew by {_kb(first_bytes - empty_bytes)} "
        f"for the whole request, and by {_kb(grown)} for each order."
    )
    rows = [[name, *_figures(group)] for name, group in groups.items()]
    return publish([table(header, rows), files], options.markdown, faults)


def _apply_orders(
    service: Cluster, url: str, orders: int, tidy: bool
) -> tuple[list[Applied], list[str]]:
    """An order that gets no plan is left out, and the next revises the same placement."""
    request, result = _read(service, url)
    book, applied, faults = OrderBook(random.Random(0)), [], []
    for number in range(1, orders + 1):
        kind, revision = book.draw(request, result)
        before = figure_of(service, _STORED_BYTES)
        revision["solver"] = {"tidy": tidy}
        outcome = timed(service, f"{url}/revisions?exclusive=true", revision)
        applied.append(Applied(kind, outcome, figure_of(service, _STORED_BYTES) - before))
        times = f"first plan {seconds(outcome.first_plan_s)}, ended {seconds(outcome.ended_s)}"
        note(f"{number} {kind}: {outcome.status}, {times}, {_kb(applied[-1].stored_bytes)}")
        if outcome.status is None:
            faults.append(f"order {number} ended without a result")
        elif outcome.first_plan_s is not None:
            url, running = outcome.url, result
            request, result = _read(service, url)
            if fault := _fault(revision, request, running, result):
                faults.append(f"order {number}: {fault}")
    return applied, faults


@gc_paused()
def _read(service: Cluster, url: str) -> tuple[Document, Document]:
    request, placement = (service.client.get(path).json() for path in (f"{url}/request", url))
    return request, placement["result"]


@gc_paused()
def _fault(
    revision: Document, request: Document, running: Document, result: Document
) -> str | None:
    if request["current"] != {part: running[part] for part in Plan.model_fields}:
        return "its `current` is not the plan of its parent"
    demands = {demand["id"]: demand for demand in request["demands"]}
    put = revision.get("put", {}).get("demands", [])
    if any(not demand.items() <= demands.get(demand["id"], {}).items() for demand in put):
        return "its request lacks a demand that was put"
    report = evaluate_plan(Request.model_validate(request), Plan.model_validate(result))
    if not report.valid:
        return report.violations[0].detail
    found = json.loads(report.model_dump_json(exclude_none=True))
    if any(found[part] != result[part] for part in ("metrics", "links", *Plan.model_fields)):
        return "the evaluator finds other figures than the result has"
    return None


def _figures(group: list[Applied]) -> list[object]:
    """Medians, but for the slowest first plan and the mean of what was stored."""
    firsts = [each.timed.first_plan_s for each in group if each.timed.first_plan_s is not None]
    stored = [each.stored_bytes for each in group]
    ended = median(each.timed.ended_s for each in group)
    times = (median(firsts) if firsts else None, max(firsts, default=None), ended)
    return [len(group), len(firsts), *map(seconds, times), _kb(median(stored)), _kb(mean(stored))]


def _kb(size: float) -> str:
    return f"{size / 1000:,.0f} kB"


if __name__ == "__main__":
    sys.exit(main())
