"""`vnfpr evaluate`: check a plan against a request, with no solving."""

import argparse
from typing import Any

from app.cli.arguments import add_common_flags, add_traffic_factor_flag
from app.cli.errors import EXIT_NO_PLAN, EXIT_OK, CommandError
from app.cli.terminal import show_json


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "evaluate",
        help="check a plan against a request",
        description="Show a plan's loads, latencies, metrics and violations. "
        "The exit status is 1 if it has violations.",
    )
    parser.add_argument(
        "file", metavar="REQUEST", help='or, alone, a file with "request" and "plan"'
    )
    parser.add_argument("plan", metavar="PLAN", nargs="?", help="a plan, or a result as it came")
    add_traffic_factor_flag(parser)
    add_common_flags(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from app.cli import files
    from app.cli.front_end import front_end
    from app.cli.summary import show_evaluation

    document = files.load_document(args.file, args.encoding)
    if args.plan is not None:
        document = {"request": document, "plan": files.load_plan(args.plan, args.encoding)}
    elif isinstance(document, dict) and "demands" in document:
        raise CommandError(f"{args.file} is a request; give the plan to check after it.")
    if isinstance(document, dict) and "request" in document:
        document["request"] = files.with_traffic_factor(document["request"], args)
    with front_end(args.server) as service:
        report = service.evaluate(document)
    if args.json:
        show_json(report.model_dump(mode="json", exclude_none=True))
    else:
        show_evaluation(report)
    return EXIT_OK if report.valid else EXIT_NO_PLAN
