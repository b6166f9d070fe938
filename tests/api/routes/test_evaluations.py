from harness.requests import quick_request


def test_a_result_sent_back_is_valid_until_its_traffic_grows(served, api):
    request = quick_request()
    result = served.outcome(served.submit(request))["result"]
    report = api.post("/evaluations", json={"request": request, "plan": result}).json()
    assert (report["valid"], report["metrics"]) == (True, result["metrics"])

    request["demands"][0]["bandwidth_mbps"] = 2000
    report = api.post("/evaluations", json={"request": request, "plan": result}).json()
    assert not report["valid"] and report["violations"]


def test_faults_point_into_the_request_and_the_plan(api):
    body = {"request": quick_request(routing="any"), "plan": {"routes": 1}}
    errors = api.post("/evaluations", json=body).json()["errors"]
    assert {error["pointer"] for error in errors} == {"/request/routing", "/plan/routes"}
