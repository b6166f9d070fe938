import asyncio
from contextlib import AsyncExitStack

import pytest
from fastapi import Request

from app.api import bodies
from app.api.problems import Refusal
from app.schema.limits import Limits

LARGE = 100_000


def request_of(size, ends=True):
    messages = asyncio.Queue()
    messages.put_nowait({"type": "http.request", "body": b" " * size, "more_body": not ends})
    return Request({"type": "http", "headers": []}, messages.get)


def test_large_bodies_share_a_bounded_room_and_small_ones_always_pass():
    reader = bodies.BodyReader(Limits(max_body_bytes=LARGE))

    async def fill_the_room():
        async with AsyncExitStack() as held:
            for size in [LARGE] * 8 + [10]:
                assert len(await held.enter_async_context(reader.read(request_of(size)))) == size
            with pytest.raises(Refusal, match="busy"):
                await held.enter_async_context(reader.read(request_of(LARGE)))

    for _ in range(2):
        asyncio.run(fill_the_room())


def test_a_body_that_stops_arriving_is_given_up(monkeypatch):
    monkeypatch.setattr(bodies, "_PAUSE_S", 0.05)
    reading = bodies.BodyReader(Limits()).read(request_of(10, ends=False))
    with pytest.raises(Refusal, match="body_incomplete"):
        asyncio.run(reading.__aenter__())
