"""Walking a descriptor, so that each fault names its place and each unread key is known."""

from collections.abc import Collection, Iterator
from copy import copy
from typing import Any

from app.formats.quantities import NUMBER, Dimension
from app.formats.syntax.documents import FLAG_WORDS, is_null, local_name
from app.formats.syntax.json_text import RepeatedKeys
from app.formats.wording import unread_listing
from app.schema.base import MAX_COUNT, MAX_NUMBER
from app.schema.faults import InvalidInput, child, listing, quote

# These only describe or name a thing, so that no plan can depend on them.
_PROSE = frozenset(
    {"id", "name", "short-name", "description", "version", "vendor", "designer", "provider", "logo"}
    | {"product-name", "product_name", "descriptor_version", "software_version", "invariant_id"}
    | {"flavour_description", "pil_description", "metadata"}
)
_UNREAD_LISTED = 40


class Item:
    """A value in a file, or the lack of one. Its methods raise InvalidInput."""

    def __init__(self, value: Any, file: str, parent: "Item | None" = None, key: object = None):
        self.value: Any = None if is_null(value) else value
        self.file = file
        self.path: tuple[object, ...] = (*parent.path, key) if parent is not None else ()
        # By the identity of each object that was looked into: it, and the keys asked of it.
        self._asked: dict[int, tuple[dict[str, Any], set[str]]] = (
            parent._asked if parent is not None else {}
        )

    def __bool__(self) -> bool:
        return self.value is not None

    def __getitem__(self, key: str) -> "Item":
        """In YANG's JSON and YAML, any key may have its module's name before it."""
        members = self._members()
        if key not in members:
            key = next((each for each in members if local_name(each) == key), key)
        if members:
            self._asked.setdefault(id(members), (members, set()))[1].add(key)
        return Item(members.get(key), self.file, self, key)

    @property
    def place(self) -> str:
        return f"{self.file}, {child('', *self.path)}" if self.path else self.file

    @property
    def is_object(self) -> bool:
        return isinstance(self.value, dict)

    def either(self, *keys: str) -> "Item":
        """The value under the first of these spellings that is there."""
        return next(filter(None, (self[key] for key in keys)), self[keys[0]])

    def each(self) -> list["Item"]:
        """The items of a list. A lone value counts as a list of one."""
        if not isinstance(self.value, list):
            return [self] if self else []
        return [Item(value, self.file, self, at) for at, value in enumerate(self.value)]

    def named(self) -> Iterator[tuple[str, "Item"]]:
        """The members of an object, or of each object in a list, as TOSCA writes both."""
        for part in self.each():
            for key in part._members():
                yield key, part[key]

    def by_id(self, key: str = "id") -> dict[str, "Item"]:
        found: dict[str, Item] = {}
        for item in self.each():
            if found.setdefault(name := item[key].text(), item) is not item:
                raise item.refusal(f"the {key} {quote(name)} is used twice")
        return found

    def text(self, default: str | None = None) -> str:
        if self.is_object and "get_input" in self.value:
            raise self.refusal("its value is missing, as the input that it names has no default")
        if isinstance(self.value, dict | list):
            raise self.refusal("must be one value, not a list or an object")
        text = "" if self.value is None else str(self.value).strip()
        if not text and default is None:
            raise self.refusal("is missing")
        return text or default or ""

    def amount(self, dimension: Dimension = NUMBER, unit: str = "") -> float:
        try:
            amount = dimension.parse(self.text(), unit)
        except ValueError as error:
            raise self.refusal(f"{quote(self.value)} {error}") from None
        if not 0 <= amount <= MAX_NUMBER:
            raise self.refusal(f"{quote(self.value)} is not between 0 and {MAX_NUMBER:g}")
        return amount

    def amount_if_any(self, dimension: Dimension = NUMBER, unit: str = "") -> float | None:
        return self.amount(dimension, unit) if self else None

    def count(self, default: int | None = None) -> int:
        amount = self.amount() if self or default is None else default
        if amount != int(amount) or amount > MAX_COUNT:
            raise self.refusal(f"{quote(self.value)} is not a whole number up to {MAX_COUNT:,}")
        return int(amount)

    def flag(self) -> bool:
        word = self.text("false").lower()
        if word not in FLAG_WORDS:
            raise self.refusal(f"{quote(self.value)} is neither true nor false")
        return FLAG_WORDS[word]

    def one_of(self, known: Collection[str], what: str) -> str:
        """The text, which must be among the names in `known`."""
        if (name := self.text()) not in known:
            others = f", only {listing([quote(each) for each in known])}" if known else ""
            raise self.refusal(f"there is no {what} {quote(name)}{others}")
        return name

    def word(self, words: Collection[str], default: str | None = None) -> str:
        """One of these words, in any case."""
        text = self.text(default)
        for word in words:
            if word.lower() == local_name(text).lower().replace("_", "-"):
                return word
        raise self.refusal(f"{quote(text)} is not {listing([f'`{w}`' for w in words], 'or')}")

    def aside(self) -> "Item":
        """The same value, for a part of the file of which no key counts as unread."""
        item = copy(self)
        item._asked = {}
        return item

    def forget(self) -> None:
        """Counts this object as not looked into, as with a flavour that may not be chosen."""
        self._asked.pop(id(self.value), None)

    def dismiss(self, *keys: str) -> None:
        """Keeps these keys, or else all, out of `unread`: they repeat others, or are told apart."""
        for key in keys or self._members():
            self[key]

    def unread(self) -> str:
        """The keys that are empty or were never asked for, in the objects that were opened."""
        examples: dict[str, str] = {}
        for members, asked in self._asked.values():
            for key, value in members.items():
                if key in asked and is_null(value):
                    examples.setdefault(key, " (it has no value)")
                elif key not in asked and local_name(key) not in _PROSE and not is_null(value):
                    is_plain = not isinstance(value, dict | list)
                    examples.setdefault(key, f" (such as {quote(value)})" if is_plain else "")
        return unread_listing(
            {key: quote(key) + each for key, each in examples.items()}, _UNREAD_LISTED
        )

    def refusal(self, cause: str) -> InvalidInput:
        return InvalidInput.because(f"{self.place}: {cause}.")

    def _members(self) -> dict[str, Any]:
        if isinstance(self.value, RepeatedKeys):
            raise self.refusal(f"the key {quote(self.value.repeated[0])} stands twice")
        if self and not self.is_object:
            raise self.refusal("must be an object with keys")
        return self.value or {}
