"""A plan's cost, item by item. The quantities are the evaluator's, and the prices the request's."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from app.model.problem import Problem
from app.schema.plan import Instance
from app.schema.result import PlanFigures


class Item(NamedTuple):
    site: str | None
    """None for what is paid on links, or for lateness."""
    charge: str
    subject: str | None
    """The function, resource, link or demand that it is paid for."""
    quantity: float
    unit: str
    unit_price: float
    one_off: bool = False

    @property
    def amount(self) -> float:
        return self.quantity * self.unit_price


def itemize(problem: Problem, figures: PlanFigures) -> list[Item]:
    """The items that cost something, site by site. Their amounts add up to the metric `cost`."""
    items = [*_site_items(problem, figures), *_link_items(problem, figures)]
    return [item for item in (*items, *_penalties(problem, figures)) if item.amount]


def kind_of(problem: Problem, instance: Instance) -> int:
    kinds = problem.kinds_of_vnf[problem.vnf_index[instance.vnf]]
    return next(kind for kind in kinds if problem.kinds[kind].flavor == instance.flavor)


def new_instances(problem: Problem, figures: PlanFigures) -> set[str]:
    """The ids of those that do not run yet, for which `deployment_cost` is due."""
    running = dict(zip(problem.current.instance_ids, problem.current.instances, strict=True))
    return {
        each.id
        for each in figures.instances
        if each.id not in running
        or running[each.id][:2] != (kind_of(problem, each), problem.node_index[each.node])
    }


def _site_items(problem: Problem, figures: PlanFigures) -> Iterator[Item]:
    new = new_instances(problem, figures)
    hosted: dict[str, list[Instance]] = {}
    for instance in figures.instances:
        hosted.setdefault(instance.node, []).append(instance)
    used = {each.node: each.used for each in figures.nodes}
    for site in sorted(hosted.keys() | used.keys()):
        cost, instances = problem.nodes[problem.node_index[site]].cost, hosted.get(site, [])
        if cost and instances:
            yield Item(site, "opening", None, 1, "sites", cost.active)
        started = Counter(kind_of(problem, each) for each in instances if each.id in new)
        for index, count in sorted(Counter(kind_of(problem, each) for each in instances).items()):
            kind = problem.kinds[index]
            vnf = problem.vnfs[kind.vnf].id
            name = vnf if kind.flavor is None else f"{vnf} ({kind.flavor})"
            price = kind.deployment_cost
            yield Item(site, "deployment", name, started[index], "new instances", price, True)
            if cost:
                yield Item(site, "hosting", name, count, "instances", cost.per_instance.get(vnf, 0))
        for resource, price in cost.per_unit.items() if cost else ():
            charge, unit = ("cores", "cores") if resource == "cpu" else ("resource", "units")
            yield Item(site, charge, resource, used.get(site, {}).get(resource, 0), unit, price)


def _link_items(problem: Problem, figures: PlanFigures) -> Iterator[Item]:
    def arc_of(tail: str, head: str, link: str) -> int:
        return problem.arcs_by_names[tail, head, link]

    def name(arc: int) -> str:
        tail, head = problem.nodes[problem.arcs[arc].tail], problem.nodes[problem.arcs[arc].head]
        return f"{tail.id} → {head.id}"

    for each in figures.links:
        arc = arc_of(each.source, each.target, each.link)
        yield Item(None, "traffic", name(arc), each.load_mbps, "Mbit/s", problem.arcs[arc].cost)
    crossings: dict[int, float] = {}
    if any(arc.toll for arc in problem.arcs):
        for route in (*figures.routes, *figures.backups):
            for arc in map(arc_of, route.path, route.path[1:], route.links or ()):
                crossings[arc] = crossings.get(arc, 0) + route.share
    for arc, count in sorted(crossings.items()):
        yield Item(None, "crossings", name(arc), count, "routes", problem.arcs[arc].toll)


def _penalties(problem: Problem, figures: PlanFigures) -> Iterator[Item]:
    for role, routes in (("", figures.routes), ("the backup of ", figures.backups)):
        for route in routes:
            demand = problem.demands[problem.demand_index[route.demand]]
            if demand.penalty and route.latency:
                excess = route.share * max(0.0, route.latency.total_ms - demand.max_latency)
                yield Item(None, "lateness", role + demand.id, excess, "ms", demand.penalty)
