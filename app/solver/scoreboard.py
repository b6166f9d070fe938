"""The best plan of a solve, and what is proved about each objective."""

import logging
import math
from dataclasses import dataclass

from app.plan.evaluate import Evaluation, evaluate
from app.plan.problem import UNSERVED, Problem
from app.plan.solution import NEW, Solution
from app.plan.tolerance import within
from app.schema.result import Finding
from app.solver.stage import Incumbent, Stage

log = logging.getLogger(__name__)

_SIGNIFICANT = 1e-9


@dataclass
class Standing:
    """One objective. `value` is the best one reached, which slack may since have given up."""

    name: str
    slack: float
    value: float = math.inf
    bound: float = 0.0

    @property
    def optimal(self) -> bool:
        return self.bound < math.inf and within(self.value, self.bound)

    @property
    def gap(self) -> float:
        return 0.0 if self.optimal else max(0.0, 1 - self.bound / self.value)

    def closed(self, accepted_gap: float) -> bool:
        return self.value < math.inf and self.gap <= accepted_gap


def assess(problem: Problem, solution: Solution) -> Evaluation:
    """Evaluates a plan, in which a new instance stands for a stopped one of its kind and node."""
    stopped: dict[tuple[int, int], list[int]] = {}
    kept = {placed.kept for placed in solution.instances}
    for placed in reversed(problem.running.instances):
        if placed.kept not in kept:
            stopped.setdefault(placed[:2], []).append(placed.kept)
    instances = [
        placed._replace(kept=stopped[placed[:2]].pop())
        if placed.kept == NEW and stopped.get(placed[:2])
        else placed
        for placed in solution.instances
    ]
    return evaluate(problem, Solution(instances, solution.flows))


class Scoreboard:
    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        objective = problem.request.objective
        self.standings = [
            Standing(name, objective.slack.get(name, 0.0)) for name in objective.minimize
        ]
        if problem.has_optional:
            self.standings.insert(0, Standing(UNSERVED, 0.0))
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
    def standing(self) -> Standing:
        return self.standings[self.position]

    def incumbent(self) -> Incumbent | None:
        if self.best is None:
            return None
        return Incumbent(self.best.solution, self.best.metrics[self.standing.name])

    def stage(self, position: int, deadline: float) -> Stage:
        """An objective's stage. Slack counts only for objectives that are done with."""
        caps = dict(self.problem.limits)
        for index, earlier in enumerate(self.standings[:position]):
            cap = earlier.value + (earlier.slack if index < self.position else 0.0)
            caps[earlier.name] = min(cap, caps.get(earlier.name, math.inf))
        seed = self.problem.request.solver.seed
        return Stage(self.standings[position].name, caps, deadline, seed)

    def turn_to(self, position: int) -> None:
        self.position, self.caps_moved = position, False

    def enter_phase(self, name: str) -> None:
        if self.phases[-1:] != [name]:
            self.phases.append(name)

    def warn(self, warning: str) -> None:
        if warning not in self.warnings:
            log.warning("%s", warning)
            self.warnings.append(warning)

    def offer_plan(self, plan: Evaluation) -> None:
        if plan.violations or not self.stage(self.position, 0.0).admits(plan.metrics):
            return
        if self.best is not None and not self._is_better(plan, self.best):
            return
        self.best, self.infeasible = plan, False
        self.revision += 1
        outdated = False
        for index, standing in enumerate(self.standings):
            value = plan.metrics[standing.name]
            if index >= self.position or outdated:
                standing.value = value
            elif not within(standing.value, value):
                standing.value, outdated, self.caps_moved = value, True, True
            self._distrust_if_contradicted(standing)

    def offer_bound(self, bound: float) -> None:
        if bound == math.inf and self.best is None:
            self.infeasible = True
        elif bound > self.standing.bound:
            self.standing.bound = bound
            self._distrust_if_contradicted(self.standing)

    def _is_better(self, plan: Evaluation, best: Evaluation) -> bool:
        for index, standing in enumerate(self.standings):
            value, held = plan.metrics[standing.name], best.metrics[standing.name]
            if index < self.position:
                if not standing.slack and not within(standing.value, value):
                    return True
            elif not math.isclose(value, held, rel_tol=_SIGNIFICANT):
                return value < held
        return False

    def _distrust_if_contradicted(self, standing: Standing) -> None:
        """The evaluator has the last word: a bound above a valid plan is a fault of ours."""
        if not within(standing.bound, standing.value):
            self.warn(
                f"Internal fault: the bound {standing.bound:g} on {standing.name} was above a "
                f"valid plan's {standing.value:g}, and was discarded."
            )
            standing.bound = 0.0
