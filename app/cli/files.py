"""The files that commands read and write. "-" is standard input."""

import argparse
import os
import sys
from pathlib import Path
from typing import Any

from app.cli.errors import CommandError
from app.cli.terminal import tell
from app.formats import SourceFile
from vnfpr import inputs
from vnfpr.handover import Form, form_of


def read_file(path: str) -> SourceFile:
    limits = inputs.read_limits()
    if path == "-":
        return inputs.read_stream(sys.stdin.buffer, "standard input", limits)
    return inputs.read_file(path, limits)


def load_document(path: str, encoding: str | None) -> Any:
    return inputs.document_of(read_file(path), encoding)


def load_plan(path: str, encoding: str | None) -> Any:
    return inputs.plan_of(read_file(path), encoding)


def load_request(args: argparse.Namespace) -> Any:
    """The request's document, changed by the flags. Validation refuses one that cannot be."""
    document = with_solver_flags(load_document(args.file, args.encoding), args)
    document = inputs.with_fields(document, "objective", {"minimize": args.minimize or None})
    return with_current(document, args)


def with_current(document: Any, args: argparse.Namespace) -> Any:
    if args.current and isinstance(document, dict):
        document["current"] = load_plan(args.current, args.encoding)
    return document


def with_solver_flags(document: Any, args: argparse.Namespace) -> Any:
    options = {
        "time_limit_s": args.time_limit,
        "method": args.method,
        "tidy": args.tidy,
        "seed": args.seed,
        "gap": args.gap,
    }
    return with_traffic_factor(inputs.with_fields(document, "solver", options), args)


def with_traffic_factor(document: Any, args: argparse.Namespace) -> Any:
    """`document` is a request or a revision."""
    if args.traffic_factor is None or not isinstance(document, dict):
        return document
    return document | {"traffic_factor": args.traffic_factor}


def check_report_path(path: str | None, *sources: str | None) -> Form | None:
    """The form that `--report` asks for. A name without an ending, such as a pipe's, is a page."""
    if path is None:
        return None
    check_output_path("report", path, *sources)
    return form_of(path) if Path(path).suffix else "page"


def check_output_path(what: str, path: str | None, *sources: str | None) -> None:
    """Before the solve, so that its time is not lost to a slip."""
    if path is None:
        return
    file = Path(path).absolute()
    if file.is_dir() or not os.access(file if file.exists() else file.parent, os.W_OK):
        raise CommandError(f"cannot write the {what} to {path}.")
    given = [Path(each) for each in sources if each and each != "-"]
    if file.exists() and any(each.exists() and file.samefile(each) for each in given):
        raise CommandError(f"the {what} would overwrite the input {path}.")


def write_output(what: str, path: str | Path, content: bytes) -> None:
    try:
        Path(path).write_bytes(content)
    except OSError as error:
        raise CommandError(f"cannot write the {what} to {path}: {error.strerror}.") from None
    tell(f"Wrote the {what} to {path}.")
