"""A JSON text as its difference from a similar one, its base.

A delta is a JSON list of new texts and of [start, end] ranges of the base. Both texts are cut
between the entries of their long lists. Where the cuts fall decides only a delta's size.
"""

import re
from itertools import accumulate

from pydantic_core import from_json, to_json

SAME_AS_BASE = "[[0,null]]"

_JOINT = '},{"'
_CUTS = re.compile(re.escape(_JOINT) + '(?=(?:id|source|type|demand|link|node)")')
# Deltas grow along a series of revisions. Past this share of the text, a new base costs less.
_MOST_OF_THE_TEXT = 1 / 24


class Base:
    def __init__(self, id: str | None, text: str) -> None:
        """`id` is None for a text that is stored whole, and that nothing shares yet."""
        self.id = id
        self.text = text
        self._starts: dict[str, int] = {}

    def expanded(self, delta: str) -> str:
        parts = from_json(delta)
        return _JOINT.join(
            [part if isinstance(part, str) else self.text[slice(*part)] for part in parts]
        )

    def delta_to(self, text: str) -> str | None:
        """None if the text differs so much that it is better stored whole."""
        starts = self.index()
        parts: list[str | list[int]] = []
        shared: list[int] = []
        for piece in _CUTS.split(text):
            start = starts.get(piece)
            if start is None:
                parts.append(piece)
                shared = []
            elif shared and start == shared[1] + len(_JOINT):
                shared[1] = start + len(piece)
            else:
                shared = [start, start + len(piece)]
                parts.append(shared)
        delta = to_json(parts).decode()
        return delta if len(delta) <= _MOST_OF_THE_TEXT * len(text) else None

    def index(self) -> dict[str, int]:
        """Where each piece stands. It is worked out on the first call."""
        if not self._starts:
            pieces = _CUTS.split(self.text)
            starts = accumulate([len(piece) + len(_JOINT) for piece in pieces], initial=0)
            self._starts = dict(zip(pieces, starts, strict=False))
        return self._starts
