"""What a reader tells of the columns of one file."""

from collections.abc import Mapping
from typing import Any

from app.formats.draft import Draft
from app.formats.wording import unread_listing
from app.schema.faults import quote

_UNREAD_LISTED = 9


class Remarks:
    """Keeps the first remark on each topic of each heading, however many rows call for it."""

    def __init__(self, draft: Draft) -> None:
        self._draft = draft
        self._made: dict[tuple[str, str], str] = {}

    def __contains__(self, heading_and_topic: tuple[str, str]) -> bool:
        return heading_and_topic in self._made

    def add(self, heading: str, topic: str, remark: str, assumption: str = "") -> None:
        if (heading, topic) not in self._made:
            self._made[heading, topic] = remark
            self._draft.assumptions += filter(None, [assumption])

    def tell(self, name: str) -> None:
        for (heading, _), remark in self._made.items():
            self._draft.notes.append(f"{name}: {quote(heading)} {remark}.")


def note_unread(
    draft: Draft, name: str, where: str, examples: Mapping[str, Any], advice: str = ""
) -> None:
    """Lists the headings that were not read, each with a value that the file gives it."""
    items = {
        heading: quote(heading) + ("" if is_blank(value) else f" (such as {quote(value)})")
        for heading, value in examples.items()
    }
    if items:
        unread = unread_listing(items, _UNREAD_LISTED)
        draft.notes.append(f"{name}: not read from {where}: {unread}.{advice}")


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())
