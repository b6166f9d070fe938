"""Parts of the sentences in which an import tells what it did."""

from app.schema.base import MAX_ID_LENGTH
from app.schema.faults import listing, printable

_CHOICES_LISTED = 20


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def choices(names: list[str]) -> str:
    """Lists names in full, as the user has to type one."""
    return listing(
        [f"'{printable(each[:MAX_ID_LENGTH])}'" for each in names], "or", _CHOICES_LISTED
    )
