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
from numba.core.caching import InTreeCacheLocator
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.registry import CPUDispatcher, cpu_target

from app.model.arrays import Floats, Int32s, Ints

from .state import STATE_TYPE, SearchState

Function = TypeVar("Function", bound=Callable[..., Any])

_NUMBA_TYPES = {
    SearchState: STATE_TYPE,
    int: numba.int64,
    float: numba.float64,
    bool: numba.boolean,
    Floats: numba.float64[::1],
    Int32s: numba.int32[::1],
    Ints: numba.intp[::1],
}
_OPTIONS = {"_nrt": False, "error_model": "numpy", "no_cfunc_wrapper": True}
_entry_points: list[Any] = []


class ContentLocator(InTreeCacheLocator):  # type: ignore[misc]
    """Lets every installation of the same kernels share their machine code."""

    def get_cache_path(self) -> str:
        return str(cache_folder())


class _UnfinishedLibrary(JITCodeLibrary):  # type: ignore[misc]
    """Code that is only linked into its callers.

    Numba would optimize and emit it again at every level of calls, which doubles the wait.
    """

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True


class _InnerCompiler(Compiler):  # type: ignore[misc]
    def define_pipelines(self) -> Any:
        state = self.state
        state.library = _UnfinishedLibrary(state.targetctx.codegen(), state.func_id.func_qualname)
        state.flags.no_compile = True
        return super().define_pipelines()


class _InnerKernel(CPUDispatcher):  # type: ignore[misc]
    def get_call_template(self, arguments: Any, keywords: Any) -> Any:
        """Compiles one version, as annotated, and not one for each mix of integer widths."""
        return super().get_call_template(_argument_types(self.py_func), {})

    def add_overload(self, compiled: Any) -> None:
        self.targetctx.insert_user_function(compiled.fndesc, compiled.fndesc, [compiled.library])
        self.overloads[compiled.signature.args] = compiled._replace(entry_point=compiled.fndesc)


def kernel(function: Function) -> Function:
    """A function that only other kernels call."""
    options = {"nopython": True, "no_cpython_wrapper": True, **_OPTIONS}
    inner = _InnerKernel(function, targetoptions=options, pipeline_class=_InnerCompiler)
    return cast(Function, inner)


def entry_point(function: Function) -> Function:
    """A kernel that Python calls. Its cached code holds that of the kernels it uses."""
    own_setting = numba.config.CACHE_LOCATOR_CLASSES
    numba.config.CACHE_LOCATOR_CLASSES = f"{__name__}.{ContentLocator.__name__}"
    try:
        dispatcher = numba.njit(cache=True, nogil=True, **_OPTIONS)(function)
    finally:
        numba.config.CACHE_LOCATOR_CLASSES = own_setting
    _entry_points.append(dispatcher)
    return cast(Function, dispatcher)


def are_compiled() -> bool:
    """Whether `load_kernels` will be quick."""
    return all(each.signatures or _is_cached(each) for each in _entry_points)


def load_kernels(notify: Callable[[str], None] | None = None) -> None:
    """Reads the machine code from the cache, or compiles it while other processes wait."""
    missing = [dispatcher for dispatcher in _entry_points if not dispatcher.signatures]
    if not missing:
        return
    if notify and not are_compiled():
        notify("Compiling the solver. This happens once, and takes about half a minute.")
    with (cache_folder() / "lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        for dispatcher in missing:
            dispatcher.compile(_argument_types(dispatcher.py_func))
            dispatcher.disable_compile()


@cache
def cache_folder() -> Path:
    """The cache's folder, whose name changes with the processor and any kernel's source."""
    processor = cpu_target.target_context.codegen().magic_tuple()
    digest = hashlib.sha256(f"{numba.__version__} {processor}".encode())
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
    return any(cache_folder().glob(f"*.{dispatcher.__name__}-*.nbc"))


def _argument_types(function: Callable[..., Any]) -> tuple[Any, ...]:
    hints = get_type_hints(function)
    return tuple(_NUMBA_TYPES[hint] for name, hint in hints.items() if name != "return")
