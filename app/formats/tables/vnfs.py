"""From the rows of a table of VNFs to a catalogue. Rows that name flavors make one VNF."""

from app.formats.draft import Draft, Fields
from app.formats.options import latency_profile
from app.schema.faults import quote
from app.schema.vnf import Flavor

_OF_FLAVOR = Flavor.model_fields.keys() - {"id"}


def as_vnfs(rows: list[tuple[Fields, str]], draft: Draft) -> list[tuple[Fields, str]]:
    """Both lists have each entry's fields, and its place in the file."""
    vnfs = []
    flavored: dict[str, Fields] = {}
    for fields, origin in rows:
        fields |= latency_profile(fields.pop("latency_ms", None), fields.pop("max_load_mbps", None))
        name = fields.pop("flavor", None)
        if name is None or "id" not in fields:
            vnfs.append((fields, origin))
            continue
        own = {key: fields.pop(key) for key in list(fields) if key in _OF_FLAVOR}
        vnf = flavored.setdefault(fields["id"], fields)
        if vnf is fields:
            vnfs.append((vnf, origin))
        for key, value in list(fields.items()):
            if vnf.setdefault(key, value) != value:
                draft.refuse(origin, f"the flavors of {quote(vnf['id'])} differ in `{key}`")
        vnf.setdefault("flavors", []).append({"id": name, **own})
    return vnfs
