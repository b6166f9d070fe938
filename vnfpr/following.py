"""The types with which a caller follows a solve and stops it, here or on a service."""

from collections.abc import Callable
from typing import Protocol

from app.schema.result import Progress, Result

OnProgress = Callable[[Progress, Result | None], None]


class Stop(Protocol):
    """A flag that ends a solve early, such as a `threading.Event`."""

    def is_set(self) -> bool: ...
