"""Figures as files, and the runner's plot of value and bound over time."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from benchmarks.measure import Measurement, Outcome

_PANEL_INCHES = (3.3, 2.5)


@contextmanager
def panels(file: Path, count: int, columns: int) -> Iterator[list[Axes]]:
    """A grid of axes, saved on leaving the block in the format that the file's name ends in."""
    columns = min(columns, count)
    rows = -(-count // columns)
    with rc_context({"font.size": 8, "svg.fonttype": "none", "text.parse_math": False}):
        size = (_PANEL_INCHES[0] * columns, _PANEL_INCHES[1] * rows)
        figure = Figure(figsize=size, layout="constrained")
        grid = [figure.add_subplot(rows, columns, index + 1) for index in range(count)]
        for axes in grid:
            axes.spines[["top", "right"]].set_visible(False)
        yield grid
        file.parent.mkdir(parents=True, exist_ok=True)
        figure.savefig(file, dpi=90)


def plot_progress(solves: Sequence[Measurement], file: Path) -> None:
    """One panel for each objective of each solve."""
    outcomes = [(solve, outcome) for solve in solves for outcome in solve.outcomes]
    if not outcomes:
        return
    with panels(file, len(outcomes), columns=2 if len(outcomes) == 4 else 3) as grid:
        for axes, (solve, outcome) in zip(grid, outcomes, strict=True):
            _draw_progress(axes, solve, outcome)
        grid[0].legend(frameon=False)


def _draw_progress(axes: Axes, solve: Measurement, outcome: Outcome) -> None:
    values = [(plan.time_s, plan.metrics[outcome.name]) for plan in solve.plans]
    bounds = [
        (point.time_s, point.bound)
        for point in solve.history
        if point.objective == outcome.name and point.bound
    ]
    bounds.append((solve.wall_s, outcome.bound))
    for label, steps in (("best plan", values), ("proved bound", bounds)):
        axes.step(*zip(*steps, strict=True), where="post", label=label, marker=".")
    axes.set(title=solve.name, xlabel="seconds", ylabel=outcome.name, xscale="log")
    axes.xaxis.set_major_formatter("{x:g}")
    axes.tick_params(axis="x", which="minor", labelbottom=False)
