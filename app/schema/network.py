"""A network: a name for the placement that is deployed."""

from datetime import datetime

from pydantic import Field

from app.schema.base import Document, Id
from app.schema.faults import quote

MAX_NAME_LENGTH = 128
# What a URL's bytes become if they are not UTF-8. Two different names would then be one.
_UNDECODED = "\N{REPLACEMENT CHARACTER}"


class Deployment(Document):
    placement_id: Id = Field(description="A placement that has ended with a plan.")


class Network(Document):
    name: str
    placement_id: str = Field(description="The placement that is deployed.")
    updated_at: datetime
    etag: str = Field(description="As in the `ETag` header. Each move changes it.")


class Move(Document):
    number: int = Field(description="1 for the move that made the network.")
    placement_id: str = Field(description="What was deployed, even if it is deleted by now.")
    previous_id: str | None = Field(description="What it replaced.")
    updated_at: datetime


def checked_name(name: str) -> str:
    """Raises ValueError unless the name can be one segment of a URL's path."""
    if not 0 < len(name) <= MAX_NAME_LENGTH:
        raise ValueError(f"a network's name has 1 to {MAX_NAME_LENGTH} characters")
    if not name.isprintable() or _UNDECODED in name:
        raise ValueError("a network's name has only printable characters, in UTF-8")
    if "/" in name or name in (".", ".."):
        raise ValueError(f"a network's name has no slash and is not . or .., unlike {quote(name)}")
    return name
