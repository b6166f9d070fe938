import json

import pytest

from app.scenarios import paper_case
from benchmarks import run


def test_a_folder_gives_tables_figures_and_a_plot(saved, tmp_path, printed_rows):
    saved(optimum={"max_link_utilization": 0.3}, prototype={"cpu": 5})
    markdown, figures, plot = (tmp_path / name for name in ("out.md", "out.dat", "out.png"))
    outputs = ["--markdown", markdown, "--json", figures, "--plot", plot]
    assert run.main(list(map(str, [tmp_path, *outputs]))) == 0

    utilization, cores, summary, *_ = printed_rows()
    assert (utilization["request"], utilization["status"]) == ("suite/case", "optimal")
    assert (cores["value"], cores["bound"], cores["gap"]) == ("4", "4", "0.0%")
    assert cores["references (matched at)"].startswith("prototype 5 (")
    assert summary["with a plan"] == "1 of 1"
    assert "| suite/case | optimal |" in markdown.read_text()
    [solve] = json.loads(figures.read_text())
    assert solve["plans"][0]["time_s"] <= solve["outcomes"][1]["best_at_s"] <= solve["wall_s"]
    assert plot.read_bytes().startswith(b"\x89PNG")


def test_a_bound_above_a_known_plan_fails_the_run(saved, capsys):
    assert run.main([saved(optimum={"max_link_utilization": 0.3}, prototype={"cpu": 3})]) == 1
    assert "on cpu is above 3 (prototype)" in capsys.readouterr().out


def test_a_generated_request_in_the_standard_regime_stops_at_its_first_plan(printed_rows):
    assert run.main(["--carrier", "20x30", "--standard", "--first-plan"]) == 0
    solve, summary, *_ = printed_rows()
    assert (solve["request"], summary["with a plan"]) == ("generated/20x30 (standard)", "1 of 1")


def test_the_papers_scenarios_are_generated_for_each_seed(printed_rows):
    assert run.main(["--paper", "2", "--first-plan"]) == 0
    names = {row["request"] for row in printed_rows() if row.get("request")}
    assert len(names) == 8
    assert {"generated/internet-fastpath-L15-2", "generated/vpn-standard-L20-2"} < names


def test_a_saved_baseline_is_compared_like_a_live_one(saved, tmp_path, printed_rows):
    request = paper_case("vpn")
    del request.demands[1:]
    file, kept = saved(request), str(tmp_path / "baseline.json")
    assert run.main([file, "--baseline", "cp-sat", "--save-baseline", kept]) == 0
    live = printed_rows()[-1]
    assert run.main([file, "--baseline", "cp-sat", "--saved-baseline", kept]) == 0
    again = printed_rows()[-1]
    assert live["objectives proved"] == "2"
    assert (again["its best plan"], again["found at"]) == (live["its best plan"], live["found at"])
    assert again["we match it at"] != "never"


@pytest.mark.parametrize(
    "arguments",
    ["", "no-such-folder", "--carrier big", "--carrier 1x5", "--carrier 9x9 --time-limit 0"],
)
def test_bad_arguments_are_refused(arguments):
    with pytest.raises(SystemExit, match="2"):
        run.main(arguments.split())


def test_a_file_that_is_no_request_is_named(tmp_path, capsys):
    (tmp_path / "notes.json").write_text("{}")
    with pytest.raises(SystemExit, match="2"):
        run.main([str(tmp_path)])
    assert "notes.json: " in capsys.readouterr().err


def test_further_search_finds_nothing_in_a_tidy_plan(saved, printed_rows):
    assert run.main([saved(), "--further-search", "0.05"]) == 0
    row = printed_rows()[-1]
    assert (row["after further search"], row["gain"]) == (row["latency"], "0.0%")
