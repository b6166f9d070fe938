"""The name under which the service imports `is_packed`."""

from app.formats.syntax.archives import is_packed

__all__ = ["is_packed"]
