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
from app.schema.result import Progress

_REDRAW_S = 0.2
_PLAIN_LINE_S = 1.0
_CLEAR_LINE = "\r\x1b[K"


class Watch:
    """One line that is redrawn on a terminal; elsewhere, plain lines at most once a second."""

    def __init__(self, quiet: bool) -> None:
        self.stop = threading.Event()
        self.progress: Progress | None = None
        self._quiet = quiet
        self._live = not quiet and sys.stderr.isatty() and os.environ.get("TERM") != "dumb"
        self._heading = ""
        self._started = time.monotonic()
        self._told, self._told_at = "", -_PLAIN_LINE_S

    def update(self, progress: Progress | None, heading: str = "") -> None:
        self.progress, self._heading = progress, heading

    def draw(self) -> None:
        if self._live:
            width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
            self._overwrite(self._line()[: width - 1])
        elif self._elapsed() - self._told_at >= _PLAIN_LINE_S:
            self._tell_news()

    def close(self) -> None:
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
        words = ["stopping" if self.stop.is_set() else "", self._heading]
        if progress := self.progress:
            words += [
                progress.objective,
                "no plan yet" if progress.value is None else f"value {figure(progress.value)}",
                "" if progress.bound is None else f"bound {figure(progress.bound)}",
                "" if progress.gap is None else f"gap {percent(progress.gap)}",
                f"({progress.stage})",
            ]
        return "  ".join(filter(None, words))


@contextmanager
def watching(quiet: bool) -> Iterator[Watch]:
    """The first Ctrl-C sets `stop`, so that the best plan is kept. A second one ends at once."""
    watch, own_process = Watch(quiet), os.getpid()

    def on_interrupt(*_: object) -> None:
        if watch.stop.is_set() and os.getpid() == own_process:
            raise KeyboardInterrupt
        watch.stop.set()

    def on_timer(*_: object) -> None:
        # Progress is not worth a failed solve: stderr may be gone, or in the middle of a write.
        with suppress(OSError, RuntimeError):
            watch.draw()

    with ExitStack() as undo:
        undo.callback(watch.close)
        undo.callback(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, on_interrupt))
        # A timer and not a thread, because the solver forks.
        undo.callback(signal.signal, signal.SIGALRM, signal.signal(signal.SIGALRM, on_timer))
        earlier_timer = signal.setitimer(signal.ITIMER_REAL, _REDRAW_S, _REDRAW_S)
        undo.callback(signal.setitimer, signal.ITIMER_REAL, *earlier_timer)
        yield watch
    if watch.stop.is_set():
        tell("Stopped; this is the best found so far.")
