"""All that the search knows, as tables that kernels reach through one pointer.

Numba's own containers count references on every access or pass hundreds of words on every call.
A `State` instead keeps a directory of its arrays, laid out as numba lays out an array, so that
`state.arcs` in a kernel is a single load.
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
from numpy.typing import DTypeLike, NDArray

from app.solver.search.kernels import records

_WORDS_PER_TABLE = 11
_DATA_WORD = 4
_TABLES: dict[str, "Table"] = {}


class Table:
    """An array in a `State`. With no dimensions it is a single record."""

    def __init__(self, dtype: DTypeLike, dimensions: int = 1) -> None:
        self.dtype, self.dimensions = np.dtype(dtype), dimensions
        row = from_dtype(self.dtype)
        self.numba_type = types.Array(row, dimensions, "C") if dimensions else row

    def __set_name__(self, owner: type, name: str) -> None:
        self.name, self.offset = name, len(_TABLES) * _WORDS_PER_TABLE
        _TABLES[name] = self

    def __get__(self, state: "State", owner: type) -> Any:
        return state.arrays[self.name]

    def __set__(self, state: "State", values: Any) -> None:
        array = np.asarray(values, self.dtype, order="C")
        if array.ndim != self.dimensions:
            raise ValueError(f"{self.name} needs {self.dimensions} dimensions")
        state.arrays[self.name] = array
        words = [0, 0, array.size, array.itemsize, array.ctypes.data, *array.shape, *array.strides]
        state.directory[self.offset : self.offset + len(words)] = words


class State:
    setting = Table(records.SETTING, 0)
    goal = Table(records.GOAL, 0)
    style = Table(records.STYLE, 0)
    tally = Table(records.TALLY, 0)
    metrics = Table(records.METRIC)

    nodes = Table(records.NODE)
    arcs = Table(records.ARC)
    incoming = Table(np.int32)
    room = Table(np.float64, 2)  # by node and resource: what is left
    withheld = Table(np.float64, 2)  # of that room: what new instances must leave for routing
    routing_load = Table(np.float64, 2)  # by node and resource
    distances = Table(np.float32, 3)  # by table, node and other node
    distances_known = Table(np.bool_, 2)

    vnfs = Table(records.VNF)
    kinds = Table(records.KIND)
    pieces = Table(records.PIECE)
    needs = Table(np.float64, 2)  # by kind and resource
    hosting_price = Table(np.float64, 2)  # by kind and node; infinite where it may not run
    hosts = Table(np.int32)
    sites = Table(records.SITE, 2)  # by VNF and node
    instances = Table(records.INSTANCE)
    slots = Table(np.int32)  # the open instances first

    demands = Table(records.DEMAND)
    layers = Table(records.LAYER)
    steps = Table(records.STEP)
    groups = Table(np.int32)  # each demand's isolation rules
    waiting = Table(np.int32, 2)  # by queue: the unserved demands
    waiting_count = Table(np.int32)

    routes = Table(records.ROUTE)
    entries = Table(records.ENTRY)
    route_pool = Table(records.POOL, 0)
    entry_pool = Table(records.POOL, 0)
    users = Table(records.USERS)  # by resource: a ring of entries

    rules = Table(records.RULE)
    members = Table(np.int32)  # each rule's VNFs
    memberships = Table(records.MEMBERSHIP)  # each VNF's rules
    places = Table(records.PLACE)
    place_nodes = Table(np.int32)
    place_of = Table(np.int32, 2)  # by rule and node
    presence = Table(np.int32)  # by place and member: instances

    journal = Table(records.JOURNAL)
    saved_routes = Table(np.int32, 2)  # by level and demand
    saved_instances = Table(records.SAVED_INSTANCE, 2)
    touched_demands = Table(np.int32, 2)
    touched_instances = Table(np.int32, 2)

    query = Table(records.QUERY, 0)
    offers = Table(records.OFFER, 2)  # by step of the chain's layers, and node
    ahead = Table(records.AHEAD)  # by layer: the least that the remaining VNFs add
    waypoints = Table(records.WAYPOINT, 2)  # by layer
    labels = Table(records.LABEL)
    vertices = Table(records.VERTEX)
    heap = Table(records.HEAP_ITEM)
    queue = Table(records.QUEUED)  # the demands that this move has to recreate
    exchange = Table(np.int32)  # indices on their way to or from Python

    def __init__(self) -> None:
        self.arrays: dict[str, NDArray[Any]] = {}
        self.directory = np.zeros(len(_TABLES) * _WORDS_PER_TABLE, np.int64)
        self.address = self.directory.ctypes.data
        for table in _TABLES.values():
            self.allocate(table.name, *[0] * table.dimensions)

    def allocate(self, name: str, *shape: int, **columns: Any) -> None:
        """Makes a table of zeros, and fills the given columns."""
        array = np.zeros(shape, _TABLES[name].dtype)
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
        return _TABLES[name].numba_type


def _load_table(context: Any, builder: Any, state_type: Any, directory: Any, name: str) -> Any:
    table = _TABLES[name]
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
typeof_impl.register(State)(lambda state, context: STATE_TYPE)
infer_getattr(_StateAttributes)
lower_getattr_generic(_StateType)(_load_table)
unbox(_StateType)(_unbox_state)
