"""Applying a revision to its parent's request.

The parent is valid and may be large, so it stays plain data, and only what the edits can affect is
checked again.
"""

from app.schema.revising.applying import Revised, revise

__all__ = ["Revised", "revise"]
