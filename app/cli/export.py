"""`vnfpr export`: write a plan in an orchestrator's terms."""

import argparse
from typing import Any

from app.cli.arguments import add_encoding_flag, checked, names
from app.cli.errors import EXIT_NO_PLAN, EXIT_OK, CommandError
from app.cli.terminal import show_json, tell
from app.schema.faults import quote


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "export",
        help="write a plan in an orchestrator's terms",
        description="Write a plan to stdout, in an orchestrator's terms.",
    )
    targets = parser.add_subparsers(metavar="ORCHESTRATOR", required=True)
    osm = targets.add_parser(
        "osm",
        help="OSM's instantiation parameters",
        description="Write the site of each member as OSM's instantiation parameters, in JSON, "
        "which is YAML too. The exit status is 1 if the result holds no plan.",
    )
    osm.add_argument("file", metavar="RESULT", help="a result, a plan or a placement; - for stdin")
    osm.add_argument("--service", metavar="ID", help="which one, in a plan of several")
    osm.add_argument(
        "--members",
        type=names,
        default=(),
        metavar="VNFS",
        help="only these, in a plan with others",
    )
    osm.add_argument(
        "--vim-account",
        dest="accounts",
        type=checked(_account),
        action="append",
        default=[],
        metavar="SITE=ID",
        help="write this id as `vimAccountId`, in place of the site's name; may be repeated",
    )
    add_encoding_flag(osm)
    osm.set_defaults(run=run)


def _account(text: str) -> tuple[str, str]:
    site, _, account = (part.strip() for part in text.rpartition("="))
    if not site or not account:
        raise ValueError(f"{quote(text)} is not of the form SITE=ID")
    return site, account


def run(args: argparse.Namespace) -> int:
    from app.cli.files import load_plan
    from app.formats.descriptors.osm_parameters import osm_parameters
    from app.schema.plan import status_without_plan
    from app.schema.validation import parse_plan

    accounts = dict(args.accounts)
    if len(accounts) < len(set(args.accounts)):
        raise CommandError("--vim-account gives one site two ids.")
    document = load_plan(args.file, args.encoding)
    if status := status_without_plan(document):
        tell(f"There is no plan to export: the result is {status}.")
        return EXIT_NO_PLAN
    if isinstance(document, dict) and "demands" in document:
        raise CommandError(f"{args.file} is a request; give the result of `vnfpr solve --json`.")
    show_json(osm_parameters(parse_plan(document), args.service, args.members, accounts))
    return EXIT_OK
