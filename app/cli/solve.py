"""`vnfpr solve`: a request in, the best plan out."""

import argparse
from typing import TYPE_CHECKING, Any

from app.cli.arguments import add_common_flags, add_solver_flags
from app.cli.errors import EXIT_NO_PLAN, EXIT_OK
from app.cli.terminal import show_json, tell

if TYPE_CHECKING:
    from vnfpr.following import Solved


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "solve",
        help="find the best plan for a request",
        description="Find the best plan for a request. Ctrl-C prints the best one so far.",
    )
    parser.add_argument("file", metavar="FILE", help="JSON or YAML; - for standard input")
    add_solver_flags(parser, "seconds, for the whole solve")
    add_common_flags(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from app.cli import files
    from app.cli.front_end import front_end
    from app.cli.progress import Watch

    files.check_report_path(args)
    with front_end(args.server) as service:
        return present(service.solve(files.load_request(args), Watch(args.quiet)), args)


def present(solved: "Solved", args: argparse.Namespace) -> int:
    """Prints the result, writes its report, and returns the exit status."""
    from app.cli import files
    from app.cli.summary import show_result

    result = solved.result
    if solved.error:
        tell(str(solved.error))
    try:
        if args.json:
            show_json(result.model_dump(mode="json", exclude_none=True))
        else:
            show_result(result)
    finally:  # also when the reader of stdout has left
        if args.report:
            from app.report import render_placement

            page = render_placement(solved.read_request(), result, progress=solved.progress)
            files.write_output("report", args.report, page)
    return EXIT_OK if result.status in ("optimal", "feasible") else EXIT_NO_PLAN
