"""A JSON text as its difference from a similar one, its base.

A delta is `{"parts": [...]}`, where each part is a new text or a [start, end] range of the base.
So it is expanded without parsing the base, and gives back the very text that was stored.
"""

from functools import cached_property

from pydantic_core import from_json, to_json

from app.store import codec

SAME_AS_BASE = '{"parts":[[0,null]]}'

# A delta from database revision 0002 is a bare list, and leaves this out between its parts.
_JOINT_OF_0002 = '},{"'
# Deltas grow along a series of revisions. Past this share of the text, a new base costs less.
_MOST_OF_THE_TEXT = 1 / 24
# A shorter piece is written out, since a range would take as much room.
_SHORTEST_SHARED = 16


class Base:
    def __init__(self, id: str | None, text: str) -> None:
        """`id` is None for a text that is stored whole, and that nothing shares yet."""
        self.id = id
        self.text = text
        self._starts: dict[str, int] = {}

    @cached_property
    def outline(self) -> codec.Outline:
        return codec.split(self.text)

    def expanded(self, delta: str) -> str:
        stored = from_json(delta)
        joint, parts = (
            ("", stored["parts"]) if isinstance(stored, dict) else (_JOINT_OF_0002, stored)
        )
        return joint.join(
            [part if isinstance(part, str) else self.text[slice(*part)] for part in parts]
        )

    def delta_to(self, document: codec.Outline) -> str | None:
        """None if the document differs so much that it is better stored whole."""
        starts, size = self.index(), 0
        parts: list[str | list[int]] = []
        shared: list[int] = []
        new: list[str] = []
        for piece in codec.pieces(document):
            size += len(piece)
            if shared and self.text.startswith(piece, shared[1]):
                shared[1] += len(piece)
            elif (start := starts.get(piece)) is not None:
                shared = [start, start + len(piece)]
                parts += ["".join(new), shared] if new else [shared]
                new = []
            else:
                shared = []
                new.append(piece)
        delta = to_json({"parts": [*parts, "".join(new)]}).decode()
        return delta if len(delta) <= _MOST_OF_THE_TEXT * size else None

    def index(self) -> dict[str, int]:
        """Where each piece of the base starts. It is worked out on the first call."""
        if not self._starts:
            starts, at = {}, 0
            for piece in codec.pieces(self.outline):
                if len(piece) >= _SHORTEST_SHARED and (start := self.text.find(piece, at)) >= 0:
                    starts[piece], at = start, start + len(piece)
            self._starts = starts
        return self._starts
