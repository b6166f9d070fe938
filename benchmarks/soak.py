"""Runs three keys' jobs while parts of the service are killed, and checks that each ends once."""

import random
import re
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import Any

import httpx
import psutil

from benchmarks.command import new_parser, note, publish, seconds, table
from harness.cluster import Cluster, running_cluster
from harness.requests import lasting_request, quick_request
from harness.servers import eventually

_KEYS = {name: f"key-of-{name}" for name in ("ann", "bob", "cy")}
_CLIENTS_PER_KEY = 3
_LONGEST_SERIES = 4
_GIVE_UP_S = 1800


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=0.7)
    parser.add_argument("--jobs", type=int, default=1000, help="placements and revisions")
    parser.add_argument("--workers", type=int, default=3)
    parser.add_argument("--pause", type=float, default=4, help="mean seconds between faults")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args(arguments)
    rng = random.Random(options.seed)
    keys = ",".join(f"{name}:{key}" for name, key in _KEYS.items())
    owners = list(_KEYS) * _CLIENTS_PER_KEY
    with running_cluster(options.workers, api_keys=keys) as service:
        began = time.monotonic()
        with ThreadPoolExecutor(len(owners)) as pool:
            clients = [
                _Client(service, owner, random.Random(rng.random()), options.time_limit)
                for owner in owners
            ]
            runs = [
                pool.submit(client.run, range(first, options.jobs, len(clients)))
                for first, client in enumerate(clients)
            ]
            harms = _harm_until(
                lambda: all(run.done() for run in runs), service, rng, options.pause
            )
        took_s = time.monotonic() - began
        accepted = {
            url: owner for owner, run in zip(owners, runs, strict=True) for url in run.result()
        }
        placements = [each for owner in _KEYS for each in _listed(service, owner)]
        faults = list(_faults(service, accepted, placements, options.jobs))
    outcome = {"jobs": options.jobs, "time": seconds(took_s)}
    outcome["revisions"] = sum(placement["parent_id"] is not None for placement in placements)
    outcome |= Counter(placement["state"] for placement in placements)
    outcome["out of time"] = sum(placement["status"] == "unknown" for placement in placements)
    outcome["retried"] = sum(placement["attempts"] > 1 for placement in placements)
    tables = [
        table(list(outcome), [list(outcome.values())]),
        table(["fault", "times"], harms.items()),
    ]
    return publish(tables, options.markdown, faults)


class _Client:
    """As an orchestrator would, it repeats each call until it is answered."""

    def __init__(
        self, service: Cluster, owner: str, rng: random.Random, time_limit_s: float
    ) -> None:
        self._client = service.client
        self._headers = _headers_of(owner)
        self._rng = rng
        self._requests = [quick_request(), lasting_request(time_limit_s)]

    def run(self, numbers: range) -> list[str]:
        """Solve one job for each number, in series of revisions. Returns their URLs."""
        urls: list[str] = []
        revisions_left = 0
        for number in numbers:
            if revisions_left:
                revisions_left -= 1
                path, body = f"{urls[-1]}/revisions?exclusive=true", self._order(urls[-1], number)
            else:
                revisions_left = self._rng.randrange(_LONGEST_SERIES)
                path, body = "/placements", self._rng.choice(self._requests)
            once = {"Idempotency-Key": str(number)}
            reply = self._call("POST", path, once, json=body | {"name": str(number)})
            urls.append(reply.headers["Location"])
            if self._ended(urls[-1])["status"] not in ("optimal", "feasible"):
                revisions_left = 0
        return urls

    def _order(self, url: str, number: int) -> dict[str, Any]:
        demand = self._rng.choice(self._call("GET", f"{url}/request").json()["demands"])
        return {"put": {"demands": [demand | {"id": f"order-{number}", "bandwidth_mbps": 0.001}]}}

    def _ended(self, url: str) -> dict[str, Any]:
        def if_ended() -> dict[str, Any] | None:
            placement: dict[str, Any] = self._call("GET", f"{url}?wait=5&result=false").json()
            return placement if placement["finished_at"] else None

        return eventually(if_ended, f"the end of {url}", _GIVE_UP_S)

    def _call(
        self, method: str, url: str, headers: dict[str, str] | None = None, json: object = None
    ) -> httpx.Response:
        def answer() -> httpx.Response | None:
            with suppress(httpx.TransportError):
                sent = self._headers | (headers or {})
                reply = self._client.request(method, url, headers=sent, json=json)
                return None if reply.status_code == 503 else reply.raise_for_status()
            return None

        return eventually(answer, f"an answer from {url}", _GIVE_UP_S)


def _headers_of(owner: str) -> dict[str, str]:
    return {"Authorization": f"Bearer {_KEYS[owner]}"}


def _harm_until(
    done: Callable[[], bool], service: Cluster, rng: random.Random, pause_s: float
) -> Counter[str]:
    def kill_a_solve() -> None:
        with suppress(psutil.Error):
            for solve in psutil.Process(rng.choice(service.workers).pid).children():
                solve.kill()

    def restart(server: Any) -> None:
        server.crash()
        time.sleep(1)
        server.start()

    harms: dict[str, Callable[[], object]] = {
        "kill -9 of a solve": kill_a_solve,
        "kill -9 of a worker": lambda: rng.choice(service.workers).kill(),
        "SIGTERM to a worker": lambda: rng.choice(service.workers).terminate(),
        "kill -9 of the API": lambda: service.api.kill(),
        "Redis flushed": service.redis.client.flushall,
        "Redis restarted": lambda: restart(service.redis),
        "Postgres restarted": lambda: restart(service.postgres),
    }
    done_so_far: Counter[str] = Counter()
    while not done():
        (name,) = rng.choices(list(harms), weights=[4, 4, 2, 1, 1, 1, 1])
        note(name)
        harms[name]()
        done_so_far[name] += 1
        time.sleep(rng.uniform(0.5, 1.5) * pause_s)
        service.replace_the_dead()
    return done_so_far


def _listed(service: Cluster, owner: str) -> Iterator[dict[str, Any]]:
    url: str | None = "/placements"
    while url:
        page = service.client.get(url, headers=_headers_of(owner)).raise_for_status()
        yield from (placement | {"owner": owner} for placement in page.json())
        url = page.links.get("next", {}).get("url")


def _faults(
    service: Cluster, accepted: dict[str, str], placements: list[dict[str, Any]], jobs: int
) -> Iterator[str]:
    """`accepted` has the owner of each URL that a submission was answered with."""
    by_url = {f"/placements/{placement['id']}": placement for placement in placements}
    if {url: placement["owner"] for url, placement in by_url.items()} != accepted:
        yield f"{len(accepted)} jobs were accepted, and {len(by_url)} are stored for their owners"
    if sorted(int(placement["name"]) for placement in placements) != list(range(jobs)):
        yield "a job is missing, or was stored twice"
    service.client.headers.update(_headers_of("ann"))
    counters = re.findall(
        r"^vnfpr_placements_total\S+ (\S+)", service.client.get("/metrics").text, re.M
    )
    if (ends := sum(map(float, counters))) != jobs:
        yield f"{jobs} jobs ended {ends:g} times"
    for url, placement in by_url.items():
        service.client.headers.update(_headers_of(placement["owner"]))
        killed_thrice = placement["state"] == "failed" and placement["attempts"] >= 3
        # On a busy machine, a solve may find no plan within its short time limit.
        if killed_thrice or (placement["state"], placement["status"]) == ("completed", "unknown"):
            continue
        is_solved = placement["state"] == "completed" and placement["status"] != "infeasible"
        if not (is_solved and service.has_valid_plan(url)):
            yield f"job {placement['name']} is {placement['state']}, with no valid plan"
    for process in (service.api, *service.workers):
        process.terminate()
    try:
        eventually(lambda: not service.processes(), "all processes to end", seconds=30)
    except TimeoutError:
        yield f"{len(service.processes())} processes were left behind"


if __name__ == "__main__":
    sys.exit(main())
