"""The rows of the search's arrays. Within each, wide fields go first, which saves padding."""

from typing import Any

import numpy as np

NONE = -1
UNTOUCHED = -2
REPLY = -2  # in place of an entry's step
UNLIMITED = 2**30

# The objectives that are sums. Utilization is a limit on each arc instead.
CPU, INSTANCES, COST, LATENCY, HOPS, CHANGES, UNROUTED, UNSERVED, UNPROTECTED = range(9)
METRIC_COUNT = 9
# The journal's levels: one insertion, one ruin and recreate, and all since the best plan.
ATTEMPT, MOVE, BEST = range(3)
LEVEL_COUNT = 3
# The distance tables. Adding FROM gives the distances from a node in place of those to it.
BY_LATENCY, BY_HOPS, BY_PRICE = 0, 2, 4
FROM = 1
DISTANCE_TABLE_COUNT = 6
# The types of rule on places.
AFFINITY, ANTI_AFFINITY, PLACE_COUNT = range(3)
# The two queues of unserved demands.
OPTIONAL, REQUIRED = 0, 1
MAX_WAYPOINTS = 16

Bits = np.uint64
Range = slice
"""`x: Range` stands for two fields, `first_x` and `end_x`, which delimit rows of another array."""
_FORMATS = {float: "f8", Bits: "u8", int: "i4", Range: "i4", bool: "?"}


def dtype_of(record: type) -> np.dtype[Any]:
    """A numpy record with the fields that a class annotates."""
    layout = []
    for name, kind in record.__annotations__.items():
        names = (f"first_{name}", f"end_{name}") if kind is Range else (name,)
        layout += [(each, _FORMATS[kind]) for each in names]
    return np.dtype(layout, align=True)


def ranges(name: str, lengths: Any) -> dict[str, Any]:
    """The `first_` and `end_` columns of consecutive ranges."""
    ends = np.cumsum(lengths, dtype=np.int64)
    return {f"first_{name}": ends - lengths, f"end_{name}": ends}


class Setting:
    mean_latency: float  # of an arc, or 1 if arcs have none
    mean_price: float  # of one Mbit/s on an arc
    mean_toll: float  # of one crossing
    change_price: float  # keeps a search on a rank near the running plan
    arc_count: int  # resources below this number are arcs, and the others are instances
    objective: int  # the total to minimize; NONE for utilization
    period_count: int  # 0 if there is only one scenario, so that a load is a plain sum
    first_instance_hazard: int  # adding a slot gives the hazard of that instance
    changes_matter: bool  # `changes` is the objective, or is capped
    simple: bool  # no route may pass a node twice
    one_rate_change: bool  # the request has that rule
    routing_load: bool  # some node spends resources on routing


class Node:
    active_price: float  # paid once if any instance runs here
    outage: float  # minus the logarithm of its availability
    hazard: Range  # itself and its risks, in `hazards`
    arc: Range  # the arcs that leave it
    incoming: Range  # the arcs that enter it
    instance_count: int  # open here
    pays_for_routing: bool  # it has a routing load


class Arc:
    load: float  # Mbit/s of the plan's own traffic
    limit: float  # the load that the cap on utilization allows
    latency: float  # ms
    price: float  # of one Mbit/s
    pressure: float  # grows when routes fail here, and steers others away
    tail: int  # arcs are sorted by it
    head: int  # the node that it leads to
    is_drained: bool  # no route may cross it


class Link:  # by arc: what only some requests state
    toll: float  # the cost of one crossing
    jitter: float  # ms
    two_way_latency: float  # the higher of its own and its opposite's
    two_way_jitter: float  # likewise
    outage: float  # minus the logarithm of its availability
    hazard: Range  # itself and its risks, in `hazards`
    opposite: int  # the arc that carries its replies, or NONE


class End:  # of a demand
    node: Range  # its nodes, in `end_nodes`


class Vnf:
    outage: float  # of one instance
    rate_factor: float  # rate out over rate in
    least_latency: float  # of an idle instance in its fastest flavor
    least_cpu: float  # of its smallest flavor
    largest_load: float  # of its largest flavor, and finite
    kind: Range  # its flavors
    host: Range  # the nodes that may run it
    membership: Range  # the rules that name it
    count: int  # of open instances
    max_count: int  # in the whole network
    floor: int  # the instances that the mandatory traffic needs by volume
    load_dependent: bool  # in some flavor


class Kind:
    cpu: float  # of one instance
    deployment_cost: float  # of a new instance
    max_load: float  # Mbit/s; may be infinite
    idle_latency: float  # at no load
    vnf: int  # of which it is a flavor
    piece: Range  # its latency curve
    load_dependent: bool  # its latency rises with the load


class Piece:
    slope: float  # ms per Mbit/s
    intercept: float  # ms at no load


class Site:  # one VNF on one node
    pressure: float  # grows when its instances are contested
    first_instance: int  # heads the list of its open instances
    first_kept: int  # heads the list of those in the running plan, open or not
    count: int  # of open instances
    max_count: int  # the node's `max_instances`


class Instance:
    load: float  # Mbit/s that enter it
    latency: float  # at that load
    slack: float  # the least latency that any of its users has to spare
    top_load: float  # the load that would use up that slack
    kind: int  # its VNF and flavor
    node: int  # where it runs
    next_at_site: int  # in the site's list of open instances
    next_kept: int  # in the site's list of running instances
    position: int  # in `slots`
    isolated_users: int  # its users that are in some isolation rule
    open: bool  # it runs in the plan in hand
    kept: bool  # it is in the running plan
    locked: bool  # it may not be closed
    slack_is_stale: bool  # `slack` and `top_load` must be computed again


class Demand:
    bandwidth: float  # at the source
    returning: float  # its replies, at the source
    peak: float  # the highest part of those two that flows in any period
    hard_limit: float  # the latency that no route may exceed; a lenient repair raises it
    soft_limit: float  # the request's bound, hard or soft
    penalty: float  # the cost of each ms above a soft bound
    priority: float  # what leaving it out counts, or for a backup, that its pair falls short
    size: float  # its bandwidth over the mean, and a little more
    weight: float  # of leaving it out in a repair; grows while it stays out
    lateness_weight: float  # of each ms above a hard bound, in a lenient repair
    max_hops: float  # of a route; may be infinite
    max_jitter: float  # of a route; may be infinite
    max_unavailability: float  # with its backup; at least 1 if it has no target
    source: int  # an end; a fixed one has its node's index
    target: int  # an end
    partner: int  # its backup, or the demand whose backup it is; else NONE
    next_in_service: int  # in the ring of demands that single instances tie together, or NONE
    overlapped_in_move: int  # the last move in which it might displace its partner
    layer: Range  # the layers of its chain
    step_count: int  # the length of its chain
    max_paths: int  # the most routes that may share it
    group: Range  # its isolation rules
    rank: int  # the total that its priority counts in
    region: int  # its row in `barred`, or NONE
    route: int  # heads the list of its routes; NONE while it is unserved
    home: int  # heads the list of its routes in the running plan
    position: int  # in its queue, while it is unserved
    ejected_in_move: int  # the last move in which it ejected others; they may not eject it back
    wanted: bool  # the strategy wants it served; never set for a backup
    required: bool  # it is wanted, or its partner's route calls for it
    useful: bool  # it is required, or would be if its demand were not excused
    insisted: bool  # an excused backup that the strategy takes as not excused
    is_short: bool  # a backup whose demand is served without a backup or its target
    is_cut: bool  # it runs, but to withdraw it is no change
    may_lack_backup: bool  # as in `Commodity`
    may_miss_target: bool  # it is excused
    is_backup: bool  # of its partner
    is_shared: bool  # a backup that counts only under the failures that switch to it
    needs_backup: bool  # no route of the pair is enough alone
    avoids_nodes: bool  # of its partner, beside links, risks and instances
    starts_at_vnf: bool  # it crosses no link before its first step
    ends_at_vnf: bool  # nor after its last
    locked: bool  # it must stay on its home routes
    balance: bool  # several instances on a node may share one of its steps


class Tenancy:  # of a demand
    rule: int  # an isolation rule
    tenant: int  # demands of different ones share no instance


class Layer:
    factor: float  # the rate here over the demand's bandwidth
    least_factor: float  # of this layer and those after it
    least_latency: float  # of the steps that remain
    step: Range  # the steps that may come next


class Step:
    after: int  # the layer that it leads to
    step: int  # its position in the chain
    vnf: int  # its type


class Route:  # lists of routes share their tails, so the journal keeps only a list's head
    share: float  # of its demand
    link_latency: float  # on arcs alone
    latency: float  # with its instances
    demand: int  # its owner
    origin: int  # the node at which it starts
    first_entry: int  # heads the list of its entries, in the order passed
    last_entry: int  # ends that list
    entry_count: int  # the length of that list
    next: int  # the demand's next route, or the next free row
    references: int  # from demands, the journal and other routes
    is_switched: bool  # its rates are booked by failure


class Entry:  # a route's use of an arc or an instance
    rate: float  # Mbit/s that it puts there
    share: float  # of the step, if that is balanced
    route: int  # its owner
    resource: int  # the arc, or the arc count plus the instance's slot
    step: int  # its position in the chain; NONE on an arc, or REPLY on the opposite of one
    next: int  # in its route, or the next free row
    next_user: int  # in the ring of its resource's entries
    previous_user: int  # in that ring


class Users:  # of an arc or an instance
    overload: float  # Mbit/s above its limit, in a lenient repair
    overload_weight: float  # of each of those
    first: int  # some entry in its ring
    count: int  # of entries


class Peak:  # of an arc or an instance, if there are several scenarios
    period: int  # in which its load is highest
    first_cell: int  # heads the list of its cells, plus 1
    is_stale: bool  # its `spare` must be computed again


class Cell:  # what one failure switches onto one arc or instance; the rates are in `switched`
    resource: int  # that takes the load
    hazard: int  # that fails
    count: int  # of the entries that add to it
    next_in_bucket: int  # of the hash table, plus 1
    next: int  # of its resource, or the next free row, plus 1
    previous: int  # of its resource, plus 1


class Pool:
    first_free: int  # heads the list of freed rows
    high_water: int  # rows from here on were never used


class Rule:
    type: int  # AFFINITY, ANTI_AFFINITY or PLACE_COUNT
    least: int  # the fewest places in which its type must run
    most: int  # the most in which it may
    member: Range  # its types
    place: Range  # its places
    occupied: int  # the places in which its type runs
    deficit: int  # the instances that it still lacks


class Membership:
    rule: int  # that names a VNF
    member: int  # the VNF's position in that rule


class Place:
    node: Range  # its nodes, in `place_nodes`
    first_presence: int  # its count of instances for each of the rule's types
    types_present: int  # how many of those counts are above 0


class SavedInstance:  # an instance as it was at a journal level's last commit
    kind: int  # as in `Instance`
    node: int  # as in `Instance`
    open: bool  # as in `Instance`
    touched: bool  # it has changed since, so these fields are set


class Journal:
    demand_count: int  # in `touched_demands`
    instance_count: int  # in `touched_instances`


class Total:  # of one objective
    total: float  # in the plan in hand
    cap: float  # that a valid plan keeps to
    scale: float  # how much of it is worth one hop
    price: float  # of one unit, in the present move
    excess_weight: float  # of being above the cap; grows while that lasts


class Tally:
    missing_weight: float  # of the required demands that are unserved
    overrun: float  # the weighted lateness and overload of a lenient repair
    reserved_cpu: float  # that the types below their `floor` still need
    deficit_weight: float  # of each instance that rules lack; grows while any does
    best_value: float  # of the best valid plan
    random: Bits  # the state of the random generator
    cell_count: int  # in use
    first_free_cell: int  # plus 1
    cells_used: int  # rows from here on were never used
    overrun_count: int  # of the limits that are overstepped
    open_count: int  # of instances
    deficit: int  # of all rules
    reserved_instances: int  # that the types below their `floor` still need
    queued_count: int  # in the move's queue
    move_number: int  # counts moves
    work: int  # done in this call, in about arcs looked at
    best_number: int  # counts the best plans
    layout_changed: bool  # the move has opened or closed an instance
    valid: bool  # the plan in hand is


class Move:  # how the present move recreates
    noise: float  # drawn around the tuning's, as are the next four
    discount: float  # of opening an instance
    horizon: float  # the load that a new instance is chosen for
    fit: float  # the preference for full instances; negative for empty ones
    latency_bias: float  # the preference for fast routes
    overlap_odds: float  # that a demand without a way tries to displace its partner
    banned_vnf: int  # may not be opened on `banned_node`
    banned_node: int  # where the move has closed an instance
    ejections: int  # how many more demands may eject others
    keep_idle: bool  # an instance stays open when its last user leaves
    may_open: bool  # paths may open instances
    homeward: bool  # a demand tries its running routes first
    opens_chain: bool  # the first demand opens instances for free, and attracts others to them
