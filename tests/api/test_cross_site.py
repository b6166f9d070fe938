import pytest
from starlette.datastructures import Headers

from app.api.access import expected_hosts
from app.api.cross_site import check_host
from app.api.problems import Refusal
from app.settings import Settings
from harness.requests import problem_of, quick_request


@pytest.mark.parametrize("host", ["rebound.example:8000", "localhost.example", "127.0.0.1.x", "["])
def test_a_keyless_server_refuses_other_names_and_says_how_to_allow_them(api, host):
    for method, path in (("GET", "/placements"), ("DELETE", "/placements/x"), ("GET", "/docs")):
        refusal = api.request(method, path, headers={"Host": host})
        assert problem_of(refusal) == (403, "unknown_host")
        assert "VNFPR_ALLOWED_HOSTS" in refusal.text


@pytest.mark.parametrize("host", ["localhost", "LOCALHOST.:80", "127.0.0.1:9", "[::1]:8000"])
def test_a_keyless_server_answers_to_localhost_and_to_addresses(api, host):
    assert api.get("/placements", headers={"Host": host}).is_success


def test_with_keys_any_name_will_do(ann):
    assert ann.get("/placements", headers={"Host": "nfv.example"}).is_success


def test_a_list_of_names_holds_with_keys_too():
    variables = {"VNFPR_ALLOWED_HOSTS": "NFV.example, *.lab.example", "VNFPR_API_KEYS": "a:key"}
    allowed = expected_hosts("0.0.0.0", Settings.from_env(variables))
    for host in ("nfv.example:443", "a.lab.example"):
        check_host(Headers({"Host": host}), allowed)
    for host in ("a.nfv.example", "evillab.example"):
        with pytest.raises(Refusal, match="unknown_host"):
            check_host(Headers({"Host": host}), allowed)


@pytest.mark.parametrize(
    "headers",
    [
        {"Sec-Fetch-Site": "cross-site"},
        {"Sec-Fetch-Site": "same-site"},
        {"Origin": "http://other.example"},
        {"Origin": "http://nfv.example:8080"},
        {"Origin": "null"},
    ],
)
def test_another_sites_page_cannot_submit(ann, headers):
    headers = {"Host": "nfv.example", **headers}
    refusal = ann.post("/placements", json=quick_request(), headers=headers)
    assert problem_of(refusal) == (403, "cross_site")
    assert ann.get("/placements", headers=headers).json() == []


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://nfv.example:8000", "Host": "nfv.example:8000"},
        {"Origin": "https://nfv.example", "Host": "NFV.example:443"},
        {"Origin": "http://nfv.example", "X-Forwarded-Host": "nfv.example, inner.example"},
        {"Origin": "https://nfv.example", "Sec-Fetch-Site": "same-origin"},
    ],
)
def test_its_own_pages_can_submit(ann, headers):
    assert ann.post("/placements", json=quick_request(), headers=headers).status_code == 202
