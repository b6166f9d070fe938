"""What the commands share: options, request files, and Markdown on standard output."""

import argparse
import math
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any

from app.formats import read_document
from app.scenarios import carrier
from app.schema.faults import InvalidInput
from app.schema.request import Objective, ObjectiveName, Request
from app.schema.validation import parse_request
from harness.requests import with_solver

Document = dict[str, Any]

ABSENT = "-"
_DETOUR_MS = 5


def new_parser(description: str | None, time_limit_s: float | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        description=description, formatter_class=argparse.ArgumentDefaultsHelpFormatter
    )
    parser.add_argument(
        "--time-limit", type=duration, default=time_limit_s, metavar="S", help="for each solve"
    )
    parser.add_argument("--markdown", type=Path, metavar="FILE", help="also write the tables here")
    return parser


def existing(text: str) -> Path:
    """The type of an option that names an input."""
    if not Path(text).exists():
        raise argparse.ArgumentTypeError(f"{text} does not exist")
    return Path(text)


def duration(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise argparse.ArgumentTypeError(f"{text} is not a number of seconds above 0")
    return float(text)


def count(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text} is not 1 or more")
    return int(text)


def read_request(file: Path, check: Callable[[Request], None] | None = None) -> Request:
    """Exits with status 2 if the file is no valid request, or if `check` refuses it."""
    try:
        request = parse_request(read_document(file.read_bytes(), file.name))
        if check:
            check(request)
    except (InvalidInput, OSError) as error:
        note(f"{file}: {error}")
        sys.exit(2)
    return request


def add_carrier_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--request", type=existing, metavar="FILE", help="in place of the generated carrier request"
    )


def carrier_request(options: argparse.Namespace) -> Request:
    """The request that `--request` names, or else a generated one, with the time limit set."""
    request = read_request(options.request) if options.request else carrier_with_detours()
    return with_solver(request, time_limit_s=options.time_limit)


def carrier_with_detours(demands: int = 1000) -> Request:
    """A generated bound may leave a demand one site only, and rules and failures need a second."""
    request = carrier(315, demands)
    for demand in request.demands:
        if demand.max_latency_ms is not None:
            demand.max_latency_ms += _DETOUR_MS
    return request


def as_document(request: Request) -> Document:
    return request.model_dump(mode="json", exclude_unset=True)


def with_objective(request: Request, *minimize: ObjectiveName, **fields: object) -> Request:
    objective = Objective.model_validate({"minimize": minimize, **fields})
    return request.model_copy(update={"objective": objective})


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(map(_cell, line)) + " |" for line in lines)


def _cell(value: object) -> str:
    if value is None:
        return ABSENT
    return f"{value:.7g}" if isinstance(value, float) else str(value).replace("|", "\\|")


def seconds(value: float | None) -> str:
    if value is None:
        return ABSENT
    return f"{value * 1000:.0f} ms" if value < 0.9995 else f"{value:.1f} s"


def percent(value: float | None) -> str:
    return ABSENT if value is None else f"{value:.1%}"


def note(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def publish(sections: Iterable[str], file: Path | None, faults: Sequence[str]) -> int:
    """Prints the report and returns the exit status, which is 1 after a wrong answer."""
    text = "\n\n".join([*sections, *(f"**Fault:** {fault}" for fault in faults)]) + "\n"
    print(text, end="")
    if file:
        file.write_text(text, encoding="utf-8")
    return 1 if faults else 0
