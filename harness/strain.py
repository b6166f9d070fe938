"""Requests that strain the service, and clients that never read."""

import random
import socket
from typing import Any

from harness.deployment import Deployment
from harness.requests import quick_request


def wide_request(rules: int = 0) -> dict[str, Any]:
    """5,000 nodes. Each `spread` rule is a few bytes to send, and lists them all once compiled."""
    request = quick_request(rules=spread_rules(rules))
    request["topology"]["nodes"] += [{"id": f"n{number}"} for number in range(4996)]
    return request


def spread_rules(count: int) -> list[dict[str, Any]]:
    return [{"type": "spread", "vnf": "firewall", "min": 1}] * count


def long_request(demands: int = 20_000) -> dict[str, Any]:
    """Its result has about 400 bytes for each demand."""
    chain = ["firewall", "dpi"]
    tiny = {"source": "office", "target": "cloud", "bandwidth_mbps": 0.001, "chain": chain}
    request = quick_request(demands=[tiny | {"id": f"d{number}"} for number in range(demands)])
    return request | {"objective": {"minimize": ["instances"]}, "solver": {"tidy": False}}


def ask_without_reading(service: Deployment, path: str, key: str) -> socket.socket:
    """A connection that has sent a GET, and whose kernel takes little of the reply."""
    connection = socket.socket()
    connection.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4096)
    connection.connect(("127.0.0.1", service.port))
    head = f"GET {path} HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {key}\r\n\r\n"
    connection.sendall(head.encode())
    return connection


def open_ended_request(demands: int, **fields: object) -> dict[str, Any]:
    """Each demand has three possible sources and targets of its own, among 300 nodes."""
    rng, names = random.Random(0), [f"n{number}" for number in range(300)]
    nodes: list[dict[str, Any]] = [{"id": name} for name in names]
    for node in nodes[::10]:
        node["resources"] = {"cpu": 64, "ram": 1024}
    link = {"capacity_mbps": 10_000, "latency_ms": 1, "availability": 0.9999}
    links = [
        link | {"source": names[number - step], "target": name}
        for number, name in enumerate(names)
        for step in (1, 17)
    ]
    request: dict[str, Any] = long_request(demands) | {"topology": {"nodes": nodes, "links": links}}
    request["demands"] = [
        each | {"source": rng.sample(names, 3), "target": rng.sample(names, 3)} | fields
        for each in request["demands"]
    ]
    return request
