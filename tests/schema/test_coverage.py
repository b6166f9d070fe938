"""No field or rule can enter the schema without the methods and the generator knowing of it."""

from functools import cache
from typing import Literal, get_args

import pytest
from pydantic import BaseModel

from app.model.rules import RULE_CLASSES
from app.schema import coverage
from app.schema.base import Document
from app.schema.coverage import FIELDS, REFUSED, WITHOUT_BEARING, Feature, features_of
from app.schema.request import Demand, Request
from app.schema.rules import Rule
from app.schema.validation import InvalidInput
from harness.planted import planted
from tests import oracle
from tests.support.line import line_request

RULES = get_args(get_args(Rule)[0])


def fields_under(annotation):
    """(document, field) for all that a method has to know of, in and below an annotation."""
    if not (isinstance(annotation, type) and issubclass(annotation, BaseModel)):
        return {field for part in get_args(annotation) for field in fields_under(part)}
    document = annotation.__name__
    return {
        each
        for name, field in annotation.model_fields.items()
        if name not in WITHOUT_BEARING.get(document, ())
        for each in {(document, name), *fields_under(field.annotation)}
    }


def declared():
    return {(document, name) for document, fields in FIELDS.items() for name in fields}


@cache
def planted_requests():
    return [planted(seed, range(8, 12), range(8, 14)).request for seed in range(80)]


@cache
def generated():
    return {
        field[:2] for request in planted_requests() for field in coverage.stated_fields(request)
    }


def rule_types(documents):
    return {get_args(document.model_fields["type"].annotation)[0] for document in documents}


def test_every_field_has_a_feature():
    assert fields_under(Request) == declared()


def test_the_features_of_a_request_are_those_of_the_fields_that_it_states():
    assert features_of(line_request()) == Feature.BASE
    for seed in range(40):
        request = planted(seed, range(8, 12), range(2, 6)).request
        stated = {FIELDS.get(d, {}).get(name) for d, name, _ in coverage.stated_fields(request)}
        assert set(features_of(request)) == stated - {None}, seed


def test_the_generator_draws_every_field():
    assert fields_under(Request) - generated() == set()


def test_the_generator_draws_each_feature_of_loads_alone_and_all_together():
    loads = Feature.REPLIES | Feature.REGIONS | Feature.PERIODS | Feature.SHARED_BACKUPS
    drawn = {features_of(request) & loads for request in planted_requests()}
    assert drawn >= {*loads, loads}


@pytest.mark.slow
def test_the_oracle_draws_every_field_of_loads_and_regions():
    always = [*oracle.LOADS - {"shared"}, *oracle.REGIONS]
    requests = [oracle.random_request(seed, (), always=always) for seed in range(6)]
    requests += [oracle.random_request(0, (), always=["shared"])]
    drawn = {field[:2] for request in requests for field in coverage.stated_fields(request)}
    assert drawn >= {
        *(("Request", name) for name in ("periods", "backup_capacity", "traffic_factor")),
        *(("Demand", name) for name in ("return_mbps", "profile", "within", "avoid", "labels")),
        *(("Link", "reverse"), ("Isolation", "scope")),
    }


def test_every_type_of_rule_has_a_class_in_the_model():
    assert rule_types(RULES) == set(RULE_CLASSES)


def test_a_new_field_would_be_missed_by_neither():
    class Extended(Demand):
        colour: str | None = None

    Extended.__name__ = "Demand"
    fields = fields_under(list[Extended] | None)
    assert fields - declared() == fields - generated() == {("Demand", "colour")}


def test_a_new_type_of_rule_would_be_missed_by_none():
    class Novel(Document):
        type: Literal["novel"]

    fields = fields_under(Novel | Rule)
    assert fields - declared() == fields - generated() == {("Novel", "type")}
    assert rule_types([Novel, *RULES]) - set(RULE_CLASSES) == {"novel"}


def test_a_refused_field_is_a_fault_only_under_the_methods_that_refuse_it(monkeypatch):
    monkeypatch.setitem(REFUSED, "staged", Feature.MULTIPATH)
    with pytest.raises(InvalidInput, match="/demands/0/max_paths: The method 'staged' cannot"):
        line_request(demand={"max_paths": 2}, solver={"method": "staged"})
    assert line_request(demand={"max_paths": 1}, solver={"method": "staged"})
    assert line_request(demand={"max_paths": 2}, solver={"method": "search"})
