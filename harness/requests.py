"""Requests with known behaviour, and a reader of the service's refusals."""

from typing import Any

import httpx

from app.scenarios import paper_case, two_sites
from app.schema.request import Request


def quick_request(**fields: object) -> dict[str, Any]:
    """Proved optimal at once: utilization 0.3 on 4 cores."""
    return two_sites().model_dump(mode="json", exclude_unset=True) | fields


def lasting_request(seconds: float, **fields: object) -> dict[str, Any]:
    """Gets a plan at once, then uses its whole time limit, as search alone cannot prove it."""
    request = paper_case("vpn", "standard", 15, 0).model_dump(mode="json", exclude_unset=True)
    return request | {"solver": {"time_limit_s": seconds, "method": "search"}} | fields


def with_solver(request: Request, **options: object) -> Request:
    """An option that is None stays as the request has it."""
    given = {name: value for name, value in options.items() if value is not None}
    solver = request.solver.model_validate({**request.solver.model_dump(), **given})
    return request.model_copy(update={"solver": solver})


def problem_of(reply: httpx.Response) -> tuple[int, str]:
    """The status and code of a refusal, after checking its shape."""
    assert reply.headers["Content-Type"] == "application/problem+json", reply.text
    problem = reply.json()
    assert problem["status"] == reply.status_code and problem["title"] and problem["detail"]
    return reply.status_code, problem["code"]
