import json
import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.support.diamond import demand, diamond
from vnfpr import export

ROOT = Path(__file__).parents[2]


def plan(*places):
    return {"instances": [{"id": f"{v}@{n}", "vnf": v, "node": n} for v, n in places]}


def test_the_three_documented_commands_print_what_the_page_says(vnfpr, tmp_path):
    page = (ROOT / "docs" / "orchestrators.md").read_text(encoding="utf-8")
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", page, re.DOTALL))
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    for line in blocks["sh"].splitlines():
        command, _, target = line.partition(" > ")
        outcome = vnfpr(*shlex.split(command)[1:])
        assert outcome.status == 0, outcome.err
        if target:
            (tmp_path / target).write_text(outcome.out)
    assert outcome.out == blocks["json"]


def test_one_service_is_exported_with_account_ids(vnfpr):
    placed = plan(("web/1", "a"), ("web/fw", "a"), ("web/fw", "b"), ("mail/1", "b"))
    flags = ("--service", "web", "--members", "1", "--vim-account", "a=007")
    outcome = vnfpr("export", "osm", {"state": "done", "result": placed}, *flags)
    assert outcome.json == {"vnf": [{"member-vnf-index": "1", "vimAccountId": "007"}]}


def test_a_path_that_is_spread_over_sites_is_warned_of(vnfpr, caplog):
    placed = plan(("fw", "north"), ("dpi", "north"), ("nat", "south"))
    hops = [("fw@north", 1), ("dpi@north", 1), ("nat@south", 3)]
    functions = [{"step": n, "instance": id, "hop": hop} for n, (id, hop) in enumerate(hops)]
    path = ["a", "north", "a", "south", "b"]
    placed["routes"] = [{"demand": "d", "path": path, "functions": functions}]
    outcome = vnfpr("export", "osm", placed)
    assert outcome.status == 0 and "warning: The path 'd' passes 'north' and 'south'" in outcome.err
    request = diamond(demand("d", chain=["fw", "dpi", "nat"]))
    request["vnfs"].append({"id": "nat"})
    assert json.loads(export("osm", request, placed)["osm.json"]) == outcome.json
    assert "The path 'd' passes" in caplog.text


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ([{"status": "infeasible"}], 1, "the result is infeasible"),
        ([{"demands": []}], 2, "is a request"),
        ([plan()], 2, "no instances"),
        ([plan(("1", "a"), ("1", "b"))], 2, "'1' runs at 'a' and 'b'"),
        ([plan(("x/1", "a"), ("y/1", "b"))], 2, "--service: 'x' or 'y'"),
        ([plan(("x/1", "a")), "--service", "y"], 2, "no service 'y'"),
        ([plan(("1", "a")), "--members", "2"], 2, "does not place '2'"),
        ([plan(("1", "a")), "--vim-account", "b=1"], 2, "the id of 'a' is missing"),
    ],
)
def test_what_osm_cannot_take_is_refused(vnfpr, arguments, status, words):
    outcome = vnfpr("export", "osm", *arguments)
    assert (outcome.status, outcome.out) == (status, "")
    assert words in outcome.err
