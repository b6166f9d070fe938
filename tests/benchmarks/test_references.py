import pytest

from app.schema.result import ProgressPoint
from benchmarks.measure import Measurement, Outcome
from benchmarks.references import References, contradictions


def solve(status="feasible", history=(), **objectives):
    """Each objective is (value, bound)."""
    rest = {"gap": 0, "optimal": False, "best_at_s": 1, "proved_at_s": None}
    outcomes = [
        Outcome(name=name, value=value, bound=bound, **rest)
        for name, (value, bound) in objectives.items()
    ]
    return Measurement(
        name="x", limit_s=1, wall_s=1, status=status, outcomes=outcomes, plans=[], history=history
    )


KNOWN = References({"prototype": {"hops": 10, "cpu": 5}}, bounds={"hops": 8})
WITHDRAWN_BOUND = [ProgressPoint(time_s=0, objective="hops", bound=11)]


@pytest.mark.parametrize(
    ("measurement", "fault"),
    [
        (solve(hops=(12, 11)), "on hops is above 10 (prototype)"),
        (solve(hops=(12, 9), history=WITHDRAWN_BOUND), "on hops is above 10 (prototype)"),
        (solve(hops=(10, 9), cpu=(7, 6)), "on cpu is above 5 (prototype)"),
        (solve(hops=(9, 9.5)), "(its own plan)"),
        (solve(hops=(7, 7)), "below the known bound 8"),
        (solve("infeasible"), "has a known plan"),
    ],
)
def test_a_wrong_answer_is_named(measurement, fault):
    [found] = contradictions(measurement, KNOWN)
    assert fault in found


def test_a_later_bound_may_pass_a_plan_that_is_worse_in_an_earlier_objective():
    assert contradictions(solve(hops=(9, 9), cpu=(7, 7)), KNOWN) == []
