"""Random requests that are drawn around a valid plan, so that each is known to be feasible."""

from harness.planted.generator import SMALL, Planted, planted, shuffled

__all__ = ["SMALL", "Planted", "planted", "shuffled"]
