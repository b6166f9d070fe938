"""Why a request has no plan, and why a plan leaves a demand out."""

from app.solver.explain.deletion_filter import find_conflicts
from app.solver.explain.plain_conflicts import plain_conflict
from app.solver.explain.reachable import with_best_availability
from app.solver.explain.unserved import explain_unserved

__all__ = ["explain_unserved", "find_conflicts", "plain_conflict", "with_best_availability"]
