"""Random orders for a running network, as revisions."""

import random
from collections.abc import Callable

from app.schema.revising.lists import lists_of
from benchmarks.command import Document

_GROUP = 10


class OrderBook:
    """Each method draws one kind of order, for the request and the result that are running."""

    def __init__(self, rng: random.Random) -> None:
        self._rng = rng
        self._drawn = 0
        self._lost_links: dict[str, Document] = {}

    def draw(self, request: Document, result: Document) -> tuple[str, Document]:
        kinds: dict[str, tuple[int, Callable[[Document, Document], Document]]] = {
            "a demand arrives": (8, self._arrival),
            f"{_GROUP} demands arrive": (2, self._group),
            "a demand leaves": (4, self._departure),
            "a demand's rate changes": (3, self._new_rate),
            "a link fails": (1, self._link_failure),
            "the failed links return": (int(bool(self._missing(request))), self._repair),
            "a site gets more servers": (1, self._growth),
            "a router is removed": (1, self._retirement),
        }
        [kind] = self._rng.choices(list(kinds), [weight for weight, _ in kinds.values()])
        return kind, kinds[kind][1](request, result)

    def _arrival(self, request: Document, _: Document) -> Document:
        return {"put": {"demands": [self._new_demand(request)]}}

    def _group(self, request: Document, _: Document) -> Document:
        return {"put": {"demands": [self._new_demand(request) for _ in range(_GROUP)]}}

    def _departure(self, request: Document, _: Document) -> Document:
        return {"remove": {"demands": [self._rng.choice(request["demands"])["id"]]}}

    def _new_rate(self, request: Document, _: Document) -> Document:
        demand = self._rng.choice(request["demands"])
        rate = round(demand["bandwidth_mbps"] * self._rng.uniform(0.5, 2), 1)
        return {"put": {"demands": [demand | {"bandwidth_mbps": rate}]}}

    def _link_failure(self, request: Document, result: Document) -> Document:
        id = self._rng.choice(result["links"])["link"]
        self._lost_links[id] = self._links(request)[id] | {"id": id}
        return {"remove": {"links": [id]}}

    def _repair(self, request: Document, _: Document) -> Document:
        return {"put": {"links": self._missing(request)}}

    def _growth(self, request: Document, _: Document) -> Document:
        site = self._rng.choice([n for n in request["topology"]["nodes"] if n.get("resources")])
        more = {name: 1.5 * amount for name, amount in site["resources"].items()}
        return {"put": {"nodes": [site | {"resources": more}]}}

    def _retirement(self, request: Document, _: Document) -> Document:
        nodes = request["topology"]["nodes"]
        routers = [node for node in nodes if not node.get("resources")]
        return {"remove": {"nodes": [self._rng.choice(routers or nodes)["id"]]}}

    def _new_demand(self, request: Document) -> Document:
        """One like a running demand, so that its bounds can be kept."""
        self._drawn += 1
        return dict(self._rng.choice(request["demands"]), id=f"order-{self._drawn}")

    def _missing(self, request: Document) -> list[Document]:
        """The failed links whose ends still exist."""
        nodes, links = {node["id"] for node in request["topology"]["nodes"]}, self._links(request)
        return [
            link
            for id, link in self._lost_links.items()
            if id not in links and {link["source"], link["target"]} <= nodes
        ]

    def _links(self, request: Document) -> dict[str, Document]:
        return lists_of(request)["links"]
