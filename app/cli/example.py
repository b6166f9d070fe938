"""`vnfpr example`: write a request to start from."""

import argparse
from typing import Any

from app.cli.arguments import add_minimize_flag, delay, whole_number
from app.cli.errors import EXIT_OK
from app.cli.terminal import show_json

_DEFAULT = "default: %(default)s"


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "example", help="write an example request", description="Write a request to stdout."
    )
    parser.set_defaults(run=run, minimize=())
    examples = parser.add_subparsers(dest="example", metavar="EXAMPLE")
    examples.add_parser("two-sites", help="a small first request (the default)")

    paper = examples.add_parser("paper", help="the case study of Gao et al.")
    paper.add_argument("--case", choices=("internet", "vpn"), default="internet", help=_DEFAULT)
    paper.add_argument(
        "--two-way", action="store_true", help="one demand with replies for each pair of nodes"
    )
    paper.add_argument("--latency", type=delay, default=15, metavar="MS", help=_DEFAULT)

    carrier = examples.add_parser("carrier", help="a generated carrier network of any size")
    carrier.add_argument("--nodes", type=whole_number(2), default=100, metavar="N", help=_DEFAULT)
    carrier.add_argument("--demands", type=whole_number(1), default=300, metavar="N", help=_DEFAULT)
    carrier.add_argument("--protect", choices=("link", "node"), help="give each demand a backup")

    services = examples.add_parser("services", help="generated network services on priced sites")
    for flag, default, least in (("--services", 100, 1), ("--members", 5, 2), ("--sites", 50, 1)):
        services.add_argument(
            flag, type=whole_number(least), default=default, metavar="N", help=_DEFAULT
        )

    for generated in (paper, carrier):
        generated.add_argument(
            "--regime", choices=("fastpath", "standard"), default="fastpath", help=_DEFAULT
        )
    for generated in (paper, carrier, services):
        generated.add_argument(
            "--seed", type=whole_number(0), default=0, metavar="N", help=_DEFAULT
        )
        add_minimize_flag(generated)


def run(args: argparse.Namespace) -> int:
    from app import scenarios
    from app.schema.limits import NO_LIMITS
    from app.schema.validation import parse_request

    if args.example == "paper":
        request = scenarios.paper_case(
            args.case, args.regime, args.latency, args.seed, two_way=args.two_way
        )
    elif args.example == "carrier":
        request = scenarios.carrier(
            args.nodes, args.demands, args.seed, regime=args.regime, protect=args.protect
        )
    elif args.example == "services":
        request = scenarios.services(args.services, args.members, args.sites, args.seed)
    else:
        request = scenarios.two_sites()
    document = request.model_dump(mode="json", exclude_unset=True)
    if args.minimize:
        document["objective"] = {"minimize": args.minimize}
        parse_request(document, NO_LIMITS)
    show_json(document)
    return EXIT_OK
