"""A mixed-integer program in the user's units, written once and handed to either engine."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from app.plan.tolerance import allowance

Variable = int
Terms = list[tuple[Variable, float]]
Values = Sequence[float]


class Row(NamedTuple):
    """`terms <= limit`, give or take the tolerance that the contract grants this limit."""

    terms: Terms
    limit: float
    tolerance: float = 0.0
    only_if: Variable | None = None


class Equation(NamedTuple):
    terms: Terms
    value: int


class Product(NamedTuple):
    """`left * right <= result`: the only constraint that is not linear."""

    left: Variable
    right: Variable
    result: Variable


@dataclass
class Program:
    """Minimize `objective` over variables that run from 0 to their `upper`.

    The objective's weights are positive, and no solution of interest is above `ceiling`.
    """

    upper: list[float] = field(default_factory=list)
    is_binary: list[bool] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    equations: list[Equation] = field(default_factory=list)
    products: list[Product] = field(default_factory=list)
    objective: Terms = field(default_factory=list)
    ceiling: float = math.inf
    has_shares: bool = False

    def binary(self) -> Variable:
        return self._variable(1, is_binary=True)

    def gauge(self, upper: float) -> Variable:
        """A real figure that follows from the decisions, such as a latency."""
        return self._variable(max(upper, 0.0), is_binary=False)

    def share(self) -> Variable:
        """A real decision: the part of a demand that takes some way."""
        self.has_shares = True
        return self._variable(1, is_binary=False)

    def product(self, left: Variable, right: Variable) -> Variable:
        """A gauge that is at least `left * right`."""
        result = self.gauge(self.upper[left] * self.upper[right])
        self.products.append(Product(left, right, result))
        return result

    def at_most(self, terms: Terms, limit: float, only_if: Variable | None = None) -> None:
        self.rows.append(Row(terms, limit, only_if=only_if))

    def within(self, terms: Terms, limit: float, *, moved: float = 0.0) -> None:
        """A limit of the request. `moved` of it has been taken over to the side of the terms."""
        self.rows.append(Row(terms, limit - moved, allowance(limit) - limit))

    def equal(self, terms: Terms, value: int = 0) -> None:
        self.equations.append(Equation(terms, value))

    def implies(self, cause: Variable, effect: Variable) -> None:
        self.at_most([(cause, 1), (effect, -1)], 0)

    def any_of(self, options: Sequence[Variable]) -> Variable:
        """A binary that is 1 exactly when one of the options is."""
        if len(options) == 1:
            return options[0]
        result = self.binary()
        for option in options:
            self.implies(option, result)
        self.at_most([(result, 1), *weighted(options, -1)], 0)
        return result

    def none_of(self, options: Sequence[Variable]) -> Variable:
        """A binary that is 1 exactly when none of the options is. At most one of them may be."""
        result = self.binary()
        self.equal(weighted([result, *options]), 1)
        return result

    def largest(self, terms: Terms) -> float:
        return sum(weight * self.upper[variable] for variable, weight in terms if weight > 0)

    def _variable(self, upper: float, *, is_binary: bool) -> Variable:
        self.upper.append(upper)
        self.is_binary.append(is_binary)
        return len(self.upper) - 1


def weighted(variables: Iterable[Variable], weight: float = 1) -> Terms:
    return [(variable, weight) for variable in variables]


def scaled(terms: Terms, factor: float) -> Terms:
    return [(variable, weight * factor) for variable, weight in terms]


def merged(terms: Terms) -> Terms:
    """The same sum with each variable once, and none with a weight of zero."""
    weights: dict[Variable, float] = {}
    for variable, weight in terms:
        weights[variable] = weights.get(variable, 0) + weight
    return [term for term in weights.items() if term[1]]


@dataclass(frozen=True)
class Run:
    """How an engine is to solve a program.

    `leeway` is the part of each row's tolerance that a solution may use. Only at 1 does the
    program admit every valid plan, so only then does its bound hold for the problem.
    CP-SAT takes a known plan as a `hint`; the other engines look only below its value, `to_beat`.
    """

    seconds: float
    seed: int = 0
    leeway: float = 1.0
    hint: Mapping[Variable, float] = field(default_factory=dict)
    fixed: Mapping[Variable, float] = field(default_factory=dict)
    to_beat: float = math.inf
    on_solution: Callable[[Values], None] = lambda values: None
    on_bound: Callable[[float], None] = lambda bound: None


class Outcome(NamedTuple):
    """The best solution, if any; the bound, infinite if there is none; whether the run ended."""

    values: Values | None
    bound: float
    finished: bool
