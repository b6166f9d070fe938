"""What the format of a workbook's cell adds to its number: a unit, or leading zeros."""

import re
from decimal import Decimal
from functools import lru_cache

from app.formats.quantities import DELAY, LENGTH, RATE
from app.formats.tables.cells import Exact, Percentage
from app.formats.tables.stated_units import units_in

_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_MAX_FORMAT_LENGTH = 255


def shown_number(number: float, number_format: str) -> Exact:
    """The number in full, with the unit that the sheet shows beside it."""
    text = repr(number).removesuffix(".0")
    if re.fullmatch("00+", number_format) and text.isdecimal():
        return Exact(text.zfill(len(number_format)))
    if "%" in _LITERAL.sub("", number_format[:_MAX_FORMAT_LENGTH]):
        return Percentage(text)
    unit, thousands = _unit(number_format[:_MAX_FORMAT_LENGTH])
    return Exact(f"{Decimal(text).scaleb(-3 * thousands):f} {unit}" if unit else text)


@lru_cache(maxsize=256)
def _unit(number_format: str) -> tuple[str, int]:
    """The unit in a format such as `0.0,, "Gbps"`, and how often its commas divide by 1,000."""
    section = number_format.split(";")[0]
    words = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(section)).strip()
    dimensions = (RATE, DELAY, LENGTH)
    if not any(each.factor(words) or units_in([words], each) for each in dimensions):
        return "", 0
    # Without a unit of bits, M and k may only abbreviate millions and thousands.
    commas = re.search(r"[0#?](,+)(?![0#?,])", _LITERAL.sub("", section))
    if commas and len(words) == 1:
        return "", 0
    return words, len(commas[1]) if commas else 0
