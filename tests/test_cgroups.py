import os

import pytest

from app.cgroups import usable_cores
from app.memory import memory_cap

GIGABYTE = str(2**30)


def write_groups(root, membership, files):
    texts = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in (texts | {"proc/self/cgroup": membership} if membership else {}).items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(f"{text}\n")


@pytest.mark.parametrize(
    ("membership", "files", "megabytes"),
    [
        pytest.param("0::/", {"memory.max": GIGABYTE}, 819, id="a container"),
        pytest.param("0::/", {"memory.max": "max"}, 8192, id="no limit"),
        pytest.param("0::/", {"memory.max": str(2**40)}, 8192, id="a higher limit"),
        pytest.param(
            "0::/a.slice/b.service",
            {"a.slice/memory.max": GIGABYTE, "a.slice/b.service/memory.max": "max"},
            819,
            id="a group above",
        ),
        pytest.param(
            "5:cpu:/docker/1\n4:memory:/docker/1\n0::/",
            {"memory/memory.limit_in_bytes": GIGABYTE},
            819,
            id="a container on version 1",
        ),
        pytest.param(None, {}, 8192, id="no cgroups"),
    ],
)
def test_the_cap_is_the_lowest_of_the_setting_and_the_cgroups(
    tmp_path, membership, files, megabytes
):
    write_groups(tmp_path, membership, files)
    cap = memory_cap("THE_SETTING", 8192, tmp_path)
    assert cap.megabytes == megabytes
    assert ("1024 MB" if megabytes == 819 else "THE_SETTING") in str(cap)


@pytest.mark.parametrize(
    ("membership", "files", "cores"),
    [
        ("0::/", {"cpu.max": "50000 100000"}, 0.5),
        ("0::/", {"cpu.max": "max 100000"}, 3),
        ("0::/a/b", {"a/cpu.max": "100000 100000", "a/b/cpu.max": "800000 100000"}, 1),
        ("3:cpu,cpuacct:/x", {"cpu/cpu.cfs_quota_us": 200000, "cpu/cpu.cfs_period_us": 100000}, 2),
        ("3:cpu,cpuacct:/x", {"cpu/cpu.cfs_quota_us": -1, "cpu/cpu.cfs_period_us": 100000}, 3),
        (None, {}, 3),
    ],
)
def test_the_cores_are_the_fewer_of_those_pinned_and_the_quota(
    tmp_path, monkeypatch, membership, files, cores
):
    monkeypatch.setattr(os, "sched_getaffinity", lambda process: {0, 1, 2}, raising=False)
    write_groups(tmp_path, membership, files)
    assert usable_cores(tmp_path) == cores
