"""Talking to a vnfpr service, with its refusals as messages for the user."""

import json
import time
from typing import Any

import httpx

from app.cli.errors import CommandError
from app.schema.faults import Fault, InvalidInput, quote

_TIMEOUT = httpx.Timeout(300, connect=10)
# An accepted job outlives a restart of the service, so waiting for it should too.
_OUTAGE_S = 60


class NotFound(CommandError):
    pass


class _Unavailable(CommandError):
    pass


class Client:
    def __init__(self, server: str, key: str) -> None:
        try:
            url = httpx.URL(server)
        except httpx.InvalidURL:
            url = httpx.URL()
        if url.scheme not in ("http", "https") or not url.host:
            raise CommandError("--server takes a URL, such as http://127.0.0.1:8000.")
        if not (key.isascii() and key.isprintable()):
            raise CommandError("VNFPR_API_KEY holds characters that no key has.")
        self.address = str(url.copy_with(userinfo=b"")).rstrip("/")
        headers = {"Content-Type": "application/json"}
        if key:
            headers["Authorization"] = f"Bearer {key}"
        self._http = httpx.Client(base_url=url, headers=headers, timeout=_TIMEOUT)

    def call(self, method: str, path: str, body: object = None) -> Any:
        content = None if body is None else json.dumps(body, separators=(",", ":"))
        try:
            reply = self._http.request(method, path, content=content)
        except httpx.HTTPError as error:
            raise _Unavailable(f"cannot reach {self.address}: {error}.") from None
        return self._read(reply)

    def call_patiently(self, method: str, path: str) -> Any:
        """For calls that are safe to repeat."""
        deadline = time.monotonic() + _OUTAGE_S
        while True:
            try:
                return self.call(method, path)
            except _Unavailable:
                if time.monotonic() > deadline:
                    raise
                time.sleep(1)

    def _read(self, reply: httpx.Response) -> Any:
        try:
            answer = reply.json()
        except ValueError:
            answer = None
        status = reply.status_code
        if reply.is_success and isinstance(answer, dict):
            return answer
        problem = answer if isinstance(answer, dict) and "code" in answer else {}
        if status == httpx.codes.UNPROCESSABLE_ENTITY and problem.get("errors"):
            raise InvalidInput(
                Fault(error.get("parameter") or error["pointer"], error["detail"])
                for error in problem["errors"]
            )
        if status == httpx.codes.UNAUTHORIZED:
            raise CommandError(f"{self.address} needs a valid API key; put it in VNFPR_API_KEY.")
        detail = problem.get("detail") or f"{quote(reply.text)}. Is this a vnfpr service?"
        message = f"{self.address} answered {status}: {detail}"
        if status == httpx.codes.NOT_FOUND and problem:
            raise NotFound(message)
        raise (_Unavailable if reply.is_server_error else CommandError)(message)
