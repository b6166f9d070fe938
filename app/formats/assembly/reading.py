"""Reading each file of an import into the draft, in its turn."""

from app.formats.columns import renamed
from app.formats.descriptors.assembly import add_network
from app.formats.descriptors.files import read_link_prices
from app.formats.descriptors.packages import without_indexes
from app.formats.draft import PARTS, Draft, Source
from app.formats.readers import BARI_TRAFFIC, Format, detect
from app.formats.tables.header import find_header
from app.formats.tables.lists import read_table
from app.formats.tables.matrices import read_matrix
from app.formats.wording import choices, counted
from app.schema.faults import listing, quote


def read_sources(draft: Draft, sources: list[Source]) -> None:
    """Raises InvalidInput."""
    sources = without_indexes(sources, draft)
    formats = [detect(source, draft.options.columns) for source in sources]
    sources = _with_links_chosen(draft, sources, formats)
    for source, form in sorted(zip(sources, formats, strict=True), key=lambda pair: pair[1].turn):
        draft.reading, first_note = source.name, len(draft.notes)
        before = {part: len(draft.entries[part]) for part in PARTS}
        form.read(source, draft)
        gains = [
            counted(gain, "VNF" if part == "vnfs" else part.removesuffix("s"))
            for part in PARTS
            if (gain := len(draft.entries[part]) - before[part])
        ]
        gained = f"; {listing(gains) or 'no entries'}" if form.adds_entries else ""
        draft.notes.insert(first_note, f"{source.name}: read as {form.name}{gained}.")
    add_network(draft)
    _refuse_idle_flags(draft, has_snapshots=BARI_TRAFFIC in formats)
    if not draft.entries["nodes"] and not draft.entries["links"]:
        kinds = "a topology, OSM's price lists," if draft.catalogue else "a topology,"
        draft.faults.add("", f"There is no network: give {kinds} or a table of links, too.")
    draft.faults.raise_any()


def _with_links_chosen(draft: Draft, sources: list[Source], formats: list[Format]) -> list[Source]:
    """A table that fits both links and demands holds the links, if nothing else can."""
    networked = [form for form in formats if form.adds_entries or form.read is read_link_prices]
    if any(form.read not in (read_table, read_matrix) for form in networked):
        return sources
    tables = [each for each, form in zip(sources, formats, strict=True) if form.read is read_table]
    headers = [(table, find_header(table, draft.options.columns)) for table in tables]
    in_doubt = [table for table, header in headers if header and header.is_guess]
    if len(in_doubt) != 1 or any(header and header.part == "links" for _, header in headers):
        return sources
    return [each._replace(title="links") if each is in_doubt[0] else each for each in sources]


def _refuse_idle_flags(draft: Draft, has_snapshots: bool) -> None:
    """A flag that names nothing in the files is a slip, which would leave them misread."""
    options = draft.options
    if not has_snapshots and (options.snapshot is not None or options.snapshot_seconds):
        draft.refuse("--snapshot and --snapshot-seconds", "none of the files is Bari traffic")
    for own, name in options.columns.items():
        if not any(renamed(heading, {own: name}) for heading in draft.headings):
            known = f", only {choices(sorted(draft.headings))}" if draft.headings else ""
            draft.refuse("--column", f"there is no column or attribute {quote(own)}{known}")
    for what, wanted, offered in (
        ("sheet", options.sheets, draft.sheets),
        ("network", [options.network] if options.network else [], draft.networks),
    ):
        for name in wanted:
            if name not in offered:
                known = f", only {choices(offered)}" if any(offered) else ""
                draft.refuse(f"--{what}", f"there is no {what} {quote(name)}{known}")
