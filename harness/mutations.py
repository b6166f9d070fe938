"""Damaging valid files at random, and judging what an import makes of them.

Whatever the input, an import must give a valid document, or a message that says where to look.
"""

import io
import random
import re
import zipfile
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from app.formats import ImportOptions, SourceFile, import_files
from app.formats.tables.template import template_workbook
from app.schema.faults import InvalidInput
from app.schema.validation import parse_request, parse_topology
from harness.samples import SAMPLES

KINDS = (*SAMPLES, "workbook")
OPTIONS = ImportOptions(default_capacity=1000, default_latency=1, default_jitter=0)

_TOKEN = re.compile(r"[\w.+-]+|\s+|.", re.DOTALL)
_NUMBERS = ["0", "-0", "-1", "0.5", "1e999", "1e-999", "9" * 50, "9" * 5000, "1,5", "1.234,5"]
_NUMBERS += ["NaN", "inf", ".", "1e", "0x1p9999", "\u00b2", "\u0663", "1_0", "1 000", "5%", "1e12"]
_NUMBERS += ["10 Gbps", "3 GB/s", "4x", "999x999T", "OC-0", "OTUC99", "2 ms", "$", "512 MB"]
_VALUES = ["[]", "{}", "[[]]", "[{}]", "null", "true", '""', "[null]", '{"x": 1}', '["a", 1]', "~"]
_VALUES += ["{get_input: x}", "*both", "&both", "!!set", "=1+1", "#REF!", "a=b", "Total", "x" * 400]
_MARKS = [*",;|\t\n\r\"'[](){}<>:#&*=-/\\ \0", "\n\n", "\n  ", "\ufeff", "\u2028", "\u0130", "---"]
_ODDITIES = (_NUMBERS, _VALUES, _MARKS)


class Verdict(NamedTuple):
    is_imported: bool
    unplaced: str = ""
    """A refusal that names neither a file nor a flag."""


def damaged(kind: str, seed: int) -> list[SourceFile]:
    """The files of a sample, of which one is damaged."""
    rng = random.Random(f"{kind} {seed}")
    if kind == "workbook":
        return [SourceFile("book.xlsx", _damaged_workbook(rng))]
    files = {name: text.encode() for name, text in SAMPLES[kind].items()}
    names = list(files)
    name = rng.choice(names if kind == "tables" else [names[0], *names[:3]])
    files[name] = _damaged_bytes(rng, SAMPLES[kind][name])
    return [SourceFile(*each) for each in files.items()]


def judge(files: list[SourceFile]) -> Verdict:
    """Any exception that comes out of here is a fault of the import."""
    options = replace(OPTIONS, periods=any(file.name == "hours.csv" for file in files))
    try:
        document = import_files(files, options).document
    except InvalidInput as refusal:
        message = str(refusal)
        is_placed = re.search(r"--[a-z]|There is no network", message) or any(
            file.name in message for file in files
        )
        return Verdict(False, "" if is_placed else message)
    if "demands" in document:
        parse_request(document)
    else:
        parse_topology(document["topology"])
    return Verdict(True)


def _damaged_bytes(rng: random.Random, text: str) -> bytes:
    for _ in range(rng.choice((1, 1, 1, 2, 3, 6))):
        text = rng.choice((_with_token, _with_token, _with_value, _with_lines))(rng, text) or " "
    data = bytearray(text.encode(rng.choice(["utf-8"] * 30 + ["utf-16", "utf-8-sig"])))
    if rng.random() < 0.03:
        data[rng.randrange(len(data))] = rng.randrange(256)
    return bytes(data[: rng.randrange(len(data))] if rng.random() < 0.02 else data)


def _with_token(rng: random.Random, text: str) -> str:
    tokens = _TOKEN.findall(text)
    at, other = rng.randrange(len(tokens)), rng.choice(tokens)
    odd = rng.choice(rng.choice(_ODDITIES))
    repeated = tokens[at][:20] * rng.choice((2, 40, 2000))
    tokens[at] = rng.choice(("", odd, odd + tokens[at], other, repeated, tokens[at].upper()))
    return "".join(tokens)


def _with_value(rng: random.Random, text: str) -> str:
    """Changes a word, a text or an innermost list, which mostly keeps the syntax whole."""
    pattern = rng.choice((r"\d[\d.]*", r"\w[\w.-]*", r'"[^"]*"', r"\[[^][]*\]|\{[^{}]*\}"))
    if not (found := list(re.finditer(pattern, text))):
        return text
    match = rng.choice(found)
    value = rng.choice((rng.choice(_NUMBERS), rng.choice(_VALUES), rng.choice(found)[0]))
    return text[: match.start()] + value + text[match.end() :]


def _with_lines(rng: random.Random, text: str) -> str:
    lines = text.splitlines(keepends=True)
    foreign = rng.choice(list(rng.choice(list(SAMPLES.values())).values())).splitlines(True)
    at = rng.randrange(len(lines))
    line = lines.pop(at)
    added = rng.choice(([], [line], [line, line], [line, rng.choice(foreign)]))
    to = rng.choice((at, rng.randint(0, len(lines))))
    return "".join(lines[:to] + added + lines[to:])


@cache
def _workbook_parts() -> dict[str, str]:
    with zipfile.ZipFile(io.BytesIO(template_workbook())) as archive:
        paths = (path for path in archive.namelist() if not path.startswith("docProps"))
        return {path: archive.read(path).decode() for path in paths}


def _damaged_workbook(rng: random.Random) -> bytes:
    parts = _workbook_parts()
    chosen = rng.choice([path for path in parts if "theme" not in path])
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w") as archive:
        for path, xml in parts.items():
            is_chosen = path == chosen
            lined = xml.replace("<row", "\n<row")
            archive.writestr(path, _damaged_bytes(rng, lined) if is_chosen else xml)
    return saved.getvalue()
