"""Our own JSON or YAML as a part of an import: a request, a topology, or some of their fields."""

from app.formats.draft import PARTS, Draft, Fields, Part
from app.schema.faults import quote


def read_native(name: str, document: Fields, draft: Draft) -> None:
    for key, value in document.items():
        if key == "topology" and isinstance(value, dict):
            for inner, entries in value.items():
                if inner in ("nodes", "links"):
                    _add_entries(draft, inner, entries, f"{name}, /topology/{inner}")
                else:
                    draft.refuse(name, f"a topology has no field {quote(inner)}")
        elif key in PARTS:
            _add_entries(draft, key, value, f"{name}, /{key}")
        elif key == "topology":
            draft.refuse(name, "`topology` must be an object")
        elif draft.settings.setdefault(key, value) is not value:
            draft.refuse(name, f"{quote(key)} is given by another file too")


def _add_entries(draft: Draft, part: Part, entries: object, origin: str) -> None:
    if not isinstance(entries, list):
        draft.refuse(origin, "must be a list")
        return
    for index, fields in enumerate(entries):
        if not isinstance(fields, dict):
            draft.refuse(f"{origin}/{index}", "must be an object")
            continue
        if part == "links" and draft.options.default_latency is None:
            fields.setdefault("latency_ms", 0)  # in our own format that is the default, not a gap
        draft.add(part, fields, f"{origin}/{index}")
