"""Self-contained pages: the summary is rendered here, and a script draws the rest from data."""

import base64
import hashlib
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup
from pydantic_core import to_json

from app.model.objectives import RANKS
from app.model.tolerance import within
from app.plan import advice
from app.plan.completeness import outcome_of, who_is_unserved
from app.plan.frontier import non_dominated
from app.report import wording
from app.report.bundling import bundle
from app.report.contents import Report
from app.report.headline import headline, meaning_of_bound
from app.report.placement_data import Data, placement_data
from app.report.tables.options import options
from app.schema.faults import listing
from app.schema.gc_pause import gc_paused
from app.schema.network import Network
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
    """What came of it, shown in place of "completed"."""


def render_placement(
    request: Request,
    result: Result | None,
    *,
    name: str | None = None,
    id: str | None = None,
    state: str = "completed",
    progress: Progress | None = None,
    error: str | None = None,
    links: Mapping[str, str] | None = None,
) -> str:
    """`links` maps labels to addresses for the page's header."""
    ended = state not in UNFINISHED
    report = Report(request, result or Result(status="unknown"), name, id, ended)
    return render_report(report, state=state, progress=progress, error=error, links=links)


@gc_paused()
def render_report(
    report: Report,
    *,
    state: str = "completed",
    progress: Progress | None = None,
    error: str | None = None,
    links: Mapping[str, str] | None = None,
) -> str:
    request, result = report.request, report.result
    ranks = [*filter(None, [result.admission]), *(result.repair or ())]
    return _render(
        "placement",
        placement_data(report, progress),
        name=report.title,
        reference=report.reference,
        live=not report.ended,
        links=links or {},
        state=state,
        error=error,
        progress=progress,
        report=report,
        request=request,
        result=result,
        verdict=wording.verdict(result, report.running_plan_stays),
        question=wording.question(request.objective, advice.minimized(request, result)),
        ties=wording.ties(request.objective),
        degraded=wording.worst_first(result.degraded),
        priorities=sorted(ranks, key=lambda each: RANKS.index(each.name)),
        terms_of_load=wording.terms_of_load(request),
        headline=headline(report),
        meaning_of_bound=meaning_of_bound(report),
        hints=advice.hints(request, result) if report.ended else [],
        warnings=advice.like_warnings(result.warnings),
        options=options(report) if report.against else None,
    )


def render_tradeoff(
    request: Request,
    points: Sequence[TradeoffEntry],
    *,
    name: str | None = None,
    id: str | None = None,
    state: str = "completed",
    max_points: int | None = None,
    error: str | None = None,
    links: Mapping[str, str] | None = None,
) -> str:
    """`points` are all of its solves in their order, the dominated and unfinished ones too."""
    names, live = request.objective.minimize, state in UNFINISHED
    solves = [(point.request, point.result) for point in points]
    frontier = non_dominated(request, [point.result for point in points])
    order = [*frontier, *(index for index in range(len(points)) if index not in frontier)]
    data = {
        "objectives": [{"name": name, "title": wording.title(name)} for name in names],
        "priorities": [wording.title(name) for name in RANKS],
        "points": [_point_data(points, index, frontier, names) for index in order],
    }
    refuted = [each for _, each in solves[:2] if each and each.status == "infeasible"]
    if live:
        warnings = [who_is_unserved(request, solves)]
    else:
        status, doubts = outcome_of(request, solves, max_points)
        state, warnings = _badge(state, status), [*doubts]
    return _render(
        "tradeoff",
        data,
        name=name or request.name or "Trade-off",
        reference=id,
        live=live,
        links=links or {},
        state=state,
        notices=filter(
            None, [error, _who_is_degraded([points[i].result for i in frontier]), *warnings]
        ),
        request=request,
        solves=len(points),
        frontier=len(frontier),
        conflict=refuted[0].conflict if refuted else [],
    )


def render_index(
    placements: Sequence[IndexEntry],
    *,
    example: Request,
    tradeoffs: Sequence[IndexEntry] = (),
    networks: Sequence[Network] = (),
    search: str | None = None,
    pages: Mapping[str, str] | None = None,
) -> str:
    """`search` is the text in the search box, which is sent as `?name=`; with None there is no box.

    `pages` maps labels, such as "Older", to the addresses of the list's other pages.
    """
    jobs = [("placements", each) for each in placements]
    jobs += [("tradeoffs", each) for each in tradeoffs]
    return _render(
        "index",
        {"example": example.model_dump(mode="json", exclude_unset=True)},
        name="Placements",
        live=any(entry.state in UNFINISHED for _, entry in jobs),
        links={"API": "docs"},
        jobs=sorted(jobs, key=lambda job: (job[1].created_at, job[1].id), reverse=True),
        networks=networks,
        search=search,
        pages=pages or {},
    )


def render_refusal(title: str, sentence: str, home: str) -> str:
    """What a browser gets in place of a page that cannot be shown."""
    return _render("refusal", {}, name=title, live=False, links={}, sentence=sentence, home=home)


@cache
def content_security_policy() -> str:
    """Lets a page run its own script and style, and reach nothing but the service it came from."""
    script, style = (
        base64.b64encode(hashlib.sha256(text.encode()).digest()).decode() for text in _assets()
    )
    return (
        f"default-src 'none'; script-src 'sha256-{script}'; style-src 'sha256-{style}';"
        " img-src data:; connect-src 'self'; base-uri 'none'; form-action 'self'"
    )


def _badge(state: str, status: str | None) -> str:
    """What came of a job says more than "completed"."""
    return status if state == "completed" and status and status != "complete" else state


def _who_is_degraded(frontier: Sequence[Result | None]) -> str | None:
    lists = [wording.worst_first(result.degraded) for result in frontier if result]
    if not any(lists):
        return None
    if len({frozenset((each.demand, each.lacks) for each in own) for own in lists}) == 1:
        return f"In every plan on the frontier, {wording.who_is_degraded(lists[0])}"
    names = list(dict.fromkeys(each.demand for own in lists for each in own))
    return f"Each plan on the frontier leaves some of {listing(names)} degraded."


def _point_data(
    points: Sequence[TradeoffEntry], index: int, frontier: list[int], names: Sequence[str]
) -> Data:
    """`point` is its number on the frontier, which a solve that found the same again has too."""

    def values(result: Result | None) -> list[float] | None:
        return [result.metrics.get(n, 0) for n in names] if result and result.metrics else None

    def is_same(other: int) -> bool:
        theirs = points[other].result
        if not (result and result.metrics and theirs):
            return False
        pairs = [(result.metrics.get(n, 0), theirs.metrics.get(n, 0)) for n in (*names, *RANKS)]
        return all(within(one, another) and within(another, one) for one, another in pairs)

    entry, result = points[index], points[index].result
    return {
        "question": wording.question(entry.request.objective),
        "values": values(result),
        "status": result.status if result and entry.state == "completed" else entry.state,
        "unserved": len(result.unserved) if result and result.metrics else 0,
        "degraded": len(result.degraded) if result else 0,
        "priorities": [result.metrics.get(name) if result else None for name in RANKS],
        "href": entry.href,
        "point": next((n for n, each in enumerate(frontier, start=1) if is_same(each)), None),
        "onFrontier": index in frontier,
    }


def _render(page: str, data: Data, **context: object) -> str:
    # Without "<", no text in the data can end its <script>. Jinja's own filter is much slower.
    embedded = Markup(to_json(data, inf_nan_mode="null").decode().replace("<", "\\u003c"))
    template = _environment().get_template(f"{page}.html")
    return template.render(page=page, data=embedded, made=datetime.now(UTC), **context)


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
    environment.globals.update(change_counts=wording.change_counts, badge_word=_badge)
    environment.filters.update(heading=wording.title, figure=wording.figure)
    environment.filters.update(counted=wording.counted, limits_first=advice.limits_first)
    environment.filters.update(in_one_line=advice.in_one_line)
    return environment
