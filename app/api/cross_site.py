"""Defences against cross-site request forgery and DNS rebinding.

Any web page can make a browser call a server on loopback, and with its saved password.
"""

import ipaddress
from collections.abc import Sequence
from fnmatch import fnmatchcase
from urllib.parse import urlsplit

from starlette.datastructures import Headers

from app.api.problems import Refusal
from app.schema.faults import quote

_DEFAULT_PORTS = {"http": ":80", "https": ":443"}


def check_host(headers: Headers, allowed: Sequence[str]) -> None:
    """Refuse a name that is not listed, as any site can point its own name at this machine.

    An address always passes, since no site can make one its own. An empty list allows every name.
    """
    if not allowed:
        return
    name = _without_port(headers.get("host", "")).lower().removesuffix(".")
    if name in ("", "localhost") or _is_address(name):
        return
    if not any(fnmatchcase(name, pattern) for pattern in allowed):
        detail = f"This server does not answer to {quote(name)}. Add it to VNFPR_ALLOWED_HOSTS."
        raise Refusal(403, "unknown_host", detail)


def check_site(method: str, headers: Headers) -> None:
    """Refuse a change that a browser asks for on behalf of another site's page."""
    if method in ("GET", "HEAD"):
        return
    detail = "Pages of other sites may not change anything here."
    if site := headers.get("sec-fetch-site"):
        if site in ("cross-site", "same-site"):
            raise Refusal(403, "cross_site", detail)
    # Over plain HTTP beyond loopback, browsers send only this.
    elif (origin := headers.get("origin")) is not None and not _is_own(origin, headers):
        hint = f"The Origin {quote(origin)} is neither the Host nor the X-Forwarded-Host."
        raise Refusal(403, "cross_site", f"{detail} {hint}")


def _is_own(origin: str, headers: Headers) -> bool:
    """A page cannot forge X-Forwarded-Host: that takes a preflight, which is never granted."""
    scheme, _, authority = origin.lower().partition("://")
    hosts = (headers.get("host", ""), *headers.get("x-forwarded-host", "").split(","))
    default_port = _DEFAULT_PORTS.get(scheme, "")
    own = {host.strip().lower().removesuffix(default_port) for host in hosts}
    return bool(authority) and authority in own


def _without_port(host: str) -> str:
    try:
        return urlsplit(f"//{host}").hostname or host
    except ValueError:
        return host


def _is_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True
