import pytest

from app.plan.evaluate import evaluate
from app.scenarios import carrier
from app.solver.schedule import SPARING
from app.solver.search.strategy import Search
from tests.support.relaxing import task_for


def shared(seed, protect, **fields):
    request = carrier(30, 120, seed=seed, protect=protect)
    for position, demand in enumerate(request.demands):
        demand.max_latency_ms = None
        if position % 5 == 0:
            demand.protect = None
        elif position % 5 == 1:
            demand.return_mbps = demand.bandwidth_mbps = demand.bandwidth_mbps / 2
    return request.model_copy(update={"backup_capacity": "shared", **fields})


def with_first_plan(request):
    task = task_for(request, "cpu")
    search = Search(task.problem, task.stage)
    while not search.has_news:
        assert search.step()
    assert task.board.offer_plan(search.best())
    return task


@pytest.mark.parametrize(("seed", "protect"), [(0, "node"), (3, "link")])
def test_its_plans_are_valid_and_have_fewer_cores_than_the_first(seed, protect, monkeypatch):
    monkeypatch.setattr("app.solver.parameters.SpareAllocation.step_s", 0.0)
    task = with_first_plan(shared(seed, protect))
    first, offered = task.value, []

    def noting(problem, plan):
        offered.append(evaluate(problem, plan))
        return offered[-1]

    monkeypatch.setattr("app.solver.board.evaluate", noting)
    steps = SPARING.turn(task)
    for _ in zip(range(300), steps, strict=False):
        pass
    steps.close()
    assert task.value < first
    assert offered and [plan.violations for plan in offered] == [[]] * len(offered)


def test_it_is_not_for_dedicated_backups():
    task = with_first_plan(shared(0, "node", backup_capacity="dedicated"))
    assert list(SPARING.turn(task)) == []
