"""Degraded plans, withdrawals, and what is down or drained, in the tables and the workbook."""

from app.exports import export
from app.report.headline import headline, meaning_of_bound
from app.report.tables import all_tables
from app.schema.result import ObjectiveResult
from tests.support.diamond import demand, diamond, plan
from tests.support.outages import BOTH_SOUTH, VOICE_ALONE, during, running
from tests.support.reports import DASH, saved, sheets_of, with_backups, with_cable


def sheets(report):
    return sheets_of(export("workbook", report)["report.xlsx"])


def test_the_summary_starts_with_who_is_degraded_and_a_table_says_why():
    book = sheets(saved(running(a_north="down"), VOICE_ALONE))
    notes = {row["Item"]: row["Note"] for row in book["Summary"]}
    assert notes["Status"] == "2 demands are degraded: web has no route; voice has no backup."
    assert notes["Ties"].startswith("Ties are broken by the number of cores, then total latency")
    assert "on top of 1 degraded demand without a route" in notes["Worst failure"]
    lacks = [(row["Demand"], row["Lacks"], row["Priority"]) for row in book["Degraded"]]
    assert lacks == [("web", "route", 3), ("voice", "backup", 1)]
    assert "a~north, which is down" in book["Degraded"][0]["Detail"]
    assert [row["Lacks"] for row in book["Steering"]] == ["backup", "route"]
    assert "Unserved" not in book


def test_links_that_are_down_stay_in_the_tables_and_carry_nothing():
    request = running(north="down", south_b="drained", b="drained")
    request["topology"]["links"][0]["reserved_mbps"] = 50
    book = sheets(saved(request, plan()))
    assert [(row["Name"], row["State"]) for row in book["Down or drained"]] == [
        ("north", "down"),
        ("b", "drained"),
        (f"south {DASH} b", "drained"),
    ]
    assert {(row["Link"], row["State"], row["Used, %"]) for row in book["Links"]} == {
        ("a~north", "down", 0),
        ("north~b", "down", 0),
        ("a~south", None, 0),
        ("south~b", "drained", 0),
    }


def test_both_links_of_a_cable_are_listed_as_down():
    report = saved(during(with_cable(diamond(demand("d"))), up="down"), plan(d="fw-south-1"))
    assert [row["Id"] for row in sheets(report)["Down or drained"]] == ["up", "down"]


def test_withdrawals_read_as_such_also_for_a_demand_that_has_left():
    request = running(a_north="down")
    lost = sheets(saved(request, VOICE_ALONE))["Actions"][0]
    assert (lost["Action"], lost["Cause"]) == ("withdraw", "forced")
    assert lost["Detail"] == "web is withdrawn, and is left without a route"
    del request["demands"][1]
    report = saved(request, VOICE_ALONE)
    left = sheets(report)["Actions"][0]
    assert (left["Cause"], left["Detail"]) == ("asked", "web is withdrawn, as it left the request")
    assert "They withdraw 1 demand." in headline(report)[0].note


def test_a_drain_forces_its_moves_and_stops():
    actions = sheets(saved(running(north="drained"), BOTH_SOUTH))["Actions"]
    assert {(row["Action"], row["Cause"]) for row in actions} == {
        ("reroute", "forced"),
        ("stop", "forced"),
    }


def test_a_backup_that_took_over_is_switched_and_a_route_that_returns_is_restored():
    changes = saved(running(a_north="down"), VOICE_ALONE).changes
    assert {each.id: each.verb for each in changes.demands} == {
        "voice": "switched",
        "web": "withdrawn",
    }
    lacks = [{"demand": "web", "lacks": "route"}, {"demand": "voice", "lacks": "backup"}]
    mended = running() | {"current": VOICE_ALONE | {"degraded": lacks}}
    report = saved(mended, with_backups(BOTH_SOUTH, voice="fw-north-1"))
    assert {each.verb for each in report.changes.demands} == {"restored", "backup added"}
    assert not report.result.degraded


def test_options_rank_by_routes_and_then_by_backups():
    report = saved(running(a_north="down"), VOICE_ALONE)
    whole = running()
    report.against = [saved(running(a_north="down"), BOTH_SOUTH), saved(whole, whole["current"])]
    figures = ("Rank by priorities", "Priority without a route", "Priority without protection")
    rows = [tuple(map(row.get, figures)) for row in sheets(report)["Options"]]
    assert rows == [(3, 3, 1), (2, 0, 1), (1, 0, 0)]


def test_a_saved_result_keeps_its_reasons_and_proofs_only_if_it_is_true():
    request = running(a_north="down")
    result = saved(request, VOICE_ALONE).result
    proof = {"bound": 0, "gap": 0, "optimal": True}
    result.objectives = [ObjectiveResult(name="changes", value=result.metrics["changes"], **proof)]
    result.repair = [ObjectiveResult(name="unrouted_priority", value=3, **proof)]
    result.degraded[0].reason = "unprotectable"
    document = result.model_dump()
    report = saved(request, document)
    assert (report.result.degraded, report.result.repair) == (result.degraded, result.repair)
    assert meaning_of_bound(report).startswith("Among plans that serve as much and protect as much")
    report = saved(request, document | {"degraded": []})
    assert report.doubts and len(report.result.degraded) == 2


def test_names_stay_text_in_the_table_of_the_degraded():
    report = saved(running("=1+1", a_north="down"), plan(**{"=1+1": "fw-south-1"}))
    assert b"\r\n'=1+1,backup," in export("csv", report)["degraded.csv"]
    assert {"degraded", "outages"} <= {table.name for table in all_tables(report)}


def test_the_export_for_osm_warns_of_a_degraded_plan(caplog):
    assert b"south" in export("osm", saved(running(a_north="down"), BOTH_SOUTH))["osm.json"]
    assert "The plan is degraded: 'voice' lacks its backup." in caplog.text
