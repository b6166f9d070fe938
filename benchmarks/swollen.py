"""Measures the time and the memory that the API spends on refusing swollen requests."""

import argparse
import socket
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.command import publish, seconds, table
from benchmarks.processes import peak_memory
from harness.deployment import Deployment
from harness.requests import quick_request
from harness.swollen import Swollen, swollen_requests

_HEADER_BYTES = 50_000_000

Attempt = Callable[[Deployment], str]


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cap", type=float, default=200, metavar="MB", help="on reading a body")
    options = parser.parse_args(arguments)
    attempts: dict[str, tuple[int, Attempt]] = {
        name: (len(request.body), partial(_post, request))
        for name, request in swollen_requests().items()
    }
    attempts["endless headers"] = (_HEADER_BYTES, _send_headers)
    rows, faults = [], []
    for name, (size, attempt) in attempts.items():
        answer, took_s, added_mb = _measured(attempt, options.cap)
        rows.append([name, f"{size / 1000:,.0f} KB", answer, seconds(took_s), f"{added_mb:.0f} MB"])
        if not answer.startswith("4"):
            faults.append(f"{name} was not refused as the client's fault")
    return publish(
        [table(["request", "size", "answer", "time", "more memory"], rows)], None, faults
    )


def _measured(attempt: Attempt, cap_mb: float) -> tuple[str, float, float]:
    """On a new server, so that no memory is left over from another request."""
    settings = {"embedded_workers": 0, "max_parse_memory_mb": cap_mb}
    with (
        TemporaryDirectory() as folder,
        closing(Deployment(Path(folder), None, **settings)) as service,
    ):
        service.start_api()
        service.submit(quick_request())
        with peak_memory(service.processes(), every_s=0.002) as memory:
            began = time.perf_counter()
            answer = attempt(service)
            took_s = time.perf_counter() - began
    return answer, took_s, memory.peak_mb - memory.first_mb


def _post(request: Swollen, service: Deployment) -> str:
    reply = service.client.post(request.path, content=request.body, headers=request.headers)
    return f"{reply.status_code} {reply.json().get('code', '')}"


def _send_headers(service: Deployment) -> str:
    with socket.create_connection(("127.0.0.1", service.port), timeout=60) as connection:
        with suppress(ConnectionError):
            connection.sendall(b"GET / HTTP/1.1\r\nPadding: ".ljust(_HEADER_BYTES, b"x"))
        return connection.recv(1000).decode().split()[1]


if __name__ == "__main__":
    sys.exit(main())
