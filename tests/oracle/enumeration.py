"""Every plan of a small request, but for shares, which stay open."""

import math
from itertools import combinations, combinations_with_replacement, count, pairwise, product

from tests.oracle.placement import keeps_demand_rules, keeps_place_rules, may_run, ruled_types
from tests.oracle.protection import keeps_apart, lacking
from tests.oracle.states import LEVELS, ROUTE
from tests.oracle.world import Arc, Candidate, Lane, Stop


class TooManyPlans(Exception):
    pass


class Enumeration:
    """Yields the plans that keep every rule and fit their instances on the nodes.

    `is_hopeless` is asked after each demand, and cuts off all plans that start that way.
    """

    def __init__(self, world, is_hopeless=lambda plan: False, most_steps=math.inf):
        self.world, self.is_hopeless = world, is_hopeless
        self.steps_left = most_steps
        self.ruled = ruled_types(world)
        self.walks = {name: list(world.walks(demand)) for name, demand in world.demands.items()}
        self.routes_today = {name: self._routes_today(name) for name in world.demands}

    def __iter__(self):
        for boxes in self._foundations():
            if may_run(self.world, boxes) and keeps_place_rules(self.world, boxes):
                yield from self._extend(Candidate(boxes), list(self.world.demands.values()))

    def _foundations(self):
        """Which of today's instances stay, and where each type under a rule runs."""
        world, current = self.world, self.world.request.current
        instances = current.instances if current else ()
        locked = {each.id for each in instances if each.locked and each.node in world.up}
        for fates in product(
            *([box] if box.id in locked else [box, None] for box in world.running)
        ):
            kept = [box for box in fates if box]
            sites = set(product(self.ruled, world.hosts)) - {(box.vnf, box.node) for box in kept}
            for new in product(*([None, *world.new_boxes(*site)] for site in sorted(sites))):
                yield (*kept, *(box for box in new if box))

    def _extend(self, plan, demands):
        if not keeps_demand_rules(self.world, plan.lanes) or self.is_hopeless(plan):
            return
        if not demands:
            yield plan
            return
        for longer in self._with_demand(plan, demands[0]):
            yield from self._extend(longer, demands[1:])

    def _with_demand(self, plan, demand):
        routes, backups = self.routes_today[demand.id]
        holds_route, holds_backup = self._locks(demand, routes, backups)
        excuse = self.world.excuses[demand.id]
        for routed in self._with_routes(plan, demand, routes, holds_route):
            if not (demand.protect or demand.min_availability):
                yield routed
                continue
            options = list(self._with_routes(routed, demand, backups, holds_backup, is_backup=True))
            if not holds_backup:
                options.append(routed._replace(moved=routed.moved + bool(backups)))
            for option in options:
                own = self.world, option.boxes, option.lanes[len(plan.lanes) :]
                if not keeps_apart(*own):
                    continue
                if not (lacks := lacking(*own)):
                    yield option
                elif LEVELS[lacks] <= excuse:
                    yield option._replace(degraded=(*plan.degraded, (demand.id, lacks)))
        if holds_route or holds_backup:
            return
        if not self._is_cut(demand):
            plan = plan._replace(moved=plan.moved + bool(routes) + bool(backups))
        if demand.optional:
            yield plan._replace(unserved=plan.unserved + demand.priority)
        elif excuse == ROUTE:
            yield plan._replace(degraded=(*plan.degraded, (demand.id, "route")))

    def _is_cut(self, demand):
        """Whether `down` took its route, with no dedicated backup to stand for that."""
        world, current = self.world, self.world.request.current
        own = [each for each in current.routes if each.demand == demand.id] if current else []
        is_down = any("down" in world.states_under(each) for each in own)
        is_protected = demand.protect or demand.min_availability
        return is_down and (not is_protected or world.shares_backup(demand.id))

    def _locks(self, demand, routes, backups):
        """Whether each is held. A lock on either holds both, but none on what is not up."""
        world = self.world
        if not any(route.locked for route, _ in routes + backups):
            return False, False
        parts = [each for each in world.request.current.routes if each.demand == demand.id]
        is_torn = len(parts) > 1 and any(map(world.states_under, parts))
        return tuple(
            bool(own) and not is_torn and not any(world.states_under(route) for route, _ in own)
            for own in (routes, backups)
        )

    def _with_routes(self, plan, demand, today, is_locked, is_backup=False):
        if lanes := self._as_today(plan.boxes, demand, today, is_backup):
            yield plan._replace(lanes=plan.lanes + lanes)
        if today and is_locked:
            return
        plan = plan._replace(moved=plan.moved + bool(today))
        for paths in range(1, demand.max_paths + 1):
            share = 1 if paths == 1 else None
            for walks in combinations_with_replacement(self.walks[demand.id], paths):
                lanes = [walk._replace(share=share, is_backup=is_backup) for walk in walks]
                yield from self._with_lanes(plan, demand, lanes)

    def _with_lanes(self, plan, demand, lanes):
        self.steps_left -= 1
        if self.steps_left < 0:
            raise TooManyPlans
        if not lanes:
            yield plan
            return
        lane, *rest = lanes
        if len(lane.boxes) == len(lane.stops):
            yield from self._with_lanes(plan._replace(lanes=(*plan.lanes, lane)), demand, rest)
            return
        for boxes, picked in self._picks(plan.boxes, demand, lane.stops[len(lane.boxes)]):
            step = dict.fromkeys(picked, 1 if len(picked) == 1 else None)
            further = lane._replace(boxes=(*lane.boxes, step))
            yield from self._with_lanes(plan._replace(boxes=boxes), demand, [further, *rest])

    def _picks(self, boxes, demand, stop):
        """Each set of old and new instances that a step may pass, with all boxes then running."""
        site = (demand.chain[stop.step], stop.node)
        here = [index for index, box in enumerate(boxes) if (box.vnf, box.node) == site]
        flavors = self.world.new_boxes(*site) if here or site[0] not in self.ruled else []
        for started in count() if demand.balance_instances else (0, 1):
            options = combinations_with_replacement(flavors, started)
            fitting = [
                boxes + new for new in options if not new or may_run(self.world, boxes + new)
            ]
            if not fitting:
                return
            sizes = range(not started, len(here) + 1) if demand.balance_instances else [1 - started]
            for larger, size in product(fitting, sizes):
                for old in combinations(here, size):
                    yield larger, (*old, *range(len(boxes), len(larger)))

    def _routes_today(self, demand):
        """Its routes and its backups. A backup takes over from a route that is down or gone."""
        current = self.world.request.current
        hosts = {name for name, node in self.world.nodes.items() if node.resources}
        lists = (current.routes, current.backups) if current else ((), ())
        routes, backups = (self._surviving(each, demand) for each in lists)

        def is_up(own):
            return any(all(r.path[f.hop] in hosts for f in r.functions) for r, _ in own)

        takes_over = not routes or (is_up(backups) and not is_up(routes))
        return (backups, routes) if takes_over else (routes, backups)

    def _surviving(self, routes, demand):
        """With their arcs. A route that names something that is gone is dropped."""
        world = self.world
        ids = {box.id for box in world.running}
        routes = [r for r in routes if r.demand == demand and "down" not in world.states_under(r)]
        with_arcs = [
            (
                route,
                tuple(
                    Arc(link, *ends)
                    for link, ends in zip(route.links, pairwise(route.path), strict=True)
                ),
            )
            for route in routes
        ]
        return [
            (route, arcs)
            for route, arcs in with_arcs
            if set(arcs) <= world.links.keys() and {f.instance for f in route.functions} <= ids
        ]

    def _as_today(self, boxes, demand, today, is_backup):
        """Today's routes, which are taken to follow the demand's chain."""
        positions = {box.id: index for index, box in enumerate(boxes)}
        if abs(sum(route.share for route, _ in today) - 1) > 1e-6 or len(today) > demand.max_paths:
            return ()
        lanes = []
        for route, arcs in today:
            steps = {}
            for function in route.functions:
                if function.instance not in positions:
                    return ()
                stop = Stop(function.step, function.hop, route.path[function.hop])
                steps.setdefault(stop, {})[positions[function.instance]] = function.share
            stops = tuple(steps), tuple(steps.values())
            lanes.append(Lane(demand.id, route.path[0], arcs, *stops, route.share, is_backup))
        return tuple(lanes) if all(map(self.world.keeps_to_routing, lanes)) else ()
