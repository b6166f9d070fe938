from app.solver.solve import solve
from benchmarks.planted import main
from harness.planted import planted
from harness.requests import with_solver
from harness.wrong_answers import wrong_answers


def test_a_seed_repeats_a_request():
    assert planted(5) == planted(5) != planted(6)


def test_the_command_counts_the_statuses(printed_rows):
    assert main(["--count", "3", "--first-plan", "--time-limit", "60"]) == 0
    [row] = printed_rows()
    assert int(row["optimal"]) + int(row["feasible"]) == 3


def test_a_false_bound_and_a_false_infeasible_are_both_reported():
    case = planted(1)
    result = solve(with_solver(case.request, gap=1, tidy=False), start=case.plan)
    first = result.admission or result.objectives[0]
    first.bound = case.metrics[first.name] + 1
    refusal = result.model_copy(update={"status": "infeasible"})
    faults = " ".join(wrong_answers(case, {"one": result, "other": refusal}))
    assert "of the planted plan" in faults and "reported infeasible" in faults
