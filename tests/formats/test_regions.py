"""The columns that say where a demand may go, whose it is, and which links are one cable."""

import pytest

from tests.formats.importing import imported, links_of, refusal, solved, told

NETWORK = {
    "sites.csv": "Site,Cores,Country\na,,DE\nabroad,8,FR\nmid,8,DE\nz,,DE\n",
    "links.csv": "ID,From,To,Capacity (Mbps),Latency (ms),SRLG\n"
    "L1,a,abroad,9,1,River bridge\nL2,abroad,z,9,1,\nL3,a,mid,9,5,\nL4,mid,z,9,5,\n",
    "vnfs.csv": "VNF,Cores\nfw,1\n",
}
FILLED = {"default_capacity": 9, "default_latency": 1}


def with_column(heading, *cells):
    rows = "".join(f"a,z,1,fw,{cell}\n" for cell in cells)
    return NETWORK | {"demands.csv": f"From,To,Rate,Chain,{heading}\n{rows}"}


@pytest.mark.parametrize(
    ("heading", "cell", "field"),
    [
        ("Within", "mid", ["mid"]),
        ("WITHIN", "mid; z", ["mid", "z"]),
        ("Within", "Country=DE", {"labels": {"country": "DE"}}),
        ("Within", "any", None),
        ("Avoid", "abroad|L1", {"nodes": ["abroad"], "links": ["L1"]}),
        ("Avoid", "river-bridge", {"risks": ["River bridge"]}),
        ("Avoid", "none", None),
        ("Avoid nodes", "abroad", {"nodes": ["abroad"]}),
        ("avoid.links", "L2", {"links": ["L2"]}),
        ("Avoid SRLG", "RIVER BRIDGE", {"risks": ["River bridge"]}),
    ],
)
def test_a_column_gives_the_region(heading, cell, field):
    [demand] = imported(with_column(heading, cell)).document["demands"]
    assert demand.get("within", demand.get("avoid")) == field


def test_the_route_keeps_to_the_region_of_its_row():
    result = solved(with_column("Within", "country=DE", ""), minimize=["latency"])
    assert [route.path[1] for route in result.routes] == ["mid", "abroad"]


@pytest.mark.parametrize(
    ("heading", "cells", "words"),
    [
        ("Within", ["mid", "30 days"], "line 3, within/0: There is no node '30 days'"),
        ("Within", ["midd"], "Did you mean 'mid'?"),
        ("Within", ["DE"], "There is no node 'DE'"),
        ("Within", ["country=CH"], "No node is labelled"),
        ("Avoid", ["abroad", "peak hours"], "line 3: there is no node, link or risk 'peak hours'"),
        ("Avoid risks", ["flood"], "line 2, avoid/risks/0: No node or link has the risk"),
    ],
)
def test_a_slip_in_a_region_is_refused(heading, cells, words):
    assert words in refusal(with_column(heading, *cells))


@pytest.mark.parametrize("heading", ["Within", "Avoid"])
def test_a_column_with_only_other_values_is_left_unread_unless_it_is_asked_for(heading):
    files = with_column(heading, "30 days", "peak hours")
    request, notes = imported(files)
    assert heading.lower() not in request["demands"][0]
    assert f"`{heading.lower()}` is not read, as none of its values" in "\n".join(notes)
    assert "30 days" in refusal(files, columns={heading: heading.lower()})


@pytest.mark.parametrize(
    ("heading", "columns"),
    [("Tenant", {}), ("label:Tenant", {}), ("Firm", {"Firm": "label:tenant"})],
)
def test_tenants_are_kept_apart_on_request(heading, columns):
    files, options = with_column(heading, "red", "blue", "red"), {"columns": columns}
    assert "--isolate tenant" in told(files, **options)
    assert len(solved(files, isolate=["Tenant"], minimize=["cpu"], **options).instances) == 2
    assert "--isolate: no demand has the label 'tier'" in refusal(
        files, isolate=["tier"], **options
    )


def test_a_label_does_not_make_links_demands():
    assert links_of("from,to,latency,Tenant\na,z,1,red\n", **FILLED) == [("a", "z")]


def test_a_column_pairs_one_way_links():
    table = "id,from,to,Reverse\n1,a,z,4\n2,a,z,3\n3,z,a,\n4,z,a,-\n5,z,m,\n"
    assert [link[2:] for link in links_of(table, "directed", "reverse", **FILLED)] == [
        *[(True, "4"), (True, "3"), (True, None), (True, None)],
        (None, None),
    ]
    assert "line 3, reverse: There is no link '7'" in refusal(table.replace("z,3", "z,7"), **FILLED)


def test_a_reverse_that_names_no_link_is_left_unread():
    table = "from,to,Reverse\na,z,yes\nz,m,yes\n"
    assert links_of(table, "directed", "reverse", **FILLED)[0] == ("a", "z", None, None)
    assert "`reverse` is not read" in told(table, **FILLED)


@pytest.mark.parametrize("cell", ["2026-01-31", "31/1/26", "31.01.2026", "yes"])
def test_a_return_that_is_no_rate_is_left_unread(cell):
    request, notes = imported(with_column("Return", cell))
    assert "return_mbps" not in request["demands"][0]
    assert "No such value is read" in "\n".join(notes)
