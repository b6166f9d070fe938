import gzip
import json

import pytest

from harness.requests import problem_of, quick_request

GZIP = {"Content-Encoding": "gzip"}
BODY = json.dumps(quick_request()).encode()


@pytest.mark.parametrize(
    ("accepted", "encoding"),
    [("gzip", "gzip"), ("br, gzip;q=0.5", "gzip"), ("identity", None), ("gzip;q=0, br", None)],
)
def test_a_reply_is_compressed_for_those_who_ask(served, api, accepted, encoding):
    url = served.submit(quick_request())
    placement = served.outcome(url)
    reply = api.get(url, headers={"Accept-Encoding": accepted})
    assert (reply.headers.get("Content-Encoding"), reply.json()) == (encoding, placement)
    assert (reply.num_bytes_downloaded < len(reply.content)) == bool(encoding)


def test_a_compressed_body_is_the_same_request_however_it_is_cut(ann):
    whole = gzip.compress(BODY)
    ways = [
        (BODY, "identity"),
        (BODY, "UTF-8"),
        (whole, "gzip"),
        (iter([whole[:5], whole[5:-3], whole[-3:]]), "GZIP"),
        (gzip.compress(BODY[:99]) + gzip.compress(BODY[99:]), "x-gzip"),
    ]
    for content, encoding in ways:
        headers = {"Content-Encoding": encoding, "Idempotency-Key": "once"}
        assert ann.post("/placements", content=content, headers=headers).status_code == 202
    assert len(ann.get("/placements").json()) == 1


def test_a_body_of_many_pieces_arrives_whole(api):
    nodes = [{"id": f"{number}-{'x' * 150}"} for number in range(5000)]
    body = gzip.compress(json.dumps({"nodes": nodes, "links": []}).encode())
    assert api.post("/topologies", content=body, headers=GZIP).json()["node_count"] == 5000


def test_the_size_limit_is_on_what_the_body_expands_to(ann):
    fits, too_large = (gzip.compress(BODY.ljust(size)) for size in (100_000, 100_001))
    assert ann.post("/placements", content=fits, headers=GZIP).status_code == 202
    refusal = ann.post("/placements", content=too_large, headers=GZIP)
    assert problem_of(refusal) == (413, "body_too_large")


@pytest.mark.parametrize(
    "body",
    [
        pytest.param(b"", id="empty"),
        pytest.param(BODY, id="plain"),
        pytest.param(gzip.compress(BODY)[:-1], id="cut short"),
        pytest.param(gzip.compress(BODY)[:-8] + bytes(8), id="wrong checksum"),
        pytest.param(gzip.compress(BODY) + b"more", id="more after it"),
        pytest.param(gzip.compress(b"") * 10_001, id="empty members"),
    ],
)
def test_broken_gzip_is_named(api, body):
    refusal = api.post("/placements", content=body, headers=GZIP)
    assert problem_of(refusal) == (422, "invalid_input") and "gzip" in refusal.json()["detail"]


@pytest.mark.parametrize("encoding", ["br", "gzip, gzip"])
def test_another_compression_is_refused(ann, encoding):
    refusal = ann.post("/placements", content=BODY, headers={"Content-Encoding": encoding})
    assert problem_of(refusal) == (415, "unsupported_encoding")
    assert refusal.headers["Accept-Encoding"] == "gzip"
