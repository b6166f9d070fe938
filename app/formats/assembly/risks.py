"""What fails together. A backup is only as good as these names are complete."""

import re
from collections import Counter, defaultdict

from app.formats.draft import Draft, Entry
from app.formats.wording import counted
from app.schema.checks.names import fold
from app.schema.faults import listing, quote

_SPELLINGS_NOTED = 10
_NUMBERS = re.compile(r"\d+(?: +\d+)+")
_JOINERS = re.compile(r"[/+&]| and ")
_SEPARATORS = r"[-\s_./:#\u2010-\u2015]+"


def unify_risks(draft: Draft) -> None:
    """`River bridge` and `river-bridge` would be two risks, and a backup could cross both."""
    entries = [
        each for part in ("nodes", "links") for each in draft.entries[part] if risks_of(each)
    ]
    typed = [each for each in entries if each.file not in draft.own_files]
    _split_lists(draft, typed, entries)
    spellings: dict[str, dict[str, None]] = defaultdict(dict)
    own_first = sorted(entries, key=lambda each: each.file not in draft.own_files)
    for risk in dict.fromkeys(risk for entry in own_first for risk in risks_of(entry)):
        spellings[risk_key(risk)][risk] = None
    first = {risk: next(iter(same)) for same in spellings.values() for risk in same}
    for entry in typed:
        entry.fields["risks"] = list(dict.fromkeys(first[risk] for risk in risks_of(entry)))
    changed = {risk for entry in entries for risk in risks_of(entry)}.symmetric_difference(first)
    merged = [same for same in spellings.values() if changed.intersection(same)]
    for same in merged[:_SPELLINGS_NOTED]:
        names = listing([quote(risk) for risk in same])
        draft.assume(f"The risks {names} differ only by spelling, and are taken as one.")
    if more := len(merged[_SPELLINGS_NOTED:]):
        draft.assume(f"The spellings of {counted(more, 'more risk')} are taken as one too.")


def risks_of(entry: Entry) -> list[str]:
    """Anything but a list of names is left for validation to refuse."""
    risks = entry.fields.get("risks")
    is_listed = isinstance(risks, list) and all(type(each) in (str, int) for each in risks)
    return list(map(str, risks or ())) if is_listed else []


def risk_key(risk: str) -> str:
    """Without case, separators and leading zeros. A spreadsheet may write 41 as 41.0."""
    text = re.sub(r"^(\d+)\.0$", r"\1", fold(risk))
    text = re.sub(r"(?<!\d)0+(?=\d)", "", text)
    text = re.sub(rf"(?<=\d){_SEPARATORS}(?=\d)", "\0", text)
    return re.sub(_SEPARATORS, "", text) or risk


def _split_lists(draft: Draft, typed: list[Entry], entries: list[Entry]) -> None:
    """`12 15` or `bridge/tunnel` is two risks if one of them also stands elsewhere."""
    parts = {risk: _parts(risk) for entry in entries for risk in risks_of(entry)}
    numbers = {risk for risk in parts if _NUMBERS.fullmatch(risk)}
    uses = Counter(
        risk_key(part) for risk in parts for part in (parts[risk] if risk in numbers else [risk])
    )
    lists = {
        risk
        for entry in typed
        for risk in risks_of(entry)
        if len(parts[risk]) > 1
        and any(uses[risk_key(part)] > (risk in numbers) for part in parts[risk])
    }
    for entry in typed if lists else ():
        split = (parts[risk] if risk in lists else [risk] for risk in risks_of(entry))
        entry.fields["risks"] = [part for each in split for part in each]
    if lists:
        draft.assume(f"Risks such as {quote(min(lists))} are taken as lists of several after all.")


def _parts(risk: str) -> list[str]:
    words = risk.split()
    are_ids = all(any(map(str.isdigit, word)) for word in words)
    parts = words if are_ids and len(words) > 1 else _JOINERS.split(risk)
    return [part.strip() for part in parts if part.strip()]
