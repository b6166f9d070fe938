"""How far a small input may grow, through aliases, defaults or compression."""

from app.schema.faults import InvalidInput
from app.schema.limits import Limits

_FREE_BYTES = 4_000_000
_LEAST_BYTES_PER_VALUE = 8
TEXT_GROWTH = 32
ARCHIVE_GROWTH = 200


class Allowance:
    """The bytes that an input may expand to: a multiple of its size, within the body limit."""

    def __init__(self, size: int, limits: Limits, growth: int = TEXT_GROWTH) -> None:
        self.most = min(_FREE_BYTES + growth * size, limits.max_body_bytes)
        self.limits = limits
        self.spent = 0

    def spend(self, size: int, place: str, what: str) -> None:
        """Counts `size` bytes more, and raises InvalidInput once there are too many."""
        self.spent += size
        if self.spent <= self.most:
            return
        if self.most == self.limits.max_body_bytes:
            reason = self.limits.describe("max_body_bytes")
        else:
            reason = "that is too much for its size, so give it in expanded form"
        raise InvalidInput.because(f"{place}: {what} to over {self.most:,} bytes; {reason}.")


def weight(text: str) -> int:
    """The bytes that one value counts for. Even an empty one takes memory."""
    size = len(text) if text.isascii() else len(text.encode(errors="replace"))
    return max(size, _LEAST_BYTES_PER_VALUE)


def too_deep(name: str, limits: Limits) -> InvalidInput:
    return InvalidInput.because(f"{name} is nested too deeply; {limits.describe('max_nesting')}.")


def too_many_values(name: str, limits: Limits) -> InvalidInput:
    return InvalidInput.because(
        f"{name} holds more than {limits.max_values:,} values; "
        "the limit is an eighth of VNFPR_MAX_BODY_BYTES."
    )
