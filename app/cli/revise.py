"""`vnfpr revise`: edits to a running network in, the new plan and its actions out."""

import argparse
from typing import Any

from app.cli.arguments import (
    add_common_flags,
    add_output_flags,
    add_solver_options,
    add_verbose_flag,
)
from app.cli.errors import CommandError
from app.cli.solve import present

_USAGE = """%(prog)s [flags] REQUEST PLAN REVISION
       %(prog)s [flags] --server URL PLACEMENT REVISION"""


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "revise",
        usage=_USAGE,
        help="edit a request whose plan is running, and plan again",
        description="Apply a revision to a request, and solve it with its plan as `current`.",
    )
    parser.add_argument(
        "parent",
        metavar="PARENT",
        nargs="+",
        help="the files of a request and its plan; with --server, the id of a placement",
    )
    parser.add_argument("revision", metavar="REVISION", help="JSON or YAML; - for standard input")
    add_solver_options(parser, "seconds; by default the parent's, and at most 5")
    parser.add_argument(
        "--save-request", metavar="FILE", help="also write the revised request, for the next one"
    )
    parser.add_argument(
        "--exclusive", action="store_true", help="with --server: refuse if it is revised already"
    )
    add_output_flags(parser)
    add_verbose_flag(parser)
    add_common_flags(parser)
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from app.cli import files
    from app.cli.front_end import front_end
    from app.cli.progress import Watch
    from vnfpr.local import LocalService

    if len(args.parent) != (2 if args.server is None else 1):
        raise CommandError("give REQUEST PLAN REVISION, or --server URL PLACEMENT REVISION.")
    if args.exclusive and args.server is None:
        raise CommandError("--exclusive needs --server.")
    form = files.check_report_path(args.report, *args.parent, args.revision)
    files.check_output_path("request", args.save_request, *args.parent, args.revision)
    revision = files.with_solver_flags(files.load_document(args.revision, args.encoding), args)
    watch = Watch(args.quiet, tells_url=True)  # the next revision needs its id
    with front_end(args.server) as service:
        if isinstance(service, LocalService):
            request = files.load_document(args.parent[0], args.encoding)
            plan = files.load_plan(args.parent[1], args.encoding)
            solved = service.revise(request, plan, revision, watch)
        else:
            solved = service.revise(args.parent[0], revision, args.exclusive, watch)
        if args.save_request:
            text = solved.read_request().model_dump_json(exclude_none=True)
            files.write_output("request", args.save_request, f"{text}\n".encode())
        return present(solved, args, form)
