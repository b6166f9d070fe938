"""Self-contained pages: the summary is rendered here, and a script draws the rest from data."""

import base64
import hashlib
from collections.abc import Mapping, Sequence
from datetime import datetime
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from app.plan.frontier import non_dominated
from app.report import wording
from app.report.bundling import bundle
from app.report.placement_data import Data, placement_data
from app.schema.request import Request
from app.schema.result import Progress, Result

UNFINISHED = ("queued", "running")


class TradeoffEntry(NamedTuple):
    """One solve of a trade-off. `href` leads to its own report."""

    request: Request
    result: Result | None
    state: str = "completed"
    href: str | None = None


class IndexEntry(NamedTuple):
    id: str
    name: str | None
    state: str
    created_at: datetime
    status: str | None = None


def render_placement(
    request: Request,
    result: Result | None,
    *,
    name: str | None = None,
    state: str = "completed",
    progress: Progress | None = None,
    error: str | None = None,
    links: Mapping[str, str] | None = None,
) -> str:
    """`links` maps labels to addresses for the page's header."""
    return _render(
        "placement",
        placement_data(request, result, progress),
        name=name or request.name or "Placement",
        live=state in UNFINISHED,
        links=links or {},
        state=state,
        error=error,
        request=request,
        result=result,
        progress=progress,
    )


def render_tradeoff(
    request: Request,
    points: Sequence[TradeoffEntry],
    *,
    name: str | None = None,
    state: str = "completed",
    error: str | None = None,
    links: Mapping[str, str] | None = None,
) -> str:
    """`points` are all of its solves, the dominated and unfinished ones too."""
    names = request.objective.minimize
    frontier = non_dominated(request, [point.result for point in points])
    order = [*frontier, *(index for index in range(len(points)) if index not in frontier)]
    data = {
        "objectives": [{"name": name, "title": wording.title(name)} for name in names],
        "points": [_point_data(points[index], names, index in frontier) for index in order],
    }
    return _render(
        "tradeoff",
        data,
        name=name or request.name or "Trade-off",
        live=state in UNFINISHED,
        links=links or {},
        state=state,
        error=error,
        request=request,
        solves=len(points),
        frontier=len(frontier),
        conflict=points[0].result.conflict if points and points[0].result else [],
    )


def render_index(
    placements: Sequence[IndexEntry], *, example: Request, tradeoffs: Sequence[IndexEntry] = ()
) -> str:
    return _render(
        "index",
        {"example": example.model_dump(mode="json", exclude_unset=True)},
        name="Placements",
        live=any(entry.state in UNFINISHED for entry in (*placements, *tradeoffs)),
        links={"API": "docs"},
        placements=placements,
        tradeoffs=tradeoffs,
    )


@cache
def content_security_policy() -> str:
    """Lets a page run its own script and style, and reach nothing but the service it came from."""
    script, style = (
        base64.b64encode(hashlib.sha256(text.encode()).digest()).decode() for text in _assets()
    )
    return (
        f"default-src 'none'; script-src 'sha256-{script}'; style-src 'sha256-{style}';"
        " img-src data:; connect-src 'self'; base-uri 'none'; form-action 'none'"
    )


def _point_data(point: TradeoffEntry, names: Sequence[str], on_frontier: bool) -> Data:
    result = point.result
    return {
        "question": wording.question(point.request.objective),
        "values": [result.metrics.get(n, 0) for n in names] if result and result.metrics else None,
        "status": result.status if result and point.state == "completed" else point.state,
        "href": point.href,
        "onFrontier": on_frontier,
    }


def _render(page: str, data: Data, **context: object) -> str:
    return _environment().get_template(f"{page}.html").render(page=page, data=data, **context)


@cache
def _assets() -> tuple[str, str]:
    folder = files("app.report") / "assets"
    script = bundle("main", lambda name: (folder / f"{name}.js").read_text("utf-8"))
    return script, (folder / "report.css").read_text("utf-8")


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("app.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    script, style = map(Markup, _assets())
    environment.globals.update(script=script, style=style, policy=content_security_policy())
    environment.globals.update(change_counts=wording.change_counts)
    environment.filters.update(
        heading=wording.title, figure=wording.figure, question=wording.question
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "allow_nan": False}
    return environment
