"""What a manager asks of a plan: its cost, its sites, its worst failure, and the room it has."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from app.model.objectives import UNPROTECTED, UNROUTED, UTILIZATION
from app.model.tolerance import within
from app.plan.advice import headroom_in_words
from app.plan.failures import Effect
from app.report.changes import Cause, causes_of_actions
from app.report.contents import Report
from app.report.wording import NOUNS, SUBJECTS, counted, figure, scenario_in_words
from app.schema.faults import listing
from app.schema.result import Headroom, ObjectiveResult, PlanFigures

_CAUSES: dict[Cause, str] = {
    "forced": "forced by what is gone",
    "asked": "asked for by the request",
    "chosen": "chosen",
}


class Figure(NamedTuple):
    label: str
    value: float
    unit: str
    note: str
    pick: dict[str, str] | None = None
    """What it refers to on the map."""


def headline(report: Report) -> list[Figure]:
    """Nothing for a plan that is not valid, which may be cheap only for what it leaves out."""
    if not report.is_valid:
        return []
    parts = (_actions, _cost, _sites, _worst_failure, _headroom, _busiest_link)
    return [each for part in parts for each in part(report)]


def one_off_and_running(figures: PlanFigures) -> tuple[float, float]:
    one_off = figures.cost_breakdown.deployment if figures.cost_breakdown else 0.0
    return one_off, max(0.0, figures.metrics["cost"] - one_off)


def percent_of_growth(headroom: Headroom) -> float:
    return 0.0 if within(headroom.factor, 1.0) else 100 * (headroom.factor - 1)


def leading_objective(report: Report) -> ObjectiveResult | None:
    """Cost, if it was minimized at all, and otherwise the first objective."""
    objectives = report.result.objectives
    return min(objectives, key=lambda each: each.name != "cost", default=None)


def meaning_of_bound(report: Report) -> str | None:
    """One sentence on how much better a plan could be."""
    result, goal = report.result, leading_objective(report)
    if not report.is_valid:
        return None
    if goal is None:
        return "The plan is valid, but nothing is known of how far it is from the best one."
    earlier = [NOUNS[each.name] for each in result.objectives[: result.objectives.index(goal)]]
    terms = ["serve as much"] if result.unserved or UNROUTED in result.metrics else []
    terms += ["protect as much"] if UNPROTECTED in result.metrics else []
    terms += [f"do as well on {listing(earlier)}"] if earlier else []
    rivals = f"Among plans that {listing(terms)}, none" if terms else "No valid plan"
    noun, bound = NOUNS[goal.name], figure(goal.bound, goal.name)
    if goal.best is not None:
        value = figure(goal.value, goal.name)
        return f"{rivals} gets {noun} below {bound}; this one spends its slack, and has {value}."
    if goal.optimal:
        return f"{rivals} does better on {noun}: that is proved."
    if not goal.bound:
        return f"No bound on {noun} was proved, so a much better plan may exist."
    return (
        f"{rivals} gets {noun} below {bound}, so a better plan, if there is one,"
        f" saves at most {100 * goal.gap:.3g}%."
    )


def _actions(report: Report) -> Iterator[Figure]:
    if (actions := report.result.actions) is None:
        return
    causes = Counter(causes_of_actions(report.problem, actions))
    words, states = dict(_CAUSES), report.problem.states
    if has_outages := bool(states.nodes or states.links):
        words["forced"] = "forced by what is out of service"
    # The metric `changes` counts the moves of a drain, so "0 chosen" would seem to deny it.
    shown = [each for each in _CAUSES if causes[each] or (each == "chosen" and not has_outages)]
    parts = [f"{causes[cause]:,} {words[cause]}" for cause in shown]
    note = f"{listing(parts)}." if actions else "Nothing has to be done."
    if withdrawals := sum(bool(action.withdrawn) for action in actions):
        note += f" They withdraw {counted(withdrawals, 'demand')}."
    if disruptive := sum(action.disruption is not None for action in actions):
        note += f" {disruptive:,} may disrupt traffic."
    yield Figure("Actions", len(actions), "", note)


def _cost(report: Report) -> Iterator[Figure]:
    if report.result.cost_breakdown is None:
        return
    one_off, running = one_off_and_running(report.result)
    note = f"{figure(one_off)} one-off, and {figure(running)} running."
    if report.request.current is not None:
        note += " Instances that run already have no one-off cost."
        if (before := _running_cost_before(report)) is not None:
            note += f" The running cost was {figure(before)}."
    yield Figure("Cost", report.result.metrics["cost"], "", note)


def _running_cost_before(report: Report) -> float | None:
    """At this request's prices. It is unknown if something that had a price is gone."""
    problem, current = report.problem, report.request.current
    assert current is not None
    routes_have_prices = any(problem.carrying_prices) or any(arc.toll for arc in problem.arcs)
    routes_have_prices |= any(demand.penalty for demand in problem.demands)
    lost_instances = len(problem.current.instances) < len(current.instances)
    if lost_instances or (problem.current.dropped and routes_have_prices):
        return None
    return one_off_and_running(report.running)[1]


def _sites(report: Report) -> Iterator[Figure]:
    instances, cores = len(report.result.instances), report.result.metrics["cpu"]
    note = f"{counted(instances, 'instance')} on {counted(cores, 'core')}"
    note += f", at {listing(report.sites)}." if report.sites else "."
    yield Figure("Sites", len(report.sites), "", note)


def _worst_failure(report: Report) -> Iterator[Figure]:
    if not report.failures:
        return
    worst = report.failures[0]
    if not (worst.lost or worst.cut_off):
        note = "No single failure loses a demand."
        if report.result.degraded:
            note = "No further failure loses a demand that has a route, but the plan is degraded."
        yield Figure("Worst failure", 0, "% of traffic", note)
        return
    note, loss = _consequence(report, worst), report.traffic.interrupted(worst)
    if loss.period is not None:
        note += f" That costs most in period {loss.period}."
    if unrouted := sum(each.lacks == "route" for each in report.result.degraded):
        note += f" That is on top of {counted(unrouted, 'degraded demand')} without a route."
    if not worst.lost:
        avoidable = max(report.failures, key=lambda each: (each.lost_mbps, len(each.lost)))
        if avoidable.lost:
            part = figure(report.traffic.lost_in_transit(avoidable).percent)
            name = f"{avoidable.kind} {report.name_of(avoidable)}"
            note += f" Of traffic in transit, {name} loses the most: {part}%."
        else:
            note += " No failure loses a demand between its ends."
    pick = {"failure": f"{worst.kind}:{worst.subject}"}
    yield Figure("Worst failure", loss.percent, "% of traffic", note, pick)


def _consequence(report: Report, failure: Effect) -> str:
    effects = []
    if failure.lost:
        partly = f", {len(failure.parts):,} of them in part" if failure.parts else ""
        effects.append(f"loses {counted(len(failure.lost), 'demand')}{partly}")
    if failure.cut_off:
        names = listing(failure.cut_off, most=3)
        effects.append(
            f"cuts off {counted(len(failure.cut_off), 'demand')} with an end there ({names})"
        )
    return f"{failure.kind.capitalize()} {report.name_of(failure)} {' and '.join(effects)}."


def _headroom(report: Report) -> Iterator[Figure]:
    if (headroom := report.result.headroom) is None:
        return
    kind, subject = SUBJECTS.get(headroom.kind), headroom.subject
    note = headroom_in_words(headroom, report.link_names[subject] if kind == "link" else None)
    pick = {kind: subject} if kind else None
    yield Figure("Headroom", percent_of_growth(headroom), "% more traffic", note, pick)


def _busiest_link(report: Report) -> Iterator[Figure]:
    busiest = max(report.result.links, key=lambda link: link.utilization, default=None)
    note, pick = "No link has traffic.", None
    if busiest:
        when = scenario_in_words(*report.peak_cells(busiest.peak))
        note = f"From {busiest.source} to {busiest.target}{when and ', '}{when}."
        pick = {"link": busiest.link}
    yield Figure("Busiest link", 100 * report.result.metrics[UTILIZATION], "% full", note, pick)
