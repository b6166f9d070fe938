"""Reading each file of an import into the draft, in its turn."""

from app.formats.columns import renamed
from app.formats.descriptors.assembly import add_network
from app.formats.descriptors.files import read_link_prices
from app.formats.descriptors.packages import without_indexes
from app.formats.draft import PARTS, Draft, Source
from app.formats.readers import BARI_TRAFFIC, Format, detect
from app.formats.tables.header import Header, find_header
from app.formats.tables.lists import read_table
from app.formats.tables.matrices import read_matrix
from app.formats.wording import choices, counted, noun_of
from app.schema.faults import listing, quote


def read_sources(draft: Draft, sources: list[Source]) -> None:
    """Raises InvalidInput."""
    sources = without_indexes(sources, draft)
    formats = [detect(source, draft.options.columns) for source in sources]
    headers = {
        source.name: header
        for source, form in zip(sources, formats, strict=True)
        if form.read is read_table and (header := find_header(source, draft.options.columns))
    }
    sources = _with_links_chosen(sources, formats, headers)
    doubts = {name: header.doubt for name, header in headers.items() if not header.missing}
    turns = sorted(
        zip(sources, formats, strict=True),
        key=lambda pair: (pair[1].turn, doubts.get(pair[0].name, 0)),
    )
    for source, form in turns:
        doubt = doubts.get(source.name, 0)
        if doubt and any(doubts.get(link.file, 0) < doubt for link in draft.entries["links"]):
            _leave_out_doubtful(draft, source, headers[source.name])
        else:
            _read(draft, source, form)
    add_network(draft)
    _refuse_idle_flags(draft, has_snapshots=BARI_TRAFFIC in formats)
    if not draft.entries["nodes"] and not draft.entries["links"]:
        kinds = "a topology, OSM's price lists," if draft.catalogue else "a topology,"
        hint = " If a table of demands is meant as links, give --column 'NAME=capacity'." * bool(
            draft.demand_tables
        )
        draft.faults.add("", f"There is no network: give {kinds} or a table of links, too.{hint}")
    draft.faults.raise_any()


def _read(draft: Draft, source: Source, form: Format) -> None:
    def progress() -> tuple[int, ...]:
        return len(draft.settings), len(draft.sub_chains), len(draft.faults.found)

    draft.reading, first_note, others = source.name, len(draft.notes), progress()
    before = {part: len(draft.entries[part]) for part in PARTS}
    draft.titles[source.name] = source.title if source.rows is not None else ""
    form.read(source, draft)
    gains = [
        counted(gain, noun_of(part))
        for part in PARTS
        if (gain := len(draft.entries[part]) - before[part])
    ]
    if form.adds_entries and not gains and progress() == others:
        draft.refuse(source.name, f"it looks like {form.name}, but nothing could be read from it")
    gained = f"; {listing(gains) or 'no entries'}" if form.adds_entries else ""
    draft.notes.insert(first_note, f"{source.name}: read as {form.name}{gained}.")


def _leave_out_doubtful(draft: Draft, source: Source, header: Header) -> None:
    """A list of services has two ends too, and would give links that do not exist."""
    draft.headings.update(filter(None, header.row.cells))
    cause = (
        f"nothing says whether its rows are links or demands (its columns are "
        f"{listing([quote(cell) for cell in header.row.cells if cell], most=20)}). Put `links` or "
        "`demands` in its name, or map a column with --column to `capacity` or `bandwidth_mbps`"
    )
    if source.rows is None or draft.options.sheets:
        draft.refuse(source.name, cause)
    else:
        draft.notes.append(f"{source.name}: left out, as {cause}.")


def _with_links_chosen(
    sources: list[Source], formats: list[Format], headers: dict[str, Header]
) -> list[Source]:
    """A table that fits both links and demands holds the links, if nothing else can."""
    networked = [form for form in formats if form.adds_entries or form.read is read_link_prices]
    if any(form.read not in (read_table, read_matrix) for form in networked):
        return sources
    in_doubt = [name for name, header in headers.items() if header.is_guess]
    if len(in_doubt) != 1 or any(header.part == "links" for header in headers.values()):
        return sources
    return [each._replace(title="links") if each.name in in_doubt else each for each in sources]


def _refuse_idle_flags(draft: Draft, has_snapshots: bool) -> None:
    """A flag that names nothing in the files is a slip, which would leave them misread."""
    options = draft.options
    if not has_snapshots and (options.snapshot is not None or options.snapshot_seconds):
        draft.refuse("--snapshot and --snapshot-seconds", "none of the files is Bari traffic")
    if options.periods and options.snapshot is not None:
        draft.refuse("--snapshot", "it takes one snapshot, while --periods takes them all")
    for own, name in options.columns.items():
        if not any(renamed(heading, {own: name}) for heading in draft.headings):
            known = f", only {choices(sorted(draft.headings))}" if draft.headings else ""
            draft.refuse("--column", f"there is no column or attribute {quote(own)}{known}")
        elif part := draft.renames.get(own):
            entries = f"{noun_of(part)}s"
            cause = f"{entries} have no such field, or another column gives it"
            draft.refuse("--column", f"{quote(own)} cannot be read as {quote(name)}: {cause}")
    for what, wanted, offered in (
        ("sheet", options.sheets, draft.sheets),
        ("network", [options.network] if options.network else [], draft.networks),
    ):
        for name in wanted:
            if name not in offered:
                known = f", only {choices(offered)}" if any(offered) else ""
                draft.refuse(f"--{what}", f"there is no {what} {quote(name)}{known}")
