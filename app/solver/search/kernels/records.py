"""The rows of the search's tables. `first_x` and `end_x` delimit a range of rows in table x."""

from typing import Any

import numpy as np

NONE = -1
UNTOUCHED = -2

# The objectives that are sums. Utilization is a limit on each arc instead.
CPU, INSTANCES, COST, LATENCY, HOPS, CHANGES, UNSERVED = range(7)
METRIC_COUNT = 7

# The journal's levels: one insertion, one ruin and recreate, and all since the best plan.
ATTEMPT, MOVE, BEST = range(3)
LEVEL_COUNT = 3

# The distance tables. Adding FROM gives the distances from a node in place of those to it.
BY_LATENCY, BY_HOPS, BY_PRICE = 0, 2, 4
FROM = 1
DISTANCE_TABLE_COUNT = 6

AFFINITY, ANTI_AFFINITY, SPREAD, REQUIRE = range(4)

# The two queues of unserved demands.
OPTIONAL, REQUIRED = 0, 1


def _record(reals: str = "", indices: str = "", flags: str = "", bits: str = "") -> np.dtype[Any]:
    groups = ((reals, "f8"), (bits, "u8"), (indices, "i4"), (flags, "?"))
    return np.dtype([(name, kind) for names, kind in groups for name in names.split()], align=True)


# The network. Arcs are sorted by tail; `limit` is the load that the utilization cap leaves.
NODE = _record(
    reals="active_price",
    indices="first_arc end_arc first_incoming end_incoming instance_count",
    flags="pays_for_routing",
)
ARC = _record(reals="load limit latency price pressure", indices="tail head")

# The catalogue. `floor` is the number of instances that the required volume needs.
VNF = _record(
    reals="rate_factor least_latency least_cpu largest_load",
    indices="first_kind end_kind first_host end_host first_membership end_membership "
    "count max_count floor",
    flags="load_dependent",
)
KIND = _record(
    reals="cpu deployment_cost max_load idle_latency",
    indices="vnf first_piece end_piece",
    flags="load_dependent",
)
PIECE = _record(reals="slope intercept")
SITE = _record(reals="pressure", indices="first_instance first_kept count max_count")

# `slack` is the least latency that any of the instance's users has to spare, and `top_load` the
# load that would use it up.
INSTANCE = _record(
    reals="load latency slack top_load",
    indices="kind node next_at_site next_kept position isolated_users",
    flags="open kept locked slack_is_stale",
)

# `home` is the route that runs today. `weight` grows while the demand stays unserved. A hard bound
# is also the `soft_limit`, with a `lateness_weight`, so that a repair may overstep it for a while.
DEMAND = _record(
    reals="bandwidth hard_limit soft_limit penalty priority size weight lateness_weight",
    indices="source target first_layer end_layer step_count max_paths first_group end_group "
    "route home position ejected_in_move",
    flags="required locked balance running",
)
LAYER = _record(reals="factor least_factor least_latency", indices="first_step end_step")
STEP = _record(indices="after step vnf")

# A demand's routes are a shared, reference-counted list, so the journal only keeps its head.
ROUTE = _record(
    reals="share link_latency latency",
    indices="demand first_entry last_entry entry_count next references",
)
# A route's use of an arc or an instance: `resource` is the arc, or the arc count plus the slot.
ENTRY = _record(reals="rate share", indices="route resource step next next_user previous_user")
USERS = _record(reals="overload overload_weight", indices="first count")
POOL = _record(indices="first_free high_water")

RULE = _record(indices="type count first_member end_member first_place end_place occupied deficit")
MEMBERSHIP = _record(indices="rule member")
PLACE = _record(indices="first_node end_node first_presence types_present")

SAVED_INSTANCE = _record(indices="kind node", flags="open touched")
JOURNAL = _record(indices="demand_count instance_count")

# The shortest path. A label is `constrains_node` if what it did at its node restricts what else can.
OFFER = _record(
    reals="join_cost join_latency open_cost open_latency", indices="instance kind", bits="query"
)
AHEAD = _record(reals="cost latency cost_elsewhere", indices="waypoint_count")
WAYPOINT = _record(reals="cost", indices="node after")
MAX_WAYPOINTS = 16
LABEL = _record(
    reals="cost latency",
    bits="visited",
    indices="node layer parent last_visit arc step opened",
    flags="constrains_node",
)
VERTEX = _record(
    reals="queued_cost queued_latency settled_latency",
    bits="query queued_visited settled_visited",
    indices="settled",
)
HEAP_ITEM = _record(reals="key", indices="item")
QUERY = _record(
    reals="share bandwidth unit per_hop per_ms per_price per_length per_excess_ms congestion "
    "caution greed latency_share",
    bits="number salt",
    indices="demand measure max_labels label_count heap_size",
    flags="ejecting",
)

METRIC = _record(reals="total cap scale price excess_weight")
QUEUED = _record(reals="key", indices="demand")
TALLY = _record(
    reals="missing_weight overrun reserved_cpu deficit_weight best_value",
    bits="random",
    indices="overrun_count open_count deficit reserved_instances queued_count move_number work "
    "best_number",
    flags="layout_changed valid",
)
SETTING = _record(
    reals="mean_latency mean_price",
    indices="arc_count",
    flags="simple one_rate_change routing_load",
)

# What the strategy asks for, and how much of each kind of move. See `tunings.py`.
GOAL = _record(
    reals="temperature guide congestion fit opening ejection_cost noise discount horizon latency_bias "
    "greed layout_share chain_opening_share ejection_share weight_step overrun_step overrun_price "
    "pressure_step objective_weight arc_stretch load_stretch route_cap_weight",
    indices="objective max_ruin max_ejections max_labels max_waypoints",
    flags="annealing changes_matter",
)
# How the current move recreates, drawn from the tuning.
STYLE = _record(
    reals="noise discount horizon fit latency_bias",
    indices="banned_vnf banned_node ejections",
    flags="keep_idle may_open homeward opens_chain",
)
