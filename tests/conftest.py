from pathlib import Path

import pytest

pytest_plugins = ["tests.support.service"]


@pytest.fixture(scope="session")
def shared():
    folder = Path(__file__).parents[2] / "shared"
    if not (folder / "benchmarks").is_dir():
        pytest.skip("../shared is not there")
    return folder
