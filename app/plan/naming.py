"""Instance ids."""

from collections import Counter

from app.model.problem import Problem
from app.model.solution import NEW, Solution


def name_instances(problem: Problem, solution: Solution) -> list[str]:
    """A kept instance keeps its id. A new one takes none that the running plan uses."""
    current = problem.request.current
    taken = {instance.id for instance in current.instances} if current else set()
    numbers: Counter[str] = Counter()
    names = []
    for placed in solution.instances:
        if placed.kept != NEW:
            names.append(problem.current.instance_ids[placed.kept])
            continue
        stem = f"{problem.vnfs[problem.kinds[placed.kind].vnf].id}-{problem.nodes[placed.node].id}"
        numbers[stem] += 1
        while f"{stem}-{numbers[stem]}" in taken:
            numbers[stem] += 1
        names.append(f"{stem}-{numbers[stem]}")
    return names
