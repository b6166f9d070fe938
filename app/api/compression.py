"""gzip in both directions."""

import re
import zlib
from collections.abc import AsyncIterator

import anyio.lowlevel
from starlette.datastructures import Headers
from starlette.middleware.gzip import GZipMiddleware
from starlette.types import ASGIApp, Receive, Scope, Send

from app.api.problems import Refusal
from app.schema.faults import InvalidInput, quote

# Higher levels take several times as long over a large plan, for a reply that is little smaller.
_LEVEL = 3
_SMALLEST_COMPRESSED_BYTES = 1400
_DECLINES_GZIP = re.compile(r"gzip\s*;\s*q=0(\.0*)?\s*(,|$)", re.IGNORECASE)
_GZIP = ("gzip", "x-gzip")
_COMPRESSIONS = (*_GZIP, "br", "compress", "deflate", "zstd")
_GZIP_FORMAT = 16 + zlib.MAX_WBITS
_PIECE_BYTES = 256 * 1024
# Files that are joined, or made by bgzip, have several. Each costs time even if it is empty.
_MOST_MEMBERS = 10_000


class CompressedReplies(GZipMiddleware):
    def __init__(self, app: ASGIApp) -> None:
        super().__init__(app, _SMALLEST_COMPRESSED_BYTES, _LEVEL)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        accepted = Headers(scope=scope).get("accept-encoding", "") if "headers" in scope else ""
        # Starlette takes any mention of gzip for a yes.
        app = self.app if _DECLINES_GZIP.search(accepted) else super().__call__
        await app(scope, receive, send)


def is_gzip(headers: Headers) -> bool:
    """Whether the body is compressed with gzip. Raises Refusal if it is compressed another way."""
    stated = ",".join(headers.getlist("content-encoding"))
    # Other words are passed over, as some clients put their character set here.
    codings = [word for word in re.split(r"[,\s]+", stated.lower()) if word in _COMPRESSIONS]
    if codings and (len(codings) > 1 or codings[0] not in _GZIP):
        detail = f"The Content-Encoding is {quote(stated)}; send the body plain, or with gzip."
        raise Refusal(415, "unsupported_encoding", detail, {"Accept-Encoding": "gzip"})
    return bool(codings)


async def inflated(chunks: AsyncIterator[bytes]) -> AsyncIterator[bytes]:
    """What a gzip stream holds, in pieces small enough that the reader can stop at its limit."""
    inflater, members = zlib.decompressobj(_GZIP_FORMAT), 1
    async for chunk in chunks:
        while chunk:
            if inflater.eof:
                inflater, members = zlib.decompressobj(_GZIP_FORMAT), members + 1
            if members > _MOST_MEMBERS:
                raise _broken(f"it has more than {_MOST_MEMBERS:,} members")
            try:
                yield inflater.decompress(chunk, _PIECE_BYTES)
            except zlib.error as error:
                raise _broken(str(error).rpartition(": ")[2]) from None
            chunk = inflater.unused_data if inflater.eof else inflater.unconsumed_tail
            await anyio.lowlevel.checkpoint()
    if not inflater.eof:
        raise _broken("it is cut short")


def _broken(reason: str) -> InvalidInput:
    return InvalidInput.because(f"The body is not the gzip that Content-Encoding says: {reason}.")
