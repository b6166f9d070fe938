"""Running a method in a process of its own.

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
import threading
import warnings
from collections.abc import Callable
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from typing import Any, NoReturn, Self

from app.model.problem import Problem
from app.model.solution import Solution
from app.plan.evaluate import Evaluation, assess
from app.schema.result import Finding
from app.solver.scoreboard import Scoreboard
from app.solver.stage import Incumbent, Stage

log = logging.getLogger(__name__)

_PR_SET_PDEATHSIG = 1
_BOUND, _REVISION = 0, 1


class RemoteBoard:
    """The `Board` that a child sees."""

    def __init__(
        self, scoreboard: Scoreboard, stage: Stage, pipe: Connection, shared: "memoryview[float]"
    ) -> None:
        self._problem, self._stage = scoreboard.problem, stage
        self._pipe, self._shared = pipe, shared
        self._best, self._revision = scoreboard.incumbent(), float(scoreboard.revision)
        self._bound = 0.0
        self._lock = threading.RLock()

    def best(self) -> Incumbent | None:
        with self._lock:
            if self._shared[_REVISION] != self._revision:
                self._send("best", None)
                self._revision, self._best = self._pipe.recv()
            return self._best

    def bound(self) -> float:
        return max(self._bound, self._shared[_BOUND])

    def offer_plan(self, solution: Solution) -> bool:
        plan = assess(self._problem, solution)
        if plan.violations or not self._stage.admits(plan.metrics):
            return False
        with self._lock:
            self._send("plan", plan)
            self._revision = -1.0
        return True

    def offer_tidier_plan(self, plan: Evaluation) -> None:
        self._send("tidier", plan)

    def offer_bound(self, bound: float) -> None:
        if bound > self.bound():
            self._bound = bound
            self._send("bound", float(bound))

    def offer_conflict(self, conflict: list[Finding]) -> None:
        """Says that the request is infeasible, and why."""
        self._send("conflict", conflict)

    def enter_phase(self, name: str) -> None:
        self._send("phase", name)

    def _send(self, subject: str, content: Any) -> None:
        with self._lock:
            self._pipe.send((subject, content))


ChildTask = Callable[[Problem, Stage, RemoteBoard], None]


class ChildProcess:
    """A method at work. The solve must `listen` often, as the child may be waiting for a plan."""

    def __init__(self, method: ChildTask, scoreboard: Scoreboard, stage: Stage) -> None:
        self._scoreboard, self._stage = scoreboard, stage
        self._shared = memoryview(mmap.mmap(-1, 16)).cast("d")
        self._share()
        self._pipe, their_pipe = Pipe()
        parent = os.getpid()
        with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
            self._pid = os.fork()  # the child uses no lock that another thread could hold
        if self._pid == 0:
            self._pipe.close()
            board = RemoteBoard(scoreboard, stage, their_pipe, self._shared)
            _run_and_exit(lambda: method(scoreboard.problem, stage, board), parent)
        their_pipe.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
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
                self._receive(*self._pipe.recv())
                self._share()
                timeout = 0.0
        except (EOFError, OSError):
            if self._reap() != 0:
                self._scoreboard.warn("A proving method ended early, so bounds may be weak.")

    def _receive(self, subject: str, content: Any) -> None:
        scoreboard = self._scoreboard
        if subject == "best":
            self._pipe.send((float(scoreboard.revision), scoreboard.incumbent()))
        elif subject in ("plan", "tidier"):
            scoreboard.offer_plan(content, wins_ties=subject == "tidier")
        elif subject == "bound":
            scoreboard.offer_bound(content, self._stage)
        elif subject == "phase":
            scoreboard.enter_phase(content)
        else:
            scoreboard.offer_conflict(content)

    def _share(self) -> None:
        self._shared[_BOUND] = self._scoreboard.score.bound
        self._shared[_REVISION] = float(self._scoreboard.revision)

    def _reap(self) -> int:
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
