import re
from html import unescape

import httpx
import pytest

from harness.requests import lasting_request, problem_of, quick_request
from harness.servers import eventually
from tests.support.reports import sheets_of

BROWSER = {"Accept": "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8"}


def summary_of(reply):
    return {row["Item"]: row for row in sheets_of(reply.content)["Summary"]}


def test_the_index_and_a_queued_report_show_a_name_as_text(ann):
    url = ann.post("/placements", json=quick_request(name="<img src=x>")).headers["Location"]
    index, report = ann.get("/"), ann.get(f"{url}/report")
    assert f"{url[1:]}/report" in index.text
    for page in (index, report, ann.get("/", params={"name": "<img src=x>"})):
        assert page.headers["Content-Type"].startswith("text/html")
        assert "&lt;img src=x&gt;" in page.text and "<img src=x>" not in page.text


@pytest.mark.slow
def test_the_index_pages_and_searches_placements_and_tradeoffs_as_one_list(ann, bob):
    def submit(path, name):
        url = ann.post(path, json=quick_request(name=name)).headers["Location"]
        ann.post(f"{url}/stop")
        return url[1:]

    def listed(query):
        pages = []
        while query:
            text = ann.get(f"/{unescape(query)}").text
            pages.append(re.findall(r'<td><a href="([^"]+)/report"', text))
            query = "".join(re.findall(r'href="([^"]+)">Older', text))
        return pages

    other = submit("/placements", "1000 & more")
    kinds = ["/tradeoffs", *["/placements"] * 48, "/tradeoffs", "/placements"]
    urls = [submit(path, f"10% & More {number}") for number, path in enumerate(kinds)][::-1]
    assert listed("?") == [urls[:50], [urls[50], other]]
    assert listed("?name=0%25+%26+m") == [urls[:50], urls[50:]]
    assert listed("?name=_") == [[]]
    assert "More" not in bob.get("/?name=more").text
    assert problem_of(ann.get("/?name=%00")) == (422, "invalid_input")


def test_the_workbook_is_its_owners_and_needs_a_result(ann, bob):
    url = ann.post("/placements", json=quick_request()).headers["Location"]
    assert problem_of(ann.get(f"{url}/report.xlsx")) == (409, "no_plan")
    assert problem_of(bob.get(f"{url}/report.xlsx")) == (404, "not_found")
    assert "report.xlsx" not in ann.get(f"{url}/report").text


def test_the_workbook_has_the_plan_or_else_the_conflict(served, api):
    url = served.submit(quick_request(name="=1+1"))
    id = served.outcome(url)["id"]
    reply = api.get(f"{url}/report.xlsx")
    assert reply.headers["Content-Disposition"] == f'attachment; filename="report-{id}.xlsx"'
    assert reply.headers["Content-Type"].endswith("spreadsheetml.sheet")
    summary = summary_of(reply)
    assert [summary[item]["Value"] for item in ("Name", "Status", "Id")] == ["=1+1", "optimal", id]
    assert [row["Demand"] for row in sheets_of(reply.content)["Steering"]] == ["web", "voice"]

    refused = served.submit({"objective": {"limits": {"cpu": 1}}}, f"{url}/revisions")
    assert served.outcome(refused)["status"] == "infeasible"
    assert sheets_of(api.get(f"{refused}/report.xlsx").content)["Conflict"][0]["Kind"] == "limit"


def test_the_workbook_of_a_running_solve_says_so(served, api):
    url = served.submit(lasting_request(600))
    eventually(lambda: api.get(url).json()["status"], "a first plan")
    assert "best plan so far" in summary_of(api.get(f"{url}/report.xlsx"))["Remark"]["Note"]
    api.delete(url)


def test_only_a_browser_gets_a_refusal_as_a_page(guarded, ann):
    gone = ann.get("/placements/gone/report", headers=BROWSER)
    assert (gone.status_code, gone.headers["Content-Type"]) == (404, "text/html; charset=utf-8")
    assert "You have no placement with this id." in gone.text
    challenge = httpx.get(guarded.url, headers=BROWSER, trust_env=False)
    assert challenge.status_code == 401 and "WWW-Authenticate" in challenge.headers
    java = {"Accept": "text/html, image/gif, image/jpeg, */*; q=0.2"}
    assert problem_of(ann.get("/placements/gone/report", headers=java)) == (404, "not_found")


def test_docs_serves_only_its_own_assets(api):
    assert api.get("/docs/swagger-ui.css").is_success
    assert problem_of(api.get("/docs/__init__.py")) == (404, "not_found")
