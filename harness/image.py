"""Builds the image, then solves and serves in it as its own user. `make test-image` runs this."""

import argparse
import json
import subprocess
import sys
from collections.abc import Sequence
from contextlib import closing, suppress
from pathlib import Path
from tempfile import TemporaryDirectory

import psutil

from harness.deployment import Deployment
from harness.image_builders import Builder, builder_at_hand
from harness.requests import quick_request

_SOURCE = Path(__file__).parents[1]
_IS_COMPILED = "from app.solver.solve import are_compiled; print(are_compiled())"


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--base", help="an image with Python 3.11, such as python:3.11-slim")
    options = parser.parse_args(arguments)
    with TemporaryDirectory() as name, closing(builder_at_hand(Path(name))) as builder:
        # The image's user must be able to reach its files.
        Path(name).chmod(0o755)
        builder.build(_SOURCE, options.base)
        _check_commands(builder)
        _check_service(builder, Path(name))
    print("The image solves and serves.")
    return 0


def _check_commands(builder: Builder) -> None:
    def run(*arguments: str, given: str = "") -> subprocess.CompletedProcess[str]:
        command = builder.command(*arguments)
        return subprocess.run(command, input=given, capture_output=True, text=True, timeout=600)

    _expect("its user", run("id", "-u").stdout.strip(), "10001")
    _expect("its solver is compiled", run("python", "-c", _IS_COMPILED).stdout.strip(), "True")
    solved = run("vnfpr", "solve", "--json", "-", given=json.dumps(quick_request()))
    _expect("the status of `vnfpr solve`", solved.returncode and solved.stderr, 0)
    _expect("its result", json.loads(solved.stdout)["status"], "optimal")
    _expect("`vnfpr-worker --help`", run("vnfpr-worker", "--help").returncode, 0)
    _expect("its own command asks for keys", "VNFPR_API_KEYS" in run().stderr, True)


def _check_service(builder: Builder, folder: Path) -> None:
    with closing(Deployment(folder)) as service:
        command = builder.command("vnfpr", "serve", "--port", str(service.port))
        container = service.start(["/usr/bin/env", *command], {})
        try:
            service.await_api(container)
            url = service.submit(quick_request())
            _expect("a placement", service.outcome(url)["status"], "optimal")
            revision = service.submit({"remove": {"demands": ["voice"]}}, f"{url}/revisions")
            _expect("a revision", service.outcome(revision)["status"], "optimal")
            _expect("its plan is valid", service.has_valid_plan(revision), True)
            for path in (f"{url}/report", "/docs/swagger-ui.css", "/readyz"):
                _expect(path, service.client.get(path).status_code, 200)
        finally:
            if container.poll() is None:
                _stop(psutil.Process(container.pid))


def _stop(client: psutil.Process) -> None:
    """Docker passes a signal on to the container. buildah would only leave it running."""
    processes = [*client.children(recursive=True), client]
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            process.terminate()
    for process in psutil.wait_procs(processes, timeout=30)[1]:
        with suppress(psutil.NoSuchProcess):
            process.kill()


def _expect(what: str, found: object, expected: object) -> None:
    if found != expected:
        raise SystemExit(f"FAILED: {what}: {found!r}, not {expected!r}")
    print(f"ok: {what}", flush=True)


if __name__ == "__main__":
    sys.exit(main())
