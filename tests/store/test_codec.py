"""Outlines and deltas give back what went in, whatever the fields and their order."""

import json
import random

import pytest

from app.store import codec
from app.store.deltas import SAME_AS_BASE, Base
from tests.support.shuffling import shuffled

# Texts that look like JSON's own punctuation, and like a delta.
_TEXTS = ["", "Köln \U0001f310", '},{"id":', '\\"},{"demand"', "[[0,null]]", " ,:]}\n\\"]


def compact(document):
    return json.dumps(document, separators=(",", ":"), ensure_ascii=False)


def random_value(rng, depth):
    kind = rng.randrange(4 if depth else 2)
    if kind < 2:
        return rng.choice([*_TEXTS, 0, -1.5e-7, 10**20, True, None])
    values = [random_value(rng, depth - 1) for _ in range(rng.randrange(4))]
    return values if kind == 2 else dict(zip(rng.sample(_TEXTS, 4), values, strict=False))


def test_an_outline_holds_any_object_however_it_is_spaced():
    rng = random.Random(0)
    for _ in range(300):
        document = {name: random_value(rng, 4) for name in rng.sample(_TEXTS, rng.randrange(5))}
        assert codec.join(codec.split(compact(document))) == compact(document)
        spaced = f" {json.dumps(document, indent=1)}"
        assert json.loads(codec.join(codec.split(spaced))) == document
        base = Base("b", spaced)
        assert base.expanded(SAME_AS_BASE) == spaced


@pytest.mark.parametrize("seed", range(5))
def test_a_few_edits_make_a_delta_that_gives_back_the_very_text(seed):
    rng = random.Random(seed)
    entries = [{"id": f"{rng.choice(_TEXTS)}{n % 1900}", "rate": [0] * 30} for n in range(2000)]
    document = shuffled({"a field of later": {"entries": entries}, "tail": 1, "none": []}, rng)
    entries = document["a field of later"]["entries"]
    base = Base("b", compact(document))
    for _ in range(6):
        for at in (0, 1990, *rng.sample(range(1990), 2)):
            entries[at : at + rng.randrange(3)] = rng.choices([*entries[:3], {"id": "new"}], k=2)
        text = compact(dict(rng.sample(list(document.items()), len(document))))
        assert codec.split(text, like=base.outline) == codec.split(text)
        assert base.expanded(base.delta_to(codec.split(text))) == text


def test_a_number_is_not_taken_for_one_that_it_begins_with():
    like = codec.split('{"path":[1,2,3]}')
    assert codec.split('{"path":[1,23,3]}', like) == {"path": ["1", "23", "3"]}


def test_a_text_that_shares_little_has_no_delta():
    def text_of(numbers):
        return compact({"demands": [{"id": f"demand {number:010}"} for number in numbers]})

    base = Base("b", text_of(range(1000)))
    assert base.delta_to(codec.split(text_of(range(10, 1010)))) is not None
    assert base.delta_to(codec.split(text_of(range(200, 1200)))) is None


def test_a_delta_of_database_revision_0002_is_still_read():
    base = Base("b", '{"d":[{"id":1},{"id":2},{"id":3}]}')
    assert base.expanded('[[0,13],"id\\":7",[26,null]]') == '{"d":[{"id":1},{"id":7},{"id":3}]}'
    assert base.expanded("[[0,null]]") == base.text
