"""Completing an imported network. Each value that no file gave is noted, or asked for."""

from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal

from app.formats.assembly.latencies import measure_latencies
from app.formats.assembly.merging import merge_link_tables, merge_nodes
from app.formats.assembly.risks import unify_risks
from app.formats.descriptors.amounts import resources_of
from app.formats.draft import Draft, Entry, Fields, Part
from app.formats.quantities import plain_number
from app.formats.wording import choices, counted
from app.schema.checks.names import Names, fold
from app.schema.faults import listing, quote

_LOOKALIKES_NOTED = 10
_MOST_GB_OF_A_VNF = 127
_FILLED_OVER_HTTP = ("capacity_mbps", "latency_ms")


def complete_network(draft: Draft) -> None:
    options = draft.options
    _drop_loops(draft)
    _keep_megabytes(draft)
    merge_nodes(draft)
    merge_link_tables(draft)
    if not draft.entries["nodes"]:
        _add_link_ends(draft)
    _note_lookalikes(draft)
    unify_risks(draft)
    _add_hosts(draft)
    _drop_down_without(draft, "capacity_mbps", options.default_capacity)
    fill(draft, "links", "capacity_mbps", options.default_capacity, "--default-capacity", "Mbit/s")
    measure_latencies(draft)
    _drop_down_without(draft, "latency_ms", options.default_latency)
    fill(draft, "links", "latency_ms", options.default_latency, "--default-latency", "ms")


def fill(draft: Draft, part: Part, field: str, default: float | None, flag: str, unit: str) -> None:
    gaps = [entry for entry in draft.entries[part] if field not in entry.fields]
    if not gaps:
        return
    what, where = field.partition("_")[0], counted(len(gaps), part.removesuffix("s"))
    if default is None:
        parameter = flag.removeprefix("--").replace("-", "_")
        over_http = f" (over HTTP, ?{parameter}=)" if field in _FILLED_OVER_HTTP else ""
        remedy = f"one in {unit} with {flag}{over_http}."
        unread = draft.unread.get((gaps[0].file, part))
        if unread and not any(
            e.file == gaps[0].file and field in e.fields for e in draft.entries[part]
        ):
            remedy = (
                f"If it is in {choices(unread)}, say which with --column 'NAME={field}'. "
                f"Otherwise give {remedy}"
            )
        else:
            remedy = f"Give {remedy}"
        unknown = f"The {what} of {where} is unknown (first: {gaps[0].origin})."
        draft.faults.add("", f"{unknown} {remedy}{draft.advice.get(field, '')}")
        return
    for entry in gaps:
        entry.fields[field] = default
    draft.assume(f"Filled in the {what} of {where} with {default:g} {unit} ({flag}).")


def _drop_down_without(draft: Draft, field: str, default: float | None) -> None:
    """A controller often has no figures for a dead link, and no plan needs them."""
    down = {str(node.get("id")) for node in draft.fields("nodes") if node.get("state") == "down"}
    kept: list[Entry] = []
    dropped: list[Entry] = []
    for entry in draft.entries["links"]:
        link = entry.fields
        ends = (str(link.get(end)) for end in ("source", "target"))
        is_gap = default is None and field not in link and entry.file not in draft.own_files
        is_dropped = is_gap and (link.get("state") == "down" or not down.isdisjoint(ends))
        (dropped if is_dropped else kept).append(entry)
    if dropped:
        draft.entries["links"] = kept
        links, what = counted(len(dropped), "link"), field.partition("_")[0]
        draft.notes.append(
            f"Left out {links} out of service, with no {what} (first: {dropped[0].origin})."
        )


def _drop_loops(draft: Draft) -> None:
    kept: list[Entry] = []
    loops: list[Entry] = []
    for entry in draft.entries["links"]:
        is_loop = "source" in entry.fields and entry.fields["source"] == entry.fields.get("target")
        (loops if is_loop else kept).append(entry)
    if loops:
        draft.entries["links"] = kept
        links = counted(len(loops), "link")
        draft.notes.append(f"Left out {links} from a node to itself (first: {loops[0].origin}).")


def _keep_megabytes(draft: Draft) -> None:
    """A bare `ram=2048` beside a column in MB is in MB too, if no node has so many GB."""
    if draft.catalogue.functions or not draft.from_megabytes:
        return
    own = [vnf.fields for vnf in draft.entries["vnfs"] if vnf.file in draft.own_files]
    needs = [each for vnf in (*own, *draft.options.vnfs) for each in resources_of(vnf)]
    for name in dict.fromkeys(name for _, name in draft.from_megabytes):
        offers = [node["resources"] for node, each in draft.from_megabytes if each == name]
        offers = [offer for offer in offers if name in offer]  # a VNF library may have dropped it
        most = max([_MOST_GB_OF_A_VNF, *(offer[name] for offer in offers)])
        if offers and any(
            isinstance(need.get(name), int | float) and need[name] > most for need in needs
        ):
            for offer in offers:
                offer[name] = plain_number(Decimal(offer[name]) * 1024)
            draft.assume(f"The nodes' {name} stays in MB after all, as the VNFs' seems to be.")


def _add_link_ends(draft: Draft) -> None:
    ends = {
        str(entry.fields[end]): entry.origin
        for entry in draft.entries["links"]
        for end in ("source", "target")
        if end in entry.fields
    }
    for node, origin in ends.items():
        draft.add("nodes", {"id": node}, origin)
    if ends:
        draft.notes.append(f"No file lists nodes; took the {len(ends):,} that the links name.")


def _note_lookalikes(draft: Draft) -> None:
    """`EU` and `eu.` are two zones to the solver, though seldom to the person who typed them."""
    spellings: dict[tuple[str, str], set[str]] = defaultdict(set)
    for node in draft.fields("nodes"):
        labels = node["labels"] if isinstance(node.get("labels"), dict) else {}
        for field, value in (("id", node.get("id")), *labels.items()):
            spellings[field, fold(str(value)).rstrip(".")].add(str(value))
    alike = [(field, values) for (field, _), values in spellings.items() if len(values) > 1]
    for field, values in alike[:_LOOKALIKES_NOTED]:
        names = listing([quote(value) for value in sorted(values)])
        draft.notes.append(f"Nodes differ in {quote(field)} only by spelling: {names}.")


def _add_hosts(draft: Draft) -> None:
    resources, chosen = draft.options.host_resources, set(draft.options.hosts)
    nodes = draft.fields("nodes")
    known = Names(draft.faults, "--hosts: there is no node", _ids(nodes))
    for name in draft.options.hosts:
        known.check(name, "")
    if not resources:
        if chosen:
            draft.refuse("--hosts", "say what they offer with --host-resources")
        return
    if chosen:
        hosts = [node for node in nodes if str(node.get("id")) in chosen]
    else:
        hosts = [node for node in nodes if not node.get("resources")]
    for node in hosts:
        node["resources"] = dict(resources)
    given = f"Gave {counted(len(hosts), 'node')} the resources of --host-resources"
    amounts = ", ".join(f"{name}={amount:g}" for name, amount in resources.items())
    if hosts:
        draft.assume(f"{given}: {amounts}.", f"{given}.")
    else:
        draft.notes.append(f"{given}.")


def _ids(nodes: Iterable[Fields]) -> list[str]:
    return [str(node.get("id")) for node in nodes]
