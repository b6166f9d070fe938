"""How kernels are compiled, and where the machine code is kept."""

import fcntl
import hashlib
import os
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast, get_type_hints

import numba
import platformdirs

from app.solver.search.kernels.state import STATE_TYPE, State

Function = TypeVar("Function", bound=Callable[..., Any])

_NUMBA_TYPES = {State: STATE_TYPE, int: numba.int64, float: numba.float64, bool: numba.boolean}
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_entry_points: list[Any] = []


def kernel(function: Function) -> Function:
    """A function that only other kernels call."""
    dispatcher = numba.njit(no_cpython_wrapper=True, **_OPTIONS)(function)
    # Left alone, numba compiles a copy for each mix of literal, 32-bit and 64-bit arguments.
    specialize, annotated = dispatcher.get_call_template, _argument_types(function)
    dispatcher.get_call_template = lambda arguments, keywords: specialize(annotated, {})
    return cast(Function, dispatcher)


def entry_point(function: Function) -> Function:
    """A kernel that Python calls. Its cached code holds that of the kernels it uses."""
    own_setting, numba.config.CACHE_DIR = numba.config.CACHE_DIR, str(cache_folder())
    try:
        dispatcher = numba.njit(cache=True, nogil=True, **_OPTIONS)(function)
    finally:
        numba.config.CACHE_DIR = own_setting
    _entry_points.append(dispatcher)
    return cast(Function, dispatcher)


def load_kernels(notify: Callable[[str], None] | None = None) -> None:
    """Reads the machine code from the cache, or compiles it while other processes wait."""
    missing = [dispatcher for dispatcher in _entry_points if not dispatcher.signatures]
    if not missing:
        return
    if notify and not all(_is_cached(dispatcher) for dispatcher in missing):
        notify("Compiling the solver. This happens once, and takes about half a minute.")
    with (cache_folder() / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        for dispatcher in missing:
            dispatcher.compile(_argument_types(dispatcher.py_func))
            dispatcher.disable_compile()


@cache
def cache_folder() -> Path:
    """Named after the sources, as numba does not notice a change to a callee in another file."""
    digest = hashlib.sha256(numba.__version__.encode())
    for source in sorted(Path(__file__).parent.glob("*.py")):
        digest.update(source.read_bytes())
    root = os.environ.get("VNFPR_CACHE_DIR") or platformdirs.user_cache_dir("vnfpr")
    folder = Path(root) / f"kernels-{digest.hexdigest()[:16]}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "lock").touch()
    except OSError:
        return Path(tempfile.mkdtemp(prefix="vnfpr-kernels-"))
    return folder


def _is_cached(dispatcher: Any) -> bool:
    return any(Path(dispatcher.stats.cache_path).glob(f"*.{dispatcher.__name__}-*.nbc"))


def _argument_types(function: Callable[..., Any]) -> tuple[Any, ...]:
    hints = get_type_hints(function)
    return tuple(_NUMBA_TYPES[hint] for name, hint in hints.items() if name != "return")
