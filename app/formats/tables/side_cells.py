"""Cells that say how things fail and how they are protected, and cells that list names."""

import re
from contextlib import suppress
from typing import get_args

from app.formats.quantities import PROBABILITY, is_number
from app.formats.tables.cells import Percentage
from app.schema.topology import State

STATES = frozenset(get_args(State))
_NOTHING = frozenset({"none", "no", "false", "0", "-", "\u2013", "n/a", "na", "nan", "null"})
_QUOTED = re.compile(r"""'([^']*)'|"([^"]*)"|([^\s,'"][^,]*)""")
# networkx puts this before the only item of a list in GML.
_LIST_MARKER = "_networkx_list_start"


def read_probability(cell: object, unit: str) -> tuple[float, bool]:
    """The probability, and whether only its size says that it is in percent. Raises ValueError."""
    text = str(cell).strip().replace(",", ".")  # it has no thousands, so any mark is for decimals
    amount = PROBABILITY.parse(text)
    is_bare = is_number(text) and not isinstance(cell, Percentage)
    if is_bare and unit and 0 < amount <= 1:
        raise ValueError("may be a share or, as its heading says, percent; write it as in 99.9%")
    if is_percent := is_bare and amount > 1:
        amount = PROBABILITY.parse(text, "%")
    if not 0 <= amount <= 1:
        raise ValueError(f"is not {PROBABILITY.expected}")
    return amount, is_percent and not unit


def read_share(cell: object, unit: str = "") -> float:
    """The part of a demand's rates that flows in one period. Raises ValueError."""
    text = str(cell).strip().replace(",", ".")
    with suppress(ValueError):
        share = PROBABILITY.parse(text, "" if isinstance(cell, Percentage) else unit)
        if 0 <= share <= 1:
            return share
    raise ValueError("is not a share from 0 to 1, such as 0.4 or 40%")


def read_profile(text: str) -> list[float]:
    """Raises ValueError."""
    if len(shares := split_shares(text)) < 2:
        raise ValueError("is not a share for each period, such as 1;0.4")
    try:
        return [read_share(each) for each in shares]
    except ValueError:
        raise ValueError("is not a list of shares from 0 to 1, such as 1;0.4") from None


def split_shares(text: str) -> list[str]:
    """A comma is a decimal mark beside another separator, and in `0,5`."""
    text = text.strip("[] ").replace(" %", "%")
    shares = re.split(r"\s*[;|]\s*|,?\s+", text)
    return text.split(",") if len(shares) == 1 and not re.fullmatch(r"\d+,\d+%?", text) else shares


def read_protection(text: str) -> str | None:
    """Raises ValueError."""
    word = re.sub(r"[-_ ](disjoint|diverse|protection)$", "", text.lower())
    if word in ("link", "node"):
        return word
    if word in _NOTHING or word == "unprotected":
        return None
    raise ValueError("is not `link`, `node` or `none`")


def read_state(text: str) -> str:
    """Raises ValueError."""
    if text.lower() not in STATES:
        raise ValueError("is not `up`, `drained` or `down`")
    return text.lower()


def says_nothing(cell: object) -> bool:
    """Read as a name, "none" would be one risk that all such rows share. A risk may be number 0."""
    return str(cell).strip().lower() in _NOTHING - {"0"}


def split_names(cell: object) -> list[str]:
    """The names in a list, in `a;b`, `a|b` or `a,b`, or in `['a', 'b']`. Raises ValueError."""
    if isinstance(cell, dict):
        raise ValueError("is not a list of names")
    if isinstance(cell, list):
        if any(isinstance(each, dict | list) or each is None for each in cell):
            raise ValueError("is not a list of names")
        names = [str(each) for each in cell if each != _LIST_MARKER]
    elif (text := str(cell).strip()).startswith("[") and text.endswith("]"):
        names = ["".join(groups) for groups in _QUOTED.findall(text[1:-1])]
    else:
        names = re.split("[,;|]", text)
    return list(dict.fromkeys(filter(None, map(str.strip, names))))
