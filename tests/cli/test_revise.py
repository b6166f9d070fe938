import re
from pathlib import Path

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
