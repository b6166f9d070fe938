"""A file or a sheet is read only as what it shows itself to be, and never as nothing."""

import pytest

from tests.formats.importing import (
    demands_of,
    imported,
    links_of,
    refusal,
    told,
    topology,
    workbook,
)

FILLED = {"default_capacity": 100, "default_latency": 1}
LINKS = [["Node A", "Node Z", "Capacity (Gbps)"], ["oak", "elm", 10], ["elm", "ash", 10]]
NETWORK = {"links.csv": "from,to,capacity,latency\noak,elm,1,1\nelm,ash,1,1\n"}


def matrix(corner=None):
    return [[corner, "oak", "elm"], ["oak", 0, 40], ["elm", 40, 0]]


@pytest.mark.parametrize(
    "rows",
    [
        "Site A,Site B,100,2\nSite B,Site C,200,3",
        "Site C,Site D,1G,2ms\nSite A,Site B,10G,3ms\nSite E,Site F,1G,1ms",
        "Node 3,Node 4,100,2\nNode 1,Node 2,2025,3\nNode 2,Node 3,1,1",
    ],
)
def test_a_row_of_data_is_no_header(rows):
    table = f"Start,End,Capacity,Delay\n{rows}\n"
    assert "line 1" in refusal(table) and "'Start' and 'End'" in refusal(table)
    read = links_of(table, columns={"Start": "source", "End": "target"})
    assert read == [tuple(row.split(",")[:2]) for row in rows.splitlines()]


@pytest.mark.parametrize(
    "table",
    [
        "Start,End\nRouter 1,Router 2\nRouter 3,Router 4\n",
        "Site A,Site B,100,2\nSite C,Site D,5,1\n",
        "Ort,Art\nOslo,Router\nBergen,Router\n",
    ],
)
def test_a_table_with_no_known_heading_is_refused(table):
    assert "header" in refusal(table, **FILLED)


def test_rows_above_the_header_do_not_vanish():
    assert "line 1: this row of data stands above" in refusal("a,b,5\nfrom,to,capacity\nx,y,1\n")
    assert "line 1: left out, as it stands above" in told("a,b\nfrom,to\nx,y\n", **FILLED)


@pytest.mark.parametrize(
    "table",
    [
        "LINKS\nfrom,to,capacity\na,b,1\n\nDEMANDS\nfrom,to,traffic\na,b,5\n",
        "Node A,Node Z,Fibre\na,b,x\nb,c,x\n\n\nNode A,Node Z,Traffic\na,b,4\n",
        "id,cpu\na,1\nb,1\n\n\nfrom,to,capacity,delay\na,b,1,1\n",
        "from,to,capacity\na,b,1\nb,c,1\n\n\nSite,Cores\na,1\n",
    ],
)
def test_two_tables_in_one_file_are_refused_where_the_second_begins(table):
    assert "file, line 6: a second table begins here" in refusal(table, **FILLED)


@pytest.mark.parametrize(
    "ends",
    [
        "From Node #1,To Node #1",
        "LocalDevice,RemoteDevice",
        "A-side POP,Z-side POP",
        "Head,Tail",
        "Von,Nach",
    ],
)
def test_circuits_do_not_become_nodes(ends):
    table = f"Name,Rate,{ends}\nc1,10GbE,oak,elm\n"
    assert "no column for `source` and `target`" in refusal(table, **FILLED)
    columns = dict(zip(["Rate", *ends.split(",")], ("capacity", "source", "target"), strict=True))
    assert links_of(table, "capacity_mbps", columns=columns, **FILLED) == [("oak", "elm", 10_000)]


def test_sites_with_dates_stay_nodes():
    assert topology("Name,Valid from,Valid to\noak,May,June\n")["nodes"] == [{"id": "oak"}]


@pytest.mark.parametrize(
    ("title", "headings"),
    [
        ("Sheet2", ["Source", "Destination", "Path bandwidth"]),
        ("Sheet2", ["From", "To", "Latency"]),
        ("Sheet2", ["From", "To", "Distance (km)"]),
        ("Customer orders", ["From", "To", "Capacity"]),
    ],
)
def test_a_sheet_adds_links_only_on_evidence(title, headings):
    other = [headings, ["oak", "ash", 2]]
    for sheets in ({"Sheet1": LINKS, title: other}, {title: other, "Sheet1": LINKS}):
        book = {"links.xlsx": workbook(sheets)}
        assert links_of(book, **FILLED) == [("oak", "elm"), ("elm", "ash")]
        assert f"'{title}': left out, as nothing says whether" in told(book, **FILLED)
    assert title in refusal(book, sheets=list(sheets), **FILLED)
    assert links_of(book, sheets=[title], **FILLED) == [("oak", "ash")]


def test_a_file_in_doubt_is_refused_beside_links_unless_its_name_tells():
    pairs = "Source,Destination\noak,ash\n"
    assert "other.csv: nothing says" in refusal(NETWORK | {"other.csv": pairs}, **FILLED)
    assert len(links_of(NETWORK | {"more-links.csv": pairs}, **FILLED)) == 3


@pytest.mark.parametrize(
    ("title", "corner"),
    [
        ("Distances", None),
        ("Latency matrix", None),
        ("Sheet3", "km"),
        ("Sheet3", "RTT"),
        ("Capacity", "Gbps"),
        ("Entfernungen", None),
    ],
)
def test_a_matrix_of_something_else_adds_no_demands(title, corner):
    book = {"traffic.xlsx": workbook({"Links": LINKS, title: matrix(corner)})}
    assert "demands" not in imported(book, **FILLED).document
    assert f"'{title}': left out" in told(book, **FILLED)


@pytest.mark.parametrize(
    ("title", "corner"), [("Traffic", None), ("Mai", "Mbps"), ("Cost study", "Traffic")]
)
def test_a_matrix_of_traffic_does(title, corner):
    assert len(demands_of(workbook({"Links": LINKS, title: matrix(corner)}), **FILLED)) == 2


@pytest.mark.parametrize(("name", "corner"), [("distances.csv", ""), ("m.csv", "Delay (ms)")])
def test_a_file_with_a_matrix_of_something_else_is_refused(name, corner):
    files = NETWORK | {name: f"{corner},oak,elm\noak,0,4\nelm,4,0\n"}
    assert f"{name}: a matrix is read only as traffic" in refusal(files)


def test_a_repeated_heading_is_refused_only_where_it_is_read_and_differs():
    table = "from,to,km,Fibre,km,Fibre\na,b,40,G.652,,G.655\nb,c,,x,60,y\nc,d,20,x,21,x\n"
    assert [link[2] for link in links_of(table, "latency_ms", **FILLED)] == [0.2, 0.3, 0.1]
    assert "line 4: two columns are named 'km', and they differ" in told(table, **FILLED)
    assert "line 3: two columns" in refusal("from,to,speed,Speed\na,b,1,1\nb,c,1,2\n", **FILLED)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<network name="x"><node id="1"/></network>', "XML with the root 'network'"),
        ('<?xml version="1.0"?><gexf/>', "XML with the root 'gexf'"),
        ('<network xmlns="http://sndlib.zib.de/network"/>', "nothing could be read"),
        ("<graphml><graph/></graphml>", "nothing could be read"),
        ("graph [ ]", "nothing could be read"),
        ("{}", "nothing could be read"),
        ('{"networks": {"network": [{"network-id": "n"}]}}', "nothing could be read"),
        ('{"toscaDefinitionsVersion": "x"}', "`tosca_definitions_version`"),
        ('{"elements": [], "connections": []}', "in no known format"),
        ('{"demand": []}', "Did you mean 'demands'?"),
        ('{"rules": [], "rules": []}', "stands twice"),
        ('{"name": "x", "colour": 1}', "no field 'colour'"),
        ('{"demands": [{"id": 1, "bandwidth_mbps": 1}], "a/b": 1}', "'a/b'. It is in odd."),
    ],
)
def test_a_file_that_gives_nothing_is_refused_by_name(text, cause):
    message = refusal(NETWORK | {"odd": text})
    assert "odd" in message and cause in message


@pytest.mark.parametrize(
    "columns",
    [{"Segment": "price:fw"}, {"Segment": "cpu"}, {"Rate": "traffic", "Segment": "traffic"}],
)
def test_a_column_flag_that_reads_nothing_is_refused(columns):
    files = NETWORK | {"d.csv": "from,to,Rate,Segment\noak,elm,1,2\n"}
    assert "--column: 'Segment' cannot be read as" in refusal(files, columns=columns)


def test_a_column_flag_may_serve_one_of_several_tables():
    files = NETWORK | {
        "d.csv": "from,to,Rate,Segment\noak,elm,1,x\n",
        "n.csv": "id,Segment\noak,x\nelm,y\nash,y\n",
    }
    nodes = topology(files, columns={"Segment": "label:segment"})["nodes"]
    assert nodes[0]["labels"] == {"segment": "x"}


def test_a_missing_bandwidth_suggests_the_unread_columns_before_a_default():
    message = refusal(NETWORK | {"demands.csv": "from,to,Peak,Owner\noak,elm,5,me\n"})
    order = [message.index(each) for each in ("'Peak' or 'Owner'", "--column", "--default-band")]
    assert order == sorted(order)


def test_an_undefined_name_is_one_message():
    rows = "oak,elm,1,2,fw>nat\noak,Oak,1,2,fw>ids\n" * 50
    lines = refusal(NETWORK | {"d.csv": f"from,to,rate,downstream,chain\n{rows}"}).splitlines()
    assert len(lines) == 4
    assert "d.csv, line 2, chain/0: There is no VNF 'fw'. It is named in 99 more" in lines[0]


def test_cytoscapes_nodes_go_by_their_labels():
    nodes = "".join(
        f'node [ root_index -{n} id -{n} label "{x}" ]' for n, x in ((1, "a"), (2, "b"))
    )
    text = f'Creator "Cytoscape"\ngraph [ {nodes} edge [ source -1 target -2 label "pp" ] ]'
    assert links_of(text, **FILLED) == [("a", "b")]
