"""The files in ../shared/data, against the requests in ../shared/benchmarks."""

import json

import pytest

from app.schema.validation import parse_request
from tests.formats.importing import imported, topology

BARI = {
    **{
        f"internet2/snapshot-{n}": ("topology", "i2", n)
        for n in range(0, 73, 8)
        if n not in (32, 64)
    },
    "large-cost/as1239": ("1239.topo", "1239.comparison", 9),
    "large-cost/as3967": ("3967.topo", "3967", 0),
    "large-cost/fat-tree-8": ("dc.k8.topo", "dc.k8.comparison", 9),
    "large-cost/fat-tree-28": ("dc.k28.topo", "dc.k28.comparison", 3),
}
WUERZBURG = {
    "geant": ("geant", ["cpu"]),
    "germany50": ("germany", ["cpu"]),
    "frontier-small": ("eval-topo", []),
    "frontier-grid-30": ("msgp2", []),
    "frontier-grid-55": ("msgp", []),
}


def read(paths):
    return {path.name: path.read_bytes() for path in paths}


def problem(document):
    """With every default spelt out, and numbers to twelve digits."""
    text = parse_request(document).model_dump_json(exclude={"name", "assumptions"})
    return json.loads(text, parse_float=lambda digits: float(f"{float(digits):.12g}"))


def benchmark(shared, name):
    return problem(json.loads((shared / "benchmarks" / f"{name}.json").read_bytes()))


@pytest.mark.parametrize("name", BARI)
def test_bari_files_are_the_benchmark_problems(shared, name):
    network, traffic, snapshot = BARI[name]
    names = (f"traffic-request.{traffic}", "middlebox-spec", network)
    files = read(shared / "data/bari" / each for each in names)
    assert problem(imported(files, snapshot=snapshot).document) == benchmark(shared, name)


@pytest.mark.parametrize("name", WUERZBURG)
def test_wuerzburg_files_are_the_benchmark_problems(shared, name):
    folder, minimize = WUERZBURG[name]
    document = imported(read((shared / "data/wuerzburg" / folder).iterdir()), minimize=minimize)[0]
    assert problem(document) == benchmark(shared, f"wuerzburg/{name}")


@pytest.mark.parametrize(
    ("pattern", "nodes", "links", "demands"),
    [
        ("zoo/Abilene.graphml", 11, 14, 0),
        ("zoo/Ai3.graphml", 10, 9, 0),
        ("zoo/Cogentco.graphml", 197, 245, 0),
        ("zoo/Geant2012.graphml", 40, 61, 0),
        ("sndlib/geant.txt", 22, 36, 462),
        ("sndlib/germany50.txt", 50, 88, 662),
        ("wuerzburg/msgp3/*", 32, 49, 40),
    ],
)
def test_the_other_files_import_whole(shared, pattern, nodes, links, demands):
    files = read((shared / "data").glob(pattern))
    document = imported(files, default_capacity=1000, default_latency=5).document
    assert [len(part) for part in document["topology"].values()] == [nodes, links]
    assert len(document.get("demands", [])) == demands


def test_geant_is_the_same_from_gml_and_from_graphml(shared):
    gml, graphml = (
        topology(path.read_bytes(), default_capacity=1, default_latency=1)
        for path in sorted((shared / "data/zoo").glob("Geant2012.*"))
    )
    assert gml["nodes"] == graphml["nodes"]
    assert sorted(gml["links"], key=str) == sorted(graphml["links"], key=str)
