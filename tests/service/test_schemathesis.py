"""Generated requests, valid and not, get no 5xx and no reply that openapi.yaml does not allow."""

import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from harness.deployment import Deployment, migrated
from harness.requests import quick_request

pytestmark = pytest.mark.slow

SPECIFICATION = Path(__file__).parents[2] / "openapi.yaml"
CHECKS = (
    "not_a_server_error,status_code_conformance,content_type_conformance,"
    "response_headers_conformance,response_schema_conformance"
)
# Half of the requests name things that exist, so that full replies are checked too.
CONFIGURATION = """
[dictionaries.placements]
values = ["{placement}"]
[dictionaries.tradeoffs]
values = ["{tradeoff}"]
[dictionaries.networks]
values = ["core"]

[parameters]
placement_id = {{ dictionary = "placements", probability = 0.5 }}
tradeoff_id = {{ dictionary = "tradeoffs", probability = 0.5 }}
name = {{ dictionary = "networks", probability = 0.5 }}
wait = 0

[[operations]]
include-method = "DELETE"
parameters = {{ placement_id = "none", tradeoff_id = "none", name = "none" }}
"""


@pytest.mark.timeout(1200)
def test_replies_keep_to_the_specification(tmp_path, postgres):
    settings = {"database_url": migrated(postgres.new_database()), "max_time_limit_s": 30}
    with closing(Deployment(tmp_path, **settings)) as service:
        service.start_api()
        service.await_workers()
        ids = {
            noun: service.outcome(service.submit(quick_request(), f"/{noun}s"))["id"]
            for noun in ("placement", "tradeoff")
        }
        service.client.put("/networks/core", json={"placement_id": ids["placement"]})
        (tmp_path / "schemathesis.toml").write_text(CONFIGURATION.format(**ids))
        command = [Path(sys.executable).with_name("schemathesis"), "run", SPECIFICATION]
        command += ["--url", service.url, "--checks", CHECKS, "--phases", "examples,fuzzing"]
        command += ["--max-examples", "12", "--seed", "1", "--suppress-health-check", "all"]
        run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        assert run.returncode == 0, run.stdout + run.stderr
        assert service.events("unexpected error") == []
