"""The flow relaxation: demands take paths through a route graph and share pools of instances."""

import numpy as np

from app.model.arrays import NONE, Floats, Ints, Mask, members, number_pairs, sum_by
from app.model.capacity import supply
from app.model.layered_graph import ROUTE_METRICS, LayeredGraph
from app.model.objectives import RANKS, UNSERVED, UTILIZATION
from app.model.tolerance import ROUNDING
from app.solver.bounds.flow.cover import require_cover
from app.solver.bounds.flow.pairs import keep_pairs_apart
from app.solver.bounds.flow.patterns import Patterns
from app.solver.bounds.flow.pools import Pools
from app.solver.bounds.flow.throughput import limit_throughput
from app.solver.counting.bound import route_values
from app.solver.counting.changes import least_moved
from app.solver.counting.instances import InstanceCounts
from app.solver.engines import Entries, Program, ProgramBuilder
from app.solver.parameters import Flows


class FlowModel:
    """The relaxation as a program, whose first columns are the graph's edges.

    Demands outside the graph add their least to each metric. Without an objective, the only
    columns that are not integers are those of divisible demands.
    """

    def __init__(
        self, counting: InstanceCounts, graph: LayeredGraph, objective: str | None
    ) -> None:
        self.graph = graph
        self._counting, self._requirements = counting, counting.requirements
        self._problem, self._tables = counting.problem, counting.tables
        self._edges = edges = graph.edges
        self._visits = np.flatnonzero(edges["step"] != NONE)
        self._crossings = np.flatnonzero(edges["arc"] != NONE)
        self._divided: Mask = self._tables.multipath[edges["demand"]]
        self._divided[self._visits] = self._tables.divisible[edges["demand"][self._visits]]
        self._builder = ProgramBuilder()
        # With one flavor to choose from, a balanced step takes a whole edge like any other.
        flavors = np.array([len(kinds) for kinds in self._tables.kinds_of], dtype=np.intp)
        is_real = self._tables.multipath[edges["demand"]]
        has_choice = flavors[self._tables.step_vnf[edges["step"][self._visits]]] > 1
        is_real[self._visits] |= self._divided[self._visits] & has_choice
        self._builder.columns(np.ones(len(edges)), ~is_real)
        self.pools = Pools(self._builder, counting)
        self._extras: dict[str, list[tuple[Ints, Floats]]] = {"cost": [], UTILIZATION: []}

        self._conserve_flow()
        self._limit_routes()
        self._fill_instances()
        self._fill_nodes()
        self._fill_arcs(minimized=objective == UTILIZATION)
        self._limit_passes()
        keep_pairs_apart(self._builder, self._tables, edges, self.pools)
        if objective not in (None, UTILIZATION):
            Patterns(self._builder, counting, self.pools).limit_runs(edges)
            if not self.is_whole:
                require_cover(self._builder, counting, self.pools)
        caps = {name: cap for name, cap in self._requirements.caps.items() if name != UTILIZATION}
        self.active = np.full(self._tables.node_count, NONE)
        """By node: the column that is 1 if it hosts anything; NONE if that is free."""
        if "cost" in (objective, *caps):
            self.active = self._price_active_nodes()
            limit_throughput(self._builder, self._requirements, edges, self.active)
            if objective is not None:
                self._price_lateness()
        for metric, cap in caps.items():
            weights, offset = self._metric(metric)
            used = np.flatnonzero(weights)
            self._builder.rows(cap * (1 + ROUNDING) - offset, Entries(0, used, weights[used]))
        self.program: Program = self._builder.program(*self._metric(objective))

    @property
    def is_whole(self) -> bool:
        """Whether a solution describes a plan: no demand and no step is left out."""
        servable = int(np.count_nonzero(~self._requirements.left_out))
        return self.graph.has_steps and len(self.graph.demands) == servable

    def _metric(self, metric: str | None) -> tuple[Floats, float]:
        weights = np.zeros(len(self._builder.upper))
        if metric is None:
            return weights, 0.0
        if metric in ROUTE_METRICS:
            weights[: len(self._edges)] = self._edges[metric]
        weights[self.pools.columns] = self.pools.weights(metric)
        for columns, extra in self._extras.get(metric, []):
            weights[columns] = extra
        if metric == "changes":
            # It is infinite where reserved traffic alone breaks a cap, which no row can state.
            moved = min(least_moved(self._requirements), self._tables.demand_count)
            return weights, len(self._problem.current.instances) + moved
        if metric in RANKS:
            own = self._tables.rank[self._edges["demand"]] == RANKS.index(metric)
            weights[: len(self._edges)] = self._edges[UNSERVED] * own
            return weights, self._requirements.lost_priority[metric] * (1 - ROUNDING)
        outside = np.setdiff1d(np.flatnonzero(self._requirements.required), self.graph.demands)
        if not len(outside):
            return weights, 0.0
        return weights, float(route_values(self._tables, metric)[outside].sum()) * (1 - ROUNDING)

    def _conserve_flow(self) -> None:
        outflow = np.zeros(self.graph.size)
        outflow[self.graph.starts], outflow[self.graph.ends] = 1.0, -1.0
        columns = np.arange(len(self._edges))
        leaving, entering = self._edges["tail"], self._edges["head"]
        terms = Entries(leaving, columns), Entries(entering, columns, -1.0)
        self._builder.rows(outflow, *terms, equal=True)

    def _latency_terms(self) -> Entries:
        return Entries(self.graph.position, np.arange(len(self._edges)), self._edges["latency"])

    def _limit_routes(self) -> None:
        self._builder.rows(self._tables.latency_limit[self.graph.demands], self._latency_terms())
        for name, budgets in self._tables.budgets.items():
            spent = self._latency_terms()._replace(weights=self._edges[name])
            self._builder.rows(budgets[self.graph.demands], spent)

    def _price_lateness(self) -> None:
        demands = self.graph.demands
        penalty = self._tables.penalty[demands]
        limits = np.where(penalty > 0, self._tables.max_latency[demands], np.inf)
        longest = sum_by(self.graph.position, self._edges["latency"], len(demands))
        late = np.flatnonzero(longest > limits)
        excess = self._builder.columns((longest - limits)[late] * (1 + ROUNDING), integer=False)
        self._builder.rows(
            limits * (1 + ROUNDING), self._latency_terms(), Entries(late, excess, -1.0)
        )
        self._extras["cost"].append((excess, penalty[late]))

    def _price_active_nodes(self) -> Ints:
        prices = np.array([self._problem.active_price(n) for n in range(self._tables.node_count)])
        priced = np.flatnonzero(prices > 0)
        group = np.where(prices > 0, np.cumsum(prices > 0) - 1, NONE)
        active = self.pools.presence(group[self.pools.node], len(priced))
        self._extras["cost"].append((active, prices[priced]))
        free = np.count_nonzero(prices[self._tables.hosts] == 0)
        self._builder.rows(free - self._counting.least_nodes(), Entries(0, active, -1.0))
        visits = self._visits[group[self._edges["node"][self._visits]] != NONE]
        rows, _, nodes = number_pairs(self._edges["step"][visits], self._edges["node"][visits])
        opening = Entries(np.arange(len(nodes)), active[group[nodes]], -1.0)
        self._builder.rows(np.zeros(len(nodes)), Entries(rows, visits), opening)
        return np.append(active, NONE)[group]

    def _fill_instances(self) -> None:
        visits, pools = self._visits, self.pools
        edges = self._edges[visits]
        of_visit = pools.pool_of(edges["kind"], edges["node"])
        rows, _, visited = number_pairs(edges["step"], of_visit)
        everywhere = np.arange(pools.pool_count)
        shares = Entries(of_visit, visits, edges["share"])
        self._builder.rows(np.zeros(pools.pool_count), shares, pools.counted(everywhere))
        sizes = np.where(self._divided[visits], 0.0, edges["share"])
        needs = [Entries(rows, visits), pools.counted(visited)]
        least = np.ones(len(visited))
        np.minimum.at(least, rows, sizes)
        for pool, group in enumerate(members(of_visit, pools.pool_count)):
            needs.append(_rivals(rows[group], least, visits[group], sizes[group]))
            for items, most in _cardinalities(sizes[group], 1.0):
                counted = pools.counted(np.array([pool]), -float(most))
                self._builder.rows(0.0, Entries(0, visits[group[items]]), counted)
        self._builder.rows(np.zeros(len(visited)), *needs)

    def _fill_nodes(self) -> None:
        nodes, pools, edges = self._problem.nodes, self.pools, self._edges[self._crossings]
        names = {*self._counting.supplies, *[name for node in nodes for name in node.routing_load]}
        for name in sorted(names):
            supplies = [supply(self._problem, node, name) for node in range(len(nodes))]
            terms = [Entries(pools.node, pools.columns, self._counting.amounts(name)[pools.kind])]
            routing = np.array([node.routing_load.get(name, 0.0) for node in nodes])
            if routing.any():
                for ends in (self._tables.tail[edges["arc"]], self._tables.head[edges["arc"]]):
                    both_ways = edges["rate"] + edges["reply"]
                    terms.append(Entries(ends, self._crossings, routing[ends] * both_ways))
            self._builder.rows(supplies, *terms)

    def _fill_arcs(self, minimized: bool) -> None:
        crossings, tables, room = self._crossings, self._tables, self._requirements.arc_room
        arcs, rates = self._edges["arc"][crossings], self._edges["rate"][crossings]
        answered = crossings[self._edges["reply"][crossings] > 0]
        back = tables.opposite[self._edges["arc"][answered]]
        loads = (
            Entries(arcs, crossings, rates),
            Entries(back, answered, self._edges["reply"][answered]),
        )
        if minimized:
            peak = self._builder.columns([self._requirements.utilization_cap], integer=False)
            self._extras[UTILIZATION].append((peak, np.ones(1)))
            level = Entries(np.arange(len(room)), peak, -tables.capacity * (1 + ROUNDING))
            self._builder.rows(-tables.reserved, *loads, level)
        else:
            self._builder.rows(room, *loads)
        sizes = np.where(self._divided[crossings], 0.0, rates)
        used, numbers = np.unique(arcs, return_inverse=True)
        for arc, group in zip(used, members(numbers, len(used)), strict=True):
            for items, most in _cardinalities(sizes[group], room[arc]):
                self._builder.rows(most, Entries(0, crossings[group[items]]))

    def _limit_passes(self) -> None:
        """Lets a demand enter a node once under simple routing, and change its rate there once."""
        limited = [self._crossings] if self._problem.simple else []
        if self._problem.rules.one_rate_change:
            vnfs = self._tables.step_vnf[self._edges["step"][self._visits]]
            limited.append(self._visits[np.array(self._problem.rate_factors)[vnfs] != 1])
        for columns in limited:
            rows, _, nodes = number_pairs(
                self._edges["demand"][columns], self._edges["node"][columns]
            )
            self._builder.rows(np.ones(len(nodes)), Entries(rows, columns))


def _rivals(rows: Ints, least: Floats, columns: Ints, sizes: Floats) -> Entries:
    """A small step needs an instance beside those of the large steps that leave it no room.

    In a free order a step has a column for each of its rates. It is never its own rival.
    """
    large = np.argsort(sizes)[-Flows.most_rivals :]
    small = np.unique(rows[least[rows] <= 0.5])
    room = 1 + ROUNDING - sizes[large]
    is_rival = (least[small, None] > room) & (room < 0.5) & (small[:, None] != rows[large])
    crowded, rivals = np.nonzero(is_rival)
    return Entries(small[crowded], columns[large[rivals]])


def _cardinalities(sizes: Floats, room: float) -> list[tuple[Mask, int]]:
    """Finds sets of items of which only so many fit, where volume alone would admit more."""
    large = sizes * (1 - ROUNDING) > room / 2
    limits = [(large, 1)] if large.sum() > 1 else []
    items = sizes > 0
    most = int((np.cumsum(np.sort(sizes[items])) * (1 - ROUNDING) <= room).sum())
    if 1 < most <= Flows.most_counted and most < items.sum():
        limits.append((items, most))
    return limits
