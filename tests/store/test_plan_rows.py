from concurrent.futures import ThreadPoolExecutor

from sqlalchemy import select

from app.store import placements, plan_rows, tables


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
