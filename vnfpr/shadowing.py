"""Noticing that a user's own `app` hides the package of that name that vnfpr is built on."""

import sys
from importlib.util import find_spec
from pathlib import Path


def require_own_app() -> None:
    """Raises ImportError unless `import app` gives vnfpr's package. It runs no foreign code."""
    ours = Path(__file__).parents[1] / "app" / "__init__.py"
    found = _location_of("app")
    if found is None or Path(found).resolve() == ours.resolve():
        return
    raise ImportError(
        f"vnfpr needs its own package `app`, at {ours.parent}, but {found} hides it. "
        "Rename yours, or take its folder off sys.path (the script's folder, the working "
        "directory or PYTHONPATH). The `vnfpr` command and the HTTP API work either way.",
        name="vnfpr",
    )


def _location_of(name: str) -> str | None:
    module = sys.modules.get(name)
    spec = find_spec(name) if module is None else module.__spec__
    if spec is None:
        return None if module is None else repr(module)
    # A folder without __init__.py has no origin.
    return spec.origin or next(iter(spec.submodule_search_locations or ()), repr(module))
