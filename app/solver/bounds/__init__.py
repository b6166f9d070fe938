"""Lower bounds and proofs, from relaxations of the problem."""

from app.solver.bounds.counting.bound import counting_bound
from app.solver.bounds.portfolio import prove

__all__ = ["counting_bound", "prove"]
