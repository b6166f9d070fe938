from pathlib import Path

import pytest

from app.formats import read_document
from app.scenarios import two_sites
from app.schema.validation import parse_request
from app.solver.solve import solve

EXAMPLES = Path(__file__).parents[2] / "examples"
# Worked out by hand from each file.
OPTIMA = {
    "two-sites.json": {"max_link_utilization": 0.3, "cpu": 4},
    "zones.yaml": {"cpu": 6, "latency": 13.75},
    "prices.yaml": {"cost": 12},
    "protected.yaml": {"cpu": 4, "latency": 27},
    "open-ends.yaml": {"cost": 13},
    "replan.yaml": {"changes": 1, "cpu": 2},
}


def example(name):
    return parse_request(read_document((EXAMPLES / name).read_bytes(), name))


@pytest.mark.parametrize("name", OPTIMA)
def test_an_example_reaches_its_optimum(name):
    result = solve(example(name))
    assert result.status == "optimal"
    assert {each.name: each.value for each in result.objectives} == pytest.approx(OPTIMA[name])


def test_the_impossible_example_names_its_demand():
    result = solve(example("too-slow.yaml"))
    assert result.status == "infeasible"
    assert "voice" in {finding.subject for finding in result.conflict}


def test_the_first_example_is_the_built_in_one():
    assert example("two-sites.json").model_dump() == two_sites().model_dump()
