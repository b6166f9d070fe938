import copy

import pytest

from app.scenarios import carrier
from app.schema.validation import parse_request
from benchmarks import refinements
from benchmarks.command import as_document


@pytest.mark.parametrize("name", sorted(refinements.REFINEMENTS.keys() - {"none"}))
def test_a_refinement_gives_another_valid_request(name):
    base = as_document(carrier(100, 80))
    refinements.label_sites(base)
    refined = copy.deepcopy(base)
    refinements.REFINEMENTS[name](refined)
    assert parse_request(refined) != parse_request(base)


def test_each_refinement_asked_for_gets_a_row(small_carrier, printed_rows):
    names = ["flavors", "free-order"]
    assert refinements.main(["--request", small_carrier, "--only", *names]) == 0
    rows = printed_rows()
    assert [row["refinement"] for row in rows] == names
    assert {row["status"] for row in rows} <= {"feasible", "optimal"}


def test_the_generated_request_leaves_room_for_a_rule_that_bars_sites(printed_rows):
    assert refinements.main(["--only", "never-on", "--time-limit", "0.5"]) == 0
    [row] = printed_rows()
    assert row["status"] != "infeasible"
