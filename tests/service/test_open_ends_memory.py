"""A solve's memory must not grow with the square of the number of open ends."""

from contextlib import closing

import pytest

from harness.deployment import Deployment
from harness.servers import eventually
from harness.strain import open_ended_request

pytestmark = pytest.mark.slow

# A table of distances between 10,000 sources and as many targets would take 800 MB by itself.
CAP_MB = 700


@pytest.mark.parametrize(
    "fields", [{}, {"chain": []}, {"min_availability": 0.9}], ids=["plain", "direct", "target"]
)
def test_ten_thousand_demands_with_open_ends_are_solved_under_a_cap(fields, tmp_path):
    request = open_ended_request(10_000, **fields)
    request["objective"] = {"minimize": ["instances" if "chain" not in fields else "hops"]}
    request["solver"] |= {"time_limit_s": 600}
    with closing(Deployment(tmp_path, max_solve_memory_mb=CAP_MB)) as service:
        service.start_api()
        url = service.submit(request)

        def is_bounded():
            placement = service.client.get(f"{url}?result=false&wait=1").json()
            goals = placement["objectives"]
            return placement["finished_at"] or (goals and goals[0]["bound"] > 0)

        eventually(is_bounded, "a plan and a bound", 250)
        service.client.post(f"{url}/stop?result=false")
        placement = service.outcome(f"{url}?result=false")
        assert (placement["error"], placement["state"]) == (None, "completed")
        assert placement["status"] in ("optimal", "feasible")
