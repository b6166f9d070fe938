"""How large the model will be, without building it."""

from collections import Counter

from app.model.problem import Problem
from app.solver.exact.slots import SlotWidth


def model_size(problem: Problem) -> int:
    """About the number of variables, before latency and capacity rule any out."""
    size = len(problem.demands) + len(problem.current.instances)
    moves, wanted = Counter[int](), Counter[int]()
    routes = Counter(
        (demand.chain, demand.max_paths, demand.balance)
        for index, demand in enumerate(problem.demands)
        if index not in problem.current.locked_demands
    )
    for (chain, paths, balance), count in routes.items():
        with_shares = 2 if paths > 1 or balance else 1
        size += count * paths * with_shares * len(chain.factors) * len(problem.arcs)
        for edge in chain.step_edges:
            moves[edge.vnf] += count * paths * with_shares
        for vnf in chain.vnfs:
            wanted[vnf] += count * paths * (SlotWidth().slots if balance else 1)
    size += 2 * len(problem.pairs) * (len(problem.nodes) + len(problem.link_ids))
    for placed in problem.current.instances:
        size += moves[problem.kinds[placed.kind].vnf]
    for index, kind in enumerate(problem.kinds):
        for most in problem.hosts[index].values():
            slots = int(min(wanted[kind.vnf], most))
            size += (1 + moves[kind.vnf]) * (1 + slots)
    # A period repeats the rows on loads, and a failure the variables of shared backups.
    failures = len(problem.nodes) + len(problem.link_ids) if problem.shares_backups else 0
    return size * (1 + len(problem.periods) // 8) * (1 + failures // 2)
