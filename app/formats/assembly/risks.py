"""What fails together. A backup is only as good as these names are complete."""

import re
from collections import Counter, defaultdict

from app.formats.draft import Draft, Entry, Fields
from app.formats.wording import counted
from app.schema.base import MAX_ID_LENGTH
from app.schema.checks.names import fold
from app.schema.faults import listing, quote

_SPELLINGS_NOTED = 10
_NUMBERS = re.compile(r"\d+(?: +\d+)+")
_JOINERS = re.compile(r"[/+&]| and ")
_SEPARATORS = r"[-\s_./:#\u2010-\u2015]+"


def unify_risks(draft: Draft) -> None:
    """`River bridge` and `river-bridge` would be two risks, and a backup could cross both."""
    entries = [each for part in ("nodes", "links") for each in draft.entries[part] if _risks(each)]
    typed = [each for each in entries if each.file not in draft.own_files]
    _split_lists(draft, typed, entries)
    spellings: dict[str, dict[str, None]] = defaultdict(dict)
    own_first = sorted(entries, key=lambda each: each.file not in draft.own_files)
    for risk in dict.fromkeys(risk for entry in own_first for risk in _risks(entry)):
        spellings[_key(risk)][risk] = None
    first = {risk: next(iter(same)) for same in spellings.values() for risk in same}
    for entry in typed:
        entry.fields["risks"] = list(dict.fromkeys(first[risk] for risk in _risks(entry)))
    changed = {risk for entry in entries for risk in _risks(entry)}.symmetric_difference(first)
    merged = [same for same in spellings.values() if changed.intersection(same)]
    for same in merged[:_SPELLINGS_NOTED]:
        names = listing([quote(risk) for risk in same])
        draft.assume(f"The risks {names} differ only by spelling, and are taken as one.")
    if more := len(merged[_SPELLINGS_NOTED:]):
        draft.assume(f"The spellings of {counted(more, 'more risk')} are taken as one too.")


def _risks(entry: Entry) -> list[str]:
    """Anything but a list of names is left for validation to refuse."""
    risks = entry.fields.get("risks")
    is_listed = isinstance(risks, list) and all(type(each) in (str, int) for each in risks)
    return list(map(str, risks or ())) if is_listed else []


def _key(risk: str) -> str:
    """Without case, separators and leading zeros. A spreadsheet may write 41 as 41.0."""
    text = re.sub(r"^(\d+)\.0$", r"\1", fold(risk))
    text = re.sub(r"(?<!\d)0+(?=\d)", "", text)
    text = re.sub(rf"(?<=\d){_SEPARATORS}(?=\d)", "\0", text)
    return re.sub(_SEPARATORS, "", text) or risk


def _split_lists(draft: Draft, typed: list[Entry], entries: list[Entry]) -> None:
    """`12 15` or `bridge/tunnel` is two risks if one of them also stands elsewhere."""
    parts = {risk: _parts(risk) for entry in entries for risk in _risks(entry)}
    numbers = {risk for risk in parts if _NUMBERS.fullmatch(risk)}
    uses = Counter(
        _key(part) for risk in parts for part in (parts[risk] if risk in numbers else [risk])
    )
    lists = {
        risk
        for entry in typed
        for risk in _risks(entry)
        if len(parts[risk]) > 1
        and any(uses[_key(part)] > (risk in numbers) for part in parts[risk])
    }
    for entry in typed if lists else ():
        split = (parts[risk] if risk in lists else [risk] for risk in _risks(entry))
        entry.fields["risks"] = [part for each in split for part in each]
    if lists:
        draft.assume(f"Risks such as {quote(min(lists))} are taken as lists of several after all.")


def _parts(risk: str) -> list[str]:
    words = risk.split()
    are_ids = all(any(map(str.isdigit, word)) for word in words)
    parts = words if are_ids and len(words) > 1 else _JOINERS.split(risk)
    return [part.strip() for part in parts if part.strip()]


def join_cables(draft: Draft) -> None:
    """A cut takes both directions of a cable, so a backup must not run back over its route."""
    is_protected = any(
        d.get("protect") or d.get("min_availability") for d in draft.fields("demands")
    )
    if is_protected:
        _note_own_opposites(draft)
    cables = _cables(draft)
    if not cables:
        return
    pairs = counted(len(cables), "pair")
    if not is_protected:
        draft.notes.append(
            f"Opposite one-way links ({pairs}) fail apart, so a backup that is asked for later may "
            "share a cable with its route. Import protected demands together with the network."
        )
        return
    for number, (there, back) in enumerate(cables, start=1):
        cable = f"cable {number}: {there['source']}~{there['target']}"[:MAX_ID_LENGTH]
        risks = [*there.get("risks", ()), *back.get("risks", ()), cable]
        there["risks"], back["risks"] = list(dict.fromkeys(risks)), list(dict.fromkeys(risks))
    draft.assume(f"Opposite one-way links ({pairs}) are taken as one cable, and share their risks.")


def _note_own_opposites(draft: Draft) -> None:
    """Our own files stay as they are written, though an earlier import may have made them."""
    risks: dict[tuple[str, ...], set[str]] = defaultdict(set)
    origins: dict[tuple[str, ...], str] = {}
    for link in draft.entries["links"]:
        if link.file in draft.own_files and link.fields.get("directed"):
            ends = tuple(str(link.fields.get(end)) for end in ("source", "target"))
            risks[ends].update(_risks(link))
            origins.setdefault(ends, link.origin)
    for ends, origin in origins.items():
        if ends[::-1] in origins and risks[ends].isdisjoint(risks[ends[::-1]]):
            draft.assume(
                "Opposite one-way links that share no risk are taken to fail apart.",
                f"{origin}: this one-way link shares no risk with its opposite, so a backup may "
                "run back over its route. If they are one cable, give both the same risk.",
            )
            return


def _cables(draft: Draft) -> list[tuple[Fields, Fields]]:
    """The pairs that a file states, and then the others between two nodes in their order."""
    links = [
        link
        for link, _, file in draft.entries["links"]
        if link.get("directed") and file not in draft.own_files and {"source", "target"} <= {*link}
    ]
    by_id = {link["id"]: link for link in links if "id" in link}
    cables: list[tuple[Fields, Fields]] = []
    paired: set[int] = set()
    for name, opposite in draft.opposites.items():
        if name in by_id and opposite in by_id and name != opposite:
            there, back = by_id[opposite], by_id[name]
            if paired.isdisjoint((id(there), id(back))):
                cables.append((there, back))
                paired.update((id(there), id(back)))
    by_ends: dict[tuple[str, str], list[Fields]] = defaultdict(list)
    for link in links:
        if id(link) not in paired:
            by_ends[link["source"], link["target"]].append(link)
    for ends in list(by_ends):
        cables += zip(by_ends.pop(ends, []), by_ends.pop(ends[::-1], []), strict=False)
    return cables
