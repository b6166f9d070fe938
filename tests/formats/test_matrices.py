import random

import pytest

from tests.formats.importing import demands_of, refusal, told, workbook
from tests.formats.test_sndlib import NATIVE

LINKS = "source,target,capacity,latency\nA,B,1,1\nB,C,1,1\n"
BODY = "A,0,10,20\nB,5,0,15\nC,7,8,0\n"
MATRIX = f",A,B,C\n{BODY}"
DEMANDS = {("A", "B"): 10, ("A", "C"): 20, ("B", "A"): 5, ("B", "C"): 15}
DEMANDS |= {("C", "A"): 7, ("C", "B"): 8}


def with_links(matrix):
    return {"matrix": matrix, "links": LINKS}


@pytest.mark.parametrize(
    "matrix",
    [
        *(f"{corner},A,B,C\n{BODY}" for corner in ("", "id", "Name", "source", "From\\To", "2026")),
        f"From:,A,B,C\n{BODY}",
        f"A,B,C\n{BODY}",
        f"Busy hour\nName,my export\n\n,To,,\n{MATRIX}Exported by the NMS\n",
        ",a,b,c\n" + BODY,
        ",C,B,A\nA,20,10,-\nB,15,x,5\nC,,8,7\n",
        ",A,B,C,Total\nA,3,10,20,33\nB,5,0,15,20\nC,7,8,0,15\nTotal,15,18,35,68\n",
        ",A,B,C,Remark\nA,0,10,20,new\nB,5,0,15,\nC,7,8,0,\n",
        ",,A,B,C\nFrom,A,0,10,20\n,B,5,0,15\n,C,7,8,0\n",
        "C,B,A,\n20,10,0,A\n15,0,5,B\n0,8,7,C\n",
        ",A,B,C\n,-,-,-\n" + BODY,
        "To/From,A,B,C\nA,0,5,7\nB,10,0,8\nC,20,15,0\n",
    ],
)
def test_a_matrix_is_read_however_it_is_laid_out(matrix):
    assert demands_of(with_links(matrix)) == DEMANDS


@pytest.mark.parametrize(
    "matrix",
    [
        f"Gbps,A,B,C\n{BODY}",
        f"Traffic 2026 (Gbit/s)\n{MATRIX}",
        f"{MATRIX}All values in Gb/s\n",
        f",A (Gbps),B (Gbps),C (Gbps)\n{BODY}",
        f",A,B,C\n,Gbps,Gbps,Gbps\n{BODY}",
        workbook({"Peak Gbps": [line.split(",") for line in MATRIX.splitlines()]}),
    ],
    ids=["corner", "title", "footer", "headings", "row", "sheet"],
)
def test_its_unit_may_stand_anywhere(matrix):
    assert demands_of(with_links(matrix)) == {pair: 1000 * rate for pair, rate in DEMANDS.items()}


@pytest.mark.parametrize(
    ("matrix", "cause"),
    [
        (MATRIX.replace("15", "lots"), "line 3, column 'C'"),
        (MATRIX.replace("15", "1,5"), "line 3: the row has more cells"),
        (MATRIX.replace("5,0,15", "5,15"), "line 3: the row has fewer cells"),
        (MATRIX.replace("15", "-15"), "line 3, column 'C', bandwidth_mbps"),
        (MATRIX.replace(",C\n", ",Cc\n"), "no node 'Cc'"),
        (MATRIX + "A,0,1,1\n", "two rows of the matrix are named 'A'"),
        ("GB/s" + MATRIX, "give bits"),
        (",A,B\nA,0,0\nB,0,0\n", "no traffic"),
        (";A;B\nA;0;1.250\nB;1;0\n", "--decimal"),
    ],
)
def test_a_faulty_matrix_is_refused_at_its_place(matrix, cause):
    assert cause in refusal(with_links(matrix))


def test_the_rows_of_a_table_are_not_taken_for_a_matrix():
    table = "Von,Nach,rate,via\nA,B,5,C\nB,C,6,A\nA,C,3,B\nC,B,3,A\n"
    assert len(demands_of(with_links(table), columns={"Von": "source", "Nach": "target"})) == 4


def test_what_a_matrix_loses_or_leaves_in_doubt_is_told():
    notes = told(with_links(",A,B,C,Owner\nA,4,1,2,me\nB,,,3,\nC,,,,\nIn ms\n"))
    for words in ("'4' at 'A'", "'Owner' (such as 'me')", "no pair has traffic both ways", "'ms'"):
        assert words in notes
    assert "add up" in told({**with_links(MATRIX), "evening": MATRIX})


def test_random_matrices_come_back_from_csv_and_from_a_workbook():
    for seed in range(40):
        rng = random.Random(seed)
        names = rng.sample(
            ["1", "2", "10", "007", "Köln", "to", "id", "a b", "X"], rng.randint(2, 7)
        )
        rates = {
            (tail, head): rng.choice([0, 3, 1250, 5e-05, 12.25, 4e11])
            for tail in names
            for head in names
            if tail != head
        } | {(names[0], names[1]): 0.5}
        columns = rng.sample(names, len(names))
        rows = [[rng.choice(["", "node", "src/dst"]), *columns]]
        rows += [[tail, *(rates.get((tail, head), 0) for head in columns)] for tail in names]
        delimiter, mark = rng.choice([",.", ";,", "\t."])
        text = "\n".join(delimiter.join(str(c).replace(".", mark) for c in row) for row in rows)
        nodes = "id,cpu\n" + "".join(f"{name},1\n" for name in names)
        for matrix in (text, workbook({"Sheet1": rows})) if seed < 10 else (text,):
            read = demands_of({"nodes": nodes, "matrix": matrix})
            assert read == {pair: rate for pair, rate in rates.items() if rate}, seed


@pytest.mark.parametrize(
    "matrix",
    [
        "?SNDlib native format\nNODES (\n Köln ( 7.5 51.5 )\n Bonn\n)\nLINKS (\n)\n"
        "DEMANDS (\n D1 ( Köln Bonn ) 1 12.50 UNLIMITED\n)\n",
        ",Köln,Bonn\nKöln,0,12.5\nBonn,0,0\n",
    ],
    ids=["sndlib", "csv"],
)
def test_a_matrix_replaces_the_demands_of_an_sndlib_network(matrix):
    for files in ({"net": NATIVE, "hour": matrix}, {"hour": matrix, "net": NATIVE}):
        assert demands_of(files, module_capacity=True) == {("Köln", "Bonn"): 12.5}
        notes = told(files, module_capacity=True)
        assert "replace the 1 demand of net" in notes
        assert "The first is 0.128" in notes  # by the network's own coordinates
