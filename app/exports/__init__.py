"""The forms in which a plan is handed over. Each is one module, and one row of `FORMATS`."""

from collections.abc import Callable
from inspect import signature

from app.exports import csv, osm, workbook
from app.report import Report
from app.schema.faults import InvalidInput, listing, quote

# Each takes a report and its own options as keywords, and gives the content of files by name.
FORMATS: dict[str, Callable[..., dict[str, bytes]]] = {
    "osm": osm.files,
    "csv": csv.files,
    "workbook": workbook.files,
}


def export(format: str, report: Report, **options: object) -> dict[str, bytes]:
    """Raises InvalidInput."""
    if format not in FORMATS:
        known = listing(list(FORMATS), "or", most=len(FORMATS))
        raise InvalidInput.because(f"Must be {known}, not {quote(format)}.", "format")
    _, *taken = signature(FORMATS[format]).parameters
    if unknown := sorted(options.keys() - taken):
        raise InvalidInput.because(f"The format {format} has no such option.", unknown[0])
    return FORMATS[format](report, **options)
