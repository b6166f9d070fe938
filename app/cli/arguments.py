"""Flags that several commands share, and the types of their values."""

import argparse
from collections.abc import Callable
from typing import TypeVar

Value = TypeVar("Value")
METHODS = ("auto", "search", "exact", "staged")


def add_solver_flags(parser: argparse.ArgumentParser, time_limit_help: str) -> None:
    group = add_solver_options(parser, time_limit_help)
    add_minimize_flag(group)
    group.add_argument("--current", metavar="FILE", help="the running plan, such as a result")
    add_output_flags(parser)


def add_solver_options(
    parser: argparse.ArgumentParser, time_limit_help: str
) -> argparse._ActionsContainer:
    group = parser.add_argument_group("in place of what the request says")
    group.add_argument("--time-limit", type=seconds, metavar="S", help=time_limit_help)
    group.add_argument("--method", choices=METHODS)
    group.add_argument(
        "--no-tidy",
        dest="tidy",
        action="store_const",
        const=False,
        help="keep the waste that the objectives do not see",
    )
    group.add_argument("--seed", type=whole_number(0), metavar="N")
    group.add_argument("--gap", type=float, metavar="SHARE", help="0.01 stops within 1%%")
    add_traffic_factor_flag(group)
    return group


def add_traffic_factor_flag(group: argparse._ActionsContainer) -> None:
    group.add_argument(
        "--traffic-factor",
        type=quantity("NUMBER"),
        metavar="F",
        help="multiply all rates by this, in place of the request's `traffic_factor`",
    )


def add_output_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--report", metavar="FILE", help="also write a page (.html) or a workbook (.xlsx)"
    )
    parser.add_argument("--quiet", "-q", action="store_true", help="show no progress or hints")


def add_verbose_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--verbose", "-v", action="store_true", help="tell what each part of the solver did"
    )


def add_minimize_flag(group: argparse._ActionsContainer) -> None:
    group.add_argument(
        "--minimize", type=names, default=(), metavar="NAMES", help="objectives, such as cpu,hops"
    )


def add_json_flag(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--json", action="store_true", help="print JSON alone, in place of tables")


def add_common_flags(parser: argparse.ArgumentParser) -> None:
    add_json_flag(parser)
    parser.add_argument(
        "--server", metavar="URL", help="let this service do the work; its key is in VNFPR_API_KEY"
    )
    add_encoding_flag(parser)


def add_encoding_flag(group: argparse._ActionsContainer) -> None:
    group.add_argument("--encoding", metavar="NAME", help="of files not in UTF-8, such as cp1252")


def checked(parse: Callable[[str], Value]) -> Callable[[str], Value]:
    """Lets argparse show the parser's own message."""

    def convert(text: str) -> Value:
        try:
            return parse(text)
        except ValueError as error:
            raise argparse.ArgumentTypeError(str(error)) from None

    return convert


def quantity(dimension: str, *, zero: bool = False) -> Callable[[str], float]:
    """`dimension` is the name of one in app.formats.quantities, which is slow to import."""

    def parse(text: str) -> float:
        from app.formats import options, quantities
        from app.schema.base import MAX_NUMBER

        amount = options.parse_quantity(text, getattr(quantities, dimension))
        if not 0 <= amount <= MAX_NUMBER or not (amount or zero):
            least = "at least 0" if zero else "above 0"
            raise ValueError(f"must be {least}, and at most {MAX_NUMBER:g}")
        return amount

    return checked(parse)


seconds = quantity("SECONDS")
rate = quantity("RATE")
delay = quantity("DELAY", zero=True)


def whole_number(least: int) -> Callable[[str], int]:
    def parse(text: str) -> int:
        if not text.isdecimal() or int(text) < least:
            raise ValueError(f"must be a whole number, from {least}")
        return int(text)

    return checked(parse)


def names(text: str) -> list[str]:
    return [name.strip() for name in text.split(",")]
