"""The worker's handle on a solve that runs, with its provers, in a process group of its own."""

import multiprocessing
import os
import signal
import socket
import time
from collections.abc import Iterator
from contextlib import suppress

import psutil

from workers.solving import Message, run_solve
from workers.task import Task

_CHUNK_BYTES = 1 << 20


class SolveProcess:
    def __init__(self, task: Task) -> None:
        self._channel, theirs = socket.socketpair()
        self._unread = bytearray()
        self._worker_bytes = _proportional_bytes(psutil.Process())
        # Forked, so that it starts with the solver imported and its kernels loaded.
        self._process = multiprocessing.get_context("fork").Process(
            target=run_solve, args=(task, theirs)
        )
        with theirs:
            self._process.start()
        assert self._process.pid is not None
        self.pid = self._process.pid

    @property
    def exit_code(self) -> int | None:
        return self._process.exitcode

    def receive(self, seconds: float) -> Iterator[Message]:
        """The messages of the next `seconds`, even if the sender freezes. A plan ends the wait."""
        end = time.monotonic() + seconds
        while (left := end - time.monotonic()) > 0:
            self._channel.settimeout(left)
            try:
                chunk = self._channel.recv(_CHUNK_BYTES)
            except (TimeoutError, ConnectionError):
                return
            if not chunk:
                self._process.join(left)
                return
            self._unread += chunk
            if b"\n" in chunk:
                *lines, self._unread = self._unread.split(b"\n")
                messages = list(map(Message.decode, lines))
                yield from messages
                if self.exit_code is None and any(each.snapshot.result for each in messages):
                    return

    def ask_to_stop(self) -> None:
        with suppress(OSError):
            self._channel.send(b"!")

    def uses_more_than(self, limit_bytes: float) -> bool:
        """Counts the provers too, but not what the solve has inherited from the worker."""
        try:
            leader = psutil.Process(self.pid)
            group = [leader, *leader.children(recursive=True)]
            if sum(process.memory_info().rss for process in group) <= limit_bytes:
                return False
            added = sum(map(_proportional_bytes, [psutil.Process(), *group])) - self._worker_bytes
        except psutil.Error:
            return False
        return added > limit_bytes

    def kill(self) -> None:
        self._process.kill()
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self.pid, signal.SIGKILL)
        self._process.join()
        self._process.close()
        self._channel.close()


def _proportional_bytes(process: psutil.Process) -> int:
    """Each page is divided among the processes that share it. This is slow to read."""
    sizes = process.memory_full_info()
    return int(getattr(sizes, "pss", sizes.uss))
