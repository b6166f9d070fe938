"""Availability, risks, protection, jitter, hop bounds, prices and open ends in users' files."""

import csv
import io
import json
import random

import networkx
import pytest

from app.formats import read_document
from tests.formats.importing import imported, links_of, refusal, told, topology, workbook

NETWORK = {
    "nodes.csv": 'id,cpu,role\na,4,edge\nb,4,gateway\nc,4,gateway\n"Washington, DC",4,edge\n',
    "links.csv": "source,target,capacity,latency\na,b,10,1\nb,c,10,1\n",
}
FIREWALL = {"vnfs": [{"id": "fw", "resources": {"cpu": 1}}]}


def link_table(heading, *cells):
    rows = "".join(f"a\tb\t10\t1\t{cell}\n" for cell in cells)
    return f"source\ttarget\tcapacity_mbps\tlatency_ms\t{heading}\n{rows}"


def with_demands(table):
    return NETWORK | {"d.csv": table}


def demands(table, **options):
    return imported(with_demands(table), **FIREWALL, **options).document["demands"]


@pytest.mark.parametrize(
    ("heading", "cell", "field", "value"),
    [
        ("availability", "0.99999", "availability", 0.99999),
        ("Availability", "99.999%", "availability", 0.99999),
        ("Link availability", "99,999 %", "availability", 0.99999),
        ("Availability (%)", "99.999", "availability", 0.99999),
        ("availability_pct", "100", "availability", 1),
        ("risks", "duct-1; 007", "risks", ["duct-1", "007"]),
        ("SRLG", "['a,b', 'c']", "risks", ["a,b", "c"]),
        ("risks", "none", "risks", None),
        ("Jitter (us)", "250", "jitter_ms", 0.25),
        ("Cost per route", "2.5", "cost_per_route", 2.5),
    ],
)
def test_a_links_column_is_read(heading, cell, field, value):
    assert links_of(link_table(heading, cell), field) == [("a", "b", value)]


def test_what_is_assumed_is_said():
    assert "as percent where it is above 1 (first: '99.9')" in told(
        link_table("availability", 99.9)
    )
    assert "then charge nothing (first: file, line 3)" in told("id,price:fw\na,1\nb,\n")
    bounded = with_demands("from,to,rate,Jitter\na,b,1,2\n")
    assert "'Jitter' is read as `max_jitter_ms`, a hard bound" in told(bounded)
    assert "'12 15' is one name" in told(link_table("risks", "12 15"))
    assert "'n/a', which names nothing" in told(link_table("risks", "n/a"))


@pytest.mark.parametrize(
    ("heading", "cells", "line"),
    [
        ("availability", ["101"], 2),
        ("availability", ["-0.5"], 2),
        ("availability %", ["0.999"], 2),
        ("availability", ["high", "0.9"], 2),
        ("availability", ["0.9", "high"], 3),
        ("jitter_ms", ["low"], 2),
    ],
)
def test_a_bad_cell_is_refused_at_its_line(heading, cells, line):
    assert f"line {line}: '{heading}' holds" in refusal(link_table(heading, *cells))


def test_a_column_with_another_meaning_is_left_out_and_said():
    table = link_table("Availability", "24x7", "office hours")
    assert topology(table) == topology(link_table("Remark", "", ""))
    assert "'Availability' holds '24x7'" in told(table)
    assert "holds '24x7'" in refusal(table, columns={"Availability": "availability"})


def test_side_columns_do_not_change_what_a_table_is():
    assert links_of("from,to,bandwidth,latency,Protection\na,b,5,1,1+1\n") == [("a", "b")]
    files = NETWORK | {"traffic.csv": "from,to,bandwidth,risks\na,b,5,late\n"}
    assert len(imported(files).document["demands"]) == 1
    assert demands("from,to,bandwidth,latency,max_hops\na,b,5,9,2\n")[0]["max_hops"] == 2


def test_a_workbooks_percent_format_is_not_applied_twice():
    def as_percent(book):
        book["Sites"]["B2"].number_format = "0.00%"

    book = workbook({"Sites": [["id", "Availability (%)"], ["a", 0.9999], ["b", 99.5]]}, as_percent)
    assert [node["availability"] for node in topology(book)["nodes"]] == [0.9999, 0.995]


def test_a_sites_prices_keep_the_case_of_the_vnf_and_a_stray_one_is_refused():
    files = NETWORK | {"p.csv": "id,price:fw,price:NAT,Cache fee\na,3,4,5\n"}
    node = topology(files, columns={"Cache fee": "price:cdn"})["nodes"][0]
    assert node["cost"] == {"per_instance": {"fw": 3, "NAT": 4, "cdn": 5}}
    assert "no VNF 'NAT'" in refusal(files | {"d.csv": "from,to,rate\na,b,1\n"}, **FIREWALL)


@pytest.mark.parametrize("form", ["graphml", "gml", "json"])
def test_a_graphs_attributes_are_read(form):
    graph = networkx.Graph()
    graph.add_node("a", availability="99.9%", per_instance_fw=3)
    risks = "duct" if form == "graphml" else ["duct"]
    graph.add_edge("a", "b", capacity=1, latency=1, jitter=2, Uptime=0.99, risks=risks)
    if form == "json":
        text = json.dumps(networkx.node_link_data(graph, edges="links"))
    else:
        text = "\n".join(getattr(networkx, f"generate_{form}")(graph))
    read = topology(text, columns={"Uptime": "availability"})
    assert read["nodes"][0] == {
        "id": "a",
        "availability": 0.999,
        "cost": {"per_instance": {"fw": 3}},
    }
    link = read["links"][0]
    assert (link["jitter_ms"], link["availability"], link["risks"]) == (2, 0.99, ["duct"])


def test_a_graph_with_an_attribute_like_one_of_our_fields_stays_a_graph():
    link = {"source": "a", "target": "b", "capacity": 1, "delay": 1, "risk": "low"}
    text = json.dumps({"nodes": [{"id": "a"}, {"id": "b"}], "links": [link]})
    assert links_of(text, "capacity_mbps", "risks") == [("a", "b", 1, None)]


@pytest.mark.parametrize(
    ("cell", "end", "note"),
    [
        ("b|c", ["b", "c"], "any of the listed nodes (first: 'b|c' in d.csv, line 2)"),
        ("b c", ["b", "c"], "any of the listed nodes"),
        ("Role = gateway", {"labels": {"role": "gateway"}}, "any of the nodes with its labels"),
        ("", None, "is empty, so each ends where its last VNF runs (first: d.csv, line 2)"),
        ("Washington, DC", "Washington, DC", "1 demand"),
    ],
)
def test_an_open_end_is_read_and_said(cell, end, note):
    table = f'source,target,rate,chain\na,"{cell}",1,fw\n'
    assert demands(table)[0].get("target") == end
    assert note in told(with_demands(table), **FIREWALL)


@pytest.mark.parametrize(
    ("row", "options", "words"),
    [
        ("a,,1,", {}, "no `chain`"),
        (",,9,", {"chain": ["fw"]}, "no source, no target and no chain of its own"),
        ("a,b|x,1,", {}, "'x'"),
        ("a,role=core,1,", {}, "No node is labelled"),
        ("a,b,1,yes", {}, "is not `link`, `node` or `none`"),
    ],
)
def test_a_bad_demand_is_refused_at_its_line(row, options, words):
    message = refusal(with_demands(f"source,target,rate,protect\n{row}\n"), **FIREWALL, **options)
    assert "d.csv, line 2" in message
    assert words in message


@pytest.mark.parametrize("seed", range(20))
def test_demands_come_back_as_they_were_written(seed):
    rng = random.Random(seed)
    delimiter, mark = rng.choice([(",", "."), (";", ","), ("\t", ".")])
    wanted, saved = [], io.StringIO()
    writer = csv.writer(saved, delimiter=delimiter)
    writer.writerow(
        ["id", "From", "To", "Rate", "Chain", "Max jitter", "Max hops", "Protect", "SLA"]
    )
    for number in range(5):
        ends = [rng.choice(["a", rng.sample("abc", 2), None]) for _ in range(2)]
        nines, hops = rng.randint(1, 4), rng.randint(0, 9)
        protect = rng.choice(["link", "node", None])
        target = rng.choice([f"0.99{'9' * nines}", f"99.{'9' * nines}%"]).replace(".", mark)
        cells = [rng.choice(",;|").join(end or "") for end in ends]
        writer.writerow([number, *cells, 5, "fw", f"{hops}000 us", hops, protect, target])
        fields = {"id": str(number), "source": ends[0], "target": ends[1], "protect": protect}
        fields |= {"bandwidth_mbps": 5, "chain": ["fw"], "max_jitter_ms": hops, "max_hops": hops}
        fields["min_availability"] = float(f"0.99{'9' * nines}")
        wanted.append({key: value for key, value in fields.items() if value is not None})
    assert demands(saved.getvalue(), columns={"SLA": "min_availability"}) == wanted


def test_yaml_keeps_ids_as_written_and_converts_units():
    text = """
    nodes: [{risks: [1.10, no, 007], cost: {per_instance: {1.10: 2, name: 3}}, availability: 99.9%}]
    links: [{jitter_ms: 250 us}]
    demands: [{source: [010, 1e3], target: {labels: {tier: 1.0}}, max_jitter_ms: 1 s}]
    backups: [{demand: 1.10, path: [010, true], links: [1_0]}]
    """
    cost = {"per_instance": {"1.10": 2, "name": 3}}
    assert read_document(text.encode(), "request.yaml") == {
        "nodes": [{"risks": ["1.10", "no", "007"], "cost": cost, "availability": 0.999}],
        "links": [{"jitter_ms": 0.25}],
        "demands": [
            {"source": ["010", "1e3"], "target": {"labels": {"tier": "1.0"}}, "max_jitter_ms": 1000}
        ],
        "backups": [{"demand": "1.10", "path": ["010", "true"], "links": ["1_0"]}],
    }
