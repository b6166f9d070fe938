"""What each route carries in each period, under each single failure or none."""

from tests.oracle.protection import parts_of, risks_of


def scenarios(world, boxes, lanes):
    """For each scenario: by lane, the part of its rates that flows. No two are the same."""
    routes = {lane.demand: lane for lane in lanes if not lane.is_backup}
    switching = [
        _failures(world, boxes, routes[lane.demand]) - _failures(world, boxes, lane)
        if lane.is_backup and world.shares_backup(lane.demand)
        else None
        for lane in lanes
    ]
    failures = [None, *set().union(*filter(None, switching))]
    return sorted(
        {
            tuple(
                world.part(lane.demand, period) * (own is None or failure in own)
                for lane, own in zip(lanes, switching, strict=True)
            )
            for period in range(len(world.request.periods or [None]))
            for failure in failures
        }
    )


def _failures(world, boxes, lane):
    risks = risks_of(world, lane, with_nodes=True)
    return {*parts_of(world, boxes, lane), *(("risk", risk) for risk in risks)}
