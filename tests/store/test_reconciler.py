from datetime import UTC, datetime, timedelta

from sqlalchemy import update

from app.scenarios import two_sites
from app.settings import Settings
from app.store import jobs, reconciler, tables, tradeoffs
from app.store.placements import PLACEMENTS
from app.store.queue import QUEUE_NAME, JobQueue
from app.store.records import Origin, Page


def test_the_queue_is_refilled_with_one_id_for_each_waiting_job(database, submit, redis_server):
    queue = JobQueue(redis_server.url)
    retried, known, other, running = (submit() for _ in range(4))
    queue.offer([known])
    jobs.claim(database, retried, -1)
    jobs.claim(database, running, 60)
    for _ in range(2):
        reconciler.reconcile(Settings(""), database, queue)
    ids = redis_server.client.lrange(f"rq:queue:{QUEUE_NAME}", 0, -1)
    assert [id.decode() for id in ids] == [known, retried, other]


def test_retention_removes_only_what_ended_long_ago(database, submit, complete):
    old, recent, queued = submit(), submit(), submit()
    tradeoff = tradeoffs.create(database, Origin("ann"), two_sites(), 2, 100)
    points = [point.id for point in tradeoffs.read(database, "ann", tradeoff)[1]]
    for id in (old, recent, *points):
        complete(id)
    tradeoffs.advance(database)

    def age(table, ids):
        with database.write() as connection:
            long_ago = datetime.now(UTC) - timedelta(days=8)
            connection.execute(
                update(table).where(table.c.id.in_(ids)).values(finished_at=long_ago)
            )

    def kept(retention_days):
        reconciler.reconcile(Settings("", retention_days=retention_days), database, None)
        return {placement.id for placement in PLACEMENTS.page(database, "ann", Page(10))}

    age(tables.placements, [old, *points])
    assert kept(None) == {old, recent, queued, *points}
    assert kept(7) == {recent, queued, *points}
    age(tables.tradeoffs, [tradeoff])
    assert kept(7) == {recent, queued}
