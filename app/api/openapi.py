"""The parts of the OpenAPI document that FastAPI cannot derive: bodies, headers and errors."""

import json
from typing import Any

import yaml
from fastapi import FastAPI
from fastapi.openapi.utils import get_openapi
from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from app.api.access import OPEN_PATHS
from app.api.documents import Evaluation
from app.api.problems import MEDIA_TYPE, Problem
from app.schema.network import Deployment, Network
from app.schema.request import Request
from app.schema.revision import Revision
from app.schema.topology import Topology

Responses = dict[int | str, dict[str, Any]]

_REFERENCE = "#/components/schemas/{model}"
# The names are those of the front page's example, so that the revision fits its plan too.
_TOPOLOGY = {
    "nodes": [
        {"id": "office"},
        {"id": "north", "resources": {"cpu": 4, "ram": 64}},
        {"id": "cloud"},
    ],
    "links": [
        {"source": "office", "target": "north", "capacity_mbps": 1000, "latency_ms": 1},
        {"source": "north", "target": "cloud", "capacity_mbps": 500, "latency_ms": 3},
    ],
}
_FIREWALL = {
    "id": "firewall",
    "resources": {"cpu": 1, "ram": 16},
    "rate_factor": 0.9,
    "latency": {"model": "fastpath", "latency_ms": 1, "max_load_mbps": 500},
}
_DEMAND = {
    "id": "d1",
    "source": "office",
    "target": "cloud",
    "bandwidth_mbps": 100,
    "chain": ["firewall"],
}
_REQUEST = {
    "name": "two sites",
    "topology": _TOPOLOGY,
    "vnfs": [_FIREWALL],
    "demands": [_DEMAND | {"max_latency_ms": 15}],
    "solver": {"time_limit_s": 5},
}
_PLAN = {
    "instances": [{"id": "fw-1", "vnf": "firewall", "node": "north"}],
    "routes": [
        {
            "demand": "d1",
            "path": ["office", "north", "cloud"],
            "functions": [{"step": 0, "instance": "fw-1", "hop": 1}],
        }
    ],
}


_REFUSALS = {
    401: "The API key is missing or wrong.",
    403: "The `Host` is not allowed, or a page of another site asked for a change.",
    404: "You have nothing with this id or name.",
    408: "The body stopped arriving.",
    409: "The placement's state does not allow this, or you have too many networks.",
    412: "The network has moved since the `ETag` in `If-Match`.",
    413: "The body is too large, or its documents take too much memory or time.",
    415: "The body is compressed, and not with gzip.",
    422: "The input is invalid; `errors` lists every fault.",
    428: "The network exists, so `If-Match` is needed.",
    429: "You have too many placements queued; see `Retry-After`.",
    503: "The service cannot do this now; see `Retry-After`.",
}


def refusals(*statuses: int) -> Responses:
    content = {MEDIA_TYPE: {"schema": {"$ref": _REFERENCE.format(model=Problem.__name__)}}}
    return {status: {"description": _REFUSALS[status], "content": content} for status in statuses}


def _header(description: str, required: bool = False) -> dict[str, Any]:
    return {"description": description, "required": required, "schema": {"type": "string"}}


_LOCATION = {"Location": _header("Its URL.", required=True)}
_POLL_HEADERS = {
    "ETag": _header("For `If-None-Match`.", required=True),
    "Retry-After": _header("Seconds; sent while it is unfinished."),
}
TAKES_BODY = refusals(408, 413, 415, 422)
CREATES = TAKES_BODY | {201: {"description": "Stored.", "headers": _LOCATION}}
SUBMITS = TAKES_BODY | refusals(429) | {202: {"description": "Accepted.", "headers": _LOCATION}}
POLLS = refusals(404, 422) | {
    200: {"description": "As it stands.", "headers": _POLL_HEADERS},
    304: {"description": "Nothing has changed.", "headers": _POLL_HEADERS},
}
_NETWORK_TAG = {"ETag": _header("For `If-Match`.", required=True)}
MOVES: Responses = (
    TAKES_BODY
    | refusals(409, 412, 428)
    | {
        200: {"description": "Moved.", "headers": _NETWORK_TAG},
        201: {"description": "Made.", "headers": _NETWORK_TAG | _LOCATION, "model": Network},
    }
)
SHOWS_NETWORK = refusals(404, 422) | {
    200: {"description": "As it stands.", "headers": _NETWORK_TAG},
    304: {"description": "It has not moved.", "headers": _NETWORK_TAG},
}
_NEXT_PAGE = {"Link": _header('`rel="next"`, if any.')}
LISTS = refusals(422) | {200: {"description": "Newest first.", "headers": _NEXT_PAGE}}
RANKS = refusals(404, 409, 413, 422) | {
    200: {"description": "The worst first.", "headers": _NEXT_PAGE}
}


def _body(model: type[BaseModel], example: object, files: bool = False) -> dict[str, Any]:
    schema = {"$ref": _REFERENCE.format(model=model.__name__)}
    content: dict[str, Any] = {
        "application/json": {"schema": schema, "example": example},
        "application/yaml": {"schema": schema, "example": yaml.safe_dump(example, sort_keys=False)},
    }
    if files:
        content["application/octet-stream"] = {"schema": {"type": "string", "format": "binary"}}
    return {"requestBody": {"required": True, "content": content}}


REQUEST_BODY = _body(Request, _REQUEST)
REVISION_BODY = _body(Revision, {"put": {"demands": [_DEMAND | {"id": "d2"}]}})
DEPLOYMENT_BODY = _body(Deployment, {"placement_id": "the id of a placement"})
TOPOLOGY_BODY = _body(Topology, _TOPOLOGY, files=True)
EVALUATION_BODY = _body(Evaluation, {"request": _REQUEST, "plan": _PLAN})


def describe(app: FastAPI) -> dict[str, Any]:
    document = get_openapi(
        title=app.title,
        version=app.version,
        description=app.description,
        routes=app.routes,
        separate_input_output_schemas=False,
    )
    _, unseen = models_json_schema(
        [(model, "validation") for model in (Deployment, Evaluation, Revision, Problem)],
        ref_template=_REFERENCE,
    )
    schemas = unseen["$defs"] | document["components"]["schemas"]
    for fastapis_own in ("HTTPValidationError", "ValidationError"):
        schemas.pop(fastapis_own, None)
    document["components"] = {
        "schemas": dict(sorted(schemas.items())),
        "securitySchemes": {
            scheme: {"type": "http", "scheme": scheme} for scheme in ("bearer", "basic")
        },
    }
    for path, operations in document["paths"].items():
        for operation in operations.values():
            _correct(operation, is_open=path in OPEN_PATHS)
    # Parts that are shared here would become aliases in YAML.
    return dict(json.loads(json.dumps(document)))


def _correct(operation: dict[str, Any], is_open: bool) -> None:
    responses = operation["responses"]
    # FastAPI adds a 422 of its own shape wherever there is a parameter.
    if MEDIA_TYPE not in responses.get("422", {}).get("content", ()):
        responses.pop("422", None)
    if is_open:
        del responses["401"]
    else:
        # The empty choice is a server without keys.
        operation["security"] = [{"bearer": []}, {"basic": []}, {}]
    operation["responses"] = dict(sorted(responses.items()))
