"""The limits that control groups put on this process. A container is such a group."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath


def memory_limits(root: Path) -> Iterator[int]:
    """In bytes."""
    for folder, version in _groups(root, "memory"):
        # A group with no limit has no file, or "max" in it.
        with suppress(OSError, ValueError):
            yield int(
                (folder / ("memory.max" if version == 2 else "memory.limit_in_bytes")).read_text()
            )


def usable_cores(root: Path = Path("/")) -> float:
    """The cores that the process may run on, or fewer under a quota of CPU time."""
    pinned = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else ()
    limits: list[float] = [len(pinned) or os.cpu_count() or 1]
    for folder, version in _groups(root, "cpu"):
        files = ["cpu.max"] if version == 2 else ["cpu.cfs_quota_us", "cpu.cfs_period_us"]
        with suppress(OSError, ValueError):
            quota, period = " ".join((folder / name).read_text() for name in files).split()
            limits.append(int(quota) / int(period))
    return min(limit for limit in limits if limit > 0)


def has_one_core() -> bool:
    return usable_cores() < 1.5


def _groups(root: Path, controller: str) -> Iterator[tuple[Path, int]]:
    """The folder and version of this process's group and of all above it.

    A container sees its own group at the top.
    """
    try:
        memberships = (root / "proc/self/cgroup").read_text().splitlines()
    except OSError:
        return
    for membership in memberships:
        _, controllers, path = membership.split(":", 2)
        if not controllers:
            mount, version = root / "sys/fs/cgroup", 2
        elif controller in controllers.split(","):
            mount, version = root / "sys/fs/cgroup" / controller, 1
        else:
            continue
        group = PurePosixPath(path.lstrip("/"))
        for folder in (group, *group.parents):
            yield mount / folder, version
