"""Random open ends, and what a backup has to avoid."""

from typing import NamedTuple

from harness.planted.sketch import Document, Sketch


class Barred(NamedTuple):
    nodes: frozenset[str] = frozenset()
    links: frozenset[str] = frozenset()
    instances: frozenset[str] = frozenset()


def open_ends(sketch: Sketch, demand: Document) -> None:
    """At times puts a list, a label or nothing in the place of a demand's source or target."""
    zones = sorted({node["labels"]["zone"] for node in sketch.nodes if node["labels"]})
    for side in ("source", "target"):
        if sketch.sometimes("open_ends", 0.4):
            some = [
                node["id"] for node in sketch.rng.sample(sketch.nodes, sketch.rng.randint(1, 4))
            ]
            zone = {"labels": {"zone": sketch.rng.choice(zones)}}
            demand[side] = sketch.rng.choice([some, zone, None if demand["chain"] else some])


def nodes_of(sketch: Sketch, end: str | list[str] | Document | None) -> list[str]:
    """It is empty for an end that is left out."""
    if isinstance(end, dict):
        return [n["id"] for n in sketch.nodes if n["labels"].items() >= end["labels"].items()]
    return [end] if isinstance(end, str) else end or []


def fixed_ends(sketch: Sketch, demand: Document) -> set[str]:
    ends = [nodes_of(sketch, demand[side]) for side in ("source", "target")]
    return {end[0] for end in ends if len(end) == 1}


def barred_by(sketch: Sketch, demand: Document, route: Document) -> Barred:
    fixed = fixed_ends(sketch, demand)
    nodes = [] if demand.get("protect") == "link" else sketch.nodes
    passed = {*route["path"], *sketch.with_reverses({*route["links"]})} - fixed
    risks = {
        risk for p in (*nodes, *sketch.links) if p["id"] in passed for risk in p.get("risks", ())
    }
    risks -= {risk for n in sketch.nodes if n["id"] in fixed for risk in n.get("risks", ())}

    def exposed(parts: list[Document]) -> frozenset[str]:
        hit = {p["id"] for p in parts if p["id"] in passed or risks & {*p.get("risks", ())}}
        return frozenset(sketch.with_reverses(hit))

    instances = frozenset(function["instance"] for function in route["functions"])
    return Barred(exposed(nodes), exposed(sketch.links), instances)
