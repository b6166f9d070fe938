import pytest

from app.settings import SettingError
from app.store.queue import JobQueue
from harness.servers import free_port


@pytest.mark.parametrize(
    ("option", "named"),
    [
        ("ssl=true", "'ssl'.*rediss://"),
        ("timeuot=1", "'timeuot'"),
        ("protocol=9", "must look like"),
        ("socket_timeout=-1", "bad value"),
        ("encoding=none", "bad value"),
    ],
)
def test_an_option_that_cannot_work_is_refused_before_any_job(redis_server, option, named):
    with pytest.raises(SettingError, match=f"VNFPR_REDIS_URL.*{named}"):
        JobQueue(f"{redis_server.url}?{option}").check()


def test_a_redis_that_has_become_a_replica_counts_as_down(redis_server):
    queue = JobQueue(f"{redis_server.url}?client_name=vnfpr")
    assert queue.is_reachable()
    redis_server.client.replicaof("127.0.0.1", free_port())
    assert not queue.is_reachable()
