import json
import re
import shlex
from pathlib import Path

import pytest

from app.cli.files import load_request
from app.cli.main import build_parser
from app.cli.solve import present
from app.scenarios import two_sites
from app.schema.result import Progress, Result, SubsolverProgress
from app.schema.validation import parse_request
from harness.requests import quick_request
from tests.support.diamond import demand, diamond, plan, protected_request
from vnfpr.following import Solved


def first_example(page):
    manual = (Path(__file__).parents[2] / "docs" / page).read_text("utf-8")
    return manual.split("```")[1].partition("\n")[2]


def test_solve_prints_tables_and_plain_progress(vnfpr):
    status, out, err = vnfpr("solve", quick_request())
    assert (status, out[:15]) == (0, "Status: optimal")
    assert re.search(r"^cpu +4 +4 +0% +yes$", out, re.MULTILINE)
    assert "office > south [firewall, dpi] > cloud" in out
    assert re.search(r"\d s  cpu  value 4  bound 4  gap 0%", err)
    assert "\r" not in err


def test_a_result_can_be_evaluated_and_sent_back_as_the_running_plan(vnfpr):
    result = vnfpr("solve", quick_request(), "--json", "--report", "page.html").json
    assert "two sites" in Path("page.html").read_text("utf-8")
    checked = vnfpr("evaluate", quick_request(), result, "--json")
    assert (checked.status, checked.json["metrics"]) == (0, result["metrics"])
    placement = {"id": "p1", "state": "completed", "result": result}
    flags = ("--current", placement, "--minimize", "changes", "--json", "--quiet")
    again = vnfpr("solve", quick_request(), *flags)
    assert (again.json["metrics"]["changes"], again.err) == (0, "")


def test_verbose_prints_the_subsolvers_on_stderr_beside_the_json(capfd):
    did = [SubsolverProgress(name="search", seconds=1.23456, plans=12, bounds=0)]
    progress = Progress(stage="auto", objective="cpu", subsolvers=did)
    args = build_parser().parse_args(["solve", "-", "--verbose", "--json"])
    present(Solved(two_sites, Result(status="unknown"), progress), args, None)
    out, err = capfd.readouterr()
    assert json.loads(out)["status"] == "unknown"
    assert err == "subsolver  seconds  plans  bounds\nsearch       1.235     12       0\n"


def test_no_tidy_overrides_the_request_and_its_absence_does_not(tmp_path):
    def options(stated, *flags):
        file = tmp_path / "request.json"
        file.write_text(json.dumps(quick_request(solver={"tidy": stated})))
        return load_request(build_parser().parse_args(["solve", str(file), *flags]))["solver"]

    assert options(True, "--no-tidy") == options(False) == {"tidy": False}
    assert options(True) == {"tidy": True}


def test_an_invalid_plan_exits_1_with_its_violations(vnfpr):
    status, out, _ = vnfpr("evaluate", {"request": quick_request(), "plan": {}})
    assert status == 1
    assert "web has no route" in out


def test_an_infeasible_request_exits_1_with_its_conflict(vnfpr, impossible_request):
    status, out, _ = vnfpr("solve", impossible_request)
    assert (status, out[:18]) == (1, "Status: infeasible")
    assert "voice" in out.partition("Conflict")[2]


def test_bad_input_exits_2_with_every_fault_and_nothing_on_stdout(vnfpr):
    status, out, err = vnfpr("solve", quick_request(routing="any", colour=1), "--gap", 2, "--json")
    assert (status, out) == (2, "")
    assert re.findall(r"error: (\S+):", err) == ["/routing", "/colour", "/solver/gap"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ((), "COMMAND"),
        (("solve", "missing.json"), "cannot read missing.json"),
        (("solve", "."), "cannot read ."),
        (("solve", {}, "--time-limit", "soon"), "'soon' is not a time"),
        (("solve", {}, "--time-limit", "0"), "above 0"),
        (("solve", {}, "--report", "no/such/page.html"), "cannot write the report"),
        (("solve", {}, "--report", "1.json"), "would overwrite"),
        (("solve", {}, "--report", "plan.pdf"), "'plan.pdf' must end in .html"),
        (("tradeoff", {}, "--report", "plan.xlsx"), "is a page"),
        (("solve", {}, "--server", "localhost:8000"), "takes a URL"),
        (("evaluate", quick_request()), "give the plan"),
        (("tradeoff", quick_request(), "--minimize", "cpu"), "two objectives"),
        (("import", {}, "--vnf", "fw:cpu"), "name=amount"),
        (("example", "paper", "--nodes", 5), "--nodes"),
        (("example", "paper", "--latency", "1e20"), "at most"),
        (("example", "carrier", "--minimize", "speed"), "/objective/minimize/0"),
    ],
)
def test_a_slip_exits_2_and_is_named(vnfpr, arguments, words):
    status, _, err = vnfpr(*arguments)
    assert status == 2
    assert words in err


def test_the_limits_are_settings_here_too(vnfpr, monkeypatch):
    monkeypatch.setenv("VNFPR_MAX_BODY_BYTES", "100")
    assert "the limit is 100 (VNFPR_MAX_BODY_BYTES)" in vnfpr("solve", quick_request()).err
    monkeypatch.setenv("VNFPR_MAX_BODY_BYTES", "lots")
    assert vnfpr("solve", quick_request()).status == 2


@pytest.mark.parametrize("flags", [(), ("--json",), ("--minimize", "\x1b[2J")])
def test_text_cannot_drive_the_terminal(vnfpr, flags):
    request = quick_request()
    request["demands"][0]["id"] = "\x1b[2J\x9b\u202e\r"
    _, out, err = vnfpr("solve", request, *flags)
    assert "[2J" in out + err
    assert (out + err).replace("\n", "").isprintable()


def test_tradeoff_gives_the_frontier(vnfpr, two_point_request):
    status, out, _ = vnfpr("tradeoff", two_point_request, "--report", "page.html")
    assert status == 0
    assert re.findall(r"(\d) +(\d) +optimal", out) == [("1", "2"), ("2", "0")]
    assert Path("page.html").exists()
    points = vnfpr("tradeoff", two_point_request, "--json").json["points"]
    assert [len(point["instances"]) for point in points] == [1, 2]


def test_a_tradeoff_that_runs_out_of_solves_says_so(vnfpr, two_point_request):
    assert vnfpr("tradeoff", two_point_request, "--json").json["incomplete"] is None
    two_point_request["vnfs"].append({"id": "nat", "resources": {"cpu": 1}})
    for node in two_point_request["topology"]["nodes"]:
        node["resources"]["cpu"] = 2
    demands = two_point_request["demands"]
    demands += [each | {"id": f"{each['id']}2", "chain": ["nat"]} for each in demands]
    assert len(vnfpr("tradeoff", two_point_request, "--json").json["points"]) == 3
    out = vnfpr("tradeoff", two_point_request, "--max-points", 2).out
    assert "Points may be missing: it used all 2 solves that `max_points` allows." in out


def test_a_tradeoff_without_a_plan_exits_1(vnfpr, impossible_request):
    outcome = vnfpr("tradeoff", impossible_request, "--json")
    assert (outcome.status, outcome.json["points"]) == (1, [])
    assert outcome.json["conflict"]


def test_examples_are_valid_and_follow_their_flags(vnfpr):
    assert vnfpr("example").json == vnfpr("example", "two-sites").json == quick_request()
    flags = ("--case", "vpn", "--regime", "standard", "--latency", 20, "--seed", 2)
    assert parse_request(vnfpr("example", "paper", *flags).json).name == "vpn-standard-L20-2"
    carrier = parse_request(vnfpr("example", "carrier", "--nodes", 12, "--demands", 7).json)
    assert (len(carrier.topology.nodes), len(carrier.demands)) == (12, 7)


def test_import_tells_on_stderr_what_it_filled_in(vnfpr):
    Path("links.csv").write_text("source,target,latency_ms\na,b,1\n")
    assert "--default-capacity" in vnfpr("import", "links.csv").err
    outcome = vnfpr("import", "links.csv", "--default-capacity", "10 Gbps")
    assert outcome.json["topology"]["links"][0]["capacity_mbps"] == 10_000
    assert "Filled in the capacity of 1 link" in outcome.err


@pytest.mark.slow
def test_geant_goes_from_graphml_to_a_report_as_the_manual_says(vnfpr, shared):
    commands = first_example("import.md").replace("\\\n", "").splitlines()
    importing, solving = (shlex.split(command)[1:] for command in commands)
    Path("Geant2012.graphml").symlink_to(shared / "data/zoo/Geant2012.graphml")
    *arguments, _, request = importing
    Path(request).write_text(vnfpr(*arguments).out)
    result = vnfpr(*solving, "--time-limit", 250, "--gap", 1, "--no-tidy", "--json").json
    assert len(result["routes"]) == 100
    assert "Geant 2012" in Path("geant.html").read_text("utf-8")


def test_the_manuals_request_solves(vnfpr):
    Path("request.yaml").write_text(first_example("requests.md"))
    assert vnfpr("solve", "request.yaml", "--json").json["metrics"]["latency"] == 3.5


def test_backups_are_shown_kept_and_switched_to(vnfpr):
    request = protected_request()
    assert "a > south [fw] > b" in vnfpr("solve", request).out.partition("Backups")[2]
    result = vnfpr("solve", request, "--json").json
    again = vnfpr("solve", request, "--current", result, "--minimize", "changes", "--json").json
    assert (again["backups"], again["actions"]) == (result["backups"], [])

    failures = vnfpr("failures", request, result, "--json").json
    duct = {"kind": "risk", "subject": "duct", "lost": ["plain"], "switched": ["safe"]}
    assert duct | {"lost_mbps": 10} in failures
    status, out, _ = vnfpr("failures", request, result)
    assert status == 0
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert "risk duct 10 plain safe - -" in lines
    assert "node a 0 - - 30 safe and plain" in lines
    assert lines[0].endswith("that cut off demands which end there: 2")
    for unfit, reason in [({"status": "infeasible"}, "holds no plan"), (result, "does not fit")]:
        status, _, err = vnfpr("failures", quick_request(), unfit)
        assert status == 2 and reason in err


def test_the_summary_gives_the_headroom_and_the_period_of_each_peak(vnfpr):
    request = diamond(demand("web", 40, profile=[0.5, 1]), periods=["day", "night"], load=50)
    out = vnfpr("evaluate", request, plan(web="fw-north-1")).out
    assert (
        "Headroom: factor 1.25. Traffic can grow by 25% before instance fw-north-1 is full" in out
    )
    assert re.search(r"fw-north-1 .* 40 .* night", out) and re.search(r"a~north .* night", out)
