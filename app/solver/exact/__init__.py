"""The layered model with single instances, and the two methods that solve it."""

from app.solver.exact.size import model_size
from app.solver.exact.solve import solve_exact

__all__ = ["model_size", "solve_exact"]
