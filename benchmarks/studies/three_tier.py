"""The paper's study IV-A: its Tables VIII to XII and its plots, from our solver."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from pathlib import Path
from statistics import fmean

import numpy as np

from app.model.objectives import UTILIZATION
from app.scenarios import CASES, REGIMES, paper_case
from app.schema.result import Result
from benchmarks.command import count, new_parser, percent, publish, table, with_objective
from benchmarks.measure import Measurement, faults_of, measure
from benchmarks.studies.published import PUBLISHED, Scenario
from benchmarks.studies.three_tier_plots import TE, TE_NFV, Results, draw_plots, latency_parts
from harness.requests import with_solver

# The goals that minimize cores, and by how much each may exceed the least utilization.
_ALPHAS = {TE_NFV: 0.0, "alpha 0.2": 0.2, "alpha 0.4": 0.4}


def main(arguments: Sequence[str] | None = None) -> int:
    parser = new_parser(__doc__, time_limit_s=10)
    parser.add_argument("--seeds", type=count, default=10, help="demand sets for each scenario")
    parser.add_argument("--plots", type=Path, metavar="FOLDER", help="draw the plots here")
    parser.add_argument("--case", nargs="+", choices=CASES, default=CASES)
    parser.add_argument("--regime", nargs="+", choices=REGIMES, default=REGIMES)
    parser.add_argument("--latency", nargs="+", type=int, choices=(15, 20), default=(15, 20))
    options = parser.parse_args(arguments)
    results: Results = {
        Scenario(case, regime, latency_ms): {goal: [] for goal in (TE, *_ALPHAS)}
        for regime, case, latency_ms in product(options.regime, options.case, options.latency)
    }
    for scenario, by_goal in results.items():
        for seed in range(options.seeds):
            for goal, solve in _solve_goals(scenario, seed, options.time_limit):
                if solve.result is None or solve.plan is None or solve.faults:
                    faults = faults_of([solve]) or [f"{solve.name}: no plan, so no mean"]
                    return publish([], options.markdown, faults)
                by_goal[goal].append(solve.result)
    if options.plots:
        draw_plots(results, options.plots)
    sections = [
        f"Seeds: {options.seeds}. Limit: {options.time_limit:g} s. In brackets: the paper.",
        "### Utilization (Table VIII)",
        _utilization_table(results),
        "### Cores (Tables IX and XI)",
        _cores_table(results),
        "### Cores when utilization may rise by alpha (Table X)",
        _alpha_table(results),
        "### Latency in ms (Table XII)",
        _latency_table(results),
    ]
    return publish(sections, options.markdown, [])


def _solve_goals(
    scenario: Scenario, seed: int, limit_s: float
) -> Iterator[tuple[str, Measurement]]:
    """As in the paper, each goal starts from the plan of the one before."""
    request = with_solver(paper_case(*scenario, seed), time_limit_s=limit_s)
    name = f"{scenario}, seed {seed}"
    solve = measure(
        f"{name}, {TE}", with_objective(request, "max_link_utilization"), keep_result=True
    )
    yield TE, solve
    least = solve.metrics[UTILIZATION]
    for goal, alpha in _ALPHAS.items():
        capped = with_objective(request, "cpu", limits={UTILIZATION: min(1.0, least + alpha)})
        solve = measure(f"{name}, {goal}", capped, start=solve.plan, keep_result=True)
        yield goal, solve


def _beside(ours: Iterable[float], theirs: Iterable[float], decimals: int) -> list[str]:
    return [f"{own:.{decimals}f} ({paper:g})" for own, paper in zip(ours, theirs, strict=True)]


def _values(results: list[Result], metric: str) -> list[float]:
    return [result.metrics[metric] for result in results]


def _certainty(results: list[Result]) -> list[str]:
    proved = sum(result.status == "optimal" for result in results)
    gap = fmean(result.objectives[0].gap for result in results)
    return [f"{proved} of {len(results)}", percent(gap)]


def _utilization_table(results: Results) -> str:
    rows = []
    for scenario, by_goal in results.items():
        values = _values(by_goal[TE], UTILIZATION)
        ours = fmean(values), min(values), max(values)
        cells = _beside(ours, PUBLISHED[scenario].utilization, 3)
        rows.append([scenario, *cells, *_certainty(by_goal[TE])])
    return table(["scenario", "mean", "least", "greatest", "proved", "mean gap"], rows)


def _cores_table(results: Results) -> str:
    rows = []
    for scenario, by_goal in results.items():
        before, after = _values(by_goal[TE], "cpu"), _values(by_goal[TE_NFV], "cpu")
        saved = fmean(100 * (1 - new / old) for old, new in zip(before, after, strict=True))
        cells = _beside((fmean(before), fmean(after), saved), PUBLISHED[scenario].cores, 1)
        rows.append([scenario, *cells, *_certainty(by_goal[TE_NFV])])
    return table(["scenario", TE, TE_NFV, "reduction in %", "proved", "mean gap"], rows)


def _alpha_table(results: Results) -> str:
    rows = []
    for scenario, by_goal in results.items():
        means = (fmean(_values(by_goal[goal], "cpu")) for goal in _ALPHAS)
        rows.append([scenario, *_beside(means, PUBLISHED[scenario].cores_by_alpha, 1)])
    return table(["scenario", *(f"alpha {alpha:g}" for alpha in _ALPHAS.values())], rows)


def _latency_table(results: Results) -> str:
    rows = []
    for scenario, by_goal in results.items():
        paper = PUBLISHED[scenario]
        for goal, theirs in ((TE, paper.te_latency_ms), (TE_NFV, paper.te_nfv_latency_ms)):
            by_demand = np.mean([latency_parts(result) for result in by_goal[goal]], axis=0)
            totals = by_demand.sum(axis=1)
            ours = *by_demand.mean(axis=0), totals.mean(), totals.min(), totals.max()
            rows.append([scenario, goal, *_beside(ours, theirs, 2)])
    header = ["scenario", "goal", "firewall", "DPI", "tunnel", "path", "total", "least", "greatest"]
    return table(header, rows)


if __name__ == "__main__":
    sys.exit(main())
