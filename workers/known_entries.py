"""The demands or the routes of the document that was read last, by their JSON texts.

The next revision in a series has nearly the same ones, and to read and write them all again would
take longer than to solve it. An entry is known by its whole text, so it cannot be out of date.
"""

from collections.abc import Iterable
from typing import Any, Generic, TypeVar

from pydantic import ValidationError
from pydantic_core import from_json

from app.schema.base import Document

Entry = TypeVar("Entry", bound=Document)


class KnownEntries(Generic[Entry]):
    def __init__(self, model: type[Entry]) -> None:
        self._model = model
        # Quotes are escaped inside a JSON string, so this is never part of a user's text.
        self._opening = f'{{"{next(iter(model.model_fields))}":'
        self._joint = "}," + self._opening
        self._by_piece: dict[str, Entry] = {}

    def read(self, text: str, *lists: str) -> dict[str, Any]:
        """The text's values, with models for most entries of these lists. Others are forgotten."""
        head, *pieces = text.split(self._joint)
        if not pieces:
            self._by_piece = {}
            return dict(from_json(text))
        known, self._by_piece = self._by_piece, {}
        entries: list[Entry] = []
        outline = [head + "}"]
        for piece in pieces[:-1]:
            if (entry := known.get(piece) or self._whole_entry(piece)) is None:
                outline.append(self._text_of(piece))
            else:
                self._by_piece[piece] = entry
                outline.append(str(len(entries)))
                entries.append(entry)
        values: dict[str, Any] = from_json(",".join([*outline, self._opening + pieces[-1]]))
        for name in values.keys() & lists:
            values[name] = [entries[e] if isinstance(e, int) else e for e in values[name]]
        return values

    def write(self, entries: Iterable[Entry]) -> str:
        """The inside of a JSON list, in which a known entry is the text that it was read from."""
        pieces = dict(zip(map(id, self._by_piece.values()), self._by_piece, strict=True))
        own = [pieces.get(id(entry)) or self._piece_of(entry) for entry in entries]
        return self._text_of(self._joint.join(own)) if own else ""

    def _piece_of(self, entry: Entry) -> str:
        return entry.model_dump_json(exclude_none=True)[len(self._opening) : -1]

    def _text_of(self, piece: str) -> str:
        return f"{self._opening}{piece}}}"

    def _whole_entry(self, piece: str) -> Entry | None:
        """None for a piece that spans the end of a list, or that is from another list."""
        try:
            return self._model.model_validate_json(self._text_of(piece))
        except ValidationError:
            return None
