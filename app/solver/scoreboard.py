"""The best plan of a solve, and what is proved about each objective."""

import logging
import math
from dataclasses import dataclass, field
from typing import NamedTuple

from app.model.objectives import UNSERVED, Metric
from app.model.problem import Problem
from app.plan.evaluate import Evaluation
from app.schema.result import Finding
from app.solver.stage import Incumbent, Stage

log = logging.getLogger(__name__)


class ProvedBound(NamedTuple):
    """A lower bound, which says nothing of plans outside the caps of the stage that proved it."""

    value: float
    stage: Stage


@dataclass
class Score:
    """One objective. `value` is the best one reached, which slack may since have given up."""

    metric: Metric
    slack: float
    value: float = math.inf
    bound: float = 0.0
    """The highest of `proved` that holds under today's caps."""
    proved: list[ProvedBound] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.metric.name

    @property
    def optimal(self) -> bool:
        return self.metric.within(self.value, self.bound)

    @property
    def gap(self) -> float:
        return 0.0 if self.optimal else max(0.0, 1 - self.bound / self.value)

    def closed(self, accepted_gap: float) -> bool:
        return self.value < math.inf and self.gap <= accepted_gap


class Scoreboard:
    """The evaluator has the last word: a claim that a valid plan refutes is discarded, aloud."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        slack: dict[str, float] = dict(problem.request.objective.slack.items())
        names = [UNSERVED] * problem.has_optional + list(problem.request.objective.minimize)
        self.scores = [Score(problem.metric(name), slack.get(name, 0.0)) for name in names]
        self.position = 0
        """Of the objective in hand."""
        self.best: Evaluation | None = None
        self.revision = 0
        """Counts the plans accepted."""
        self.caps_moved = False
        """A plan has improved an earlier objective, so the stage's caps are out of date."""
        self.infeasible = False
        self.conflict: list[Finding] = []
        self.phases: list[str] = []
        self.warnings: list[str] = []

    @property
    def score(self) -> Score:
        return self.scores[self.position]

    def incumbent(self) -> Incumbent | None:
        if self.best is None:
            return None
        return Incumbent(self.best.solution, self.best.metrics[self.score.name])

    def stage(self, position: int, deadline: float) -> Stage:
        """An objective's stage. Slack counts only for objectives that are done with."""
        return self._stage(position, deadline, self.position)

    def turn_to(self, position: int) -> None:
        self.position, self.caps_moved = position, False

    def enter_phase(self, name: str) -> None:
        if self.phases[-1:] != [name]:
            self.phases.append(name)

    def warn(self, warning: str) -> None:
        if warning not in self.warnings:
            log.warning("%s", warning)
            self.warnings.append(warning)

    def offer_plan(self, plan: Evaluation, *, wins_ties: bool = False) -> None:
        if plan.violations or not self.stage(0, 0.0).admits(plan.metrics):
            return
        if self.infeasible:
            self._discard_infeasibility()
        if self.best is None or self._is_better(plan, self.best, wins_ties):
            self._keep(plan)
        self._review_bounds(plan)

    def offer_bound(self, bound: float, stage: Stage | None = None) -> None:
        """Takes a bound on the objective in hand. By default it was proved under today's caps."""
        if bound == math.inf and self.best is None:
            self.infeasible = True
            return
        score, stage = self.score, stage or self.stage(self.position, 0.0)
        proved = ProvedBound(max(bound, score.metric.safe_bound(bound)), stage)
        score.proved = [old for old in score.proved if not _implies(proved, old)] + [proved]
        self._review_bounds(self.best)

    def offer_conflict(self, conflict: list[Finding]) -> None:
        """Takes the claim that the request is infeasible, with its cause."""
        self.infeasible, self.conflict = True, conflict
        if self.best is not None:
            self._discard_infeasibility()

    def _stage(self, position: int, deadline: float, done_with: int) -> Stage:
        caps, ceilings = dict(self.problem.limits), {}
        for index, earlier in enumerate(self.scores[:position]):
            cap = earlier.value + (earlier.slack if index < done_with else 0.0)
            caps[earlier.name] = min(cap, caps.get(earlier.name, math.inf))
            ceilings[earlier.name] = earlier.metric.ceiling(cap)
        seed = self.problem.request.solver.seed
        return Stage(self.scores[position].name, caps, deadline, seed, ceilings)

    def _is_better(self, plan: Evaluation, best: Evaluation, wins_ties: bool) -> bool:
        for index, score in enumerate(self.scores):
            metric, value = score.metric, plan.metrics[score.name]
            if index >= self.position:
                if metric.differ(value, best.metrics[score.name]):
                    gains = value < best.metrics[score.name]
                    return gains or (wins_ties and metric.within(value, score.value))
            elif not metric.within(value, score.value + score.slack):
                return False
            elif not score.slack and not metric.within(score.value, value):
                return True
        return wins_ties

    def _keep(self, plan: Evaluation) -> None:
        self.best = plan
        self.revision += 1
        outdated = False
        for index, score in enumerate(self.scores):
            metric, value = score.metric, plan.metrics[score.name]
            if index < self.position and not outdated:
                if not metric.within(score.value, value):
                    score.value, outdated, self.caps_moved = value, True, True
            # A rise within the tolerance would loosen a cap, and void the bounds under it.
            elif value < score.value or not metric.within(value, score.value):
                score.value = value

    def _review_bounds(self, plan: Evaluation | None) -> None:
        """Drops the bounds that a valid plan refutes, and finds those that hold today."""
        for index, score in enumerate(self.scores):
            for proved in list(score.proved) if plan else ():
                assert plan is not None
                value = plan.metrics[score.name]
                if proved.stage.admits(plan.metrics) and not score.metric.within(
                    proved.value, value
                ):
                    score.proved.remove(proved)
                    self.warn(
                        f"Internal fault: the bound {proved.value:g} on {score.name} was above "
                        f"a valid plan's {value:g}, and was discarded."
                    )
            today = self._stage(index, 0.0, index)
            holding = [each.value for each in score.proved if each.stage.covers(today)]
            score.bound = max(holding, default=0.0)

    def _discard_infeasibility(self) -> None:
        self.infeasible, self.conflict = False, []
        self.warn("Internal fault: a proof of infeasibility was discarded, as a plan was found.")


def _implies(new: ProvedBound, old: ProvedBound) -> bool:
    return new.value >= old.value and new.stage.covers(old.stage)
