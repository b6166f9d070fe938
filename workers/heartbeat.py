"""A worker's heartbeat in the database, and whether a signal has asked it to shut down."""

import signal
import time
from contextlib import suppress

from app.store import statistics
from app.store.database import UNAVAILABLE, Database, SchemaMismatch


class Heartbeat:
    def __init__(self, database: Database, lease_s: float) -> None:
        self.leaving = False
        self._database = database
        self._lease_s = lease_s
        self._announce_at = 0.0

    def leave_on_signals(self) -> None:
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, self._leave)

    def announce(self) -> None:
        if time.monotonic() >= self._announce_at:
            statistics.announce_worker(self._database, self._lease_s)
            self._announce_at = time.monotonic() + self._lease_s / 6

    def withdraw(self) -> None:
        with suppress(*UNAVAILABLE, SchemaMismatch):
            statistics.announce_worker(self._database, alive_for_s=0)

    def _leave(self, *_: object) -> None:
        self.leaving = True
