import asyncio

import pytest
from fastapi import Response

from app.api import reply_budget
from app.api.callers import Caller, Quota, current_caller
from app.api.problems import Refusal
from app.api.reply_budget import SMALL_BYTES, ReplyBudget, reserve_reply

LARGE = 10 * SMALL_BYTES


async def reply(quota, size, reserves=False, reader=None):
    """The reply is in hand until the event `reader` is set."""

    async def route(scope, receive, send):
        if reserves:
            await reserve_reply()
        await Response(bytes(size))(scope, receive, send)

    async def send(message):
        if reader is not None:
            await reader.wait()

    current_caller.set(Caller("ann", quota))
    await ReplyBudget(route)({"type": "http"}, None, send)


@pytest.mark.parametrize("reserves", [True, False])
def test_a_full_budget_refuses_large_replies_until_it_is_read(reserves, monkeypatch):
    monkeypatch.setattr(reply_budget, "_LONGEST_WAIT_S", 0.05)

    async def scenario():
        quota, reader = Quota(LARGE), asyncio.Event()
        unread = asyncio.create_task(reply(quota, LARGE, reserves, reader))
        while quota.reserved_bytes + quota.unreserved_bytes < LARGE:
            await asyncio.sleep(0)
        await reply(quota, SMALL_BYTES)
        with pytest.raises(Refusal, match="VNFPR_MAX_UNREAD_MB"):
            await reply(quota, LARGE, reserves)
        reader.set()
        await unread
        assert (quota.reserved_bytes, quota.unreserved_bytes) == (0, 0)

    asyncio.run(scenario())


def test_many_replies_that_each_exceed_the_budget_are_all_served():
    async def scenario():
        quota = Quota(LARGE)
        await asyncio.gather(*(reply(quota, 2 * LARGE, reserves=True) for _ in range(20)))
        assert quota.reserved_bytes == 0

    asyncio.run(scenario())
