"""The client of `benchmarks.flood` that sends the costliest requests it may, many at a time."""

import json
import threading
import time
from collections import Counter
from collections.abc import Callable
from contextlib import ExitStack, suppress
from dataclasses import dataclass

import httpx

from app.schema.limits import DEFAULT_LIMITS
from harness.deployment import Deployment
from harness.requests import quick_request
from harness.strain import ask_without_reading, long_request, spread_rules

TIME_LIMIT_S = 5


@dataclass(frozen=True)
class Targets:
    """The URLs of two solved placements: one with many demands, and one with many nodes."""

    long: str
    wide: str


def largest_request(demands: int) -> dict[str, object]:
    return long_request(demands) | {"solver": {"tidy": False, "time_limit_s": TIME_LIMIT_S}}


def flood(
    service: Deployment, key: str, targets: Targets, demands: int, duration_s: float
) -> Counter[tuple[str, str]]:
    """How often each kind of call got each answer. Calls open at the end are left out."""
    client = httpx.Client(
        base_url=service.url,
        headers={"Authorization": f"Bearer {key}", "Accept-Encoding": "identity"},
        timeout=duration_s,
        trust_env=False,
    )

    def post(path: str, document: object) -> Callable[[], str]:
        body = json.dumps(document).encode()
        return lambda: str(client.post(path, content=body).status_code)

    def get(path: str) -> Callable[[], str]:
        return lambda: str(client.get(path).status_code)

    def abandon(path: str, connections: int, after_s: float) -> Callable[[], str]:
        def call() -> str:
            with ExitStack() as stack:
                for _ in range(connections):
                    stack.enter_context(ask_without_reading(service, path, key))
                time.sleep(after_s)
            # Until they are gone, the key's own reports wait behind them and cost nothing.
            time.sleep(2 * after_s)
            return "not read"

        return call

    largest = largest_request(demands)
    two_objectives = largest | {"objective": {"minimize": ["instances", "hops"]}}
    rules = {"rules": spread_rules(DEFAULT_LIMITS.max_rules)}
    calls = {
        f"submit {demands:,} demands": post("/placements", largest),
        "submit a body of 60 MB": post("/placements", _labelled(60_000)),
        f"submit a trade-off of {demands:,} demands": post(
            "/tradeoffs?max_points=100", two_objectives
        ),
        f"revise {demands:,} demands": post(
            f"{targets.long}/revisions", {"remove": {"demands": ["d0"]}}
        ),
        "add 10,000 rules to 5,000 nodes": post(f"{targets.wide}/revisions", rules),
        "fetch the report of those nodes": get(f"{targets.wide}/report"),
        "fetch the largest report": get(f"{targets.long}/report"),
        "fetch the largest workbook": get(f"{targets.long}/report.xlsx"),
        "ask for the largest report 20 times": abandon(f"{targets.long}/report", 20, 4),
        "ask for the largest result 100 times": abandon(targets.long, 100, 8),
    }
    answers: Counter[tuple[str, str]] = Counter()
    end = time.monotonic() + duration_s

    def repeat(name: str) -> None:
        while time.monotonic() < end:
            with suppress(httpx.TransportError):
                answers[name, calls[name]()] += 1

    for name in [*calls, *calls]:
        threading.Thread(target=repeat, args=(name,), daemon=True).start()
    time.sleep(duration_s)
    return answers.copy()


def _labelled(kilobytes: int) -> dict[str, object]:
    request = quick_request()
    labels = {str(number): "x" * 1000 for number in range(kilobytes)}
    request["topology"]["nodes"][0]["labels"] = labels
    return request
