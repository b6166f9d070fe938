"""The rows of the arrays that one search for a path works in."""

from .records import Bits


class Query:  # one search for a path
    share: float  # of the demand, to be routed
    bandwidth: float  # of that share
    returning: float  # the replies of that share
    peak: float  # of its demand
    rise: float  # of the peak of the instance that was priced last
    unit: float  # what a typical hop costs; other costs are multiples of it
    per_hop: float  # the cost of an arc
    per_ms: float  # the cost of a ms
    per_price: float  # the cost of a unit of an arc's price
    per_length: float  # the largest of those three, which goes with `measure`
    per_excess_ms: float  # the cost of a ms above the demand's bound
    congestion: float  # the cost of a full or contested arc
    caution: float  # divides the spare latency that a step may use; grows with each attempt
    greed: float  # multiplies A*'s estimate
    latency_share: float  # below 1, a balanced step spreads to use only this much spare latency
    per_toll: float  # the cost of a unit of an arc's toll
    thrift: float  # the cost of a whole budget of hops, jitter or outage
    reach: float  # in ms; a host makes no offer if the fastest way through it takes longer
    max_outage: float  # of this route; may be infinite
    partner_outage: float  # of the partner's route, if the two may share nodes; otherwise 0
    fair_outage: float  # the budget that `thrift` refers to
    stamp: Bits  # of the hazards that were marked last
    number: Bits  # marks the offers and vertices that belong to this query
    salt: Bits  # seeds its noise
    demand: int  # being routed
    measure: int  # the distance table that costs most
    failure_count: int  # in `query_failures`: those that would switch to this shared backup
    max_labels: int  # settled at each vertex
    label_count: int  # in use
    heap_size: int  # in use
    ejecting: bool  # it may take full arcs and instances, and eject their users
    restricted: bool  # the demand has a budget or a partner
    switched: bool  # it is for a shared backup whose route is placed
    guarded: bool  # its partner has a route, whose hazards are marked
    overlapping: bool  # it may pass those at a cost, and evict the partner
    target_is_cut_off: bool  # every way into the target passes one
    waiving: bool  # the pair may miss its availability target
    unaided: bool  # the route must meet the availability target without a backup


class Offer:  # of one node for one step
    join_cost: float  # of the best open instance; infinite if there is none
    join_latency: float  # in that instance
    open_cost: float  # of the best new instance; infinite if there is none
    open_latency: float  # in that instance
    query: Bits  # for which it was made
    instance: int  # the slot to join, or BALANCED
    kind: int  # the flavor to open


class Ahead:  # of one layer
    cost: float  # the least that the remaining steps cost
    latency: float  # the least that they take
    cost_elsewhere: float  # their least cost without passing a waypoint
    waypoint_count: int  # in use


class Waypoint:  # one of a layer's cheapest offers
    cost: float  # from here to the target
    node: int  # that makes the offer
    after: int  # the layer that it leads to


class Label:  # a partial path
    cost: float  # so far
    latency: float  # so far
    spent: float  # the parts of its budgets that it has used, added up
    visited: Bits  # its nodes modulo 64, under simple routing
    node: int  # where it ends
    layer: int  # in which it ends
    parent: int  # the label that it extends
    last_visit: int  # the latest label on the path that passed a step
    arc: int  # crossed last, or NONE
    step: int  # passed last, or NONE
    opened: int  # the flavor that it opens for that step, or NONE
    constrains_node: bool  # what it did at its node limits what else it can do there


class Spending:  # by label, in a restricted query
    hops: float  # so far
    jitter: float  # so far
    outage: float  # so far
    shared: float  # the part of that outage on nodes that the partner passes too


class Vertex:  # a node in a layer, once for each value of `constrains_node`
    queued_cost: float  # of the cheapest label queued here
    queued_latency: float  # of that label
    queued_spent: float  # of that label
    settled_latency: float  # of the label settled last
    settled_spent: float  # of that label
    query: Bits  # for which these fields hold
    queued_visited: Bits  # of the cheapest label queued here
    settled_visited: Bits  # of the label settled last
    settled: int  # how many labels are


class Keyed:  # in the heap of labels, or in a move's queue of demands
    key: float  # what it is sorted by
    item: int  # the label, node or demand
