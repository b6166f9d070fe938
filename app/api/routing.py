"""How a request's method and path reach a route, and how paths look from outside a proxy."""

from urllib.parse import urlsplit

from fastapi import Request
from starlette.routing import Match
from starlette.types import Scope

_METHODS = ("GET", "POST", "PUT", "DELETE")


def routed(scope: Scope, prefix: str) -> Scope:
    """The request as routes see it: HEAD as GET, and under the prefix even if a proxy took it off.

    It is a copy, because the server reads the original's method to leave out the body.
    """
    path = scope["path"]
    if path.startswith(("http://", "https://")):
        path = "/" + "".join(path.split("/", 3)[3:])
    if not f"{path}/".startswith(f"{prefix}/"):
        path = prefix + path
    method = "GET" if scope["method"] == "HEAD" else scope["method"]
    return {**scope, "method": method, "path": path, "root_path": prefix}


def route_path(scope: Scope) -> str:
    """The path of a routed request, without the prefix."""
    return str(scope["path"]).removeprefix(scope["root_path"])


def public_location(location: str, prefix: str) -> str:
    """A `Location` as a path under the prefix. Only the client knows its scheme and host."""
    url = urlsplit(location)
    # The framework's redirects are whole URLs, which have the prefix already.
    return url._replace(scheme="", netloc="").geturl() if url.scheme else prefix + location


def allowed_methods(request: Request) -> str:
    """The `Allow` header for this path, from all of the routes that it matches."""
    methods = {
        method
        for method in _METHODS
        for route in request.app.routes
        if route.matches({**request.scope, "method": method})[0] is Match.FULL
    }
    return ", ".join(sorted(methods | {"HEAD"} if "GET" in methods else methods))
