import pytest

from benchmarks import replan


@pytest.mark.slow
def test_each_event_is_repaired(small_carrier, printed_rows):
    assert replan.main(["--request", small_carrier]) == 0
    nothing, more, *losses = printed_rows()
    assert (nothing["status"], nothing["changes"]) == ("optimal", "0")
    assert (nothing["demands"], more["demands"]) == ("40", "50")
    assert all(int(loss["rerouted"]) > 0 for loss in losses)
