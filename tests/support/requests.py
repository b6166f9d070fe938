"""Request bodies for tests of the service, and a reader of its refusals."""

from typing import Any

import httpx

from app.scenarios import paper_case, two_sites


def quick_request(**fields: object) -> dict[str, Any]:
    """Proved optimal at once: utilization 0.3 on 4 cores."""
    return two_sites().model_dump(mode="json", exclude_unset=True) | fields


def lasting_request(seconds: float, **fields: object) -> dict[str, Any]:
    """Gets a plan at once, then uses its whole time limit, as search alone cannot prove it."""
    request = paper_case("vpn", "standard", 15, 0).model_dump(mode="json", exclude_unset=True)
    return request | {"solver": {"time_limit_s": seconds, "method": "search"}} | fields


def problem_of(reply: httpx.Response) -> tuple[int, str]:
    """The status and code of a refusal, after checking its shape."""
    assert reply.headers["Content-Type"] == "application/problem+json", reply.text
    problem = reply.json()
    assert problem["status"] == reply.status_code and problem["title"] and problem["detail"]
    return reply.status_code, problem["code"]
