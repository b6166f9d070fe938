"""What backups cost: in time on a generated carrier network, and in cores for each further nine."""

import argparse
import sys
import time
from collections.abc import Sequence

from app.plan.failures import list_failures
from app.scenarios import carrier
from app.schema.request import Request
from benchmarks.command import (
    count,
    existing,
    new_parser,
    percent,
    publish,
    read_request,
    seconds,
    table,
)
from benchmarks.measure import Measurement, faults_of, measure
from harness.requests import with_solver
from harness.wrong_answers import plan_of

TARGETS = (None, 0.999, 0.9999, 0.99999)
# Fibre is cut about 1.5 times a year on 1,000 km, and repaired in 12 hours.
_LINK_DOWN_PER_KM = 2e-6
_KM_PER_MS = 200
_NODE_AVAILABILITY, _VNF_AVAILABILITY = 0.99999, 0.99999


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parse(arguments)
    if options.request:
        request = with_solver(read_request(options.request), time_limit_s=options.time_limit)
        solves = [measure(str(at), _with_target(request, at), keep_result=True) for at in TARGETS]
        return publish([_price_of_nines(solves)], options.markdown, faults_of(solves))
    protected = carrier(options.nodes, options.demands, protect="node")
    protected = with_solver(protected, time_limit_s=options.time_limit)
    requests = {"unprotected": _unprotected(protected), "protected": protected}
    solves = [measure(name, request, keep_result=True) for name, request in requests.items()]
    rows = [_speed(*each) for each in zip(solves, requests.values(), strict=True)]
    header = ["demands", "first plan", "cores", "bound", "failures", "that lose any", "listed in"]
    return publish([table(header, rows)], options.markdown, faults_of(solves))


def _parse(arguments: Sequence[str] | None) -> argparse.Namespace:
    parser = new_parser(__doc__, time_limit_s=30)
    add = parser.add_argument
    add("--nodes", type=count, default=315, help="of the generated network")
    add("--demands", type=count, default=10_000, help="on the generated network")
    add("--request", type=existing, metavar="FILE", help="solve this with each target in turn")
    return parser.parse_args(arguments)


def _unprotected(request: Request) -> Request:
    plain = request.model_copy(deep=True)
    for demand in plain.demands:
        demand.protect = None
    return plain


def _with_target(request: Request, target: float | None) -> Request:
    request = _unprotected(request)
    assert request.topology is not None
    for link in request.topology.links:
        link.availability = 1 - _LINK_DOWN_PER_KM * _KM_PER_MS * link.latency_ms
    for node in request.topology.nodes:
        node.availability = _NODE_AVAILABILITY
    for vnf in request.vnfs:
        vnf.availability = _VNF_AVAILABILITY
    for demand in request.demands:
        demand.min_availability = target
    return request


def _speed(solve: Measurement, request: Request) -> list[object]:
    if not (solve.plans and solve.result):
        return [solve.name, solve.status, *[None] * 5]
    started = time.monotonic()
    failures = list_failures(request, plan_of(solve.result))
    taken = seconds(time.monotonic() - started)
    [cores], losses = solve.result.objectives, sum(bool(each.lost) for each in failures)
    first_plan = seconds(solve.plans[0].time_s)
    return [solve.name, first_plan, cores.value, cores.bound, len(failures), losses, taken]


def _price_of_nines(solves: list[Measurement]) -> str:
    rows: list[list[object]] = []
    for target, solve in zip(TARGETS, solves, strict=True):
        if not (solve.plans and (result := solve.result)):
            rows.append([target, solve.status, *[None] * 5])
            continue
        gbps = round(sum(link.load_mbps for link in result.links) / 1000, 1)
        worst = f"{min(route.availability or 0 for route in result.routes):.6f}"
        figures = [len(result.backups), result.metrics["cpu"], percent(result.objectives[0].gap)]
        rows.append([target, seconds(solve.plans[0].time_s), *figures, gbps, worst])
    header = ["target", "first plan", "backups", "cores", "gap", "Gbit/s on links", "worst demand"]
    return table(header, rows)


if __name__ == "__main__":
    sys.exit(main())
