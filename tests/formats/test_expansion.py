import gzip
import io
import json
import tarfile

import pytest

from app.formats import import_topology, read_document, read_saved_document
from app.schema.faults import InvalidInput
from app.schema.limits import Limits
from tests.formats.importing import refusal, topology

LONG = "x" * 50_000
LINKS = b"source,target,capacity_mbps,latency_ms\na,b,10,1\n"
NODES = "".join(f'<node id="{n}"/>' for n in range(4000))


def graphml(prolog="", keys="", namespace=""):
    return f"{prolog}<graphml {namespace}>{keys}<graph>{NODES}</graph></graphml>"


def attlist(attributes):
    return f"<!DOCTYPE graphml [<!ATTLIST node {attributes}>]>"


def key(name, default):
    return f'<key id="{name}" for="node" attr.name="{name}"><default>{default}</default></key>'


SWOLLEN = {
    "a long anchor": (f"name: &a {LONG}\nnodes: [{'*a,' * 4000}]", "aliases expand"),
    "a long key": (f"name: &a\n  ? {LONG}\n  : 1\nnodes: [{'*a,' * 4000}]", "aliases expand"),
    "merges": (f"name: &a {{b: {LONG}}}\nnodes: [{'{<<: *a},' * 4000}]", "aliases expand"),
    "empty lists": (f"name: &a [{'[],' * 9000}]\nnodes: [{'*a,' * 4000}]", "aliases expand"),
    "a long default": (graphml(attlist(f'a CDATA "{LONG}"')), "ATTLIST"),
    "many defaults": (graphml(attlist(" ".join(f'a{n} CDATA ""' for n in range(3000)))), "ATTLIST"),
    "a long namespace": (graphml(namespace=f'xmlns:y="{LONG}"'), "namespace"),
    "a default namespace": (graphml(attlist(f'xmlns:y CDATA "{LONG}"')), "namespace"),
    "a key's default": (graphml(keys=key("name", LONG)), "defaults of its keys"),
    "many keys": (graphml(keys="".join(key(n, 1) for n in range(900))), "defaults of its keys"),
    "gml attributes": ("graph [\n" + "a 1\n" * 250_000 + "]", "line 10001"),
    "gzip": (gzip.compress(LINKS + b"\n" * 20_000_000), "unpacks to over"),
    "gzip in many members": (gzip.compress(b"\n" * 1_000_000) * 100, "unpacks to over"),
    "gzip twice": (gzip.compress(gzip.compress(LINKS)), "within an archive"),
}


@pytest.mark.parametrize("kind", SWOLLEN)
def test_a_swollen_input_is_refused(kind):
    data, cause = SWOLLEN[kind]
    assert cause in refusal(data)


def test_ordinary_aliases_and_defaults_pass():
    shared = "name: &d {bandwidth_mbps: 5, chain: [firewall, ids, nat, proxy], optional: true}\n"
    text = shared + "demands:\n" + "".join(f"- {{<<: *d, id: d{n}}}\n" for n in range(20_000))
    assert read_document(text.encode())["demands"][-1]["chain"][3] == "proxy"
    nodes = topology(graphml(attlist('shape CDATA "box"'), key("cpu", 8)))["nodes"]
    assert nodes[3999] == {"id": "3999", "resources": {"cpu": 8}}


def test_gzip_is_read_wherever_a_file_is():
    assert topology(gzip.compress(LINKS)) == topology(LINKS)
    assert import_topology(gzip.compress(LINKS)) == import_topology(LINKS)
    document = {"demands": [{"id": f"d{n}", "chain": ["firewall"] * 5} for n in range(20_000)]}
    packed = gzip.compress(json.dumps(document, indent=4).encode(), compresslevel=6)
    assert read_saved_document(packed, "request.json.gz", Limits(), None) == document
    with pytest.raises(InvalidInput, match="VNFPR_MAX_BODY_BYTES"):
        read_saved_document(packed, "request.json.gz", Limits(max_body_bytes=1_000_000), None)


def test_a_damaged_gzip_file_and_a_tar_archive_are_named():
    assert "damaged gzip" in refusal(gzip.compress(LINKS)[:-9])
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w:gz") as archive:
        archive.addfile(tarfile.TarInfo("links.csv"))
    assert "tar archive" in refusal(packed.getvalue())
