"""Takes a running plan through every single failure of a link or a site, and back."""

import argparse
import sys
from collections.abc import Iterator, Sequence
from statistics import median
from typing import Literal, NamedTuple

from app.plan.failures import list_effects
from app.schema.request import Objective, Request
from app.schema.result import Result
from app.schema.topology import State
from benchmarks.command import (
    count,
    duration,
    existing,
    new_parser,
    publish,
    read_request,
    seconds,
    table,
)
from benchmarks.measure import Measurement, faults_of, measure
from harness.requests import with_solver
from harness.wrong_answers import plan_of

Kind = Literal["link", "site"]


class _Trip(NamedTuple):
    kind: Kind
    down: Measurement
    up: Measurement | None


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parse(arguments)
    request = read_request(options.request)
    first = measure("deployed", with_solver(request, time_limit_s=options.first), keep_result=True)
    if first.result is None or not first.plans:
        return publish([], options.markdown, [f"the request is {first.status}"])
    request, trips, faults = with_solver(request, time_limit_s=options.time_limit), [], first.faults
    at_risk = {
        (e.kind, e.subject): {*e.lost, *e.cut_off}
        for e in list_effects(request, plan_of(first.result))
    }
    for kind, name in list(_parts(request))[:: options.every]:
        down = measure(
            f"{name} down", _replan(request, first.result, kind, name, "down"), keep_result=True
        )
        up = None
        if down.result and down.plans:
            up = measure(
                f"{name} up", _replan(request, down.result, kind, name, "up"), keep_result=True
            )
        trips.append(_Trip(kind, down, up))
        exposed = at_risk.get(("link" if kind == "link" else "node", name), set())
        faults += _broken_promises(trips[-1], exposed, request.backup_capacity == "shared")
    rows = [
        _row(f"{kind} {state}", [s for t in trips if t.kind == kind and (s := getattr(t, state))])
        for kind in ("link", "site")
        for state in ("down", "up")
    ]
    header = ["event", "cases", "with a plan", "first plan: median", "slowest", "proved"]
    header += ["most without a route", "without a backup: median", "most", "changes: median"]
    return publish([table(header, rows)], options.markdown, faults)


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = new_parser(__doc__, time_limit_s=2)
    add = parser.add_argument
    add("request", type=existing, metavar="FILE")
    add("--first", type=duration, default=20, metavar="S", help="for the plan that is deployed")
    add("--every", type=count, default=1, metavar="N", help="take only every Nth failure")
    return parser.parse_args(arguments)


def _parts(request: Request) -> Iterator[tuple[Kind, str]]:
    assert request.topology is not None
    yield from (("link", name) for name in request.topology.link_ids())
    yield from (("site", node.id) for node in request.topology.nodes if node.resources)


def _replan(request: Request, running: Result, kind: Kind, name: str, state: State) -> Request:
    """What a revision that sets the state would ask."""
    assert request.topology is not None
    topology = request.topology.model_copy(deep=True)
    if kind == "link":
        topology.links[topology.link_ids().index(name)].state = state
    else:
        next(node for node in topology.nodes if node.id == name).state = state
    objective = Objective(minimize=["changes"], tie_break=request.objective.minimize)
    fields = {"topology": topology, "current": plan_of(running), "objective": objective}
    return request.model_copy(update=fields)


def _broken_promises(trip: _Trip, exposed: set[str], is_shared: bool) -> Iterator[str]:
    """`exposed` are the demands that the failure leaves with neither a route nor a backup."""
    solves = [trip.down, *([trip.up] if trip.up else [])]
    yield from faults_of(solves)
    yield from (f"{each.name}: {each.status}" for each in solves if not each.plans)
    unrouted = _lacking(trip.down, "route") - exposed
    if unrouted and not is_shared:
        yield f"{trip.down.name}: {min(unrouted)} lost a route that had survived"
    if trip.up and trip.up.result and trip.up.result.degraded:
        yield f"{trip.up.name}: {len(trip.up.result.degraded)} are still degraded"


def _lacking(solve: Measurement, *lacks: str) -> set[str]:
    return (
        {each.demand for each in solve.result.degraded if each.lacks in lacks}
        if solve.result
        else set()
    )


def _row(event: str, solves: list[Measurement]) -> list[object]:
    planned = [each for each in solves if each.plans]
    if not planned:
        return [event, len(solves), 0, *[None] * 7]
    times = [each.plans[0].time_s for each in planned]
    unprotected = [len(_lacking(each, "backup", "availability")) for each in planned]
    return [
        *(event, len(solves), len(planned), seconds(median(times)), seconds(max(times))),
        sum(each.status == "optimal" for each in planned),
        max(len(_lacking(each, "route")) for each in planned),
        *(median(unprotected), max(unprotected)),
        median(each.plans[-1].metrics["changes"] for each in planned),
    ]


if __name__ == "__main__":
    sys.exit(main())
