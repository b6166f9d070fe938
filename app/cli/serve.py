"""`vnfpr serve`: the API and, when there is no Redis, the runners that solve."""

import argparse
import logging
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from app.cli.errors import CommandError

_LAUNCHER = Path(__file__).parents[2] / "vnfpr_launcher.py"
# Started by name: the command line may not import the workers. -P adds no folder to the path.
_RUNNER = [sys.executable, "-P", str(_LAUNCHER), "workers.embedded"]
_HAND_BACK_S = 10

log = logging.getLogger(__name__)


def register(subparsers: Any) -> None:
    parser = subparsers.add_parser(
        "serve",
        help="run the HTTP API",
        description="Run the HTTP API. With no settings it stores in SQLite and solves by itself; "
        "with VNFPR_REDIS_URL it leaves solving to vnfpr-worker.",
    )
    parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    parser.add_argument("--port", type=int, default=8000, help="default: %(default)s")
    parser.set_defaults(run=run)


def run(args: argparse.Namespace) -> int:
    from app.api.access import check_exposure, expected_hosts
    from app.api.server import Server, listen
    from app.api.service import Service
    from app.logs import configure_logging
    from app.settings import SettingError, Settings
    from app.store.schema import SchemaMismatch, prepare_to_serve

    try:
        settings = Settings.from_env(os.environ)
        check_exposure(args.host, settings)
        settings = replace(settings, allowed_hosts=expected_hosts(args.host, settings))
        configure_logging(settings)
        service = Service(settings)
        server = Server(service)
        prepare_to_serve(service.database)
        if service.queue is not None:
            service.queue.check()
        listener = listen(args.host, args.port)
    except (SettingError, SchemaMismatch) as error:
        raise CommandError(str(error)) from None
    # uvicorn raises the signal again once it has stopped, and the runners must still be ended.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    runners = 0 if settings.redis_url else settings.embedded_workers
    with suppress(KeyboardInterrupt), _embedded_runners(runners):
        server.run([listener])
    return 0


@contextmanager
def _embedded_runners(count: int) -> Iterator[None]:
    stopping = threading.Event()
    keepers = [threading.Thread(target=_keep_running, args=(stopping,)) for _ in range(count)]
    for keeper in keepers:
        keeper.start()
    try:
        yield
    finally:
        stopping.set()
        for keeper in keepers:
            keeper.join()


def _keep_running(stopping: threading.Event) -> None:
    """Replace the runner whenever it dies. Its stdin closes if we do, and then it leaves."""
    while True:
        with subprocess.Popen(_RUNNER, stdin=subprocess.PIPE, start_new_session=True) as runner:
            while runner.poll() is None and not stopping.wait(0.2):
                pass
            runner.terminate()
            with suppress(subprocess.TimeoutExpired):
                runner.wait(_HAND_BACK_S)
            runner.kill()
        if stopping.wait(1):
            return
        log.error("the runner ended with status %s; starting another", runner.returncode)
