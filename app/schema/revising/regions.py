"""What a revision does to the demands' `within` and `avoid`. No region widens without a word."""

from functools import cache

from app.schema.checks.partial import Faults
from app.schema.faults import quote
from app.schema.revising.lists import Lists, Values, named, warning
from app.schema.revising.reach import Reach, Region
from app.schema.revision import Revision

_ADVICE = "Put the demand anew, or remove it."


def follow_regions(
    faults: Faults, before: Lists, lists: Lists, put: Lists, revision: Revision
) -> list[str]:
    """Edits the demands in `lists`, and returns the warnings."""
    earlier, demands = before["demands"], lists["demands"]
    warnings = []
    for field in ("within", "avoid"):
        freed = [
            id
            for id, demand in put["demands"].items()
            if field in earlier.get(id, ()) and field not in demand
        ]
        warnings += warning(f"Demands that lose their `{field}`, as `put` does not state it", freed)
    if not (put["nodes"] or put["links"] or revision.remove.nodes or revision.remove.links):
        return warnings
    edits = _Edits(faults, Reach(before), Reach(lists), revision)
    for id, demand in demands.items():
        if ("within" in demand or "avoid" in demand) and id not in put["demands"]:
            demands[id] = edits.follow(earlier[id], demand)
    return warnings + edits.warnings()


class _Edits:
    def __init__(self, faults: Faults, old: Reach, new: Reach, revision: Revision) -> None:
        self._faults, self._old, self._new = faults, old, new
        self._places = {id: f"/remove/nodes/{at}" for at, id in enumerate(revision.remove.nodes)}
        for at, node in enumerate(revision.put.nodes):
            self._places[node.id] = f"/put/nodes/{at}/labels"
        self._narrowed: list[str] = []
        self._forgetful: list[str] = []
        self._forgotten: set[str] = set()
        self._widened: list[str] = []
        self._opened: set[frozenset[str]] = set()
        self._opening = cache(self._find_opening)

    def follow(self, earlier: Values, demand: Values) -> Values:
        """The demand without the names that are gone."""
        if isinstance(within := demand.get("within"), list):
            demand = demand | {"within": [id for id in within if id in self._new.nodes]}
        if "avoid" in demand:
            demand = demand | {"avoid": self._remaining(demand["id"], demand["avoid"])}
        old, new = self._old.region(earlier), self._new.region(demand)
        if within and not new.within:
            self._refuse(old.within, f"{quote(demand['id'])} has no node left `within`")
        self._check_ends(earlier, demand, old, new)
        opened, is_narrower = self._opening(old, new, within is not None)
        if opened:
            self._widened.append(demand["id"])
            self._opened.add(opened)
        if is_narrower:
            self._narrowed.append(demand["id"])
        return demand

    def warnings(self) -> list[str]:
        gone = named(sorted(self._forgotten))
        opened = named(sorted(frozenset[str]().union(*self._opened)))
        return [
            *warning("Demands left with fewer nodes `within`", self._narrowed),
            *warning(
                f"Demands whose `avoid` no longer names what is gone ({gone})", self._forgetful
            ),
            *warning(f"Demands that may now touch more of the network ({opened})", self._widened),
        ]

    def _remaining(self, demand: str, avoid: Values) -> Values:
        new = self._new
        # An avoided link stands for its cable, of which the other link may stay.
        links = (id if id in new.links else self._old.mates.get(id) for id in avoid["links"])
        remaining = {
            "nodes": [id for id in avoid["nodes"] if id in new.nodes],
            "links": [id for id in dict.fromkeys(links) if id in new.links],
            "risks": [id for id in avoid["risks"] if id in new.risks],
        }
        if remaining != avoid:
            self._forgetful.append(demand)
            self._forgotten.update(*({*avoid[kind]} - {*remaining[kind]} for kind in avoid))
        return remaining

    def _find_opening(
        self, old: Region, new: Region, is_within: bool
    ) -> tuple[frozenset[str], bool]:
        """The nodes and links that are no longer barred, and whether `within` has lost any."""
        nodes = old.avoided_nodes.union(new.within - old.within if is_within else ())
        links = (old.avoided_links - new.avoided_links).intersection(self._new.links)
        return links.union(filter(new.admits, nodes)), is_within and not old.within <= new.within

    def _check_ends(self, earlier: Values, demand: Values, old: Region, new: Region) -> None:
        """An end that is left with one node is fixed, which would exempt that from the region."""
        for side in ("source", "target"):
            node = self._new.fixed_end(demand.get(side))
            if node is None or self._old.fixed_end(earlier[side]) is not None:
                continue
            if node not in new.within or node in old.avoided_nodes:
                lost = self._old.select(earlier[side]) - {node}
                cause = f"has only {quote(node)} left as its {side}, which it may not visit"
                self._refuse(lost, f"{quote(demand['id'])} {cause}")

    def _refuse(self, lost: frozenset[str], cause: str) -> None:
        """To go on would lift a restriction, which is for the user to decide."""
        place = next((place for id, place in self._places.items() if id in lost), "")
        self._faults.add(place, f"The parent's demand {cause}. {_ADVICE}")
