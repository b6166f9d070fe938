"""Reading plain data into the models, with an exact pointer for each faulty value.

Pydantic validates each entry of a list on its own. Where it refuses one, the reader descends by the
annotations to the values at fault, reports them, and keeps the rest for the checks across fields.
"""

from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError

from app.schema.checks.names import Suggester
from app.schema.checks.partial import UNREADABLE, Faults
from app.schema.checks.wording import explain, must_be
from app.schema.faults import child, listing, quote
from app.schema.gc_pause import gc_paused
from app.schema.plan import RESULT_ONLY_FIELDS, Plan, status_without_plan
from app.schema.request import Request
from app.schema.topology import Topology

# What is large is read in parts: pydantic would hold a million errors before it told us of one.
_MOST_VALUES_AT_ONCE = 10_000
_LARGE_MODELS = (Request, Topology, Plan)


class _Type:
    """What the reader needs to know of an annotation."""

    def __init__(self, annotation: Any) -> None:
        bare = get_args(annotation)[0] if get_origin(annotation) is Annotated else annotation
        self.origin = Union if get_origin(bare) is UnionType else get_origin(bare)
        self.arguments = get_args(bare)
        self.parts = [] if self.origin is Literal else [_type(part) for part in self.arguments]
        self.model: type[BaseModel] | None = None
        self.fields: dict[str, _Type] = {}
        if isinstance(bare, type) and issubclass(bare, BaseModel):
            self.model = bare
            self.fields = {
                name: _type(field.rebuild_annotation()) for name, field in bare.model_fields.items()
            }
        self.is_null = bare is NoneType
        self.in_parts: bool = (
            self.model in _LARGE_MODELS
            or any(field.model in _LARGE_MODELS for field in self.fields.values())
            or self.origin is list
            or (self.origin is Union and any(part.in_parts for part in self.parts))
        )
        config = None if self.model else ConfigDict(allow_inf_nan=False)
        self.validate = TypeAdapter(annotation, config=config).validator.validate_python


@cache
def _type(annotation: Any) -> _Type:
    return _Type(annotation)


@gc_paused()
def read_shape(faults: Faults, model: type[BaseModel], data: object, pointer: str) -> Any:
    """The model, with UNREADABLE in place of each value that was added to `faults`."""
    return _Reader(faults).read(_type(model), data, pointer)


class _Reader:
    def __init__(self, faults: Faults) -> None:
        self.faults = faults
        self.suggesters: dict[_Type, Suggester] = {}

    def read(self, kind: _Type, value: Any, pointer: str) -> Any:
        if not kind.in_parts and _weight(value) <= _MOST_VALUES_AT_ONCE:
            try:
                return kind.validate(value)
            except ValidationError:
                pass
        if kind.origin is Union:
            return self._read_union(kind, value, pointer)
        before = len(self.faults.found)
        parts = self._read_parts(kind, value, pointer)
        if len(self.faults.found) == before:
            return self._read_whole(kind, parts, pointer)
        return kind.model.model_construct(**parts) if kind.model else parts

    def _read_whole(self, kind: _Type, value: Any, pointer: str) -> Any:
        try:
            return kind.validate(value)
        except ValidationError as refusal:
            return self._refuse(pointer, explain(refusal.errors()[0], pointer))

    def _read_parts(self, kind: _Type, value: Any, pointer: str) -> Any:
        if isinstance(value, dict):
            if kind.model:
                return self._read_fields(kind, kind.model, value, pointer)
            if kind.origin is dict:
                return self._read_entries(kind, value, pointer)
        elif isinstance(value, list | tuple):
            if kind.origin is list:
                part = kind.parts[0]
                return [self.read(part, item, f"{pointer}/{at}") for at, item in enumerate(value)]
            if kind.origin is tuple:
                return self._read_pair(kind, value, pointer)
        return value

    def _read_fields(
        self, kind: _Type, model: type[BaseModel], value: dict[str, Any], pointer: str
    ) -> dict[str, Any]:
        fields = {}
        for name, given in value.items():
            if model is Request and name == "current" and (status := status_without_plan(given)):
                detail = (
                    f"This result is `{status}`, so it holds no plan. Send the plan that runs "
                    "today, or `{}` if nothing runs."
                )
                fields[name] = self._refuse(f"{pointer}/{name}", detail)
            elif name in kind.fields:
                fields[name] = self.read(kind.fields[name], given, f"{pointer}/{name}")
            elif model is not Plan or name not in RESULT_ONLY_FIELDS:
                hint = self.suggesters.setdefault(kind, Suggester(kind.fields)).hint(str(name))
                self.faults.add(child(pointer, name), f"There is no field {quote(name)}.{hint}")
        for name, field in model.model_fields.items():
            if name not in value and field.is_required():
                fields[name] = self._refuse(f"{pointer}/{name}", _missing(name))
        return fields

    def _read_entries(self, kind: _Type, value: dict[Any, Any], pointer: str) -> dict[Any, Any]:
        entries = {}
        for key, given in value.items():
            place = child(pointer, key)
            name = self.read(kind.parts[0], key, place)
            entry = self.read(kind.parts[1], given, place)
            if name is not UNREADABLE:
                entries[name] = entry
        return entries

    def _read_pair(self, kind: _Type, value: Any, pointer: str) -> Any:
        if len(value) != len(kind.parts):
            return self._refuse(pointer, f"Must be a pair, but has {len(value):,} entries.")
        return tuple(
            self.read(part, value[at], f"{pointer}/{at}") for at, part in enumerate(kind.parts)
        )

    def _read_union(self, kind: _Type, value: Any, pointer: str) -> Any:
        """Reads the value as the one member that it is meant to be."""
        members = [part for part in kind.parts if not part.is_null]
        if value is None and len(members) < len(kind.parts):
            return None
        if len(members) == 1:
            return self.read(members[0], value, pointer)
        lists = [member for member in members if member.origin is list]
        models = [member for member in members if member.model]
        if lists and isinstance(value, list):
            return self.read(lists[0], value, pointer)
        if not isinstance(value, dict):
            plain = [member for member in members if member not in lists + models]
            if plain:
                return self.read(plain[0], value, pointer)
            expected = "a list or an object" if lists else "an object"
            return self._refuse(pointer, must_be(expected, value))
        if len(models) == 1:
            return self.read(models[0], value, pointer)
        return self._read_tagged(models, value, pointer)

    def _read_tagged(self, members: list[_Type], value: dict[str, Any], pointer: str) -> Any:
        tag = next(name for name, part in members[0].fields.items() if part.origin is Literal)
        by_tag = {member.fields[tag].arguments[0]: member for member in members}
        given = value.get(tag)
        if isinstance(given, str) and given in by_tag:
            return self.read(by_tag[given], value, pointer)
        choices = listing([quote(name) for name in by_tag], "or", most=len(by_tag))
        detail = must_be(choices, given) if tag in value else f"{_missing(tag)} Give {choices}."
        return self._refuse(f"{pointer}/{tag}", detail)

    def _refuse(self, pointer: str, detail: str) -> Any:
        self.faults.add(pointer, detail)
        return UNREADABLE


def _weight(value: Any) -> int:
    """How many values it holds, or enough of them to be too many."""
    if type(value) not in (dict, list):
        return 0
    weight = len(value)
    for part in value.values() if type(value) is dict else value:
        if weight > _MOST_VALUES_AT_ONCE:
            break
        if type(part) in (dict, list):
            weight += _weight(part)
    return weight


def _missing(field: str) -> str:
    return f"The field {quote(field)} is required."
