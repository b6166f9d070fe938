import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

GUIDE = Path(__file__).parents[1] / "docs" / "replanning.md"


@pytest.mark.slow
def test_the_orchestrators_loop_prints_what_the_guide_says(served):
    blocks = dict(re.findall(r"```(\w+)\n(.*?)```", GUIDE.read_text(encoding="utf-8"), re.DOTALL))
    run = subprocess.run(
        [sys.executable, "-c", blocks["python"]],
        env=os.environ | {"VNFPR_URL": served.url, "no_proxy": "*"},
        capture_output=True,
        text=True,
    )
    assert run.stdout == blocks["text"], run.stderr
