"""What must hold within each demand, and between it and the rest of the request."""

from collections import Counter
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter

from app.schema.base import MAX_NUMBER
from app.schema.checks.names import Names, declared_ids
from app.schema.checks.partial import Faults, if_readable, readable
from app.schema.checks.regions import RegionChecks
from app.schema.checks.selectors import SelectorChecks
from app.schema.faults import quote
from app.schema.limits import Limits
from app.schema.request import Demand, Request
from app.schema.rules import NodeSelector

Order = tuple[tuple[str, str], ...]


@dataclass
class DemandChecks:
    faults: Faults
    limits: Limits
    request: Request
    selectors: SelectorChecks
    regions: RegionChecks
    vnfs: Names
    _acyclic: set[Order] = field(default_factory=set)

    def run(self, pointer: str) -> Names:
        """Returns the ids of the demands."""
        names = declared_ids(self.faults, "demand", self.request.demands, pointer)
        factor = self.request.traffic_factor
        is_scaled = isinstance(factor, float) and factor > 1
        for demand, place in readable(self.request.demands, pointer):
            for side, end in (("source", demand.source), ("target", demand.target)):
                if isinstance(end, str):
                    self.selectors.ids.check(end, f"{place}/{side}")
                else:
                    self._check_open_end(demand, end, side, place)
            if demand.protect is not None or demand.min_availability is not None:
                self._check_has_one_path(demand, place)
            self._check_chain(demand, place)
            if demand.latency_penalty_per_ms is not None:
                self._check_has_bound(demand, place)
            if demand.order is not None:
                self._check_chain_allows_order(demand.chain, place)
                self._check_order_is_within_chain(demand, demand.order, f"{place}/order")
                self._check_no_cycle(demand.order, f"{place}/order")
            if demand.profile is not None:
                self._check_profile(demand.profile, f"{place}/profile")
            if demand.within is not None:
                self.regions.check_within(demand.within, f"{place}/within")
            if demand.avoid is not None:
                self.regions.check_avoid(demand.avoid, f"{place}/avoid")
            if is_scaled:
                self._check_scaled_rates(demand, factor, place)
        return names

    @if_readable
    def _check_profile(self, profile: list[float], pointer: str) -> None:
        periods = self.request.periods
        if periods is None:
            self.faults.add(pointer, "A profile needs `periods`, which this request does not have.")
        elif len(profile) != len(periods):
            detail = f"A profile has one value for each period: {len(periods)}, not {len(profile)}."
            self.faults.add(pointer, detail)

    def _check_scaled_rates(self, demand: Demand, factor: float, pointer: str) -> None:
        for name in ("bandwidth_mbps", "return_mbps"):
            rate = getattr(demand, name)
            if isinstance(rate, float) and rate * factor > MAX_NUMBER:
                self.faults.add(
                    f"{pointer}/{name}",
                    f"Times the `traffic_factor` of {factor:g}, this is {rate * factor:g} Mbit/s; "
                    f"the most is {MAX_NUMBER:g}.",
                )

    @if_readable
    def _check_open_end(
        self, demand: Demand, end: NodeSelector | None, side: str, pointer: str
    ) -> None:
        if end is not None:
            self.selectors.count(end, f"{pointer}/{side}", side)
        elif not demand.chain:
            detail = f"The field {quote(side)} is required, since the demand has no `chain`."
            self.faults.add(f"{pointer}/{side}", detail)

    @if_readable
    def _check_has_one_path(self, demand: Demand, pointer: str) -> None:
        for name in ("protect", "min_availability"):
            if demand.max_paths > 1 and getattr(demand, name) is not None:
                detail = f"`{name}` is for a demand with one route, so `max_paths` must be 1."
                self.faults.add(f"{pointer}/{name}", detail)

    @if_readable
    def _check_chain(self, demand: Demand, pointer: str) -> None:
        steps = len(demand.chain)
        if steps > self.limits.max_chain_steps:
            limit = self.limits.describe("max_chain_steps")
            self.faults.add(f"{pointer}/chain", f"The chain has {steps:,} steps; {limit}.")
        elif demand.order is not None and steps > self.limits.max_order_steps:
            limit = self.limits.describe("max_order_steps")
            self.faults.add(
                f"{pointer}/chain", f"The chain has {steps} steps; with `order`, {limit}."
            )
        for step, vnf in enumerate(demand.chain):
            if isinstance(vnf, str) and not self.vnfs.knows(vnf):
                self.vnfs.check(vnf, f"{pointer}/chain/{step}")

    @if_readable
    def _check_has_bound(self, demand: Demand, pointer: str) -> None:
        if demand.max_latency_ms is None and self.request.max_latency_ms is None:
            self.faults.add(
                f"{pointer}/latency_penalty_per_ms",
                "A penalty needs a bound: give `max_latency_ms`, here or for the whole request.",
            )

    @if_readable
    def _check_chain_allows_order(self, chain: list[str], pointer: str) -> None:
        if len(set(chain)) < len(chain):
            ((repeated, _),) = Counter(chain).most_common(1)
            detail = f"`order` is not for a chain with repeats; this one repeats {quote(repeated)}."
            self.faults.add(f"{pointer}/order", detail)

    @if_readable
    def _check_order_is_within_chain(
        self, demand: Demand, order: list[tuple[str, str]], pointer: str
    ) -> None:
        steps = set(demand.chain)
        for pair, place in readable(order, pointer):
            for vnf, side in readable(pair, place):
                if vnf not in steps:
                    self.faults.add(side, f"This demand's chain has no VNF {quote(vnf)}.")

    @if_readable
    def _check_no_cycle(self, order: list[tuple[str, str]], pointer: str) -> None:
        pairs = tuple(order)
        if pairs in self._acyclic:
            return
        sorter: TopologicalSorter[str] = TopologicalSorter()
        for before, after in pairs:
            sorter.add(after, before)
        try:
            sorter.prepare()
        except CycleError as error:
            cycle = " before ".join(map(quote, error.args[1][: self.limits.max_chain_steps + 1]))
            self.faults.add(pointer, f"The order has a cycle: {cycle}.")
        else:
            self._acyclic.add(pairs)
