"""Generated requests: a first example, the paper's case study, carrier networks and services."""

from app.scenarios.carrier_traffic import carrier
from app.scenarios.latency import REGIMES, Regime
from app.scenarios.paper import CASES, Case, paper_case
from app.scenarios.services import services
from app.scenarios.starter import two_sites

__all__ = ["CASES", "REGIMES", "Case", "Regime", "carrier", "paper_case", "services", "two_sites"]
