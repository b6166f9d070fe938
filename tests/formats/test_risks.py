"""No file gives a backup that fails together with its route."""

import json
import random

import pytest

from app.schema.validation import parse_topology
from tests.formats.importing import imported, links_of, refusal, solved, told, topology

PROTECTED = {"demands.csv": "id,source,target,bandwidth_mbps,protect\nvoice,a,z,1,link\n"}
FILLED = {"default_capacity": 100, "default_latency": 1}
MAP = {
    "map.gml": 'graph [ node [ id "a" ] node [ id "m" ] node [ id "z" ] edge [ source "a" '
    'target "m" ] edge [ source "m" target "z" ] ]'
}


def three_ways(north, middle):
    rows = f"a\tn\t1\t{north}\nn\tz\t1\t\na\tm\t1\t{middle}\nm\tz\t1\t\na\ts\t4\t\ns\tz\t4\t\n"
    return {"links.csv": f"from\tto\tlatency_ms\tSRLG\n{rows}"}


def shares_a_risk(north, middle):
    links = topology(three_ways(north, middle), **FILLED)["links"]
    return bool(set(links[0]["risks"]) & set(links[2]["risks"]))


@pytest.mark.parametrize(
    "spellings",
    [
        ("River bridge", "river  BRIDGE"),
        ("duct-1", "Duct 01"),
        ("duct_1", "DUCT1"),
        ("41", "41.0"),
        ("12 15", "15"),
        ("12 15", "15 19"),
        ("d1 d2", "D2"),
        ("Bridge / Tunnel", "tunnel"),
        ("Stra\u00dfe", "STRASSE"),
    ],
)
def test_two_spellings_of_a_risk_are_one(spellings):
    assert shares_a_risk(*spellings)
    document = imported(three_ways(*spellings) | PROTECTED, **FILLED).document
    assert any("isks" in sentence for sentence in document["assumptions"])


@pytest.mark.parametrize(
    "names", [("1-12", "11-2"), ("1.1", "1.10"), ("10", "1"), ("a b", "b"), ("1/2", "1/3")]
)
def test_other_risks_stay_apart(names):
    assert not shares_a_risk(*names)


def test_the_backup_avoids_a_risk_however_it_is_spelt():
    result = solved(three_ways("River bridge", "river bridge") | PROTECTED, **FILLED)
    assert ["a", "s", "z"] in (result.routes[0].path, result.backups[0].path)


def test_a_table_takes_the_spelling_of_our_own_file_which_stays_as_it_is():
    own = {"own.yaml": "nodes: [{id: a, risks: [Grid, GRID]}, {id: z}]"}
    read = topology({"links.csv": "from,to,risks\na,z,grid\n"} | own, **FILLED)
    assert (read["nodes"][0]["risks"], read["links"][0]["risks"]) == (["Grid", "GRID"], ["Grid"])


@pytest.mark.parametrize("headings", ["SRLG 1,SRLG 2", "SRLG,SRLG", "Risks,Shared risk group"])
def test_risks_add_up_over_their_columns(headings):
    ((*_, risks),) = links_of(f"from,to,{headings}\na,z,7,9\n", "risks", **FILLED)
    assert risks == ["7", "9"]


RING = [("a", "dc"), ("dc", "z"), ("z", "s"), ("s", "a")]
BOTH_WAYS = [*RING, *(ends[::-1] for ends in RING)]
FIBRE_PAIRS = {
    "table": "from,to\n" + "".join(f"{tail},{head}\n" for tail, head in BOTH_WAYS),
    "graph": json.dumps(
        {
            "directed": True,
            "nodes": [{"id": tail} for tail, _ in RING],
            "edges": [{"source": tail, "target": head} for tail, head in BOTH_WAYS],
        }
    ),
}


@pytest.mark.parametrize("form", FIBRE_PAIRS)
def test_a_backup_does_not_run_back_over_the_fibres_of_its_route(form):
    options = {"vnfs": [{"id": "fw", "resources": {"cpu": 1}}], "chain": ["fw"], **FILLED}
    files = {"ring": FIBRE_PAIRS[form]} | PROTECTED
    assert solved(files, hosts=["dc"], host_resources={"cpu": 8}, **options).status == "infeasible"
    assert solved(files, **FILLED).status == "optimal"


def test_a_network_that_is_imported_alone_keeps_its_cables_for_later_demands():
    network = imported(FIBRE_PAIRS["table"], **FILLED).document
    options = {"vnfs": [{"id": "fw", "resources": {"cpu": 1}}], "chain": ["fw"], "hosts": ["dc"]}
    files = {"net": json.dumps(network)} | PROTECTED
    assert solved(files, host_resources={"cpu": 8}, **options).status == "infeasible"
    request = imported(files).document
    assert imported(json.dumps(request)).document == request


def test_opposite_links_in_our_own_file_stay_apart_and_it_is_said():
    network = imported(FIBRE_PAIRS["table"], **FILLED).document
    for link in network["topology"]["links"]:
        del link["reverse"]
    files = {"net": json.dumps(network)} | PROTECTED
    assert "has an opposite but no `reverse`" in told(files)
    assert topology(files) == network["topology"]


@pytest.mark.parametrize("seed", range(10))
def test_each_one_way_link_is_one_cable_with_exactly_one_opposite(seed):
    rng = random.Random(seed)
    cables = [("a", "z"), *(rng.sample("abcz", 2) for _ in range(8))]
    rows = [f"{x},{y}" for ends in cables for x, y in (ends, ends[::-1])]
    rng.shuffle(rows)
    network = parse_topology(topology("\n".join(["from,to", *rows]), **FILLED))
    links = dict(zip(network.link_ids(), network.links, strict=True))
    for name, link in links.items():
        other = links[link.reverse]
        assert (other.source, other.target, other.reverse) == (link.target, link.source, name)


def test_a_table_adds_to_the_links_of_a_map_and_makes_no_twins():
    tables = {
        "ducts.csv": "From,To,SRLG\nm,a,7\nm,a,8\nm,z,8\n",
        "sizes.csv": "From,To,Capacity (Gbps),Price per Gbps\na,m,10,5\nz,m,40,2\n",
    }
    for files in (MAP | tables, tables | MAP):
        assert links_of(files, "capacity_mbps", "cost_per_mbps", "risks", **FILLED) == [
            ("a", "m", 10_000, 0.005, ["7", "8"]),
            ("m", "z", 40_000, 0.002, ["8"]),
        ]


def test_the_shorter_of_two_tables_adds_to_the_longer():
    files = {"ducts.csv": "from,to,SRLG\na,m,7\n", "links.csv": "from,to,jitter\na,m,1\nm,z,2\n"}
    assert links_of(files, "risks", **FILLED) == [("a", "m", ["7"]), ("m", "z", None)]


def test_a_row_for_a_link_that_the_map_lacks_is_refused():
    files = MAP | {"ducts.csv": "From,To,SRLG\na,m,7\na,z,7\n"}
    assert "ducts.csv, line 3: no other file has this link" in refusal(files, **FILLED)


def test_links_with_capacities_of_their_own_are_parallel_and_it_is_said():
    files = dict.fromkeys(("old.csv", "new.csv"), "from,to,capacity\na,z,10\n")
    assert len(links_of(files, **FILLED)) == 2
    assert "one may be the other's backup" in told(files, **FILLED)


@pytest.mark.parametrize(
    ("heading", "cells"), [("Status", ("up", "Down")), ("In service", ("yes", "no"))]
)
def test_a_link_that_is_marked_out_of_use_is_named(heading, cells):
    table = f"from,to,{heading}\na,z,{cells[0]}\na,z,{cells[1]}\n"
    assert f"that is '{cells[1]}' there counts as in use (first: file, line 3)" in told(
        table, **FILLED
    )


def test_a_column_that_may_bear_on_a_plan_is_named_among_any_number_of_others():
    headings = [*(f"Remark {letter}" for letter in "abcdefghijklmn"), "Duct", "Monthly fee"]
    notes = told(f"from,to,{','.join(headings)}\na,z\n", **FILLED)
    assert "'Duct', 'Monthly fee'" in notes
