"""What runs inside the solve's own process, and the messages that it sends out."""

import json
import logging
import multiprocessing.connection
import os
import signal
import socket
import threading
from dataclasses import dataclass

from app.schema.plan import Plan
from app.schema.request import Request
from app.schema.result import Progress, Result
from app.solver.solve import solve
from app.store.records import Assignment, Snapshot

log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Message:
    """One line: a short JSON head, a tab, then the result, which is passed on unparsed."""

    snapshot: Snapshot
    last: bool = False
    error: str | None = None

    def encode(self) -> bytes:
        head = vars(self.snapshot) | {"result": None, "last": self.last, "error": self.error}
        return f"{json.dumps(head)}\t{self.snapshot.result or ''}\n".encode()

    @classmethod
    def decode(cls, line: bytes | bytearray) -> "Message":
        head_text, _, result = line.decode().partition("\t")
        head = json.loads(head_text)
        last, error = head.pop("last"), head.pop("error")
        return cls(Snapshot(**head | {"result": result or None}), last, error)


def run_solve(assignment: Assignment, channel: socket.socket) -> None:
    """Solve, from the earlier attempt's plan if there is one, until `channel` says to stop."""
    stop = threading.Event()
    _detach(channel, stop)

    def report(progress: Progress, result: Result | None) -> None:
        channel.sendall(Message(_snapshot(assignment, progress, result)).encode())

    try:
        start = Plan.model_validate_json(assignment.earlier) if assignment.earlier else None
        request = Request.model_validate_json(assignment.request)
        if assignment.running is not None:
            request.current = Plan.model_validate_json(assignment.running)
        result = solve(request, report, stop, start)
        says_nothing = result.status == "unknown" and (stop.is_set() or start is not None)
        last = Message(_snapshot(assignment, None, None if says_nothing else result), last=True)
    except Exception as error:
        log.exception("the solver raised an error")
        last = Message(Snapshot(), last=True, error=type(error).__name__)
    channel.sendall(last.encode())


def _snapshot(assignment: Assignment, progress: Progress | None, result: Result | None) -> Snapshot:
    progress_json = progress.model_dump_json() if progress else None
    if result is None:
        return Snapshot(progress_json)
    result = result.model_copy(update={"warnings": [*assignment.warnings, *result.warnings]})
    objectives = [objective.model_dump(exclude_none=True) for objective in result.objectives]
    result_json = result.model_dump_json(exclude_none=True)
    return Snapshot(progress_json, result_json, result.status, objectives)


def _detach(channel: socket.socket, stop: threading.Event) -> None:
    """Lead a process group that obeys only the worker, and that cannot outlive it."""
    os.setpgid(0, 0)
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, signal.SIG_IGN)
    worker = multiprocessing.parent_process()
    assert worker is not None

    def listen() -> None:
        if channel in multiprocessing.connection.wait([channel, worker.sentinel]):
            stop.set()
        worker.join()
        os.killpg(0, signal.SIGKILL)

    threading.Thread(target=listen, daemon=True).start()
