"""The sites and links that price lists give, and their prices."""

from app.formats.descriptors.model import Offer, SiteLink
from app.formats.draft import Draft, Fields
from app.formats.wording import choices, counted
from app.schema.faults import InvalidInput, listing, quote

_CHOOSE = "Choose a project with --project"


def add_sites(draft: Draft) -> None:
    """Sites join a network that other files give only where a priced link leads to them."""
    catalogue = draft.catalogue
    _keep_one_project(draft)
    has_links = bool(draft.entries["links"])
    known = {str(node.get("id")) for node in draft.fields("nodes")}
    for offer in catalogue.offers:
        for site in offer.prices:
            catalogue.sites.setdefault(site, offer.origin)
    sites = {} if known or has_links else dict(catalogue.sites)
    for link in catalogue.site_links:
        draft.reading = link.file
        source, target = ends = [_site(draft, link, end) for end in link.ends]
        draft.add("links", {"source": source, "target": target, **link.fields}, link.origin)
        for end in ends if known or not has_links else ():
            sites.setdefault(end, link.origin)
    for site, origin in sites.items():
        if site not in known:
            draft.add("nodes", {"id": site}, origin)
    if urls := [quote(site) for site in sites if "://" in site]:
        draft.notes.append(f"No `vim_name` is given for {listing(urls)}, so the URL is the name.")
    if len(sites) > 1 and not draft.entries["links"]:
        draft.notes.append("No file gives links, so members that are connected must share a site.")


def _site(draft: Draft, link: SiteLink, end: str) -> str:
    """Up to release 7, a link names its ends by their URLs."""
    names = sorted(draft.catalogue.site_urls.get(end, ()))
    if end in draft.catalogue.sites or not names:
        return end
    if len(names) > 1:
        draft.refuse(link.origin, f"{quote(end)} is the URL of {choices(names)}; name one of them")
    return names[0]


def _keep_one_project(draft: Draft) -> None:
    catalogue, wanted = draft.catalogue, draft.options.project
    entries: list[Offer | SiteLink] = [*catalogue.offers, *catalogue.site_links]
    projects = sorted({entry.project for entry in entries} - {""})
    if wanted is None:
        if len({link.project for link in catalogue.site_links} - {""}) > 1:
            raise InvalidInput.because(
                f"The links have several owners. {_CHOOSE}: {choices(projects)}."
            )
        if projects:
            named = listing([quote(project) for project in projects])
            draft.notes.append(f"Took the prices of every project: {named} (--project chooses).")
        return
    if wanted not in projects:
        known = f", only {choices(projects)}" if projects else ""
        raise InvalidInput.because(f"--project: there is no project {quote(wanted)}{known}.")
    own = {offer.vnfd for offer in catalogue.offers if offer.project == wanted}
    catalogue.offers = [
        each for each in catalogue.offers if each.project == (wanted if each.vnfd in own else "")
    ]
    catalogue.site_links = [each for each in catalogue.site_links if each.project in (wanted, "")]
    if left := len(entries) - len(catalogue.offers) - len(catalogue.site_links):
        draft.notes.append(f"Left out {counted(left, 'price')} that --project does not choose.")


def price_sites(draft: Draft) -> list[Fields]:
    """Gives the nodes their prices. Returns the rules that keep a VNF where it has one."""
    catalogue = draft.catalogue
    if not catalogue.has_vnf_prices:
        return []
    nodes = {str(node.get("id")): node for node in draft.fields("nodes")}
    if strays := [quote(site) for site in catalogue.sites if site not in nodes]:
        draft.notes.append(f"Left out the prices at {listing(strays)}: no node has such a name.")
    hosts = [name for name, node in nodes.items() if node.get("resources")] or list(nodes)
    if bare := sorted((catalogue.sites.keys() & nodes.keys()) - set(hosts)):
        names = listing([quote(site) for site in bare])
        draft.notes.append(f"Sites with prices but no resources host nothing: {names}.")
    rules: list[Fields] = []
    for vnf, prices in _prices_by_vnf(draft).items():
        priced = [site for site in prices if site in nodes]
        for site in priced:
            _set_price(draft, nodes[site], vnf, prices[site])
        if not priced:
            draft.refuse(
                catalogue.sites[next(iter(prices))], f"no node has a price for {quote(vnf)}"
            )
        elif unpriced := [quote(host) for host in hosts if host not in prices]:
            if not rules:
                example = f"{quote(vnf)} does not at {listing(unpriced, 'or')}"
                draft.notes.append(f"A VNF runs only where it has a price: {example}.")
            rules.append({"type": "only_on", "vnf": vnf, "nodes": priced})
    return rules


def _prices_by_vnf(draft: Draft) -> dict[str, dict[str, float]]:
    catalogue = draft.catalogue
    offers: dict[str, list[Offer]] = {}
    for offer in catalogue.offers:
        offers.setdefault(offer.vnfd, []).append(offer)
    # For a topology alone, the prices stay under the names that the list has.
    vnfs = [str(vnf.get("id")) for vnf in draft.fields("vnfs")] or list(offers)
    prices, used, free = {}, set(), []
    for vnf in vnfs:
        member = catalogue.members.get(vnf)
        vnfd = member.vnfd if member else vnf
        if vnfd in offers:
            prices[vnf] = _agreed(offers[vnfd])
        elif not member:
            free.append(quote(vnf))
        elif vnfd not in used:
            draft.refuse(
                member.origin, f"the price of {quote(vnfd)} is missing from the price list"
            )
        used.add(vnfd)
    if free:
        draft.notes.append(f"The price list has no price for {listing(free)}, so there is none.")
    if idle := [quote(vnfd) for vnfd in offers if vnfd not in used]:
        draft.notes.append(f"Left out the prices of {listing(idle)}: no VNF is made from them.")
    return prices


def _agreed(offers: list[Offer]) -> dict[str, float]:
    first, prices = offers[0], dict(offers[0].prices)
    for other in offers[1:]:
        clashes = any(prices.setdefault(site, each) != each for site, each in other.prices.items())
        is_rival = other.project != first.project
        if clashes or (is_rival and other.prices != first.prices):
            projects = choices([each.project for each in (first, other) if each.project])
            raise InvalidInput.because(
                f"{other.origin}: the prices of {quote(first.vnfd)} differ from those in "
                f"{first.origin}." + (f" {_CHOOSE}: {projects}." if is_rival else "")
            )
    return prices


def _set_price(draft: Draft, node: Fields, vnf: str, price: float) -> None:
    cost = node["cost"] = node.get("cost") or {}
    prices = cost.setdefault("per_instance", {}) if isinstance(cost, dict) else None
    if isinstance(prices, dict) and prices.setdefault(vnf, price) != price:
        draft.refuse(
            f"The node {quote(node['id'])}", f"two files differ on the price of {quote(vnf)}"
        )
