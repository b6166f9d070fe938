"""Lower bounds and proofs, from relaxations of the problem."""

from app.solver.relax.portfolio import prove
from app.solver.relax.quick import quick_bound

__all__ = ["prove", "quick_bound"]
