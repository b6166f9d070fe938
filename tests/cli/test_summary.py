"""What the commands say of a degraded plan."""

from pathlib import Path

import pytest

from tests.support.outages import VOICE_ALONE, running
from tests.support.reports import sheets_of


def test_an_evaluation_says_first_who_is_degraded(vnfpr):
    status, out, _ = vnfpr("evaluate", running(a_north="down"), VOICE_ALONE)
    assert status == 0
    assert out.startswith("The plan is valid.\n\nDegraded: voice and web\n")


@pytest.mark.slow
def test_a_repair_says_first_who_is_degraded_and_can_be_reported_and_exported(vnfpr):
    request = running(north="down")
    del request["demands"][1]
    status, out, _ = vnfpr("solve", request, "--time-limit", 200)
    assert (status, out.splitlines()[2]) == (0, "Degraded: voice")
    assert "unprotected_priority" in out.partition("Metrics")[0]
    assert ["withdraw", "web"] in [line.split() for line in out.splitlines()]

    result = vnfpr("solve", request, "--json", "--time-limit", 200).json
    assert vnfpr("report", request, result, "--output", "plan.xlsx").status == 0
    book = sheets_of(Path("plan.xlsx").read_bytes())
    assert (book["Summary"][1]["Value"], book["Degraded"][0]["Reason"]) == (
        "optimal",
        "unprotectable",
    )
    status, _, err = vnfpr("export", "osm", result)
    assert status == 0 and "'voice' lacks its backup" in err
