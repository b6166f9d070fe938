"""Random failures and drains that a drawn plan keeps clear of, and demands that it lets down."""

import random

from harness.planted.sketch import Document, Sketch

_ODDS = 0.35
_ODDS_WITH_CURRENT = 0.6


class Outage:
    """It has its own random numbers, so the rest of a request is the same with it or without."""

    def __init__(self, seed: int, sketch: Sketch) -> None:
        self._sketch, self._rng = sketch, random.Random(f"outage {seed}")
        odds = _ODDS_WITH_CURRENT if "current" in sketch.features else _ODDS
        self._strikes = self._rng.random() < odds
        self._below_target: list[Document] = []

    def strike(self, request: Document, plan: Document) -> None:
        """Changes both. A demand that the plan leaves without something is excused from it."""
        if not self._strikes:
            return
        down = self._set_states(plan)
        if current := request.get("current"):
            closed = {node["id"] for node in self._sketch.nodes if "state" in node}
            for instance in current["instances"]:
                if instance["node"] in closed:
                    instance["locked"] = self._rng.random() < 0.3
            current["degraded"] = []
            for demand in request["demands"]:
                self._let_down(demand, current, plan, down)

    def raise_targets(self) -> None:
        """Once the targets are at what the plan reaches, puts those of the excused above that."""
        for demand in self._below_target:
            demand["min_availability"] = 1 - (1 - demand["min_availability"]) / 4

    def _set_states(self, plan: Document) -> set[str]:
        """Returns what is down. A drained node may still forward for the plan."""
        sketch, rng = self._sketch, self._rng
        routes = plan["routes"] + plan["backups"]
        hosts = {instance["node"] for instance in plan["instances"]}
        passed = sketch.with_reverses({name for r in routes for name in r["path"] + r["links"]})
        odds = rng.choice([0.2, 0.5, 0.9])
        for part in (*sketch.nodes, *sketch.links):
            if part["id"] in hosts or rng.random() > odds:
                continue
            if part["id"] not in passed:
                part["state"] = rng.choice(["down", "down", "drained"])
            elif "source" not in part:
                part["state"] = "drained"
        parts = (*sketch.nodes, *sketch.links)
        return sketch.with_reverses({part["id"] for part in parts if part.get("state") == "down"})

    def _let_down(
        self, demand: Document, current: Document, plan: Document, down: set[str]
    ) -> None:
        name = demand["id"]
        routes, backups = (
            [each for each in current[role] if each["demand"] == name]
            for role in ("routes", "backups")
        )
        is_cut = not backups and any(down.intersection(r["path"] + r["links"]) for r in routes)
        is_locked = any(each.get("locked") for each in routes + backups)
        if is_locked or self._rng.random() > (0.5 if is_cut else 0.25):
            return
        asked = {"backup": "protect", "availability": "min_availability"}
        lacks = self._rng.choice(["route", *(each for each in asked if asked[each] in demand)])
        if not is_cut:
            current["degraded"].append({"demand": name, "lacks": lacks})
        if self._rng.random() < 0.3:
            return  # the plan gives it back
        if lacks == "availability":
            self._below_target.append(demand)
            return
        for role in ("backups", "routes")[: 2 if lacks == "route" else 1]:
            plan[role] = [each for each in plan[role] if each["demand"] != name]
