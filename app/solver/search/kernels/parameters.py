"""The parameters of the ruin-and-recreate loop."""

from dataclasses import dataclass

ATTEMPTS = 3  # at inserting a demand, each with more caution
MAX_CANDIDATES, MAX_EVICTIONS = 64, 60  # users looked at and ejected, to bound a move's work
MAX_ATTRACTED_SAMPLE = 250  # demands asked whether a new instance suits them
MAX_COUPLED_USERS = 2000  # each that leaves changes the others' latency, and a move cannot pause
SERVICE_SHARE, LOOKAHEAD = 0.4, 64  # of moves, to take services apart; demands looked through
PASSES = 4  # over the rules, as meeting one may break another
FAST_GROWTH_LIMIT = 100.0  # times its natural size, up to which a weight grows in proportion
OVERLAP_COST, UNAVOIDABLE_COST = 100.0, 2.0  # hops; an overlap with a partner outweighs any detour


@dataclass(frozen=True)
class Tuning:
    """The mix of moves and costs. Costs are in hops: what a typical link costs the demand."""

    annealing: bool = False  # improve a valid plan; otherwise, make an invalid one valid
    guide: float = 1.0  # scales the next four preferences, which no objective asks for
    congestion: float = 2.0  # keeps off full and contested arcs
    fit: float = 2.0  # prefers the instance that is left the fullest
    opening: float = 10.0  # prefers joining an instance to opening one
    latency_bias: float = 0.5  # prefers fast routes where latency is bounded
    ejection_cost: float = 8.0  # of ejecting others from an arc or instance
    noise: float = 1.0  # costs are multiplied by up to 1 plus this
    discount: float = 0.0  # of opening, in a construction; moves draw their own
    horizon: float = 0.8  # the load that a new instance is chosen for, over its largest flavor's
    greed: float = 0.3  # inflates A*'s estimate, for speed
    layout_share: float = 0.02  # of moves: those that open, close or move instances
    chain_opening_share: float = 0.2  # of those: where a demand opens a chain of its own
    ejection_share: float = 0.8  # of the other moves: where the first demand ejects others
    weight_step: float = 0.05  # how fast the weight of a lasting fault grows
    leniency: float = 0.0  # the share by which a repair may overstep hard latency bounds
    arc_stretch: float = 1.0  # the factor by which it may overload arcs
    load_stretch: float = 1.0  # the factor by which it may overload instances
    overrun_price: float = 0.0  # of a unit of weighted lateness or overload
    overrun_step: float = 0.0  # how fast those weights grow
    pressure_step: float = 0.02  # how fast the pressure on a contested arc or site grows
    temperature: float = 0.02  # of the annealing rule that accepts worse moves
    objective_weight: float = 0.0  # of the objective, beside the faults, in a repair
    route_cap_weight: float = 1.0  # scales the price of a capped cost, latency or hop count
    max_ruin: int = 6  # demands that a move removes, beside those that are ejected
    max_ejections: int = 3  # further demands in a move that may eject others
    max_labels: int = 3  # partial paths kept at each node of each layer
    max_waypoints: int = 0  # the cheapest offers whose detours A*'s estimate counts
    nearest_hosts: int = 0  # a path first tries only so many, the least out of its way; 0 for all
