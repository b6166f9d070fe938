import http.client
import json
import socket
import subprocess
import time
from contextlib import contextmanager

import pytest

from app.api.connection import MAX_HEADER_BYTES
from harness.requests import quick_request
from tests.support.programs import installed

START = b"GET /healthz HTTP/1.1\r\nHost: localhost\r\n"
JAVA_CLIENT = """
import java.net.URI;
import java.net.http.*;

class Post {
    public static void main(String[] given) throws Exception {
        var client = HttpClient.newHttpClient();
        var body = HttpRequest.BodyPublishers.ofString(given[1]);
        var post = HttpRequest.newBuilder(URI.create(given[0])).POST(body).build();
        for (int time = 0; time < 2; time++)
            System.out.print(client.send(post, HttpResponse.BodyHandlers.ofString()).statusCode());
    }
}
"""


@pytest.fixture
def connect(guarded):
    @contextmanager
    def connect():
        with socket.create_connection(("127.0.0.1", guarded.port), timeout=30) as connection:
            yield connection

    return connect


def answer(connection):
    """The status of the next reply, and its code if it is a refusal."""
    with http.client.HTTPResponse(connection) as reply:
        reply.begin()
        return reply.status, json.load(reply).get("code")


@pytest.mark.slow
def test_javas_default_client_can_post(served, tmp_path):
    installed("javac")
    (tmp_path / "Post.java").write_text(JAVA_CLIENT)
    arguments = [tmp_path / "Post.java", f"{served.url}/placements", json.dumps(quick_request())]
    assert subprocess.check_output([installed("java"), *arguments]) == b"202202"


@pytest.mark.parametrize("header", ["Accept: */*", "Transfer-Encoding: chunked"])
def test_curl_can_post_while_it_offers_http2(served, header):
    command = [installed("curl"), "--silent", "--noproxy", "*", "--http2", "--header", header]
    command += ["--data-binary", json.dumps(quick_request(name="h2c")), f"{served.url}/placements"]
    assert json.loads(subprocess.check_output(command))["name"] == "h2c"
    assert served.events("Unsupported upgrade") == []


@pytest.mark.parametrize(
    ("excess", "expected"), [(0, (200, None)), (1, (431, "headers_too_large"))]
)
def test_headers_have_a_size_limit_on_every_request(connect, excess, expected):
    padded = (START + b"Padding: ").ljust(MAX_HEADER_BYTES - 4 + excess, b"x") + b"\r\n\r\n"
    with connect() as connection:
        connection.sendall(START + b"\r\n")
        assert answer(connection) == (200, None)
        connection.sendall(padded)
        assert answer(connection) == expected


def test_only_a_request_in_hand_keeps_a_connection_open(connect, ann):
    url = ann.post("/placements", json=quick_request()).headers["Location"]
    key = f"Host: localhost\r\nAuthorization: {ann.headers['Authorization']}"
    with connect() as silent, connect() as slow, connect() as refused, connect() as waiting:
        waiting.sendall(f"GET {url}?wait=3 HTTP/1.1\r\n{key}\r\n\r\n".encode())
        slow.sendall(START)
        refused.sendall(b"POST /placements HTTP/1.1\r\nHost: a\r\nContent-Length: 9999\r\n\r\n")
        assert answer(refused) == (401, "unauthorized")
        with pytest.raises(ConnectionError):
            for _ in range(600):
                refused.sendall(b" ")
                time.sleep(0.05)
        assert answer(slow) == (408, "headers_incomplete")
        assert silent.recv(1) == b""
        assert answer(waiting) == (200, None)


@pytest.mark.parametrize(
    "sent",
    [
        b"\x16\x03\x01 hello\r\n\r\n",
        b"POST /placements HTTP/1.1\r\nHost: a\r\nContent-Length: -1\r\n\r\n",
        b"POST /placements HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\nzz\r\n",
    ],
)
def test_what_is_not_http_is_a_problem_too(guarded, connect, sent):
    with connect() as connection:
        connection.sendall(sent)
        assert answer(connection) == (400, "bad_request")
    assert guarded.client.get("/healthz").is_success
    assert guarded.events("Exception in ASGI") == []


@pytest.mark.parametrize(
    "sent",
    [
        pytest.param(START.replace(b"/healthz", b"http://localhost/healthz"), id="a whole URL"),
        pytest.param(b"\r\n" + START, id="an empty line first"),
        pytest.param(b"GET /healthz HTTP/1.0\r\n", id="no host"),
    ],
)
def test_the_rarer_forms_of_a_request_are_served(connect, sent):
    with connect() as connection:
        connection.sendall(sent + b"\r\n")
        assert answer(connection) == (200, None)
