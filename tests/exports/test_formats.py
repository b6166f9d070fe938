import csv
import io
import json

import pytest

import vnfpr
from app.cli.main import build_parser
from app.exports import FORMATS
from tests.support.diamond import demand, diamond, plan
from tests.support.reports import priced, sheets_of, with_backups


def tables_of(request, routes):
    return {
        name: list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))
        for name, content in vnfpr.export("csv", request, routes).items()
    }


def test_the_csv_files_hold_what_the_workbook_holds():
    data = priced(demand("d", protect="node"), demand("new"), current=plan(d="fw-south-1"))
    routes = with_backups(plan(d="fw-north-1", new="fw-north-1"), d="fw-south-1")
    files = tables_of(data, routes)
    sheets = sheets_of(vnfpr.export("workbook", data, routes)["report.xlsx"])
    assert {"Actions", "Bill by site", "Steering"} < sheets.keys()
    for title, rows in sheets.items():
        lines = files.pop(f"{title.split()[0].lower()}.csv")
        for row, line in zip(rows, lines, strict=True):
            for heading, cell in row.items() if row.get("Item") != "Made" else ():
                is_number = isinstance(cell, int | float)
                assert (float(line[heading]) if is_number else line[heading] or None) == cell
    assert not any(files.values())


def test_steering_gives_each_part_of_a_split_or_balanced_demand_and_names_parallel_links():
    data = diamond(
        demand("split", 40, max_paths=2),
        demand("wide", 20, balance_instances=True),
        demand("free", 5, ["dpi", "fw"], order=[]),
        demand("out", 1, optional=True),
        cpu=3,
    )
    data["topology"]["links"].append(data["topology"]["links"][2] | {"id": "second"})
    routes = plan(one="fw-north-1", other="fw-south-1", wide="fw-north-2", free="dpi-north-1")
    one, other, wide, free = routes["routes"]
    one |= {"demand": "split", "share": 0.75}
    other |= {"demand": "split", "share": 0.25, "links": ["second", "south~b"]}
    wide["functions"] = [
        wide["functions"][0] | {"share": 0.5},
        one["functions"][0] | {"share": 0.5},
    ]
    free["functions"].insert(0, {"step": 1, "instance": "fw-north-1", "hop": 1})
    assert vnfpr.evaluate(data, routes).violations == []
    titles = ["Demand", "Rate, Mbit/s", "Share, %", "Chain", "Sites", "Instances", "Route", "Links"]
    rows = [[row[title] for title in titles] for row in tables_of(data, routes)["steering.csv"]]
    north, both = "a > north > b", "fw-north-2 (50%) + fw-north-1 (50%)"
    assert rows == [
        ["split", "30.0", "75.0", "fw", "north", "fw-north-1", north, ""],
        ["split", "10.0", "25.0", "fw", "south", "fw-south-1", "a > south > b", "second > south~b"],
        ["wide", "20.0", "", "fw", "north", both, north, ""],
        ["free", "5.0", "", "fw > dpi", "north > north", "fw-north-1 > dpi-north-1", north, ""],
        ["out", "1.0", "", "fw", "", "", "", ""],
    ]


def test_no_cell_of_any_csv_file_is_a_formula():
    text = json.dumps([priced(demand("=1+1"), name="<b>"), plan(**{"=1+1": "fw-north-1"})])
    files = tables_of(*json.loads(text.replace("north", "@north").replace('"fw', '"-fw')))
    cells = {cell for rows in files.values() for row in rows for cell in row.values()}
    assert {"'=1+1", "'@north", "'-fw", "<b>"} < cells
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


def test_osm_gets_only_a_valid_plan():
    request, routes = diamond(demand("d")), plan(d="fw-north-1")
    parameters = json.loads(
        vnfpr.export("osm", request, routes, accounts={"north": "7"})["osm.json"]
    )
    assert parameters == {"vnf": [{"member-vnf-index": "fw", "vimAccountId": "7"}]}
    with pytest.raises(vnfpr.InvalidInput, match="no valid plan to deploy: other has no route"):
        vnfpr.export("osm", diamond(demand("d"), demand("other")), routes)


def test_an_unknown_format_or_option_is_named():
    with pytest.raises(vnfpr.InvalidInput, match="format: Must be osm, csv or workbook, not 'pdf'"):
        vnfpr.export("pdf", diamond(), {})
    with pytest.raises(vnfpr.InvalidInput, match="service: The format csv has no such option"):
        vnfpr.export("csv", diamond(), {}, service="x")


@pytest.mark.parametrize("name", FORMATS)
def test_each_format_is_a_command(name):
    assert build_parser().parse_known_args(["export", name, "a", "b"])[0].format == name
