"""Where several files tell of the same nodes or links."""

from collections import Counter, defaultdict

from app.formats.draft import Draft, Entry, Fields
from app.formats.wording import counted
from app.schema.faults import quote

_KEYS = {"id", "source", "target", "directed"}
_OF_NEW_LINKS = {"capacity_mbps", "latency_ms", "length_km"}
# Each row is compared with each link between its ends, which may be thousands in a made-up file.
_MOST_PAIRINGS = 500_000


def merge_nodes(draft: Draft) -> None:
    """A second file may add fields to the nodes of the first: resources to a map, say."""
    merged: list[Entry] = []
    first: dict[str, Entry] = {}
    overruled = []
    for entry in draft.entries["nodes"]:
        earlier = first.setdefault(str(entry.fields.get("id")), entry)
        joined = None if earlier.file == entry.file else _joined(earlier.fields, entry.fields)
        if joined is not None:
            earlier.fields.update(joined)
        elif earlier.file != entry.file and (of_matrix := _of_matrix(draft, earlier, entry)):
            overruled.append(of_matrix.origin)
            earlier.fields.update(entry.fields if of_matrix is earlier else {})
        else:
            merged.append(entry)
    draft.entries["nodes"] = merged
    if overruled:
        nodes = counted(len(overruled), "node")
        draft.notes.append(f"Left out where a matrix puts {nodes} (first: {overruled[0]}).")


def _of_matrix(draft: Draft, *nodes: Entry) -> Entry | None:
    """An SNDlib matrix lists the nodes again, at times with other coordinates."""
    return next((node for node in nodes if draft.traffic.get(node.file) == "matrix"), None)


def _joined(first: Fields, second: Fields) -> Fields | None:
    """The fields of both, unless they disagree."""
    joined = {**first, **second}
    for key in first.keys() & second.keys():
        if isinstance(first[key], dict) and isinstance(second[key], dict):
            joined[key] = _joined(first[key], second[key])
        elif first[key] != second[key]:
            return None
    return None if None in joined.values() else joined


def merge_link_tables(draft: Draft) -> None:
    """A table may add prices, risks or capacities to the links of a map.

    Taken as links of their own, its rows would offer each route a backup that does not exist.
    """
    by_file: dict[str, list[Entry]] = defaultdict(list)
    for link in draft.entries["links"]:
        by_file[link.file].append(link)
    if len(by_file) < 2:
        return
    tables = [file for file in reversed(by_file) if file in draft.link_tables]
    for file in sorted(
        tables, key=lambda file: (_has_capacities(by_file[file]), len(by_file[file]))
    ):
        others = [link for name, links in by_file.items() if name != file for link in links]
        if _add_rows(draft, by_file[file], others):
            draft.notes.append(f"{file}: its rows add their fields to the links of other files.")
            del by_file[file]
    draft.entries["links"] = [link for link in draft.entries["links"] if link.file in by_file]
    _note_parallels(draft)


def _has_capacities(links: list[Entry]) -> bool:
    return any("capacity_mbps" in link.fields for link in links)


def _add_rows(draft: Draft, rows: list[Entry], others: list[Entry]) -> bool:
    """Adds all rows to the links that they name, or none."""
    between: dict[frozenset[str], list[Entry]] = defaultdict(list)
    for link in others:
        between[_ends(link)].append(link)
    listed = Counter(map(_ends, rows))
    if sum(count * len(between[ends]) for ends, count in listed.items()) > _MOST_PAIRINGS:
        return False
    seen: Counter[frozenset[str]] = Counter()
    named = []
    for row in rows:
        ends = _ends(row)
        links = [link for link in between[ends] if _runs_along(row.fields, link.fields)]
        same_id = [
            e for e in links if "id" in row.fields and e.fields.get("id") == row.fields["id"]
        ]
        in_turn = links[seen[ends] : seen[ends] + 1] if len(links) == listed[ends] else links
        named.append((row, same_id or (links if "risks" in row.fields else in_turn)))
        seen[ends] += 1
    if strays := [row for row, links in named if not links]:
        given = {key for row in rows for key in row.fields} - _KEYS
        if len(strays) < len(rows) <= len(others) and given and given.isdisjoint(_OF_NEW_LINKS):
            draft.refuse(strays[0].origin, "no other file has this link, as it has the other rows")
        return False
    if _has_capacities(rows) and any(_has_capacities(links) for _, links in named):
        return False
    changed: dict[int, Fields] = {}
    for row, links in named:
        for link in links:
            joined = _with_row(changed.get(id(link), link.fields), row.fields)
            if joined is None:
                return False
            changed[id(link)] = joined
    for link in others:
        link.fields.update(changed.get(id(link), {}))
    return True


def _ends(link: Entry) -> frozenset[str]:
    return frozenset(str(link.fields.get(end)) for end in ("source", "target"))


def _runs_along(row: Fields, link: Fields) -> bool:
    is_one_way = row.get("directed") and link.get("directed")
    return not is_one_way or row.get("source") == link.get("source")


def _with_row(link: Fields, row: Fields) -> Fields | None:
    facts = {key: value for key, value in row.items() if key not in _KEYS}
    if "risks" in facts and isinstance(link.get("risks"), list):
        risks = link["risks"] + [each for each in facts["risks"] if each not in link["risks"]]
        link, facts = link | {"risks": risks}, facts | {"risks": risks}
    return _joined(link, facts)


def _note_parallels(draft: Draft) -> None:
    first: dict[frozenset[str], Entry] = {}
    for link in draft.entries["links"]:
        if (other := first.setdefault(_ends(link), link)).file != link.file:
            source, target = (quote(link.fields.get(end)) for end in ("source", "target"))
            draft.assume(
                "Links that several files give between the same nodes are taken as parallel links.",
                f"{link.origin}: {other.file} joins {source} and {target} too. They are read as "
                "parallel links, of which one may be the other's backup.",
            )
            return
