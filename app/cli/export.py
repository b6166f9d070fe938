"""`vnfpr export`: write a plan in an orchestrator's terms, or as tables."""

import argparse
from pathlib import Path
from typing import Any

from app.cli.arguments import add_encoding_flag, checked, names
from app.cli.errors import EXIT_NO_PLAN, EXIT_OK, CommandError
from app.cli.report import add_plan_arguments, inputs_of, read_report, tell_verdict
from app.cli.terminal import show_json, tell
from app.schema.faults import quote

# Those of `app.exports.FORMATS` that are written to a folder. That module is slow to import.
_FILE_FORMATS = {
    "csv": "the report's tables, as one CSV file each",
    "workbook": "the report's tables, as report.xlsx",
}


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "export",
        help="write a plan in an orchestrator's terms, or as tables",
        description="Write a plan in an orchestrator's terms, or as tables.",
    )
    targets = parser.add_subparsers(metavar="FORMAT", dest="format", required=True)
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
    osm.set_defaults(run=run_osm)
    for name, gives in _FILE_FORMATS.items():
        target = targets.add_parser(
            name,
            help=gives,
            description=f"Write {gives}. The exit status is 1 if a plan is not valid.",
        )
        add_plan_arguments(target)
        target.add_argument("--output", "-o", metavar="DIR", default=".", help="default: here")
        target.set_defaults(run=run)


def _account(text: str) -> tuple[str, str]:
    site, _, account = (part.strip() for part in text.rpartition("="))
    if not site or not account:
        raise ValueError(f"{quote(text)} is not of the form SITE=ID")
    return site, account


def run(args: argparse.Namespace) -> int:
    from app.cli import files
    from app.exports import export

    report, folder = read_report(args), Path(args.output)
    contents = export(args.format, report)
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise CommandError(f"cannot make the folder {folder}: {error.strerror}.") from None
    for name in contents:
        files.check_output_path("export", str(folder / name), *inputs_of(args))
    for name, content in contents.items():
        files.write_output("export", folder / name, content)
    return tell_verdict(report)


def run_osm(args: argparse.Namespace) -> int:
    """It needs no request, so unlike the other formats it cannot check the plan."""
    from app.cli.files import load_plan
    from app.formats.descriptors.osm_parameters import osm_parameters, osm_warnings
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
    plan = parse_plan(document)
    show_json(osm_parameters(plan, args.service, args.members, accounts))
    for warning in osm_warnings(plan, args.service):
        tell(f"warning: {warning}")
    return EXIT_OK
