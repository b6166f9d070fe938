"""`vnfpr failures`: what each single failure would do to a plan."""

import argparse
from typing import Any

from app.cli.arguments import add_encoding_flag, add_json_flag, add_traffic_factor_flag
from app.cli.errors import EXIT_OK
from app.cli.terminal import show_json


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "failures",
        help="list what each single failure would do to a plan",
        description="List the links, nodes, risks and instances whose failure touches a plan, "
        "the worst first, with the demands that are lost and those that switch to their backups.",
    )
    parser.add_argument("file", metavar="REQUEST", help="JSON or YAML; - for standard input")
    parser.add_argument("plan", metavar="PLAN", help="a plan, or a result as it came")
    add_traffic_factor_flag(parser)
    add_json_flag(parser)
    add_encoding_flag(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from app.cli import files
    from app.cli.summary import show_failures
    from app.plan.failures import list_effects, list_failures
    from vnfpr.local import request_with_plan

    document = files.with_traffic_factor(files.load_document(args.file, args.encoding), args)
    request, plan = request_with_plan(document, files.load_plan(args.plan, args.encoding))
    if args.json:
        show_json([failure.model_dump(mode="json") for failure in list_failures(request, plan)])
    else:
        show_failures(list_effects(request, plan))
    return EXIT_OK
