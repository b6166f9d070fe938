"""Prices, sizes, VNFs and downstream rates, as a planner types them."""

import csv
import io
import json
import random
from collections import Counter

import openpyxl
import pytest

from app.cli.main import main
from app.formats.columns import match_columns
from app.formats.options import parse_vnf
from app.formats.tables.template import SHEETS, template_workbook
from app.formats.vocabulary import VOCABULARIES
from app.schema.validation import parse_request
from app.solver.solve import solve
from tests.formats.importing import imported, links_of, refusal, told, topology, workbook
from tests.formats.test_sndlib import NATIVE

TABLES = {
    "sites": [
        ["Site", "Cores", "Memory (MB)", "Opening cost", "Cost per core", "Role"],
        ["Köln", 64, 65536, 9000, 1.5, "gateway"],
        ["Bonn", 32, 32768, 4000, 9, ""],
    ],
    "links": [
        ["From", "To", "Capacity (Gbps)", "Delay (ms)", "Cost per Gbps"],
        ["Köln", "Bonn", 2.5, 1, 30],
    ],
    "vnfs": [
        ["VNF", "Cores", "Throughput (Gbps)", "Latency (ms)", "Licence"],
        ["fw", 8, 20, 0.1, 400],
        ["nat", 4, "", "", ""],
    ],
    "demands": [
        ["ID", "From", "To", "Upstream (Mbps)", "Downstream (Mbps)", "Chain", "Max latency"],
        ["home", "Bonn", "role=gateway", 330, 2200, "fw>nat", 12],
        ["alarm", "Bonn", "Köln", 1, "", "", 5],
    ],
}


def as_csv(rows, delimiter=","):
    saved = io.StringIO()
    csv.writer(saved, delimiter=delimiter).writerows(rows)
    return saved.getvalue()


FILES = {f"{name}.csv": as_csv(rows) for name, rows in TABLES.items()}


def test_the_tables_give_prices_vnfs_and_both_directions():
    request = imported(FILES).document
    assert request["topology"]["nodes"][0] == {
        "id": "Köln",
        "resources": {"cpu": 64, "ram": 64},
        "labels": {"role": "gateway"},
        "cost": {"active": 9000, "per_unit": {"cpu": 1.5}},
    }
    assert request["topology"]["links"][0]["cost_per_mbps"] == 0.03
    latency = {"model": "fastpath", "latency_ms": 0.1, "max_load_mbps": 20_000}
    assert request["vnfs"] == [
        {"id": "fw", "resources": {"cpu": 8}, "deployment_cost": 400, "latency": latency},
        {"id": "nat", "resources": {"cpu": 4}},
    ]
    home, alarm = request["demands"]
    assert "return_mbps" not in alarm
    assert home == {
        "id": "home",
        "source": "Bonn",
        "target": {"labels": {"role": "gateway"}},
        "bandwidth_mbps": 330,
        "return_mbps": 2200,
        "chain": ["fw", "nat"],
        "max_latency_ms": 12,
    }


@pytest.mark.parametrize("seed", range(20))
def test_the_same_tables_saved_otherwise_give_the_same_request(seed):
    rng = random.Random(seed)
    tables = {}
    for name, (header, *rows) in TABLES.items():
        title = rng.choice([[], [["Plan for 2027"]], [["Draft"], ["Author", "Kim"], []]])
        gap = rng.choice([[], [[]], [[""] * len(header)]])
        header = list(map(rng.choice([str.upper, str.lower, str]), header))
        tables[rng.choice([name, f"table{len(tables)}"])] = [*title, header, *gap, *rows, *gap]
    delimiter, mark = rng.choice([",.", ";,", "\t.", "|."])
    encoding = rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])
    files = {
        f"{name}.csv": as_csv(
            [[str(c).replace(".", mark) for c in row] for row in rows], delimiter
        ).encode(encoding)
        for name, rows in tables.items()
    }
    given = workbook(tables) if seed % 5 == 0 else files
    assert imported(given, encoding="cp1252").document == imported(FILES).document


@pytest.mark.parametrize(
    ("heading", "cell", "cost"),
    [
        ("Fixed cost (EUR)", "9000", {"active": 9000}),
        ("Setup fee", "\u20ac 9.000,50", {"active": 9000.5}),
        ("Price per vCPU ($/month)", "12", {"per_unit": {"cpu": 12}}),
        ("EUR/core", "12 EUR", {"per_unit": {"cpu": 12}}),
        ("Cost per GB of RAM", "2", {"per_unit": {"ram": 2}}),
        ("per_unit:cpu", "3", {"per_unit": {"cpu": 3}}),
        ("price:fw (USD)", "5", {"per_instance": {"fw": 5}}),
        ("Opening cost (kEUR)", "9", None),
        ("Active", "1", None),
    ],
)
def test_a_sites_price_is_read_or_named(heading, cell, cost):
    table = f"Site;Cores;RAM;{heading}\na;1;1;{cell}\n"
    assert topology(table)["nodes"][0].get("cost") == cost
    assert (f"not read from its nodes: '{heading}'" in told(table)) == (cost is None)


@pytest.mark.parametrize(
    ("heading", "price"),
    [("Cost per Mbps", 30), ("Price (EUR/Gbit/s/month)", 0.03), ("$/Mbps", 30), ("Cost", None)],
)
def test_a_links_price_is_per_mbps(heading, price):
    table = f"from,to,capacity,delay,{heading}\na,b,1,1,30\n"
    assert links_of(table, "cost_per_mbps") == [("a", "b", price)]


def test_the_case_of_a_price_heading_does_not_matter():
    nodes = topology(FILES | {"fees.csv": "SITE,PRICE:FW\nBonn,5\n"})["nodes"]
    assert nodes[1]["cost"]["per_instance"] == {"fw": 5}


def test_prices_in_several_currencies_or_periods_are_said():
    sites = (
        "Site,Cores,Opening cost (EUR/year),Cost per core (per month)\nKöln,1,1,$1\nBonn,1,1,1\n"
    )
    notes = told({"sites": sites, "links": FILES["links.csv"]})
    assert "'EUR' and 'USD'" in notes and "'month' and 'year'" in notes


@pytest.mark.parametrize(
    ("table", "sizes"),
    [
        ("id,Memory (MB),Storage (TB)\na,16384,2", (16, 2000)),
        ("id,ram_mib,disk_gb\na,512,10", (0.5, 10)),
        ("id,RAM,Disk\na,2048 MB,1 TiB", (2, 1024)),
        ("id,RAM,Disk\n,MB,GB\na,2048,7", (2, 7)),
        ("id,RAM,RAM unit,resource:disk (MB)\na,2048,MB,1024", (2, 1)),
        ("id,RAM\uff08MB\uff09,Disk\na,2048,7", (2, 7)),
        ("id,RAM,Disk\na,2048,7", (2048, 7)),
    ],
)
def test_sizes_are_in_gb(table, sizes):
    assert topology(table)["nodes"][0]["resources"] == dict(
        zip(("ram", "disk"), sizes, strict=True)
    )


@pytest.mark.parametrize(
    ("need", "offer"), [("4", 64), ("100", 64), ("2048MB", 64), ("2048", 65536)]
)
def test_a_vnfs_bare_size_is_in_mb_only_where_gb_are_absurd(need, offer):
    vnfs = [parse_vnf(f"dpi:ram={need}")]
    assert topology(FILES, vnfs=vnfs)["nodes"][0]["resources"]["ram"] == offer


def vnfs_of(name, table, **options):
    files = {each: FILES[each] for each in ("sites.csv", "links.csv")} | {name: table}
    return imported(files, random_demands=1, default_bandwidth=1, **options).document["vnfs"]


@pytest.mark.parametrize(
    ("name", "table"),
    [
        ("t.csv", "Network function,vCPU\nfw,2"),
        ("t.csv", "ID,VNF,vCPU,Licence\n1,fw,2,"),
        ("t.csv", "Name,vCPU,Throughput,Latency\nfw,2,,"),
        ("vnf-catalogue.csv", "Name,vCPU\nfw,2"),
    ],
)
def test_a_table_of_vnfs_is_told_from_one_of_nodes(name, table):
    assert vnfs_of(name, table) == [{"id": "fw", "resources": {"cpu": 2}}]


@pytest.mark.parametrize(
    "table",
    ["Site,Cores,Function\na,2,edge", "id,cpu,VNF\na,2,yes", "id,cpu,capacity,delay\na,2,1,1"],
)
def test_a_table_of_nodes_stays_one(table):
    assert topology(table)["nodes"] == [{"id": "a", "resources": {"cpu": 2}}]


def test_rows_with_flavors_make_one_vnf():
    table = "Art,Flavour,Cores,Price,Rate factor\nfw,small,2,10,\nfw,large,8,30,1.1\n"
    flavors = [
        {"id": name, "resources": {"cpu": cores}, "deployment_cost": price}
        for name, cores, price in (("small", 2, 10), ("large", 8, 30))
    ]
    options = {"columns": {"Art": "vnf"}}
    assert vnfs_of("t", table, **options) == [{"id": "fw", "rate_factor": 1.1, "flavors": flavors}]
    differing = FILES | {"vnfs.csv": table.replace("10,", "10,2")}
    assert "line 3: the flavors of 'fw' differ in `rate_factor`" in refusal(differing, **options)


def test_a_maps_own_demands_can_be_left_out():
    files = {"map": NATIVE, "demands.csv": "id,from,to,rate\nown,Köln,Bonn,1\n"}
    assert "--no-map-demands leaves them out" in told(files, module_capacity=True)
    request, notes = imported(files, module_capacity=True, no_map_demands=True)
    assert [demand["id"] for demand in request["demands"]] == ["own"]
    assert "Left out the 1 demand of map." in notes


@pytest.mark.parametrize("title", SHEETS)
def test_the_template_has_a_column_for_every_field(title):
    part = {"Sites": "nodes"}.get(title, title.lower())
    headings = {"Site": "id"}
    read = match_columns(SHEETS[title], part, headings)
    assert read.keys() == SHEETS[title].keys()
    fields = {column.path for column in VOCABULARIES[part].values() if column.kind != "object"}
    assert fields - {column.path for column in read.values()} <= {
        ("labels", "name"),
        ("labels", "site"),
    }


def test_the_template_is_written_once_and_its_example_is_solved(tmp_path, capsys):
    path = str(tmp_path / "plan.xlsx")
    assert main(["import", "--template", path]) == 0
    assert main(["import", path, "--minimize", "cost"]) == 0
    output = capsys.readouterr()
    assert "not read" not in output.err
    assert solve(parse_request(json.loads(output.out))).objectives[0].value == 5580
    for wrong in (
        ["--template", path],
        ["--template", path + ".csv"],
        [path, "--template=b.xlsx"],
        [],
    ):
        assert main(["import", *wrong]) == 2
    assert [each.name for each in tmp_path.iterdir()] == ["plan.xlsx"]


def test_a_sheet_of_the_template_may_stay_empty():
    book, saved = openpyxl.load_workbook(io.BytesIO(template_workbook())), io.BytesIO()
    book["Demands"].delete_rows(2)
    book.save(saved)
    assert "'Demands': left out, as it has a header but no rows" in told(saved.getvalue())


@pytest.mark.slow
def test_one_command_takes_germany50_and_a_planners_tables_to_a_priced_plan(shared, capsys):
    paths = {name: shared / f"cases/planner/{name}.csv" for name in ("sites", "vnfs", "demands")}
    flags = ["--no-map-demands", "--default-capacity=400Gbps", "--minimize=cost"]
    files = [shared / "data/sndlib/germany50.txt", *paths.values()]
    assert main(["import", *map(str, files), *flags]) == 0
    request = json.loads(capsys.readouterr().out)
    sites, vnfs, demands = (
        {next(iter(row.values())): row for row in csv.DictReader(path.read_text().splitlines())}
        for path in paths.values()
    )
    for field, heading in (("bandwidth_mbps", "Upstream"), ("return_mbps", "Downstream")):
        rates = [int(row[f"{heading} (Mbps)"]) for row in demands.values()]
        assert [each[field] for each in request["demands"]] == rates
    result = solve(parse_request(request | {"solver": {"time_limit_s": 120, "gap": 0.5}}))
    cores = Counter()
    for instance in result.instances:
        cores[instance.node] += int(vnfs[instance.vnf]["Cores"])
    licences = sum(int(vnfs[instance.vnf]["Licence"]) for instance in result.instances)
    hosting = sum(
        int(sites[site]["Opening cost"]) + used * int(sites[site]["Cost per core"])
        for site, used in cores.items()
    )
    assert len({route.demand for route in result.routes}) == len(demands)
    assert result.objectives[0].value == pytest.approx(licences + hosting)
