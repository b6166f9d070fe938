"""The API and RQ workers on Postgres and Redis."""

import subprocess
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from harness.deployment import START_S, Deployment, migrated
from harness.servers import Postgres, Redis, eventually


class Cluster(Deployment):
    def __init__(self, folder: Path, postgres: Postgres, redis: Redis, **settings: object) -> None:
        database_url = migrated(postgres.new_database())
        super().__init__(folder, None, database_url=database_url, redis_url=redis.url, **settings)
        self.postgres = postgres
        self.redis = redis
        self.workers: list[subprocess.Popen[bytes]] = []

    def start_all(self, workers: int) -> None:
        self.workers = [self._start_worker() for _ in range(workers)]
        self.api = self.start_api()
        self.await_own_workers()

    def replace_the_dead(self) -> None:
        self.workers = [
            each if each.poll() is None else self._start_worker() for each in self.workers
        ]
        if self.api.poll() is not None:
            self.api = self.start_api()

    def await_own_workers(self) -> None:
        """By their log lines: the count of live workers includes those killed a moment ago."""
        for worker in self.workers:
            eventually(partial(self.events, "worker ready", pid=worker.pid), "a worker", START_S)

    def _start_worker(self) -> subprocess.Popen[bytes]:
        return self.start(["vnfpr-worker"], self.variables())


@contextmanager
def running_cluster(workers: int, **settings: object) -> Iterator[Cluster]:
    """One with servers of its own, ready to solve."""
    with (
        TemporaryDirectory() as folder,
        closing(Postgres()) as postgres,
        closing(Redis()) as redis,
        closing(Cluster(Path(folder), postgres, redis, **settings)) as cluster,
    ):
        cluster.start_all(workers)
        yield cluster
