"""Reaching a service from a command, with its refusals in the command's words."""

import os
from collections.abc import Iterator
from contextlib import closing, contextmanager

from app.cli.errors import CommandError
from app.schema.faults import InvalidInput
from vnfpr.errors import ServiceError, Unauthorized
from vnfpr.local import LocalService
from vnfpr.remote import RemoteService

_ORIGINS = {"url": "--server", "api_key": "VNFPR_API_KEY"}


@contextmanager
def front_end(server: str | None) -> Iterator[LocalService | RemoteService]:
    if server is None:
        yield LocalService()
    else:
        with remote_service(server) as service:
            yield service


@contextmanager
def remote_service(server: str) -> Iterator[RemoteService]:
    try:
        service = RemoteService(server, os.environ.get("VNFPR_API_KEY"))
    except InvalidInput as refusal:
        [fault] = refusal.faults
        raise CommandError(f"{_ORIGINS[fault.pointer]}: {fault.detail}") from None
    try:
        with closing(service):
            yield service
    except Unauthorized as error:
        raise CommandError(f"{error} Put it in VNFPR_API_KEY.") from None
    except ServiceError as error:
        raise CommandError(str(error)) from None
