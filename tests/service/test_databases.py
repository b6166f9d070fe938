"""The service behind a pooler, and through a failover."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from urllib.parse import quote

import pytest
from psycopg.conninfo import conninfo_to_dict

from harness.deployment import Deployment, migrated
from harness.requests import problem_of, quick_request
from harness.servers import Postgres
from tests.service.solves import check_ended
from tests.support.proxies import pgbouncer

pytestmark = pytest.mark.slow


def test_behind_pgbouncer_it_migrates_accepts_and_solves(tmp_path, postgres, redis_server):
    with (
        pgbouncer(postgres.new_database()) as url,
        closing(Deployment(tmp_path, database_url=migrated(url), redis_url=redis_server.url)) as it,
    ):
        it.start(["vnfpr-worker"], it.variables())
        it.start_api()
        with ThreadPoolExecutor(4) as pool:
            urls = list(pool.map(it.submit, [quick_request()] * 20))
        for url in urls[2:]:
            it.client.post(f"{url}/stop").raise_for_status()
        assert [check_ended(it, url)["status"] for url in urls[:2]] == ["optimal"] * 2
        assert it.events("unexpected error") == it.events("the database is unavailable") == []


def test_after_a_failover_every_process_moves_to_the_new_primary(tmp_path):
    with closing(Postgres()) as old:
        direct = migrated(old.new_database())
        with closing(Postgres(standby_of=old)) as new:
            hosts = ",".join(quote(server.socket_folder, safe="") for server in (old, new))
            url = f"postgresql://postgres@{hosts}/{conninfo_to_dict(direct)['dbname']}"
            with closing(Deployment(tmp_path, database_url=url, embedded_workers=0)) as service:
                service.start_api()
                before = service.submit(quick_request())
                old.make_read_only()
                for path in ("/readyz", "/servingz"):
                    assert problem_of(service.client.get(path)) == (503, "database_unavailable")
                new.promote()
                after = service.submit(quick_request())
                for path in (before, after, "/readyz", "/servingz"):
                    assert service.client.get(path).is_success


def test_a_lone_read_only_server_is_read_but_is_not_ready(tmp_path):
    with closing(Postgres()) as server:
        url = migrated(server.new_database())
        with closing(Deployment(tmp_path, database_url=url, embedded_workers=0)) as service:
            service.start_api()
            stored = service.submit(quick_request())
            server.make_read_only()
            assert service.client.get(stored).is_success
            assert "read-only" in service.client.get("/readyz").json()["detail"]
            refusal = service.client.post("/placements", json=quick_request())
            assert problem_of(refusal) == (503, "database_unavailable")
