from harness.requests import quick_request


def test_a_network_is_deployed_revised_and_moved_back(vnfpr, served):
    def network(*arguments):
        return vnfpr("network", *arguments, "--server", served.url)

    name, first = "Zürich #1", served.outcome(served.submit(quick_request()))["id"]
    assert network("deploy", name, first, "--json").json["placement_id"] == first
    revised = network("revise", name, {"remove": {"demands": ["voice"]}}, "--json", "--quiet")
    assert revised.json["actions"][0]["withdrawn"]
    url = revised.err.split()[-1]
    second = url.rpartition("/")[2]
    assert second in network("deploy", name, url).out
    refused = network("deploy", name, first)
    assert refused.status == 2 and "--if-match" in refused.err
    etag = network("show", name, "--json").json["etag"].strip('"')
    assert [network("deploy", name, first, "--if-match", etag).status for _ in range(2)] == [0, 2]
    moves = network("history", name, "--json").json
    assert [move["placement_id"] for move in moves] == [first, second, first]
    assert second in network("history", name).out
    assert name in network("list").out
    assert network("delete", name).status == 0
    assert "You have no network" in network("show", name).err
    assert "has no slash" in network("show", "a/history").err
