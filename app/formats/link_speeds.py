"""Link speeds that maps give only in words, such as "OC-192c" or "10 Gbps leased line"."""

import re

from app.formats.quantities import RATE

_OC_1_KBPS = 51_840
_CARRIER_LINES_MBPS = {
    "t1": 1.544,
    "ds1": 1.544,
    "e1": 2.048,
    "e3": 34.368,
    "t3": 44.736,
    "ds3": 44.736,
}
_SPEED = re.compile(
    r"\b(?:(?P<hierarchy>OC|STS|STM)[- ]?(?P<level>[1-9]\d{0,3})c?"
    r"|(?P<line>(?:T|E|DS)-?[13])"
    r"|(?P<rate>\d{1,9}(?:\.\d{1,9})? ?[kMGT](?:bps|b/s|bit/s|bit|bE|E)?))(?![\w/])",
    re.IGNORECASE,
)
_DOUBT = re.compile(r"[\d<>]|\b(?:up to|or|less|more|under|over|multiple|n ?x)\b", re.IGNORECASE)


def speed_in_words(text: str) -> float | None:
    """In Mbit/s. Ranges, multiples and bounds ("2 x 10G", "<155 Mbps") give none."""
    speed = _SPEED.search(text)
    if speed is None or _DOUBT.search(text.replace(speed[0], " ", 1)):
        return None
    if speed["hierarchy"]:
        channels = int(speed["level"]) * (3 if speed["hierarchy"].upper() == "STM" else 1)
        return channels * _OC_1_KBPS / 1000
    if speed["line"]:
        return _CARRIER_LINES_MBPS[speed["line"].lower().replace("-", "")]
    try:
        return RATE.parse(speed["rate"])
    except ValueError:
        return None
