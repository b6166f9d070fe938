"""A plan under construction: the kernels' state, and plans going into it and coming out."""

from collections.abc import Collection, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from app.model.arrays import sum_by
from app.model.loads import flow_rates
from app.model.problem import Problem
from app.model.routes import ENTRY_COLUMNS, ROUTE_COLUMNS, packed
from app.model.solution import NEW, Flow, Placed, Solution, Visit
from app.plan.changes import unmoved_demands
from app.plan.route_checks import sound_running
from app.solver.search.initial_state import arc_order, build_state
from app.solver.search.kernels import commands
from app.solver.search.kernels.loop import advance
from app.solver.search.kernels.records import (
    BEST,
    CHANGES,
    METRIC_COUNT,
    NONE,
    OPTIONAL,
    REQUIRED,
    UNROUTED,
)


def _lengthened(table: NDArray[Any], length: int) -> NDArray[Any]:
    longer = np.zeros((length, *table.shape[1:]), table.dtype)
    longer[: len(table)] = table
    return longer


def _widened(table: NDArray[Any], length: int) -> NDArray[Any]:
    wider = np.zeros((*table.shape[:-1], length), table.dtype)
    wider[..., : table.shape[-1]] = table
    return wider


class Workspace:
    def __init__(self, problem: Problem, seed: int, pinned: Collection[int] = ()) -> None:
        """`pinned` are running demands to treat as locked, beside those that the request locks."""
        self.problem = problem
        self.state = build_state(problem)
        self.state.tally["random"] = seed * 0x2545F4914F6CDD1D % 2**64
        self.order = arc_order(problem)
        self._search_arc = np.argsort(self.order)
        self.mandatory = np.array([not demand.optional for demand in problem.demands], bool)
        self.state.demands["locked"][[*problem.current.locked_demands, *pinned]] = True
        self.mandatory |= self.state.demands["locked"]
        self.require(self.mandatory)
        sound = sound_running(problem)
        self._home_flows = [
            flow for demand, own in problem.running_flows.items() if demand in sound for flow in own
        ]
        """The first routes in the pool, which stay there."""
        self._add_running_plan()

    def command(self, command: int, subjects: Sequence[int] | NDArray[Any] = ()) -> None:
        self._make_room()
        self.state.exchange[: len(subjects)] = subjects
        commands.run_command(self.state, command, len(subjects))

    def construct(self, demands: NDArray[Any], work: int) -> int:
        """Places demands greedily, in order, and returns how many it got to."""
        self._make_room()
        self.state.exchange[: len(demands)] = demands
        return advance(self.state, 0, len(demands), work)

    def improve(self, work: int) -> None:
        self._make_room()
        advance(self.state, 0, 0, work)

    def require(self, wanted: NDArray[np.bool_]) -> None:
        """Sets which demands a valid plan serves, and resets their weights.

        Backups follow their demands. An excused one is required only if it is among these.
        """
        state, demands = self.state, self.state.demands
        demands["insisted"] = wanted & demands["is_backup"]
        demands["wanted"] = required = wanted & ~demands["is_backup"]
        demands["required"], demands["weight"] = required, demands["size"]
        unserved = demands["route"] == NONE
        for queue, members in ((REQUIRED, required), (OPTIONAL, ~required)):
            waiting = np.flatnonzero(unserved & members)
            state.waiting[queue, : len(waiting)] = waiting
            state.waiting_count[queue] = len(waiting)
            demands["position"][waiting] = np.arange(len(waiting))
        state.tally["missing_weight"] = demands["weight"][unserved & required].sum()
        counted = np.where(demands["is_backup"], demands["is_short"], unserved & ~required)
        totals = sum_by(demands["rank"][counted], demands["priority"][counted], METRIC_COUNT)
        state.metrics["total"][UNROUTED:] = totals[UNROUTED:]
        if self.problem.pairs:
            self.command(commands.REVIEW_REQUIREMENT, np.flatnonzero(demands["partner"] != NONE))

    def load(self, solution: Solution) -> None:
        """Puts a valid plan into an empty workspace."""
        kept = len(self.problem.current.instances)
        self._make_room(slots=len(solution.instances))
        fresh = iter(range(kept, len(self.state.slots)))
        slots = [
            next(fresh) if placed.kept == NEW else placed.kept for placed in solution.instances
        ]
        self._fill(slots, solution.instances)
        self.command(commands.OPEN, slots)
        homes = self.state.demands["home"]
        staying = unmoved_demands(self.problem, solution)
        staying = [demand for demand in staying if homes[demand] != NONE]
        self.state.routes["references"][homes[staying]] += 1
        at_home = set(staying)
        flows = [flow for flow in solution.flows if flow.demand not in at_home]
        heads = self._write_routes(flows, slots)
        self.command(commands.ASSIGN, [*homes[staying], *heads.values()])
        self.command(commands.KEEP)
        self._excuse_tolerance()

    def try_to_open(self, instances: list[Placed]) -> None:
        """Opens those of these new instances that the limits allow, in an empty workspace."""
        self._make_room(slots=len(instances))
        kept = len(self.problem.current.instances)
        slots = list(range(kept, kept + len(instances)))
        self._fill(slots, instances)
        self.command(commands.TRY_TO_OPEN, slots)

    def _fill(self, slots: list[int], instances: list[Placed]) -> None:
        self.state.instances["kind"][slots] = [placed.kind for placed in instances]
        self.state.instances["node"][slots] = [placed.node for placed in instances]

    def _excuse_tolerance(self) -> None:
        """Widens latency bounds to the loaded plan, which may use more of the tolerance."""
        demands = self.state.demands
        routes = self.state.routes[: self.state.route_pool["high_water"]]
        routes = routes[np.isfinite(demands["hard_limit"][routes["demand"]])]
        np.maximum.at(demands["soft_limit"], routes["demand"], routes["latency"] * (1 + 1e-12))

    def export(self, best: bool) -> Solution:
        """The best plan, or the one in hand. Running instances come first, in their order."""
        state, arc_count = self.state, len(self.order)
        instances = {name: state.instances[name] for name in ("open", "kind", "node")}
        if best:
            saved = state.saved_instances[BEST]
            instances = {
                name: np.where(saved["touched"], saved[name], column)
                for name, column in instances.items()
            }
        slots = np.flatnonzero(instances["open"])
        running = len(self.problem.current.instances)
        keys = (instances["kind"][slots], instances["node"][slots], np.minimum(slots, running))
        slots = slots[np.lexsort(keys)]
        kept = np.where(state.instances["kept"][slots], slots, NEW).tolist()
        kinds, nodes = instances["kind"][slots].tolist(), instances["node"][slots].tolist()
        translation = np.concatenate([self.order, np.zeros(len(state.slots), np.intp)])
        translation[arc_count + slots] = np.arange(len(slots))
        # If no running instance has stopped, a route that is at home is its running flow.
        homes = self._home_flows if kept[:running] == list(range(running)) else []
        self._make_room()
        listing = state.exchange[: commands.list_routes(state, best)]
        routes = ~listing[listing < 0]
        is_away = (routes >= len(homes))[np.cumsum(listing < 0) - 1]
        away = iter(self._read_routes(listing[is_away], translation))
        flows = [homes[route] if route < len(homes) else next(away) for route in routes.tolist()]
        return Solution(list(map(Placed, kinds, nodes, kept)), flows)

    def _read_routes(self, listing: NDArray[Any], translation: NDArray[Any]) -> list[Flow]:
        state = self.state
        routes, entries = state.routes[~listing[listing < 0]], state.entries[listing[listing >= 0]]
        on_arc, subjects = entries["step"] == NONE, translation[entries["resource"]]
        is_visit, entry_ends = entries["step"] >= 0, np.cumsum(routes["entry_count"])
        arcs_before, visits_before = (np.append(0, np.cumsum(each)) for each in (on_arc, is_visit))
        arc_ends = arcs_before[entry_ends]
        arc_starts = arcs_before[entry_ends - routes["entry_count"]]
        hops = arcs_before[:-1] - np.repeat(arc_starts, routes["entry_count"])
        arcs = subjects[on_arc].tolist()
        columns = (entries["step"], subjects, hops, entries["share"])
        visits = list(map(Visit, *(column[is_visit].tolist() for column in columns)))
        flows, first_arc, first_visit = [], 0, 0
        is_open = state.demands["source"][routes["demand"]] >= len(state.nodes)
        origins = np.where(is_open, routes["origin"], NONE)
        ends = (routes["demand"], routes["share"], origins, arc_ends, visits_before[entry_ends])
        rows = zip(*(end.tolist() for end in ends), strict=True)
        for demand, share, origin, end_arc, end_visit in rows:
            passed = tuple(visits[first_visit:end_visit])
            flows.append(Flow(demand, tuple(arcs[first_arc:end_arc]), passed, share, origin))
            first_arc, first_visit = end_arc, end_visit
        return flows

    def _add_running_plan(self) -> None:
        """Gives the running instances the first slots, and makes sound running routes homes."""
        problem, state = self.problem, self.state
        running = problem.current.instances
        self._make_room(slots=len(running))
        locked = set(problem.current.locked_instances)
        for demand in np.flatnonzero(state.demands["locked"]).tolist():
            flows = problem.running_flows[demand]
            locked.update(visit.instance for flow in flows for visit in flow.visits)
        for slot, placed in enumerate(running):
            row, site = (
                state.instances[slot],
                state.sites[problem.kinds[placed.kind].vnf, placed.node],
            )
            row["kind"], row["node"], row["kept"] = placed.kind, placed.node, True
            row["locked"] = slot in locked
            row["next_kept"], site["first_kept"] = site["first_kept"], slot
        homes = self._write_routes(self._home_flows, range(len(running)))
        state.demands["home"][list(homes)] = list(homes.values())
        state.demands["is_cut"][list(problem.cut_demands)] = True
        withdrawals = len(problem.running_flows) - len(problem.cut_demands)
        state.metrics["total"][CHANGES] = len(running) + withdrawals

    def _write_routes(self, flows: list[Flow], slots: Sequence[int]) -> dict[int, int]:
        """Adds flows to the pool, and returns each demand's first route, with one reference."""
        state = self.state
        first_route = int(state.route_pool["high_water"])
        first_entry = int(state.entry_pool["high_water"])
        heads: dict[int, int] = {}
        following = []
        for route, flow in enumerate(flows, first_route):
            following.append(heads.get(flow.demand, NONE))
            heads[flow.demand] = route
        rows = [
            known.packed if known else packed(self.problem, flow, flow_rates(self.problem, flow))
            for flow, known in zip(flows, self.problem.as_running(flows), strict=True)
        ]
        routes = _columns(ROUTE_COLUMNS, [route for route, _ in rows])
        entries = _columns(ENTRY_COLUMNS, [own for _, own in rows])
        counts = routes["entry_count"].astype(np.intp)
        owners, ends = np.repeat(np.arange(len(flows)), counts), first_entry + np.cumsum(counts)
        after = first_entry + 1 + np.arange(len(owners))
        resources = np.concatenate([self._search_arc, len(self.order) + np.array(slots, np.intp)])
        subjects = entries.pop("subject") + len(self.order) * (entries["step"] >= 0)
        state.route_pool["high_water"] += len(flows)
        state.entry_pool["high_water"] += len(owners)
        self._make_room()
        _fill(
            state.entries[first_entry:],
            **entries,
            route=first_route + owners,
            resource=resources[subjects.astype(np.intp)],
            next=np.where(after == ends[owners], NONE, after),
        )
        _fill(
            state.routes[first_route:],
            **routes,
            first_entry=np.where(counts > 0, ends - counts, NONE),
            last_entry=np.where(counts > 0, ends - 1, NONE),
            next=np.array(following),
            references=np.ones(len(flows)),
        )
        return heads

    def _make_room(self, slots: int = 0) -> None:
        """Keeps every pool at least half free, since kernels cannot allocate."""
        state, demands = self.state, len(self.problem.demands)
        routes = 2 * int(state.route_pool["high_water"]) + 4 * demands + 1024
        if routes > len(state.routes):
            state.routes = _widened(state.routes, 2 * routes)
        entries = 2 * int(state.entry_pool["high_water"]) + 16 * demands + 65536
        if entries > len(state.entries):
            state.entries = _widened(state.entries, 2 * entries)
        slots += len(self.problem.current.instances) + 2 * int(state.tally["open_count"])
        slots += int(state.rules["least"].clip(0, len(state.nodes)).sum()) + 4 * demands + 256
        if slots > len(state.slots):
            self._add_slots(2 * slots)
        if self.problem.shares_backups:
            cells = 2 * int(state.tally["cells_used"]) + len(state.buckets)
            if cells > len(state.cells):
                state.cells = _lengthened(state.cells, 2 * cells)
                state.switched = _lengthened(state.switched, 2 * cells)
        if len(state.exchange) < len(state.routes) + len(state.entries) + len(state.users):
            state.allocate("exchange", len(state.routes) + len(state.entries) + len(state.users))

    def _add_slots(self, count: int) -> None:
        state, added = self.state, np.arange(len(self.state.slots), count)
        state.slots = np.concatenate([state.slots, added])
        state.instances = _widened(state.instances, count)
        state.instances["position"][added] = added
        state.saved_instances = _widened(state.saved_instances, count)
        state.touched_instances = _widened(state.touched_instances, count)
        state.users = _widened(state.users, len(self.order) + count)
        for name in ("peaks", "steady", "spare") if self.problem.has_scenarios else ():
            setattr(state, name, _lengthened(getattr(state, name), len(state.users)))
        for name in (
            ("failures", "query_failures", "is_listed") if self.problem.shares_backups else ()
        ):
            state.allocate(name, self.problem.hazards.first_instance + count)


def _columns(names: tuple[str, ...], rows: list[bytes]) -> dict[str, NDArray[Any]]:
    table = np.frombuffer(b"".join(rows)).reshape(-1, len(names))
    return dict(zip(names, table.T, strict=True))


def _fill(table: NDArray[Any], **columns: NDArray[Any]) -> None:
    for name, values in columns.items():
        table[name][: len(values)] = values
