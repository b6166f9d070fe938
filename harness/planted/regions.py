"""Random `within` and `avoid` that a drawn plan keeps."""

from harness.planted.ends import fixed_ends
from harness.planted.sketch import Document, Sketch

_CORE = {"region": "core"}


def confine(sketch: Sketch, drawn: list[tuple[Document, list[Document]]]) -> None:
    """A fixed end that hosts nothing for its demand may be ruled out like any other node."""
    needs = [_needed_nodes(sketch, demand, routes) for demand, routes in drawn]
    core = set[str]().union(*[own for own in needs if sketch.sometimes("within", 0.2)])
    for (demand, routes), needed in zip(drawn, needs, strict=True):
        others = [node["id"] for node in sketch.nodes if node["id"] not in needed]
        if sketch.sometimes("within", 0.5):
            listed = sorted(needed) + _some(sketch, others) or others[:1]
            demand["within"] = {"labels": _CORE} if core and needed <= core else listed
        if sketch.sometimes("avoid", 0.5):
            demand["avoid"] = _avoid(sketch, demand, routes, others)
    for node in sketch.nodes:
        node["labels"] |= _CORE if node["id"] in core else {}


def _needed_nodes(sketch: Sketch, demand: Document, routes: list[Document]) -> set[str]:
    hosts = {route["path"][each["hop"]] for route in routes for each in route["functions"]}
    passed = {node for route in routes for node in route["path"]}
    return hosts | passed - fixed_ends(sketch, demand)


def _avoid(sketch: Sketch, demand: Document, routes: list[Document], nodes: list[str]) -> Document:
    passed = {node for route in routes for node in route["path"]}
    passed |= sketch.with_reverses({link for route in routes for link in route["links"]})
    parts = [*sketch.nodes, *sketch.links]

    def risks_of(names: set[str]) -> set[str]:
        return {risk for part in parts if part["id"] in names for risk in part.get("risks", ())}

    taken = risks_of(passed) - risks_of(fixed_ends(sketch, demand))
    return {
        "nodes": _some(sketch, nodes),
        "links": _some(sketch, [link["id"] for link in sketch.links if link["id"] not in passed]),
        "risks": _some(sketch, sorted(risks_of({part["id"] for part in parts}) - taken)),
    }


def _some(sketch: Sketch, names: list[str]) -> list[str]:
    odds = sketch.rng.choice([0.1, 0.3, 0.8])
    return [name for name in names if sketch.rng.random() < odds]
