"""HTTP calls to a vnfpr service, with its refusals as exceptions."""

import json
import time
from collections.abc import Iterator
from typing import Any
from urllib.parse import urlencode

import httpx

from app.schema.faults import Fault, InvalidInput, quote
from vnfpr.errors import NotFound, ServiceError, ServiceUnavailable, Unauthorized

_TIMEOUT = httpx.Timeout(300, connect=10)
# An accepted job outlives a restart of the service, so waiting for it should too.
_OUTAGE_S = 60


class Connection:
    def __init__(self, url: str, api_key: str | None) -> None:
        try:
            base = httpx.URL(url)
        except httpx.InvalidURL:
            base = httpx.URL()
        if base.scheme not in ("http", "https") or not base.host:
            raise InvalidInput.because("It takes a URL, such as http://127.0.0.1:8000.", "url")
        if api_key and not (api_key.isascii() and api_key.isprintable()):
            raise InvalidInput.because("It holds characters that no key has.", "api_key")
        self.address = str(base.copy_with(userinfo=b"")).rstrip("/")
        headers = {"Content-Type": "application/json"}
        # httpx would refuse a header that ends in a space, and show the key as it did so.
        if key := (api_key or "").strip():
            headers["Authorization"] = f"Bearer {key}"
        self._http = httpx.Client(base_url=base, headers=headers, timeout=_TIMEOUT)

    def close(self) -> None:
        self._http.close()

    def call(self, method: str, path: str, body: object = None, etag: str | None = None) -> Any:
        """`etag` is sent as `If-Match`."""
        reply = self._send(method, path, body, etag)
        is_deleted = (method, reply.status_code) == ("DELETE", httpx.codes.NO_CONTENT)
        return None if is_deleted else self._read(reply, dict)

    def pages(self, path: str, query: dict[str, str | int]) -> Iterator[Any]:
        """The entries of a paged list."""
        while True:
            reply = self._send("GET", f"{path}?{urlencode(query)}")
            yield from self._read(reply, list)
            if "next" not in reply.links:
                return
            # Only the cursor, as the link's path repeats any prefix that our address has.
            query = query | {"cursor": httpx.URL(reply.links["next"]["url"]).params["cursor"]}

    def call_patiently(self, method: str, path: str) -> Any:
        """Repeats the call through an outage, so it must be one that is safe to repeat."""
        deadline = time.monotonic() + _OUTAGE_S
        while True:
            try:
                return self.call(method, path)
            except ServiceUnavailable:
                if time.monotonic() > deadline:
                    raise
                time.sleep(1)

    def _send(
        self, method: str, path: str, body: object = None, etag: str | None = None
    ) -> httpx.Response:
        if etag is not None and not (etag.isascii() and etag.isprintable()):
            raise InvalidInput.because("It holds characters that no ETag has.", "If-Match")
        headers = {} if etag is None else {"If-Match": etag.strip()}
        content = None if body is None else json.dumps(body, separators=(",", ":"))
        try:
            return self._http.request(method, path, content=content, headers=headers)
        except httpx.HTTPError as error:
            raise ServiceUnavailable(f"cannot reach {self.address}: {error}.") from None

    def _read(self, reply: httpx.Response, expected: type) -> Any:
        try:
            answer = reply.json()
        except ValueError:
            answer = None
        status = reply.status_code
        if reply.is_success and isinstance(answer, expected):
            return answer
        problem = answer if isinstance(answer, dict) and "code" in answer else {}
        if status == httpx.codes.UNPROCESSABLE_ENTITY and problem.get("errors"):
            raise InvalidInput(
                Fault(error.get("parameter") or error["pointer"], error["detail"])
                for error in problem["errors"]
            )
        code = problem.get("code")
        if status == httpx.codes.UNAUTHORIZED:
            raise Unauthorized(f"{self.address} needs a valid API key.", status, code)
        detail = problem.get("detail") or f"{quote(reply.text)}. Is this a vnfpr service?"
        message = f"{self.address} answered {status}: {detail}"
        if status == httpx.codes.NOT_FOUND and problem:
            raise NotFound(message, status, code)
        raise (ServiceUnavailable if reply.is_server_error else ServiceError)(message, status, code)
