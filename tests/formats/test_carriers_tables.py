"""Tables with the names, units and habits of the people who run networks."""

import pytest

from app.formats.columns import parse_rename
from tests.formats.importing import demands_of, links_of, refusal, told, topology

BOTH_WAYS = "source,target,capacity,latency\na,b,100,1\nb,a,50,1\n"


@pytest.mark.parametrize(
    "table",
    [
        "A End,Z End,Bandwidth,Latency (ms)\na,b,10G,2",
        "Site A,Site B,Link Speed,Length (km)\na,b,10GbE,400",
        "From Node,To Node,Capacity in Gbps,Distance [m]\na,b,10,400000",
        "src_id,dst_id,Gbps,km\na,b,10,400",
        "from,to,Capacity/Gbps,latency_min,delay\na,b,10,1,2",
        "from,to,capacity,unit,delay\na,b,10,Gbps,2",
        "from,to,capacity,unit,delay\na,b,10,Gbps.,2",
        "from,to,capacity,Unit,delay,Unit\na,b,10,Gbps,2000,us",
        "from,to,capacity,Capacity UoM,delay,unit\na,b,10,G,2,Sales",
        "Capacities in Gbit/s\nDelays (us)\nfrom,to,capacity,delay\na,b,10,2000",
        "Our 100 Gbps backbone: ask us\nfrom,to,capacity,delay\na,b,10000,2",
        "from;to;speed;delay\na;b;4 x 2,5G;2,000E+00",
        "from,to,speed,delay,length\na,b,10 Gb,2,long",
        "from,to,speed,delay\nfrom,to,speed,delay\na,b,5GEx2,2",
    ],
)
def test_a_link_is_read_in_a_carriers_words(table):
    assert links_of(table, "capacity_mbps", "latency_ms") == [("a", "b", 10_000, 2)]


@pytest.mark.parametrize(
    ("speed", "mbps"),
    [
        ("STM-16", 2488.32),
        ("3*OC-3c", 466.56),
        ("E1", 2.048),
        ("GigE", 1000),
        ("OTU4", 100_000),
        ("otu2e", 10_000),
        ("2 x ODU-0", 2500),
        ("OTUC4", 400_000),
    ],
)
def test_a_circuit_has_its_speed(speed, mbps):
    assert links_of(f"from,to,speed,delay\na,b,{speed},1", "capacity_mbps")[0][2] == mbps


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("from,to,speed,delay\na,b,2x10,1", "is not a rate"),
        ("from,to,speed,delay\na,b,10 GB,1", "is not a rate"),
        ("from,to,speed (MBps),delay\na,b,10,1", "--default-capacity"),
        ("In GB/s\nfrom,to,speed,delay\na,b,10,1", "give bits"),
        ("Gbps or Mbps\nfrom,to,speed,delay\na,b,10,1", "put one in its heading"),
    ],
)
def test_a_speed_in_doubt_is_refused(table, cause):
    assert cause in refusal(table)


def test_sites_are_nodes():
    assert topology("Site,City,Latitude,Longitude,vCPU\na,Oslo,NaN,10.7,8")["nodes"] == [
        {"id": "a", "resources": {"cpu": 8}, "labels": {"city": "Oslo"}}
    ]
    assert topology("name,site\na,x")["nodes"] == [{"id": "a", "labels": {"site": "x"}}]


@pytest.mark.parametrize(
    "table", ["Site,HQ\nname\na", "Traffic,peak,May\nname\na", "id,Source ID\na,1"]
)
def test_a_stray_name_does_not_hide_a_table_of_nodes(table):
    assert topology(table)["nodes"] == [{"id": "a"}]


def test_a_demand_with_a_distance_is_still_a_demand():
    files = {"links": BOTH_WAYS, "demands": "from,to,bandwidth,distance\na,b,5,400"}
    assert demands_of(files) == {("a", "b"): 5}


def test_a_row_for_each_direction_does_not_double_the_capacity():
    assert links_of(BOTH_WAYS, "directed") == [("a", "b", True), ("b", "a", True)]
    assert "--link-direction two-way" in told(BOTH_WAYS)
    assert {link[2] for link in links_of(BOTH_WAYS, "directed", link_direction="two-way")} == {None}


@pytest.mark.parametrize("row", ["b,c,1,1", "a,b,1,1"])
def test_where_only_some_rows_have_a_mirror_all_are_two_way_and_it_is_said(row):
    table = BOTH_WAYS + row
    assert {link[2] for link in links_of(table, "directed")} == {None}
    assert "--link-direction one-way" in told(table)
    assert {link[2] for link in links_of(table, "directed", link_direction="one-way")} == {True}


def test_a_stated_direction_stands():
    table = "source,target,capacity,latency,directed\na,b,1,1,no\nb,a,1,1,no\n"
    assert {link[2] for link in links_of(table, "directed")} == {False}


@pytest.mark.parametrize(
    ("table", "missing"),
    [
        ("target,capacity_mbps,latency_ms\nb,1,1", "`source`"),
        ("Name,my export\nid,from,Far,capacity\n1,a,b,1", "`target`"),
        ("Here,There,capacity\na,b,1", "`source` and `target`"),
        ("id,Here,There,capacity,delay\n1,a,b,1,1", "`source` and `target`"),
        ("Ort,lat,lon\na,1,1", "`id`"),
    ],
)
def test_a_table_that_is_nearly_recognized_names_what_it_lacks(table, missing):
    assert f"no column for {missing}" in refusal(table)
    assert "--column" in refusal(table)


def test_own_headings_are_mapped_to_fields():
    table = "Von,Nach,Größe (Gbps),capacity,Laufzeit,Einheit\na,b,10,1,2000,us"
    flags = ["von=source", "Nach = target", "Größe=capacity_mbps", "Laufzeit=latency"]
    columns = dict(map(parse_rename, [*flags, "Einheit=latency_unit"]))
    assert links_of(table, "capacity_mbps", "latency_ms", columns=columns) == [("a", "b", 1e4, 2)]
    assert "no column or attribute 'Vom'" in refusal(table, columns=columns | {"Vom": "id"})


def test_a_mapping_tells_links_from_demands():
    options = {"columns": {"bandwidth": "capacity"}, "default_latency": 0}
    assert links_of("from,to,bandwidth\na,b,5", "capacity_mbps", **options) == [("a", "b", 5)]


@pytest.mark.parametrize("text", ["source", "=source", "source=Von"])
def test_a_mapping_needs_a_heading_and_a_field(text):
    with pytest.raises(ValueError, match=r"HEADING=FIELD|is no field"):
        parse_rename(text)
