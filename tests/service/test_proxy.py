"""The service under a path prefix behind nginx, set up as docs/operations.md shows."""

import json
import re
from contextlib import closing
from pathlib import Path

import httpx
import pytest
from playwright.sync_api import expect

from app.cli.main import main
from harness.deployment import Deployment
from harness.requests import problem_of, quick_request
from harness.servers import eventually
from tests.support.proxies import nginx

pytestmark = pytest.mark.slow

GUIDE = (Path(__file__).parents[2] / "docs" / "operations.md").read_text()
PREFIX = "/vnfpr"
# Chromium takes this name to loopback, yet treats it as any other site on plain HTTP.
NAME = "nfv.example"


@pytest.fixture(scope="module")
def service(tmp_path_factory):
    settings = {"path_prefix": PREFIX, "allowed_hosts": NAME}
    with closing(Deployment(tmp_path_factory.mktemp("proxied"), **settings)) as deployment:
        deployment.start_api()
        deployment.await_workers()
        yield deployment


@pytest.fixture
def proxy(service, request):
    """Its URL. With a slash after the address, nginx takes the prefix off."""
    (block,) = re.findall(r"```nginx\n(.*?)```", GUIDE, re.DOTALL)
    block = block.replace("http://127.0.0.1:8000", service.url + getattr(request, "param", ""))
    with nginx(block + "location = /other { default_type text/html; return 200 page; }") as url:
        yield url


@pytest.mark.parametrize("proxy", ["", "/"], ids=["prefix kept", "prefix taken off"], indirect=True)
def test_every_address_that_it_gives_leads_back_through_the_proxy(proxy):
    request = quick_request()
    bodies = {"placements": request, "tradeoffs": request, "topologies": request["topology"]}
    with httpx.Client(base_url=proxy, timeout=60, trust_env=False) as client:
        for noun, body in bodies.items():
            redirect = client.post(f"{PREFIX}/{noun}/", json=body).headers["Location"]
            assert redirect == f"{PREFIX}/{noun}"
            first, second = (client.post(redirect, json=body) for _ in range(2))
            assert client.get(second.headers["Location"]).json()["id"] == second.json()["id"]
            following = client.get(redirect, params={"limit": 1}).links["next"]["url"]
            assert [each["id"] for each in client.get(following).json()] == [first.json()["id"]]
        assert client.get(f"{PREFIX}/openapi.json").json()["servers"] == [{"url": PREFIX}]
        assert client.put(f"{PREFIX}/placements").headers["Allow"] == "GET, HEAD, POST"
        refusal = client.get(f"{PREFIX}/placements", headers={"Host": "other.example"})
        assert problem_of(refusal) == (403, "unknown_host")


def test_probes_need_no_prefix_and_the_bare_prefix_leads_to_the_index(service):
    assert service.client.get("/servingz").json() == {"status": "serving"}
    assert service.client.get(PREFIX).headers["Location"] == f"{PREFIX}/"


def test_the_command_solves_through_it(proxy, tmp_path, capsys):
    (tmp_path / "request.json").write_text(json.dumps(quick_request()))
    assert (
        main(["solve", str(tmp_path / "request.json"), "--json", "--server", proxy + PREFIX]) == 0
    )
    assert json.loads(capsys.readouterr().out)["routes"]


def test_the_pages_and_swagger_work_through_it(proxy, page):
    home = f"{proxy.replace('127.0.0.1', NAME)}{PREFIX}/"
    page.goto(home)
    with page.expect_request("**/placements") as sent:
        page.get_by_role("button", name="Solve an example").click()
    assert "sec-fetch-site" not in sent.value.all_headers()
    expect(page.locator("#summary")).to_contain_text("optimal", ignore_case=True)
    with page.expect_download():
        page.get_by_role("link", name="Routes CSV").click()
    page.get_by_role("link", name="All placements").click()
    expect(page).to_have_url(home)

    page.get_by_role("link", name="API").first.click()
    operation = page.locator("#operations-placements-create_placement")
    operation.locator(".opblock-summary-control").click()
    expect(operation.locator("textarea")).to_contain_text("two sites")
    with page.expect_response(f"{home}placements") as reply:
        operation.get_by_role("button", name="Execute").click()
    assert reply.value.status == 202


def test_another_sites_page_on_plain_http_cannot_submit(service, proxy, page):
    page.goto(f"{proxy.replace('127.0.0.1', 'other.example')}/other")
    post = "([url, body]) => fetch(url, {method: 'POST', mode: 'no-cors', body})"
    url = f"{proxy.replace('127.0.0.1', NAME)}{PREFIX}/placements"
    with page.expect_request(url) as sent:
        page.evaluate(post, [url, json.dumps(quick_request(name="forged"))])
    assert "sec-fetch-site" not in sent.value.all_headers()
    eventually(lambda: service.events("request", method="POST", status=403), "the refusal")
    assert "forged" not in service.client.get("/placements").text
