"""Between a plan and the values of a model's variables."""

from collections import defaultdict
from collections.abc import Iterator

from app.model.arrays import NONE, Floats
from app.model.solution import NEW, Flow, Placed, Solution, Visit
from app.plan.changes import moved_demands
from app.solver.engines import Variable
from app.solver.exact.layered import Edge
from app.solver.exact.model import Model
from app.solver.exact.routes import Passage, Route
from app.solver.exact.slots import Slot

# Below this, a share is an engine's way of writing zero.
LEAST_SHARE = 1e-9
SHARE_DIGITS = 12


def read_plan(model: Model, values: Floats) -> Solution:
    routes = [
        route
        for route in model.routes
        if values[route.part.chosen] > 0.5 and values[route.part.flow] > LEAST_SHARE
    ]
    used = {
        slot
        for route in routes
        for passages in route.passages.values()
        for slot in _shares(passages, values)
    }
    slots = _without_idle(model, [s for s in model.slots.all if values[s.runs] > 0.5], used)
    positions = {slot: position for position, slot in enumerate(slots)}
    kept = [_kept_flow(model, route.running, positions) for route in routes if route.running]
    free = [_free_flow(model, route, values, positions) for route in routes if not route.running]
    flows = sorted([*kept, *_without_twins(free)], key=lambda flow: flow.demand)
    return Solution([slot.placed for slot in slots], flows)


def _without_idle(model: Model, slots: list[Slot], used: set[Slot]) -> list[Slot]:
    """Drops the instances that no demand uses and no rule, lock or count of changes needs."""
    problem = model.problem
    for idle in [slot for slot in reversed(slots) if slot not in used]:
        kept = idle.placed.kept
        if kept != NEW and (
            model.scope.counts("changes") or kept in problem.current.locked_instances
        ):
            continue
        rest = [slot for slot in slots if slot != idle]
        if not problem.rules.violations(Solution([slot.placed for slot in rest], [])):
            slots = rest
    return slots


def _shares(passages: list[Passage], values: Floats) -> dict[Slot, float]:
    """How one step is shared among instances."""
    chosen = [passage for passage in passages if values[passage.part.chosen] > 0.5]
    amounts = {passage.slot: float(values[passage.part.flow]) for passage in chosen}
    amounts = {slot: amount for slot, amount in amounts.items() if amount > LEAST_SHARE}
    total = sum(amounts.values())
    shares = {slot: round(amount / total, SHARE_DIGITS) for slot, amount in amounts.items()}
    return shares or {chosen[0].slot: 1.0}


def _kept_flow(model: Model, running: Flow, positions: dict[Slot, int]) -> Flow:
    visits = [
        visit._replace(instance=positions[model.slots.kept[visit.instance]])
        for visit in running.visits
    ]
    return running._replace(visits=tuple(visits))


def _free_flow(model: Model, route: Route, values: Floats, positions: dict[Slot, int]) -> Flow:
    # Following the path from its start leaves out any loop that stands apart from it.
    taken = {edge.tail: edge for edge, part in route.edges.items() if values[part.chosen] > 0.5}
    state = route.start
    arcs: list[int] = []
    visits: list[Visit] = []
    while state != route.end:
        edge = taken[state]
        if edge.step != NONE:
            for slot, share in _shares(route.passages[edge.step], values).items():
                visits.append(Visit(edge.step, positions[slot], len(arcs), share))
        elif edge.arc != NONE:
            arcs.append(edge.arc)
        state = edge.head
    share = min(1.0, round(float(values[route.part.flow]), SHARE_DIGITS))
    source = model.problem.demands[route.demand].source
    origin = taken[route.start].node if model.problem.is_open(source) else NONE
    return Flow(route.demand, tuple(arcs), tuple(visits), share, origin)


def _without_twins(flows: list[Flow]) -> list[Flow]:
    """Joins the routes of a demand that differ in nothing but their share."""
    shares: dict[Flow, float] = defaultdict(float)
    for flow in flows:
        shares[flow._replace(share=0.0)] += flow.share
    return [
        flow._replace(share=min(1.0, round(share, SHARE_DIGITS))) for flow, share in shares.items()
    ]


def as_hint(model: Model, solution: Solution) -> dict[Variable, float]:
    """The decisions that come closest to a plan. It need not be valid for this model."""
    slots = _match_slots(model, solution)
    running = set(slots.values())
    hint = {slot.runs: float(slot in running) for slot in model.slots.all}
    staying = {route.demand for route in model.routes if route.running is not None}
    staying -= set(moved_demands(model.problem, solution))
    waiting = {
        demand: sorted(flows, key=lambda flow: -flow.share)
        for demand, flows in solution.flows_by_demand().items()
        if demand not in staying
    }
    for route in model.routes:
        if route.running is not None:
            hint[route.part.chosen] = route.demand in staying
        else:
            flow = waiting[route.demand].pop(0) if waiting.get(route.demand) else None
            hint |= _route_hint(route, flow, slots)
    return hint


def _match_slots(model: Model, solution: Solution) -> dict[int, Slot]:
    """The slot of each instance. New slots are taken in order of first use, as in the model."""
    flows = sorted(solution.flows, key=lambda flow: (flow.demand, -flow.share))
    first_use = [visit.instance for flow in flows for visit in sorted(flow.visits)]
    free: dict[Placed, Iterator[Slot]] = {site: iter(new) for site, new in model.slots.new.items()}
    free |= {slot.placed: iter([slot]) for slot in model.slots.kept.values()}
    matched = {}
    for instance in dict.fromkeys([*first_use, *range(len(solution.instances))]):
        if slot := next(free.get(solution.instances[instance], iter(())), None):
            matched[instance] = slot
    return matched


def _route_hint(route: Route, flow: Flow | None, slots: dict[int, Slot]) -> dict[Variable, float]:
    taken = set(_edges_taken(route, flow)) if flow else set()
    visited = {(visit.step, slots.get(visit.instance)) for visit in flow.visits} if flow else set()
    hint = {route.part.chosen: float(flow is not None)}
    rates = {}
    for edge, part in route.edges.items():
        hint[part.chosen] = is_taken = edge in taken
        if is_taken:
            rates[edge.step] = edge.rate
    for step, passages in route.passages.items():
        for slot, rate, _, part in passages:
            hint[part.chosen] = (step, slot) in visited and rate == rates.get(step)
    return hint


def _edges_taken(route: Route, flow: Flow) -> Iterator[Edge]:
    """Follows a flow through the layered graph, as far as the graph has its edges."""
    edges = {
        (edge.tail, edge.arc, edge.step): edge
        for edge in route.edges
        if not (
            edge.is_terminal and edge.tail == route.start and flow.origin not in (NONE, edge.node)
        )
    }
    hops, state = {visit.step: visit.hop for visit in flow.visits}, route.start
    ways = [(NONE, NONE)] * (flow.origin != NONE)
    for hop in range(len(flow.arcs) + 1):
        ways += [(NONE, step) for step, at in hops.items() if at == hop]
        ways += [(arc, NONE) for arc in flow.arcs[hop : hop + 1]]
    for way in [*ways, (NONE, NONE)]:
        if (edge := edges.get((state, *way))) is None:
            return
        yield edge
        state = edge.head
