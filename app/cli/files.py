"""The files that commands read and write. "-" is standard input."""

import argparse
import os
import sys
from pathlib import Path
from typing import Any

from app.cli.errors import CommandError
from app.cli.terminal import tell
from app.formats import SourceFile, read_saved_document
from app.schema.limits import Limits


def read_limits() -> Limits:
    try:
        return Limits.from_env(os.environ)
    except ValueError as error:
        raise CommandError(str(error)) from None


def read_file(path: str, limits: Limits) -> SourceFile:
    name, most = "standard input" if path == "-" else path, limits.max_body_bytes
    try:
        if path == "-":
            data = sys.stdin.buffer.read(most + 1)
        else:
            with open(path, "rb") as file:
                data = file.read(most + 1)
    except OSError as error:
        raise CommandError(f"cannot read {name}: {error.strerror}.") from None
    if len(data) > most:
        raise CommandError(f"{name} has too many bytes; {limits.describe('max_body_bytes')}.")
    return SourceFile(name, data)


def load_document(path: str, encoding: str | None) -> Any:
    limits = read_limits()
    name, data = read_file(path, limits)
    return read_saved_document(data, name, limits, encoding)


def load_plan(path: str, encoding: str | None) -> Any:
    """A plan, a result, or a placement as the service returns it."""
    document = load_document(path, encoding)
    is_placement = isinstance(document, dict) and {"state", "result"} <= document.keys()
    if is_placement and document["result"] is None:
        raise CommandError(f"{path} is a placement that has no plan.")
    return document["result"] if is_placement else document


def load_request(args: argparse.Namespace) -> Any:
    """The request's document, changed by the flags. Validation refuses one that cannot be."""
    document = load_document(args.file, args.encoding)
    changes = {
        ("solver", "time_limit_s"): args.time_limit,
        ("solver", "method"): args.method,
        ("solver", "seed"): args.seed,
        ("solver", "gap"): args.gap,
        ("objective", "minimize"): args.minimize or None,
    }
    if isinstance(document, dict):
        for (section, field), value in changes.items():
            if value is not None and isinstance(document.setdefault(section, {}), dict):
                document[section][field] = value
        if args.current:
            document["current"] = load_plan(args.current, args.encoding)
    return document


def check_report_path(args: argparse.Namespace) -> None:
    """Before the solve, so that its time is not lost to a slip."""
    if args.report is None:
        return
    page = Path(args.report).absolute()
    if page.is_dir() or not os.access(page if page.exists() else page.parent, os.W_OK):
        raise CommandError(f"cannot write the report to {args.report}.")
    inputs = [Path(path) for path in (args.file, args.current) if path and path != "-"]
    if page.exists() and any(path.exists() and page.samefile(path) for path in inputs):
        raise CommandError(f"the report would overwrite the input {args.report}.")


def write_report(path: str, page: str) -> None:
    try:
        Path(path).write_text(page, encoding="utf-8")
    except OSError as error:
        raise CommandError(f"cannot write the report to {path}: {error.strerror}.") from None
    tell(f"Wrote the report to {path}.")
