"""The runner that `vnfpr serve` starts when there is no Redis. It claims from the table."""

import logging
import os
import signal
import sys
import threading
import time

from app.logs import configure_logging
from app.settings import Settings
from app.store.database import SchemaMismatch
from workers.runner import Runner

_POLL_S = 0.05

log = logging.getLogger(__name__)


def main() -> None:
    threading.Thread(target=_leave_with_server, daemon=True).start()
    settings = Settings.from_env(os.environ)
    configure_logging(settings)
    runner = Runner(settings)
    try:
        with runner.at_work():
            while not runner.heartbeat.leaving:
                runner.housekeep()
                runner.run_next()
                time.sleep(_POLL_S)
    except SchemaMismatch as error:
        log.error("the runner stops: %s", error)
        sys.exit(2)


def _leave_with_server() -> None:
    """The server holds the other end of stdin, which closes however the server ends."""
    os.read(sys.stdin.fileno(), 1)
    os.kill(os.getpid(), signal.SIGTERM)


if __name__ == "__main__":
    main()
