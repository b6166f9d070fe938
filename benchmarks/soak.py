"""Runs many jobs while parts of the service are killed at random, and checks each ends once."""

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

_GIVE_UP_S = 1800


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=0.7)
    parser.add_argument("--jobs", type=int, default=500)
    parser.add_argument("--workers", type=int, default=3)
    parser.add_argument("--pause", type=float, default=4, help="mean seconds between faults")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args(arguments)
    rng = random.Random(options.seed)
    kinds = [quick_request(), lasting_request(options.time_limit)]
    requests = [rng.choice(kinds) | {"name": str(number)} for number in range(options.jobs)]
    with running_cluster(options.workers, max_queued_jobs=options.jobs) as service:
        began = time.monotonic()
        with ThreadPoolExecutor(1) as client:
            solving = client.submit(_submit_and_wait, service, requests)
            harms = _harm_until(solving.done, service, rng, options.pause)
        took_s = time.monotonic() - began
        placements = list(_listed(service))
        faults = list(_faults(service, solving.result(), placements))
    outcome = {"jobs": options.jobs, "time": seconds(took_s)}
    outcome |= Counter(placement["state"] for placement in placements)
    outcome["retried"] = sum(placement["attempts"] > 1 for placement in placements)
    tables = [
        table(list(outcome), [list(outcome.values())]),
        table(["fault", "times"], harms.items()),
    ]
    return publish(tables, options.markdown, faults)


def _submit_and_wait(service: Cluster, requests: list[dict[str, Any]]) -> list[str]:
    """As an orchestrator would: repeat each call until it is answered."""

    def call(method: str, url: str, **options: Any) -> httpx.Response:
        def answer() -> httpx.Response | None:
            with suppress(httpx.HTTPError):
                return service.client.request(method, url, **options).raise_for_status()
            return None

        return eventually(answer, f"an answer from {url}", _GIVE_UP_S)

    replies = [
        call("POST", "/placements", json=request, headers={"Idempotency-Key": request["name"]})
        for request in requests
    ]
    urls = [reply.headers["Location"] for reply in replies]
    give_up = time.monotonic() + _GIVE_UP_S
    for url in urls:
        while time.monotonic() < give_up and not call("GET", f"{url}?wait=5").json()["finished_at"]:
            continue
    return urls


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


def _listed(service: Cluster) -> Iterator[dict[str, Any]]:
    url: str | None = "/placements"
    while url:
        page = service.client.get(url).raise_for_status()
        yield from page.json()
        url = page.links.get("next", {}).get("url")


def _faults(service: Cluster, urls: list[str], placements: list[dict[str, Any]]) -> Iterator[str]:
    by_url = {f"/placements/{placement['id']}": placement for placement in placements}
    if sorted(by_url) != sorted(urls):
        yield f"{len(urls)} jobs were accepted, and {len(by_url)} are stored"
    counters = re.findall(
        r"^vnfpr_placements_total\S+ (\S+)", service.client.get("/metrics").text, re.M
    )
    if (ends := sum(map(float, counters))) != len(urls):
        yield f"{len(urls)} jobs ended {ends:g} times"
    for url, placement in by_url.items():
        killed_thrice = placement["state"] == "failed" and placement["attempts"] >= 3
        if not (
            killed_thrice or (placement["state"] == "completed" and service.has_valid_plan(url))
        ):
            yield f"job {placement['name']} is {placement['state']}, with no valid plan"
    for process in (service.api, *service.workers):
        process.terminate()
    try:
        eventually(lambda: not service.processes(), "all processes to end", seconds=30)
    except TimeoutError:
        yield f"{len(service.processes())} processes were left behind"


if __name__ == "__main__":
    sys.exit(main())
