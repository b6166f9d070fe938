"""Replays the Internet2 snapshots, each from the plan before, against solving each afresh."""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from statistics import fmean, median

from app.plan.given_plans import evaluate_plan
from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.validation import parse_request
from benchmarks.command import new_parser, percent, publish, seconds, table, with_objective
from benchmarks.measure import Measurement, measure
from benchmarks.plots import panels
from benchmarks.studies.internet2 import Snapshots, add_data_option
from harness.requests import with_solver

_COST_SLACK = 0.02
_AFRESH, _THRIFTY, _STEADY = (
    "afresh",
    f"cost within {_COST_SLACK:.0%}, then changes",
    "changes, then cost",
)


@dataclass
class _Course:
    """What one policy did, in each snapshot after the first."""

    running: Plan
    solves: list[Measurement] = field(default_factory=list)
    changes: list[float] = field(default_factory=list)
    instance_changes: list[int] = field(default_factory=list)

    @property
    def costs(self) -> list[float]:
        return [solve.metrics["cost"] for solve in self.solves]

    def adopt(self, request: Request, solve: Measurement, plan: Plan) -> None:
        """A fresh plan's instance counts as kept if it has a running one's id, type and node."""
        report = evaluate_plan(request.model_copy(update={"current": self.running}), plan)
        before, after = (
            {instance.id for instance in each.instances} for each in (self.running, plan)
        )
        self.solves.append(solve)
        self.changes.append(report.metrics["changes"])
        self.instance_changes.append(len(before ^ after))
        self.running = plan


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=5)
    add_data_option(parser)
    parser.add_argument("--snapshots", type=int, default=96, help="how many, from the first")
    parser.add_argument(
        "--fixed-chains", action="store_true", help="keep each demand's first order of VNFs"
    )
    parser.add_argument("--plot", type=Path, metavar="FILE", help="draw cost and changes")
    options = parser.parse_args(arguments)
    if options.snapshots < 2:
        parser.error("a replay needs two snapshots or more")
    requests = _requests(Snapshots(options.data), options.snapshots, options.fixed_chains)
    try:
        courses = _replay(with_solver(each, time_limit_s=options.time_limit) for each in requests)
    except _NoValidPlan as failure:
        return publish([], options.markdown, failure.args)
    if options.plot:
        _draw(courses, options.plot)
    return publish([_table(courses)], options.markdown, [])


class _NoValidPlan(Exception):
    """Its arguments are the faults."""


def _requests(snapshots: Snapshots, count: int, fixed_chains: bool) -> Iterator[Request]:
    first_chains: dict[str, list[str]] = {}
    for index in range(min(count, snapshots.count)):
        document = snapshots.document(index)
        for demand in document["demands"] if fixed_chains else ():
            demand["chain"] = first_chains.setdefault(demand["id"], demand["chain"])
        yield with_objective(parse_request(document), "cost")


def _solve(name: str, request: Request) -> tuple[Measurement, Plan]:
    solve = measure(name, request, keep_result=True)
    plan, solve.result = solve.plan, None  # Kept results would slow every later fork.
    if plan is None or solve.faults:
        raise _NoValidPlan(*solve.faults or [f"{name}: no plan to go on from"])
    return solve, plan


def _replay(requests: Iterator[Request]) -> dict[str, _Course]:
    _, first = _solve("snapshot 0", next(requests))
    courses = {policy: _Course(first) for policy in (_AFRESH, _THRIFTY, _STEADY)}
    for index, request in enumerate(requests, start=1):
        courses[_AFRESH].adopt(request, *_solve(f"snapshot {index}, {_AFRESH}", request))
        slack = {"cost": _COST_SLACK * courses[_AFRESH].costs[-1]}
        for policy, goal in (
            (_THRIFTY, with_objective(request, "cost", "changes", slack=slack)),
            (_STEADY, with_objective(request, "changes", "cost")),
        ):
            replan = goal.model_copy(update={"current": courses[policy].running})
            courses[policy].adopt(request, *_solve(f"snapshot {index}, {policy}", replan))
    return courses


def _table(courses: dict[str, _Course]) -> str:
    header = ["policy", "re-plans", "total cost", "above afresh", "mean changes"]
    header += ["of them, instances started or stopped", "proved", "median time"]
    rows = (
        [
            policy,
            len(course.solves),
            f"{sum(course.costs):.2f}",
            percent(sum(course.costs) / sum(courses[_AFRESH].costs) - 1),
            f"{fmean(course.changes):.1f}",
            f"{fmean(course.instance_changes):.1f}",
            sum(solve.status == "optimal" for solve in course.solves),
            seconds(median(solve.wall_s for solve in course.solves)),
        ]
        for policy, course in courses.items()
    )
    return table(header, rows)


def _draw(courses: dict[str, _Course], file: Path) -> None:
    with panels(file, 2, columns=2) as (costs, changes):
        for policy, course in courses.items():
            snapshots = range(1, len(course.solves) + 1)
            costs.plot(snapshots, course.costs, linewidth=1, label=policy)
            changes.plot(snapshots, course.changes, linewidth=1)
        costs.set(xlabel="snapshot", ylabel="cost")
        changes.set(xlabel="snapshot", ylabel="changes")
        costs.figure.legend(loc="outside lower center", ncols=len(courses), frameon=False)


if __name__ == "__main__":
    sys.exit(main())
