"""Tasks for pool processes, which cannot import a test's own module."""

import time
from pathlib import Path

from app.api.process_pool import TaskContext


def wait_for_file(context: TaskContext, file: Path) -> None:
    while not file.exists():
        time.sleep(0.02)


def allocate_under_caps(context: TaskContext, size: int) -> int:
    with context.capped():
        return len(bytes(size))
