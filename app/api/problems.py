"""Every refusal, as `application/problem+json` with a stable code, or as a page."""

import logging
from collections.abc import Mapping
from http import HTTPStatus
from typing import Any

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import HTMLResponse
from pydantic import BaseModel, Field
from starlette.datastructures import Headers
from starlette.exceptions import HTTPException
from starlette.types import Scope

from app.api.routing import allowed_methods
from app.caps import CapExceeded
from app.report import render_refusal
from app.schema.faults import Fault, InvalidInput, printable, quote
from app.store.database import UNAVAILABLE, SchemaMismatch
from app.store.records import (
    AlreadyRevised,
    InUse,
    KeyReused,
    NameTaken,
    NetworkMoved,
    NoPlan,
    NoSuchNetwork,
    NotFinished,
    NotFound,
    PartOfTradeoff,
    QueueFull,
    TooManyNetworks,
)

MEDIA_TYPE = "application/problem+json"
RETRY_SOON = {"Retry-After": "5"}
# The pages state the rest of their policy themselves; this part works only as a header.
PAGE_HEADERS = {"Content-Security-Policy": "frame-ancestors 'none'", "Cache-Control": "no-store"}
# Not `text/html`, which Java's HTTP client asks for by default.
_ASKED_FOR_BY_BROWSERS = "application/xhtml+xml"

log = logging.getLogger(__name__)


class InputError(BaseModel):
    pointer: str = Field(description="A JSON pointer into the body; empty for the whole of it.")
    detail: str
    parameter: str | None = Field(default=None, description="The query parameter or header.")


class Problem(BaseModel):
    status: int
    title: str
    detail: str
    code: str = Field(description="Stable: branch on this.")
    errors: list[InputError] | None = Field(default=None, description="With a 422: every fault.")


class Refusal(Exception):
    def __init__(
        self,
        status: int,
        code: str,
        detail: str,
        headers: Mapping[str, str] | None = None,
        errors: list[InputError] | None = None,
    ) -> None:
        super().__init__(status, code, detail, headers, errors)
        title = HTTPStatus(status).phrase
        self.problem = Problem(status=status, title=title, detail=detail, code=code, errors=errors)
        self.headers = headers

    def response(self) -> Response:
        body = self.problem.model_dump_json(exclude_none=True)
        return Response(body, self.problem.status, self.headers, MEDIA_TYPE)

    def response_to(self, scope: Scope) -> Response:
        """A person who has opened an address in a browser gets a page."""
        accepted = Headers(scope=scope).get("accept", "")
        if scope["method"] != "GET" or _ASKED_FOR_BY_BROWSERS not in accepted:
            return self.response()
        page = render_refusal(self.problem.title, self.problem.detail, f"{scope['root_path']}/")
        return HTMLResponse(page, self.problem.status, {**(self.headers or {}), **PAGE_HEADERS})


# FastAPI would answer the first two in its own way, and a long list of faults must count against
# the budget for replies. All other errors reach the outermost middleware.
ANSWERED_AT_THE_ROUTE = (RequestValidationError, HTTPException, InvalidInput)


async def handle(request: Request, error: Exception) -> Response:
    reply = refusal_for(error).response_to(request.scope)
    if reply.status_code == HTTPStatus.METHOD_NOT_ALLOWED:
        reply.headers["Allow"] = allowed_methods(request)
    return reply


def refusal_for(error: Exception) -> Refusal:
    match error:
        case Refusal():
            return error
        case InvalidInput():
            return _invalid([_body_error(fault) for fault in error.faults])
        case RequestValidationError():
            return _invalid([_parameter_error(fault) for fault in error.errors()])
        case HTTPException():
            status = HTTPStatus(error.status_code)
            return Refusal(status, status.name.lower(), f"{status.description}.", error.headers)
        case CapExceeded():
            detail = f"Working on this request's documents takes more than {error}."
            return Refusal(413, "body_too_costly", detail)
        case SchemaMismatch():
            return Refusal(503, "schema_mismatch", f"Not ready: {error}.", RETRY_SOON)
        case NotFound():
            return Refusal(404, "not_found", f"You have no {error} with this id.")
        case QueueFull():
            detail = "You have as many placements queued as VNFPR_MAX_QUEUED_JOBS allows."
            return Refusal(429, "queue_full", detail, RETRY_SOON)
        case KeyReused():
            detail = "This Idempotency-Key was used with another request."
            errors = [InputError(pointer="", parameter="Idempotency-Key", detail=detail)]
            return Refusal(422, "idempotency_key_reused", detail, errors=errors)
        case PartOfTradeoff():
            detail = "This placement is a point of a trade-off; delete the trade-off."
            return Refusal(409, "part_of_tradeoff", detail)
        case NoPlan():
            return Refusal(409, "no_plan", f"The placement has no plan: it is {error}.")
        case NotFinished():
            detail = f"The placement is still {error}; wait for its end, or stop it."
            return Refusal(409, "not_finished", detail)
        case AlreadyRevised():
            detail = f"The placement has the revision {error} already; revise that one."
            return Refusal(409, "already_revised", detail)
        case _ if refusal := _about_a_network(error):
            return refusal
        case _ if isinstance(error, UNAVAILABLE):
            log.warning("the database is unavailable: %s", error)
            detail = "The database does not answer, or takes no writes."
            return Refusal(503, "database_unavailable", detail, RETRY_SOON)
    log.error("unexpected error", exc_info=error)
    return Refusal(500, "internal_error", "This is our fault. The log has it, by X-Request-ID.")


def _about_a_network(error: Exception) -> Refusal | None:
    match error:
        case NoSuchNetwork(args=[name]):
            return Refusal(404, "not_found", f"You have no network {quote(name)}.")
        case NameTaken(args=[name]):
            detail = f"The network {quote(name)} exists. To move it, send its ETag as If-Match."
            return Refusal(428, "precondition_required", detail)
        case NetworkMoved(args=[name, placement_id]):
            state = f"is now at {placement_id}" if placement_id else "does not exist"
            detail = f"If-Match does not fit the network {quote(name)}, which {state}."
            return Refusal(412, "precondition_failed", detail)
        case TooManyNetworks():
            detail = "You have as many networks as VNFPR_MAX_NETWORKS allows; delete one."
            return Refusal(409, "too_many_networks", detail)
        case InUse(args=[id, name]):
            detail = (
                f"The placement {id} is deployed as {quote(name)}; move or delete that network."
            )
            return Refusal(409, "in_use", detail)
    return None


def _invalid(errors: list[InputError]) -> Refusal:
    first = errors[0]
    place = first.parameter or first.pointer
    detail = f"{place}: {first.detail}" if place else first.detail
    if len(errors) > 1:
        detail += f" ({len(errors) - 1:,} more in `errors`.)"
    return Refusal(422, "invalid_input", detail, errors=errors)


def _body_error(fault: Fault) -> InputError:
    return InputError(pointer=printable(fault.pointer), detail=printable(fault.detail))


def _parameter_error(fault: Mapping[str, Any]) -> InputError:
    name = printable(str(fault["loc"][-1]))
    return InputError(pointer="", parameter=name, detail=printable(f"{fault['msg']}."))
