"""What follows from one flow alone. For a running route it is worked out only once."""

from array import array
from dataclasses import dataclass
from operator import itemgetter

from app.model.arrays import NONE
from app.model.loads import Rates, flow_rates, replies_of
from app.model.network import Network
from app.model.solution import Flow
from app.schema.plan import Route

REPLY = -2
ROUTE_COLUMNS = ("demand", "share", "origin", "link_latency", "entry_count")
ENTRY_COLUMNS = ("subject", "step", "rate", "share")


def link_latency(network: Network, flow: Flow) -> float:
    arcs = network.arcs_for(network.demands[flow.demand])
    return sum([arcs[arc].latency for arc in flow.arcs], 0.0)


def packed(network: Network, flow: Flow, rates: Rates) -> tuple[bytes, bytes]:
    """Rows of floats: one for the flow, and one for each visit and arc, in the order passed.

    An entry's `subject` is an instance, or an arc if its `step` is NONE or REPLY.
    """
    uses = [
        (hop, (instance, step, rate, share))
        for (step, instance, hop, share), rate in zip(flow.visits, rates.on_visits, strict=True)
    ]
    uses += [(hop, (arc, NONE, rates.on_arcs[hop], 1.0)) for hop, arc in enumerate(flow.arcs)]
    if rates.replies:
        uses += [(len(flow.arcs), (a, REPLY, r, 1.0)) for a, r in replies_of(network, flow, rates)]
    # The sort is stable, so a node's visits stay ahead of the arc that leaves it.
    uses.sort(key=itemgetter(0))
    origin = network.demands[flow.demand].source if flow.origin == NONE else flow.origin
    route = (flow.demand, flow.share, origin, link_latency(network, flow), len(uses))
    entries = [value for _, entry in uses for value in entry]
    return array("d", route).tobytes(), array("d", entries).tobytes()


@dataclass(slots=True)
class RunningRoute:
    """A demand's only flow in the running plan, which most plans of a re-planning keep.

    A later revision takes it over, so it may depend only on what `Problem` finds unchanged.
    """

    flow: Flow
    stated: Route
    rates: Rates
    link_latency: float
    packed: tuple[bytes, bytes]
    is_sound: bool | None = None
    """Whether it has no fault of its own, once the evaluator has looked."""
    stated_figures: tuple[object, ...] | None = None
    """Those of `stated` that depend on the rest of the plan, once a result has been written."""

    @classmethod
    def of(cls, network: Network, flow: Flow, stated: Route) -> "RunningRoute":
        rates = flow_rates(network, flow)
        return cls(flow, stated, rates, link_latency(network, flow), packed(network, flow, rates))
