"""The layered model with single instances, and the two methods that solve it."""

from app.solver.exact.size import SMALL_MODEL, model_size
from app.solver.exact.solve import solve_exact
from app.solver.exact.staged import solve_staged

__all__ = ["SMALL_MODEL", "model_size", "solve_exact", "solve_staged"]
