"""Why a request has no plan, and why a plan leaves a demand out."""

from app.solver.explain.plain_conflicts import conflict_among, plain_conflict
from app.solver.explain.unserved import explain_unserved

__all__ = ["conflict_among", "explain_unserved", "plain_conflict"]
