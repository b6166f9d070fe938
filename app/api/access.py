"""Authentication by API key. It happens before a route runs, and so before a body is read."""

import base64
import hashlib
import hmac
import ipaddress
from collections.abc import Iterable

from starlette.datastructures import Headers
from starlette.types import Scope

from app.api.problems import Refusal
from app.api.routing import route_path
from app.settings import SettingError, Settings

ANONYMOUS = ""
OPEN_PATHS = ("/docs", "/openapi.json", "/healthz", "/servingz", "/readyz")

_CHALLENGE = {"WWW-Authenticate": 'Basic realm="vnfpr", charset="UTF-8", Bearer realm="vnfpr"'}


class Keyring:
    def __init__(self, keys: Iterable[tuple[str, str]]) -> None:
        self._digests = [(name, _digest(key.encode())) for name, key in keys]

    def owner(self, scope: Scope) -> str:
        """The name whose key the request carries. Raises Refusal."""
        headers = Headers(scope=scope)
        path = route_path(scope)
        if not self._digests or path in OPEN_PATHS or path.startswith("/docs/"):
            return ANONYMOUS
        # Digests have one length, and all are compared, so timing tells nothing about any key.
        offered = _digest(_offered_key(headers.get("authorization", "")))
        names = [name for name, digest in self._digests if hmac.compare_digest(digest, offered)]
        if not names:
            detail = "Send an API key, as a bearer token or as a Basic password."
            raise Refusal(401, "unauthorized", detail, _CHALLENGE)
        return names[0]


def check_exposure(host: str, settings: Settings) -> None:
    if not (settings.api_keys or settings.allow_anonymous or _is_loopback(host)):
        raise SettingError(
            f"{host!r} can be reached from other machines, and no keys are set. Set "
            "VNFPR_API_KEYS=name:key, or VNFPR_ALLOW_ANONYMOUS=true to serve everyone."
        )


def expected_hosts(host: str, settings: Settings) -> tuple[str, ...]:
    """The names to answer to when listening on `host`, or none if any name will do."""
    is_private = not settings.api_keys and _is_loopback(host)
    return settings.allowed_hosts or (("localhost",) if is_private else ())


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _offered_key(authorization: str) -> bytes:
    scheme, _, credentials = authorization.partition(" ")
    if scheme.lower() == "bearer":
        return credentials.strip().encode()
    if scheme.lower() != "basic":
        return b""
    try:
        return base64.b64decode(credentials).partition(b":")[2]
    except ValueError:
        return b""


def _digest(key: bytes) -> bytes:
    return hashlib.sha256(key).digest()
