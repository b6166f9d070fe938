"""The fields at the top of a revision that bear on the load of every demand."""

from app.schema.request import Request
from app.schema.revising.lists import Lists, Values, warning
from app.schema.revision import Revision

TRAFFIC_FIELDS = ("periods", "backup_capacity", "traffic_factor")


def replace_traffic(request: Values, revision: Revision) -> None:
    """A default is left out, as it is from a request that is stored."""
    for name in TRAFFIC_FIELDS:
        if name in revision.model_fields_set:
            request.pop(name, None)
            if (value := getattr(revision, name)) and value != Request.model_fields[name].default:
                request[name] = value


def follow_periods(parent: Values, lists: Lists, put: Lists, revision: Revision) -> list[str]:
    """Drops the parent's profiles with its periods. Returns the warnings."""
    earlier, periods, demands = parent.get("periods"), revision.periods, lists["demands"]
    if not earlier or "periods" not in revision.model_fields_set:
        return []
    profiled = [
        id for id, each in demands.items() if "profile" in each and id not in put["demands"]
    ]
    if not periods:
        for id in profiled:
            demands[id] = {name: value for name, value in demands[id].items() if name != "profile"}
        return warning("Demands that lose their `profile`, and so count in full", profiled)
    if any(new != old and new in earlier for old, new in zip(earlier, periods, strict=False)):
        return warning("Demands whose `profile` keeps its order, though periods moved", profiled)
    return []
