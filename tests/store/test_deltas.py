import json
import random

from app.store.deltas import SAME_AS_BASE, Base

# Ids that look like the places where a text is cut, and like a delta.
_IDS = ["d", "Köln \U0001f310", '},{"id":', '\\"},{"demand"', "[[0,null]]"]


def text_of(entries):
    return json.dumps({"demands": entries, "tail": 1}, separators=(",", ":"), ensure_ascii=False)


def test_a_delta_gives_back_the_very_text():
    rng = random.Random(0)
    entries = [{"id": f"{rng.choice(_IDS)}{n % 1900}", "rate": [0] * 30} for n in range(2000)]
    base = Base("b", text_of(entries))
    assert base.expanded(SAME_AS_BASE) == base.text
    for _ in range(30):
        edited = entries[:]
        for at in (0, 1990, *rng.sample(range(1990), 4)):
            edited[at : at + rng.randrange(3)] = rng.choices([*entries[:3], {"id": "new"}], k=2)
        assert base.expanded(base.delta_to(text_of(edited))) == text_of(edited)


def test_a_text_that_shares_little_has_no_delta():
    base = Base("b", text_of([{"id": number} for number in range(1000)]))
    assert base.delta_to(text_of([{"id": number} for number in range(200, 1200)])) is None
