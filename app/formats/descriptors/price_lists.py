"""The price lists of OSM's placement module. Their URLs are labels, and are never contacted."""

from app.formats.descriptors.model import Catalogue, Offer, SiteLink
from app.formats.descriptors.tree import Item
from app.formats.draft import Draft
from app.formats.quantities import DELAY
from app.schema.faults import quote

_TIMES = {"pil_latency": "latency_ms", "pil_jitter": "jitter_ms"}


def read_vnf_prices(root: Item, draft: Draft) -> None:
    for entry in root.each():
        vnfd = entry["vnfd"].text()
        lists = [("", entry["prices"])] if entry["prices"] else []
        for project in entry.value:
            if project != "prices" and isinstance(entry.value[project], dict | list):
                lists += [(project, each["prices"]) for each in entry[project].each()]
        if not lists:
            raise entry["prices"].refusal("is missing")
        for project, listed in lists:
            prices = _prices(listed, draft.catalogue)
            draft.catalogue.offers.append(Offer(vnfd, project, prices, listed.place))


def _prices(listed: Item, catalogue: Catalogue) -> dict[str, float]:
    if not listed.each():
        raise listed.refusal("is missing")
    prices: dict[str, float] = {}
    for entry in listed.each():
        site, price = entry.either("vim_name", "vim_url").text(), entry["price"].amount()
        if prices.setdefault(site, price) != price:
            raise entry.refusal(f"the site {quote(site)} has two prices")
        if url := entry["vim_url"].text(""):
            catalogue.site_urls.setdefault(url, set()).add(site)
    return prices


def read_link_prices(root: Item, draft: Draft) -> None:
    links = root["pil"].each()
    if not links:
        raise root["pil"].refusal("lists no link")
    for link in links:
        ends = [end.text() for end in link["pil_endpoints"].each()]
        if len(ends) != 2:
            raise link["pil_endpoints"].refusal("must list two sites")
        fields = {field: link[key].amount(DELAY) for key, field in _TIMES.items() if link[key]}
        fields["cost_per_route"] = link["pil_price"].amount()
        project = link["project"].text("")
        draft.catalogue.site_links.append(SiteLink(ends, project, fields, link.place, root.file))
    draft.assume(
        "The latency and jitter of priced links are taken to be in ms.",
        f"{root.file}: latency and jitter are in ms, where they state no unit.",
    )
