"""Tasks for the pool processes that check what a client sends, and act on it."""

import hashlib
import json
from dataclasses import replace
from functools import partial
from typing import Any

from pydantic_core import from_json, to_json

from app.api.documents import CreatedTopology
from app.api.process_pool import TaskContext
from app.formats import ImportOptions, import_topology, read_document
from app.plan.frontier import check_tradeoff
from app.plan.given_plans import evaluate_plan
from app.schema.request import Request
from app.schema.revising import revise
from app.schema.validation import parse_deployment, parse_evaluation, parse_request
from app.store import networks, placements, revisions, topologies, tradeoffs
from app.store.owned import Owned
from app.store.records import NetworkRecord, Origin


def preload(context: TaskContext) -> None:
    """Calling this makes a pool process import this module, ahead of the first request."""


def accept_placement(context: TaskContext, origin: Origin, body: bytes) -> str:
    with context.capped():
        document = read_document(body, limits=context.settings.limits)
        origin = _with_digest(origin, document)
        if earlier := _admit(context, placements.PLACEMENTS, origin):
            return earlier
        request = _request(context, origin, document)
        new = placements.NewPlacement.of(request, sent=json.dumps(document))
    return placements.create(context.database, origin, new, context.settings.max_queued_jobs)


def accept_revision(
    context: TaskContext, origin: Origin, parent_id: str, body: bytes, exclusive: bool
) -> str:
    if origin.idempotency_key is None:  # a repeat is answered even if the parent is gone
        placements.PLACEMENTS.get(context.database, origin.owner, parent_id)
    with context.capped():
        document = read_document(body, limits=context.settings.limits)
        origin = _with_digest(origin, [document, parent_id, exclusive])
    if earlier := _admit(context, placements.PLACEMENTS, origin):
        return earlier
    return _queue_revision(context, origin, parent_id, document, exclusive)


def accept_network_revision(
    context: TaskContext,
    origin: Origin,
    name: str,
    body: bytes,
    exclusive: bool,
    expected: networks.Expected,
) -> str:
    if origin.idempotency_key is None:  # a repeat is answered even if the network has moved
        networks.get(context.database, origin.owner, name)
    with context.capped():
        document = read_document(body, limits=context.settings.limits)
        origin = _with_digest(origin, [document, {"network": name}, exclusive])
    if earlier := _admit(context, placements.PLACEMENTS, origin):
        return earlier
    parent_id = networks.get(context.database, origin.owner, name, expected).placement_id
    return _queue_revision(context, origin, parent_id, document, exclusive, tentative=True)


def accept_move(
    context: TaskContext, owner: str, name: str, body: bytes, expected: networks.Expected
) -> NetworkRecord:
    with context.capped():
        id = parse_deployment(read_document(body, limits=context.settings.limits)).placement_id
    return networks.move(context.database, context.settings, owner, name, id, expected)


def _queue_revision(
    context: TaskContext,
    origin: Origin,
    parent_id: str,
    document: object,
    exclusive: bool,
    tentative: bool = False,
) -> str:
    parent = revisions.read_parent(context.database, origin.owner, parent_id)
    with context.capped():
        request, warnings = revise(from_json(parent.request), document, context.settings.limits)
        name, time_limit_s = request.get("name"), request["solver"]["time_limit_s"]
        text = to_json(request).decode()
    new = placements.NewPlacement(name, time_limit_s, text, warnings=warnings)
    max_queued = context.settings.max_queued_jobs
    return revisions.create(context.database, origin, parent, new, max_queued, exclusive, tentative)


def accept_tradeoff(context: TaskContext, origin: Origin, body: bytes, max_points: int) -> str:
    with context.capped():
        document = read_document(body, limits=context.settings.limits)
        origin = _with_digest(origin, [document, max_points])
        if earlier := _admit(context, tradeoffs.TRADEOFFS, origin):
            return earlier
        request = _request(context, origin, document)
        check_tradeoff(request)
    max_queued = context.settings.max_queued_jobs
    return tradeoffs.create(context.database, origin, request, max_points, max_queued)


def stop_tradeoff(context: TaskContext, owner: str, id: str) -> None:
    tradeoffs.stop(context.database, owner, id, context.capped)


def accept_topology(
    context: TaskContext, owner: str, body: bytes, options: ImportOptions
) -> CreatedTopology:
    with context.capped():
        imported = import_topology(body, options, context.settings.limits)
    record = topologies.create(context.database, owner, imported.topology)
    return CreatedTopology(**vars(record), warnings=imported.notes)


def evaluate(context: TaskContext, owner: str, body: bytes) -> str:
    limits = context.settings.limits
    find_topology = partial(topologies.find, context.database, owner)
    with context.capped():
        request, plan = parse_evaluation(read_document(body, limits=limits), limits, find_topology)
        return evaluate_plan(request, plan).model_dump_json(exclude_none=True)


def _request(context: TaskContext, origin: Origin, document: object) -> Request:
    find_topology = partial(topologies.find, context.database, origin.owner)
    return parse_request(document, context.settings.limits, find_topology)


def _with_digest(origin: Origin, document: object) -> Origin:
    """Add the digest that identifies a repeat. It ignores spacing and the order of keys."""
    if origin.idempotency_key is None:
        return origin
    digest = hashlib.sha256()
    # Piece by piece, as aliases make the whole text far larger than the document in memory.
    for piece in json.JSONEncoder(sort_keys=True).iterencode(document):
        digest.update(piece.encode())
    return replace(origin, body_digest=digest.hexdigest())


def _admit(context: TaskContext, kind: Owned[Any], origin: Origin) -> str | None:
    """The id that a repeated submission got before.

    This comes before validation, as the topology that it names may have been deleted since.
    """
    with context.database.read() as connection:
        return kind.admit(connection, origin, context.settings.max_queued_jobs)
