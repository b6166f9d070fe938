"""The steps from a parent's request and a revision to the revised request."""

from typing import NamedTuple

from app.schema.checks.partial import Faults
from app.schema.checks.shape import read_shape
from app.schema.checks.sizes import check_request_size, check_topology_size
from app.schema.faults import Fault, InvalidInput, listing
from app.schema.gc_pause import gc_paused
from app.schema.limits import Limits
from app.schema.request import Objective
from app.schema.revising.cables import mend_cables
from app.schema.revising.lists import Lists, Values, check_ids, lists_of, with_lists
from app.schema.revising.patching import dropped_by_puts, pointing_to_patches, with_patches_put
from app.schema.revising.pointers import traced
from app.schema.revising.regions import follow_regions
from app.schema.revising.removal import Removal
from app.schema.revising.size import check_growth
from app.schema.revising.tenants import first_tenant, lost_labels, scope_of
from app.schema.revising.traffic import TRAFFIC_FIELDS, follow_periods, replace_traffic
from app.schema.revision import Patches, Revision
from app.schema.validation import parse_request

DEFAULT_TIME_LIMIT_S = 5.0


class Revised(NamedTuple):
    request: Values
    """Valid once it is given a `current`."""
    warnings: list[str]


@gc_paused()
def revise(parent: Values, data: object, limits: Limits) -> Revised:
    """`parent` is a valid request, dumped with its defaults. Raises InvalidInput about `data`."""
    faults = Faults()
    revision = _read(faults, data, limits)
    before = lists_of(parent)
    check_ids(faults, before, revision)
    faults.raise_any()
    dropped = dropped_by_puts(before, revision)
    with pointing_to_patches(revision):
        if isinstance(data, dict) and revision.patch != Patches():
            revision = _read(faults, with_patches_put(before, revision, data), limits)
        revised = _apply(parent, before, revision, limits)
    return revised._replace(warnings=revised.warnings + dropped)


def _apply(parent: Values, before: Lists, revision: Revision, limits: Limits) -> Revised:
    faults = Faults()
    stated = revision.model_dump(exclude_none=True)
    put = lists_of(stated["put"])
    lists = {name: entries | put[name] for name, entries in before.items()}
    removal = Removal(lists, put, revision.remove)
    warnings = mend_cables(before, lists, put)
    warnings += follow_regions(faults, before, lists, put, revision)
    warnings += follow_periods(parent, lists, put, revision)
    request = with_lists(parent, lists)
    replace_traffic(request, revision)
    request.pop("current", None)
    request |= {name: stated[name] for name in ("name", "rules") if name in stated}
    if revision.rules is None:
        request["rules"] = removal.remaining_rules(faults, parent["rules"])
    warnings += lost_labels(before, put, request["rules"])
    faults.raise_any()

    request["objective"], lifted = _objective(parent["objective"], revision.objective)
    time_limit_s = min(parent["solver"]["time_limit_s"], DEFAULT_TIME_LIMIT_S)
    request["solver"] = parent["solver"] | {
        "time_limit_s": min(time_limit_s, limits.max_time_limit_s),
        **(revision.solver.model_dump(exclude_unset=True) if revision.solver else {}),
    }
    _check(request, lists, put, revision, limits)
    check_growth(parent, request, limits)
    return Revised(request, removal.warnings + warnings + lifted)


def _read(faults: Faults, data: object, limits: Limits) -> Revision:
    if isinstance(data, dict):
        for section in ("put", "patch"):
            check_topology_size(faults, limits, data.get(section), f"/{section}")
            check_request_size(faults, limits, data.get(section), f"/{section}")
        check_request_size(faults, limits, {"rules": data.get("rules")}, "")
    faults.raise_any()
    revision: Revision = read_shape(faults, Revision, data, "")
    faults.raise_any()
    return revision


def _objective(parents: Values, given: Objective | None) -> tuple[Values, list[str]]:
    """The objective, and a warning if it lifts the parent's limits without a word."""
    limits = {name: most for name, most in parents["limits"].items() if name != "changes"}
    stated = {"limits": limits} if given is None else given.model_dump(exclude_unset=True)
    objective = {"minimize": ["changes"], "slack": {}, "limits": {}} | stated
    if "minimize" not in stated and stated.get("tie_break") is None:
        # A parent that minimized only `changes` has the series' last objectives as its ties.
        earlier = [name for name in parents["minimize"] if name != "changes"]
        objective["tie_break"] = earlier or parents.get("tie_break") or []
    if "limits" in stated or not limits:
        return objective, []
    lifted = listing(list(limits), most=len(limits))
    return objective, [f"`objective` has no `limits`, so the parent's on {lifted} no longer hold."]


def _check(request: Values, lists: Lists, put: Lists, revision: Revision, limits: Limits) -> None:
    sizes = Faults()
    check_request_size(sizes, limits, request, "")
    if sizes.found:
        raise InvalidInput(
            Fault(f"/put/{fault.pointer.rpartition('/')[2]}", f"After the edits: {fault.detail}")
            for fault in sizes.found
        )
    demands = _affected_demands(request, lists, put, revision)
    checked = request | {"demands": demands, "current": {}}
    try:
        parse_request(checked, limits)
    except InvalidInput as refusal:
        raise InvalidInput(traced(refusal.faults, checked, put, revision)) from None


def _affected_demands(
    request: Values, lists: Lists, put: Lists, revision: Revision
) -> list[Values]:
    """A demand is checked against the network, the VNFs and the periods, and rules against it."""
    demands: list[Values] = request["demands"]
    if put["nodes"] or revision.remove.nodes or revision.remove.vnfs:
        return demands
    if not revision.model_fields_set.isdisjoint(TRAFFIC_FIELDS):
        return demands
    named = {id for rule in request["rules"] for id in rule.get("demands", ())}.union(
        put["demands"]
    )
    scopes = set(filter(None, map(scope_of, request["rules"])))
    named.update(first_tenant(lists["demands"], scope) for scope in scopes)
    return [demand for demand in demands if demand["id"] in named]
