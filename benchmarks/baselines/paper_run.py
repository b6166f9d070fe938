"""Timing the paper's model on a general solver.

The baseline's clock is its CPU time divided by the cores that its solver can use. That is the
wall time on a quiet machine at best, and does not run faster on a busy one. It starts once the
model is built.
"""

import time
from functools import partial
from pathlib import Path
from tempfile import NamedTemporaryFile

from ortools.math_opt.python import mathopt
from pydantic import BaseModel, TypeAdapter

from app.model.problem import Problem
from app.model.solution import Solution
from app.model.tolerance import allowance
from app.plan.evaluate import evaluate
from benchmarks.baselines.backends import Backend, Values, solve_to_the_end, usable_cores
from benchmarks.baselines.paper_model import PaperModel
from benchmarks.processes import Send, forked


class Incumbent(BaseModel):
    """A plan that the evaluator accepted, with its value in each objective of the request."""

    clock_s: float
    wall_s: float
    values: dict[str, float]


class BaselineRun(BaseModel):
    name: str
    backend: Backend
    cores: int
    limit_s: float
    cpu_s: float = 0
    wall_s: float = 0
    proved: int = 0
    """How many objectives, from the first."""
    rejected: int = 0
    """Plans that the evaluator refused."""
    incumbents: list[Incumbent] = []
    """Each better than the one before."""


_RUNS = TypeAdapter(list[BaselineRun])


def load_runs(file: Path) -> list[BaselineRun]:
    return _RUNS.validate_json(file.read_bytes())


def save_runs(runs: list[BaselineRun], file: Path) -> None:
    file.write_bytes(
        b"[\n" + b",\n".join(run.model_dump_json().encode() for run in runs) + b"\n]\n"
    )


def run_baseline(name: str, problem: Problem, backend: Backend, limit_s: float) -> BaselineRun:
    """An objective gets all the time until it is proved; the next one gets what is left."""
    run = BaselineRun(name=name, backend=backend, cores=usable_cores(backend), limit_s=limit_s)
    with (
        NamedTemporaryFile() as scratch,
        forked(partial(_minimize_in_order, problem, backend, Path(scratch.name))) as child,
    ):
        cpu_start, wall_start = child.receive()
        while child.cpu_s() - cpu_start < limit_s * run.cores:
            if not child.has_message(within_s=0.2):
                continue
            match child.receive():
                case (Solution() as solution, cpu, wall):
                    _record(run, problem, solution, cpu - cpu_start, wall - wall_start)
                case "proved":
                    run.proved += 1
                case _:
                    break
        run.cpu_s = round(child.cpu_s() - cpu_start, 2)
        run.wall_s = round(time.monotonic() - wall_start, 2)
    return run


def _record(
    run: BaselineRun, problem: Problem, solution: Solution, cpu_s: float, wall_s: float
) -> None:
    figures = evaluate(problem, solution)
    if figures.violations:
        run.rejected += 1
        return
    objectives = problem.request.objective.minimize
    values: dict[str, float] = {name: round(figures.metrics[name], 9) for name in objectives}
    if not run.incumbents or [*values.values()] < [*run.incumbents[-1].values.values()]:
        clock_s = round(cpu_s / run.cores, 2)
        run.incumbents.append(Incumbent(clock_s=clock_s, wall_s=round(wall_s, 2), values=values))


def _minimize_in_order(problem: Problem, backend: Backend, scratch: Path, send: Send) -> None:
    paper = PaperModel(problem, integral=backend == "cp-sat")

    def report(values: Values) -> None:
        clocks = time.process_time(), time.monotonic()
        send((paper.solution(values), *clocks))

    send((time.process_time(), time.monotonic()))
    hint = None
    for name in problem.request.objective.minimize:
        paper.model.minimize(paper.objectives[name])
        outcome = solve_to_the_end(paper.model, backend, report, hint, scratch)
        if outcome.termination.reason != mathopt.TerminationReason.OPTIMAL:
            break
        report(hint := outcome.variable_values())
        send("proved")
        cap = allowance(outcome.objective_value())
        paper.model.add_linear_constraint(paper.objectives[name] <= cap)
    send("ended")
