"""Figures from Tables VIII to XII of Gao, Addis, Bouet and Secci (2018), by scenario."""

from typing import NamedTuple

from app.scenarios import Case, Regime


class Scenario(NamedTuple):
    case: Case
    regime: Regime
    latency_ms: int

    def __str__(self) -> str:
        return f"{'VPN' if self.case == 'vpn' else 'Internet'}, {self.regime}, {self.latency_ms} ms"


class Published(NamedTuple):
    utilization: tuple[float, float, float]
    """Table VIII: mean, least, greatest."""
    cores: tuple[float, float, float]
    """Tables IX and XI: under TE, under TE-NFV, and the reduction in percent."""
    cores_by_alpha: tuple[float, float, float]
    """Table X."""
    te_latency_ms: tuple[float, ...]
    """Table XII: the means of firewall, DPI, tunnel, path and total; least and greatest total."""
    te_nfv_latency_ms: tuple[float, ...]


PUBLISHED = {
    Scenario("internet", "standard", 15): Published(
        (0.45, 0.41, 0.49),
        (66.4, 48.2, 26.86),
        (48.2, 25.8, 24.9),
        (0.82, 0.38, 0.57, 6.27, 8.03, 5.27, 11.40),
        (1.07, 1.09, 0.84, 6.27, 9.28, 6.62, 12.62),
    ),
    Scenario("internet", "standard", 20): Published(
        (0.45, 0.41, 0.49),
        (59.9, 52, 13.05),
        (52, 23.7, 23.1),
        (1.21, 0.44, 0.92, 6.68, 9.24, 6.34, 13.16),
        (1.26, 1.11, 1.01, 6.68, 10.06, 7.04, 14.05),
    ),
    Scenario("vpn", "standard", 15): Published(
        (0.61, 0.59, 0.63),
        (46.1, 31, 31.08),
        (31, 28.8, 28.6),
        (0.86, 0.64, 0.61, 8.07, 10.18, 4.12, 13.39),
        (1.16, 1.21, 1.11, 8.07, 11.55, 5.09, 14.26),
    ),
    Scenario("vpn", "standard", 20): Published(
        (0.59, 0.58, 0.61),
        (43.2, 20.9, 58.66),
        (20.9, 20.4, 20),
        (0.90, 0.68, 0.61, 9.58, 11.77, 4.10, 16.53),
        (1.59, 1.84, 1.62, 9.58, 14.63, 6.76, 18.76),
    ),
    Scenario("internet", "fastpath", 15): Published(
        (0.44, 0.41, 0.49),
        (60.0, 39.8, 33.56),
        (37.125, 31, 31),
        (1, 1, 1, 6.25, 9.25, 7.00, 12.67),
        (1, 1, 1, 6.34, 9.34, 7.00, 12.67),
    ),
    Scenario("internet", "fastpath", 20): Published(
        (0.45, 0.41, 0.49),
        (59.9, 38.7, 37.83),
        (38.7, 34.8, 31.2),
        (1, 1, 1, 6.37, 9.37, 7.00, 13.50),
        (1, 1, 1, 6.37, 9.37, 7.00, 13.50),
    ),
    Scenario("vpn", "fastpath", 15): Published(
        (0.60, 0.58, 0.62),
        (50.5, 40, 18.97),
        (39.1, 37.7, 37.7),
        (1, 1, 1, 7.48, 10.48, 5.00, 12.40),
        (1, 1, 1, 7.48, 10.48, 5.00, 12.40),
    ),
    Scenario("vpn", "fastpath", 20): Published(
        (0.59, 0.57, 0.62),
        (47.5, 35.9, 21.50),
        (34.9, 34.8, 33.8),
        (1, 1, 1, 9.95, 12.95, 5.00, 16.50),
        (1, 1, 1, 9.95, 12.95, 5.00, 16.50),
    ),
}
