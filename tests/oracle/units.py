"""Turns a request's round numbers into awkward decimals, or into very different magnitudes."""

RATES = {"bandwidth_mbps", "return_mbps", "capacity_mbps", "reserved_mbps", "max_load_mbps"}
TIMES = {"latency_ms", "max_latency_ms", "jitter_ms", "max_jitter_ms"}
PRICES = {"active", "deployment_cost", "cost_per_mbps", "cost_per_route", "latency_penalty_per_ms"}

# Some put a sum that met its limit exactly just inside the tolerance, and some just outside.
NUDGES = (1, 1, 1 + 4e-7, 1 + 2.7e-6, 1 - 2.7e-6, 4 / 3, 6 / 7, 0.987654321, 1.0123456789)


def change_units(rng, data, features):
    if "decimals" in features:
        _rescale(data, lambda field: rng.choice(NUDGES))
    if "magnitudes" in features:
        units = dict.fromkeys(RATES, _power(rng, -4, 6))
        units |= dict.fromkeys(TIMES, _power(rng, -3, 4))
        units["ram"] = _power(rng, -3, 9)
        units["routing_load"] = 1 / units["bandwidth_mbps"]
        _rescale(data, lambda field: units.get(field) or _outlier(rng, field))
        for demand in data["demands"]:
            demand["bandwidth_mbps"] *= rng.choice((1, 1, 1, 1e-3, 1e-6))


def _power(rng, lowest, highest):
    return 10.0 ** rng.randint(lowest, highest)


def _outlier(rng, field):
    return _power(rng, -6, 6) if field in PRICES | {"priority"} else 1


def _rescale(value, factor):
    """Multiplies each figure by `factor(its field)`, in place."""
    if isinstance(value, list):
        for item in value:
            _rescale(item, factor)
    elif isinstance(value, dict):
        for field, item in value.items():
            if field in RATES | TIMES | PRICES | {"cpu", "ram", "priority"}:
                value[field] = item * factor(field)
            elif field == "points":
                rate, time = factor("max_load_mbps"), factor("latency_ms")
                value[field] = [[load * rate, latency * time] for load, latency in item]
            elif field == "routing_load":
                value[field] = {
                    name: use * factor(name) * factor(field) for name, use in item.items()
                }
            else:
                _rescale(item, factor)
