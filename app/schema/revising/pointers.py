"""From the faults of a revised request to their causes in the revision."""

import re
from functools import reduce
from typing import Any

from app.schema.faults import Fault, quote
from app.schema.revising.lists import NOUNS, Lists, Values, ids_of
from app.schema.revision import Revision

_ENTRY = re.compile(r"(?:/topology)?/(?P<list>nodes|links|vnfs|demands)/(?P<at>\d+)(?P<rest>.*)")
# A demand that was valid fails in these fields only through a field at the top of the revision.
_CAUSES = {
    "/profile": "/periods",
    **dict.fromkeys(("/bandwidth_mbps", "/return_mbps"), "/traffic_factor"),
}


def traced(faults: list[Fault], request: Values, put: Lists, revision: Revision) -> list[Fault]:
    """A fault in what the parent gave names that part, and points to the removal that caused it."""
    holder = request | request["topology"]
    ids = {name: ids_of(name, holder[name]) for name in NOUNS}
    put_at = {name: {id: at for at, id in enumerate(put[name])} for name in NOUNS}
    removed_vnfs = {id: at for at, id in enumerate(revision.remove.vnfs)}

    def trace(fault: Fault) -> Fault:
        section = fault.pointer.removeprefix("/").partition("/")[0]
        if getattr(revision, section, None) is not None:
            return fault
        place = f"In the revised request, at {fault.pointer}"
        if entry := _ENTRY.fullmatch(fault.pointer):
            name, id = entry["list"], ids[entry["list"]][int(entry["at"])]
            if id in put_at[name]:
                return Fault(f"/put/{name}/{put_at[name][id]}{entry['rest']}", fault.detail)
            place = f"In the parent's {NOUNS[name]} {quote(id)}, at {entry['rest'] or '/'}"
            if name == "demands" and (cause := _CAUSES.get(entry["rest"])):
                return Fault(cause, f"{place}: {fault.detail}")
            if entry["rest"] == "/reverse":
                other = put_at[name].get(_value_at(request, fault.pointer))
                if other is not None:
                    return Fault(f"/put/links/{other}", f"{place}: {fault.detail}")
        if re.search(r"/(vnf|vnfs/\d+|chain/\d+)$", fault.pointer):
            vnf = _value_at(request, fault.pointer)
            if isinstance(vnf, str) and vnf in removed_vnfs:
                detail = f"{place}: The VNF {quote(vnf)} is still in use."
                return Fault(f"/remove/vnfs/{removed_vnfs[vnf]}", detail)
        return Fault("", f"{place}: {fault.detail}" if fault.pointer else fault.detail)

    return list(map(trace, faults))


def _value_at(document: Values, pointer: str) -> Any:
    def step(value: Any, key: str) -> Any:
        return value[int(key)] if isinstance(value, list) else (value or {}).get(key)

    return reduce(step, pointer.split("/")[1:], document)
