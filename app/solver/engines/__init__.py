"""Mixed-integer programs, and the only code that hands them to OR-Tools."""

from app.solver.engines.builder import Entries, ProgramBuilder, Terms, Variable, scaled, weighted
from app.solver.engines.pdlp import DualPrices
from app.solver.engines.policy import branch_and_bound, find_solution, optimize, satisfy
from app.solver.engines.program import Options, Outcome, Program

__all__ = [
    "DualPrices",
    "Entries",
    "Options",
    "Outcome",
    "Program",
    "ProgramBuilder",
    "Terms",
    "Variable",
    "branch_and_bound",
    "find_solution",
    "optimize",
    "satisfy",
    "scaled",
    "weighted",
]
