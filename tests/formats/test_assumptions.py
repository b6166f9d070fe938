"""What an import assumed stays with its request."""

import json

from app.schema.request import MAX_ASSUMPTIONS
from app.schema.validation import parse_request
from tests.formats.importing import imported

DEMANDS = {"demands.csv": "source,target,bandwidth_mbps\na,b,5\n"}
GAPS = {"links.csv": "source,target,Delay\na,b,2\n", **DEMANDS}


def test_each_value_that_was_not_read_is_a_sentence():
    options = {"vnfs": [{"id": "fw"}], "chain": ["fw"], "host_resources": {"cpu": 16}}
    assert imported(GAPS, default_capacity=100, **options).document["assumptions"] == [
        "The latency of links is taken to be in ms where it has no unit.",
        "Gave 2 nodes the resources of --host-resources: cpu=16.",
        "Filled in the capacity of 1 link with 100 Mbit/s (--default-capacity).",
        "Gave 1 demand the chain of --chain: fw.",
    ]


def test_a_request_that_was_read_in_full_has_none():
    links = {"links.csv": "source,target,capacity_mbps,latency_ms\na,b,100,2\n"}
    document = imported(links | DEMANDS).document
    assert "assumptions" not in document
    assert "assumptions" not in parse_request(document).model_dump()


def test_a_second_import_keeps_those_of_the_first_within_the_limit():
    first = imported(GAPS, default_capacity=100).document
    more = {"random_demands": 1, "default_bandwidth": 1}
    second = imported(json.dumps(first), **more).document["assumptions"]
    assert (second[:2], len(second)) == (first["assumptions"], 4)
    first["assumptions"] = [f"Number {n} is assumed." for n in range(MAX_ASSUMPTIONS)]
    full = imported(json.dumps(first), **more).document["assumptions"]
    assert (len(full), full[-1]) == (MAX_ASSUMPTIONS, "There are 3 more assumptions.")
