from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import UTC, datetime

import pytest
from sqlalchemy import update

from app.store import jobs, tables
from app.store.placements import PLACEMENTS
from app.store.records import KeyReused, NotFound, Page, QueueFull


def test_racing_submissions_with_one_key_make_one_placement(database, submit):
    with ThreadPoolExecutor(8) as pool:
        ids = set(pool.map(lambda _: submit(key="k", digest="body"), range(16)))
    assert list(ids) == jobs.waiting(database)
    assert len(ids) == 1
    with pytest.raises(KeyReused):
        submit(key="k", digest="another body")
    assert submit(owner="bob", key="k", digest="another body") not in ids


def test_racing_submissions_cannot_overfill_the_queue(database, submit):
    def try_to_submit(_):
        with suppress(QueueFull):
            return submit(max_queued=3)

    with ThreadPoolExecutor(8) as pool:
        assert len(list(filter(None, pool.map(try_to_submit, range(16))))) == 3
    assert submit(owner="bob", max_queued=3)


def test_a_repeat_is_answered_even_when_the_queue_is_full(submit):
    assert submit(key="k", max_queued=1) == submit(key="k", max_queued=1)


def test_pages_skip_and_repeat_nothing_when_times_are_equal(database, submit):
    ids = [submit() for _ in range(7)]
    submit(owner="bob")
    with database.write() as connection:
        tie = update(tables.placements).where(tables.placements.c.id.in_(ids[:5]))
        connection.execute(tie.values(created_at=datetime(2020, 1, 1, tzinfo=UTC)))
    seen, before = [], None
    while page := PLACEMENTS.page(database, "ann", Page(2, before)):
        seen += [placement.id for placement in page]
        before = (page[-1].created_at, page[-1].id)
    assert seen == [ids[6], ids[5], *sorted(ids[:5], reverse=True)]


def test_anothers_id_and_text_that_is_no_id_are_not_found(database, submit):
    for id in (submit(owner="bob"), "\0", "' OR 1=1 --"):
        with pytest.raises(NotFound):
            PLACEMENTS.get(database, "ann", id)


def test_a_search_finds_a_part_of_a_name_in_either_case_and_has_no_wildcards(database, submit):
    ids = {name: submit() for name in ("Zürich 10%", "zürich 100", "a/b_c")}
    with database.write() as connection:
        for name, id in ids.items():
            own = update(tables.placements).where(tables.placements.c.id == id)
            connection.execute(own.values(name=name))

    def found(text):
        return {each.name for each in PLACEMENTS.page(database, "ann", Page(9, name_part=text))}

    assert found("züRICH") == {"Zürich 10%", "zürich 100"}
    assert found("10%") == {"Zürich 10%"}
    assert found("_") == found("/") == {"a/b_c"}
