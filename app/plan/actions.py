"""The steps from the running plan to a new one, in a make-before-break order.

An instance starts before a demand is routed through it, and stops once none is. No step may take
more of a capacity than is free at that moment. Starting each instance as late as possible and
stopping each as early as possible loses no order, so only the order of the demands is searched.
"""

import copy
import heapq
from collections import Counter, defaultdict, deque
from collections.abc import Iterator
from typing import Literal, NamedTuple, Self

from app.model.problem import Problem
from app.model.solution import Solution
from app.plan.transition import Capacity, Transition, Use
from app.schema.faults import listing
from app.schema.result import Action

# Up to this many moving demands, every order is tried before one is called impossible.
MAX_MOVES_TO_ENUMERATE = 10
PHASES = ("start", "reroute", "stop")
# What is left when the same rate is added to a link and taken off it.
NOISE = 1e-9


class _Step(NamedTuple):
    action: Literal["start", "reroute", "stop"]
    subject: int
    """A demand to reroute, or else an instance."""
    disruption: str | None = None


def plan_actions(problem: Problem, solution: Solution) -> tuple[list[Action], list[str]]:
    """The actions that lead to a valid solution, and a warning if some of them disrupt traffic."""
    transition = Transition(problem, solution)
    first = [
        Action(action="reroute", demand=name, withdrawn=True) for name in transition.departed()
    ]
    steps = _greedy_order(_Migration(transition))
    disrupting = [step for step in steps if step.disruption]
    enumerable = len(transition.moves) <= MAX_MOVES_TO_ENUMERATE
    if disrupting and enumerable and (found := _any_order(_Migration(transition), set())):
        steps, disrupting = found, []
    if not disrupting:
        in_phases = sorted(steps, key=lambda step: PHASES.index(step.action))
        steps = in_phases if _fits_throughout(transition, in_phases) else steps
        return first + [_action(transition, step) for step in steps], []
    actions = first + [_action(transition, step) for step in steps]
    warning = (
        f"No make-before-break order {'exists' if enumerable else 'was found'} that fits the"
        f" capacities: {len(disrupting)} of the {len(actions)} `actions` carry a `disruption`."
        f" The first: {disrupting[0].disruption}."
    )
    return actions, [warning]


class _Room(dict[Capacity, float]):
    """What is free of each capacity."""

    def __init__(self, transition: Transition) -> None:
        self._transition = transition

    def __missing__(self, capacity: Capacity) -> float:
        self[capacity] = self._transition.room_at_first(capacity)
        return self[capacity]

    def lacking(self, use: Use) -> Iterator[Capacity]:
        return (each for each, amount in use.items() if amount > NOISE and amount > self[each])

    def take(self, use: Use) -> None:
        for capacity, amount in use.items():
            self[capacity] -= amount


class _Migration:
    """The network part of the way through a transition."""

    def __init__(self, transition: Transition) -> None:
        self.transition = transition
        self.room = _Room(transition)
        self.steps: list[_Step] = []
        self.pending = set(transition.moves)
        self.to_start = set(transition.starts)
        self.to_stop = set(transition.stops)
        self.users = Counter(each for move in transition.moves.values() for each in move.leaves)
        self._holders: dict[Capacity, list[int]] = defaultdict(list)
        for instance in transition.stops:
            for capacity in transition.footprints[instance]:
                self._holders[capacity].append(instance)
            if not self.users[instance]:
                self._stop(instance)

    def branch(self) -> Self:
        other = copy.copy(self)
        for name in ("room", "steps", "pending", "to_start", "to_stop", "users"):
            setattr(other, name, copy.copy(getattr(self, name)))
        return other

    def obstacle(self, demand: int) -> tuple[Capacity, float] | None:
        """A capacity that the demand's move needs more of than is free, and how much it needs."""
        move = self.transition.moves[demand]
        need: Use = defaultdict(float)
        for instance in filter(self.to_start.__contains__, move.needs):
            for capacity, amount in self.transition.footprints[instance].items():
                need[capacity] += amount
        for capacity, amount in move.use.items():
            if amount > 0:
                need[capacity] += amount
        return next(((capacity, need[capacity]) for capacity in self.room.lacking(need)), None)

    def move(self, demand: int) -> None:
        """Reroutes a demand whether or not it fits, with the starts and stops that go with it."""
        move = self.transition.moves[demand]
        for instance in filter(self.to_start.__contains__, move.needs):
            self._start(instance)
        self._take(_Step("reroute", demand), self.transition.problem.demands[demand].id)
        self.pending.remove(demand)
        self.users.subtract(move.leaves)
        for instance in move.leaves:
            if not self.users[instance] and instance in self.to_stop:
                self._stop(instance)

    def finish(self) -> list[_Step]:
        for instance in sorted(self.to_start):  # those that only a rule asks for
            self._start(instance)
        return self.steps

    def _start(self, instance: int) -> None:
        """A VM cannot start without room, so instances that are due to stop make way for it."""
        footprint = self.transition.footprints[instance]
        for capacity in self.room.lacking(footprint):
            holders = [each for each in self._holders[capacity] if each in self.to_stop]
            for holder in sorted(holders, key=self.users.__getitem__):
                if footprint[capacity] > self.room[capacity]:
                    self._stop(holder)
        self.to_start.remove(instance)
        self._take(_Step("start", instance), self.transition.names[instance])

    def _stop(self, instance: int) -> None:
        name, users = self.transition.names[instance], self.users[instance]
        whom = "1 demand still uses" if users == 1 else f"{users} demands still use"
        disruption = f"{name} stops while {whom} it, to make room" if users else None
        self.to_stop.remove(instance)
        self._take(_Step("stop", instance, disruption), name)

    def _take(self, step: _Step, name: str) -> None:
        use = _use(self.transition, step)
        if exceeded := list(dict.fromkeys(map(self.transition.describe, self.room.lacking(use)))):
            step = step._replace(disruption=f"{name} exceeds {listing(exceeded)} for a while")
        self.room.take(use)
        self.steps.append(step)


def _use(transition: Transition, step: _Step) -> Use:
    if step.action == "reroute":
        return transition.moves[step.subject].use
    sign = 1 if step.action == "start" else -1
    return {each: sign * amount for each, amount in transition.footprints[step.subject].items()}


def _greedy_order(migration: _Migration) -> list[_Step]:
    """Moves each demand once it fits. One that does not waits for the capacity that it lacks."""
    transition = migration.transition
    # Withdrawals and other moves that give back more than they take go first.
    order = sorted(transition.moves, key=lambda demand: sum(transition.moves[demand].use.values()))
    ready, unforced = deque(order), iter(order)
    waiting: dict[Capacity, list[tuple[float, int]]] = defaultdict(list)
    freed: list[Capacity] = []
    needed_by: dict[int, list[int]] = defaultdict(list)
    for demand, move in transition.moves.items():
        for instance in move.needs:
            needed_by[instance].append(demand)

    def carry_out(demand: int) -> None:
        done = len(migration.steps)
        migration.move(demand)
        for step in migration.steps[done:]:
            freed.extend(each for each, amount in _use(transition, step).items() if amount < 0)
            if step.action == "start":
                ready.extend(needed_by[step.subject])

    while migration.pending:
        if ready:
            if (demand := ready.popleft()) not in migration.pending:
                continue
            if obstacle := migration.obstacle(demand):
                heapq.heappush(waiting[obstacle[0]], (obstacle[1], demand))
            else:
                carry_out(demand)
        elif not freed:
            carry_out(next(filter(migration.pending.__contains__, unforced)))
        elif (queue := waiting.get(freed[-1])) and queue[0][0] <= migration.room[freed[-1]]:
            ready.append(heapq.heappop(queue)[1])
        else:
            freed.pop()
    return migration.finish()


def _any_order(migration: _Migration, dead_ends: set[frozenset[int]]) -> list[_Step] | None:
    if not migration.pending:
        return migration.finish()
    for demand in sorted(migration.pending):
        rest = frozenset(migration.pending - {demand})
        if rest not in dead_ends and not migration.obstacle(demand):
            dead_ends.add(rest)
            branch = migration.branch()
            branch.move(demand)
            if steps := _any_order(branch, dead_ends):
                return steps
    return None


def _fits_throughout(transition: Transition, steps: list[_Step]) -> bool:
    room = _Room(transition)
    for step in steps:
        use = _use(transition, step)
        if any(room.lacking(use)):
            return False
        room.take(use)
    return True


def _action(transition: Transition, step: _Step) -> Action:
    problem = transition.problem
    if step.action == "reroute":
        return Action(
            action="reroute",
            demand=problem.demands[step.subject].id,
            backup_only=step.subject not in transition.moving or None,
            withdrawn=step.subject not in transition.served or None,
            disruption=step.disruption,
        )
    placed = transition.instances[step.subject]
    kind = problem.kinds[placed.kind]
    return Action(
        action=step.action,
        instance=transition.names[step.subject],
        vnf=problem.vnfs[kind.vnf].id,
        node=problem.nodes[placed.node].id,
        flavor=kind.flavor,
        disruption=step.disruption,
    )
