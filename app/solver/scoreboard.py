"""The best plan of a solve, what is proved about each goal, and who found what."""

import logging
import math
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import assert_never

from app.model.goals import Goal, Role
from app.model.objectives import UTILIZATION, Metric
from app.model.problem import Problem
from app.model.solution import Solution
from app.plan.changes import unmoved_demands
from app.plan.evaluate import Evaluation
from app.schema.result import Finding, SubsolverProgress
from app.solver.posts import Attempt, Bound, Conflict, Note, Phase, Plan, Post
from app.solver.stage import Stage

log = logging.getLogger(__name__)

_NEVER_RAISED_BY_TIDYING = (UTILIZATION, "cpu", "instances", "cost")


@dataclass
class Score:
    """A goal that is proved. `value` is the best reached, which slack may since have given up."""

    goal: Goal
    metric: Metric
    value: float = math.inf
    bound: float = 0.0
    """The highest of `proved` that holds under today's caps."""
    proved: list[Bound] = field(default_factory=list)

    @property
    def optimal(self) -> bool:
        return self.metric.within(self.value, self.bound)

    @property
    def gap(self) -> float:
        return 0.0 if self.optimal else max(0.0, 1 - self.bound / self.value)

    def of(self, plan: Evaluation) -> float:
        return plan.metrics.get(self.goal.name, 0.0)


class Scoreboard:
    """The evaluator has the last word: a claim that a valid plan refutes is discarded, aloud."""

    def __init__(self, problem: Problem, only: Stage | None = None) -> None:
        """It keeps the scores of the problem's goals, or else `only` that of one stage."""
        self.problem = problem
        self.goals = [Goal(only.objective, Role.OBJECTIVE)] if only else problem.goals
        ranked = [goal for goal in self.goals if goal.role.is_proved]
        self.scores = [Score(goal, problem.metric(goal.name)) for goal in ranked]
        seed = problem.request.solver.seed
        self._first = only or Stage(ranked[0].name, problem.limits, 0.0, seed)
        self.position = 0
        """Of the goal in hand."""
        self.best: Evaluation | None = None
        self.revision = 0
        """Counts the plans accepted."""
        self.caps_moved = False
        """A plan has improved an earlier goal, so the stage's caps are out of date."""
        self.infeasible = False
        self.conflict: list[Finding] = []
        self.attempt: Solution | None = None
        self.phases: list[str] = []
        self.warnings: list[str] = []
        self.subsolvers: dict[str, SubsolverProgress] = {}

    @property
    def score(self) -> Score:
        """Of the goal in hand, or else of the last that is proved."""
        return self.scores[min(self.position, len(self.scores) - 1)]

    def turn_to(self, position: int) -> None:
        self.position, self.caps_moved = position, False

    def stage(self, position: int) -> Stage:
        """A goal's stage, for the caller to give a deadline."""
        if position >= len(self.scores):
            assert self.best is not None
            held = {goal.name for goal in self.goals[: position + 1]}
            if self.goals[position].role is Role.TIDYING:
                held.update(_NEVER_RAISED_BY_TIDYING)
            held -= set() if self.problem.priced else {"cost"}
            caps = {**self._first.caps, **{name: self.best.metrics[name] for name in held}}
            return replace(self._first, objective=self.goals[position].name, caps=caps)
        stage = self._first
        for earlier, later in pairwise(self.scores[: position + 1]):
            stage = stage.then(later.goal.name, earlier.metric, earlier.value + earlier.goal.slack)
        return stage

    def incumbent(self) -> tuple[Solution, dict[str, float]] | None:
        return (self.best.solution, self.best.metrics) if self.best else None

    def bound_on(self, name: str) -> float:
        bounds = (score.bound for score in self.scores if score.goal.name == name)
        return next((math.inf if self.infeasible else bound for bound in bounds), 0.0)

    def record_of(self, subsolver: str) -> SubsolverProgress:
        if subsolver not in self.subsolvers:
            self.subsolvers[subsolver] = SubsolverProgress(name=subsolver)
        return self.subsolvers[subsolver]

    def post(self, subsolver: str, post: Post) -> None:
        match post:
            case Plan(figures):
                self.record_of(subsolver).plans += self._take_plan(figures)
            case Bound():
                self.record_of(subsolver).bounds += self._take_bound(post)
            case Conflict(members):
                self.record_of(subsolver).bounds += 1
                self.infeasible, self.conflict = True, members
            case Attempt(solution):
                self.attempt = solution
            case Phase(name):
                self.phases += [name] * (self.phases[-1:] != [name])
            case Note(warning):
                self.warn(warning)
            case _:
                assert_never(post)
        if self.infeasible and self.best is not None:
            self.infeasible, self.conflict = False, []
            self.warn("Internal fault: a proof of infeasibility was discarded, as there is a plan.")

    def warn(self, warning: str) -> None:
        if warning not in self.warnings:
            log.warning("%s", warning)
            self.warnings.append(warning)

    def _take_plan(self, plan: Evaluation) -> bool:
        if plan.violations or not self._first.admits(plan.metrics):
            return False
        if is_better := self.best is None or self._is_better(plan, self.best):
            self._keep(plan)
        self._review_bounds(plan)
        return is_better

    def _take_bound(self, bound: Bound) -> bool:
        if bound.value == math.inf and self.best is None:
            self.infeasible = True
            return True
        [score] = [each for each in self.scores if each.goal.name == bound.stage.objective]
        new = bound._replace(value=max(bound.value, score.metric.safe_bound(bound.value)))
        score.proved = [old for old in score.proved if not _implies(new, old)] + [new]
        before = score.bound
        self._review_bounds(self.best)
        return score.bound > before

    def _is_better(self, plan: Evaluation, best: Evaluation) -> bool:
        for index, score in enumerate(self.scores):
            metric, value = score.metric, score.of(plan)
            if index >= self.position:
                if metric.differ(value, score.of(best)):
                    return value < score.of(best)
            elif not metric.within(value, score.value + score.goal.slack):
                return False
            elif not score.goal.slack and not metric.within(score.value, value):
                return True
        return self.position >= len(self.scores) and self._is_tidier(plan, best)

    def _is_tidier(self, plan: Evaluation, best: Evaluation) -> bool:
        """In tidying, the same demands stay served and protected, and those in place stay there."""
        stage = self.stage(self.position)
        is_lower = plan.metrics[stage.objective] < best.metrics[stage.objective]
        if self.goals[self.position].role is Role.TIE or not is_lower:
            return is_lower and stage.admits(plan.metrics)
        stayed = set(unmoved_demands(self.problem, best.solution))
        return (
            stage.admits(plan.metrics)
            and (plan.unserved, plan.degraded) == (best.unserved, best.degraded)
            and stayed.issubset(unmoved_demands(self.problem, plan.solution))
        )

    def _keep(self, plan: Evaluation) -> None:
        self.best = plan
        self.revision += 1
        outdated = False
        for index, score in enumerate(self.scores):
            metric, value = score.metric, score.of(plan)
            if index < self.position and not outdated:
                if not metric.within(score.value, value):
                    score.value, outdated, self.caps_moved = value, True, True
            # A rise within the tolerance would loosen a cap, and void the bounds under it.
            elif value < score.value or not metric.within(value, score.value):
                score.value = value

    def _review_bounds(self, plan: Evaluation | None) -> None:
        """Drops the bounds that a valid plan refutes, and finds those that hold today."""
        for index, score in enumerate(self.scores):
            for proved in list(score.proved):
                applies = plan is not None and proved.stage.admits(plan.metrics)
                if plan and applies and not score.metric.within(proved.value, score.of(plan)):
                    score.proved.remove(proved)
                    self.warn(
                        f"Internal fault: the bound {proved.value:g} on {score.goal.name} was "
                        f"above a valid plan's {score.of(plan):g}, and was discarded."
                    )
            today = self.stage(index)
            holding = [each.value for each in score.proved if each.stage.covers(today)]
            score.bound = max(holding, default=0.0)


def _implies(new: Bound, old: Bound) -> bool:
    return new.value >= old.value and new.stage.covers(old.stage)
