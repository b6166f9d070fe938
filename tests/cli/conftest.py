import json
from typing import NamedTuple

import pytest

from app.cli.main import main
from harness.requests import quick_request


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def vnfpr(capfd, tmp_path, monkeypatch):
    """Runs a command in an empty folder. A dict among its arguments becomes a file."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("VNFPR_API_KEY", raising=False)

    def argument(index, value):
        if not isinstance(value, dict):
            return str(value)
        (tmp_path / f"{index}.json").write_text(json.dumps(value))
        return f"{index}.json"

    def run(*arguments):
        try:
            status = main([argument(*each) for each in enumerate(arguments)])
        except SystemExit as exit:
            status = exit.code
        return Outcome(status, *capfd.readouterr())

    return run


@pytest.fixture
def impossible_request():
    request = quick_request()
    request["demands"][1]["max_latency_ms"] = 2
    return request


@pytest.fixture
def two_point_request():
    """Both demands share a firewall by a detour, or each has its own on its way."""
    nodes = [{"id": node, "resources": {"cpu": 1}} for node in "ab"]
    return {
        "topology": {"nodes": nodes, "links": [{"source": "a", "target": "b", "capacity_mbps": 9}]},
        "vnfs": [{"id": "fw", "resources": {"cpu": 1}}],
        "demands": [
            {"id": node, "source": node, "target": node, "bandwidth_mbps": 1, "chain": ["fw"]}
            for node in "ab"
        ],
        "objective": {"minimize": ["cpu", "hops"]},
    }
