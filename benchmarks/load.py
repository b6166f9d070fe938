"""Measures how fast the API answers on loopback, with Postgres, Redis and two workers."""

import argparse
import json
import sys
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection

import numpy as np

from app.scenarios import carrier
from benchmarks.command import as_document, seconds, table
from harness.cluster import running_cluster
from harness.deployment import Deployment
from harness.requests import quick_request

_HEADER = ["case", "requests", "per second", "median", "p99", "worst"]


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=10, help="of polling")
    parser.add_argument("--connections", type=int, default=8)
    parser.add_argument("--demands", type=int, default=10_000, help="in the large request")
    options = parser.parse_args(arguments)
    large = json.dumps(as_document(carrier(315, options.demands))).encode()
    with running_cluster(workers=2) as service:
        trivial = _trivial_solves(service)
        url = service.submit(quick_request())
        service.outcome(url)
        rows = [
            _unchanged_polls(service, url, options.connections, options.seconds),
            _polls_during_post(service, url, large, options.demands),
            trivial,
        ]
    print(table(_HEADER, rows))
    return 0


def poll_for(service: Deployment, url: str, connections: int, duration_s: float) -> list[float]:
    """The seconds that each poll of an unchanged placement took."""
    end = time.monotonic() + duration_s
    with ThreadPoolExecutor(connections) as pool:
        polls = [
            pool.submit(_poll, service, url, lambda: time.monotonic() > end)
            for _ in range(connections)
        ]
    return [each for poll in polls for each in poll.result()]


def _unchanged_polls(
    service: Deployment, url: str, connections: int, duration_s: float
) -> list[object]:
    times = poll_for(service, url, connections, duration_s)
    return _row(f"unchanged polls on {connections} connections", times, duration_s)


def _polls_during_post(service: Deployment, url: str, body: bytes, demands: int) -> list[object]:
    began = time.perf_counter()
    with ThreadPoolExecutor(1) as pool:
        post = pool.submit(service.client.post, "/placements", content=body)
        times = _poll(service, url, post.done)
    took_s = time.perf_counter() - began
    service.client.delete(post.result().raise_for_status().headers["Location"])
    return _row(
        f"polls while {demands:,} demands are accepted, in {seconds(took_s)}", times, took_s
    )


def _trivial_solves(service: Deployment, count: int = 30) -> list[object]:
    request, times = quick_request(), []
    request["demands"] = request["demands"][:1]
    for _ in range(count):
        began = time.perf_counter()
        if (state := service.outcome(service.submit(request))["state"]) != "completed":
            raise RuntimeError(f"a trivial request is {state}")
        times.append(time.perf_counter() - began)
    return _row("a trivial request, from POST to `completed`", times, sum(times))


def _poll(service: Deployment, url: str, enough: Callable[[], bool]) -> list[float]:
    """With the standard library's client, which leaves more of the cores to the server."""
    known = {"If-None-Match": service.client.get(url).headers["ETag"]}
    times: list[float] = []
    with closing(HTTPConnection("127.0.0.1", service.port)) as connection:
        while not (times and enough()):
            began = time.perf_counter()
            connection.request("GET", url, headers=known)
            with connection.getresponse() as reply:
                if reply.status != 304:
                    raise RuntimeError(f"an unchanged poll got {reply.status}")
            times.append(time.perf_counter() - began)
    return times


def _row(case: str, times: list[float], duration_s: float) -> list[object]:
    percentiles = np.percentile(times, [50, 99, 100])
    return [case, len(times), round(len(times) / duration_s), *map(seconds, percentiles)]


if __name__ == "__main__":
    sys.exit(main())
