"""Paths, bitrates, groups and sizes, as the standards and OSM mean them."""

import itertools

import pytest

from app.formats.descriptors.osm_parameters import osm_warnings
from app.schema.plan import Plan
from tests.formats.descriptors.test_dialects import read
from tests.formats.descriptors.test_price_lists import link, offers
from tests.formats.descriptors.writing import (
    DIALECTS,
    POLICY,
    Sketch,
    as_files,
    compute,
    node,
    old_osm,
    sol001,
    sol006,
    template,
)
from tests.formats.importing import imported, solved

ANY_DEMAND = {"random_demands": 1, "default_bandwidth": 1}
OWNER = "constituent-base-element-id"


def nsd_of(documents):
    return documents["ns"]["nsd"]["nsd"][0]


def position(*profiles):
    return {"cp-profile-id": [{"constituent-profile-elements": each} for each in profiles]}


def path_of(positions, is_osm, **graph):
    documents = sol006(Sketch(links={}))
    nsd_of(documents)["vnffgd"] = [
        {"id": "g", "nfpd": [{"id": "p", "position-desc-id": positions}], **graph}
    ]
    if not is_osm:
        documents["ns"] = {"nfv": documents["ns"]["nsd"]}
    request, notes = read(documents)
    return [demand["chain"] for demand in request["demands"]], notes


def test_in_osm_each_profile_is_a_hop_and_only_the_first_position_counts():
    shared = [{OWNER: "1", "order": 1}, {OWNER: "1.10", "order": 0}]
    chains, notes = path_of([position([{OWNER: "no"}], shared), position([{OWNER: "1"}])], True)
    assert chains == [["no", "1.10"]]
    assert "first of its alternatives" in notes and "only the first position" in notes


def test_in_the_standard_each_position_is_a_hop():
    positions = [position([{OWNER: "no"}], [{OWNER: "1.10"}]), position([{OWNER: "1"}])]
    assert path_of(positions, False)[0] == [["no", "1"]]


@pytest.mark.parametrize("element", [{"id": "1"}, {"id": "at"}, {"id": "x", "cpd-id": "in"}])
def test_an_element_of_v261_finds_its_member(element):
    pool = [{"id": "at", "vnf-profile": {"vnf-profile-id": "1"}, "vnf": {"cpd-id": "in"}}]
    positions = [position([{"id": "no"}]), position([element])]
    assert path_of(positions, False, **{"cpd-pool": pool})[0] == [["no", "1"]]


def test_a_path_that_cannot_be_followed_is_left_out_and_said():
    chains, notes = path_of([position([{"id": "no"}]), position([{"id": "x"}])], False)
    assert chains == [] and "the path 'p' is left out" in notes


@pytest.mark.parametrize("kind", ["pnf", "ns"])
def test_a_path_skips_what_is_no_vnf(kind):
    elements = [
        {"id": name, "desc": {f"{each}-profile": {f"{each}-profile-id": name}}}
        for name, each in (("router", kind), ("1", "vnf"), ("no", "vnf"))
    ]
    positions = [{"nfp-position-element-id": [each["id"]]} for each in elements]
    chains, notes = path_of(positions, False, **{"nfp-position-element": elements})
    assert chains == [["1", "no"]] and "skips 'router'" in notes


def with_rates(dialect, sketch, least=None, most=None, level=None):
    """Each is `root` and `leaf` in Mbit/s, for every virtual link."""
    documents, stated = dialect(sketch), {"min": least, "max": most}
    if dialect is sol006:
        df = nsd_of(documents)["df"][0]
        rates = {f"{end}-bitrate-requirements": each for end, each in stated.items()}
        df["virtual-link-profile"] = [{"id": name, **rates} for name in sketch.links]
        mapping = [{"virtual-link-profile-id": name, **(level or {})} for name in sketch.links]
        busy = {"id": "busy", "virtual-link-to-level-mapping": mapping}
        df |= {
            "ns-instantiation-level": [{"id": "idle"}, busy],
            "default-instantiation-level": "busy",
        }
        return documents

    def in_bits(rates):
        return {key: each * 10**6 for key, each in (rates or {}).items()}

    topology = documents["ns"]["topology_template"]
    for name in sketch.links:
        topology["node_templates"][name]["properties"]["vl_profile"] |= {
            f"{end}_bitrate_requirements": in_bits(each) for end, each in stated.items()
        }
    levels = {"ns_levels": {"idle": {}, "busy": {}}, "default_level": "busy"}
    mapping = {
        "type": POLICY + "VirtualLinkToInstantiationLevelMapping",
        "targets": list(sketch.links),
        "properties": {"bit_rate_requirements": {"idle": {"root": 1}, "busy": in_bits(level)}},
    }
    listed = {"type": POLICY + "NsInstantiationLevels", "properties": levels}
    topology["policies"] += [{"rates": mapping}, {"levels": listed}]
    return documents


@pytest.mark.parametrize("dialect", [sol006, sol001])
@pytest.mark.parametrize(
    ("least", "most", "level", "mbps"),
    [(10, 900, 500, 500), (10, 900, 0, 10), (0, 900, 0, 900), (0, 0, 0, 1)],
)
def test_a_rate_is_the_levels_or_else_the_least_or_the_most(dialect, least, most, level, mbps):
    documents = with_rates(dialect, Sketch(), *({"root": each} for each in (least, most, level)))
    assert read(documents)[0]["demands"][0]["bandwidth_mbps"] == mbps


@pytest.mark.parametrize("dialect", [sol006, sol001])
@pytest.mark.parametrize(
    ("rates", "total"), [({"root": 1000, "leaf": 900}, 1000), ({"leaf": 20}, 60)]
)
def test_the_demands_of_a_lan_add_up_to_its_rate(dialect, rates, total):
    sketch = Sketch(links={"lan": (["1", "1.10", "no"], 9, 1)})
    *demands, _ = read(with_rates(dialect, sketch, rates))[0]["demands"]
    assert [tuple(d["chain"]) for d in demands] == list(itertools.combinations(sketch.members, 2))
    assert total - 1e-3 < sum(d["bandwidth_mbps"] + d["return_mbps"] for d in demands) <= total


PRICES = {
    "prices": [
        {"vnfd": "x", "prices": offers(a=1, b=9)},
        {"vnfd": "y", "prices": offers(a=9, b=1)},
    ],
    "pil": {"pil": [link("a", "b", price=3, latency=5)]},
}
VNFDS = {name: [(1, 1, 1, 1)] for name in "xy"}


@pytest.mark.parametrize("order", ["xyxy", "xyyx"])
def test_a_virtual_link_loads_both_directions_and_pays_once(order):
    members = dict(zip("1234", order, strict=True))
    links = {"one": (["1", "2"], 9, 9), "two": (["3", "4"], 9, 9)}
    documents = with_rates(sol006, Sketch(VNFDS, members, links, [], []), {"root": 800})
    result = solved(as_files(documents | PRICES), default_capacity=1000)
    assert result.objectives[0].value == (1 + 1 + 3) + (1 + 9)


@pytest.mark.parametrize("dialect", DIALECTS)
def test_members_that_must_not_share_a_host_may_share_a_vim(dialect):
    sketch = Sketch(VNFDS, dict.fromkeys("12", "x"), {"sync": (["1", "2"], 1, 1)}, [], ["1", "2"])
    files = as_files(dialect(sketch) | PRICES)
    assert [instance.node for instance in solved(files).instances] == ["a", "a"]
    assert any("a site has many hosts" in note for note in imported(files).notes)


def size_of(documents, **options):
    request, notes = read(documents, **ANY_DEMAND, **options)
    return request["vnfs"][0].get("resources"), notes


@pytest.mark.parametrize(
    ("cells", "cores"),
    [
        ([{"paired-threads": {"num-paired-threads": 6}}], 12),
        ([{"num-cores": 2}, {"num-threads": 3}], 5),
        ([{"vcpu": [{"id": 0}, {"id": 1}]}], 2),
        ([], None),
    ],
)
def test_pinned_cores_count_and_a_lack_of_cores_is_said(cells, cores):
    vdu = {
        "id": 1,
        "vm-flavor": {"memory-mb": 1024},
        "guest-epa": {"numa-node-policy": {"node": cells}},
    }
    size, notes = size_of({"vnf": {"vnfd-catalog": {"vnfd": [{"id": "dpi", "vdu": [vdu]}]}}})
    assert (size.get("cpu"), "gives no cores" in notes) == (cores, cores is None)


def test_a_vdu_on_kubernetes_takes_its_size_from_a_flag():
    vnfd = {"vnf": template({"self": node("VNF", descriptor_id="cnf"), "pod": node("Vdu.Compute")})}
    assert size_of(vnfd, vnfs=[{"id": "cnf", "resources": {"cpu": 2}}])[0] == {"cpu": 2}
    size, notes = size_of(vnfd)
    assert size is None and "no size for the VDU 'pod'" in notes


@pytest.mark.parametrize(
    "written",
    [
        lambda name: [{"flavour_id": {"equal": name}}],
        lambda name: [{"flavour_id": [{"equal": name}]}],
        lambda name: {"flavour_id": name},
    ],
)
def test_a_filter_names_the_flavour_of_a_file(written):
    def flavour(name, cores):
        mappings = {
            "node_type": "tosca.nodes.nfv.VNF",
            "substitution_filter": {"properties": written(name)},
        }
        nodes = {"self": node("VNF", descriptor_id="proxy"), "vm": compute(cores, "1 GB")}
        return template(nodes, substitution_mappings=mappings)

    documents = {"small": flavour("small", 2), "large": flavour("large", 16)}
    assert [size_of(documents, flavour=name)[0]["cpu"] for name in documents] == [2, 16]


@pytest.mark.parametrize("dialect", [old_osm, sol006])
def test_every_key_may_have_its_modules_name_before_it(dialect):
    def prefixed(value):
        if isinstance(value, dict):
            return {f"m:{key.rpartition(':')[2]}": prefixed(each) for key, each in value.items()}
        return list(map(prefixed, value)) if isinstance(value, list) else value

    documents = dialect(Sketch())
    assert read({name: prefixed(each) for name, each in documents.items()})[0] == read(documents)[0]


@pytest.mark.parametrize(
    ("demand", "sites", "prefix", "is_warned"),
    [
        ("g/p", "ab", "", True),
        ("p", "aab", "", True),
        ("ns/g/p", "ab", "ns/", True),
        ("g/p", "aaa", "", False),
        ("data", "ab", "", False),
        ("ns/data", "ab", "ns/", False),
    ],
)
def test_a_path_over_several_sites_is_warned_of(demand, sites, prefix, is_warned):
    instances = [{"id": n, "vnf": f"{prefix}{n}", "node": at} for n, at in enumerate(sites)]
    functions = [{"step": n, "instance": n, "hop": int(at == "b")} for n, at in enumerate(sites)]
    route = {"demand": demand, "path": sorted(set(sites)), "functions": functions}
    warnings = osm_warnings(Plan.model_validate({"instances": instances, "routes": [route]}))
    assert ["'a' and 'b'" in each for each in warnings] == [True] * is_warned
