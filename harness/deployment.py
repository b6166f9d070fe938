"""The service as real processes, started by the commands that an operator would type."""

import json
import os
import subprocess
import sys
import uuid
from collections.abc import Mapping, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any

import httpx
import psutil

from app.store import schema
from app.store.database import Database
from harness.servers import eventually, free_port

# The first start on a machine compiles the kernels.
START_S = 280
_MARK = "TEST_DEPLOYMENT"


class Deployment:
    """Settings are given by field name: `lease_s=2` sets VNFPR_LEASE_S. The default is SQLite."""

    def __init__(self, folder: Path, programs: Path | None = None, **settings: object) -> None:
        self.folder = folder
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.client = httpx.Client(base_url=self.url, timeout=120, trust_env=False)
        self.settings = {"database_url": f"sqlite:///{folder / 'vnfpr.db'}", **settings}
        self._programs = programs or Path(sys.executable).parent
        self._mark = uuid.uuid4().hex
        self._started: list[subprocess.Popen[bytes]] = []
        self.log = folder / "service.log"
        self.log.touch()

    def start(
        self, command: Sequence[str], variables: Mapping[str, str]
    ) -> subprocess.Popen[bytes]:
        inherited = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith("VNFPR_") or name == "VNFPR_CACHE_DIR"
        }
        with self.log.open("ab") as log:
            process = subprocess.Popen(
                [self._programs / command[0], *command[1:]],
                env={**inherited, **variables, _MARK: self._mark},
                cwd=self.folder,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )
        self._started.append(process)
        return process

    def start_api(self, **settings: object) -> subprocess.Popen[bytes]:
        api = self.start(["vnfpr", "serve", "--port", str(self.port)], self.variables(**settings))
        self.await_api(api)
        return api

    def variables(self, **settings: object) -> dict[str, str]:
        chosen = self.settings | settings
        return {f"VNFPR_{name.upper()}": str(value) for name, value in chosen.items()}

    def await_api(self, api: subprocess.Popen[bytes]) -> None:
        def answers() -> bool:
            if api.poll() is not None:
                raise RuntimeError(f"the API ended:\n{self.log.read_text()}")
            with suppress(httpx.TransportError):
                return self.client.get("/healthz").is_success
            return False

        eventually(answers, "the API to answer", START_S)

    def await_workers(self) -> None:
        eventually(
            lambda: self.client.get("/readyz").json().get("live_workers"), "a worker", START_S
        )

    def submit(self, request: object, path: str = "/placements") -> str:
        """The URL to poll."""
        return self.client.post(path, json=request).raise_for_status().headers["Location"]

    def outcome(self, url: str, seconds: float = 100) -> Any:
        waiting = httpx.URL(url).copy_merge_params({"wait": seconds})
        return self.client.get(waiting, timeout=seconds + 120).raise_for_status().json()

    def has_valid_plan(self, url: str) -> bool:
        request, placement = (self.client.get(path).json() for path in (f"{url}/request", url))
        body = {"request": request, "plan": placement["result"] or {}}
        return bool(self.client.post("/evaluations", json=body).raise_for_status().json()["valid"])

    def events(self, message: str, **fields: object) -> list[dict[str, Any]]:
        """The log lines that begin with this message and have these fields."""
        whole_lines = self.log.read_text().split("\n")[:-1]
        lines = [json.loads(line) for line in whole_lines if line.startswith("{")]
        return [
            line
            for line in lines
            if line["message"].startswith(message) and fields.items() <= line.items()
        ]

    def processes(self) -> list[psutil.Process]:
        """All that stem from this deployment, orphans included."""
        found = []
        for process in psutil.process_iter():
            with suppress(psutil.Error):
                if process.environ().get(_MARK) == self._mark:
                    found.append(process)
        return found

    def close(self) -> None:
        self.client.close()
        while processes := self.processes():
            for process in processes:
                with suppress(psutil.NoSuchProcess):
                    process.kill()
        for started in self._started:
            started.wait()


def migrated(database_url: str) -> str:
    with closing(Database(database_url)) as database:
        schema.migrate(database)
    return database_url
