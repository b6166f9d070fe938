"""All that the search knows, as arrays that kernels reach through one pointer.

Numba's own containers count references on every access or pass hundreds of words on every call.
A `SearchState` instead keeps a directory of its arrays, laid out as numba lays out an array, so
that `state.arcs` in a kernel is a single load.
"""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import from_dtype, types
from numba.core.typing.templates import AttributeTemplate
from numba.extending import (
    NativeValue,
    infer_getattr,
    lower_getattr_generic,
    models,
    register_model,
    typeof_impl,
    unbox,
)
from numpy.typing import NDArray

from . import query_records, records
from .parameters import Tuning

_WORDS_PER_ARRAY = 11
_DATA_WORD = 4
_ARRAYS: dict[str, "StateArray"] = {}


class StateArray:
    """An array in a `SearchState`. With no dimensions it is a single record."""

    def __init__(self, element: type, dimensions: int = 1) -> None:
        is_number = issubclass(element, np.generic)
        self.dtype = np.dtype(element) if is_number else records.dtype_of(element)
        self.dimensions = dimensions
        row = from_dtype(self.dtype)
        self.numba_type = types.Array(row, dimensions, "C") if dimensions else row

    def __set_name__(self, owner: type, name: str) -> None:
        self.name, self.offset = name, len(_ARRAYS) * _WORDS_PER_ARRAY
        _ARRAYS[name] = self

    def __get__(self, state: "SearchState", owner: type) -> Any:
        return state.arrays[self.name]

    def __set__(self, state: "SearchState", values: Any) -> None:
        array = np.asarray(values, self.dtype, order="C")
        if array.ndim != self.dimensions:
            raise ValueError(f"{self.name} needs {self.dimensions} dimensions")
        state.arrays[self.name] = array
        words = [0, 0, array.size, array.itemsize, array.ctypes.data, *array.shape, *array.strides]
        state.directory[self.offset : self.offset + len(words)] = words


class SearchState:
    setting = StateArray(records.Setting, 0)
    tuning = StateArray(Tuning, 0)
    move = StateArray(records.Move, 0)
    tally = StateArray(records.Tally, 0)
    metrics = StateArray(records.Total)

    nodes = StateArray(records.Node)
    arcs = StateArray(records.Arc)
    links = StateArray(records.Link)
    incoming = StateArray(np.int32)
    ends = StateArray(records.End)
    end_nodes = StateArray(np.int32)
    hazards = StateArray(np.int32)
    marks = StateArray(np.uint64)  # by hazard: a query's stamp
    room = StateArray(np.float64, 2)  # by node and resource: what is left
    withheld = StateArray(np.float64, 2)  # of that room: what new instances must leave for routing
    routing_load = StateArray(np.float64, 2)  # by node and resource
    distances = StateArray(np.float32, 3)  # by table, end and node
    distances_known = StateArray(np.bool_, 2)

    vnfs = StateArray(records.Vnf)
    kinds = StateArray(records.Kind)
    pieces = StateArray(records.Piece)
    needs = StateArray(np.float64, 2)  # by kind and resource
    hosting_price = StateArray(np.float64, 2)  # by kind and node; infinite where it may not run
    hosts = StateArray(np.int32)
    sites = StateArray(records.Site, 2)  # by VNF and node
    instances = StateArray(records.Instance)
    slots = StateArray(np.int32)  # the open instances first

    demands = StateArray(records.Demand)
    layers = StateArray(records.Layer)
    steps = StateArray(records.Step)
    groups = StateArray(records.Tenancy)  # each demand's isolation rules
    barred = StateArray(np.uint8, 2)  # by region: a bit for each arc, each node and each host
    profiles = StateArray(np.float64, 2)  # by demand and period
    waiting = StateArray(np.int32, 2)  # by queue: the unserved demands
    waiting_count = StateArray(np.int32)

    routes = StateArray(records.Route)
    entries = StateArray(records.Entry)
    route_pool = StateArray(records.Pool, 0)
    entry_pool = StateArray(records.Pool, 0)
    users = StateArray(records.Users)  # by resource: a ring of entries

    peaks = StateArray(records.Peak)  # by resource, as are the next two
    steady = StateArray(np.float64, 2)  # in each period: the load without shared backups
    spare = StateArray(np.float64, 2)  # in each period: the most that one failure adds
    cells = StateArray(records.Cell)
    switched = StateArray(np.float64, 2)  # by cell and period
    buckets = StateArray(np.int32)  # of cells, by a hash of resource and hazard, plus 1
    failures = StateArray(np.int32)  # those that switch to the backup being booked
    query_failures = StateArray(np.int32)
    is_listed = StateArray(np.bool_)  # by hazard, while such a list is made

    rules = StateArray(records.Rule)
    members = StateArray(np.int32)  # each rule's VNFs
    memberships = StateArray(records.Membership)  # each VNF's rules
    places = StateArray(records.Place)
    place_nodes = StateArray(np.int32)
    place_of = StateArray(np.int32, 2)  # by rule and node
    presence = StateArray(np.int32)  # by place and member: instances

    journal = StateArray(records.Journal)
    saved_routes = StateArray(np.int32, 2)  # by level and demand
    saved_instances = StateArray(records.SavedInstance, 2)
    touched_demands = StateArray(np.int32, 2)
    touched_instances = StateArray(np.int32, 2)

    query = StateArray(query_records.Query, 0)
    offers = StateArray(query_records.Offer, 2)  # by step of the chain's layers, and node
    ahead = StateArray(query_records.Ahead)  # by layer: the least that the remaining VNFs add
    waypoints = StateArray(query_records.Waypoint, 2)  # by layer
    labels = StateArray(query_records.Label)
    spending = StateArray(query_records.Spending)
    vertices = StateArray(query_records.Vertex)
    heap = StateArray(query_records.Keyed)
    queue = StateArray(query_records.Keyed)  # the demands that this move has to recreate
    exchange = StateArray(np.int32)  # indices on their way to or from Python

    def __init__(self) -> None:
        self.arrays: dict[str, NDArray[Any]] = {}
        self.directory = np.zeros(len(_ARRAYS) * _WORDS_PER_ARRAY, np.int64)
        self.address = self.directory.ctypes.data
        for table in _ARRAYS.values():
            self.allocate(table.name, *[0] * table.dimensions)

    def allocate(self, name: str, *shape: int, **columns: Any) -> None:
        """Makes a table of zeros, and fills the given columns."""
        array = np.zeros(shape, _ARRAYS[name].dtype)
        for column, values in columns.items():
            array[column] = values
        setattr(self, name, array)


class _StateType(types.Type):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__("SearchState")


STATE_TYPE = _StateType()


class _StateAttributes(AttributeTemplate):  # type: ignore[misc]
    key = _StateType

    def generic_resolve(self, state_type: Any, name: str) -> Any:
        return _ARRAYS[name].numba_type


def _load_array(context: Any, builder: Any, state_type: Any, directory: Any, name: str) -> Any:
    table = _ARRAYS[name]
    word = table.offset if table.dimensions else table.offset + _DATA_WORD
    address = builder.gep(directory, [ir.IntType(64)(8 * word)])
    pointer_type = context.get_value_type(table.numba_type).as_pointer()
    loaded = builder.load(builder.bitcast(address, pointer_type))
    # Only Python replaces a table, so the compiler may hoist the load out of any loop.
    loaded.set_metadata("invariant.load", builder.module.add_metadata([]))
    return loaded


def _unbox_state(state_type: Any, state: Any, unboxing: Any) -> Any:
    address = unboxing.pyapi.object_getattr_string(state, "address")
    pointer = unboxing.pyapi.long_as_voidptr(address)
    unboxing.pyapi.decref(address)
    return NativeValue(pointer)


register_model(_StateType)(models.OpaqueModel)
typeof_impl.register(SearchState)(lambda state, context: STATE_TYPE)
infer_getattr(_StateAttributes)
lower_getattr_generic(_StateType)(_load_array)
unbox(_StateType)(_unbox_state)
