"""The parsed demands or routes of the document that was read last, by their JSON texts.

The next revision in a series has nearly the same ones, and to read and write them all again would
take longer than to solve it. An entry is known by its whole text, so it cannot be out of date.
"""

from collections.abc import Container, Iterable
from typing import Any, Generic, TypeVar

from pydantic_core import from_json

from app.schema.base import Document
from app.store import codec

Entry = TypeVar("Entry", bound=Document)


class EntryCache(Generic[Entry]):
    def __init__(self, model: type[Entry], *lists: str) -> None:
        """`lists` names the members of a document that hold such entries."""
        self._model = model
        self._lists = lists
        self._by_text: dict[str, Entry] = {}
        self._outline: codec.Outline = {}

    def read(self, text: str, only: Container[str] | None = None) -> dict[str, Any]:
        """The values of its members, with models in the lists. Earlier entries are forgotten."""
        self._outline = codec.split(text, like=self._outline)
        known, self._by_text = self._by_text, {}
        values: dict[str, Any] = {}
        for name, member in self._outline.items():
            if only is not None and name not in only:
                continue
            if name in self._lists:
                entries = [
                    known.get(each) or self._model.model_validate_json(each) for each in member
                ]
                self._by_text.update(zip(member, entries, strict=True))
                values[name] = entries
            else:
                values[name] = from_json(codec.join(member))
        return values

    def write(self, document: Document) -> codec.Outline:
        """The document's outline, in which a known entry is the text that it was read from."""
        texts = {id(entry): text for text, entry in self._by_text.items()}
        head = document.model_copy(update={name: [] for name in self._lists})
        outline = codec.split(head.model_dump_json(exclude_none=True))
        for name in self._lists:
            entries: Iterable[Entry] = getattr(document, name)
            outline[name] = [
                texts.get(id(entry)) or entry.model_dump_json(exclude_none=True)
                for entry in entries
            ]
        return outline
