"""Times one key's polls and small jobs while another key floods Postgres, Redis and two workers."""

import argparse
import sys
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from http.client import HTTPConnection
from statistics import median

import numpy as np
import psutil

from benchmarks.command import count, duration, note, publish, seconds, table
from benchmarks.flooding import Targets, flood, largest_request
from benchmarks.processes import forked
from benchmarks.timed_orders import await_rows
from harness.cluster import Cluster, running_cluster
from harness.requests import quick_request
from harness.strain import wide_request

_FLOODER, _OTHER = "flooding-key", "other-key"
_IDLE_S = 8
_BETWEEN_POLLS_S = 0.05
_MOST_SLOWDOWN = 10


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=duration, default=80, help="of flooding")
    parser.add_argument("--demands", type=count, default=100_000, help="in the largest request")
    parser.add_argument("--cap", type=count, default=2048, metavar="MB", help="both memory caps")
    options = parser.parse_args(arguments)
    caps = {"max_solve_memory_mb": options.cap, "max_parse_memory_mb": options.cap}
    with running_cluster(2, api_keys=f"flooder:{_FLOODER},other:{_OTHER}", **caps) as service:
        service.client.headers["Authorization"] = f"Bearer {_FLOODER}"
        largest = largest_request(options.demands) | {"solver": {"tidy": False}}
        targets = Targets(*(_solved(service, each) for each in (largest, wide_request())))
        service.client.headers["Authorization"] = f"Bearer {_OTHER}"
        polled = _solved(service, quick_request())
        await_rows(service)
        idle_end = time.monotonic() + _IDLE_S
        idle = _polls(service, polled, lambda: time.monotonic() > idle_end)
        note("flooding")
        # In a process of its own, so that its threads do not delay the polls that are timed.
        with (
            forked(
                lambda send: send(
                    flood(service, _FLOODER, targets, options.demands, options.seconds)
                )
            ) as flooder,
            ThreadPoolExecutor(3) as pool,
        ):
            end: float = time.monotonic() + options.seconds

            def is_over() -> bool:
                return time.monotonic() > end

            polls = pool.submit(_polls, service, polled, is_over)
            jobs = pool.submit(_small_jobs, service, is_over)
            memory = pool.submit(_peak_memory, service, is_over)
            answers = flooder.receive()
        faults = [f"a small job is {state}" for state, _ in jobs.result() if state != "optimal"]
        faults += [f"the log has: {each}" for each in service.events("unexpected error")]
    slowdown = float(np.percentile(polls.result(), 95)) / median(idle)
    if slowdown >= _MOST_SLOWDOWN:
        faults.append(f"5% of the polls took {slowdown:.1f} times their idle time, or longer")
    timed = {
        "polls, idle": idle,
        "polls, in the flood": polls.result(),
        "small jobs, in the flood": [took_s for _, took_s in jobs.result()],
    }
    tables = [
        table(
            ["the other key's", "times", "median", "p95", "worst"],
            [
                [name, len(each), *map(seconds, np.percentile(each, [50, 95, 100]))]
                for name, each in timed.items()
            ],
        ),
        table(
            ["processes", "peak memory"], [[k, f"{v:,.0f} MB"] for k, v in memory.result().items()]
        ),
        table(
            ["the flooding key's call", "answer", "times"],
            [[*k, n] for k, n in sorted(answers.items())],
        ),
    ]
    return publish(tables, None, faults)


def _solved(service: Cluster, request: object) -> str:
    url = service.submit(request)
    if not (placement := service.outcome(f"{url}?result=false"))["objectives"]:
        raise RuntimeError(f"a placement got no plan: {placement}")
    return url


def _polls(service: Cluster, url: str, is_over: Callable[[], bool]) -> list[float]:
    """The seconds that each poll took, with its result."""
    times: list[float] = []
    with closing(HTTPConnection("127.0.0.1", service.port)) as connection:
        while not is_over():
            began = time.perf_counter()
            connection.request("GET", url, headers={"Authorization": f"Bearer {_OTHER}"})
            with connection.getresponse() as reply:
                reply.read()
            times.append(time.perf_counter() - began)
            if reply.status != 200:
                raise RuntimeError(f"a poll got {reply.status}")
            time.sleep(_BETWEEN_POLLS_S)
    return times


def _small_jobs(service: Cluster, is_over: Callable[[], bool]) -> list[tuple[str, float]]:
    """How each ended, and the seconds from its POST."""
    jobs = []
    while not is_over():
        began = time.perf_counter()
        placement = service.outcome(service.submit(quick_request()))
        jobs.append((placement["status"] or placement["state"], time.perf_counter() - began))
    return jobs


def _peak_memory(service: Cluster, is_over: Callable[[], bool]) -> dict[str, float]:
    """Resident megabytes. A page that a worker shares with its solve counts for both."""
    api, *workers = (psutil.Process(each.pid) for each in (service.api, *service.workers))
    peaks: dict[str, float] = {}
    while not is_over():
        groups = {
            "the API": [api],
            "its process pool": api.children(recursive=True),
            "the two workers": workers,
            "their solves": [each for one in workers for each in one.children(recursive=True)],
        }
        sizes = {name: sum(map(_resident_mb, group)) for name, group in groups.items()}
        for name, size in (*sizes.items(), ("all at once", sum(sizes.values()))):
            peaks[name] = max(peaks.get(name, 0), size)
        time.sleep(0.25)
    return peaks


def _resident_mb(process: psutil.Process) -> float:
    with suppress(psutil.Error):
        return float(process.memory_info().rss / 1e6)
    return 0


if __name__ == "__main__":
    sys.exit(main())
