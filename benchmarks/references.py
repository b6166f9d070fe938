"""Known plans and bounds for a request, and the answers that contradict them."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from app.model.tolerance import within
from benchmarks.measure import Measurement

Values = dict[str, float]

_ROUNDING = 5e-5  # References are given to four decimals or more.


@dataclass
class References:
    plans: dict[str, Values] = field(default_factory=dict)
    """By source: the values of a valid plan."""
    bounds: Values = field(default_factory=dict)
    frontier: list[tuple[float, float]] = field(default_factory=list)


def name_of(file: Path) -> str:
    return f"{file.resolve().parent.name}/{file.stem}"


def references_of(file: Path) -> References:
    """From the references.json beside the file's folder, if there is one."""
    index = file.resolve().parent.parent / "references.json"
    entry = json.loads(index.read_bytes()).get(name_of(file), {}) if index.exists() else {}
    optimum = entry.get("optimum", {})
    # An entry leaves out what an optimum already says: its prototype reached that value too.
    plans = {"optimum": optimum} if optimum else {}
    plans |= {name: optimum | entry[name] for name in ("prototype", "viterbi") if name in entry}
    frontier = [(first, second) for first, second in entry.get("frontier", [])]
    return References(plans, entry.get("bound", {}) | optimum, frontier)


def contradictions(measurement: Measurement, references: References) -> list[str]:
    """The solve's own last plan is a known plan too."""
    own = {
        each.name: each.value if each.best is None else each.best for each in measurement.outcomes
    }
    faults = [
        fault
        for source, plan in {"its own plan": own, **references.plans}.items()
        for fault in _bounds_above(measurement, source, plan)
    ]
    if measurement.status == "infeasible" and references.plans:
        faults.append("it is reported infeasible, and has a known plan")
    faults += [
        f"{name} {own[name]} is below the known bound {bound}"
        for name, bound in references.bounds.items()
        if name in own and not within(bound - _ROUNDING, own[name])
    ]
    return [f"{measurement.name}: {fault}" for fault in faults]


def _bounds_above(
    measurement: Measurement, source: str, plan: Mapping[str, float]
) -> Iterator[str]:
    """A bound speaks only of plans that are no worse than ours in the earlier objectives."""
    for outcome in measurement.outcomes:
        if outcome.name not in plan:
            return
        points = [point for point in measurement.history if point.objective == outcome.name]
        bound = max([outcome.bound, *(point.bound or 0 for point in points)])
        if not within(bound, plan[outcome.name] + _ROUNDING):
            yield f"the bound {bound} on {outcome.name} is above {plan[outcome.name]} ({source})"
        if not within(plan[outcome.name], outcome.value):
            return
