import json

import pytest

from app.scenarios import carrier, two_sites
from benchmarks.command import as_document


@pytest.fixture
def printed_rows(capsys):
    """The rows of the Markdown tables printed so far, each by its column names."""

    def rows():
        found = []
        for block in capsys.readouterr().out.split("\n\n"):
            lines = [line[2:-2].split(" | ") for line in block.splitlines() if line[0] == "|"]
            found += [dict(zip(lines[0], cells, strict=True)) for cells in lines[2:]]
        return found

    return rows


@pytest.fixture
def saved(tmp_path):
    """Writes a request as suite/case.json, with its entry in the references."""

    def save(request=None, **references):
        file = tmp_path / "suite" / "case.json"
        file.parent.mkdir(exist_ok=True)
        file.write_text(json.dumps(as_document(request or two_sites())))
        (tmp_path / "references.json").write_text(json.dumps({"suite/case": references}))
        return str(file)

    return save


@pytest.fixture
def small_carrier(saved):
    """Its solves end at their first plan."""
    request = carrier(60, 40)
    request.solver = request.solver.model_validate({"gap": 1, "method": "search"})
    return saved(request)


@pytest.fixture
def bari_folder(tmp_path):
    """A line of three nodes, with three snapshots of two demands."""
    (tmp_path / "topology").write_text("3 2\n0 0\n1 16\n2 16\n0 1 1000000 1\n1 2 1000000 1\n")
    (tmp_path / "middlebox-spec").write_text("firewall,4,45,900000,0.0\nids,8,1,600000,0.0\n")
    (tmp_path / "traffic-request.i2").write_text(
        "".join(
            f"{minute},0,2,{5000 + minute},700,0.0000001,{chain}\n"
            f"{minute},2,1,3000,700,0.0000001,firewall\n"
            for minute, chain in ((0, "firewall,ids"), (5, "ids,firewall"), (10, "firewall,ids"))
        )
    )
    return str(tmp_path)
