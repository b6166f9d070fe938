"""Throw-away nginx and PgBouncer, from the system's packages."""

import os
import socket
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from psycopg.conninfo import conninfo_to_dict

from harness.servers import eventually, free_port
from tests.support.programs import installed

_NGINX = """
daemon off;
master_process off;
pid nginx.pid;
events {{}}
http {{
    access_log off;
    client_body_temp_path body;
    proxy_temp_path proxy;
    fastcgi_temp_path fastcgi;
    uwsgi_temp_path uwsgi;
    scgi_temp_path scgi;
    server {{
        listen 127.0.0.1:{port};
        {locations}
    }}
}}
"""
# Round robin, so that one client's transactions do reach different sessions.
_PGBOUNCER = """
[databases]
pooled = host={host} dbname={dbname} user={user}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = {listen_port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
"""


@contextmanager
def nginx(locations: str) -> Iterator[str]:
    """The URL of a server with these `location` blocks."""
    port = free_port()
    configuration = _NGINX.format(port=port, locations=locations)
    with _running([installed("nginx"), "-e", "stderr", "-p", ".", "-c"], configuration, port):
        yield f"http://127.0.0.1:{port}"


@contextmanager
def pgbouncer(database_url: str) -> Iterator[str]:
    """The URL of the same database behind a pooler in transaction mode."""
    port = free_port()
    configuration = _PGBOUNCER.format(listen_port=port, **conninfo_to_dict(database_url))
    # It refuses to run as root.
    user = ["--user", "pgserver"] if os.geteuid() == 0 else []
    with _running([installed("pgbouncer"), "--quiet", *user], configuration, port):
        yield f"postgresql://postgres@127.0.0.1:{port}/pooled"


@contextmanager
def _running(command: list[str], configuration: str, port: int) -> Iterator[None]:
    def listens() -> bool:
        if server.poll() is not None:
            raise RuntimeError(f"{command[0]} ended with status {server.returncode}")
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", port)) == 0

    with tempfile.TemporaryDirectory() as folder:
        Path(folder).chmod(0o755)
        file = Path(folder, "configuration")
        file.write_text(configuration)
        with subprocess.Popen([*command, file], cwd=folder) as server:
            try:
                eventually(listens, f"{command[0]} to listen")
                yield
            finally:
                server.kill()
