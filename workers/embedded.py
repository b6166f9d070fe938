"""The runner that `vnfpr serve` starts when there is no Redis. It claims from the table."""

import os
import signal
import sys
import threading
import time

from app.logs import configure_logging
from app.settings import Settings
from app.store import jobs
from workers.runner import Runner, surviving_errors

_POLL_S = 0.05


def main() -> None:
    threading.Thread(target=_leave_with_server, daemon=True).start()
    settings = Settings.from_env(os.environ)
    configure_logging(settings)
    runner = Runner(settings)
    with runner.at_work():
        while not runner.heartbeat.leaving:
            runner.housekeep()
            with surviving_errors():
                for id, _ in jobs.waiting(runner.database, limit=1):
                    runner.run(id)
            time.sleep(_POLL_S)


def _leave_with_server() -> None:
    """The server holds the other end of stdin, which closes however the server ends."""
    os.read(sys.stdin.fileno(), 1)
    os.kill(os.getpid(), signal.SIGTERM)


if __name__ == "__main__":
    main()
