"""What runs inside the solve's own process, and the messages that it sends out."""

import gc
import json
import logging
import multiprocessing.connection
import os
import signal
import socket
import threading
from dataclasses import dataclass

from app.caps import BACKGROUND_NICENESS
from app.schema.result import Progress, Result
from app.solver.solve import solve
from app.store.records import Snapshot
from workers.task import Task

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


def run_solve(task: Task, channel: socket.socket) -> None:
    """Solve, from the earlier attempt's plan if there is one, until `channel` says to stop."""
    # Else the collector would touch, and so copy, all that the worker has cached.
    gc.freeze()
    stop = threading.Event()
    _detach(channel, stop)

    def report(progress: Progress, result: Result | None) -> None:
        channel.sendall(Message(_snapshot(task, progress, result)).encode())

    try:
        start = task.start()
        result = solve(task.request(), report, stop, start)
        says_nothing = result.status == "unknown" and (stop.is_set() or start is not None)
        last = Message(_snapshot(task, None, None if says_nothing else result), last=True)
    except Exception as error:
        log.exception("the solver raised an error")
        last = Message(Snapshot(), last=True, error=type(error).__name__)
    channel.sendall(last.encode())


def _snapshot(task: Task, progress: Progress | None, result: Result | None) -> Snapshot:
    progress_json = progress.model_dump_json() if progress else None
    return Snapshot(progress_json) if result is None else task.snapshot(progress_json, result)


def _detach(channel: socket.socket, stop: threading.Event) -> None:
    """Lead a process group that obeys only the worker, and that cannot outlive it."""
    os.setpgid(0, 0)
    os.nice(BACKGROUND_NICENESS)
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
