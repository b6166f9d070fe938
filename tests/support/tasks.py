"""Tasks for helper processes, which cannot import a test's own module."""

import time
from pathlib import Path

from app.api.caps import capped
from app.api.helpers import Desk


def wait_for_file(desk: Desk, file: Path) -> None:
    while not file.exists():
        time.sleep(0.02)


def allocate_under_caps(desk: Desk, size: int) -> int:
    with capped(desk.settings):
        return len(bytes(size))
