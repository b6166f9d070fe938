"""Choosing among the flavours or the instantiation levels of a descriptor."""

from collections.abc import Collection

from app.formats.draft import Draft
from app.schema.faults import listing, quote


def choose_flavour(draft: Draft, origin: str, flavours: Collection[str]) -> str:
    """The one that `--flavour` names, or else the first."""
    wanted = draft.options.flavour
    draft.catalogue.flavours.update(flavours)
    chosen = wanted if wanted is not None and wanted in flavours else next(iter(flavours))
    _note_others(draft, origin, "flavour", chosen, flavours, " (--flavour chooses)")
    return chosen


def choose_level(draft: Draft, origin: str, levels: Collection[str], default: str) -> str:
    """The default, or else the first. It is empty if there are none."""
    chosen = default or next(iter(levels), "")
    reason = "" if default else " (none is marked as the default)"
    _note_others(draft, origin, "instantiation level", chosen, levels, reason)
    return chosen


def _note_others(
    draft: Draft, origin: str, what: str, chosen: str, offered: Collection[str], remark: str
) -> None:
    if others := [quote(each) for each in offered if each != chosen]:
        taken = f"took the {what} {quote(chosen)}, and not {listing(others, 'or')}"
        draft.assume(f"T{taken[1:]}.", f"{origin}: {taken}{remark}.")
