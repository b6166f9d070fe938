import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from sqlalchemy import select

from app.store import jobs, placements, plan_rows, tables
from tests.support import diamond
from tests.support.diamond import peaky_request, problem_of, result_of, solution_of
from tests.support.reports import with_backups


def test_a_final_plan_is_stored_once_and_goes_with_its_placement(database, submit, complete):
    id = submit()
    complete(id)
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(plan_rows.store_pending, [database] * 4))
    route, function = tables.routes.c, tables.route_functions.c
    query = (
        select(route.demand, route.path, route.total_ms, function.vnf, function.latency_ms)
        .join_from(tables.routes, tables.route_functions, route.position == function.route)
        .order_by(route.position, function.position)
    )
    path = ["office", "north", "cloud"]
    with database.read() as connection:
        assert connection.execute(query).all() == [
            ("web", path, 7, "firewall", 1),
            ("web", path, 7, "dpi", 2),
            ("voice", path, 5, "firewall", 1),
        ]
        assert set(connection.scalars(select(tables.instances.c.load_mbps))) == {400, 270}
        placements.remove(database, "ann", id)
        for table in (tables.requests, tables.results, tables.instances, tables.route_functions):
            assert connection.execute(select(table)).all() == []


def test_backups_and_availability_are_stored_beside_the_routes(database, submit, plan):
    result = json.loads(plan.result)
    result["backups"] = [result["routes"].pop(0)]
    result["routes"][0]["availability"] = 0.999
    lease = jobs.claim(database, submit(), 60)
    jobs.finish(database, lease, replace(plan, result=json.dumps(result)))
    plan_rows.store_pending(database)
    route, backup, function = tables.routes.c, tables.backups.c, tables.backup_functions.c
    backups = select(backup.demand, backup.path, function.vnf, function.hop).join_from(
        tables.backups, tables.backup_functions, backup.position == function.route
    )
    path = ["office", "north", "cloud"]
    with database.read() as connection:
        assert connection.execute(select(route.demand, route.availability)).all() == [
            ("voice", 0.999)
        ]
        assert connection.execute(backups.order_by(function.position)).all() == [
            ("web", path, "firewall", 1),
            ("web", path, "dpi", 1),
        ]


def test_replies_and_peaks_are_stored_where_there_are_any(database, submit, plan):
    problem = problem_of(peaky_request())
    routes = diamond.plan(day="fw-north-1", night="fw-north-1")
    routes = with_backups(routes, day="fw-south-1", night="fw-south-1")
    result = result_of(problem, solution_of(problem, routes)).model_dump_json()
    jobs.finish(database, jobs.claim(database, submit(), 60), replace(plan, result=result))
    plan_rows.store_pending(database)
    each = tables.instances.c
    peaks = select(each.load_mbps, each.peak_period, each.peak_failure_kind, each.peak_failure)
    with database.read() as connection:
        assert connection.execute(peaks.order_by(each.position)).all() == [
            (60, "noon", None, None),
            (60, "noon", "node", "north"),
        ]
        for route in (tables.routes.c, tables.backups.c):
            rates = select(route.demand, route.rates_mbps, route.return_rates_mbps)
            with_replies = rates.where(route.return_rates_mbps.is_not(None))
            assert connection.execute(with_replies).all() == [("day", [40, 40], [10, 10])]
