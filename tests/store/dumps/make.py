"""Fills a database of each kind through the API, and dumps it with the replies that it gave.

Run `python -m tests.store.dumps.make` once for each new revision. Earlier dumps are never redone.
"""

import json
import sqlite3
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory

from sqlalchemy import func, select

from app.store import schema, tables
from app.store.database import Database
from harness.deployment import Deployment
from harness.requests import quick_request
from harness.servers import Postgres, eventually
from tests.support.diamond import peaky_request, protected_request

KEY = "dump-key"


def fill(service):
    """Everything that can be stored, with one job left in the queue."""
    client = service.client
    client.headers["Authorization"] = f"Bearer {KEY}"
    api = service.start_api()
    named = quick_request(name="Zürich's <sites>")
    keyed = client.post("/placements", json=named, headers={"Idempotency-Key": "k"})
    solved = keyed.headers["Location"]
    by_id, impossible = quick_request(), quick_request()
    topology = service.submit(by_id.pop("topology"), "/topologies")
    impossible["demands"][0]["max_latency_ms"] = 0.1
    urls = [solved, service.submit(by_id | {"topology_id": topology.rpartition("/")[2]})]
    urls += [service.submit(impossible), service.submit(quick_request(), "/tradeoffs")]
    urls.append(protected := service.submit(protected_request()))
    urls.append(service.submit(peaky_request()))
    for url in urls:
        service.outcome(url)
    urls += [f"{protected}/backups", f"{protected}/failures", *revise_twice(service)]
    urls += deploy(service, protected)
    with closing(Database(service.settings["database_url"])) as database:
        eventually(lambda: not rows_pending(database), "the plans' rows")
    api.terminate()
    api.wait()

    api = service.start_api(embedded_workers=0)
    urls.append(service.submit(quick_request(name="cancelled")))
    client.post(f"{urls[-1]}/stop")
    service.submit(quick_request(name="queued"))
    urls[:0] = [topology, f"{solved}/request", f"{solved}/routes", f"{solved}/instances"]
    replies = {url: client.get(url).json() for url in urls}
    api.terminate()
    api.wait()
    return replies


def revise_twice(service):
    """The URLs of two revisions and their requests, which share texts with a deleted parent."""
    request = quick_request()
    idle = [{"id": f"router-{number}"} for number in range(150)]
    request["topology"]["nodes"] += idle
    urls = [service.submit(request)]
    for revision in ({"remove": {"nodes": ["router-7"]}}, {"remove": {"demands": ["voice"]}}):
        service.outcome(urls[-1])
        urls.append(service.submit(revision, f"{urls[-1]}/revisions"))
    service.outcome(urls[-1])
    service.client.delete(urls.pop(0))
    return [*urls, *(f"{url}/request" for url in urls)]


def deploy(service, url):
    """The URLs of a network that has moved once, of its history, and of a what-if."""
    path = "/networks/Zürich core"
    body = {"placement_id": url.rpartition("/")[2]}
    made = service.client.put(path, json=body).raise_for_status()
    cut = {
        "patch": {
            "links": [
                {"id": service.outcome(url)["result"]["routes"][0]["links"][0], "state": "down"}
            ]
        }
    }
    body = {"placement_id": service.outcome(service.submit(cut, f"{path}/revisions"))["id"]}
    service.client.put(
        path, json=body, headers={"If-Match": made.headers["ETag"]}
    ).raise_for_status()
    service.outcome(what_if := service.submit({"name": "what-if"}, f"{path}/revisions"))
    return [path, f"{path}/history", what_if]


def rows_pending(database):
    with database.read() as connection:
        return connection.scalar(select(func.count()).where(tables.placements.c.rows_pending))


def dump(kind, url, folder, read_sql):
    with closing(Database(url)) as database:
        stem = Path(__file__).with_name(f"{schema.migrate(database)}-{kind}")
    with closing(Deployment(folder, database_url=url, api_keys=f"ann:{KEY}")) as service:
        replies = fill(service)
    with stem.with_suffix(".sql").open("x") as file:
        file.write(read_sql())
    stem.with_suffix(".json").write_text(json.dumps(replies) + "\n")


def main():
    with TemporaryDirectory() as name, closing(Postgres()) as postgres:
        folder, url = Path(name), postgres.new_database()
        dump("postgres", url, folder, lambda: postgres.run("pg_dump", "--no-owner", url))
        with closing(sqlite3.connect(file := folder / "dump.db")) as sqlite:
            dump("sqlite", f"sqlite:///{file}", folder, lambda: "\n".join([*sqlite.iterdump(), ""]))


if __name__ == "__main__":
    main()
