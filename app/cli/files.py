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
    document = load_document(args.file, args.encoding)
    options = {
        "time_limit_s": args.time_limit,
        "method": args.method,
        "tidy": args.tidy,
        "seed": args.seed,
        "gap": args.gap,
    }
    document = inputs.with_fields(document, "solver", options)
    document = inputs.with_fields(document, "objective", {"minimize": args.minimize or None})
    if args.current and isinstance(document, dict):
        document["current"] = load_plan(args.current, args.encoding)
    return document


def check_report_path(args: argparse.Namespace) -> None:
    """Before the solve, so that its time is not lost to a slip."""
    if args.report is None:
        return
    page = Path(args.report).absolute()
    if page.is_dir() or not os.access(page if page.exists() else page.parent, os.W_OK):
        raise CommandError(f"cannot write the report to {args.report}.")
    given = [Path(path) for path in (args.file, args.current) if path and path != "-"]
    if page.exists() and any(path.exists() and page.samefile(path) for path in given):
        raise CommandError(f"the report would overwrite the input {args.report}.")


def write_report(path: str, page: str) -> None:
    try:
        Path(path).write_text(page, encoding="utf-8")
    except OSError as error:
        raise CommandError(f"cannot write the report to {path}: {error.strerror}.") from None
    tell(f"Wrote the report to {path}.")
