"""What a placement's page is drawn from. Parts name each other by index, to keep it small."""

import math
from collections import Counter
from typing import Any

from app.model.network import Commodity, Network
from app.report.layout import lay_out
from app.report.wording import action_sentence, title
from app.schema.plan import Route
from app.schema.request import Request
from app.schema.result import Progress, Result

Data = dict[str, Any]


def placement_data(request: Request, result: Result | None, progress: Progress | None) -> Data:
    network = Network(request)
    result = result or Result(status="unknown")
    assert request.topology is not None
    layout = lay_out(request.topology)
    routed = {route.demand for route in result.routes}
    return {
        "basis": layout.basis,
        "vnfs": list(network.vnf_index),
        "nodes": _nodes(network, result, layout.points.round(4).tolist()),
        "links": _links(network, result),
        "instances": _instances(network, result),
        "openEnds": network.ends[len(network.nodes) :],
        "demands": _demands(network, result),
        "unserved": [each.model_dump() for each in result.unserved],
        "bottlenecks": [each.model_dump() for each in result.bottlenecks],
        "actions": [
            {"action": action.action, "detail": action_sentence(action, routed)}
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
        }
        for node, point in zip(network.nodes, points, strict=True)
    ]


def _links(network: Network, result: Result) -> list[Data]:
    """`lane` tells parallel links apart; `arcs` holds (load, utilization) for each direction."""
    loads = {(each.link, each.source): each.load_mbps for each in result.links}
    lanes: Counter[frozenset[int]] = Counter()
    links: list[Data] = []
    for arc in network.arcs:
        name, ends = network.link_ids[arc.link], frozenset((arc.tail, arc.head))
        if arc.link == len(links):
            link = {"id": name, "source": arc.tail, "target": arc.head, "lane": lanes[ends]}
            links.append({**link, "capacity": arc.capacity, "latency": arc.latency, "arcs": []})
            lanes[ends] += 1
        load = loads.get((name, network.nodes[arc.tail].id), 0) + arc.reserved
        links[-1]["arcs"].append((_brief(load), _brief(load / arc.capacity)))
    return links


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
    routes: dict[str, list[Route]] = {}
    for route in result.routes:
        routes.setdefault(route.demand, []).append(route)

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
        limit = demand.max_latency if math.isfinite(demand.max_latency) else None
        rows = [route_row(route) for route in routes.get(demand.id, [])]
        ends = (
            None if demand.starts_at_vnf else demand.source,
            None if demand.ends_at_vnf else demand.target,
        )
        return (demand.id, *ends, demand.bandwidth, demand.chain.vnfs, limit, rows)

    return [demand_row(demand) for demand in network.demands if not demand.is_backup]


def _history(progress: Progress) -> list[Data]:
    series: dict[str, list[Data]] = {}
    for point in progress.history:
        if point.value is not None or point.bound is not None:
            row = {"seconds": point.time_s, "value": point.value, "bound": point.bound}
            series.setdefault(point.objective, []).append(row)
    return [{"name": name, "title": title(name), "points": rows} for name, rows in series.items()]


def _brief(number: float) -> float:
    return float(f"{number:.6g}")
