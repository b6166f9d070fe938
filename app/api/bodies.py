"""Reading request bodies within limits on their size, their number and their slowness."""

from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import anyio
from fastapi import Request
from starlette.requests import ClientDisconnect

from app.api.compression import inflated, is_gzip
from app.api.problems import RETRY_SOON, Refusal
from app.schema.limits import Limits

_LARGEST_BODIES_AT_ONCE = 8
_PAUSE_S = 30
# Small bodies need no room, so they pass even when large ones have used it up.
_ALWAYS_ROOM_BYTES = 64 * 1024


class BodyReader:
    """Limits the bytes of all bodies in memory. With several owners, each gets half at most."""

    def __init__(self, limits: Limits, shared: bool = False) -> None:
        self._limits = limits
        self._shared = shared
        self._held_bytes: Counter[str] = Counter()

    @asynccontextmanager
    async def read(self, request: Request) -> AsyncIterator[bytes]:
        """The body, decompressed, which takes up room until the block ends."""
        self._check_size(int(request.headers.get("content-length", 0)))
        owner, arriving = request.state.owner, self._arriving(request)
        chunks: list[bytes] = []
        size = held = 0
        try:
            async for chunk in inflated(arriving) if is_gzip(request.headers) else arriving:
                size += len(chunk)
                self._check_size(size)
                if size > _ALWAYS_ROOM_BYTES:
                    self._held_bytes[owner] += size - held
                    held = size
                    self._check_room(owner)
                chunks.append(chunk)
            body = b"".join(chunks)
            chunks.clear()
            yield body
        finally:
            # A refusal's traceback would keep them until the next collection.
            chunks.clear()
            self._held_bytes[owner] -= held

    async def _arriving(self, request: Request) -> AsyncIterator[bytes]:
        stream, size = request.stream(), 0
        while True:
            try:
                with anyio.fail_after(_PAUSE_S):
                    chunk = await anext(stream, None)
            except (TimeoutError, ClientDisconnect):
                raise Refusal(408, "body_incomplete", "The body stopped arriving.") from None
            if chunk is None:
                return
            size += len(chunk)
            self._check_size(size)
            yield chunk

    def _check_size(self, size: int) -> None:
        if size > self._limits.max_body_bytes:
            detail = f"The body has too many bytes: {self._limits.describe('max_body_bytes')}."
            raise Refusal(413, "body_too_large", detail)

    def _check_room(self, owner: str) -> None:
        free = _LARGEST_BODIES_AT_ONCE * self._limits.max_body_bytes - self._held_bytes.total()
        if free < (self._held_bytes[owner] if self._shared else 0):
            raise Refusal(503, "busy", "Too many large requests are in hand.", RETRY_SOON)
