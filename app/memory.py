"""How much memory a task may use: its setting, or less in a control group that has less."""

import ctypes
from dataclasses import dataclass
from pathlib import Path

import psutil

from app.cgroups import memory_limits

# The rest is for the other processes, and for what a task takes between two checks.
_SHARE_OF_CGROUP = 0.8


@dataclass(frozen=True)
class MemoryCap:
    megabytes: float
    source: str

    @property
    def bytes(self) -> int:
        return int(self.megabytes * 2**20)

    def __str__(self) -> str:
        return f"{self.megabytes:g} MB ({self.source})"


def memory_cap(setting: str, setting_mb: float, root: Path = Path("/")) -> MemoryCap:
    """The lowest cap. Past a control group's limit, the kernel kills a process of its choice."""
    caps = [MemoryCap(setting_mb, setting)]
    for limit_bytes in memory_limits(root):
        limit_mb = limit_bytes // 2**20
        source = f"{_SHARE_OF_CGROUP:.0%} of the {limit_mb} MB that its container or cgroup has"
        caps.append(MemoryCap(round(limit_mb * _SHARE_OF_CGROUP), source))
    return min(caps, key=lambda cap: cap.megabytes)


def resident_bytes() -> int:
    return int(psutil.Process().memory_info().rss)


def release_free_memory() -> None:
    """Return freed memory to the system. By itself, glibc keeps most of it for the process."""
    if trim := getattr(ctypes.CDLL(None), "malloc_trim", None):
        trim(0)
