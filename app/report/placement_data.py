"""What a placement's page is drawn from. Parts name each other by index, to keep it small."""

import math
from collections import Counter
from functools import lru_cache
from operator import sub
from typing import Any

from app.model.arrays import NONE
from app.model.network import Commodity, Network
from app.report.contents import Report
from app.report.demand_terms import NO_TERMS, terms_of
from app.report.layout import lay_out
from app.report.tables import Table, detail_tables
from app.report.wording import scenario_in_words, subject_kind, title
from app.schema.plan import Peak, Route
from app.schema.request import Demand
from app.schema.result import PlanFigures, Progress
from app.schema.topology import Link, Node

Data = dict[str, Any]


def placement_data(report: Report, progress: Progress | None) -> Data:
    network, result, shown = report.problem, report.result, report.shown
    assert report.request.topology is not None
    layout = lay_out(report.request.topology)
    faults = (*result.conflict, *result.violations)
    return {
        "shows": _what_is_shown(report),
        "basis": layout.basis,
        "vnfs": [{"id": vnf.id, **_availability(vnf.availability)} for vnf in network.vnfs],
        "nodes": _nodes(network, shown, layout.points.round(4).tolist()),
        "links": _links(report),
        "instances": _instances(report),
        "openEnds": network.ends[len(network.nodes) :],
        "periods": network.periods,
        "demands": _demands(report),
        "failures": _failures(report),
        "changes": report.changes and report.changes._asdict(),
        "refusals": [(each.demand, each.detail) for each in result.unserved],
        "degraded": [(each.demand, each.lacks, each.detail) for each in result.degraded],
        "faults": [(subject_kind(f, network.demand_index), f.subject, f.detail) for f in faults],
        "tables": [_table(table) for table in detail_tables(report) if table.rows],
        "history": _history(progress) if progress else [],
        "seconds": max(result.solve_time_s, progress.elapsed_s if progress else 0),
    }


def _what_is_shown(report: Report) -> str:
    """A key of `WITHOUT_ROUTE` in scenes.js."""
    if report.has_plan:
        return "plan" if report.is_valid else "invalid"
    if report.running_plan_stays:
        return "running"
    return "nothing" if report.ended else "waiting"


def _table(table: Table) -> Data:
    """By column, as that is smaller. An empty column has no cells."""
    columns = [
        {**column._asdict(), "cells": cells if cells.count(None) < len(cells) else None}
        for column, cells in zip(table.columns, zip(*table.rows, strict=True), strict=True)
    ]
    fields = {"name": table.name, "title": table.title, "picks": table.picks}
    return fields | {"count": len(table.rows), "columns": columns}


def _nodes(network: Network, result: PlanFigures, points: list[list[float]]) -> list[Data]:
    used = {each.node: each.used for each in result.nodes}
    return [
        {
            "id": node.id,
            "at": point,
            "labels": ", ".join(f"{name}: {value}" for name, value in node.labels.items()),
            "resources": [
                {"name": name, "amount": amount, "used": used.get(node.id, {}).get(name, 0)}
                for name, amount in node.resources.items()
            ],
            **_exposure(node),
            **({} if node.state == "up" else {"state": node.state}),
        }
        for node, point in zip(network.nodes, points, strict=True)
    ]


def _links(report: Report) -> list[Data]:
    """`lane` tells parallel links apart; `arcs` holds load, utilization and peak by direction."""
    nodes = report.problem.node_index
    indices = {name: index for index, name in enumerate(report.problem.link_ids)}
    loads = {(each.link, each.source): each for each in report.shown.links}
    lanes: Counter[frozenset[str]] = Counter()
    links: list[Data] = []
    for name, stated, tail, head in report.directions:
        ends, reserved = frozenset((tail, head)), report.reserved_on(name)
        if indices[name] == len(links):
            link = {"id": name, "source": nodes[tail], "target": nodes[head], "lane": lanes[ends]}
            link |= _exposure(stated) | {"name": report.link_names[name]}
            rare: Data = {"jitter": stated.jitter_ms, "reserved": reserved}
            rare["state"] = report.link_states.get(name)
            if name in report.reverses:
                link |= {"reverse": indices[report.reverses[name]]}
                rare["cable"] = report.name_of_part("link", name)
            link |= {key: value for key, value in rare.items() if value}
            link |= {"capacity": stated.capacity_mbps, "latency": stated.latency_ms, "arcs": []}
            links.append(link)
            lanes[ends] += 1
        use = loads.get((name, tail))
        load = (use.load_mbps if use else 0) + reserved
        peak = [_scenario(report, use.peak)] if use and use.peak and use.load_mbps else []
        links[-1]["arcs"].append((_brief(load), _brief(load / stated.capacity_mbps), *peak))
    return links


def _scenario(report: Report, peak: Peak) -> Data:
    return {
        "period": None if peak.period is None else report.problem.periods.index(peak.period),
        "failure": None if peak.failure is None else f"{peak.failure_kind}:{peak.failure}",
        "words": scenario_in_words(*report.peak_cells(peak)),
    }


def _exposure(part: Node | Link) -> Data:
    return _availability(part.availability) | ({"risks": part.risks} if part.risks else {})


def _availability(value: float) -> Data:
    return {"availability": value} if value < 1 else {}


def _instances(report: Report) -> list[Data]:
    network = report.problem
    return [
        {
            "id": instance.id,
            "vnf": network.vnf_index[instance.vnf],
            "flavor": instance.flavor,
            "node": network.node_index[instance.node],
            "load": instance.load_mbps,
            "latency": instance.latency_ms,
        }
        | ({"scenario": _scenario(report, instance.peak)} if instance.peak else {})
        for instance in report.shown.instances
    ]


def _demands(report: Report) -> list[tuple[object, ...]]:
    """Rows in the order that `readDemand` and `readRoute` in network.js unpack."""
    network, result = report.problem, report.shown
    node_index = network.node_index.__getitem__
    link_index = {name: index for index, name in enumerate(network.link_ids)}.__getitem__
    instance_index = {instance.id: index for index, instance in enumerate(result.instances)}
    routes, backups = report.routes, report.backups

    def route_row(route: Route) -> tuple[object, ...]:
        return (
            route.share,
            route.latency.total_ms if route.latency else 0,
            [*map(node_index, route.path)],
            [*map(link_index, route.links or ())],
            route.rates_mbps,
            [
                (each.step, instance_index[each.instance], each.hop, each.share, each.latency_ms)
                for each in route.functions
            ],
            *([] if route.return_rates_mbps is None else [route.return_rates_mbps]),
        )

    def demand_row(demand: Commodity, stated: Demand) -> tuple[object, ...]:
        own = routes.get(demand.id, ())
        rare = _rare_fields(
            *(demand.max_jitter, demand.max_hops, demand.protect, demand.min_availability),
            *(own[0].availability if own else None, demand.returning or None, demand.profile),
            (demand.partner != NONE and network.demands[demand.partner].is_shared) or None,
        )
        terms = terms_of(report, stated)
        return (
            demand.id,
            None if demand.starts_at_vnf else demand.source,
            None if demand.ends_at_vnf else demand.target,
            demand.bandwidth,
            demand.chain.vnfs,
            _finite(demand.max_latency),
            [*map(route_row, own)],
            [*map(route_row, backups.get(demand.id, ()))],
            rare if terms is NO_TERMS else rare | terms._asdict(),
        )

    return list(map(demand_row, network.demands, report.request.demands))


@lru_cache(maxsize=64)  # most demands state the same few, or none
def _rare_fields(*values: object) -> Data:
    names = ["maxJitter", "maxHops", "protect", "minAvailability", "availability"]
    names += ["replyMbps", "profile", "sharesBackup"]
    return {
        n: value for n, value in zip(names, values, strict=True) if value not in (None, math.inf)
    }


def _failures(report: Report) -> list[tuple[object, ...]]:
    """Rows for `readFailures` in failures.js. Gaps take fewer digits than indices do."""
    index_of = report.problem.demand_index.__getitem__

    def gaps(demands: list[str]) -> list[int]:
        indices = list(map(index_of, demands))
        return list(map(sub, indices, [0, *indices]))

    return [
        (
            *(each.kind, each.subject, report.name_of(each), each.lost_mbps, each.cut_off_mbps),
            *(gaps(each.lost), gaps(each.switched), gaps(each.cut_off), list(each.parts.items())),
        )
        for each in report.failures
    ]


def _history(progress: Progress) -> list[Data]:
    series: dict[str, list[Data]] = {}
    for point in progress.history:
        if point.value is not None or point.bound is not None:
            row = {"seconds": point.time_s, "value": point.value, "bound": point.bound}
            series.setdefault(point.objective, []).append(row)
    return [{"name": name, "title": title(name), "points": rows} for name, rows in series.items()]


def _finite(bound: float) -> float | None:
    return bound if math.isfinite(bound) else None


def _brief(number: float) -> float:
    return float(f"{number:.6g}")
