"""`vnfpr tradeoff`: the frontier between a request's two objectives."""

import argparse
from typing import Any

from app.cli.arguments import add_common_flags, add_solver_flags, whole_number
from app.cli.errors import EXIT_NO_PLAN, EXIT_OK, CommandError
from app.cli.terminal import show_json, tell


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "tradeoff",
        help="find the frontier between two objectives",
        description="Find the plans that no other beats in both of a request's two objectives. "
        "Ctrl-C prints the frontier so far.",
    )
    parser.add_argument("file", metavar="FILE", help="JSON or YAML; - for standard input")
    parser.add_argument(
        "--max-points", type=whole_number(2), metavar="N", help="the most solves to spend"
    )
    add_solver_flags(parser, "seconds, for each solve")
    add_common_flags(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from app.cli import files
    from app.cli.front_end import front_end
    from app.cli.progress import Watch
    from app.cli.summary import show_frontier
    from app.plan.completeness import who_is_unserved, why_incomplete
    from app.plan.frontier import DEFAULT_MAX_POINTS

    if files.check_report_path(args.report, args.file, args.current) == "workbook":
        raise CommandError("a trade-off's report is a page, so its name must end in .html.")
    document, max_points = files.load_request(args), args.max_points or DEFAULT_MAX_POINTS
    with front_end(args.server) as service:
        traded = service.tradeoff(document, max_points, Watch(args.quiet))
    if traded.error:
        tell(str(traded.error))
    request, solves, points = traded.request, traded.solves, traded.frontier
    results = [result for _, result in solves]
    incomplete = why_incomplete(request, solves, max_points)
    try:
        if args.json:
            show_json(
                {
                    "objectives": request.objective.minimize,
                    "solves": len(solves),
                    "points": [each.model_dump(mode="json", exclude_none=True) for each in points],
                    "conflict": [dict(each) for first in results[:1] for each in first.conflict],
                    "incomplete": incomplete,
                }
            )
        else:
            notes = [*filter(None, [incomplete, who_is_unserved(request, solves)])]
            show_frontier(request.objective.minimize, points, results, notes)
    finally:  # also when the reader of stdout has left
        if args.report:
            from app.report import TradeoffEntry, render_tradeoff

            entries = [TradeoffEntry(*solved) for solved in solves]
            page = render_tradeoff(request, entries, max_points=max_points)
            files.write_output("report", args.report, page.encode())
    return EXIT_OK if points else EXIT_NO_PLAN
