"""The runner's Markdown: a row per objective, summaries, and the race against the baseline."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from statistics import median

from app.schema.result import SubsolverProgress
from benchmarks.baselines.paper_run import BaselineRun
from benchmarks.command import ABSENT, percent, seconds, table
from benchmarks.measure import Measurement, Outcome
from benchmarks.references import References


@dataclass
class Entry:
    """All that a run knows about one solve."""

    measurement: Measurement
    regime: str
    references: References
    baselines: list[BaselineRun]


def solves_table(entries: Sequence[Entry]) -> str:
    header = ["request", "status", "first plan", "time", "memory", "objective", "value", "bound"]
    header += ["gap", "best at", "proved at", "references (matched at)"]
    rows = []
    for entry in entries:
        solve = entry.measurement
        lead = [solve.name, solve.status, seconds(solve.first_plan_s), seconds(solve.wall_s)]
        lead.append(f"{solve.memory_mb:.0f} MB")
        for cells in list(_outcome_cells(entry)) or [[ABSENT] * (len(header) - len(lead))]:
            rows.append([*lead, *cells])
            lead = [""] * len(lead)
    return table(header, rows)


def _outcome_cells(entry: Entry) -> Iterator[Sequence[object]]:
    names: list[str] = []
    for each in entry.measurement.outcomes:
        names.append(each.name)
        times = seconds(each.best_at_s), seconds(each.proved_at_s)
        yield each.name, each.value, each.bound, percent(each.gap), *times, _known(entry, names)


def _known(entry: Entry, objectives: list[str]) -> str:
    """The references for the last of these objectives, each value once."""
    name = objectives[-1]
    known: dict[float, str] = {}
    for source, plan in entry.references.plans.items():
        if plan.keys() >= set(objectives):
            matched = entry.measurement.matched_at_s({each: plan[each] for each in objectives})
            when = "not matched" if matched is None else seconds(matched)
            known.setdefault(plan[name], f"{source} {plan[name]:.7g} ({when})")
    if (bound := entry.references.bounds.get(name)) is not None:
        known.setdefault(bound, f"bound {bound:.7g}")
    return ", ".join(known.values()) or ABSENT


def summary_tables(entries: Sequence[Entry]) -> list[str]:
    """By folder, and by latency regime where a folder has both."""
    groups: dict[str, list[Measurement]] = defaultdict(list)
    regimes = {(_folder(entry), entry.regime) for entry in entries}
    for entry in entries:
        groups[_folder(entry)].append(entry.measurement)
        if sum(folder == _folder(entry) for folder, _ in regimes) > 1:
            groups[f"{_folder(entry)}, {entry.regime}"].append(entry.measurement)
    solves = ["requests", "with a plan", "first plan: median, worst", "overrun: worst", "memory"]
    objectives = ["requests", "objective", "total", "proved", "gap: median, worst"]
    objectives += ["best at: median, worst", "proved at: median, worst"]
    return [
        table(solves, (_solves_summary(*group) for group in groups.items())),
        table(
            objectives, (row for group in groups.items() for row in _objective_summaries(*group))
        ),
    ]


def subsolvers_table(entries: Sequence[Entry]) -> str:
    """What each subsolver took and earned, over all solves of a folder."""
    runs: dict[tuple[str, str], list[SubsolverProgress]] = defaultdict(list)
    for entry in entries:
        for each in entry.measurement.subsolvers:
            runs[_folder(entry), each.name].append(each)

    def total(own: list[SubsolverProgress], figure: str) -> float:
        return sum(getattr(each, figure) for each in own)

    rows = (
        [*key, len(own), seconds(total(own, "seconds")), total(own, "plans"), total(own, "bounds")]
        for key, own in runs.items()
    )
    return table(["requests", "subsolver", "solves", "time", "plans", "bounds"], rows)


def _folder(entry: Entry) -> str:
    return entry.measurement.name.partition("/")[0]


def _solves_summary(group: str, solves: list[Measurement]) -> list[str]:
    return [
        group,
        f"{sum(bool(solve.plans) for solve in solves)} of {len(solves)}",
        _median_and_worst((solve.first_plan_s for solve in solves), seconds),
        seconds(max(solve.overrun_s for solve in solves)),
        f"{max(solve.memory_mb for solve in solves):.0f} MB",
    ]


def _objective_summaries(group: str, solves: list[Measurement]) -> Iterator[list[object]]:
    by_name: dict[str, list[Outcome]] = defaultdict(list)
    for solve in solves:
        for outcome in solve.outcomes:
            by_name[outcome.name].append(outcome)
    for name, outcomes in by_name.items():
        yield [
            group,
            name,
            sum(each.value for each in outcomes),
            f"{sum(each.optimal for each in outcomes)} of {len(outcomes)}",
            _median_and_worst((each.gap for each in outcomes), percent),
            _median_and_worst((each.best_at_s for each in outcomes), seconds),
            _median_and_worst((each.proved_at_s for each in outcomes), seconds),
        ]


def _median_and_worst(values: Iterable[float | None], show: Callable[[float], str]) -> str:
    known = [value for value in values if value is not None]
    return f"{show(median(known))}, {show(max(known))}" if known else ABSENT


def baseline_table(entries: Sequence[Entry]) -> str:
    header = ["request", "paper's model on", "limit", "its first plan", "its best plan", "found at"]
    header += ["objectives proved", "we match it at", "times sooner"]
    rows = (_race(entry.measurement, run) for entry in entries for run in entry.baselines)
    return table(header, rows)


def _race(ours: Measurement, run: BaselineRun) -> list[object]:
    lead: list[object] = [ours.name, run.backend, f"{run.limit_s:g} s"]
    if not run.incumbents:
        return [*lead, "none", *[ABSENT] * 5]
    first, best = run.incumbents[0], run.incumbents[-1]
    matched = ours.matched_at_s(best.values)
    return [
        *lead,
        seconds(first.clock_s),
        ", ".join(f"{value:.7g}" for value in best.values.values()),
        seconds(best.clock_s),
        run.proved,
        "never" if matched is None else seconds(matched),
        ABSENT if matched is None else f"{best.clock_s / matched:.0f}",
    ]
