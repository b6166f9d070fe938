import json
import re
import shutil
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


@pytest.mark.skipif(not shutil.which("curl"), reason="needs curl")
def test_the_first_screen_reaches_a_result(served):
    blocks = re.findall(r"```sh\n(.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    script = next(block for block in blocks if "curl" in block)
    script = script.replace("localhost:8000", served.url)
    reply = subprocess.run(["sh", "-ec", script], cwd=ROOT, capture_output=True, check=True)
    assert json.loads(reply.stdout)["result"]["status"] == "optimal"


def test_links_between_the_docs_lead_somewhere():
    pages = [ROOT / "README.md", ROOT / "benchmarks/README.md", *ROOT.glob("docs/*.md")]
    broken = [
        (page.name, target)
        for page in pages
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text())
        if not (page.parent / target).exists()
    ]
    assert broken == []
