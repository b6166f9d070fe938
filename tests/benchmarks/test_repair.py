from pathlib import Path

import pytest

from benchmarks import repair

EXAMPLE = Path(__file__).parents[2] / "examples/protected.yaml"


@pytest.mark.slow
def test_every_failure_is_repaired_and_undone(printed_rows):
    assert repair.main([str(EXAMPLE), "--time-limit", "60"]) == 0
    rows = printed_rows()
    assert [row["event"] for row in rows] == ["link down", "link up", "site down", "site up"]
    assert all(row["cases"] == row["with a plan"] != "0" for row in rows)
