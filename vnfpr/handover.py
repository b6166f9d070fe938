"""Handing a saved plan over: as a page, a workbook, or in another program's terms."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from app.schema.faults import InvalidInput, quote
from app.schema.result import Progress
from app.schema.validation import parse_evaluation
from vnfpr.inputs import FilePath, PlanLike, RequestLike, document_of, plan_of, read_limits

if TYPE_CHECKING:
    from app.report import Report

Form = Literal["page", "workbook"]
_FORMS: dict[str, Form] = {".html": "page", ".htm": "page", ".xlsx": "workbook"}


class Option(NamedTuple):
    """A request and a plan, as plain values."""

    request: Any
    plan: Any
    files: Sequence[object] = ()
    """Where the two came from. Paths help to name the option, and to say where a fault is."""


def report(
    request: RequestLike,
    plan: PlanLike,
    output: FilePath,
    *,
    against: Sequence[tuple[RequestLike, PlanLike]] = (),
) -> None:
    """Writes a plan's page (.html) or workbook (.xlsx), without solving. Raises InvalidInput.

    `against` are the requests and plans of other options, to set beside this one.
    """
    form = form_of(output)
    options = [
        Option(document_of(asked), plan_of(planned), (asked, planned))
        for asked, planned in [(request, plan), *against]
    ]
    Path(output).write_bytes(render(compare(options), form))


def export(
    format: str, request: RequestLike, plan: PlanLike, **options: object
) -> dict[str, bytes]:
    """A plan's files in `osm`, `csv` or `workbook` format, by their names. Raises InvalidInput."""
    from app import exports

    option = Option(document_of(request), plan_of(plan), (request, plan))
    return exports.export(format, compare([option]), **options)


def form_of(path: FilePath) -> Form:
    if form := _FORMS.get(Path(path).suffix.lower()):
        return form
    raise InvalidInput.because(
        f"{quote(Path(path).name)} must end in .html for a page, or in .xlsx for a workbook."
    )


def render(report: "Report", form: Form, progress: Progress | None = None) -> bytes:
    # Their libraries are slow to import, and most programs do without them.
    if form == "workbook":
        from app.exports.workbook import workbook_of

        return workbook_of(report)
    from app.report import render_report

    return render_report(report, progress=progress).encode()


def compare(options: Sequence[Option]) -> "Report":
    """The report of the first option, with the others set against it."""
    first, *others = reports = [_report_on(each, number) for number, each in enumerate(options)]
    for each, name in zip(reports, _names(reports, options), strict=True):
        each.name = name
    first.against = others
    return first


def _report_on(option: Option, number: int) -> "Report":
    from app.report import report_on_saved

    try:
        if isinstance(option.plan, dict) and "demands" in option.plan:
            raise InvalidInput.because("This is a request; give a plan or a result.", "/plan")
        document = {"request": option.request, "plan": option.plan}
        return report_on_saved(*parse_evaluation(document, read_limits()), option.plan)
    except InvalidInput as refusal:
        if not number:
            raise
        place = f"/against/{number - 1}"
        raise InvalidInput(replace(f, pointer=place + f.pointer) for f in refusal.faults) from None


def _names(reports: Sequence["Report"], options: Sequence[Option]) -> list[str | None]:
    """The first of these that tells all apart: the requests' names, their files', the plans'."""

    def stem(option: Option, part: int) -> str | None:
        file = option.files[part] if option.files else None
        return Path(file).stem if isinstance(file, str | os.PathLike) and file != "-" else None

    stated = [each.request.name for each in reports]
    for names in (stated, *([stem(each, part) for each in options] for part in (0, 1))):
        if all(names) and len(set(names)) == len(names):
            return list(names)
    if len(reports) == 1:
        return stated
    return [f"{name or 'Option'} {number}" for number, name in enumerate(stated, start=1)]
