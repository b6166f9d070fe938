import pytest

from app.model.problem import Problem
from app.scenarios import paper_case, two_sites
from app.schema.request import Request
from benchmarks.baselines.backends import BACKENDS
from benchmarks.baselines.paper_model import covers
from benchmarks.baselines.paper_run import run_baseline
from benchmarks.command import as_document


def on_one_link(regime):
    """Two demands of 300 Mbit/s from a to b, with the paper's VNFs and 5 ms."""
    ends = {"source": "a", "target": "b"}
    demand = {**ends, "bandwidth_mbps": 300, "chain": ["firewall", "dpi", "tunnel"]}
    document = as_document(paper_case(regime=regime, latency_ms=5)) | {
        "topology": {
            "nodes": [{"id": node, "resources": {"cpu": 3, "ram": 48}} for node in "ab"],
            "links": [{**ends, "capacity_mbps": 1000, "latency_ms": 1}],
        },
        "demands": [{"id": name, **demand} for name in ("d1", "d2")],
    }
    return Problem(Request.model_validate(document))


# Both firewalls run at the source, so the link carries 540. Under fastpath no instance takes both
# demands; under standard one of each type does, at 1.4 + 1.16 + 1.16 ms.
@pytest.mark.parametrize(("regime", "cores"), [("fastpath", 6), ("standard", 3)])
@pytest.mark.parametrize("backend", BACKENDS)
def test_each_solver_proves_the_optimum(backend, regime, cores):
    run = run_baseline("x", on_one_link(regime), backend, limit_s=60)
    assert (run.proved, run.rejected) == (2, 0)
    assert run.incumbents[-1].values == pytest.approx({"max_link_utilization": 0.54, "cpu": cores})


def test_only_the_papers_kind_of_request_is_covered():
    assert covers(Problem(paper_case()))
    assert not covers(Problem(two_sites()))
