"""Prometheus metrics: this process's requests, and the whole service's figures."""

from collections.abc import Iterator
from dataclasses import dataclass

import prometheus_client as prometheus
from prometheus_client.metrics_core import (
    CounterMetricFamily,
    GaugeMetricFamily,
    HistogramMetricFamily,
    Metric,
)

from app.store import statistics
from app.store.database import UNAVAILABLE, Database, DatabaseError
from app.store.health import WriteCheck

MEDIA_TYPE = prometheus.CONTENT_TYPE_PLAIN_0_0_4
_OUTCOMES = ("optimal", "feasible", "infeasible", "unknown", "failed", "cancelled")


class Metrics:
    def __init__(self, database: Database, writes: WriteCheck) -> None:
        self._registry = prometheus.CollectorRegistry()
        self._registry.register(_ServiceFigures(database, writes))
        self._requests = prometheus.Histogram(
            "vnfpr_http_request_seconds",
            "Time that this process took to answer a request.",
            ["operation", "status"],
            registry=self._registry,
            buckets=(0.01, 0.05, 0.25, 1, 5, 30),
        )

    def count_request(self, operation: str, status: int, seconds: float) -> None:
        self._requests.labels(operation, status).observe(seconds)

    def render(self) -> bytes:
        return prometheus.generate_latest(self._registry)


@dataclass(eq=False)
class _ServiceFigures:
    database: Database
    writes: WriteCheck

    def collect(self) -> Iterator[Metric]:
        try:
            figures = statistics.read(self.database)
            is_up = self.writes.fault() is None
        except (*UNAVAILABLE, DatabaseError):
            figures, is_up = None, False
        yield GaugeMetricFamily(
            "vnfpr_database_up",
            "Whether this process can read and write the database.",
            is_up,
        )
        if figures is None:
            return
        for name, meaning, value in (
            ("queue_depth", "Placements that wait for a worker.", figures.queued),
            ("queue_age_seconds", "Age of the oldest queued placement.", figures.oldest_queued_s),
            ("running_placements", "Placements being solved.", figures.running),
            ("live_workers", "Workers heard from within one lease.", figures.live_workers),
        ):
            yield GaugeMetricFamily(f"vnfpr_{name}", meaning, value)
        yield _outcomes(figures.outcomes)
        yield _solve_times(figures.outcomes)


def _outcomes(counts: list[statistics.OutcomeCount]) -> Metric:
    family = CounterMetricFamily("vnfpr_placements", "Placements ended.", labels=["outcome"])
    for outcome in _OUTCOMES:
        total = sum(count.placements for count in counts if count.outcome == outcome)
        family.add_metric([outcome], total)
    return family


def _solve_times(counts: list[statistics.OutcomeCount]) -> Metric:
    bounds = [*map(str, map(float, statistics.SOLVE_TIME_BOUNDS_S)), "+Inf"]
    buckets = [
        (bound, sum(count.placements for count in counts if count.bucket <= index))
        for index, bound in enumerate(bounds)
    ]
    return HistogramMetricFamily(
        "vnfpr_solve_seconds",
        "Time from a placement's first start to its end.",
        buckets=buckets,
        sum_value=sum(count.seconds for count in counts),
    )
