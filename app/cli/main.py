"""The entry point of `vnfpr`."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from app.cli import (
    evaluate,
    example,
    export,
    failures,
    import_,
    migrate,
    network,
    report,
    revise,
    serve,
    solve,
    tradeoff,
)
from app.cli.errors import EXIT_BAD_INPUT, EXIT_BROKEN_PIPE, EXIT_INTERRUPTED, CommandError
from app.cli.terminal import tell
from app.schema.faults import InvalidInput

_COMMANDS = (
    *(solve, revise, network, evaluate, failures, tradeoff, report),
    *(import_, export, example, serve, migrate),
)
_FAULTS_SHOWN = 200


def main(argv: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")
    args = build_parser().parse_args(argv)
    try:
        status: int = args.run(args)
        sys.stdout.flush()
    except InvalidInput as refusal:
        _tell_faults(refusal)
        return EXIT_BAD_INPUT
    except CommandError as error:
        tell(f"error: {error}")
        return EXIT_BAD_INPUT
    except KeyboardInterrupt:
        tell("Interrupted.")
        return EXIT_INTERRUPTED
    except BrokenPipeError:
        # The reader has left, as `head` does. Python would flush again on exit, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return EXIT_BROKEN_PIPE
    return status


def build_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="vnfpr",
        description="Place virtual network functions, and route demands through them.",
        epilog="Exit status: 0 a plan, 1 infeasible or unknown, 2 bad input.",
    )
    parser.add_argument("--version", action=_ShowVersion, nargs=0, help="show the version and exit")
    subparsers = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for command in _COMMANDS:
        command.register(subparsers)
    return parser


class _ShowVersion(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"vnfpr {version('vnfpr')}")
        parser.exit()


def _tell_faults(refusal: InvalidInput) -> None:
    for fault in refusal.faults[:_FAULTS_SHOWN]:
        tell(f"error: {fault}")
    if len(refusal.faults) > _FAULTS_SHOWN:
        tell(f"error: and {len(refusal.faults) - _FAULTS_SHOWN:,} more faults.")
