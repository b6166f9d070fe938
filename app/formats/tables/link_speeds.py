"""Link speeds that are given in words, such as "OC-192c", "2x10G" or "10 Gbps leased line"."""

import re
from collections.abc import Callable, Iterable
from decimal import Decimal

from app.formats.quantities import RATE, plain_number

_OC_1_KBPS = 51_840
_LINES_MBPS = {
    "t1": 1.544,
    "ds1": 1.544,
    "e1": 2.048,
    "e3": 34.368,
    "t3": 44.736,
    "ds3": 44.736,
    **dict.fromkeys(("ge", "gbe", "gige"), 1000),
}
# By the nominal rate of what they carry. `OTUC3` is three times the last.
_OTN_MBPS = {"0": 1250, "1": 2500, "2": 10_000, "3": 40_000, "4": 100_000}
_OTN = r"O[TD]U[- ]?(?:(?P<otn>[0-4])(?:(?<=[23])e[12]?)?|C(?P<slices>[1-9]\d?))"
_HIERARCHY = r"(?P<hierarchy>OC|STS|STM)[- ]?(?P<level>[1-9]\d{0,3})c?"
_CIRCUIT = re.compile(
    rf"{_HIERARCHY}|{_OTN}|(?P<line>(?:T|E|DS)-?[13]|G(?:b|ig)?E)"
    r"|(?P<rate>\d[\d.,]{0,20} ?[kMGT])(?:(?-i:b)|igE|ig)",
    re.IGNORECASE,
)
_TIMES = r" ?[x*\u00d7] ?"
_COUNT = r"(?P<count>[1-9]\d{0,2})"
_MULTIPLES = (
    re.compile(rf"{_COUNT}{_TIMES}(?P<each>.{{1,40}})", re.IGNORECASE),
    re.compile(rf"(?P<each>.{{1,40}}?){_TIMES}{_COUNT}", re.IGNORECASE),
)
_SPEED_IN_TEXT = re.compile(
    rf"(?:\b|(?<=\dx))(?:{_HIERARCHY}|{_OTN}|(?P<line>(?-i:[TE])-?[13]|DS-?[13])"
    r"|\d{1,9}(?:\.\d{1,9})? ?(?:[kMGT](?:bps|b/s|bit/s|bit|bE|E)|G|(?-i:[kKMT])))"
    r"(?:(?![\w/])|(?=x\d))",
    re.IGNORECASE,
)
_MOBILE_GENERATION = re.compile(r"[2-6]G", re.IGNORECASE)
_DOUBT = re.compile(r"[\d<>]|\b(?:up to|or|less|more|under|over|multiple|n ?x)\b", re.IGNORECASE)
_COUNT_IN_TEXT = re.compile(
    rf"(?<![\w.-])([1-9]\d{{0,2}}){_TIMES}|{_TIMES}([1-9]\d{{0,2}})(?![\w.]| ?[kMGT](?:b|E?\b))",
    re.IGNORECASE,
)
_MAX_TEXT_LENGTH = 1_000


def circuits_mbps(text: str, plain_digits: Callable[[str], str] = str) -> float | None:
    """The speed of a text that is all a circuit's name or a multiple, such as "STM-16x3"."""
    for pattern in _MULTIPLES:
        multiple = pattern.fullmatch(text)
        if multiple and (each := _with_unit(multiple["each"], plain_digits)):
            return plain_number(int(multiple["count"]) * Decimal(str(each)))
    return _named_circuit(text, plain_digits)


def count_and_speed(label: str, others: Iterable[str]) -> tuple[int, float | None]:
    """How many circuits a label such as "2x10G waves" names, and the speed of each.

    The count may also be all of another label, as in "x3".
    """
    own = _COUNT_IN_TEXT.search(label, 0, _MAX_TEXT_LENGTH)
    count = own or next(filter(None, map(_COUNT_IN_TEXT.fullmatch, others)), None)
    rest = f"{label[: own.start()]} {label[own.end() :]}".strip() if own else label
    return int(count[1] or count[2]) if count else 1, speed_in_words(rest)


def speed_in_words(text: str) -> float | None:
    """In Mbit/s. Ranges, multiples and bounds ("2 x 10G", "<155 Mbps") give none."""
    speed = _SPEED_IN_TEXT.search(text, 0, _MAX_TEXT_LENGTH)
    if speed is None or _DOUBT.search(text.replace(speed[0], " ", 1)):
        return None
    if _MOBILE_GENERATION.fullmatch(speed[0]) and speed[0] != text.strip():
        return None
    return _with_unit(speed[0], str)


def mentions_speed(text: str) -> bool:
    return _SPEED_IN_TEXT.search(text, 0, _MAX_TEXT_LENGTH) is not None


def may_be_name(text: str) -> bool:
    """Tells whether a speed such as "E1" or "5G" is as likely the name of an edge."""
    return re.fullmatch(r"[TE]-?\d|[2-6]G", text, re.IGNORECASE) is not None


def _with_unit(text: str, plain_digits: Callable[[str], str]) -> float | None:
    if speed := _named_circuit(text, plain_digits):
        return speed
    try:
        return None if text[-1].isdigit() else RATE.parse(plain_digits(text))
    except ValueError:
        return None


def _named_circuit(text: str, plain_digits: Callable[[str], str]) -> float | None:
    circuit = _CIRCUIT.fullmatch(text)
    if circuit is None:
        return None
    if circuit["hierarchy"]:
        channels = int(circuit["level"]) * (3 if circuit["hierarchy"].upper() == "STM" else 1)
        return channels * _OC_1_KBPS / 1000
    if circuit["otn"] or circuit["slices"]:
        return _OTN_MBPS[circuit["otn"] or "4"] * int(circuit["slices"] or 1)
    if circuit["line"]:
        return _LINES_MBPS[circuit["line"].lower().replace("-", "")]
    return _with_unit(circuit["rate"], plain_digits)
