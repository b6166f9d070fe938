"""Plays a plan through every period and single failure, from the two JSON documents alone."""

import math
from collections import Counter, defaultdict
from itertools import groupby, pairwise

from app.schema.topology import name_links


def fits(value, limit):
    return value <= limit + 1e-6 * max(1, limit)


class Replay:
    """An arc is (link, from, to). It and an instance's id are the keys of loads."""

    def __init__(self, request, plan):
        self.request, self.plan = request, plan
        topology = request["topology"]
        names = name_links((e["id"], e["source"], e["target"]) for e in topology["links"])
        self.links = dict(zip(names, topology["links"], strict=True))
        self.nodes, self.vnfs, self.demands, self.instances = (
            {each["id"]: each for each in own}
            for own in (topology["nodes"], request["vnfs"], request["demands"], plan["instances"])
        )
        self.opposite = {name: name for name, link in self.links.items() if not link["directed"]}
        for name, link in self.links.items():
            if link["reverse"]:
                self.opposite |= {name: link["reverse"], link["reverse"]: name}
        self.periods = request["periods"] or [None]

    def scenarios(self, with_failures=True):
        """The loads, by period and by failure, which is a (kind, name) or None."""
        hitting = {route["demand"]: self._failures(route) for route in self.plan["routes"]}
        always, after = list(self.plan["routes"]), defaultdict(list)
        for backup in self.plan["backups"]:
            name = backup["demand"]
            is_shared = self.request.get("backup_capacity") == "shared"
            if not is_shared or self.demands[name]["min_availability"] is not None:
                always.append(backup)
            elif with_failures:
                for failure in hitting[name] - self._failures(backup):
                    after[failure].append(backup)
        found = {}
        for position, period in enumerate(self.periods):
            found[period, None] = calm = self._loads(always, position, Counter())
            for failure, backups in after.items():
                found[period, failure] = self._loads(backups, position, calm.copy())
        return found

    def overloads(self, loads):
        """The (kind, subject) of each capacity that these loads break."""
        broken = set()
        for key, load in loads.items():
            if key not in self.instances:
                if not fits(self.utilization(key, load), 1):
                    broken.add(("link_capacity", key[0]))
            elif not fits(load, self.max_load(key)):
                broken.add(("instance_load", key))
        for (node, name), amount in self.node_use(loads).items():
            if not fits(amount, self.nodes[node]["resources"].get(name, 0)):
                broken.add(("node_resources", node))
        return broken

    def late(self, loads):
        return {
            ("latency", route["demand"])
            for route in self.plan["routes"] + self.plan["backups"]
            if self.demands[route["demand"]]["latency_penalty_per_ms"] is None
            and not fits(self.latency(route, loads), self._bound(route))
        }

    def utilization(self, arc, load):
        link = self.links[arc[0]]
        return (load + link["reserved_mbps"]) / link["capacity_mbps"]

    def max_load(self, instance):
        return (self._template(instance)["latency"] or {}).get("max_load_mbps") or math.inf

    def node_use(self, loads):
        used = Counter()
        for name, instance in self.instances.items():
            for resource, amount in self._template(name)["resources"].items():
                used[instance["node"], resource] += amount
        for arc in loads.keys() - self.instances.keys():
            for node in arc[1:]:
                for resource, amount in self.nodes[node]["routing_load"].items():
                    used[node, resource] += amount * loads[arc]
        return used

    def latency(self, route, loads):
        has_replies = self.demands[route["demand"]].get("return_mbps")
        ways = [[name, self.opposite[name]] if has_replies else [name] for name in route["links"]]
        steps = groupby(route["functions"], lambda function: function["step"])
        return sum(max(self.links[name]["latency_ms"] for name in way) for way in ways) + sum(
            max(self._delay(each["instance"], loads[each["instance"]]) for each in functions)
            for _, functions in steps
        )

    def cost(self, peaks):
        current = self.request["current"] or {"instances": []}
        running = {each["id"] for each in current["instances"]}
        prices = {name: node["cost"] for name, node in self.nodes.items() if node["cost"]}
        total = sum(self._template(i)["deployment_cost"] for i in self.instances.keys() - running)
        for node, price in prices.items():
            types = [each["vnf"] for each in self.instances.values() if each["node"] == node]
            total += price["active"] * bool(types)
            total += sum(price["per_instance"].get(vnf, 0) for vnf in types)
        for (node, name), amount in self.node_use(peaks).items():
            total += amount * prices[node]["per_unit"].get(name, 0) if node in prices else 0
        for arc in peaks.keys() - self.instances.keys():
            total += peaks[arc] * self.links[arc[0]]["cost_per_mbps"]
        for route in self.plan["routes"] + self.plan["backups"]:
            penalty = self.demands[route["demand"]]["latency_penalty_per_ms"] or 0
            lateness = penalty * max(0, self.latency(route, peaks) - self._bound(route))
            tolls = sum(self.links[name]["cost_per_route"] for name in route["links"])
            total += route["share"] * (lateness + tolls)
        return total

    def factors(self, route):
        """What the VNFs have made of its rates: on each link, and on both sides of each step."""
        chain, sides, hops, factor = self.demands[route["demand"]]["chain"], {}, {}, 1
        for function in route["functions"]:
            if (step := function["step"]) not in sides:
                hops[step], after = function["hop"], factor * self.vnfs[chain[step]]["rate_factor"]
                sides[step], factor = (factor, after), after
        on_links = [
            [1, *(sides[step][1] for step in sides if hops[step] <= hop)][-1]
            for hop in range(len(route["links"]))
        ]
        return on_links, sides

    def rates(self, route):
        """Forward and back, at the source and before the profile."""
        demand = self.demands[route["demand"]]
        scale = route["share"] * self.request.get("traffic_factor", 1)
        return scale * demand["bandwidth_mbps"], scale * demand.get("return_mbps", 0)

    def _loads(self, routes, period, loads):
        for route in routes:
            profile = self.demands[route["demand"]]["profile"]
            there, back = (rate * (profile[period] if profile else 1) for rate in self.rates(route))
            on_links, sides = self.factors(route)
            hops = zip(route["links"], pairwise(route["path"]), on_links, strict=True)
            for name, (tail, head), factor in hops:
                loads[name, tail, head] += there * factor
                if back:
                    loads[self.opposite[name], head, tail] += back * factor
            for function in route["functions"]:
                near, far = sides[function["step"]]
                loads[function["instance"]] += function["share"] * (there * near + back * far)
        return loads

    def _failures(self, route):
        demand, order = self.demands[route["demand"]], list(self.links)
        ends = [self._selected(demand[side]) for side in ("source", "target")]
        fixed = {end[0] for end in ends if len(end) == 1}
        nodes = set(route["path"]) - fixed
        cables = [{name, self.opposite.get(name, name)} for name in route["links"]]
        parts = [self.nodes[n] for n in nodes] + [self.links[n] for own in cables for n in own]
        risks = {risk for part in parts for risk in part["risks"]}
        risks -= {risk for node in fixed for risk in self.nodes[node]["risks"]}
        return {
            *(("node", name) for name in nodes),
            *(("link", min(cable, key=order.index)) for cable in cables),
            *(("risk", name) for name in risks),
            *(("instance", function["instance"]) for function in route["functions"]),
        }

    def _selected(self, end):
        if isinstance(end, dict):
            wanted = end["labels"].items()
            return [name for name, node in self.nodes.items() if wanted <= node["labels"].items()]
        return [end] if isinstance(end, str) else end or []

    def _template(self, name):
        vnf, flavor = self.vnfs[self.instances[name]["vnf"]], self.instances[name]["flavor"]
        return next((each for each in vnf["flavors"] if each["id"] == flavor), vnf)

    def _delay(self, instance, load):
        latency = self._template(instance)["latency"] or {"latency_ms": 0}
        if "points" not in latency:
            return latency["latency_ms"]
        pieces = pairwise(latency["points"])
        return max(0, *(y + (load - x) * (y2 - y) / (x2 - x) for (x, y), (x2, y2) in pieces))

    def _bound(self, route):
        own = self.demands[route["demand"]]["max_latency_ms"]
        return next(b for b in (own, self.request["max_latency_ms"], math.inf) if b is not None)


def replay_of(request, plan):
    return Replay(request.model_dump(mode="json"), plan.model_dump(mode="json"))


def peaks_of(scenarios):
    peaks = Counter()
    for loads in scenarios.values():
        peaks |= loads
    return peaks
