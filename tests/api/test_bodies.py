import asyncio
import json
import select
import socket
from contextlib import AsyncExitStack, ExitStack

import pytest
from fastapi import Request

from app.api import bodies
from app.api.problems import Refusal
from app.schema.limits import Limits
from harness.requests import problem_of, quick_request
from harness.servers import eventually

LARGE = 100_000


def request_of(size, ends=True):
    messages = asyncio.Queue()
    messages.put_nowait({"type": "http.request", "body": b" " * size, "more_body": not ends})
    return Request({"type": "http", "headers": [], "state": {"owner": "ann"}}, messages.get)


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


def test_one_keys_slow_uploads_leave_room_for_another(guarded, ann, bob):
    head = (
        f"POST /placements HTTP/1.1\r\nHost: localhost\r\nContent-Length: {LARGE}\r\n"
        f"Authorization: {ann.headers['Authorization']}\r\n\r\n"
    )
    body = json.dumps(quick_request()).ljust(LARGE)
    with ExitStack() as stack:
        address = ("127.0.0.1", guarded.port)
        uploads = [stack.enter_context(socket.create_connection(address)) for _ in range(8)]
        for upload in uploads:
            upload.sendall(f"{head}{body[:-1]}".encode())
        eventually(lambda: len(select.select(uploads, [], [], 0)[0]) >= 4, "half to be refused")
        assert problem_of(ann.post("/placements", content=body)) == (503, "busy")
        assert bob.post("/placements", content=body).status_code == 202
    eventually(lambda: ann.post("/placements", content=body).is_success, "the room to be freed")
