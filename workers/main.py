"""The `vnfpr-worker` command."""

import argparse
import os
import socket
import sys
from collections.abc import Sequence

from app.logs import configure_logging
from app.settings import SettingError, Settings
from app.store import statistics
from app.store.database import UNAVAILABLE, Database
from app.store.schema import SchemaMismatch


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="vnfpr-worker",
        description="Solve placements from the queue at VNFPR_REDIS_URL, one at a time. "
        "SIGTERM or Ctrl-C saves the best plan and hands the job back.",
    )
    parser.add_argument(
        "--check",
        action="store_true",
        help="solve nothing; exit 0 if a worker on this host is alive, else 1",
    )
    arguments = parser.parse_args(argv)
    try:
        settings = Settings.from_env(os.environ)
        return _check(settings) if arguments.check else _work(settings)
    except (SettingError, SchemaMismatch) as error:
        print(f"vnfpr-worker: {error}", file=sys.stderr)
        return 2


def _check(settings: Settings) -> int:
    try:
        alive = statistics.live_workers(Database(settings.database_url), socket.gethostname())
    except UNAVAILABLE:
        print("the database is unavailable")
        return 1
    print(f"live workers on this host: {alive}")
    return 0 if alive else 1


def _work(settings: Settings) -> int:
    if settings.redis_url is None:
        raise SettingError("set VNFPR_REDIS_URL; without Redis, `vnfpr serve` runs the jobs itself")
    configure_logging(settings)
    # Imported late, as they load the solver, which --help and --check do without.
    from workers.rq_worker import work
    from workers.runner import Runner

    runner = Runner(settings)
    with runner.at_work():
        work(runner, settings.redis_url)
    return 0
