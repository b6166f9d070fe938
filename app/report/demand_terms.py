"""A demand's region and labels in words, for the tables and the map's panel alike."""

from typing import NamedTuple

from app.report.contents import Report
from app.schema.request import Demand


class Terms(NamedTuple):
    """Each is None where the demand states nothing."""

    within: list[str] | None = None
    avoids: list[str] | None = None
    labels: list[str] | None = None


NO_TERMS = Terms()


def terms_of(report: Report, demand: Demand) -> Terms:
    within, avoid = demand.within, demand.avoid
    if within is None and avoid is None and not demand.labels:
        return NO_TERMS
    if within is not None and not isinstance(within, list):
        within = [f"the nodes with {' and '.join(_pairs(within.labels))}"]
    avoids = [
        f"{kind} {report.name_of_part(kind, name)}"
        for kind in (("node", "link", "risk") if avoid else ())
        for name in getattr(avoid, f"{kind}s")
    ]
    return Terms(within or None, avoids or None, _pairs(demand.labels or {}) or None)


def _pairs(labels: dict[str, str]) -> list[str]:
    return [f"{key}={value}" for key, value in labels.items()]
