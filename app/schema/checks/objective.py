"""What must hold for the objective and the solver's options."""

from app.schema.checks.names import first_places
from app.schema.checks.partial import Faults, if_readable, readable
from app.schema.faults import quote
from app.schema.limits import Limits
from app.schema.request import Objective, Request, SolverOptions

_NEEDS_CURRENT = "`changes` are counted against `current`, which this request does not have."


@if_readable
def check_objective(faults: Faults, request: Request, pointer: str) -> None:
    minimized = list(readable(request.objective.minimize, f"{pointer}/minimize"))
    first_places(faults, "objective", minimized)
    ties = list(readable(request.objective.tie_break or [], f"{pointer}/tie_break"))
    first_places(faults, "metric", ties)
    _check_slack(faults, request.objective, f"{pointer}/slack")
    if request.current is None:
        for name, place in minimized + ties:
            if name == "changes":
                faults.add(place, _NEEDS_CURRENT)
        if "changes" in request.objective.limits:
            faults.add(f"{pointer}/limits/changes", _NEEDS_CURRENT)


@if_readable
def _check_slack(faults: Faults, objective: Objective, pointer: str) -> None:
    for name in objective.slack:
        if name not in objective.minimize:
            detail = f"Slack is for objectives in `minimize`, and {quote(name)} is not there."
            faults.add(f"{pointer}/{name}", detail)


@if_readable
def check_time_limit(faults: Faults, limits: Limits, solver: SolverOptions, pointer: str) -> None:
    """A time limit that was left out yields to the service's; a stated one must keep to it."""
    if solver.time_limit_s <= limits.max_time_limit_s:
        return
    if "time_limit_s" in solver.model_fields_set:
        detail = f"{solver.time_limit_s:g} s is too long; {limits.describe('max_time_limit_s')}."
        faults.add(f"{pointer}/time_limit_s", detail)
    else:
        solver.time_limit_s = limits.max_time_limit_s
