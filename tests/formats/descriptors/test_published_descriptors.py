"""The descriptors that OSM, Tacker and Orange publish, and the test cases of OSM's placement."""

import json

import pytest

from app.schema.validation import parse_request
from app.solver.solve import solve
from tests.formats.descriptors.writing import SITES, as_files, zipped
from tests.formats.importing import imported, refusal

PRICES = ("osm-pla/vnf_price_list_rel7_webinar.yaml", "osm-pla/pil_price_list.yaml")
THREE = "osm-pla/nsd_unittest1.yaml"


@pytest.fixture
def published(shared):
    def read(*patterns):
        folder = shared / "data" / "descriptors"
        paths = [path for each in patterns for path in sorted(folder.glob(each)) if path.is_file()]
        assert paths
        return {str(path.relative_to(folder)): path.read_bytes() for path in paths}

    return read


@pytest.mark.parametrize(
    ("pattern", "sizes"),
    [
        ("osm-old/hackfest*", [{"cpu": 2, "ram": 2, "disk": 20}] * 2),
        ("osm-sol006/hackfest*", [{"cpu": 2, "ram": 2, "disk": 20}] * 2),
        ("osm-old/cirros*", [{"cpu": 1, "ram": 0.25, "disk": 2}] * 2),
        ("osm-sol006/openldap*", [None]),
        ("sol001/orange/*VNFD*", [{"cpu": 3, "ram": 3, "disk": 20}]),
        ("sol001/tacker-practical/*/*", [{"cpu": 2, "ram": 1.024, "disk": 2}]),
    ],
)
def test_functions_get_their_sizes(published, pattern, sizes):
    files = published(pattern)
    for given in (files, {"p": zipped({"/".join(k.split("/")[-2:]): v for k, v in files.items()})}):
        request = imported(SITES | given, random_demands=1, default_bandwidth=1).document
        assert [vnf.get("resources") for vnf in request["vnfs"]] == sizes


def test_the_services_of_the_placement_module_import(published):
    for name, data in published("osm-pla/nsd_*").items():
        request = imported(published(*PRICES) | {name: data}).document
        assert (len(request["vnfs"]), len(request["demands"])) in ((3, 2), (1, 0))


def test_every_price_list_imports(published):
    for name in published("osm-pla/vnf_*", "osm-pla/pil_*"):
        pair = (name, PRICES[1]) if "vnf_" in name else (PRICES[0], name)
        request = imported(published(THREE, *pair), default_latency=1, default_jitter=1).document
        assert request["topology"]["nodes"][0]["cost"]["per_instance"]["1"] == 5
        assert request["topology"]["links"][0]["source"] == "OpenStack1"


def test_the_rest_name_what_they_lack(published):
    assert "'ID_VNF' is missing" in refusal(SITES | published("sol001/orange/*"))
    assert "'test_two_vnfd' is missing" in refusal(published("osm-pla/test_five*", *PRICES))
    assert "middle_vnfd' is missing" in refusal(published("osm-pla/slice*", *PRICES))


@pytest.mark.parametrize("number", range(1, 5))
def test_the_published_service_reaches_the_optima_of_its_cases(shared, published, number):
    """The cases have ten sites, of which the published lists hold four, so the lists are made."""
    name = f"osm-pla/case-4-{number}"
    case = json.loads((shared / "benchmarks" / f"{name}.json").read_text())
    reference = json.loads((shared / "benchmarks" / "references.json").read_text())[name]
    prices = [
        {
            "vnfd": vnfd,
            "prices": [
                {"vim_name": node["id"], "price": node["cost"]["per_instance"][member]}
                for node in case["topology"]["nodes"]
            ],
        }
        for vnfd, member in (("test_one_a_vnfd", "1"), ("test_two_vnfd", "2"))
    ]
    links = [
        {
            "pil_endpoints": [link["source"], link["target"]],
            "pil_price": link["cost_per_route"],
            "pil_latency": link["latency_ms"],
            "pil_jitter": link["jitter_ms"],
        }
        for link in case["topology"]["links"]
    ]
    pins = [rule for rule in case["rules"] if rule["type"] == "only_on"]
    files = as_files({"prices": prices, "pil": {"pil": links}, "pins": {"rules": pins}})
    result = solve(parse_request(imported(published("osm-pla/test_five*") | files).document))
    if reference.get("infeasible"):
        assert result.status == "infeasible"
    else:
        assert (result.status, result.objectives[0].value) == (
            "optimal",
            reference["optimum"]["cost"],
        )
