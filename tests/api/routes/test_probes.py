from prometheus_client.parser import text_string_to_metric_families

from harness.requests import quick_request


def metrics(client):
    return {
        (sample.name, *sample.labels.values()): sample.value
        for family in text_string_to_metric_families(client.get("/metrics").text)
        for sample in family.samples
    }


def test_the_queue_is_measured(ann):
    for _ in range(2):
        ann.post("/placements", json=quick_request())
    now = metrics(ann)
    assert (now["vnfpr_queue_depth",], now["vnfpr_live_workers",]) == (2, 0)
    assert now["vnfpr_database_up",] == 1
    assert now["vnfpr_queue_age_seconds",] > 0
    assert now["vnfpr_http_request_seconds_count", "create_placement", "202"] >= 2


def test_outcomes_are_counted_and_outlast_their_placements(served, api):
    before = metrics(api)
    url = served.submit(quick_request())
    served.outcome(url)
    api.delete(url)
    after = metrics(api)
    for name in (("vnfpr_placements_total", "optimal"), ("vnfpr_solve_seconds_count",)):
        assert after[name] > before[name]
    assert after["vnfpr_live_workers",] == 1


def test_ready_says_what_it_checked(api):
    checks = {"database": "ok", "schema": "ok"}
    assert api.get("/readyz").json() == {"status": "ready", "checks": checks, "live_workers": 1}
