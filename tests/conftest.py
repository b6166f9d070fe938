from pathlib import Path

import pytest

from app.solver.solve import warm_up

pytest_plugins = ["tests.support.service"]


@pytest.fixture(scope="session")
def shared():
    folder = Path(__file__).parents[2] / "shared"
    if not (folder / "benchmarks").is_dir():
        pytest.skip("../shared is not there")
    return folder


@pytest.fixture(scope="session", autouse=True)
def compiled_kernels():
    """Without them small requests take another way, which tests/solver/test_cold_start.py tries."""
    warm_up()
