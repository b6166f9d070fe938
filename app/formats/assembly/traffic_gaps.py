"""Completing an imported request: its catalogue, its demands and its objective."""

import random
from collections import Counter
from itertools import count

from app.formats.assembly.cables import join_cables
from app.formats.assembly.network_gaps import fill
from app.formats.assembly.open_ends import read_open_ends
from app.formats.assembly.periods import read_periods
from app.formats.assembly.regions import isolate_tenants, read_regions
from app.formats.descriptors.assembly import add_services, fit_services
from app.formats.draft import Draft
from app.formats.wording import counted
from app.schema.checks.names import Names, fold
from app.schema.faults import listing, quote


def complete_traffic(draft: Draft) -> None:
    options = draft.options
    for vnf in options.vnfs:
        draft.add("vnfs", dict(vnf), "--vnf")
    _drop_map_demands(draft)
    _drop_replaced_demands(draft)
    if not options.periods:
        _note_overlap(draft)
    read_open_ends(draft)
    read_regions(draft)
    _add_random_demands(draft)
    add_services(draft)
    _match_price_headings(draft)
    fill(
        draft,
        "demands",
        "bandwidth_mbps",
        options.default_bandwidth,
        "--default-bandwidth",
        "Mbit/s",
    )
    read_periods(draft)
    _name_demands(draft)
    _apply_default_chain(draft)
    join_cables(draft)
    _fill_jitter(draft)
    fit_services(draft)
    isolate_tenants(draft)
    _apply_settings(draft)
    _note_prices(draft)
    needs_hosts = draft.is_request and draft.entries["vnfs"]
    if needs_hosts and not any(node.get("resources") for node in draft.fields("nodes")):
        draft.faults.add("", "No node can host a VNF. Give --host-resources, such as cpu=16.")


def _drop_map_demands(draft: Draft) -> None:
    """A map is any file that gives links. Its own demands are often only samples."""
    maps = {link.file for link in draft.entries["links"]}
    files = Counter(entry.file for entry in draft.entries["demands"])
    own = [file for file in files if file in maps]
    if draft.options.no_map_demands:
        draft.entries["demands"] = [e for e in draft.entries["demands"] if e.file not in maps]
        draft.notes += (f"Left out the {counted(files[f], 'demand')} of {f}." for f in own)
        if not own:
            draft.notes.append("--no-map-demands: no map has demands of its own.")
    elif draft.demand_tables and "matrix" not in draft.traffic.values():
        draft.notes += (
            f"The {counted(files[file], 'demand')} of {file} add to those of the tables; "
            "--no-map-demands leaves them out."
            for file in own
            if draft.traffic.get(file) == "benchmark"
        )


def _drop_replaced_demands(draft: Draft) -> None:
    """A benchmark's demands give way to a matrix, and a graph's samples to any other demands."""
    files = Counter(entry.file for entry in draft.entries["demands"])
    matrices = [file for file in files if draft.traffic.get(file) == "matrix"]
    others = [file for file in files if draft.traffic.get(file) != "sample"]
    for file, kind in draft.traffic.items():
        if files[file] and (rivals := {"benchmark": matrices, "sample": others}.get(kind)):
            draft.entries["demands"] = [e for e in draft.entries["demands"] if e.file != file]
            replaced = counted(files[file], "demand")
            draft.notes.append(
                f"The demands of {listing(rivals)} replace the {replaced} of {file}."
            )


def _note_overlap(draft: Draft) -> None:
    """Two matrices are more often two hours of one traffic than two kinds of traffic."""
    first: dict[tuple[str, str], str] = {}
    for entry in draft.entries["demands"]:
        if not entry.fields.keys() & {"source", "target"}:
            continue
        source, target = (str(entry.fields.get(end)) for end in ("source", "target"))
        if (other := first.setdefault((source, target), entry.file)) != entry.file:
            draft.notes.append(
                f"The demands of {other} and of {entry.file} add up, as from {quote(source)} "
                f"to {quote(target)}. To read fewer, leave a file out, or use --sheet. "
                "If they flow at different times, give --periods."
            )
            return


def _add_random_demands(draft: Draft) -> None:
    wanted = draft.options.random_demands
    if not wanted:
        return
    nodes = _largest_connected_part(draft)
    if len(nodes) < 2:
        draft.refuse("--random-demands", "no two nodes can reach each other")
        return
    rng = random.Random(draft.options.seed)
    for _ in range(wanted):
        source, target = rng.sample(nodes, 2)
        draft.add("demands", {"source": source, "target": target}, "--random-demands")
    draft.assume(
        f"Drew {counted(wanted, 'demand')} between random pairs of {len(nodes):,} connected nodes "
        f"(--seed {draft.options.seed})."
    )


def _largest_connected_part(draft: Draft) -> list[str]:
    import networkx  # slow to load, and seldom needed

    graph = networkx.DiGraph()
    for link in draft.fields("links"):
        ends = str(link.get("source")), str(link.get("target"))
        if link.get("state", "up") == "up":
            graph.add_edges_from([ends] if link.get("directed") else [ends, ends[::-1]])
    graph.remove_nodes_from(
        str(node.get("id")) for node in draft.fields("nodes") if node.get("state") == "down"
    )
    return sorted(max(networkx.strongly_connected_components(graph), key=len, default=()))


def _match_price_headings(draft: Draft) -> None:
    """The case of a heading does not matter, so `PRICE:FW` is the price of `fw`."""
    vnfs = [str(vnf.get("id")) for vnf in draft.fields("vnfs")]
    uses = Counter(map(fold, vnfs))
    spelt = {fold(vnf): vnf for vnf in vnfs if uses[fold(vnf)] == 1}
    for node, _, file in draft.entries["nodes"]:
        prices = node["cost"].get("per_instance") if isinstance(node.get("cost"), dict) else None
        if file in draft.own_files or not isinstance(prices, dict):
            continue
        for name in list(prices):
            if (vnf := spelt.get(fold(name), name)) not in prices:
                prices[vnf] = prices.pop(name)


def _name_demands(draft: Draft) -> None:
    taken = {str(demand.get("id")) for demand in draft.fields("demands")}
    free = (name for number in count() if (name := f"d{number}") not in taken)
    draft.entries["demands"] = [
        entry if "id" in entry.fields else entry._replace(fields={"id": next(free), **entry.fields})
        for entry in draft.entries["demands"]
    ]


def _apply_default_chain(draft: Draft) -> None:
    chain = draft.options.chain
    if not chain:
        return
    catalogue = [str(vnf.get("id")) for vnf in draft.fields("vnfs")]
    known = Names(draft.faults, "--chain: neither a file nor --vnf defines the VNF", catalogue)
    for name in chain:
        known.check(name, "")
    without = [demand for demand in draft.fields("demands") if "chain" not in demand]
    for demand in without:
        demand["chain"] = list(chain)
    given = f"Gave {counted(len(without), 'demand')} the chain of --chain"
    if without:
        draft.assume(f"{given}: {', '.join(chain)}.", f"{given}.")
    else:
        draft.notes.append(f"{given}.")


def _fill_jitter(draft: Draft) -> None:
    """A link has no jitter by default, but a gap in a price list must not pass for a good link."""
    default = draft.options.default_jitter
    is_bounded = any("max_jitter_ms" in demand for demand in draft.fields("demands"))
    if default is not None or (is_bounded and draft.catalogue.site_links):
        fill(draft, "links", "jitter_ms", default, "--default-jitter", "ms")
    elif is_bounded and (
        gaps := [e for e in draft.entries["links"] if "jitter_ms" not in e.fields]
    ):
        zero = f"Demands bound their jitter, and that of {counted(len(gaps), 'link')} counts as 0"
        draft.assume(
            f"{zero}.", f"{zero} (first: {gaps[0].origin}). --default-jitter gives another."
        )


def _apply_settings(draft: Draft) -> None:
    options, settings = draft.options, draft.settings
    if options.name is not None:
        settings["name"] = options.name
    if options.max_latency is not None:
        settings["max_latency_ms"] = options.max_latency
    if draft.default_objective:
        settings.setdefault("objective", {"minimize": draft.default_objective})
    if options.minimize and isinstance(settings.setdefault("objective", {}), dict):
        settings["objective"]["minimize"] = list(options.minimize)


def _note_prices(draft: Draft) -> None:
    for units in zip(*(unit.partition("/")[::2] for unit in draft.price_units), strict=True):
        if len(named := sorted(set(units) - {""})) > 1:
            kinds = listing([quote(each) for each in named])
            draft.assume(f"Prices are added up as they stand, though they are by {kinds}.")
    is_priced = any("cost" in node for node in draft.fields("nodes"))
    if is_priced and draft.is_request and "objective" not in draft.settings:
        draft.notes.append(
            "Prices do not count in the default objective; --minimize cost uses them."
        )
