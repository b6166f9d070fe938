from contextlib import nullcontext

import pytest

from benchmarks import one_order, orders
from harness.cluster import running_cluster


@pytest.fixture(scope="module")
def cluster():
    with running_cluster(workers=1) as cluster:
        yield cluster


@pytest.mark.slow
def test_mixed_orders_get_valid_plans(cluster, small_carrier, printed_rows, monkeypatch):
    monkeypatch.setattr(orders, "running_cluster", lambda _: nullcontext(cluster))
    monkeypatch.setattr(orders, "await_rows", lambda _: None)
    assert orders.main(["--request", small_carrier, "--orders", "12"]) == 0
    total = printed_rows()[-1]
    assert (total["sent"], total["times"]) == ("all orders", "12")
    assert int(total["with a plan"]) >= 8


@pytest.mark.slow
def test_one_order_is_timed_beside_planning_afresh(
    cluster, small_carrier, printed_rows, monkeypatch
):
    monkeypatch.setattr(one_order, "running_cluster", lambda _: nullcontext(cluster))
    assert one_order.main([small_carrier, "--rounds", "1", "--orders", "2"]) == 0
    assert [(row["sent"], row["times"]) for row in printed_rows()] == [
        ("the whole request", "1"),
        ("a revision", "2"),
    ]
