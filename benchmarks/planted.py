"""Solves random requests that are known to have a plan, and reports every wrong answer."""

import argparse
import sys
import threading
from collections import Counter
from collections.abc import Sequence
from typing import get_args

from app.schema.request import Method, Request
from app.schema.result import Result, Status
from app.solver.solve import solve, warm_up
from benchmarks.command import count, new_parser, note, publish, table
from harness.planted.generator import SMALL, planted, shuffled
from harness.requests import with_solver
from harness.wrong_answers import wrong_answers


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parse(arguments)
    warm_up()
    statuses: dict[str, Counter[str]] = {}
    faults: list[str] = []
    seeds = range(options.start, options.start + options.count)
    for seed in [2 * each + 1 for each in seeds] if options.loads else seeds:
        case, results = planted(seed, *SMALL) if options.small else planted(seed), {}
        for position, method in enumerate(options.methods):
            request = shuffled(case.request, position) if position else case.request
            request = with_solver(
                request, time_limit_s=options.time_limit, method=method, seed=position
            )
            run = f"{method}, seed {position}"
            results[run] = result = _solve(request, options.first_plan)
            statuses.setdefault(run, Counter())[result.status] += 1
            note(f"{request.name}, {run}: {result.status} in {result.solve_time_s:.2f} s")
        for fault in wrong_answers(case, results):
            note(f"Fault: {fault}")
            faults.append(fault)
    names = get_args(Status)
    rows = [[run, *(counts[name] for name in names)] for run, counts in statuses.items()]
    return publish([table(["run", *names], rows)], options.markdown, faults)


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = new_parser(__doc__, time_limit_s=3)
    add = parser.add_argument
    add("--count", type=count, default=100, help="how many requests")
    add("--start", type=int, default=0, help="the seed of the first")
    add(
        "--methods",
        nargs="+",
        choices=get_args(Method),
        default=["auto"],
        help="one solve with each; all but the first get another seed and shuffled input",
    )
    add("--loads", action="store_true", help="only odd seeds: replies, periods, regions and such")
    add("--small", action="store_true", help="about ten nodes and demands, so that more is proved")
    add("--first-plan", action="store_true", help="stop each solve at its first plan")
    return parser.parse_args(arguments)


def _solve(request: Request, first_plan: bool) -> Result:
    stop = threading.Event()
    return solve(request, lambda _, result: stop.set() if result and first_plan else None, stop)


if __name__ == "__main__":
    sys.exit(main())
