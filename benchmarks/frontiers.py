"""Finds the frontier between each request's two objectives, beside the published points."""

import sys
from collections.abc import Iterable, Sequence

from app.model.tolerance import within
from app.plan.frontier import DEFAULT_MAX_POINTS, check_tradeoff, next_requests, non_dominated
from app.schema.request import Request
from app.schema.result import Result
from benchmarks.command import (
    ABSENT,
    count,
    existing,
    new_parser,
    publish,
    read_request,
    seconds,
    table,
)
from benchmarks.measure import Measurement, faults_of, measure
from benchmarks.references import name_of, references_of
from harness.requests import with_solver

Point = tuple[float, float]


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=15)
    parser.add_argument("files", nargs="+", type=existing, help="requests with two objectives")
    parser.add_argument("--max-points", type=count, default=DEFAULT_MAX_POINTS, help="solves each")
    options = parser.parse_args(arguments)
    rows, faults = [], []
    for file in options.files:
        request = with_solver(read_request(file, check_tradeoff), time_limit_s=options.time_limit)
        solves = _sweep(name_of(file), request, options.max_points)
        rows.append(_row(name_of(file), request, solves, references_of(file).frontier))
        faults += faults_of(solves)
    header = ["request", "solves", "time", "our points", "proved", "published", "reached"]
    return publish([table(header, rows)], options.markdown, faults)


def _sweep(name: str, request: Request, max_points: int) -> list[Measurement]:
    """The solves that a trade-off would spread over its workers, one after the other."""
    points: list[tuple[Request, Result | None]] = []
    solves = []
    while batch := next_requests(request, points, max_points):
        for variant in batch:
            solves.append(measure(name, variant, keep_result=True))
            points.append((variant, solves[-1].result))
    return solves


def _row(
    name: str, request: Request, solves: list[Measurement], published: list[Point]
) -> list[object]:
    first, second = request.objective.minimize
    best = [solves[index] for index in non_dominated(request, [each.result for each in solves])]
    ours = [(solve.metrics[first], solve.metrics[second]) for solve in best]
    reached = sum(any(all(map(within, own, point)) for own in ours) for point in published)
    return [
        name,
        len(solves),
        seconds(sum(solve.wall_s for solve in solves)),
        _listed(ours),
        f"{sum(solve.status == 'optimal' for solve in best)} of {len(best)}",
        _listed(published),
        f"{reached} of {len(published)}" if published else ABSENT,
    ]


def _listed(points: Iterable[Point]) -> str:
    return " ".join(f"({across:g}, {up:g})" for across, up in points) or ABSENT


if __name__ == "__main__":
    sys.exit(main())
