from harness.requests import problem_of, quick_request


def test_the_index_and_a_queued_report_show_a_name_as_text(ann):
    url = ann.post("/placements", json=quick_request(name="<img src=x>")).headers["Location"]
    index, report = ann.get("/"), ann.get(f"{url}/report")
    assert f"{url[1:]}/report" in index.text
    for page in (index, report):
        assert page.headers["Content-Type"].startswith("text/html")
        assert "&lt;img src=x&gt;" in page.text and "<img src=x>" not in page.text


def test_docs_serves_only_its_own_assets(api):
    assert api.get("/docs/swagger-ui.css").is_success
    assert problem_of(api.get("/docs/__init__.py")) == (404, "not_found")
