"""With one core, the provers keep to one thread and start no second search."""

import os

import numpy as np
import pytest
from ortools.sat.python import cp_model

from app.cgroups import has_one_core
from app.solver.engines import Options, ProgramBuilder, cp_sat
from app.solver.schedule import SECOND_SEARCH
from app.solver.subsolver import run_in_order
from tests.support.line import line_request
from tests.support.relaxing import task_for


@pytest.fixture(autouse=True)
def one_core():
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, [min(cores)])
    assert has_one_core()
    yield
    os.sched_setaffinity(0, cores)


def test_cp_sat_proves_an_optimum_on_one_thread(monkeypatch):
    threads, solve = [], cp_model.CpSolver.solve

    def noting(solver, *arguments):
        threads.append(solver.parameters.num_workers)
        return solve(solver, *arguments)

    monkeypatch.setattr(cp_model.CpSolver, "solve", noting)
    builder = ProgramBuilder()
    columns = [builder.binary() for _ in range(500)]
    builder.at_most([(column, -1) for column in columns], -3)
    outcome = cp_sat.minimize(builder.program(1.0 + np.arange(500)), Options(60), presolve=True)
    assert (outcome.values.nonzero()[0].tolist(), outcome.finished) == ([0, 1, 2], True)
    assert threads == [1]


def test_the_child_does_not_search():
    task = task_for(line_request(), "cpu")
    run_in_order((SECOND_SEARCH,), task)
    assert task.board.best() is None
