"""Several matrices, snapshots and columns of a table as the periods of one request."""

import random

import pytest

from app.formats import ImportOptions, SourceFile, import_files
from app.schema.limits import Limits
from tests.formats.importing import imported, refusal, solved, told, workbook

LINKS = {"links.csv": "from,to,capacity_mbps,latency_ms\na,b,100,1\nb,c,100,1\n"}
DAY, NIGHT = (
    "Mbps,a,b,c\na,0,80,10\nb,0,0,0\nc,0,0,0\n",
    "Mbps,a,b,c\na,0,20,80\nb,5,0,0\nc,0,0,0\n",
)
MATRICES = {"tm/day.csv": DAY, "tm/night.csv": NIGHT}


def profiles(files, **options):
    request = imported(LINKS | files, **options).document
    return request.get("periods"), [
        (each["source"] + each["target"], each["bandwidth_mbps"], each.get("profile"))
        for each in request["demands"]
    ]


def rows_of(text):
    return [line.split(",") for line in text.splitlines()]


@pytest.mark.parametrize(
    "files",
    [
        MATRICES,
        {"traffic.xlsx": workbook({"day": rows_of(DAY), "night": rows_of(NIGHT)})},
        {
            "day.csv": "from,to,rate\na,b,80\na,c,10\n",
            "night.csv": "from,to,rate\na,c,80\nb,a,5\na,b,20\n",
        },
        {"d": "Hour,From,To,Rate\nday,a,b,80\nnight,a,b,20\nDay,a,c,10\nnight,a,c,80\nnight,b,a,5"},
    ],
    ids=["matrices", "sheets", "tables", "column"],
)
def test_each_form_gives_the_peaks_with_their_profiles(files):
    assert profiles(files, periods=True) == (
        ["day", "night"],
        [("ab", 80, [1, 0.25]), ("ac", 80, [0.125, 1]), ("ba", 5, [0, 1])],
    )
    assert profiles(files)[0] is None and "--periods" in told(LINKS | files)


def test_peaks_that_never_coincide_share_a_link():
    assert solved(LINKS | MATRICES, periods=True).status == "optimal"
    assert solved(LINKS | MATRICES).status == "infeasible"


def test_random_matrices_are_never_planned_below_their_rates():
    rng = random.Random(0)
    rates = [(rng.uniform(1, 99), rng.uniform(1, 99)) for _ in range(96)]
    files = {f"{at}/tm.csv": f"Mbps,a,b\na,0,{ab}\nb,{ba},0\n" for at, (ab, ba) in enumerate(rates)}
    sources = [SourceFile(name, text.encode()) for name, text in (LINKS | files).items()]
    request = import_files(sources, ImportOptions(periods=True), Limits(max_demands=2)).document
    assert request["periods"] == list(files)
    for demand, wanted in zip(request["demands"], zip(*rates, strict=True), strict=True):
        for share, rate in zip(demand["profile"], wanted, strict=True):
            assert -1e-9 < share * demand["bandwidth_mbps"] - rate < 1e-4
    assert "97 periods; the limit is 96" in refusal(LINKS | files | {"x": DAY}, periods=True)


def test_a_table_beside_matrices_flows_in_all_periods():
    files = MATRICES | {"demands.csv": "from,to,rate\nc,a,1\n"}
    assert profiles(files, periods=True)[1][-1] == ("ca", 1, None)


def test_a_merged_demand_holds_in_each_period_in_both_directions():
    table = (
        "Period,From,To,Upstream,Downstream,Max latency\n1,a,b,10,10,9\n2,a,b,2,40,\n3,a,b,5,8,7"
    )
    request = imported(LINKS | {"demands.csv": table}, periods=True).document
    [demand] = request["demands"]
    assert (demand["return_mbps"], demand["max_latency_ms"]) == (40, 7)
    assert demand["profile"] == [1, 1, 0.5]
    assert "the tightest" in str(request["assumptions"])


@pytest.mark.parametrize(
    ("headings", "cells", "periods"),
    [
        ("Profile:Night;profile: day", "0,25;1", ["night", "day"]),
        ("profile:08:00 (%);profile:20:00", "25;100%", ["08:00", "20:00"]),
        ("profile:night;profile:day;profile:unused", "0.25;;", None),
        *(("Profile", each, ["1", "2"]) for each in ("0.25 1", "0,25|1", "25%, 100%", "0.25,1")),
    ],
)
def test_a_profile_stands_in_columns_or_in_one_cell(headings, cells, periods):
    read = profiles({"d.csv": f"from;to;rate;{headings}\na;b;8;{cells}\nb;c;1\n"})
    own = [0.25, 1] if periods else [0.25]
    assert read == (periods or ["night"], [("ab", 8, own), ("bc", 1, None)])


def test_our_own_file_orders_the_periods():
    files = {
        "d.csv": "from,to,rate,profile:night\na,b,8,0.5\n",
        "own.yaml": "periods: [Day, Night]",
    }
    assert profiles(files) == (["Day", "Night"], [("ab", 8, [1, 0.5])])
    assert "lack 'night'" in refusal(LINKS | files | {"own.yaml": "periods: [day]"})


@pytest.mark.parametrize("cell", ["gold", "3", "24x7"])
def test_a_profile_of_another_kind_is_left_unread(cell):
    files = {"d.csv": f"from,to,rate,Profile\na,b,8,{cell}\n"}
    assert profiles(files) == (None, [("ab", 8, None)])
    assert "No such value is read" in told(LINKS | files)


@pytest.mark.parametrize(
    ("table", "options", "words"),
    [
        (
            "rate,profile:day\na,b,8,1.5",
            {},
            "line 2: 'profile:day' holds '1.5', which is not a share",
        ),
        ("rate,profile\na,b,8,1;2", {}, "line 2: 'profile' holds '1;2'"),
        ("rate,profile\na,b,8,1;1\na,b,8,1;1;1", {}, "line 3, profile: A profile has one value"),
        ("rate\na,b,8", {"periods": True}, "--periods: it takes two or more"),
        ("rate,Std\na,b,8,1", {"columns": {"Std": "period"}}, "read only with --periods"),
        ("rate,hour\na,b,8,1\na,b,-1,2", {"periods": True}, "at least 0"),
    ],
)
def test_a_slip_is_refused_with_its_place(table, options, words):
    assert words in refusal(LINKS | {"d.csv": f"from,to,{table}\n"}, **options)


def test_the_internet2_snapshots_are_the_periods_of_one_request(shared):
    names = ("topology", "middlebox-spec", "traffic-request.i2")
    files = {name: (shared / "data/bari" / name).read_bytes() for name in names}
    request, snapshot = imported(files, periods=True)[0], imported(files, snapshot=40)[0]
    assert (len(request["periods"]), len(request["demands"])) == (96, 132 * 6)

    def rates(demands, share):
        keys = ((each["source"], each["target"], *each["chain"]) for each in demands)
        flowing = (each["bandwidth_mbps"] * share(each) for each in demands)
        return {key: rate for key, rate in zip(keys, flowing, strict=True) if rate}

    assert rates(request["demands"], lambda each: each["profile"][40]) == pytest.approx(
        rates(snapshot["demands"], lambda _: 1), abs=1e-3
    )
