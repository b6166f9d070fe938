"""Numbers with units, such as "10 Gbps" and "250 us"."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

_NUMBER = re.compile(r"[-+]?(?:\d{1,40}(?:\.\d{0,40})?|\.\d{1,40})(?:[eE][-+]?\d{1,3})?")
_RATE_PREFIXES = {"": "1e-6", "k": "1e-3", "m": "1", "g": "1e3", "t": "1e6"}
_RATE_PREFIXES |= {word: _RATE_PREFIXES[word[0]] for word in ("kilo", "mega", "giga", "tera")}
_BITS_PER_SECOND = ["bps", "b/s", "b/sec", "bit", "bits", "bit/s", "bits/s", "bit/sec", "bits/sec"]
_BITS_PER_SECOND += ["bitpersec", "bit per second", "bits per second"]
_RATE_UNITS = {
    prefix + suffix: Decimal(factor)
    for prefix, factor in _RATE_PREFIXES.items()
    for suffix in ("", "be", "e", *_BITS_PER_SECOND)
    if prefix or suffix in _BITS_PER_SECOND
}
_MILLISECONDS = {
    **dict.fromkeys(("ns", "nanoseconds"), Decimal("1e-6")),
    **dict.fromkeys(("us", "usec", "\u00b5s", "\u03bcs", "microseconds"), Decimal("1e-3")),
    **dict.fromkeys(("ms", "msec", "milliseconds"), Decimal(1)),
    **dict.fromkeys(("s", "sec", "seconds"), Decimal(1000)),
    "min": Decimal(60_000),
}
_KILOMETRES = {
    **dict.fromkeys(("m", "metres", "meters"), Decimal("1e-3")),
    **dict.fromkeys(("km", "kilometres", "kilometers"), Decimal(1)),
    **dict.fromkeys(("mi", "miles"), Decimal("1.609344")),
}
_GIGABYTES = {
    **dict.fromkeys(("kb", "kib"), Decimal(1024) ** -2),
    **dict.fromkeys(("m", "mb", "mi", "mib"), Decimal(1024) ** -1),
    **dict.fromkeys(("g", "gb", "gi", "gib"), Decimal(1)),
    **dict.fromkeys(("t", "tb"), Decimal(1000)),
    **dict.fromkeys(("ti", "tib"), Decimal(1024)),
}


@dataclass(frozen=True)
class Dimension:
    """A kind of quantity. `units` gives each unit's size in `unit`, which is ours."""

    expected: str
    unit: str
    units: Mapping[str, Decimal]

    def factor(self, unit: str) -> Decimal | None:
        if unit.endswith(("Bps", "B/s", "B/sec")):  # bytes, or careless bits: not ours to guess
            return None
        return self.units.get(unit.lower())

    def parse(self, text: str, default_unit: str = "") -> float:
        """The amount in our unit. A bare number is in `default_unit`, or else in ours."""
        digits = _NUMBER.match(text := text.strip())
        if digits:
            unit = text[digits.end() :].strip() or default_unit
            factor = self.factor(unit) if unit else Decimal(1)
            if factor is not None:
                return plain_number(Decimal(digits[0]) * factor)
        raise ValueError(f"is not {self.expected}")


NUMBER = Dimension("a number", "", {})
PRICE = Dimension("a price", "", {})
SIZE = Dimension("a size, such as 16 or 512 MB", "", _GIGABYTES)
"""Of memory or storage, in GB. A bare number stays as it is, in the user's own unit."""
RATE = Dimension("a rate, such as 500 or 10 Gbps", "Mbit/s", _RATE_UNITS)
DELAY = Dimension("a time, such as 1.5 ms or 250 us", "ms", _MILLISECONDS)
LENGTH = Dimension("a length, such as 400 km", "km", _KILOMETRES)
PROBABILITY = Dimension(
    "a probability, such as 0.999 or 99.9%",
    "",
    dict.fromkeys(("%", "pct", "percent"), Decimal("0.01")),
)
SECONDS = Dimension(
    "a time, such as 30 or 2 min", "s", {unit: size / 1000 for unit, size in _MILLISECONDS.items()}
)


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def plain_number(amount: Decimal) -> float:
    """An int where the amount is whole, so that 10 is not written back as 10.0."""
    value = float(amount)
    return int(value) if value.is_integer() and abs(value) < 1e15 else value
