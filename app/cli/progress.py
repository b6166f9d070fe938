"""Following a solve: its progress on stderr, and Ctrl-C."""

import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

from app.cli.terminal import figure, percent, tell
from app.schema.faults import printable
from app.schema.result import Progress, Result
from vnfpr.following import Follower

_REDRAW_S = 0.2
_PLAIN_LINE_S = 1.0
_CLEAR_LINE = "\r\x1b[K"


class Watch(Follower):
    """One line that is redrawn on a terminal; elsewhere, plain lines at most once a second."""

    def __init__(self, quiet: bool, *, tells_url: bool = False) -> None:
        """`tells_url` names the job on a service even when it is `quiet`."""
        self._interrupted = threading.Event()
        super().__init__(self._keep, self._interrupted)
        self._progress: Progress | None = None
        self._quiet, self._tells_url = quiet, tells_url or not quiet
        self._live = not quiet and sys.stderr.isatty() and os.environ.get("TERM") != "dumb"
        self._heading = ""
        self._started = time.monotonic()
        self._told, self._told_at = "", -_PLAIN_LINE_S

    def on_submitted(self, url: str) -> None:
        if self._tells_url:
            tell(f"Submitted as {url}")

    def on_phase(self, words: str) -> None:
        if words != self._heading:
            self._progress, self._heading = None, words

    def on_notice(self, sentence: str) -> None:
        tell(sentence)

    @contextmanager
    def running(self) -> Iterator[None]:
        """The first Ctrl-C stops the job, which keeps its best plan. A second one ends at once."""
        own_process, self._started = os.getpid(), time.monotonic()

        def on_interrupt(*_: object) -> None:
            if self.stopped and os.getpid() == own_process:
                raise KeyboardInterrupt
            self._interrupted.set()

        def on_timer(*_: object) -> None:
            # Progress is not worth a failed solve: stderr may be gone, or in the middle of a write.
            with suppress(OSError, RuntimeError):
                self._draw()

        with ExitStack() as undo:
            undo.callback(self._close)
            undo.callback(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, on_interrupt))
            # A timer and not a thread, because the solver forks.
            undo.callback(signal.signal, signal.SIGALRM, signal.signal(signal.SIGALRM, on_timer))
            earlier_timer = signal.setitimer(signal.ITIMER_REAL, _REDRAW_S, _REDRAW_S)
            undo.callback(signal.setitimer, signal.ITIMER_REAL, *earlier_timer)
            yield
        if self.stopped:
            tell("Stopped; this is the best found so far.")

    def _keep(self, progress: Progress, _: Result | None) -> None:
        self._progress = progress

    def _draw(self) -> None:
        if self._live:
            width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
            self._overwrite(self._line()[: width - 1])
        elif self._elapsed() - self._told_at >= _PLAIN_LINE_S:
            self._tell_news()

    def _close(self) -> None:
        if self._live:
            self._overwrite("")
        else:
            self._tell_news()

    def _overwrite(self, text: str) -> None:
        os.write(sys.stderr.fileno(), (_CLEAR_LINE + printable(text)).encode())

    def _tell_news(self) -> None:
        if not self._quiet and self._describe() != self._told:
            self._told, self._told_at = self._describe(), self._elapsed()
            tell(self._line())

    def _elapsed(self) -> float:
        return time.monotonic() - self._started

    def _line(self) -> str:
        return f"{self._elapsed():5.1f} s  {self._describe()}"

    def _describe(self) -> str:
        words = ["stopping" if self.stopped else "", self._heading]
        if progress := self._progress:
            words += [
                progress.objective,
                "no plan yet" if progress.value is None else f"value {figure(progress.value)}",
                "" if progress.bound is None else f"bound {figure(progress.bound)}",
                "" if progress.gap is None else f"gap {percent(progress.gap)}",
                f"({progress.stage})",
            ]
        return "  ".join(filter(None, words))
