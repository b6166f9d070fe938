import re
from contextlib import closing
from pathlib import Path

import pytest

from harness.deployment import Deployment
from harness.requests import quick_request
from harness.servers import free_port


def without_time(text):
    return re.sub(r"in [\d.]+ s", "", text)


@pytest.mark.slow
def test_a_server_gives_the_same_output(vnfpr, served, two_point_request, impossible_request):
    evaluation = {"request": quick_request(), "plan": {}}
    for command in [
        ("solve", quick_request()),
        ("solve", impossible_request),
        ("solve", quick_request(routing="any")),
        ("tradeoff", two_point_request),
        ("evaluate", evaluation),
    ]:
        here, there = vnfpr(*command), vnfpr(*command, "--server", served.url)
        assert (there.status, without_time(there.out)) == (here.status, without_time(here.out))


def test_a_stored_topology_is_fetched_for_the_report(vnfpr, served):
    request = quick_request()
    stored = served.client.post("/topologies", json=request.pop("topology")).json()["id"]
    flags = ("--server", served.url, "--json", "--report", "page.html")
    assert vnfpr("solve", request | {"topology_id": stored}, *flags).json["status"] == "optimal"
    assert "north" in Path("page.html").read_text("utf-8")
    assert "no stored topology" in vnfpr("solve", request | {"topology_id": "x"}, *flags).err


def test_the_servers_own_refusal_is_shown(vnfpr, served):
    status, _, err = vnfpr("solve", quick_request(), "--time-limit", 1e6, "--server", served.url)
    assert status == 2
    assert "/solver/time_limit_s" in err


@pytest.mark.slow
def test_the_key_comes_from_the_environment_and_is_never_shown(vnfpr, tmp_path, monkeypatch):
    key = "a-long-secret-key-for-this-test"
    with closing(Deployment(tmp_path, api_keys=f"me:{key}", embedded_workers=1)) as service:
        service.start_api()
        command = ("evaluate", {"request": quick_request(), "plan": {}}, "--server", service.url)
        monkeypatch.setenv("VNFPR_API_KEY", f"{key}-not")
        status, _, err = vnfpr(*command)
        assert (status, "VNFPR_API_KEY" in err, key in err) == (2, True, False)
        monkeypatch.setenv("VNFPR_API_KEY", key)
        assert "web has no route" in vnfpr(*command).out


def test_a_server_that_is_down_is_named(vnfpr):
    url = f"http://127.0.0.1:{free_port()}"
    status, _, err = vnfpr("solve", quick_request(), "--server", url)
    assert status == 2
    assert f"cannot reach {url}" in err
