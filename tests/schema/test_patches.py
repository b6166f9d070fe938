import pytest

from app.schema.faults import InvalidInput
from app.schema.limits import Limits
from app.schema.revising import revise
from app.schema.validation import parse_request

WEB = {"id": "web", "source": "a", "target": "b", "bandwidth_mbps": 10, "chain": ["fw"]}
PARENT = {
    "topology": {
        "nodes": [{"id": "a", "resources": {"cpu": 4, "ram": 8}}, {"id": "b"}, {"id": 7}],
        "links": [{"source": "a", "target": "b", "capacity_mbps": 100}] * 2,
    },
    "vnfs": [{"id": "fw", "resources": {"cpu": 1}}],
    "demands": [WEB | {"max_latency_ms": 5, "protect": "link"}],
    "objective": {"minimize": ["cost", "latency"]},
}


def revised(*revisions):
    request, warnings = parse_request(PARENT), []
    for revision in revisions:
        values, warnings = revise(request.model_dump(exclude_none=True), revision, Limits())
        request = parse_request(values | {"current": {}})
    return request, warnings


def test_a_patch_changes_what_it_names_and_keeps_the_rest():
    patch = {
        "nodes": [{"id": "a", "resources": {"cpu": 6}}, {"id": 7, "state": "drained"}],
        "links": [{"id": "a~b", "state": "down"}, {"id": "a~b#2", "capacity_mbps": 200}],
        "demands": [{"id": "web", "bandwidth_mbps": 20}],
    }
    request, warnings = revised({"patch": patch})
    nodes, links = request.topology.nodes, request.topology.links
    assert (nodes[0].resources, nodes[2].state) == ({"cpu": 6, "ram": 8}, "drained")
    assert [(each.state, each.capacity_mbps) for each in links] == [("down", 100), ("up", 200)]
    assert request.topology.link_ids() == ["a~b", "a~b#2"]
    expected = parse_request(PARENT).demands[0].model_copy(update={"bandwidth_mbps": 20})
    assert (request.demands[0].model_dump(), warnings) == (expected.model_dump(), [])


def test_null_restores_a_default():
    request, warnings = revised(
        {"patch": {"links": [{"id": "a~b", "state": "down"}]}},
        {
            "patch": {
                "links": [{"id": "a~b", "state": None}],
                "nodes": [{"id": "a", "resources": {"ram": None}}],
                "demands": [{"id": "web", "protect": None}],
            }
        },
    )
    assert (request.topology.links[0].state, request.demands[0].protect) == ("up", None)
    assert (request.topology.nodes[0].resources, warnings) == ({"cpu": 4}, [])


@pytest.mark.parametrize(
    ("demands", "others", "pointer"),
    [
        ([{"id": "wbe"}], {}, "/patch/demands/0/id"),
        ([{"bandwidth_mbps": 1}], {}, "/patch/demands/0/id"),
        ([{"id": "web"}, {"id": "web"}], {}, "/patch/demands/1/id"),
        ([{"id": "web"}], {"remove": {"demands": ["web"]}}, "/patch/demands/0/id"),
        ([{"id": "web"}], {"put": {"demands": [WEB]}}, "/patch/demands/0/id"),
        ([{"id": "web", "bandwidth_mbps": None}], {}, "/patch/demands/0/bandwidth_mbps"),
        ([{"id": "web", "colour": 1}], {}, "/patch/demands/0/colour"),
        (
            [{"id": "web", "chain": ["x"]}],
            {"put": {"demands": [WEB | {"id": "new"}]}},
            "/patch/demands/0/chain/0",
        ),
        (
            [{"id": "web"}],
            {"put": {"demands": [WEB | {"id": "new", "chain": ["x"]}]}},
            "/put/demands/0/chain/0",
        ),
    ],
)
def test_a_fault_points_to_where_it_was_written(demands, others, pointer):
    with pytest.raises(InvalidInput) as refusal:
        revised({"patch": {"demands": demands}, **others})
    assert [fault.pointer for fault in refusal.value.faults] == [pointer]


def test_a_put_that_drops_a_chain_a_bound_or_protection_is_warned_of():
    _, warnings = revised({"put": {"demands": [WEB | {"chain": []}]}})
    assert [warning.split("`")[3] for warning in warnings] == ["chain", "max_latency_ms", "protect"]


@pytest.mark.parametrize(
    ("objectives", "ties"),
    [
        ([None], ["cost", "latency"]),
        ([None, {"limits": {"cpu": 9}}, None], ["cost", "latency"]),
        ([{"minimize": ["changes", "cpu"]}, None], ["cpu"]),
        ([{"minimize": ["cpu"]}], None),
        ([{"tie_break": []}], []),
    ],
)
def test_ties_are_broken_by_what_the_series_last_minimized(objectives, ties):
    request, _ = revised(*({"objective": each} if each else {} for each in objectives))
    assert request.objective.tie_break == ties
