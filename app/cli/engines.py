"""Choosing the engine, and loading only that one."""

import os

from app.cli.engine import Engine


def choose_engine(server: str | None) -> Engine:
    if server is None:
        from app.cli.local import LocalEngine

        return LocalEngine()
    from app.cli.remote import RemoteEngine

    return RemoteEngine(server, os.environ.get("VNFPR_API_KEY", "").strip())
