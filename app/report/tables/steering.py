"""What those who deploy a plan need: where each demand goes, and the steps that lead there."""

from app.plan.render import rounded
from app.report.changes import causes_of_actions
from app.report.contents import Report
from app.report.tables.table import Column, Row, Table, number, percent
from app.report.wording import action_sentence
from app.schema.plan import Route

_THEN, _BESIDE = " > ", " + "
_STEERING = (
    *(Column("Demand"), number("Rate, Mbit/s"), Column("Share, %", "percent"), Column("Chain")),
    *(Column("Sites"), Column("Instances"), Column("Route"), Column("Links")),
    *(number("Latency, ms"), Column("Backup sites"), Column("Backup instances")),
    *(Column("Backup route"), Column("Backup links"), number("Backup latency, ms")),
)
_ACTIONS = (
    *(number("Order"), Column("Action"), Column("Demand"), Column("Instance"), Column("VNF")),
    *(Column("Flavor"), Column("Site"), Column("Cause"), Column("Detail", "prose")),
    Column("Disruption", "prose"),
)
_NO_ROUTE = (None,) * 5


def steering(report: Report) -> Table:
    """A split demand has a row for each route, with that route's part of its rate."""
    result, parallel = report.result, report.parallel_links
    routes, backups = report.routes, report.backups
    sites = {instance.id: instance.node for instance in result.instances}

    def way(route: Route) -> Row:
        at, through = _passages(route, sites)
        # Its nodes say which links it takes, unless some are parallel.
        is_ambiguous = parallel and not parallel.isdisjoint(route.links or ())
        links = _THEN.join(route.links or ()) if is_ambiguous else None
        latency = route.latency.total_ms if route.latency else None
        return at or None, through or None, _THEN.join(route.path), links, latency

    rows: list[Row] = []
    for demand in report.request.demands if report.has_plan else ():
        name, chain = demand.id, _THEN.join(demand.chain) or None
        if name not in routes:
            rows.append((name, demand.bandwidth_mbps, None, chain, *_NO_ROUTE, *_NO_ROUTE))
            continue
        standby = way(backups[name][0]) if name in backups else _NO_ROUTE
        for route in routes[name]:
            if demand.order is not None:  # it may pass its VNFs in another order than it lists them
                passed = {each.step: each.vnf or "" for each in route.functions}
                chain = _THEN.join(passed.values()) or None
            part = None if route.share == 1 else percent(route.share)
            rate = rounded(route.share * demand.bandwidth_mbps) if part else demand.bandwidth_mbps
            rows.append((name, rate, part, chain, *way(route), *standby))
    return Table("steering", "Steering", _STEERING, rows, "demand")


def actions(report: Report) -> Table:
    result = report.result
    steps = result.actions or []
    routed, backed_up = ({each.demand for each in own} for own in (result.routes, result.backups))
    causes = causes_of_actions(report.problem, steps)
    rows: list[Row] = [
        (
            *(order, step.action, step.demand, step.instance, step.vnf, step.flavor, step.node),
            *(cause, action_sentence(step, routed, backed_up), step.disruption),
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
