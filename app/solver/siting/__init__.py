"""Cheaper plans from a better choice of sites. Nothing here proves anything."""

from app.solver.siting.pooling import PoolingTurns, pooled_plans
from app.solver.siting.trials import try_sites

__all__ = ["PoolingTurns", "pooled_plans", "try_sites"]
