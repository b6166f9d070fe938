"""A plan as the parameters with which OSM instantiates a network service."""

import json
import logging
from collections.abc import Mapping, Sequence

from app.formats.descriptors.osm_parameters import osm_parameters, osm_warnings
from app.report import Report
from app.schema.faults import InvalidInput
from app.schema.plan import Plan

log = logging.getLogger("vnfpr")


def files(
    report: Report,
    service: str | None = None,
    members: Sequence[str] = (),
    accounts: Mapping[str, str] | None = None,
) -> dict[str, bytes]:
    result = report.result
    if not report.is_valid:
        reason = result.violations[0].detail if result.violations else f"it is {result.status}"
        raise InvalidInput.because(f"This is no valid plan to deploy: {reason}.", "/plan")
    plan = Plan(
        instances=result.instances,
        routes=result.routes,
        backups=result.backups,
        degraded=result.degraded,
    )
    parameters = osm_parameters(plan, service, members, accounts or {})
    for warning in osm_warnings(plan, service):
        log.warning(warning)
    return {"osm.json": json.dumps(parameters, indent=2).encode() + b"\n"}
