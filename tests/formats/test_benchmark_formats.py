import pytest

from tests.formats.importing import imported, refusal

BARI = {
    "traffic": "0,0,1,2500,90,0.0000001,fw\n0,1,0,1,90,0,fw,fw\n60,1,0,7000,80,0.5,fw\n",
    "spec": "fw,4,45,900000,2.5\n",
    "topo": "2 1\n0 0\n1 16\n0 1 10000000 3\n",
}
WUERZBURG = {
    "requests": "# Ingress-ID, Egress-ID\na, b, 3003, 29929, both\nb, a, 1000, -1,   \n",
    "vnfLib": "[vnfs]\nFW, 4, 4000, 1, 45, 900000, -1\nIDS, 8, 64000, 1, 1, 600000, 2\n"
    "[abbrev]\nboth, FW, IDS\n[pairs]\n",
    "topology": "# nodes, links\n2 1\n\na 64 64000 100\nb 0 0 0\n\na b 40000000 804",
}


def test_a_bari_snapshot_is_priced_for_as_long_as_it_lasts():
    document = imported(BARI, snapshot=1).document
    assert document["demands"] == [
        {
            "id": "d0",
            "source": "1",
            "target": "0",
            "bandwidth_mbps": 7,
            "chain": ["fw"],
            "max_latency_ms": 80,
            "latency_penalty_per_ms": 0.5,
        }
    ]
    nodes, links = document["topology"].values()
    assert nodes[1]["cost"]["per_unit"]["cpu"] == pytest.approx(0.016590625)
    assert links[0]["cost_per_mbps"] == pytest.approx(0.001305556)
    assert document["vnfs"][0]["deployment_cost"] == 2.5
    assert document["objective"] == {"minimize": ["cost"]}


def test_what_bari_files_leave_open_is_asked_for():
    assert "only 0 to 1" in refusal(BARI, snapshot=2)
    single = {**BARI, "traffic": BARI["traffic"].splitlines()[0]}
    assert "--snapshot-seconds" in refusal(single)
    assert len(imported(single, snapshot_seconds=60).document["demands"]) == 1
    assert "announces 2 nodes and 2 links" in refusal(BARI["topo"].replace("2 1", "2 2"))
    assert "none of the files is Bari traffic" in refusal(BARI["topo"], snapshot=0)


def test_wuerzburg_keeps_a_resource_that_can_run_out():
    document = imported(WUERZBURG).document
    assert document["topology"]["nodes"][0]["resources"] == {"cpu": 64, "ram": 64000}
    assert document["topology"]["links"][0]["latency_ms"] == 0.804
    assert [vnf.get("max_instances") for vnf in document["vnfs"]] == [None, 2]
    first, second = document["demands"]
    assert (first["chain"], first["max_latency_ms"]) == (["FW", "IDS"], 29.929)
    assert second == {"id": "d1", "source": "b", "target": "a", "bandwidth_mbps": 1, "chain": []}


def test_wuerzburg_pairs_are_refused_and_not_ignored():
    files = {**WUERZBURG, "vnfLib": WUERZBURG["vnfLib"] + "FW, IDS, 100\n"}
    assert "vnfLib, line 7: a request cannot express" in refusal(files)


def test_a_library_may_drop_the_memory_that_a_table_gave_in_megabytes():
    files = {
        "sites.csv": "Site,Cores,Memory (MB)\na,4,65536\n",
        "library.txt": "[vnfs]\nfw, 4, 1, 0, 45, 900000, -1\n",
    }
    assert imported(files).document["topology"]["nodes"][0]["resources"] == {"cpu": 4}
