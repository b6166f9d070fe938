"""Reading requests and plans from files, dicts and objects, for the API and for the command."""

import json
import os
from collections.abc import Mapping, Sequence
from typing import Any, BinaryIO

from app.formats import ImportOptions, SourceFile, import_files, read_document, read_saved_document
from app.formats.expansion import too_deep
from app.formats.tables.template import template_workbook
from app.schema.base import Document
from app.schema.faults import InvalidInput, child, quote
from app.schema.gc_pause import gc_paused
from app.schema.limits import Limits
from app.schema.plan import Plan
from app.schema.request import ObjectiveName, Request
from app.schema.result import Result
from app.schema.revision import Revision
from app.schema.validation import parse_request

FilePath = str | os.PathLike[str]
RequestLike = Request | Mapping[str, Any] | FilePath
RevisionLike = Revision | Mapping[str, Any] | FilePath
PlanLike = Result | Plan | Mapping[str, Any] | FilePath

_IN_MEMORY = "the document"


def load(
    request: RequestLike,
    *,
    current: PlanLike | None = None,
    minimize: Sequence[ObjectiveName] | None = None,
    traffic_factor: float | None = None,
    encoding: str | None = None,
) -> Request:
    """Reads and checks a request, with units converted. Raises InvalidInput with every fault.

    `current`, `minimize` and `traffic_factor` replace the request's own. `encoding` is that of
    files that are not in UTF-8.
    """
    document = with_fields(document_of(request, encoding), "objective", {"minimize": minimize})
    if current is not None and isinstance(document, dict):
        document["current"] = plan_of(current, encoding)
    if traffic_factor is not None and isinstance(document, dict):
        document |= document_of({"traffic_factor": traffic_factor})
    return parse_request(document, read_limits())


def import_request(
    files: Sequence[FilePath | SourceFile], *, notes: list[str] | None = None, **options: Any
) -> dict[str, Any]:
    """The request that maps, tables and descriptors give; with no demands, `{"topology": ...}`.

    `options` are the flags of `vnfpr import`, as in `default_capacity=1000`. A list given as
    `notes` receives how each file was read, also before a refusal. Raises InvalidInput.
    """
    limits = read_limits()
    sources = [each if isinstance(each, SourceFile) else read_file(each, limits) for each in files]
    return import_files(sources, ImportOptions(**options), limits, notes).document


def write_template(path: FilePath) -> None:
    """Writes a workbook for `import_request` to be filled in. Raises InvalidInput."""
    name = os.fspath(path)
    if not name.lower().endswith(".xlsx"):
        raise InvalidInput.because(f"The template is a workbook, so {name} must end in .xlsx.")
    content = template_workbook()
    try:
        with open(path, "xb") as file:  # one that exists may be filled in already
            file.write(content)
    except OSError as error:
        raise InvalidInput.because(f"cannot write {name}: {error.strerror}.") from error


def read_limits() -> Limits:
    try:
        return Limits.from_env(os.environ)
    except ValueError as error:
        raise InvalidInput.because(str(error)) from None


def read_file(path: FilePath, limits: Limits) -> SourceFile:
    name = os.fspath(path)
    try:
        with open(path, "rb") as file:
            return read_stream(file, name, limits)
    except OSError as error:
        raise _unreadable(name, error) from error


def read_stream(stream: BinaryIO, name: str, limits: Limits) -> SourceFile:
    try:
        data = stream.read(limits.max_body_bytes + 1)
    except OSError as error:
        raise _unreadable(name, error) from error
    if len(data) > limits.max_body_bytes:
        detail = f"{name} has too many bytes; {limits.describe('max_body_bytes')}."
        raise InvalidInput.because(detail)
    return SourceFile(name, data)


def _unreadable(name: str, error: OSError) -> InvalidInput:
    return InvalidInput.because(f"cannot read {name}: {error.strerror}.")


def document_of(source: object, encoding: str | None = None) -> Any:
    """The plain values of a file, a dict or a document object, as a copy with units converted."""
    limits = read_limits()
    if isinstance(source, str | os.PathLike):
        source = read_file(source, limits)
    if isinstance(source, SourceFile):
        return read_saved_document(source.data, source.name, limits, encoding)
    if not isinstance(source, Mapping | Document):
        detail = f"Give a path, a dict or one of vnfpr's documents, not {_type_name(source)}."
        raise InvalidInput.because(detail)
    with gc_paused():
        text = json.dumps(_json_values(source, (), limits))
    return read_document(text.encode(), _IN_MEMORY, limits)


def plan_of(source: object, encoding: str | None = None) -> Any:
    """The plain values of a plan, a result, or a placement as the service returns it."""
    document = document_of(source, encoding)
    if not (isinstance(document, dict) and {"state", "result"} <= document.keys()):
        return document
    if document["result"] is None:
        name = source.name if isinstance(source, SourceFile) else source
        place = _IN_MEMORY if isinstance(source, Mapping) else name
        raise InvalidInput.because(f"{place} is a placement that has no plan.")
    return document["result"]


def with_fields(document: Any, section: str, fields: Mapping[str, object]) -> Any:
    """The document with these fields in one of its sections. A field that is None is left alone.

    A document of the wrong shape comes back unchanged, for validation to refuse.
    """
    given = {name: value for name, value in fields.items() if value is not None}
    if not (given and isinstance(document, dict) and isinstance(document.get(section, {}), dict)):
        return document
    return document | {section: document.get(section, {}) | document_of({section: given})[section]}


def _json_values(value: Any, path: tuple[object, ...], limits: Limits) -> Any:
    if value is None or isinstance(value, str | int | float):
        return value
    if len(path) > limits.max_nesting:
        raise too_deep(_IN_MEMORY, limits)
    if isinstance(value, Revision):
        # Its parts have other defaults than in a request, so what was set must be sent.
        options = {name: getattr(value, name) for name in ("objective", "solver")}
        value = value.model_dump(exclude_defaults=True, warnings=False) | {
            name: _stated(each) for name, each in options.items() if each is not None
        }
    if isinstance(value, Document):
        # Not exclude_unset, which would lose what was changed inside a default, such as `solver`.
        value = value.model_dump(exclude_defaults=True, warnings=False)
    if isinstance(value, Mapping):
        return {str(key): _json_values(each, (*path, key), limits) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [_json_values(each, (*path, at), limits) for at, each in enumerate(value)]
    if hasattr(value, "tolist"):  # numpy's numbers and arrays
        return _json_values(value.tolist(), path, limits)
    detail = f"Must be a number, text, a list or a dict, not {_type_name(value)}."
    raise InvalidInput.because(detail, child("", *path))


def _stated(options: object) -> object:
    if not isinstance(options, Document):
        return options
    changed = options.model_dump(exclude_defaults=True, warnings=False)
    return options.model_dump(exclude_unset=True, warnings=False) | changed


def _type_name(value: object) -> str:
    return f"a value of type {quote(type(value).__name__)}"
