import re
from pathlib import Path

import pytest

from tests.support.diamond import demand, diamond

REQUEST = diamond(
    demand("web"), demand("local", target="north"), objective={"minimize": ["latency"]}
)
PATIENT = ("--time-limit", 200)
LOSS = {"remove": {"nodes": ["north"]}}


def test_a_revision_gives_the_same_here_and_on_a_server(vnfpr, served):
    url = served.submit(REQUEST)
    parent = served.outcome(url)
    flags = ("--json", "--quiet", "--no-tidy", *PATIENT, "--report", "page.html", "--save-request")
    here = vnfpr("revise", REQUEST, parent, LOSS, *flags, "here.json")
    remote = ("revise", parent["id"], LOSS, "--server", served.url, "--exclusive")
    there = vnfpr(*remote, *flags, "there.json")
    assert (here.status, there.status) == (0, 0)
    assert here.json | {"solve_time_s": 0} == there.json | {"solve_time_s": 0}
    assert "where they start or end: local." in here.json["warnings"][1]
    assert Path("here.json").read_text() == Path("there.json").read_text()
    child = re.search(r"Submitted as (\S+)", there.err)[1]
    assert served.client.get(child).json()["parent_id"] == parent["id"]
    status, _, err = vnfpr(*remote)
    assert status == 2 and "already" in err

    order = {"put": {"demands": [demand("mail")]}}
    following = vnfpr("revise", "here.json", here.json, order, *PATIENT)
    assert re.search(r"reroute +mail", following.out)


def test_slips_are_named(vnfpr):
    for arguments, words in [
        (("some-id", LOSS), "REQUEST PLAN REVISION"),
        ((REQUEST, {}, LOSS, "--exclusive"), "--server"),
        ((REQUEST, {"status": "unknown"}, LOSS), "no plan"),
        ((REQUEST, {}, {"remove": {"nodes": ["nort"]}}), "/remove/nodes/0"),
        ((REQUEST, {}, LOSS, "--save-request", "1.json"), "overwrite"),
    ]:
        status, _, err = vnfpr("revise", *arguments)
        assert status == 2 and words in err


@pytest.mark.slow
def test_a_series_on_a_server_measures_every_demand_afresh(vnfpr, served):
    """The worker keeps the demands and routes of one revision for the next."""
    demands = [
        demand("day", 30, return_mbps=10, profile=[1, 0], within=["north"]),
        demand("night", 30, profile=[0, 1], avoid={"nodes": ["south"]}),
    ]
    url = served.submit(
        diamond(*demands, periods=["day", "night"], objective={"minimize": ["cpu"]})
    )
    assert served.outcome(url)["result"]["instances"][0]["load_mbps"] == 40
    for revision, load, period in [
        ({}, 40, "day"),
        ({"traffic_factor": 1.25}, 50, "day"),
        ({"periods": ["noon", "late"]}, 50, "noon"),
        ({"remove": {"nodes": ["south"]}, "backup_capacity": "shared"}, 50, "noon"),
        ({"periods": []}, 87.5, None),
        ({"traffic_factor": 1}, 70, None),
    ]:
        url = served.submit(revision | {"solver": {"time_limit_s": 200}}, f"{url}/revisions")
        result = served.outcome(url)["result"]
        [instance] = result["instances"]
        assert (instance["load_mbps"], instance.get("peak", {}).get("period")) == (load, period)
        measured = vnfpr("evaluate", served.client.get(f"{url}/request").json(), result, "--json")
        for part in ("routes", "links", "metrics", "headroom"):
            assert result[part] == measured.json[part]


def test_the_traffic_factor_of_the_flag_replaces_that_of_the_request(vnfpr):
    request, flags = diamond(demand("web"), traffic_factor=2), ("--json", "--traffic-factor", 3)
    plan = vnfpr("solve", request, *flags, *PATIENT).json
    for figures in (
        plan,
        vnfpr("evaluate", request, plan, *flags).json,
        vnfpr("evaluate", {"request": request, "plan": plan}, *flags).json,
        vnfpr("revise", request, plan, {}, *flags, *PATIENT).json,
        vnfpr("tradeoff", request, *flags, *PATIENT).json["points"][0],
    ):
        assert figures["instances"][0]["load_mbps"] == 30
    failures = [vnfpr("failures", request, plan, *each).json for each in (flags, flags[:1])]
    assert failures[0] != failures[1]
    assert vnfpr("report", request, plan, "-o", "a.html", "--traffic-factor", 11).status == 1
    assert "must be above 0" in vnfpr("solve", request, "--traffic-factor", 0).err
