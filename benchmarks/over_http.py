"""Solves request files over HTTP, on Postgres, Redis and RQ workers, beside their references."""

import sys
from collections.abc import Iterator, Sequence
from pathlib import Path

from app.api.documents import Placement
from benchmarks.command import (
    as_document,
    existing,
    new_parser,
    note,
    percent,
    publish,
    read_request,
    seconds,
    table,
)
from benchmarks.references import name_of, references_of
from harness.cluster import running_cluster
from harness.deployment import Deployment
from harness.requests import with_solver

_HEADER = ["request", "state", "status", "time", "objective", "value", "bound", "reference"]


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=10)
    parser.add_argument("paths", nargs="+", type=existing, help="request files, or folders of them")
    parser.add_argument("--workers", type=int, default=2)
    options = parser.parse_args(arguments)
    files = [
        file
        for path in options.paths
        for file in (sorted(path.glob("*.json")) if path.is_dir() else [path])
    ]
    rows: list[list[object]] = []
    faults = []
    with running_cluster(options.workers) as service:
        requests = (with_solver(read_request(f), time_limit_s=options.time_limit) for f in files)
        urls = [service.submit(as_document(request)) for request in requests]
        for file, url in zip(files, urls, strict=True):
            placement = _ended(service, url)
            note(f"{name_of(file)}: {placement.status}")
            rows += _rows(file, placement)
            if placement.state != "completed" or not service.has_valid_plan(url):
                faults.append(f"{name_of(file)} did not complete with a valid plan")
    return publish([table([*_HEADER, "above it"], rows)], options.markdown, faults)


def _ended(service: Deployment, url: str) -> Placement:
    while (placement := service.outcome(url))["finished_at"] is None:
        continue
    return Placement.model_validate(placement)


def _rows(file: Path, placement: Placement) -> Iterator[list[object]]:
    took_s = placement.result.solve_time_s if placement.result else None
    lead = [name_of(file), placement.state, placement.status, seconds(took_s)]
    if not placement.objectives:
        yield [*lead, *[None] * 5]
    plans = references_of(file).plans
    for goal in placement.objectives or ():
        cells = [*lead, goal.name, goal.value, goal.bound]
        source = next((source for source, plan in plans.items() if goal.name in plan), None)
        if source is None:
            yield [*cells, None, None]
        else:
            known = plans[source][goal.name]
            yield [*cells, f"{source} {known:.7g}", percent(goal.value / known - 1)]


if __name__ == "__main__":
    sys.exit(main())
