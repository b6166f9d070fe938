import copy
import gzip
import json
from pathlib import Path

import numpy as np
import pytest

import vnfpr
from app.schema.base import Document
from harness.requests import quick_request
from vnfpr.inputs import import_request

EXAMPLES = sorted((Path(__file__).parents[2] / "examples").glob("*.*"))


def faults_of(*arguments, **keywords):
    with pytest.raises(vnfpr.InvalidInput) as refusal:
        vnfpr.load(*arguments, **keywords)
    return {fault.pointer: fault.detail for fault in refusal.value.faults}


def test_a_dict_and_a_file_are_read_alike_with_their_units(tmp_path):
    document = quick_request()
    document["demands"][0]["bandwidth_mbps"] = "0.3 Gbps"
    before, file = copy.deepcopy(document), tmp_path / "request.json.gz"
    file.write_bytes(gzip.compress(json.dumps(document).encode()))
    assert vnfpr.load(document) == vnfpr.load(file) == vnfpr.load(str(file))
    assert vnfpr.load(document, minimize=["hops"]).demands[0].bandwidth_mbps == 300
    assert document == before


@pytest.mark.parametrize("file", EXAMPLES, ids=lambda file: file.name)
def test_a_request_loads_as_itself(file):
    request = vnfpr.load(file)
    assert vnfpr.load(request) == request


def test_a_request_that_was_changed_in_place_is_read_and_checked_again():
    request = vnfpr.load(quick_request())
    request.solver.seed = 7
    request.rules.append(vnfpr.Spread(type="spread", vnf="firewall", min=2))
    assert vnfpr.load(request) == request
    request.demands[1].target = "nowhere"
    request.demands[0].bandwidth_mbps = -1
    assert faults_of(request).keys() == {"/demands/0/bandwidth_mbps", "/demands/1/target"}


def test_a_dict_may_hold_objects_tuples_and_numpy_values():
    request = vnfpr.load(quick_request())
    document = quick_request(topology=request.topology)
    document["demands"][0] |= {"bandwidth_mbps": np.int64(300), "chain": ("firewall", "dpi")}
    assert vnfpr.load(document) == request


def test_what_no_file_could_hold_is_refused_at_its_place():
    document = quick_request()
    document["demands"][1]["chain"] = {"firewall"}
    assert "'set'" in faults_of(document)["/demands/1/chain"]
    document["demands"][1] |= {"chain": [], "bandwidth_mbps": float("nan")}
    assert faults_of(document).keys() == {"/demands/1/bandwidth_mbps"}
    document["rules"] = [document]
    assert "nested too deeply" in faults_of(document)[""]
    assert "Give a path, a dict" in faults_of(None)[""]


def test_a_missing_file_and_a_placement_without_a_plan_are_named(tmp_path):
    assert f"cannot read {tmp_path / 'none.yaml'}" in faults_of(tmp_path / "none.yaml")[""]
    placement = {"state": "queued", "result": None}
    assert "placement that has no plan" in faults_of(quick_request(), current=placement)[""]


def test_every_class_in_a_document_is_exported():
    documents = (vnfpr.Request, vnfpr.Result, vnfpr.Progress)
    names = {name for each in documents for name in each.model_json_schema()["$defs"]}
    assert names - set(vnfpr.__all__) == set()
    assert all(issubclass(getattr(vnfpr, name), Document) for name in names)


def test_files_are_imported_from_their_paths_and_the_notes_outlast_a_refusal(tmp_path):
    (path := tmp_path / "links.csv").write_text("from,to,latency_ms\na,b,1\n")
    notes = []
    with pytest.raises(vnfpr.InvalidInput, match="--default-capacity"):
        import_request([path], notes=notes)
    assert notes[0] == f"{path}: read as a CSV table; 1 link."
    (link,) = import_request([path], default_capacity=5)["topology"]["links"]
    assert link["capacity_mbps"] == 5


def test_a_traffic_factor_is_set_by_load_and_restored_by_a_revision():
    request = vnfpr.load(quick_request(periods=["day"]), traffic_factor=0.5)
    assert request.traffic_factor == 0.5
    kept = vnfpr.revise(request, {}, vnfpr.Revision()).request
    assert (kept.traffic_factor, kept.periods) == (0.5, ["day"])
    plain = vnfpr.revise(request, {}, vnfpr.Revision(traffic_factor=1, periods=[])).request
    assert (plain.traffic_factor, plain.periods) == (1, None)
