"""Gives a carrier request a running plan, disturbs it, and times the repair."""

import copy
import math
import sys
from collections import Counter
from collections.abc import Callable, Sequence

import networkx as nx

from app.model.problem import Problem
from app.model.tolerance import within
from app.schema.plan import Plan
from app.schema.result import Result
from app.schema.validation import parse_request
from benchmarks.command import (
    Document,
    add_carrier_option,
    as_document,
    carrier_request,
    new_parser,
    publish,
    seconds,
    table,
    with_objective,
)
from benchmarks.measure import Measurement, faults_of, measure

# Changes a request in place, given the result that is running.
Event = Callable[[Document, Result], None]

_NEW_DEMANDS = 10


def _add_demands(request: Document, _: Result) -> None:
    """The return traffic of some running demands."""
    request["demands"] += [
        demand
        | {"id": f"{demand['id']}-back", "source": demand["target"], "target": demand["source"]}
        for demand in request["demands"][:_NEW_DEMANDS]
    ]


def _busiest_site(running: Result) -> str:
    loads: Counter[str] = Counter()
    for instance in running.instances:
        loads[instance.node] += round(instance.load_mbps or 0)
    return loads.most_common(1)[0][0]


def _lose_servers(request: Document, running: Result) -> None:
    site = _busiest_site(running)
    next(node for node in request["topology"]["nodes"] if node["id"] == site)["resources"] = {}


def _lose_site(request: Document, running: Result) -> None:
    site, topology = _busiest_site(running), request["topology"]
    topology["nodes"] = [node for node in topology["nodes"] if node["id"] != site]
    for owner, key in ((topology, "links"), (request, "demands")):
        owner[key] = [each for each in owner[key] if site not in (each["source"], each["target"])]


def _lose_link(request: Document, running: Result) -> None:
    busiest = max(running.links, key=lambda link: link.load_mbps)
    links = request["topology"]["links"]
    links[:] = [link for link in links if link["id"] != busiest.link]


EVENTS: dict[str, Event] = {
    "nothing": lambda request, running: None,
    f"{_NEW_DEMANDS} new demands": _add_demands,
    "the busiest site loses its servers": _lose_servers,
    "the busiest site is gone, with its links": _lose_site,
    "the busiest link is gone": _lose_link,
}


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=5)
    add_carrier_option(parser)
    options = parser.parse_args(arguments)
    base = carrier_request(options)
    solves = [first := measure("the running plan", base, keep_result=True)]
    if first.result is None or first.plan is None:
        return publish([], options.markdown, ["the request got no plan to start from"])
    document = as_document(with_objective(base, "changes"))
    document["current"] = first.plan.model_dump(mode="json")
    for link, name in zip(document["topology"]["links"], Problem(base).link_ids, strict=True):
        link["id"] = name  # so that a link keeps its name when a parallel one goes
    rows = []
    for name, event in EVENTS.items():
        request = copy.deepcopy(document)
        event(request, first.result)
        _withdraw_unreachable(request)
        disturbed = parse_request(request)
        quickest = measure(name, disturbed, first_plan=True, keep_result=True)
        best = measure(name, disturbed, keep_result=True)
        solves += [quickest, best]
        bound = best.outcomes[0].bound if best.outcomes else None
        figures = [*_figures(quickest, first.plan), *_figures(best, first.plan)]
        rows.append([name, len(disturbed.demands), *figures, bound, best.status])
    header = ["event", "demands", "first plan at", "its changes", "its rerouted"]
    header += ["best plan at", "changes", "rerouted", "bound", "status"]
    return publish([table(header, rows)], options.markdown, faults_of(solves))


def _withdraw_unreachable(request: Document) -> None:
    """Drops the demands that can no longer pass any site within their latency bound."""
    problem = Problem(parse_request(request))
    graph = nx.MultiDiGraph()
    graph.add_nodes_from(range(len(problem.nodes)))
    graph.add_weighted_edges_from((arc.tail, arc.head, arc.latency) for arc in problem.arcs)
    distances, reverse = nx.single_source_dijkstra_path_length, graph.reverse()
    trees = [
        (distances(reverse, site), distances(graph, site))
        for site, node in enumerate(problem.nodes)
        if node.resources
    ]
    reachable = []
    for demand, document in zip(problem.demands, request["demands"], strict=True):
        kinds = (problem.kinds[problem.kinds_of_vnf[vnf][0]] for vnf in demand.chain.vnfs)
        fastest = sum(kind.latency(demand.bandwidth) for kind in kinds) + min(
            to_site.get(demand.source, math.inf) + from_site.get(demand.target, math.inf)
            for to_site, from_site in trees
        )
        if math.isfinite(fastest) and within(fastest, demand.hard_latency):
            reachable.append(document)
    request["demands"] = reachable


def _figures(solve: Measurement, running: Plan) -> list[object]:
    if solve.plan is None:
        return [None, None, None]
    changes = solve.outcomes[0]
    return [seconds(changes.best_at_s), changes.value, moved_demands(running, solve.plan)]


def moved_demands(before: Plan, after: Plan) -> int:
    """Those in both plans whose links or instances differ."""
    old, new = (
        {
            route.demand: (route.links, [f.instance for f in route.functions])
            for route in plan.routes
        }
        for plan in (before, after)
    )
    return sum(old[demand] != new[demand] for demand in old.keys() & new.keys())


if __name__ == "__main__":
    sys.exit(main())
