"""The tuned parameters, by subsolver. Each one's share of a stage is in `schedule`.

None bears on whether an answer is right. Names that end in `_s` are seconds, shares are of the time
left, and rates per second are those of one core. The kernels have their own `parameters`, and
`search/tuning.py` has the mixes of moves.
"""


class Stages:
    rounds = 3  # over all goals, while later ones hand time back
    least_round_share = 0.05  # of the limit; less would not pay for a new search
    repeat_share = 0.7  # for an earlier goal in a later round
    rest_per_chore = 10  # so that posting and reporting plans each take a tenth of the time
    listening_s = 0.02  # how long a stop may go unnoticed
    closing_s_per_demand = 6e-5  # to write out a first plan, until that has been measured
    grace_s = 0.7  # a first plan is worth this much overrun
    cold_start_s = 4.0  # without kernels, before it is better to compile them


class Searching:
    least_stall_s, stall_postings = 0.1, 20  # without a gain, before the lookahead starts
    second_interval_s = 0.2  # between exchanges, so that two searches stay different
    most_demands_for_two = 2000  # beyond that, exchanging plans costs more than it finds
    work_per_step, repair_work_per_demand = 300_000, 1500  # in kernel operations: a few ms
    max_patience = 400  # steps of a repair that comes no closer
    pressure_decay, cooling = 0.7, 0.02  # over a step of a repair, and over a whole annealing
    kick_share, most_kicked = 0.15, 40  # of annealings, which first close so many instances
    lateness_weight, overload_weight = 2.5, 3  # so 40% late, or 1/3 over, equals a demand left out
    change_price = 0.05  # in mean priorities, while the search is on a rank
    hops_per_instance = 30  # what an instance is worth where no price says
    cells_per_backup = 400  # a usual route's failures times its backup's arcs and instances
    max_labels, largest_service = 4_000_000, 64  # for memory; demands that still move as one


class Construction:
    patience_growth, pinned_patience = 1.1, 3  # at each restart; steps before running routes move
    large_network = 100  # nodes, from which waypoints pay
    many_demands, nearest_hosts = 5000, 16  # among so many, one of the nearest hosts has room
    transit, most_withheld = 8, 0.35  # even shares of traffic, and of resources, kept to forward


class Closing:
    patience_growth, stuck = 1.15, 4  # after each failed repair; steps from which it is stuck
    regroup_share, squeeze_share = 0.4, 0.8  # of the tries that then regroup, or overstep limits
    layout_moves = 4.0  # over the number of instances: the share of moves that relocate one


class Ties:
    share = 0.2  # of the limit, kept for them
    least_patience, most_patience = (
        10,
        300,
    )  # steps without a gain, with one more for each free demand


class Tidying:
    least_s, s_per_demand, share = 1.0, 0.005, 0.1  # what it needs, and its most of the limit
    weights = {"cpu": 1.0, "instances": 0.5, "latency": 3.0, "hops": 1.0}  # of its time
    patience_per_demand = {"cpu": 0.5, "instances": 0.25, "latency": 1.5, "hops": 0.5}  # steps
    notable_gain = 0.002  # of the value; less counts as a stall


class Filling:
    least_s, stop_s = 0.2, 2.0  # even after the limit, and after a stop
    noisy_tries, most_noisy_passes = 400, 20  # insertions in all, and for one demand


class Pooling:
    most_demands, most_edges = 500, 600_000  # the solve cannot stop while the graph is built
    edges_per_second, edges_per_demand = 50_000, 1000  # to build it, and to sample paths
    walks = 1000  # for each demand
    walk_temperature, temperatures, fine = 1.0, (0.045, 0.075), 5.0  # in mean instance prices
    steepness = (2, 100, 30)  # first, last and number of slopes in a cycle
    trials_per_demand = 250  # at each slope
    first_wait = 20  # steps of the search; a cycle takes about ten
    pause_growth, pause_growth_after_a_gain = 5.0, 0.03  # steps, for each fruitless cycle


class SpareAllocation:
    most_size, size_per_second = 6e5, 4e4  # about the candidates and paths that it lists
    samples, walks_per_host, routes_per_two_hosts = 30, 30, 3  # of latencies; candidates kept
    noise_and_detour = (2.0, 4.0)  # the most mean latencies added to an arc, and to enter a host
    trials, step_s = 2000, 0.1  # in a call of the kernel; between turns of the search
    focus, staying = 0.8, 0.3  # of trials: for demands on overloads; on the same two routes
    temperature, price, fee = 0.01, 0.1, 100.0  # of a rate; of any load; for a closed instance
    weight_step, decay = 0.2, 0.98  # of the weight of an instance's overload, in each call
    patience, patience_growth, gain = 10.0, 1.03, 0.95  # calls without that gain; at each stall
    most_stalls, tenure = 3, 5  # before it goes back; rounds for which a pool is left alone
    noise, spare_slots = 0.1, 8  # in instances: on the choice of what to close; for opening
    most_rejected = 3  # plans, before it gives up


class Counting:
    path_budget, search_budget = 20_000_000, 1_000_000  # arcs looked at; then checks get weaker
    edges_per_search, max_widths = 2000, 12  # a search's overhead; graphs kept, one for each rate
    bisections, decades = 14, 6.0  # for the multiplier of a latency budget, and its range
    minimum_cuts = 16  # one for each of the largest demands


class Cover:
    first_sample, most_demands = 8, 2000  # the sample doubles from the one to the other
    most_edges, most_entries = 1_000_000, 100_000  # in its graph and in a type's rows, for memory


class Flows:
    tiny_edges = 400  # the exact model is as quick
    small_edges = 60_000  # every link's capacity is affordable, and so is CP-SAT
    edges_per_second, most_edges = 40_000, 800_000  # to build and price a model; for memory
    arcs_per_site_edge = 1.5  # up to this ratio of sizes, the graph of arcs is preferred
    most_pools, most_hosting_pools = 20_000, 200_000  # kinds times hosts, for memory
    most_hosting_s = 3.0  # its program closes by then or never
    most_source_columns = 300_000  # sources times arcs that PDLP prices in time
    first_slice_s, slice_s_per_edge, slice_growth = 0.25, 1.5e-5, 1.5  # of PDLP, between bounds
    settled, idle_slices = 0.02, 2  # a slice that closes less of the gap than this is idle
    columns_per_second = 2000  # that HiGHS can branch on
    most_counted, most_rivals, most_patterns = 8, 12, 500  # cuts that are worth their rows


class Bottleneck:
    hot_arcs, most_watched = 64, 24  # before peeling, and in a model
    attempts, progress = 3, 0.99  # it starts again if the best plan falls below this part
    edges_per_second, most_edges = 400_000, 3_000_000  # before the graph is contracted
    pause_share, peeling_share, lp_share, mip_share = 0.05, 0.4, 0.2, 0.15


class Levels:
    lp_share, question_share, least_share = 0.03, 0.7, 0.02  # for the LP; one question; to go on
    narrow = 0.02  # a gap within which it stops bisecting


class SiteBound:
    least_edges = 4000  # HiGHS proves a smaller flow relaxation
    work_per_second, most_work = 4.2e5, 6e7  # numbers in a step, for the dual to settle in time
    first_step, step_after_branching, last_step = 0.1, 0.03, 1e-3  # parts of the way to the target
    growth, shrinkage, patience = 1.1, 0.66, 10  # of a step after a gain, and after so many misses
    averaging = 0.05  # the weight of the newest subgradient
    base_weight = 0.3  # of a step's first multipliers, so that a multiplier can leave 0
    root_steps, branch_steps = 50, 40  # between two bounds
    decided = 0.1  # a host is not branched on if it is open or shut all but so often
    nearly_proved = 0.997  # bound over value
    most_multipliers_held = 2e7  # in all waiting branches, for memory
    most_instances, resource_units, cover_units = 1000, 128, 2000  # sizes of the knapsack tables


class SiteSets:
    population, changed_sets = 12, 600  # sets kept, and neighbours drawn in a round
    numbers_per_batch = 400_000  # so that a round fits the cache
    price_steps, momentum, shrinkage = 60, 0.5, 0.7  # of the subgradient method
    aim, final_aims = 1.003, (1.02, 1.01, 1.005)  # its targets, over the cutoff and the values
    idle_rounds, restarts = 20, 5
    spare_room = 0.4  # in mean demands; with less, whole demands seldom fit


class SiteTrials:
    choosing_share, trying_share, first_search_share, model_share = 0.2, 0.8, 0.08, 0.35
    least_model_s, layout_s, interval_s = 0.3, 0.3, 1.0  # for HiGHS, twice; between posts
    ceiling = 1.05  # over the best plan's cost, as the values of sets are rough
    edges_per_second, most_edges = 30_000, 180_000  # beyond these, searches replace HiGHS
    hosts_per_demand = 2  # on average; more only slow HiGHS down
    seconds_per_step = 5e-4  # of a demand, until a search shows what its sites are worth
    nearly_as_cheap, most_searches = 1.007, 16  # another seed beats a set that is any dearer


class Exact:
    small_model = 2000  # variables; it ends about as soon as other subsolvers start
    decided_per_second, improved_per_second = 3000, 300  # variables, without and with a plan
    most_beside_search, most_variables = 300_000, 500_000  # more take gigabytes
    most_slots = 256  # for a kind on a node
    highs_share, scip_share = 0.5, 0.85  # SCIP ends early, as a killed run reports nothing


class Staged:
    basic_share, basic_lat_share = 0.1, 0.25  # for the paper's two simpler models
    before_bisection_share, bisection_share, probe_share = 0.3, 0.7, 0.3


class Explaining:
    most_periods = 4  # tried for a demand's reason; each costs a measuring of the plan
    most_counted = 1000  # further demands that are tried for the cause of a conflict
    least_room = 1e-3  # of a demand's rate; less may be only the tolerance, and reads as none
    seconds = (0.6, 10.0)  # the least and the most for a conflict, whatever is left of the limit
    second_look_steps = 300  # of the search, at refuting a proof; about a second at most
    first_question_s = 1.5  # of the deletion filter; each pass gets four times more
    least_reasons, reasons_s = 100, 0.3  # demands that get a reason, and the time for more


class FailureWeights:
    share, most_s = 0.1, 1.0  # of a stage; the first bound waits for it
    least_turns, most_turns = 20, 300  # with one more for each route; then the bound hardly moves
    step = 1.0  # the logarithm of the factor by which the first update raises the largest weight
    most_entries = 5e6  # routes times hosts times nodes, for memory
