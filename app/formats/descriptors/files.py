"""Telling descriptors and price lists by their content, and reading each into the catalogue."""

import re
from collections.abc import Callable

from app.formats.descriptors import osm_old, price_lists, sol006_functions, sol006_services
from app.formats.descriptors.model import Unpacked
from app.formats.descriptors.tree import Item
from app.formats.draft import Draft, Source
from app.formats.syntax.documents import load_values

_KEY = r"""["']?(?:[\w-]+:)?(?:{})["']?[ \t]*:"""
_NESTING = r"[ \t]*(?:$|[{\[#&])"
_FIRST_LINE = re.compile(r"^([ \t]*)(?!---|%)([^\s#])", re.MULTILINE)
_TOSCA = re.compile(
    r"""(?:^|[{,])[ \t]*+["']?tosca_definitions_version["']?[ \t]*:""", re.MULTILINE
)
_ENTRY = re.compile(r"^(?:TOSCA-Meta-File-Version|Entry-Definitions)[ \t]*:", re.MULTILINE)


def _has_root(names: str) -> Callable[[Source], bool]:
    """Goes by the text alone, as most files that are tried are in other formats."""
    key = _KEY.format(names)

    def recognizes(source: Source) -> bool:
        first = _FIRST_LINE.search(source.text)
        if first is None:
            return False
        if first[2] == "{":  # only the first key counts, as a deeper one may be a user's label
            return bool(re.compile(rf"\s*+{key}").match(source.text, first.end()))
        return bool(re.search(f"^{first[1][:99]}{key}{_NESTING}", source.text, re.MULTILINE))

    return recognizes


is_old_osm = _has_root("nsd-catalog|vnfd-catalog")
is_sol006 = _has_root("nsd|vnfd|nfv")
is_link_prices = _has_root("pil")


def is_sol001(source: Source) -> bool:
    return _TOSCA.search(source.text) is not None


def is_vnf_prices(source: Source) -> bool:
    first = _FIRST_LINE.search(source.text)
    keys = (rf"[\s{{,]{_KEY.format(name)}" for name in ("vnfd", "prices"))
    return bool(first and first[2] in "-[" and all(re.search(key, source.text) for key in keys))


def is_package_index(source: Source) -> bool:
    return _ENTRY.search(source.text) is not None


def is_descriptor(source: Source) -> bool:
    kinds = (is_old_osm, is_sol006, is_sol001, is_link_prices, is_vnf_prices)
    return any(recognizes(source) for recognizes in kinds)


def load(source: Source, draft: Draft) -> Item:
    return Item(load_values(source.text, source.name, draft.limits), source.name)


def _reader(read: Callable[[Item, Draft], None]) -> Callable[[Source, Draft], None]:
    def read_file(source: Source, draft: Draft) -> None:
        root = load(source, draft)
        read(root, draft)
        if unread := root.unread():
            draft.notes.append(f"{source.name}: not read: {unread}.")

    return read_file


def _read_sol006(root: Item, draft: Draft) -> None:
    top = root["nfv"] or root
    functions, services = (_listed(top[kind], kind) for kind in ("vnfd", "nsd"))
    if not functions and not services:
        raise root.refusal("it holds no `vnfd` and no `nsd`")
    draft.catalogue.functions += [sol006_functions.read_function(each) for each in functions]
    is_osm = not root["nfv"]
    draft.catalogue.services += [
        sol006_services.read_service(each, draft, is_osm) for each in services
    ]


def _listed(item: Item, kind: str) -> list[Item]:
    """OSM writes `vnfd: {...}`, but `nsd: {nsd: [...]}`."""
    return ((item.is_object and item[kind]) or item).each()


def read_sol001(source: Source, draft: Draft) -> None:
    draft.catalogue.templates.append(Unpacked(source.name, source.package, load(source, draft)))


read_old_osm = _reader(osm_old.read_catalog)
read_sol006 = _reader(_read_sol006)
read_vnf_prices = _reader(price_lists.read_vnf_prices)
read_link_prices = _reader(price_lists.read_link_prices)
