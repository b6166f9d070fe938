"""Work in a fresh forked process, watched from outside."""

import multiprocessing
import os
import resource
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import Any

import psutil

Send = Callable[[Any], None]


class Child:
    def __init__(self, pid: int, messages: Connection) -> None:
        self._process = psutil.Process(pid)
        self._messages = messages

    def receive(self) -> Any:
        """Waits for the next message. Raises ChildProcessError if the child died without one."""
        try:
            return self._messages.recv()
        except EOFError:
            raise ChildProcessError("the measured process ended without an answer") from None

    def has_message(self, within_s: float) -> bool:
        return self._messages.poll(within_s)

    def cpu_s(self) -> float:
        times = self._process.cpu_times()
        return float(times.user + times.system)


@contextmanager
def forked(work: Callable[[Send], None]) -> Iterator[Child]:
    """Runs `work` in a process that may fork in turn, and that is killed on leaving the block."""
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)
    process = context.Process(target=work, args=(sender.send,))
    process.start()
    sender.close()
    try:
        assert process.pid is not None
        yield Child(process.pid, receiver)
    finally:
        process.kill()
        process.join()
        receiver.close()


def family_memory_mb() -> float:
    """This process and its descendants. A page that they share counts once where Linux tells."""
    this = psutil.Process()
    total = 0
    for process in (this, *this.children(recursive=True)):
        with suppress(psutil.Error):
            memory = process.memory_full_info()
            total += getattr(memory, "pss", memory.rss)
    return total / 1e6


@dataclass
class Memory:
    first_mb: float
    peak_mb: float


@contextmanager
def peak_memory(processes: Sequence[psutil.Process], every_s: float) -> Iterator[Memory]:
    """Samples the resident size of these processes together while the block runs."""

    def resident_mb() -> float:
        total = 0
        for process in processes:
            with suppress(psutil.Error):
                total += process.memory_info().rss
        return total / 1e6

    def sample() -> None:
        while not done.wait(every_s):
            memory.peak_mb = max(memory.peak_mb, resident_mb())

    first_mb, done = resident_mb(), threading.Event()
    memory, sampler = Memory(first_mb, first_mb), threading.Thread(target=sample)
    sampler.start()
    try:
        yield memory
    finally:
        done.set()
        sampler.join()


def own_peak_memory_mb() -> float:
    unit = 1 if sys.platform == "darwin" else 1024
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
