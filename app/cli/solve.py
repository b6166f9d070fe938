"""`vnfpr solve`: a request in, the best plan out."""

import argparse
import sys
from typing import TYPE_CHECKING, Any

from app.cli.arguments import add_common_flags, add_solver_flags, add_verbose_flag
from app.cli.errors import EXIT_NO_PLAN, EXIT_OK
from app.cli.terminal import show_json, tell

if TYPE_CHECKING:
    from vnfpr.following import Solved
    from vnfpr.handover import Form


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "solve",
        help="find the best plan for a request",
        description="Find the best plan for a request. Ctrl-C prints the best one so far.",
    )
    parser.add_argument("file", metavar="FILE", help="JSON or YAML; - for standard input")
    add_solver_flags(parser, "seconds, for the whole solve")
    add_verbose_flag(parser)
    add_common_flags(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from app.cli import files
    from app.cli.front_end import front_end
    from app.cli.progress import Watch

    form = files.check_report_path(args.report, args.file, args.current)
    with front_end(args.server) as service:
        return present(service.solve(files.load_request(args), Watch(args.quiet)), args, form)


def present(solved: "Solved", args: argparse.Namespace, form: "Form | None") -> int:
    """Prints the result, writes its report in this form, and returns the exit status."""
    from app.cli import files
    from app.cli.summary import show_result, tell_subsolvers
    from app.plan.advice import hints
    from vnfpr.handover import render

    result = solved.result
    if solved.error:
        tell(str(solved.error))
    try:
        if args.json:
            show_json(result.model_dump(mode="json", exclude_none=True))
        else:
            show_result(result)
        sys.stdout.flush()  # so that what goes to stderr comes last
    finally:  # also when the reader of stdout has left
        if form:
            from app.report import Report

            report = Report(solved.read_request(), result, id=solved.id)
            files.write_output("report", args.report, render(report, form, solved.progress))
    if args.verbose:
        tell_subsolvers(solved.progress)
    for hint in () if args.quiet else hints(solved.read_request(), result):
        tell(f"Hint: {hint}")
    return EXIT_OK if result.status in ("optimal", "feasible") else EXIT_NO_PLAN
