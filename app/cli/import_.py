"""`vnfpr import`: turn maps, tables, descriptors and benchmark files into a request."""

import argparse
from dataclasses import fields
from typing import Any

from app.cli import arguments
from app.cli.arguments import checked, delay, names, rate, seconds, whole_number
from app.cli.errors import EXIT_OK, CommandError
from app.cli.terminal import show_json, tell


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "import",
        help="make a request from maps, tables, descriptors or benchmark files",
        description="Write a request (with no demands, a topology) to stdout. Formats are told by "
        "content: GraphML, GML, SNDlib, node-link JSON, RFC 8345, tables and traffic matrices "
        "(CSV or .xlsx), descriptors (SOL001, SOL006, OSM; loose or in packages), OSM's price "
        "lists, Bari, Wuerzburg, and our own JSON or YAML. Files may be gzipped. "
        "Whatever is filled in or left out is said on stderr.",
    )
    parser.add_argument("files", metavar="FILE", nargs="*", help="- for standard input")
    parser.add_argument("--template", metavar="FILE.xlsx", help="only write a workbook to fill in")
    _add_network_flags(parser.add_argument_group("the network"))
    _add_traffic_flags(parser.add_argument_group("VNFs and demands"))
    _add_reading_flags(parser.add_argument_group("reading"))
    parser.set_defaults(run=run)


def _add_network_flags(group: argparse._ArgumentGroup) -> None:
    add = group.add_argument
    add("--default-capacity", type=rate, metavar="MBPS", help="for links that have none")
    add("--default-latency", type=delay, metavar="MS", help="for links with none, nor coordinates")
    add("--default-jitter", type=delay, metavar="MS", help="for links that have none")
    add(
        "--link-direction",
        choices=("one-way", "two-way"),
        help="what each row or edge is, whatever the file suggests",
    )
    add("--module-capacity", action="store_true", help="SNDlib: take each link's largest module")
    add(
        "--host-resources",
        type=checked(_amounts),
        default={},
        metavar="NAME=AMOUNT,...",
        help="for nodes that have none, such as cpu=16,ram=64",
    )
    add("--hosts", type=names, default=(), metavar="NODES", help="give them to these nodes only")


def _add_traffic_flags(group: argparse._ArgumentGroup) -> None:
    add = group.add_argument
    add(
        "--vnf",
        dest="vnfs",
        type=checked(_vnf),
        action="append",
        default=[],
        metavar="ID:NAME=VALUE,...",
        help="a VNF, such as fw:cpu=2,latency=1ms,max_load=2Gbps; may be repeated",
    )
    add("--chain", type=names, default=(), metavar="VNFS", help="for demands that have none")
    add("--no-map-demands", action="store_true", help="leave out the demands that a map brings")
    add(
        "--periods",
        action="store_true",
        help="read each traffic matrix, table of demands or Bari snapshot as one period",
    )
    add(
        "--isolate",
        action="append",
        default=[],
        metavar="LABEL",
        help="demands that differ in this label share no instance; may be repeated",
    )
    add("--random-demands", type=whole_number(1), default=0, metavar="N", help="add so many")
    add("--seed", type=whole_number(0), default=0, metavar="N", help="for the random demands")
    add("--default-bandwidth", type=rate, metavar="MBPS", help="for demands that have none")
    add("--max-latency", type=delay, metavar="MS", help="for demands that have no bound")
    arguments.add_minimize_flag(group)
    add("--name", help="of the request")


def _add_reading_flags(group: argparse._ArgumentGroup) -> None:
    add = group.add_argument
    arguments.add_encoding_flag(group)
    add(
        "--column",
        dest="columns",
        type=checked(_rename),
        action="append",
        default=[],
        metavar="HEADING=FIELD",
        help="read your own column or attribute as a field, such as Size=capacity_gbps; "
        "may be repeated",
    )
    add(
        "--sheet",
        dest="sheets",
        action="append",
        default=[],
        metavar="NAME",
        help="read only this sheet of a workbook; may be repeated",
    )
    add("--network", metavar="ID", help="which one, in a file that holds several")
    add("--flavour", "--flavor", metavar="ID", help="descriptors: which deployment flavour")
    add("--project", metavar="NAME", help="OSM's price lists: whose prices")
    add("--decimal", choices=("point", "comma"), help="tables: the decimal mark, where in doubt")
    add("--snapshot", type=whole_number(0), metavar="N", help="Bari: which one; 0 is the first")
    add("--snapshot-seconds", type=seconds, metavar="S", help="Bari: the time to price it for")


def _amounts(text: str) -> dict[str, float]:
    from app.formats.options import parse_amounts

    return parse_amounts(text)


def _rename(text: str) -> tuple[str, str]:
    from app.formats.columns import parse_rename

    return parse_rename(text)


def _vnf(text: str) -> dict[str, Any]:
    from app.formats.options import parse_vnf

    return parse_vnf(text)


def run(args: argparse.Namespace) -> int:
    from app.cli.files import read_file
    from app.formats import ImportOptions
    from vnfpr.inputs import import_request, write_template

    if bool(args.files) == (args.template is not None):
        raise CommandError("give either the files to import, or --template FILE.xlsx.")
    if args.template is not None:
        write_template(args.template)
        tell(f"Wrote {args.template}. Replace its examples, and give it to `vnfpr import`.")
        return EXIT_OK
    options = {each.name: getattr(args, each.name) for each in fields(ImportOptions)}
    options["columns"] = dict(args.columns)
    notes: list[str] = []
    try:
        document = import_request([read_file(path) for path in args.files], notes=notes, **options)
    finally:  # how the files were read often explains a refusal
        for note in notes:
            tell(note)
    show_json(document)
    return EXIT_OK
