import gzip
import tarfile

import pytest

from tests.formats.descriptors.writing import (
    NODE,
    SITES,
    Sketch,
    as_files,
    compute,
    sol006,
    tarred,
    template,
    zipped,
)
from tests.formats.importing import imported, refusal

INDEX = {"TOSCA-Metadata/TOSCA.meta": "CSAR-Version: 1.1\r\nEntry-Definitions: defs/top.yaml\r\n"}
DEMANDS = {"demands.csv": "source,target,rate,chain\na,b,1,router\n"}


def router(memory="512 MiB"):
    """A VNFD with two flavours, in the files that SOL001 has for one."""

    def flavour(name, cpu):
        return template(
            {"vdu": compute({"get_input": "cores"}, memory)},
            ["types/own.yaml"],
            inputs={"cores": {"default": cpu}},
            substitution_mappings={"node_type": "Router", "properties": {"flavour_id": name}},
        )

    own = {"derived_from": NODE + "VNF", "properties": {"flavour_id": {"default": "small"}}}
    top = {"type": "Router", "properties": {"descriptor_id": "router"}}
    imports = ["large.yaml", {"file": "small.yaml"}, "types/own.yaml", "https://x.invalid/t.yaml"]
    return as_files(
        {
            "defs/top": template({"VNF": top}, imports),
            "defs/large": flavour("large", 8),
            "defs/small": flavour("small", 2),
            "defs/types/own": {"tosca_definitions_version": "1", "node_types": {"Router": own}},
        }
    )


@pytest.mark.parametrize("pack", [zipped, tarred, None])
@pytest.mark.parametrize(("flavour", "cpu"), [(None, 2), ("large", 8)])
def test_a_csar_gives_its_flavours_packed_or_loose(pack, flavour, cpu):
    files = {"p": pack(router() | INDEX)} if pack else router() | INDEX
    request, notes = imported(SITES | DEMANDS | files, flavour=flavour)
    assert request["vnfs"] == [{"id": "router", "resources": {"cpu": cpu, "ram": 0.536870912}}]
    assert any("not imported: 'https://x.invalid/t.yaml'" in note for note in notes)


def test_osms_packages_give_what_their_descriptors_do():
    files = as_files(sol006(Sketch()))
    link = tarfile.TarInfo("./ns/link.yaml")
    link.type, link.linkname = tarfile.SYMTYPE, "ns.yaml"
    others = {"./ns/._ns.yaml": "\0", "./ns/charms/x.yaml": "vnfd: {", "./ns/ci.yaml": "users: []"}
    packages = {
        "ns.tar.gz": tarred({"./ns/ns.yaml": files["ns.yaml"]} | others, link),
        "box.tar": gzip.decompress(tarred({"box/box.yaml": files["box.yaml"]})),
    }
    request, notes = imported(SITES | packages)
    assert request == imported(SITES | files).document
    assert "ns.tar.gz: 2 files not read: 'ns/charms/x.yaml' and 'ns/ci.yaml'." in notes


def only(*names):
    return {path: text for path, text in router().items() if path.endswith(names)}


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"p": zipped(INDEX)}, "names 'defs/top.yaml', which is missing"),
        (INDEX, "names 'defs/top.yaml', which is missing"),
        (only("small.yaml"), "no file defines the type 'Router'; give 'own.yaml' too"),
        (only("top.yaml", "own.yaml"), "flavour is missing; give 'large.yaml', 'small.yaml'"),
        (only("own.yaml"), "`topology_template`, is missing"),
        (router(memory=512), "virtual_mem_size: '512' lacks a unit"),
        (router(memory={"get_input": "ram"}), "the input that it names has no default"),
        ({"p": zipped(router() | {"image": "\0" * 5_000_000})}, "it unpacks to over"),
        ({"p": gzip.decompress(tarred(router()))[:700]}, "damaged tar archive"),
        ({"p": tarred(dict.fromkeys(map(str, range(2001)), ""))}, "over 2,000 files"),
    ],
)
def test_what_is_missing_or_too_large_is_named(files, words):
    assert words in refusal(SITES | files)


def test_a_flavour_that_no_descriptor_has_is_refused():
    assert "only 'large' or 'small'" in refusal(SITES | router(), flavour="huge")
