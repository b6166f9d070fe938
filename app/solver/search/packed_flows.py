"""Flows as tables of numbers, on their way into the kernels' pools."""

from array import array
from operator import itemgetter

import numpy as np
from numpy.typing import NDArray

from app.model.arrays import NONE
from app.model.problem import Problem
from app.model.solution import Flow
from app.plan.figures import link_latency, step_rates
from app.plan.running import RunningFact
from app.schema.plan import Route

Columns = dict[str, NDArray[np.float64]]

_ROUTE = ("demand", "share", "origin", "link_latency", "entry_count")
_ENTRY = ("subject", "step", "rate", "share")


def flow_columns(problem: Problem, flows: list[Flow]) -> tuple[Columns, Columns]:
    """A row for each flow, and one for each visit and arc, in the order passed.

    An entry's `subject` is an arc if its `step` is NONE, and otherwise an instance.
    """
    known = _packed_running(problem)
    packed = [known.get(id(flow)) or _packed(problem, flow) for flow in flows]
    return _columns(_ROUTE, [p[0] for p in packed]), _columns(_ENTRY, [p[1] for p in packed])


def _columns(names: tuple[str, ...], rows: list[bytes]) -> Columns:
    table = np.frombuffer(b"".join(rows)).reshape(-1, len(names))
    return dict(zip(names, table.T, strict=True))


def _packed(problem: Problem, flow: Flow) -> tuple[bytes, bytes]:
    arc_rates, visit_rates = step_rates(problem, flow)
    uses = [
        (hop, (instance, step, rate, share))
        for (step, instance, hop, share), rate in zip(flow.visits, visit_rates, strict=True)
    ]
    uses += [(hop, (arc, NONE, arc_rates[hop], 1.0)) for hop, arc in enumerate(flow.arcs)]
    # The sort is stable, so a node's visits stay ahead of the arc that leaves it.
    uses.sort(key=itemgetter(0))
    origin = problem.demands[flow.demand].source if flow.origin == NONE else flow.origin
    route = (flow.demand, flow.share, origin, link_latency(problem, flow), len(uses))
    entries = [value for _, entry in uses for value in entry]
    return array("d", route).tobytes(), array("d", entries).tobytes()


@RunningFact
def _packed_running(problem: Problem, flow: Flow, _: Route) -> tuple[bytes, bytes]:
    return _packed(problem, flow)
