"""What must hold within the VNF catalogue, and between it and the nodes."""

from itertools import pairwise

from app.schema.base import MAX_NUMBER
from app.schema.checks.names import Names, declared_ids
from app.schema.checks.partial import UNREADABLE, Faults, if_readable, or_unreadable, readable
from app.schema.faults import child, quote
from app.schema.topology import Node
from app.schema.vnf import Flavor, StandardLatency, Vnf

_TEMPLATE_FIELDS = ("resources", "latency", "deployment_cost")
# Points on one straight line give slopes that differ by rounding.
_SLOPE_TOLERANCE = 1e-9


def check_catalogue(faults: Faults, vnfs: list[Vnf], nodes: list[Node], pointer: str) -> Names:
    """Returns the ids of the VNFs."""
    names = declared_ids(faults, "VNF", vnfs, pointer)
    offered = or_unreadable(lambda: [name for node in nodes for name in node.resources])
    resources = Names(
        faults, "No node has the resource", None if offered is UNREADABLE else offered
    )
    for vnf, place in readable(vnfs, pointer):
        declared_ids(faults, "flavor", vnf.flavors, f"{place}/flavors")
        for field in _TEMPLATE_FIELDS:
            _check_left_to_flavors(faults, vnf, field, place)
        templates: list[tuple[Vnf | Flavor, str]] = [(vnf, place)]
        templates += readable(vnf.flavors, f"{place}/flavors")
        for template, where in templates:
            _check_resources(resources, template, where)
            if isinstance(template.latency, StandardLatency):
                _check_curve(faults, template.latency.points, f"{where}/latency/points")
    return names


@if_readable
def _check_left_to_flavors(faults: Faults, vnf: Vnf, field: str, pointer: str) -> None:
    if vnf.flavors and getattr(vnf, field):
        detail = f"A VNF with flavors has no {quote(field)} of its own; state it in each flavor."
        faults.add(f"{pointer}/{field}", detail)


@if_readable
def _check_resources(offered: Names, template: Vnf | Flavor, pointer: str) -> None:
    for name, amount in template.resources.items():
        if amount is UNREADABLE or amount > 0:
            offered.check(name, child(pointer, "resources", name))


@if_readable
def _check_curve(faults: Faults, points: list[tuple[float, float]], pointer: str) -> None:
    last_slope = 0.0
    for index, ((load, delay), (next_load, next_delay)) in enumerate(pairwise(points), start=1):
        place = f"{pointer}/{index}"
        if next_load <= load:
            faults.add(place, f"Loads must rise, but {next_load:g} follows {load:g} Mbit/s.")
            return
        slope = (next_delay - delay) / (next_load - load)
        if slope < 0:
            faults.add(place, f"Latency must not fall, but {next_delay:g} follows {delay:g} ms.")
        elif slope > MAX_NUMBER:
            faults.add(place, f"The curve rises by more than {MAX_NUMBER:g} ms per Mbit/s.")
        elif slope < last_slope * (1 - _SLOPE_TOLERANCE):
            faults.add(
                place,
                f"The curve is not convex: at {load:g} Mbit/s its slope falls "
                f"from {last_slope:g} to {slope:g} ms per Mbit/s.",
            )
        last_slope = slope
