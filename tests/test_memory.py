import pytest

from app.memory import memory_cap

GIGABYTE = str(2**30)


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
    texts = {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in (texts | {"proc/self/cgroup": membership} if membership else {}).items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"{text}\n")
    cap = memory_cap("THE_SETTING", 8192, tmp_path)
    assert cap.megabytes == megabytes
    assert ("1024 MB" if megabytes == 819 else "THE_SETTING") in str(cap)
