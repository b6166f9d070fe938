"""The layers of a chain: which steps are done, and which may come next."""

from dataclasses import dataclass
from typing import NamedTuple


class StepEdge(NamedTuple):
    """Passing step `step`, of type `vnf`, leads from one layer to a later one."""

    before: int
    after: int
    step: int
    vnf: int


@dataclass(frozen=True, slots=True, eq=False)
class Chain:
    """Demands with the same steps and order share one. Layer 0 is the start, the last the end."""

    vnfs: tuple[int, ...]
    factors: tuple[float, ...]
    """By layer: the rate there over the demand's bandwidth."""
    done: tuple[int, ...]
    """By layer: the steps passed, as a bit mask."""
    step_edges: tuple[StepEdge, ...]
    """Sorted by `before`."""
    least_factors: tuple[float, ...]
    """By step: the lowest rate that can enter it, over the demand's bandwidth."""

    @property
    def ordered(self) -> bool:
        """Whether there is one order only, so that layer i leads to i + 1 by `step_edges[i]`."""
        return len(self.step_edges) == len(self.vnfs)


def build_chain(
    vnfs: tuple[int, ...], order: tuple[tuple[int, int], ...] | None, rate_factors: list[float]
) -> Chain:
    """`order` holds (before, after) pairs of VNFs; None is the order of `vnfs`."""
    if order is None:
        needs = [(1 << step) - 1 for step in range(len(vnfs))]
    else:
        needs = [0] * len(vnfs)
        for before, after in order:
            needs[vnfs.index(after)] |= 1 << vnfs.index(before)
    done, factors, step_edges = [0], [1.0], []
    layer_of = {0: 0}
    for layer, passed in enumerate(done):  # grows as it goes: breadth first
        for step, vnf in enumerate(vnfs):
            if passed >> step & 1 or needs[step] & ~passed:
                continue
            reached = passed | 1 << step
            if reached not in layer_of:
                layer_of[reached] = len(done)
                done.append(reached)
                factors.append(factors[layer] * rate_factors[vnf])
            step_edges.append(StepEdge(layer, layer_of[reached], step, vnf))
    least = [min(factors[e.before] for e in step_edges if e.step == s) for s in range(len(vnfs))]
    return Chain(vnfs, tuple(factors), tuple(done), tuple(step_edges), tuple(least))
