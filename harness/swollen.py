"""Requests that are small to send and would be costly to hold or to read."""

import gzip
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Swollen:
    """`reason` is part of the refusal that it should get."""

    path: str
    body: bytes = field(repr=False)
    reason: str
    headers: dict[str, str] = field(default_factory=dict)


def swollen_requests() -> dict[str, Swollen]:
    long_text = "x" * 50_000
    aliases = f"name: &a {long_text}\ndemands: [{','.join(['*a'] * 4000)}]\n".encode()
    defaults = (
        f'<?xml version="1.0"?><!DOCTYPE graphml [<!ATTLIST node id CDATA "{long_text}">]>'
        f"<graphml><graph>{'<node/>' * 2300}</graph></graphml>"
    )
    tiny_lines = b"graph [\n" + b"a 1\n" * 250_000 + b"]\n"
    key, compressed = {"Idempotency-Key": "swollen"}, {"Content-Encoding": "gzip"}
    gigabyte = gzip.compress(b" " * 2**20) * 1024
    return {
        "YAML aliases, with an Idempotency-Key": Swollen(
            "/placements", aliases, "aliases expand", key
        ),
        "YAML aliases as a topology": Swollen("/topologies", aliases, "aliases expand"),
        "XML attribute defaults": Swollen("/topologies", defaults.encode(), "defaults expand"),
        "GML of tiny lines": Swollen("/topologies", tiny_lines, "attributes"),
        "a gigabyte in gzip": Swollen("/placements", gigabyte, "MAX_BODY_BYTES", compressed),
        "a gigabyte in a gzip file": Swollen("/topologies", gigabyte, "MAX_BODY_BYTES"),
    }
