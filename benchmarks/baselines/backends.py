"""The general solvers, each made to report every plan as it finds it."""

import threading
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Literal, get_args

from ortools.math_opt.python import mathopt
from ortools.math_opt.solvers.highs_pb2 import HighsOptionsProto

from benchmarks.processes import cores

Backend = Literal["highs", "scip", "cp-sat"]
BACKENDS: tuple[Backend, ...] = get_args(Backend)
Values = Mapping[mathopt.Variable, float]

# With fewer workers CP-SAT leaves out parts of its portfolio, and is slower even on two cores.
_LEAST_CP_SAT_WORKERS = 8
_POLL_S = 0.05


def usable_cores(backend: Backend) -> int:
    """HiGHS and SCIP search their tree on one thread."""
    return cores() if backend == "cp-sat" else 1


def solve_to_the_end(
    model: mathopt.Model,
    backend: Backend,
    on_plan: Callable[[Values], None],
    hint: Values | None,
    scratch: Path,
) -> mathopt.SolveResult:
    """Has no time limit, since the solvers keep theirs loosely: the caller kills the process."""
    parameters = mathopt.SolveParameters(relative_gap_tolerance=0)
    hints = [] if hint is None else [mathopt.SolutionHint(variable_values=dict(hint))]
    start = mathopt.ModelSolveParameters(solution_hints=hints)
    if backend == "highs":
        return _solve_with_highs(model, parameters, start, on_plan, scratch)

    def report(data: mathopt.CallbackData) -> mathopt.CallbackResult:
        if data.solution is not None:
            on_plan(data.solution)
        return mathopt.CallbackResult()

    if backend == "cp-sat":
        parameters.threads = max(_LEAST_CP_SAT_WORKERS, cores())
    solver = mathopt.SolverType.CP_SAT if backend == "cp-sat" else mathopt.SolverType.GSCIP
    events = mathopt.CallbackRegistration(events={mathopt.Event.MIP_SOLUTION})
    return mathopt.solve(
        model, solver, params=parameters, model_params=start, callback_reg=events, cb=report
    )


def _solve_with_highs(
    model: mathopt.Model,
    parameters: mathopt.SolveParameters,
    start: mathopt.ModelSolveParameters,
    on_plan: Callable[[Values], None],
    file: Path,
) -> mathopt.SolveResult:
    """MathOpt has no callbacks for HiGHS, which can append each plan to a file instead."""
    ended = threading.Event()
    file.write_text("")
    parameters.highs = HighsOptionsProto(
        bool_options={"mip_improving_solution_save": True},
        int_options={"threads": 1},
        string_options={"mip_improving_solution_file": str(file)},
    )
    reader = threading.Thread(target=_follow, args=(file, model, on_plan, ended))
    reader.start()
    try:
        solver = mathopt.SolverType.HIGHS
        return mathopt.solve(model, solver, params=parameters, model_params=start)
    finally:
        ended.set()
        reader.join()


def _follow(
    file: Path, model: mathopt.Model, on_plan: Callable[[Values], None], ended: threading.Event
) -> None:
    """A plan in the file is two lines of heading, then `name value` for each variable."""
    variables = list(model.variables())
    size = 2 + len(variables)
    unread = ""
    with file.open() as stream:
        while not ended.wait(_POLL_S):
            unread += stream.read()
            while unread.count("\n") >= size:
                *lines, unread = unread.split("\n", size)
                values = (float(line.split()[-1]) for line in lines[2:])
                on_plan(dict(zip(variables, values, strict=True)))
