"""A request as the oracle reads it, and the pieces that its plans are made of."""

import math
from itertools import pairwise, permutations, product
from typing import NamedTuple

from tests.oracle.states import excuses


def allowed(limit):
    return limit + 1e-6 * max(1, abs(limit))


class Arc(NamedTuple):
    link: str
    tail: str
    head: str


class Box(NamedTuple):
    """An instance. It has an id only if it runs today."""

    vnf: str
    flavor: str | None
    node: str
    id: str | None = None


class Stop(NamedTuple):
    step: int
    hop: int
    node: str


class Lane(NamedTuple):
    """A route. `boxes` has, for each stop, {index of a box: share}. None is a share left open."""

    demand: str
    start: str
    arcs: tuple
    stops: tuple
    boxes: tuple = ()
    share: float | None = 1
    is_backup: bool = False

    @property
    def path(self):
        return [self.start, *(arc.head for arc in self.arcs)]

    @property
    def is_fixed(self):
        return self.share is not None and all(None not in step.values() for step in self.boxes)


class Candidate(NamedTuple):
    """A plan, or the start of one."""

    boxes: tuple
    lanes: tuple = ()
    unserved: float = 0
    moved: int = 0
    degraded: tuple = ()
    """(demand, what it lacks)"""


class World:
    def __init__(self, request):
        self.request = request
        self.nodes = {node.id: node for node in request.topology.nodes}
        self.vnfs = {vnf.id: vnf for vnf in request.vnfs}
        self.demands = {demand.id: demand for demand in request.demands}
        self.templates = {
            (vnf.id, flavor.id if vnf.flavors else None): flavor
            for vnf in request.vnfs
            for flavor in vnf.flavors or [vnf]
        }
        self.links = {}
        for name, link in zip(request.topology.link_ids(), request.topology.links, strict=True):
            self.links[Arc(name, link.source, link.target)] = link
            if not link.directed:
                self.links[Arc(name, link.target, link.source)] = link
        self.back = {arc: self._opposite(arc) for arc in self.links}
        self.states = {arc: self._states_of(arc) for arc in self.links}
        self.links = {a: link for a, link in self.links.items() if "down" not in self.states[a]}
        self.up = {name for name, node in self.nodes.items() if node.state == "up"}
        self.down = {name for name, node in self.nodes.items() if node.state == "down"}
        self.hosts = [n for n, node in self.nodes.items() if node.resources and n in self.up]
        current = request.current
        self.running = [
            Box(instance.vnf, instance.flavor, instance.node, instance.id)
            for instance in (current.instances if current else [])
            if instance.node in self.nodes.keys() - self.down
            and (instance.vnf, instance.flavor) in self.templates
        ]
        self.excuses = excuses(self)

    def _states_of(self, arc):
        """Other than `up`. A drained node still forwards."""
        ends = {self.nodes[node].state for node in (arc.tail, arc.head)} & {"down"}
        return ends | {link.state for link in self.cable(arc).values()} - {"up"}

    def states_under(self, route):
        """Other than `up`, of all that a route of `current` is on."""
        states = {self.nodes[route.path[each.hop]].state for each in route.functions} - {"up"}
        states |= {"down"} if self.down.intersection(route.path) else set()
        arcs = map(Arc, route.links, route.path, route.path[1:])
        return states.union(*(self.states.get(arc, ()) for arc in arcs))

    def _opposite(self, arc):
        """The arc that carries its replies, if there is one."""
        link = self.links[arc]
        if not link.directed:
            return Arc(arc.link, arc.head, arc.tail)
        pairs = self.links.items()
        found = (a for a, other in pairs if a.link == link.reverse or other.reverse == arc.link)
        return next(found, None)

    def cable(self, arc):
        """Both directions, by the ids of their links, in the request's order."""
        return {a.link: link for a, link in self.links.items() if a in (arc, self.back[arc])}

    def fixed_ends(self, demand):
        ends = [self.selected(end) for end in (demand.source, demand.target) if end]
        return {node for nodes in ends if len(nodes) == 1 for node in nodes}

    def part(self, name, period):
        profile = self.demands[name].profile
        return profile[period] if profile else 1

    def shares_backup(self, name):
        is_shared = self.request.backup_capacity == "shared"
        return is_shared and self.demands[name].min_availability is None

    def along(self, lane, field):
        """The sum of a field of its links. With replies, each counts its worse direction."""
        if not self.demands[lane.demand].return_mbps:
            return sum(getattr(self.links[arc], field) for arc in lane.arcs)
        ways = [(self.links[arc], self.links[self.back[arc]]) for arc in lane.arcs]
        return sum(max(getattr(link, field) for link in both) for both in ways)

    def rules(self, *types):
        return [rule for rule in self.request.rules if rule.type in types]

    def template(self, box):
        return self.templates[box.vnf, box.flavor]

    def new_boxes(self, vnf, node):
        return [Box(vnf, flavor, node) for name, flavor in self.templates if name == vnf]

    def latency_bound(self, demand):
        bounds = (demand.max_latency_ms, self.request.max_latency_ms, math.inf)
        return next(bound for bound in bounds if bound is not None)

    def rates(self, lane):
        """The whole demand's rates, replies included: (arc, rate) pairs, and into each stop."""
        demand = self.demands[lane.demand]
        there, back = demand.bandwidth_mbps, demand.return_mbps

        def after(stops):
            factors = [self.vnfs[demand.chain[stop.step]].rate_factor for stop in stops]
            return self.request.traffic_factor * math.prod(factors)

        on_arcs = []
        for hop, arc in enumerate(lane.arcs):
            factor = after(stop for stop in lane.stops if stop.hop <= hop)
            on_arcs += [(arc, there * factor), *[(self.back[arc], back * factor)] * bool(back)]
        sides = [after(lane.stops[:passed]) for passed in range(len(lane.stops) + 1)]
        return on_arcs, [there * near + back * far for near, far in pairwise(sides)]

    def walks(self, demand):
        """Every route, without instances. A loop between two stops only adds load, so has none."""
        for steps in _orders(demand):
            for sites in product(self.hosts, repeat=len(steps)):
                sources = self.selected(demand.source) if demand.source else sites[:1]
                targets = self.selected(demand.target) if demand.target else sites[-1:]
                for source, target in product(sorted(sources), sorted(targets)):
                    legs = [self._paths(a, b) for a, b in pairwise((source, *sites, target))]
                    for paths in product(*legs):
                        hops = [sum(map(len, paths[: n + 1])) for n in range(len(steps))]
                        stops = tuple(map(Stop, steps, hops, sites))
                        lane = Lane(demand.id, source, sum(paths, ()), stops)
                        if self.keeps_to_routing(lane):
                            yield lane

    def selected(self, selector):
        if isinstance(selector, str):
            return {selector}
        if isinstance(selector, list):
            return set(selector)
        return {
            name
            for name, node in self.nodes.items()
            if all(node.labels.get(label) == value for label, value in selector.labels.items())
        }

    def keeps_to_routing(self, lane):
        demand = self.demands[lane.demand]
        if lane.start in self.down or any(self.states[arc] for arc in lane.arcs):
            return False
        if demand.return_mbps and not all(self.back[arc] for arc in lane.arcs):
            return False
        jitter = self.along(lane, "jitter_ms")
        return self._keeps_to_region(demand, lane) and (
            (self.request.routing == "walk" or len(set(lane.path)) == len(lane.path))
            and (demand.max_hops is None or len(lane.arcs) <= demand.max_hops)
            and (demand.max_jitter_ms is None or jitter <= allowed(demand.max_jitter_ms))
        )

    def _keeps_to_region(self, demand, lane):
        if not (demand.within or demand.avoid):
            return True
        fixed = self.fixed_ends(demand)
        nodes = set(lane.path) - fixed | {stop.node for stop in lane.stops}
        if demand.within and not nodes <= self.selected(demand.within):
            return False
        links = {name: link for arc in lane.arcs for name, link in self.cable(arc).items()}
        parts = [*links.values(), *(self.nodes[node] for node in nodes)]
        risks = {risk for part in parts for risk in part.risks}
        risks -= {risk for node in fixed for risk in self.nodes[node].risks}
        avoid = demand.avoid
        return not avoid or not (
            nodes & {*avoid.nodes} or links.keys() & {*avoid.links} or risks & {*avoid.risks}
        )

    def _paths(self, start, end, seen=()):
        if start == end:
            return [()]
        return [
            (arc, *rest)
            for arc in self.links
            if arc.tail == start and arc.head not in (start, *seen)
            for rest in self._paths(arc.head, end, (*seen, start))
        ]


def _orders(demand):
    steps = range(len(demand.chain))
    if demand.order is None:
        return [tuple(steps)]
    pairs = [tuple(map(demand.chain.index, pair)) for pair in demand.order]
    return [o for o in permutations(steps) if all(o.index(a) < o.index(b) for a, b in pairs)]


def lines(template):
    """The (slope, intercept) lines whose maximum is an instance's latency."""
    latency = template.latency
    if latency is None or latency.model == "fastpath":
        return [(0, latency.latency_ms if latency else 0)]
    slopes = [(x, y, (y2 - y) / (x2 - x)) for (x, y), (x2, y2) in pairwise(latency.points)]
    return [(0, 0), *((slope, y - slope * x) for x, y, slope in slopes)]


def max_load(template):
    return (template.latency and template.latency.max_load_mbps) or math.inf
