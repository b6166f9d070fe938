import pytest

from benchmarks.studies import embedding, peaks, replay, three_tier


def test_the_three_tier_study_sets_our_figures_beside_the_papers(tmp_path, printed_rows):
    options = ["--case", "vpn", "--regime", "fastpath", "--latency", "20", "--seeds", "1"]
    assert three_tier.main([*options, "--time-limit", "1", "--plots", str(tmp_path)]) == 0
    utilization, cores, alphas, *latencies = printed_rows()
    assert utilization["mean"].endswith("(0.59)")
    assert cores["TE-NFV"].split()[0] == alphas["alpha 0"].split()[0]
    assert [row["firewall"] for row in latencies] == ["1.00 (1)", "1.00 (1)"]
    assert len(list(tmp_path.glob("*.png"))) == 3


def test_the_vne_model_and_ours_agree_on_a_small_network(bari_folder, printed_rows):
    assert embedding.main(["--data", bari_folder, "--sizes", "2", "--matrices", "1"]) == 0
    at_the_best = {row["method"]: row["at the best"] for row in printed_rows()}
    assert [at_the_best[method] for method in ("auto", "staged", "VNE, best plan")] == ["1"] * 3


def test_a_replay_changes_nothing_while_only_rates_drift(bari_folder, tmp_path, printed_rows):
    plot = tmp_path / "replay.png"
    options = ["--data", bari_folder, "--snapshots", "2", "--plot", str(plot)]
    assert replay.main([*options, "--fixed-chains"]) == 0
    steady = printed_rows()[-1]
    assert (steady["re-plans"], steady["mean changes"]) == ("1", "0.0")
    assert plot.exists()


def test_a_folder_without_the_data_is_refused_with_its_source(tmp_path, capsys):
    (tmp_path / "topology").touch()
    with pytest.raises(SystemExit, match="2"):
        replay.main(["--data", str(tmp_path)])
    assert "lacks middlebox-spec, traffic-request.i2; see github.com/" in capsys.readouterr().err


def test_periods_cost_less_than_each_demands_own_peak(bari_folder, printed_rows):
    assert peaks.main(["--data", bari_folder, "--time-limit", "10"]) == 0
    rows = printed_rows()
    assert [row["demands"] for row in rows] == ["2", "2", "3", "3"]
    assert float(rows[3]["cost"]) < float(rows[2]["cost"])
