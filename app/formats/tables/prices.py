"""The currencies and periods that stand beside prices. None is converted into another."""

import re

_SYMBOLS = {"\u20ac": "EUR", "$": "USD", "\u00a3": "GBP", "\u00a5": "JPY"}
_CODES = "EUR|USD|GBP|CHF|JPY|CNY|INR|SEK|NOK|DKK|PLN|CZK|CAD|AUD|BRL"
# With a letter before it, as in kEUR, it is another unit.
_CURRENCY = re.compile(rf"(?<![^\W\d_])(?:[{''.join(_SYMBOLS)}]|(?:{_CODES})(?![^\W\d_]))", re.I)
_PERIOD = re.compile(
    r"(?:/ ?|per[ _])(hour|day|month|year)\b|\b(hour|month|year)ly\b", re.IGNORECASE
)


def without_currency(text: str) -> str:
    return _CURRENCY.sub("", text).strip()


def price_unit(text: str) -> str:
    """The currency and the period that a heading or a cell names, as in `EUR/month`."""
    currency, period = _CURRENCY.search(text), _PERIOD.search(text)
    code = _SYMBOLS.get(currency[0], currency[0].upper()) if currency else ""
    return code + (f"/{(period[1] or period[2]).lower()}" if period else "")


def is_price_unit(text: str) -> bool:
    return not without_currency(_PERIOD.sub("", text))


def plain_price_name(heading: str) -> str:
    """`Price (EUR/Gbit/s)` as `cost per gbps`."""
    name = without_currency(_PERIOD.sub("", heading)).lower()
    name = re.sub(r"b(?:it)?/s\b", "bps", name).replace("/", " per ")
    name = re.sub(r"price|fee|charge", "cost", re.sub(r"\b(?:in|of)\b", "", name))
    return re.sub(r"^\W*per\b", "cost per", name)
