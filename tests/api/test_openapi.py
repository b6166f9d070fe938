import re
from pathlib import Path

import yaml

from app.api.application import openapi_yaml

COMMITTED = (Path(__file__).parents[2] / "openapi.yaml").read_text()


def test_the_committed_document_is_current():
    is_current = openapi_yaml() == COMMITTED
    assert is_current, "run: python -m app.api.application > openapi.yaml"


def test_every_reference_resolves():
    schemas = yaml.safe_load(COMMITTED)["components"]["schemas"]
    assert set(re.findall(r"#/components/schemas/([\w-]+)", COMMITTED)) == set(schemas)


def test_every_example_runs_as_it_stands(api):
    examples = {
        path: body["content"]["application/json"]["example"]
        for path, operations in yaml.safe_load(COMMITTED)["paths"].items()
        if (body := operations.get("post", {}).get("requestBody"))
    }
    revision = examples.pop("/placements/{placement_id}/revisions")
    assert examples.pop("/networks/{name}/revisions") == revision
    replies = {path: api.post(path, json=example) for path, example in examples.items()}
    assert [reply.status_code for reply in replies.values()] == [202, 201, 200, 202]
    assert replies["/evaluations"].json()["valid"]
    for path in ("/placements", "/tradeoffs"):
        ended = api.get(replies[path].headers["Location"], params={"wait": 60})
        assert ended.json()["state"] == "completed"
    assert api.post(
        f"{replies['/placements'].headers['Location']}/revisions", json=revision
    ).is_success
