"""Choosing where a command's work is done, and loading only that backend."""

import os

from app.cli.backend import Backend


def choose_backend(server: str | None) -> Backend:
    if server is None:
        from app.cli.local import LocalBackend

        return LocalBackend()
    from app.cli.remote import RemoteBackend

    return RemoteBackend(server, os.environ.get("VNFPR_API_KEY"))
