"""Takes a very large request through HTTP, Postgres and an RQ worker, and times each step."""

import gzip
import json
import sys
from collections.abc import Sequence
from typing import Any

import httpx
import psutil

from app.scenarios import carrier
from benchmarks.command import as_document, count, new_parser, note, publish, seconds, table
from benchmarks.processes import peak_memory
from harness.cluster import Cluster, running_cluster
from harness.requests import with_solver

_HEADER = ["step", "status", "sent", "received", "time", "peak memory of the API and its helpers"]
_PLAIN = {"Accept-Encoding": "identity"}


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=120)
    parser.add_argument("--nodes", type=count, default=1000)
    parser.add_argument("--demands", type=count, default=100_000)
    options = parser.parse_args(arguments)
    request = with_solver(carrier(options.nodes, options.demands), time_limit_s=options.time_limit)
    with running_cluster(workers=1) as service:
        steps = _Steps(service)
        placement = _solve(steps, json.dumps(as_document(request)).encode())
    outcome = {name: placement[name] for name in ("state", "status", "attempts")}
    routed = {route["demand"] for route in (placement["result"] or {}).get("routes", ())}
    outcome["demands routed"] = len(routed)
    is_whole = placement["state"] == "completed" and len(routed) == options.demands
    tables = [table(_HEADER, steps.rows), table(list(outcome), [list(outcome.values())])]
    return publish(tables, options.markdown, [] if is_whole else ["it has no complete plan"])


class _Steps:
    """Calls of the API, each kept as a row of the table."""

    def __init__(self, service: Cluster) -> None:
        self.rows: list[list[object]] = []
        self._service = service

    def call(self, step: str, method: str, url: str, **options: Any) -> httpx.Response:
        note(step)
        api = psutil.Process(self._service.api.pid)
        with peak_memory([api, *api.children()], every_s=0.05) as memory:
            reply = self._service.client.request(method, url, timeout=None, **options)
        sizes = (len(reply.request.content), reply.num_bytes_downloaded)
        cells = [
            *(f"{size / 1e6:.3f} MB" for size in sizes),
            seconds(reply.elapsed.total_seconds()),
        ]
        self.rows.append([step, reply.status_code, *cells, f"{memory.peak_mb:.0f} MB"])
        return reply.raise_for_status()


def _solve(steps: _Steps, body: bytes) -> Any:
    key = {"Idempotency-Key": "largest"}
    url = steps.call("submit", "POST", "/placements", content=body, headers=key).headers["Location"]
    steps.call("wait for its end", "GET", f"{url}?wait=3600&result=false")
    steps.call("poll without the result", "GET", f"{url}?result=false")
    steps.call("fetch the result", "GET", url, headers=_PLAIN)
    placement = steps.call("fetch it with gzip", "GET", url).json()
    compressed = {"content": gzip.compress(body), "headers": key | {"Content-Encoding": "gzip"}}
    steps.call("submit it again with gzip", "POST", "/placements", **compressed)
    return placement


if __name__ == "__main__":
    sys.exit(main())
