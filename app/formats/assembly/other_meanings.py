"""Columns that have a field's name in another sense, as `Reverse` with `yes` and `no`."""

from collections import defaultdict
from collections.abc import Callable, Collection
from typing import Any

from app.formats.draft import Draft, Entry, Part
from app.formats.vocabulary import squeeze
from app.formats.wording import noun_of
from app.schema.checks.names import Suggester
from app.schema.faults import quote


def drop_if_foreign(
    draft: Draft,
    part: Part,
    field: str,
    noun: str,
    known: Collection[str],
    names_in: Callable[[Any], list[str] | None] = lambda value: [str(value)],
) -> None:
    """Leaves a file's column unread if none of its values is a known name, or nearly one.

    `names_in` gives the names in a value, or None for one that can only be meant as the field.
    """
    if any(squeeze(name) == field for name in draft.options.columns.values()):
        return
    by_file: dict[str, list[Entry]] = defaultdict(list)
    for entry in draft.entries[part]:
        if field in entry.fields and entry.file not in draft.own_files:
            by_file[entry.file].append(entry)
    near = Suggester(known)
    for file, entries in by_file.items():
        lists = [names_in(entry.fields[field]) for entry in entries]
        names = [name for each in lists for name in each or ()]
        if None in lists or any(name in known for name in names) or any(map(near.hint, names)):
            continue
        for entry in entries:
            del entry.fields[field]
        example = f" (such as {quote(names[0])})" if names else ""
        draft.assume(
            f"A column `{field}` of the {noun_of(part)}s names no {noun}, and is not read.",
            f"{file}: `{field}` is not read, as none of its values names a {noun}{example}.",
        )
