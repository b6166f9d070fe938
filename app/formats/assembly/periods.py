"""Traffic by period: several matrices, the snapshots of one file, or columns of a table."""

import math
import re
from collections import Counter

from app.formats.draft import Draft, Entry, Fields
from app.formats.vocabulary import squeeze
from app.formats.wording import counted
from app.schema.checks.names import fold
from app.schema.faults import InvalidInput, listing, quote
from app.schema.request import MAX_PERIODS

_RATES = ("bandwidth_mbps", "return_mbps")
_BOUND = "max_latency_ms"
_STEPS = 10**6


def read_periods(draft: Draft) -> None:
    """Leaves each demand once, with a profile as a list. Raises InvalidInput."""
    typed = [each for each in draft.entries["demands"] if each.file not in draft.own_files]
    if draft.options.periods:
        _date_files(draft, typed)
        _merge_periods(draft)
    elif dated := [each for each in typed if each.fields.pop("period", None) is not None]:
        if any(squeeze(name) in ("period", "hour") for name in draft.options.columns.values()):
            draft.refuse("--column", "a column of periods is read only with --periods")
        draft.notes.append(
            f"{dated[0].file}: its column of periods is not read, so all its rows add up. "
            "--periods reads it."
        )
    profiled = [
        each
        for each in draft.entries["demands"]
        if each.file not in draft.own_files and "profile" in each.fields
    ]
    if profiled:
        _list_profiles(draft, profiled)


def _date_files(draft: Draft, demands: list[Entry]) -> None:
    """Each matrix is a period. Where nothing else is, each table of demands is one."""
    files = list(dict.fromkeys(each.file for each in demands))
    chosen = [file for file in files if draft.traffic.get(file) == "matrix"]
    if not chosen and not any("period" in each.fields for each in demands):
        chosen = [file for file in files if file in draft.demand_tables]
    short = [draft.titles.get(file) or _stem(file) for file in chosen]
    are_distinct = len(set(map(fold, short))) == len(short)
    names = dict(zip(chosen, short if are_distinct else chosen, strict=True))
    for demand, _, file in demands:
        if file in names:
            demand["period"] = names[file]


def _stem(file: str) -> str:
    return re.sub(r"(?<=.)(\.[A-Za-z]\w{1,4})?(\.gz)?$", "", re.split(r"[/\\]", file)[-1])


def _merge_periods(draft: Draft) -> None:
    """Rows that differ only in their rates and their latency bound are one demand."""
    groups: dict[object, list[Entry]] = {}
    seen: Counter[tuple[str, str]] = Counter()
    periods: dict[str, str] = {}
    steady = []
    for entry in draft.entries["demands"]:
        if entry.file in draft.own_files or "period" not in entry.fields:
            steady.append(entry)
            continue
        if "profile" in entry.fields:
            raise InvalidInput.because(
                f"{entry.origin}: with --periods, its rates are its profile."
            )
        period = periods.setdefault(fold(entry.fields["period"]), entry.fields["period"])
        # A matrix may number its demands anew, while a table's ids are the user's own.
        free = {*_RATES, _BOUND, "period", *(() if entry.file in draft.demand_tables else ["id"])}
        likeness = repr(sorted(item for item in entry.fields.items() if item[0] not in free))
        seen[period, likeness] += 1
        groups.setdefault((likeness, seen[period, likeness]), []).append(entry)
    if len(periods) < 2:
        raise InvalidInput.because(
            "--periods: it takes two or more traffic matrices, tables of demands, Bari snapshots, "
            f"or values in a column `period`, but there {'is one' if periods else 'are none'}."
        )
    draft.periods = [*periods.values(), *draft.periods]
    merged = [_merged(draft, rows, list(periods)) for rows in groups.values()]
    uses = Counter(str(each.fields.get("id")) for each in merged)
    for demand, _, file in merged:
        if file not in draft.demand_tables and uses[str(demand.get("id"))] > 1:
            demand.pop("id", None)
    draft.entries["demands"] = merged + steady
    others = f" The other {counted(len(steady), 'demand')} flow in all." if steady else ""
    draft.notes.append(
        f"Made {counted(len(merged), 'demand')} from {counted(len(periods), 'period')} "
        f"({listing(list(map(quote, periods.values())))}), each at its peak with a profile.{others}"
    )


def _merged(draft: Draft, rows: list[Entry], periods: list[str]) -> Entry:
    fields = {name: value for name, value in rows[0].fields.items() if name != "period"}
    for name in _RATES:
        if rates := [row.fields[name] for row in rows if name in row.fields]:
            fields[name] = min(rates) if min(rates) < 0 else max(rates)  # for validation to refuse
    bounds = {row.fields.get(_BOUND, math.inf) for row in rows}
    if len(bounds) > 1:
        fields[_BOUND] = min(bounds)
        _assume_once(draft, "A demand whose latency bound differs by period gets the tightest.")
    profile = dict.fromkeys(periods, 0.0)
    for row in rows:
        shares = {_share(row.fields, fields, name) for name in _RATES if fields.get(name)}
        profile[fold(row.fields["period"])] = max(shares, default=0)
        if len(shares) > 1:
            _assume_once(draft, "In each period, both directions count at the busier one's share.")
    return rows[0]._replace(fields=fields | {"profile": profile})


def _share(row: Fields, peak: Fields, name: str) -> float:
    """Rounded up, so that no period is planned for less than it carries."""
    share = row.get(name, 0) / peak[name]
    return math.ceil(round(share * _STEPS, 6)) / _STEPS if 0 <= share <= 1 else 1


def _assume_once(draft: Draft, sentence: str) -> None:
    if sentence not in draft.assumptions:
        draft.assume(sentence)


def _list_profiles(draft: Draft, demands: list[Entry]) -> None:
    """A profile that goes by names gets the order of the request's periods."""
    found = list({fold(name): name for name in reversed(draft.periods)}.values())
    found.sort(key=draft.periods.index)
    if len(found) > MAX_PERIODS:
        detail = f"there are {len(found):,} periods; the limit is {MAX_PERIODS}"
        raise InvalidInput.because(f"{demands[0].file}: {detail}.")
    if not found and "periods" not in draft.settings:
        found = [str(at) for at in range(1, len(demands[0].fields["profile"]) + 1)]
        draft.notes.append(f"No file names the periods; they are numbered from 1 to {len(found)}.")
    periods = draft.settings.setdefault("periods", found)
    draft.setting_files.setdefault("periods", demands[0].file)
    names = [fold(str(name)) for name in periods] if isinstance(periods, list) else []
    for name in found:
        if fold(name) not in names:
            draft.refuse(draft.setting_files["periods"], f"its `periods` lack {quote(name)}")
    for demand, _, _ in demands:
        if isinstance(demand["profile"], dict):
            shares = {fold(name): share for name, share in demand["profile"].items()}
            demand["profile"] = [shares.get(name, 1) for name in names]
            if not shares.keys() >= set(names):
                _assume_once(draft, "A demand flows in full in a period for which it has no share.")
