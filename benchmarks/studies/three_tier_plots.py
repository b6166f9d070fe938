"""The plots of study IV-A, with a panel for each scenario."""

from collections import Counter
from collections.abc import Callable
from itertools import permutations
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes

from app.scenarios import paper_case
from app.schema.result import Result
from benchmarks.plots import panels
from benchmarks.studies.published import Scenario

TE, TE_NFV = "TE", "TE-NFV"
ByGoal = dict[str, list[Result]]  # a result per seed
Results = dict[Scenario, ByGoal]

_LINE_STYLES = {TE: "--", TE_NFV: "-"}
_TIERS = ("edge", "aggregation", "core")
_REQUEST = paper_case()
assert _REQUEST.topology is not None
_TIER_OF = {node.id: node.labels["tier"] for node in _REQUEST.topology.nodes}
_LINKS = _REQUEST.topology.links


def latency_parts(result: Result) -> list[list[float]]:
    """A row per demand: its latency in each VNF, then on its links."""
    return [
        [*(function.latency_ms or 0 for function in route.functions), route.latency.links_ms]
        for route in sorted(result.routes, key=lambda route: route.demand)
        if route.latency
    ]


def draw_plots(results: Results, folder: Path) -> None:
    plots: dict[str, Callable[[Axes, ByGoal], None]] = {
        "instances": _draw_instances,
        "utilization": _draw_utilization,
        "latency": _draw_latency,
    }
    for name, draw in plots.items():
        with panels(folder / f"three-tier-{name}.png", len(results), columns=4) as grid:
            for axes, (scenario, by_goal) in zip(grid, results.items(), strict=True):
                axes.set_title(str(scenario))
                draw(axes, by_goal)
            legend = grid[0].get_legend_handles_labels()
            grid[0].figure.legend(*legend, loc="outside lower center", ncols=6, frameon=False)


def _draw_instances(axes: Axes, by_goal: ByGoal) -> None:
    """Two bars a tier, one for each goal, stacked by VNF type."""
    for offset, opacity, goal in ((-0.2, 0.45, TE), (0.2, 1.0, TE_NFV)):
        results = by_goal[goal]
        counts = Counter((i.vnf, _TIER_OF[i.node]) for each in results for i in each.instances)
        places, base = np.arange(len(_TIERS)) + offset, np.zeros(len(_TIERS))
        for color, vnf in enumerate(_REQUEST.vnfs):
            means = np.array([counts[vnf.id, tier] for tier in _TIERS]) / len(results)
            label = f"{vnf.id}, {goal}"
            axes.bar(places, means, 0.38, base, color=f"C{color}", alpha=opacity, label=label)
            base += means
    axes.set_xticks(range(len(_TIERS)), _TIERS)
    axes.set_ylabel("instances")


def _draw_utilization(axes: Axes, by_goal: ByGoal) -> None:
    """A link belongs to the tier of its lower end, which is its source."""
    for goal, style in _LINE_STYLES.items():
        by_tier: dict[str, list[float]] = {tier: [] for tier in _TIERS}
        for result in by_goal[goal]:
            used = {(arc.source, arc.target): arc.utilization for arc in result.links}
            for link in _LINKS:
                arcs = permutations((link.source, link.target), 2)
                by_tier[_TIER_OF[link.source]] += [used.get((tail, head), 0) for tail, head in arcs]
        for color, (tier, values) in enumerate(by_tier.items()):
            axes.ecdf(values, color=f"C{color}", linestyle=style, label=f"{tier} links, {goal}")
    axes.set(xlabel="utilization", ylabel="share of links", xlim=(-0.02, 0.7))


def _draw_latency(axes: Axes, by_goal: ByGoal) -> None:
    for goal, style in _LINE_STYLES.items():
        parts = np.vstack([latency_parts(result) for result in by_goal[goal]])
        series = {
            "VNFs": parts[:, :-1].sum(axis=1),
            "path": parts[:, -1],
            "total": parts.sum(axis=1),
        }
        for color, (name, values) in enumerate(series.items()):
            axes.ecdf(values, color=f"C{color}", linestyle=style, label=f"{name}, {goal}")
    axes.set(xlabel="latency in ms", ylabel="share of demands", xlim=(0, 20.5))
