"""The paper's study IV-B: `auto` and `staged` against a VNE-based ILP, on Internet2."""

import random
import sys
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from statistics import fmean, median
from typing import NamedTuple

from app.model.problem import Problem
from app.model.tolerance import within
from app.plan.evaluate import evaluate
from app.schema.request import Request
from app.schema.validation import parse_request
from benchmarks.baselines.vne import dichotomy
from benchmarks.command import count, new_parser, percent, publish, seconds, table, with_objective
from benchmarks.measure import measure
from benchmarks.processes import Send, forked
from benchmarks.references import References, contradictions
from benchmarks.studies.internet2 import Snapshots, add_data_option
from harness.requests import with_solver

_VNE_BEST, _VNE_MEAN = "VNE, best plan", "VNE, mean of its plans"


class _Answer(NamedTuple):
    cost: float | None
    time_s: float
    proved: bool = False


_Trial = dict[str, _Answer]  # by method


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=10)
    add_data_option(parser)
    parser.add_argument(
        "--sizes", nargs="+", type=count, default=[6, 12, 18, 24, 30], help="demands"
    )
    parser.add_argument("--matrices", type=count, default=10, help="snapshots for each size")
    options = parser.parse_args(arguments)
    snapshots = Snapshots(options.data)
    trials: dict[int, list[_Trial]] = defaultdict(list)
    faults: list[str] = []
    for size in options.sizes:
        for name, request in _samples(snapshots, size, options.matrices):
            timed = with_solver(request, time_limit_s=options.time_limit)
            trials[size].append(_compare(name, timed, faults))
    header = ["demands", "method", "with a plan", "mean cost", "above the best", "at the best"]
    header += ["proved", "median time"]
    rows = (_row(size, method, group) for size, group in trials.items() for method in group[0])
    return publish([table(header, rows)], options.markdown, faults)


def _samples(snapshots: Snapshots, size: int, matrices: int) -> Iterator[tuple[str, Request]]:
    rng = random.Random(size)
    for index in rng.sample(range(snapshots.count), min(matrices, snapshots.count)):
        document = snapshots.document(index)
        document["demands"] = rng.sample(document["demands"], min(size, len(document["demands"])))
        yield f"{size} of snapshot {index}", with_objective(parse_request(document), "cost")


def _compare(name: str, request: Request, faults: list[str]) -> _Trial:
    with forked(partial(_embed, request)) as child:
        costs, rejections, time_s = child.receive()
    faults += [f"{name}: a VNE plan is rejected: {detail}" for detail in rejections]
    known = References({"VNE": {"cost": min(costs)}} if costs else {})
    trial = {}
    for method in ("auto", "staged"):
        solve = measure(f"{name}, {method}", with_solver(request, method=method))
        faults += solve.faults + contradictions(solve, known)
        trial[method] = _Answer(solve.metrics.get("cost"), solve.wall_s, solve.status == "optimal")
    trial[_VNE_BEST] = _Answer(min(costs, default=None), time_s)
    trial[_VNE_MEAN] = _Answer(fmean(costs) if costs else None, time_s)
    return trial


def _embed(request: Request, send: Send) -> None:
    """Each ILP of the dichotomy gets the whole time limit."""
    start = time.monotonic()
    problem = Problem(request)
    plans = [evaluate(problem, each) for each in dichotomy(problem, request.solver.time_limit_s)]
    costs = [plan.metrics["cost"] for plan in plans if not plan.violations]
    rejections = [finding.detail for plan in plans for finding in plan.violations]
    send((costs, rejections, time.monotonic() - start))


def _row(size: int, method: str, trials: list[_Trial]) -> list[object]:
    pairs = [
        (cost, min(answer.cost for answer in trial.values() if answer.cost is not None))
        for trial in trials
        if (cost := trial[method].cost) is not None
    ]
    return [
        size,
        method,
        f"{len(pairs)} of {len(trials)}",
        f"{fmean(cost for cost, _ in pairs):.4f}" if pairs else None,
        percent(fmean(cost / best - 1 for cost, best in pairs) if pairs else None),
        sum(within(cost, best) for cost, best in pairs),
        sum(trial[method].proved for trial in trials),
        seconds(median(trial[method].time_s for trial in trials)),
    ]


if __name__ == "__main__":
    sys.exit(main())
