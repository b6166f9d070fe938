"""Why a request has no plan, and why a plan leaves a demand out."""

from app.solver.explain.conflicts import find_conflicts
from app.solver.explain.quick import quick_conflict
from app.solver.explain.unserved import explain_unserved

__all__ = ["explain_unserved", "find_conflicts", "quick_conflict"]
