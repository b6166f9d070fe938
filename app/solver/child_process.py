"""Running subsolvers in a process of its own.

OR-Tools overruns time limits, cannot always be interrupted and can abort. In a child process none
of that touches the solve, which kills the child when its stage ends.
"""

import ctypes
import gc
import logging
import mmap
import os
import signal
import sys
import time
import warnings
from collections.abc import Callable
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from typing import NamedTuple, NoReturn

from app.model.solution import Solution
from app.schema.result import Finding
from app.solver.board import Board
from app.solver.posts import Bound, Conflict, Plan, Post
from app.solver.scoreboard import Scoreboard
from app.solver.stage import Stage
from app.solver.subsolver import Lineup, Task, run_in_order

log = logging.getLogger(__name__)

_PR_SET_PDEATHSIG = 1
_BOUND, _REVISION = 0, 1


class _Started(NamedTuple):
    """A subsolver has started its turn, which ends that of the one before."""

    subsolver: str
    at: float


class _Pipe:
    """The child's `Ledger`. Its own bounds and conflicts also go to its copy of the scoreboard."""

    def __init__(self, copy: Scoreboard, pipe: Connection, shared: "memoryview[float]") -> None:
        self.problem, self._copy, self._pipe, self._shared = copy.problem, copy, pipe, shared
        self._best, self._revision = copy.incumbent(), float(copy.revision)

    @property
    def conflict(self) -> list[Finding]:
        return self._copy.conflict

    def incumbent(self) -> tuple[Solution, dict[str, float]] | None:
        if self._shared[_REVISION] != self._revision:
            self._pipe.send(None)
            self._revision, self._best = self._pipe.recv()
        return self._best

    def bound_on(self, name: str) -> float:
        return max(self._copy.bound_on(name), self._shared[_BOUND])

    def post(self, subsolver: str, post: Post) -> None:
        self._pipe.send((subsolver, post))
        if isinstance(post, Plan):
            self._revision = -1.0
        elif isinstance(post, Bound | Conflict):
            self._copy.post(subsolver, post)


class ChildProcess:
    """Runs subsolvers in order. The solve must `listen` often, as they may wait for a plan."""

    def __init__(self, lineup: Lineup, scoreboard: Scoreboard, stage: Stage) -> None:
        self._scoreboard, self._stage = scoreboard, stage
        self._running: _Started | None = None
        self._shared = memoryview(mmap.mmap(-1, 16)).cast("d")
        self._share()
        self._pipe, theirs = Pipe()
        parent = os.getpid()
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            self._pid = os.fork()  # the child uses no lock that another thread could hold
        if self._pid == 0:
            self._pipe.close()

            def work() -> None:
                task = Task(Board(_Pipe(scoreboard, theirs, self._shared), stage))
                run_in_order(lineup, task, lambda n: theirs.send(_Started(n, time.monotonic())))

            _run_and_exit(work, parent)
        theirs.close()

    def close(self) -> None:
        if self.alive:
            os.kill(self._pid, signal.SIGKILL)
            self._reap()

    @property
    def alive(self) -> bool:
        return not self._pipe.closed

    def listen(self, timeout: float = 0.0) -> None:
        """Passes on what the child has posted, waiting so long for its first message."""
        self._share()
        try:
            while self.alive and self._pipe.poll(timeout):
                self._receive(self._pipe.recv())
                self._share()
                timeout = 0.0
        except (EOFError, OSError):
            if self._reap() != 0:
                self._scoreboard.warn("A proving method ended early, so bounds may be weak.")

    def _receive(self, message: _Started | tuple[str, Post] | None) -> None:
        if message is None:
            self._pipe.send((float(self._scoreboard.revision), self._scoreboard.incumbent()))
        elif isinstance(message, _Started):
            self._end_turn(message.at)
            self._running = message
        else:
            self._scoreboard.post(*message)

    def _end_turn(self, at: float) -> None:
        if self._running:
            self._scoreboard.record_of(self._running.subsolver).seconds += at - self._running.at

    def _share(self) -> None:
        self._shared[_BOUND] = self._scoreboard.bound_on(self._stage.objective)
        self._shared[_REVISION] = float(self._scoreboard.revision)

    def _reap(self) -> int:
        self._end_turn(time.monotonic())
        self._pipe.close()
        return os.waitpid(self._pid, 0)[1]


def _run_and_exit(work: Callable[[], None], parent: int) -> NoReturn:
    status = 1
    try:
        if sys.platform == "linux":
            ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        if os.getppid() == parent:
            # A signal to the whole group is for the solve, which then ends its child.
            signal.signal(signal.SIGINT, signal.SIG_IGN)
            signal.signal(signal.SIGTERM, signal.SIG_IGN)
            gc.freeze()
            gc.enable()
            work()
        status = 0
    except (EOFError, ConnectionError):
        status = 0  # the solve is gone
    except Exception:
        log.exception("A proving method failed")
    finally:
        os._exit(status)
