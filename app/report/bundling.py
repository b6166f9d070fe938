"""Joins the pages' JavaScript modules into the one inline script that a page may run.

A page is a single file, so it cannot load modules. Each keeps a scope of its own all the same.
They may use `import { a, b } from "./name.js";`, and `export` before a declaration.
"""

import re
from collections.abc import Callable
from graphlib import TopologicalSorter

_IMPORT = re.compile(r'^import \{([\w\s,]+)\} from "\./([\w-]+)\.js";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export ((?:const|class|function|async function) (\w+))", re.MULTILINE)
_OTHER_FORM = re.compile(r"^(?:import|export)\b.*", re.MULTILINE)


def bundle(entry: str, read: Callable[[str], str]) -> str:
    """Raises ValueError for a cycle, or for an import of a name that is not exported."""
    sources: dict[str, str] = {}
    imports: dict[str, list[str]] = {}
    pending = [entry]
    while pending:
        if (name := pending.pop()) not in sources:
            sources[name] = read(name)
            imports[name] = [module for _, module in _IMPORT.findall(sources[name])]
            pending += imports[name]
    scopes = [_scope(name, sources) for name in TopologicalSorter(imports).static_order()]
    return f'"use strict";\n{{\nconst modules = {{}};\n{"".join(scopes)}}}\n'


def _scope(name: str, sources: dict[str, str]) -> str:
    def take(line: re.Match[str]) -> str:
        wanted, module = re.findall(r"\w+", line[1]), line[2]
        if missing := set(wanted).difference(_exports(sources[module])):
            raise ValueError(f"{name}.js imports {min(missing)}, which {module}.js does not export")
        return f'const {{ {", ".join(wanted)} }} = modules["{module}"];\n'

    body = _EXPORT.sub(r"\1", _IMPORT.sub(take, sources[name]))
    if other := _OTHER_FORM.search(body):
        raise ValueError(f"{name}.js has a form that cannot be bundled: {other[0]}")
    exported = ", ".join(_exports(sources[name]))
    return f'modules["{name}"] = (() => {{\n{body}return {{ {exported} }};\n}})();\n'


def _exports(source: str) -> list[str]:
    return [name for _, name in _EXPORT.findall(source)]
