"""Chooses the relaxations that suit a stage, and runs them cheapest first."""

import numpy as np

from app.plan.metrics import UTILIZATION
from app.plan.problem import Problem
from app.solver.relax.bottleneck import find_bottleneck
from app.solver.relax.changes import least_changes
from app.solver.relax.counting import Census
from app.solver.relax.descent import descend
from app.solver.relax.flows import FlowModel
from app.solver.relax.layering import ArcLayering, Layering, SiteLayering
from app.solver.relax.mix import least_mix
from app.solver.relax.pools import MOST_ON_A_NODE
from app.solver.relax.proof import Proof
from app.solver.relax.quick import counting_bound
from app.solver.relax.tables import Tables
from app.solver.relax.totals import branch, cover_tight_demands, price
from app.solver.relax.workload import Workload
from app.solver.stage import Board, Stage

_TINY_EDGES = 400
_EDGES_PER_SECOND = 40_000
_MOST_EDGES = 800_000
_MOST_LEARNED_EDGES = 60_000
_MOST_SITES = 20_000


def prove(problem: Problem, stage: Stage, board: Board) -> None:
    """Posts ever better bounds, and returns when it has nothing more to gain."""
    proof = Proof(Census(Workload(Tables(problem), stage)), board)
    if _size(ArcLayering(proof.workload)) <= _TINY_EDGES:
        return
    board.offer_bound(counting_bound(proof.census))
    sites = sum(len(nodes) for nodes in problem.hosts)
    if proof.over or sites > _MOST_SITES or sum(proof.census.counts) > MOST_ON_A_NODE / 10:
        return
    if stage.objective == UTILIZATION:
        _prove_utilization(proof)
    elif stage.objective == "changes":
        proof.post(least_changes(proof.census, 0.2 * stage.time_left()))
        cover_tight_demands(proof, SiteLayering(proof.workload), 0.1 * stage.time_left())
    else:
        _prove_total(proof)


def _prove_utilization(proof: Proof) -> None:
    arcs, left = ArcLayering(proof.workload), proof.stage.time_left
    learnable = _size(arcs) <= _MOST_LEARNED_EDGES and not proof.tables.divisible.any()
    if _size(arcs) > _MOST_LEARNED_EDGES:
        find_bottleneck(proof)
    if proof.over or not _affordable(proof, arcs):
        return
    model = _whole_model(proof, arcs)
    if_used = price(proof, model, (0.03 if learnable else 0.4) * left())
    if learnable:
        descend(proof, 0.9 * left())
    else:
        branch(proof, model, if_used, 0.6 * left())


def _prove_total(proof: Proof) -> None:
    objective, left = proof.stage.objective, proof.stage.time_left
    arcs, sites = ArcLayering(proof.workload), SiteLayering(proof.workload)
    counts_instances = objective in ("cpu", "instances")
    if counts_instances:
        if any(len(kinds) > 1 for kinds in proof.tables.kinds_of):
            proof.post(least_mix(proof.census, proof.census.prices(objective), 0.1 * left()))
        cover_tight_demands(proof, sites, 0.35 * left())
    for layering in _layerings(proof, arcs, sites):
        if proof.over or not _affordable(proof, layering):
            continue
        model = _whole_model(proof, layering)
        if_used = price(proof, model, (0.25 if counts_instances else 0.6) * left())
        # Packing instances and links at once is beyond branching, unless it ends quickly.
        patience = 0.05 if counts_instances and layering is arcs else 0.6
        if not branch(proof, model, if_used, patience * left()):
            return


def _layerings(proof: Proof, arcs: ArcLayering, sites: SiteLayering) -> list[Layering]:
    """Arcs know of link capacities and of slow cheap paths; sites, of steps that must be apart."""
    problem = proof.tables.problem
    traffic = sum(demand.bandwidth * max(demand.chain.factors) for demand in problem.demands)
    links_bind = problem.simple or bool((proof.workload.arc_room < traffic).any())
    small = _size(arcs) <= _MOST_LEARNED_EDGES
    if (links_bind and small) or (_size(arcs) < 1.5 * _size(sites) and not sites.parts_steps()):
        return [arcs]
    return [sites, arcs]


def _size(layering: Layering) -> int:
    return int(layering.sizes().sum())


def _affordable(proof: Proof, layering: Layering) -> bool:
    return _size(layering) <= min(_MOST_EDGES, _EDGES_PER_SECOND * proof.stage.time_left())


def _whole_model(proof: Proof, layering: Layering) -> FlowModel:
    graph = layering.graph(np.arange(proof.tables.demand_count))
    return FlowModel(proof.census, graph, proof.stage.objective)
