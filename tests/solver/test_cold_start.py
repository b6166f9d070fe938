"""Before the kernels are compiled, the exact model answers small requests."""

from pathlib import Path

import pytest

import vnfpr
from app.scenarios import carrier
from app.solver import solve as solver
from app.solver.parameters import Stages
from app.solver.search import workspace
from harness.requests import with_solver
from tests.support.meshes import mesh, paths, solved

EXAMPLES = sorted(p for p in (Path(__file__).parents[2] / "examples").iterdir() if p.is_file())


@pytest.fixture
def cold(monkeypatch):
    """Lists each time that the kernels were asked for."""
    compilations = []
    monkeypatch.setattr(solver, "are_compiled", lambda: False)
    monkeypatch.setattr(solver, "load_kernels", compilations.append)
    monkeypatch.setattr(Stages, "cold_start_s", 60.0)
    return compilations


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.name)
def test_an_example_gets_the_same_answer_without_a_kernel(file, request, monkeypatch):
    warm = vnfpr.solve(file)
    compilations = request.getfixturevalue("cold")
    monkeypatch.delattr(workspace, "build_state")
    result = vnfpr.solve(file)
    assert (result.status, result.warnings, compilations) == (warm.status, warm.warnings, [])
    assert [each.value for each in result.objectives] == [each.value for each in warm.objectives]
    assert result.metrics.get("latency") == warm.metrics.get("latency")


def test_its_plan_is_tidied(cold):
    links = {"sa": 9, "at": 9, "sb": 1, "bc": 1, "ct": 1}
    result = solved(mesh(links, "abc", objective={"minimize": ["cpu"]}))
    assert (paths(result.routes), cold) == (["sbct"], [])


def test_a_larger_request_announces_the_compilation(cold):
    result = solver.solve(with_solver(carrier(20, 10), gap=1), notify=print)
    assert result.routes and cold == [print]
