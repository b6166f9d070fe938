"""Starts vnfpr's programs on its own `app` and `workers`, whatever else has those names.

It stands outside the package `vnfpr`, whose import refuses to take `app` from a user's program.
"""

import runpy
import sys
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path


def _import_from_beside(package: str) -> None:
    spec = spec_from_file_location(package, Path(__file__).parent / package / "__init__.py")
    assert spec is not None and spec.loader is not None
    sys.modules[package] = module = module_from_spec(spec)
    spec.loader.exec_module(module)


# On import, since the API's helper processes import the command's script and call nothing in it.
for _package in ("app", "workers"):
    if _package not in sys.modules:
        _import_from_beside(_package)


def command() -> int:
    """The entry point of `vnfpr`."""
    from app.cli.main import main

    return main()


def worker() -> int:
    """The entry point of `vnfpr-worker`."""
    from workers.main import main

    return main()


if __name__ == "__main__":
    # With a module's name as its argument, this file stands in for `python -m`.
    runpy.run_module(sys.argv.pop(1), run_name="__main__")
