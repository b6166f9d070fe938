"""Joining descriptors and price lists to the rest of an import, in the order that it is built."""

from app.formats.descriptors.amounts import (
    drop_unstated_resources,
    lift_link_limits,
    lift_site_limits,
)
from app.formats.descriptors.members import add_vnfs
from app.formats.descriptors.rules import service_rules
from app.formats.descriptors.sites import add_sites, price_sites
from app.formats.descriptors.sol001 import read_templates
from app.formats.descriptors.traffic import add_demands
from app.formats.draft import Draft, Fields
from app.formats.wording import choices, counted
from app.schema.faults import InvalidInput, quote


def add_network(draft: Draft) -> None:
    """After the last file is read. Raises InvalidInput."""
    catalogue = draft.catalogue
    read_templates(draft)
    catalogue.has_vnf_prices = bool(catalogue.offers)
    before = len(draft.entries["links"])
    add_sites(draft)
    if (catalogue.services or catalogue.functions) and draft.options.default_capacity is None:
        catalogue.unlimited_links = draft.fields("links")[before:]
        for link in catalogue.unlimited_links:
            link["capacity_mbps"] = 1  # until the demands are known
    if catalogue.has_prices:
        draft.default_objective = ["cost"]


def add_services(draft: Draft) -> None:
    """Once the network is whole, and before demands get their defaults. Raises InvalidInput."""
    catalogue = draft.catalogue
    _name_members(draft)
    add_vnfs(draft, not _are_sites_unlimited(draft))
    before = len(draft.entries["demands"])
    add_demands(draft)
    if catalogue.services:
        members, demands = len(catalogue.members), len(draft.entries["demands"]) - before
        draft.notes.append(
            f"Made {counted(members, 'VNF')} and {counted(demands, 'demand')} from "
            f"{counted(len(catalogue.services), 'network service')}."
        )
    if len(catalogue.services) == 1:
        draft.settings.setdefault("name", catalogue.services[0].id)
        draft.setting_files.setdefault("name", catalogue.services[0].origin)
    if (wanted := draft.options.flavour) is not None and wanted not in catalogue.flavours:
        offered = sorted(catalogue.flavours - {""})
        known = f", only {choices(offered)}" if offered else ""
        draft.refuse("--flavour", f"there is no flavour {quote(wanted)} to choose{known}")


def fit_services(draft: Draft) -> None:
    """Once all demands are whole."""
    if not draft.catalogue:
        return
    if _are_sites_unlimited(draft) and draft.entries["vnfs"]:
        lift_site_limits(draft)
    if draft.catalogue.unlimited_links:
        lift_link_limits(draft, draft.catalogue.unlimited_links)
    drop_unstated_resources(draft)
    rules: list[Fields] = [*service_rules(draft), *price_sites(draft)]
    if rules and isinstance(own := draft.settings.get("rules", []), list):
        draft.settings["rules"] = own + rules


def _are_sites_unlimited(draft: Draft) -> bool:
    has_limits = any(node.get("resources") for node in draft.fields("nodes"))
    return draft.catalogue.has_prices and not has_limits


def _name_members(draft: Draft) -> None:
    catalogue = draft.catalogue
    origins: dict[str, str] = {}
    for service in catalogue.services:
        if service.id in origins:
            twice = f"the service {quote(service.id)} is in {origins[service.id]} too"
            raise InvalidInput.because(f"{service.origin}: {twice}.")
        if not service.members:
            raise InvalidInput.because(f"{service.origin}: the members of the service are missing.")
        origins[service.id] = service.origin
        for member in service.members:
            name = catalogue.scoped(service, member.id)
            if catalogue.members.setdefault(name, member) is not member:
                draft.refuse(member.origin, f"another member has the id {quote(name)} too")
    if len(origins) > 1:
        example = quote(next(iter(catalogue.members)))
        draft.notes.append(f"With several services, each id begins with its service's: {example}.")
