import pytest

from harness.requests import quick_request
from harness.servers import eventually


def test_head_is_get_without_the_body(served, api):
    url = served.submit(quick_request())
    served.outcome(url)
    for path in ("/healthz", "/docs/swagger-ui.css", url, f"{url}/routes.csv", "/nowhere"):
        head, get = (api.request(method, path) for method in ("HEAD", "GET"))
        assert (head.status_code, head.content) == (get.status_code, b"")
        for name in ("Content-Type", "Content-Length", "ETag"):
            assert head.headers.get(name) == get.headers.get(name)
    eventually(lambda: served.events("request", method="HEAD", path=url), "its log line")


@pytest.mark.parametrize(
    ("method", "path", "allowed"),
    [
        ("PUT", "/placements", "GET, HEAD, POST"),
        ("PATCH", "/tradeoffs/x", "DELETE, GET, HEAD"),
        ("HEAD", "/placements/x/stop", "POST"),
        ("POST", "/openapi.json", "GET, HEAD"),
    ],
)
def test_allow_lists_every_method_of_the_path(api, method, path, allowed):
    refusal = api.request(method, path)
    assert (refusal.status_code, refusal.headers["Allow"]) == (405, allowed)


def test_a_trailing_slash_redirects_to_a_path_on_this_server(api):
    reply = api.post("/tradeoffs/?max_points=2")
    assert (reply.status_code, reply.headers["Location"]) == (307, "/tradeoffs?max_points=2")
    assert api.get(f"{api.base_url}//other.example/").status_code == 404
