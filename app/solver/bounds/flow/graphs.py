"""The two layered graphs of a stage, which of them suits it, and the model that is in hand."""

import math

import numpy as np

from app.model.arrays import Floats
from app.model.layering import ArcLayering, Layering
from app.model.loads import rate_range
from app.model.objectives import UTILIZATION
from app.solver.bounds.flow.model import FlowModel
from app.solver.bounds.flow.pools import MOST_ON_A_NODE
from app.solver.bounds.flow.site_layering import SiteLayering
from app.solver.parameters import Flows
from app.solver.subsolver import Task, seconds_for


class Graphs:
    """The graph of arcs sees link capacities. That of sites sees steps that cannot share a node."""

    def __init__(self, task: Task) -> None:
        problem, requirements = task.problem, task.requirements
        self.arcs, self.sites = ArcLayering(requirements), SiteLayering(requirements)
        self.pools = sum(len(nodes) for nodes in problem.hosts)
        self.are_countable = sum(task.counting.counts) <= MOST_ON_A_NODE / 10
        self.are_of_use = self.are_countable and self.pools <= Flows.most_pools
        self.are_of_use &= self.arcs.size > Flows.tiny_edges
        """A subsolver clears this once the flow relaxation has no more to give."""
        self.are_small = self.arcs.size <= Flows.small_edges
        traffic = sum(rate_range(d)[1] for d in problem.demands) + task.tables.returning.sum()
        links_bind = problem.simple or bool((requirements.arc_room < traffic).any())
        needs_arcs = task.stage.objective == UTILIZATION or (links_bind and self.are_small)
        is_hardly_larger = self.arcs.size < Flows.arcs_per_site_edge * self.sites.size
        self.first: Layering = self.sites
        if needs_arcs or (is_hardly_larger and not self.sites.parts_steps):
            self.first = self.arcs
        self.unsolved: tuple[FlowModel, Floats] | None = None
        """The model that has been priced but not branched on, with its columns' bounds."""

    def estimate(self, layering: Layering) -> float:
        if not self.are_of_use:
            return math.inf
        return seconds_for(layering.size, Flows.edges_per_second, Flows.most_edges)


def whole_model(task: Task, layering: Layering) -> FlowModel:
    graph = layering.graph(np.arange(task.tables.demand_count))
    return FlowModel(task.counting, graph, task.stage.objective)


def if_of_use(task: Task) -> float:
    """The estimate of a subsolver that suits any request but a tiny or a huge one."""
    return 0.0 if task.shared(Graphs).are_of_use else math.inf


def if_large(task: Task) -> float:
    return math.inf if task.shared(Graphs).are_small else if_of_use(task)
