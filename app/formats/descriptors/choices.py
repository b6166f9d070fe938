"""Choosing among the flavours, the instantiation levels and the bitrates of a descriptor."""

from collections.abc import Callable, Collection, Iterable

from app.formats.descriptors.tree import Item
from app.formats.draft import Draft
from app.formats.quantities import RATE
from app.formats.wording import as_sentence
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


def first_bitrates(
    stated: Iterable[Item], get: Callable[[Item, str], Item], unit: str = ""
) -> tuple[float | None, float | None]:
    """`root` and `leaf` of the first that asks for any: a minimum of 0 says nothing of the need."""
    for rates in stated:
        root, leaf = (get(rates, key).amount_if_any(RATE, unit) or None for key in ("root", "leaf"))
        if root or leaf:
            return root, leaf
    return None, None


def _note_others(
    draft: Draft, origin: str, what: str, chosen: str, offered: Collection[str], remark: str
) -> None:
    if others := [quote(each) for each in offered if each != chosen]:
        taken = f"took the {what} {quote(chosen)}, and not {listing(others, 'or')}"
        draft.assume(as_sentence(taken), f"{origin}: {taken}{remark}.")
