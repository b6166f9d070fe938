"""`vnfpr network`: the names of the placements that are deployed, on a service."""

import argparse
from collections.abc import Callable, Sequence
from datetime import datetime
from typing import TYPE_CHECKING, Any

from app.cli.arguments import (
    add_encoding_flag,
    add_json_flag,
    add_output_flags,
    add_solver_options,
    add_verbose_flag,
)
from app.cli.errors import EXIT_OK, CommandError
from app.cli.solve import present
from app.cli.terminal import show, show_json, show_table

if TYPE_CHECKING:
    from app.schema.network import Network
    from vnfpr.remote import RemoteService

Action = Callable[["RemoteService", argparse.Namespace], int]


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "network",
        help="name the placement that is deployed on a service, and revise it",
        description="A network is a name, on a service, for the placement that is deployed.",
    )
    actions = parser.add_subparsers(title="actions", metavar="ACTION", required=True)

    def add(name: str, action: Action, summary: str) -> argparse.ArgumentParser:
        own: argparse.ArgumentParser = actions.add_parser(name, help=summary, description=summary)
        if action is not _list:
            own.add_argument("name", metavar="NAME", help="the network's name")
        own.add_argument(
            "--server", metavar="URL", required=True, help="its key is in VNFPR_API_KEY"
        )
        if action is not _delete:
            add_json_flag(own)
        if action in (_deploy, _revise, _delete):
            own.add_argument(
                "--if-match", metavar="ETAG", help="only if the network has this ETag; * is any"
            )
        own.set_defaults(run=run, action=action)
        return own

    add("list", _list, "list your networks")
    add("show", _show, "show which placement is deployed")
    deploy = add("deploy", _deploy, "make a network, or move it to a revision of its placement")
    deploy.add_argument("placement", metavar="PLACEMENT", help="its id, or its URL")
    revise = add("revise", _revise, "plan a revision, which is a what-if until it is deployed")
    revise.add_argument("revision", metavar="REVISION", help="JSON or YAML; - for standard input")
    add_solver_options(revise, "seconds; by default the parent's, and at most 5")
    add_output_flags(revise)
    add_verbose_flag(revise)
    add_encoding_flag(revise)
    add("history", _history, "list a network's moves, the newest first")
    add("delete", _delete, "remove a name and its history, but no placement")


def run(args: argparse.Namespace) -> int:
    from app.cli.front_end import remote_service

    action: Action = args.action
    with remote_service(args.server) as service:
        return action(service, args)


def _list(service: "RemoteService", args: argparse.Namespace) -> int:
    networks = service.networks()
    if args.json:
        show_json([network.model_dump(mode="json") for network in networks])
    elif networks:
        _show_networks(networks)
    else:
        show("You have no networks.")
    return EXIT_OK


def _show(service: "RemoteService", args: argparse.Namespace) -> int:
    return _present(service.network(args.name), args)


def _deploy(service: "RemoteService", args: argparse.Namespace) -> int:
    from vnfpr.errors import ServiceError

    try:
        network = service.deploy(args.name, args.if_match, args.placement.rpartition("/")[2])
    except ServiceError as error:
        if error.code != "precondition_required":
            raise
        raise CommandError(
            f"the network {args.name} is not at this placement's parent. Revise it again, or "
            "move it anyway with --if-match and the ETag that `vnfpr network show` prints."
        ) from None
    return _present(network, args)


def _revise(service: "RemoteService", args: argparse.Namespace) -> int:
    from app.cli import files
    from app.cli.progress import Watch

    form = files.check_report_path(args.report, args.revision)
    revision = files.with_solver_flags(files.load_document(args.revision, args.encoding), args)
    watch = Watch(args.quiet, tells_url=True)  # `deploy` needs its id
    solved = service.revise_network(args.name, args.if_match, revision, False, watch)
    return present(solved, args, form)


def _history(service: "RemoteService", args: argparse.Namespace) -> int:
    moves = service.history(args.name)
    if args.json:
        show_json([move.model_dump(mode="json") for move in moves])
    else:
        rows = [(move.number, _time(move.updated_at), move.placement_id) for move in moves]
        show_table(("move", "time (UTC)", "placement"), rows)
    return EXIT_OK


def _delete(service: "RemoteService", args: argparse.Namespace) -> int:
    service.delete_network(args.name, args.if_match)
    return EXIT_OK


def _present(network: "Network", args: argparse.Namespace) -> int:
    if args.json:
        show_json(network.model_dump(mode="json"))
    else:
        _show_networks([network])
    return EXIT_OK


def _show_networks(networks: Sequence["Network"]) -> None:
    rows = [(each.name, each.placement_id, _time(each.updated_at), each.etag) for each in networks]
    show_table(("network", "placement", "moved (UTC)", "ETag"), rows)


def _time(moment: datetime) -> str:
    return f"{moment:%Y-%m-%d %H:%M:%S}"
