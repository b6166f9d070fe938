"""Postgres, Redis, the API and RQ workers, of which each test harms one."""

from contextlib import closing

import pytest

from app.store import placements
from app.store.database import Database
from app.store.queue import JobQueue
from harness.cluster import Cluster
from harness.requests import lasting_request, problem_of, quick_request
from harness.servers import Redis, eventually
from tests.service.solves import LEASE_S, SHORT_LIMIT_S, Solve, check_ended

pytestmark = pytest.mark.slow


def worker_of(cluster, solve):
    (worker,) = (each for each in cluster.workers if each.pid == solve.process().ppid())
    return worker


@pytest.fixture(scope="module")
def shared_cluster(tmp_path_factory, postgres):
    folder = tmp_path_factory.mktemp("cluster")
    with (
        closing(Redis()) as redis,
        closing(Cluster(folder, postgres, redis, lease_s=LEASE_S)) as cluster,
    ):
        cluster.start_all(workers=2)
        yield cluster


@pytest.fixture
def cluster(shared_cluster):
    """Shared, since processes are slow to start."""
    shared_cluster.replace_the_dead()
    shared_cluster.await_own_workers()
    yield shared_cluster
    for placement in shared_cluster.client.get("/placements").json():
        shared_cluster.client.delete(f"/placements/{placement['id']}")
    assert shared_cluster.events("unexpected error") == []


def test_a_killed_solve_is_retried(cluster):
    solve = Solve(cluster)
    solve.process().kill()
    solve.process(attempt=2)
    solve.stop_and_check()


def test_a_job_that_always_kills_its_solver_fails_and_the_queue_moves_on(cluster):
    solve = Solve(cluster)
    for attempt in (1, 2, 3):
        solve.process(attempt).kill()
    placement = solve.check("failed")
    assert (placement["attempts"], placement["error"]["code"]) == (3, "solver_crashed")
    assert "signal 9" in placement["error"]["detail"]
    check_ended(cluster, cluster.submit(quick_request()))


def test_a_killed_workers_job_goes_to_another(cluster):
    solve = Solve(cluster)
    worker = worker_of(cluster, solve)
    worker.kill()
    worker.wait()
    solve.process(attempt=2)
    solve.stop_and_check()


def test_sigterm_hands_the_job_back(cluster):
    solve = Solve(cluster)
    worker = worker_of(cluster, solve)
    worker.terminate()
    assert worker.wait(60) == 0
    assert cluster.events("placement handed back", placement_id=solve.id)
    solve.process(attempt=2)
    solve.stop_and_check()


def test_a_paused_worker_that_wakes_after_the_retry_changes_nothing(cluster):
    solve = Solve(cluster)
    paused = solve.process().parent()
    paused.suspend()
    try:
        solve.process(attempt=2)
        cluster.client.post(f"{solve.url}/stop")
        ended = cluster.outcome(solve.url)
    finally:
        paused.resume()
    assert solve.check("completed") == ended == solve.read()


def test_a_solve_goes_on_while_the_api_is_dead(cluster):
    solve = Solve(cluster)
    cluster.api.kill()
    cluster.api.wait()
    with closing(Database(cluster.settings["database_url"])) as database:
        placements.stop(database, "", solve.id)
    eventually(lambda: cluster.events("placement ended", placement_id=solve.id), "its end")
    cluster.replace_the_dead()
    solve.check("completed")


def test_queued_jobs_outlast_a_flush_of_redis(cluster):
    running = [Solve(cluster), Solve(cluster)]
    queued = [cluster.submit(quick_request()) for _ in range(3)]
    cluster.redis.client.flushall()
    for solve in running:
        solve.stop_and_check()
    assert [check_ended(cluster, url)["attempts"] for url in queued] == [1, 1, 1]


def test_an_id_that_is_enqueued_many_times_is_solved_once(cluster):
    urls = [cluster.submit(quick_request()) for _ in range(3)]
    JobQueue(cluster.redis.url).offer([url.rpartition("/")[2] for url in urls] * 10)
    assert [check_ended(cluster, url)["attempts"] for url in urls] == [1, 1, 1]
    assert "InvalidJobOperation" not in cluster.log.read_text()


def test_a_post_is_accepted_while_redis_is_down_and_solved_after_its_restart(cluster):
    solve = Solve(cluster)
    cluster.redis.crash()
    try:
        assert problem_of(cluster.client.get("/readyz")) == (503, "redis_unavailable")
        assert cluster.client.get("/servingz").is_success
        url = cluster.submit(quick_request())
        solve.stop_and_check()
    finally:
        cluster.redis.start()
    check_ended(cluster, url)
    assert [worker.poll() for worker in cluster.workers] == [None, None]


def test_a_solve_that_ends_while_postgres_is_down_is_stored_after_its_restart(cluster, postgres):
    solve = Solve(cluster, seconds=SHORT_LIMIT_S)
    process = solve.process()
    postgres.crash()
    try:
        for path in ("/readyz", "/servingz", solve.url):
            assert problem_of(cluster.client.get(path)) == (503, "database_unavailable")
        assert cluster.client.post("/placements", json=quick_request()).status_code == 503
        assert cluster.client.get("/healthz").is_success
        metrics = cluster.client.get("/metrics").raise_for_status().text
        assert "vnfpr_database_up 0" in metrics and "vnfpr_queue_depth" not in metrics
        assert 'operation="create_placement",status="503"' in metrics
        eventually(lambda: not process.is_running(), "the solve to end")
    finally:
        postgres.start()
    solve.check("completed")


def test_a_tradeoff_is_spread_over_the_workers_and_outlasts_one(cluster):
    url = cluster.submit(lasting_request(600), "/tradeoffs?max_points=2")

    def both_run_with_plans(attempts):
        solves = cluster.client.get(url).json()["placements"]
        running = [solve for solve in solves if solve["state"] == "running" and solve["status"]]
        return sorted(solve["attempts"] for solve in running) == attempts

    eventually(lambda: both_run_with_plans([1, 1]), "both ends to be solved at once")
    cluster.workers[0].kill()
    cluster.workers[0].wait()
    cluster.replace_the_dead()
    eventually(lambda: both_run_with_plans([1, 2]), "the retry")
    cluster.client.post(f"{url}/stop").raise_for_status()
    tradeoff = cluster.outcome(url)
    assert tradeoff["state"] == "completed" and tradeoff["points"]
    for solve in tradeoff["placements"]:
        check_ended(cluster, f"/placements/{solve['id']}")
