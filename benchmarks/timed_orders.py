"""Timing a request or a revision over HTTP, from its POST to its first plan and to its end."""

import json
import time
from contextlib import closing
from dataclasses import dataclass
from typing import Any

from app.schema.request import Request
from app.store.database import Database
from app.store.records import WITH_PLAN
from benchmarks.command import as_document
from harness.cluster import Cluster
from harness.servers import eventually

_POLL_S = 0.02


@dataclass(frozen=True)
class Timed:
    url: str
    status: str | None
    accepted_s: float
    first_plan_s: float | None
    """When a poll first said that there is a plan."""
    fetched_s: float | None
    """When that plan had been downloaded too."""
    ended_s: float


def timed(service: Cluster, path: str, document: object, stop: bool = False) -> Timed:
    """With `stop`, the solve is ended at its first plan."""
    client, body = service.client, json.dumps(document, separators=(",", ":"))
    began = time.perf_counter()
    reply = client.post(path, content=body).raise_for_status()
    accepted_s, url, placement = (
        time.perf_counter() - began,
        reply.headers["Location"],
        reply.json(),
    )

    def poll(wait_s: float) -> Any:
        return client.get(url, params={"result": False, "wait": wait_s}).raise_for_status().json()

    while placement["status"] is None and placement["finished_at"] is None:
        time.sleep(_POLL_S)
        placement = poll(0)
    first_plan_s = fetched_s = None
    if placement["status"] in WITH_PLAN:
        first_plan_s = time.perf_counter() - began
        client.get(url).raise_for_status()
        fetched_s = time.perf_counter() - began
    if stop:
        client.post(f"{url}/stop", params={"result": False}).raise_for_status()
    while placement["finished_at"] is None:
        placement = poll(60)
    ended_s = time.perf_counter() - began
    return Timed(url, placement["status"], accepted_s, first_plan_s, fetched_s, ended_s)


def timed_afresh(service: Cluster, request: Request, stop: bool = False) -> Timed:
    """Also waits for the plan's rows, so that writing them slows nothing that is timed next."""
    outcome = timed(service, "/placements", as_document(request), stop)
    await_rows(service)
    return outcome


def await_rows(service: Cluster) -> None:
    pending = "SELECT count(*) FROM placements WHERE rows_pending"
    eventually(lambda: not figure_of(service, pending), "the plans' rows")


def figure_of(service: Cluster, query: str) -> int:
    url = str(service.settings["database_url"])
    with closing(Database(url)) as database, database.read() as connection:
        return int(connection.exec_driver_sql(query).scalar_one())
