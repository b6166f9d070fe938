"""Our own JSON or YAML as a part of an import: a request, a topology, or some of their fields."""

from app.formats.draft import PARTS, Draft, Fields, Part
from app.schema.checks.names import Suggester
from app.schema.faults import InvalidInput, listing, quote
from app.schema.request import Request


def read_native(name: str, document: Fields, draft: Draft) -> None:
    if document and document.keys().isdisjoint({*Request.model_fields, *PARTS}):
        raise _foreign(name, list(document))
    draft.own_files.add(name)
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
        else:
            draft.setting_files[key] = name


def _foreign(name: str, keys: list[str]) -> InvalidInput:
    if any(key.lower().replace("-", "") == "toscadefinitionsversion" for key in keys):
        hint = " TOSCA is read with the standard's own keys, such as `tosca_definitions_version`."
    else:
        hint = Suggester([*Request.model_fields, *PARTS]).hint(keys[0])
    return InvalidInput.because(
        f"{name} is JSON or YAML in no known format: no request, graph or descriptor has only the "
        f"keys {listing([quote(key) for key in keys])}.{hint}"
    )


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
