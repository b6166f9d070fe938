"""Following a solve from outside: by its placement, its log lines and its processes."""

import os
from contextlib import suppress

import psutil

from harness.requests import lasting_request
from harness.servers import eventually

# Long enough that a busy machine's workers keep theirs, and short enough to wait out.
LEASE_S = 10
# A time limit to wait out, within which a busy machine still finds a first plan.
SHORT_LIMIT_S = 20


class Solve:
    """A placement that has a stored plan, and goes on until it is stopped."""

    def __init__(self, deployment, seconds=600):
        self.deployment = deployment
        self.request = lasting_request(seconds)
        self.request["solver"]["method"] = "auto"
        self.url = deployment.submit(self.request)
        self.id = self.url.rpartition("/")[2]
        self.first_plan = eventually(lambda: self.read()["result"], "a first plan")

    def read(self):
        return self.deployment.client.get(self.url).json()

    def process(self, attempt=1):
        """The solve's own process, once that attempt has started."""
        (started,) = eventually(
            lambda: self.deployment.events("solve started", placement_id=self.id, attempt=attempt),
            f"attempt {attempt}",
        )
        return psutil.Process(started["pid"])

    def stop_and_check(self):
        self.deployment.client.post(f"{self.url}/stop").raise_for_status()
        return self.check("completed")

    def check(self, state):
        """It ends once, with a valid plan no worse than the first, and leaves no process."""
        placement = check_ended(self.deployment, self.url, state)
        first = self.first_plan["objectives"][0]["value"]
        assert placement["objectives"][0]["value"] <= first + 1e-6
        started = self.deployment.events("solve started", placement_id=self.id)
        groups = {event["pid"] for event in started}
        eventually(lambda: not groups & _live_groups(self.deployment), "its processes to end")
        return placement


def check_ended(deployment, url, state="completed"):
    placement = deployment.outcome(url)
    assert placement["state"] == state, placement["error"]
    assert deployment.has_valid_plan(url)
    ends = eventually(
        lambda: deployment.events("placement ended", placement_id=placement["id"]), "its log line"
    )
    assert len(ends) == 1
    return placement


def _live_groups(deployment):
    groups = set()
    for process in deployment.processes():
        with suppress(ProcessLookupError):
            groups.add(os.getpgid(process.pid))
    return groups
