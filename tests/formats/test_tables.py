import pytest

from tests.formats.importing import imported, refusal, topology

HEADER = "source,target,capacity_mbps,latency_ms"
ROWS = "Zürich,NO,1000,1.5\nNO,1.10,2500.5,0.25\n"
CLEAN = f"{HEADER}\n{ROWS}"
LINKS = [
    {"source": "Zürich", "target": "NO", "capacity_mbps": 1000, "latency_ms": 1.5},
    {"source": "NO", "target": "1.10", "capacity_mbps": 2500.5, "latency_ms": 0.25},
]
EUROPEAN = "source;target;capacity_mbps;latency_ms\nZürich;NO;{};1,5\nNO;1.10;{};0,25\n"
RESAVED = {
    "clean": CLEAN,
    "bom": CLEAN.encode("utf-8-sig"),
    "excel unicode text": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "semicolons": CLEAN.replace(",", ";"),
    "sep line": "sep=;\n" + CLEAN.replace(",", ";"),
    "decimal commas": EUROPEAN.format("1000", "2500,5"),
    "thousands points": EUROPEAN.format("1.000", "2.500,5"),
    "thousands spaces": EUROPEAN.format("1\u00a0000", "2\u202f500,5"),
    "thousands commas": CLEAN.replace("1000", '"1,000"').replace("2500.5", '"2,500.5"'),
    "header case and spaces": f" SOURCE , Target ,Capacity Mbps, LatencyMs \n{ROWS}",
    "other names": f"from,to,Capacity (Mbit/s),Delay [ms]\n{ROWS}",
    "title rows": f"Backbone links, 2026\nName,my export\nSource,NMS\n\n{CLEAN}",
    "empty rows": CLEAN.replace("\n", "\n\n,,,\n  \n"),
    "trailing delimiters": CLEAN.replace("\n", ",\n"),
    "spaces": CLEAN.replace(",", ", "),
    "totals": f"{CLEAN}Total,,3500.5,1.75\n",
    "units in cells": CLEAN.replace("1000", "1 Gbps").replace("0.25", "250 us"),
    "units in the header": "source,target,capacity_gbps,latency_us\n"
    "Zürich,NO,1,1500\nNO,1.10,2.5005,250\n",
    "a row of units": "source,target,capacity,latency\n,,Gbps,us\n"
    "Zürich,NO,1,1500\nNO,1.10,2.5005,250\n",
    "a row of dashes": f"{HEADER}\n,,-,-\n{ROWS}",
    "row numbers": f",{HEADER}\n0,Zürich,NO,1000,1.5\n1,NO,1.10,2500.5,0.25\n",
}


@pytest.mark.parametrize("way", RESAVED)
def test_a_resaved_table_reads_the_same(way):
    assert topology(RESAVED[way])["links"] == LINKS


def test_a_code_page_is_asked_for():
    assert "--encoding" in refusal(CLEAN.encode("cp1252"))
    assert topology(CLEAN.encode("cp1252"), encoding="cp1252")["links"] == LINKS


@pytest.mark.parametrize(("cell", "point", "comma"), [("1.250", 1.25, 1250), ("1,250", 1250, 1.25)])
def test_a_number_that_reads_two_ways_is_not_guessed(cell, point, comma):
    table = f"source;target;capacity_mbps;latency_ms\na;b;{cell};1\n"
    assert f"line 2: 'capacity_mbps' holds '{cell}'" in refusal(table)
    assert "--decimal" in refusal(table)
    assert topology(table, decimal="point")["links"][0]["capacity_mbps"] == point
    assert topology(table, decimal="comma")["links"][0]["capacity_mbps"] == comma


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("a,b,1,1\na,b,2500,5,1", "line 3: the row has more cells"),
        ("a,b,#DIV/0!,1", "line 2: 'capacity_mbps' holds '#DIV/0!'"),
        ("a,b,1 GB/s,1", "is not a rate"),
        ("a,b,1.2.3,1", "holds '1.2.3'"),
        ("a,b,-5,1", "line 2, capacity_mbps: Must be at least"),
        ("a,b,,1", "--default-capacity"),
        ("a,,1,1", "line 2, target: The field 'target' is required"),
        ('a,"b,1,1\nb,c,1,1', "a quote is left open"),
        ("", "a header but no rows"),
    ],
)
def test_a_bad_row_is_named(rows, cause):
    assert cause in refusal(f"{HEADER}\n{rows}\n")


def test_a_table_needs_a_header_with_distinct_names():
    assert "has no header row" in refusal("a,b,1000,5\n")
    assert "columns `source` and `target`" in refusal("here,there\na,b\n")
    assert "two columns are named" in refusal(f"{HEADER},Latency_ms\na,b,1,2,3\n")


def test_what_is_assumed_or_not_read_is_told():
    notes = "\n".join(imported("source,target,capacity,latency_ms,owner\npop,POP.,1,2,me\n").notes)
    assert "not read from its links: 'owner'" in notes
    assert "'capacity' states no unit; read as Mbit/s" in notes
    assert "only by spelling: 'POP.' and 'pop'" in notes


def test_three_tables_make_a_request_in_any_order():
    files = {
        "1": "Demand;From;To;Bandwidth (Gbps);Chain;Max latency ms;Optional\n"
        "web;a;b;0,5;fw > nat;20;TRUE\n;b;a;1;;;\n",
        "2": "Name;Latitude;Longitude;Cores;RAM (GB);label:Floor\n"
        "a;0,000;0;8;1.024;3\nb;0;\u22121,500;;;\n",
        "3": "source,target,capacity,directed\na,b,100,yes\n",
        "4": "vnfs: [{id: fw}, {id: nat}]",
    }
    document = imported(files).document
    assert document["topology"]["nodes"] == [
        {
            "id": "a",
            "position": {"lat": 0, "lon": 0},
            "resources": {"cpu": 8, "ram": 1024},
            "labels": {"floor": "3"},
        },
        {"id": "b", "position": {"lat": 0, "lon": -1.5}},
    ]
    assert document["topology"]["links"][0]["directed"] is True
    assert document["demands"] == [
        {
            "id": "web",
            "source": "a",
            "target": "b",
            "bandwidth_mbps": 500,
            "chain": ["fw", "nat"],
            "max_latency_ms": 20,
            "optional": True,
        },
        {"id": "d0", "source": "b", "target": "a", "bandwidth_mbps": 1000},
    ]


def test_a_bandwidth_column_is_told_by_the_name_of_its_file():
    table = "source,target,bandwidth\na,b,5\n"
    document = imported({"traffic.csv": table, "links.csv": table}, default_latency=1).document
    assert document["topology"]["links"][0]["capacity_mbps"] == 5
    assert document["demands"][0]["bandwidth_mbps"] == 5
