"""What a placement's page is drawn from. Parts name each other by index, to keep it small."""

import math
from collections import Counter
from itertools import pairwise
from typing import Any

from app.model.network import Commodity, Network
from app.plan.failures import list_failures
from app.report.changes import find_changes, routes_by_demand
from app.report.layout import lay_out
from app.report.wording import action_sentence, title
from app.schema.gc_pause import gc_paused
from app.schema.plan import Plan, Route
from app.schema.request import Request
from app.schema.result import Progress, Result
from app.schema.topology import Link, Node

Data = dict[str, Any]


@gc_paused()
def placement_data(request: Request, result: Result | None, progress: Progress | None) -> Data:
    network = Network(request)
    result = result or Result(status="unknown")
    assert request.topology is not None
    layout = lay_out(request.topology)
    routed = {route.demand for route in result.routes}
    backed_up = {backup.demand for backup in result.backups}
    changes = find_changes(network, result)
    return {
        "basis": layout.basis,
        "vnfs": [{"id": vnf.id, **_availability(vnf.availability)} for vnf in network.vnfs],
        "nodes": _nodes(network, result, layout.points.round(4).tolist()),
        "links": _links(network, result, request.topology.links),
        "instances": _instances(network, result),
        "openEnds": network.ends[len(network.nodes) :],
        "demands": _demands(network, result),
        "failures": _failures(network, result),
        "changes": changes and changes._asdict(),
        "unserved": [each.model_dump() for each in result.unserved],
        "bottlenecks": [each.model_dump() for each in result.bottlenecks],
        "actions": [
            {
                "action": action.action,
                "subject": action.demand or action.instance,
                "detail": action_sentence(action, routed, backed_up),
            }
            for action in result.actions or []
        ],
        "history": _history(progress) if progress else [],
        "seconds": max(result.solve_time_s, progress.elapsed_s if progress else 0),
    }


def _nodes(network: Network, result: Result, points: list[list[float]]) -> list[Data]:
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
        }
        for node, point in zip(network.nodes, points, strict=True)
    ]


def _links(network: Network, result: Result, stated: list[Link]) -> list[Data]:
    """`lane` tells parallel links apart; `arcs` holds (load, utilization) for each direction."""
    loads = {(each.link, each.source): each.load_mbps for each in result.links}
    lanes: Counter[frozenset[int]] = Counter()
    links: list[Data] = []
    for arc in network.arcs:
        name, ends = network.link_ids[arc.link], frozenset((arc.tail, arc.head))
        if arc.link == len(links):
            link = {"id": name, "source": arc.tail, "target": arc.head, "lane": lanes[ends]}
            link |= _exposure(stated[arc.link]) | ({"jitter": arc.jitter} if arc.jitter else {})
            links.append({**link, "capacity": arc.capacity, "latency": arc.latency, "arcs": []})
            lanes[ends] += 1
        load = loads.get((name, network.nodes[arc.tail].id), 0) + arc.reserved
        links[-1]["arcs"].append((_brief(load), _brief(load / arc.capacity)))
    return links


def _exposure(part: Node | Link) -> Data:
    return _availability(part.availability) | ({"risks": part.risks} if part.risks else {})


def _availability(value: float) -> Data:
    return {"availability": value} if value < 1 else {}


def _instances(network: Network, result: Result) -> list[Data]:
    return [
        {
            "id": instance.id,
            "vnf": network.vnf_index[instance.vnf],
            "flavor": instance.flavor,
            "node": network.node_index[instance.node],
            "load": instance.load_mbps,
            "latency": instance.latency_ms,
        }
        for instance in result.instances
    ]


def _demands(network: Network, result: Result) -> list[tuple[object, ...]]:
    """Rows in the order that `readDemand` and `readRoute` in network.js unpack."""
    link_index = {name: index for index, name in enumerate(network.link_ids)}
    instance_index = {instance.id: index for index, instance in enumerate(result.instances)}
    routes, backups = routes_by_demand(result.routes), routes_by_demand(result.backups)

    def route_row(route: Route) -> tuple[object, ...]:
        return (
            route.share,
            route.latency.total_ms if route.latency else 0,
            [network.node_index[node] for node in route.path],
            [link_index[link] for link in route.links or []],
            route.rates_mbps,
            [
                (each.step, instance_index[each.instance], each.hop, each.share, each.latency_ms)
                for each in route.functions
            ],
        )

    def demand_row(demand: Commodity) -> tuple[object, ...]:
        own = routes.get(demand.id, [])
        rare = {
            "maxJitter": _finite(demand.max_jitter),
            "maxHops": _finite(demand.max_hops),
            "protect": demand.protect,
            "minAvailability": demand.min_availability,
            "availability": own[0].availability if own else None,
        }
        return (
            demand.id,
            None if demand.starts_at_vnf else demand.source,
            None if demand.ends_at_vnf else demand.target,
            demand.bandwidth,
            demand.chain.vnfs,
            _finite(demand.max_latency),
            [route_row(route) for route in own],
            [route_row(backup) for backup in backups.get(demand.id, [])],
            {name: value for name, value in rare.items() if value is not None},
        )

    return [demand_row(demand) for demand in network.demands if not demand.is_backup]


def _failures(network: Network, result: Result) -> list[tuple[object, ...]]:
    """Rows for `readFailures` in failures.js. Gaps take fewer digits than indices do."""
    if not result.routes:
        return []

    def gaps(demands: list[str]) -> list[int]:
        indices = [0, *(network.demand_index[name] for name in demands)]
        return [index - before for before, index in pairwise(indices)]

    plan = Plan(instances=result.instances, routes=result.routes, backups=result.backups)
    return [
        (each.kind, each.subject, each.lost_mbps, gaps(each.lost), gaps(each.switched))
        for each in list_failures(network.request, plan)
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
