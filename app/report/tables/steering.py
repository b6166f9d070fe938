"""What those who deploy a plan need: where each demand goes, and the steps that lead there."""

from functools import cache

from app.model.network import Commodity
from app.plan.render import rounded
from app.report.changes import causes_of_actions
from app.report.contents import Report
from app.report.demand_terms import terms_of
from app.report.tables.table import Cell, Column, Row, Table, number, percent
from app.report.wording import action_sentence
from app.schema.plan import Route

_THEN, _BESIDE = " > ", " + "
_STEERING = (
    *(Column("Demand"), number("Rate, Mbit/s"), number("Replies, Mbit/s")),
    *(Column("Share, %", "percent"), Column("Chain")),
    *(Column("Sites"), Column("Instances"), Column("Route"), Column("Links")),
    *(number("Latency, ms"), Column("Backup sites"), Column("Backup instances")),
    *(Column("Backup route"), Column("Backup links"), number("Backup latency, ms")),
    *(
        Column("Backup capacity"),
        Column("Peaks in period"),
        Column("Profile, % by period", "names"),
    ),
    *(Column("Within", "names"), Column("Avoids", "names"), Column("Labels", "names")),
    Column("Lacks"),
)
_ACTIONS = (
    *(number("Order"), Column("Action"), Column("Demand"), Column("Instance"), Column("VNF")),
    *(Column("Flavor"), Column("Site"), Column("Cause"), Column("Detail", "prose")),
    Column("Disruption", "prose"),
)
_NO_ROUTE = (None,) * 5


def steering(report: Report) -> Table:
    """A split demand has a row for each route, with that route's part of its rates."""
    problem, result, parallel = report.problem, report.result, report.parallel_links
    routes, backups = report.routes, report.backups
    sites = {instance.id: instance.node for instance in result.instances}
    lacks = {each.demand: each.lacks for each in result.degraded}

    def way(route: Route) -> Row:
        at, through = _passages(route, sites)
        # Its nodes say which links it takes, unless some are parallel.
        is_ambiguous = parallel and not parallel.isdisjoint(route.links or ())
        links = _THEN.join(route.links or ()) if is_ambiguous else None
        latency = route.latency.total_ms if route.latency else None
        return at or None, through or None, _THEN.join(route.path), links, latency

    @cache
    def over_time(profile: tuple[float, ...] | None) -> Row:
        if profile is None:
            return None, None
        return problem.periods[profile.index(max(profile))], [f"{100 * p:.6g}" for p in profile]

    def capacity(demand: Commodity) -> str | None:
        if report.request.backup_capacity != "shared" or demand.id not in backups:
            return None
        return "shared" if problem.demands[demand.partner].is_shared else "dedicated"

    @cache
    def rates(forward: float, back: float, share: float) -> Row:
        part = None if share == 1 else percent(share)
        return rounded(share * forward), rounded(share * back) or None, part

    rows: list[Row] = []
    demands = report.request.demands if report.has_plan else ()
    for demand, scaled in zip(demands, problem.demands, strict=False):
        name, chain = demand.id, _THEN.join(demand.chain) or None
        terms: tuple[Cell, ...] = (
            capacity(scaled),
            *over_time(scaled.profile),
            *terms_of(report, demand),
        )
        terms += (lacks.get(name),)
        if name not in routes:
            whole = rates(scaled.bandwidth, scaled.returning, 1)
            rows.append((name, *whole, chain, *_NO_ROUTE, *_NO_ROUTE, *terms))
            continue
        standby = way(backups[name][0]) if name in backups else _NO_ROUTE
        for route in routes[name]:
            if demand.order is not None:  # it may pass its VNFs in another order than it lists them
                passed = {each.step: each.vnf or "" for each in route.functions}
                chain = _THEN.join(passed.values()) or None
            own = rates(scaled.bandwidth, scaled.returning, route.share)
            rows.append((name, *own, chain, *way(route), *standby, *terms))
    return Table("steering", "Steering", _STEERING, rows, "demand")


def actions(report: Report) -> Table:
    result = report.result
    steps = result.actions or []
    asked, backed_up = report.problem.demand_index, {each.demand for each in result.backups}
    causes = causes_of_actions(report.problem, steps)
    rows: list[Row] = [
        (
            *(order, "withdraw" if step.withdrawn else step.action),
            *(step.demand, step.instance, step.vnf, step.flavor, step.node),
            *(cause, action_sentence(step, asked, backed_up), step.disruption),
        )
        for order, (step, cause) in enumerate(zip(steps, causes, strict=True), start=1)
    ]
    picks = [("demand", s.demand) if s.demand else ("instance", s.instance or "") for s in steps]
    return Table("actions", "Actions", _ACTIONS, rows, picks)


def _passages(route: Route, sites: dict[str, str]) -> tuple[str, str]:
    """The site and the instances of each step. Those that share a step are given with parts."""
    at: list[str] = []
    through: list[str] = []
    last_step = None
    for each in route.functions:
        name = each.instance if each.share == 1 else f"{each.instance} ({100 * each.share:.6g}%)"
        if each.step == last_step:
            through[-1] += _BESIDE + name
        else:
            at.append(sites[each.instance])
            through.append(name)
            last_step = each.step
    return _THEN.join(at), _THEN.join(through)
