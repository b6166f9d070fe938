import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

from sqlalchemy import select

from app.store import jobs, placements, plan_rows, tables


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
