"""Sorting the TOSCA files of an import into VNFs and services, each with its flavours."""

from collections import defaultdict
from collections.abc import Iterator

from app.formats.descriptors.choices import choose_flavour
from app.formats.descriptors.model import Function
from app.formats.descriptors.sol001_functions import read_flavour
from app.formats.descriptors.sol001_services import read_service
from app.formats.descriptors.tosca_templates import Entity, Library, Template
from app.formats.descriptors.tree import Item
from app.formats.draft import Draft
from app.schema.faults import listing, quote

_SERVICE_PARTS = ("NsVirtualLink", "Sap", "PNF", "NFP")


def read_templates(draft: Draft) -> None:
    """Raises InvalidInput."""
    library = Library(draft.catalogue.templates)
    topologies = [each for each in library.templates if each.topology]
    if library.templates and not topologies:
        raise library.templates[0].root.refusal(
            "it only defines types; the descriptor that imports it, with its "
            "`topology_template`, is missing"
        )
    tops = [each for each in topologies if _is_top(each)]
    descriptors: dict[tuple[str, str], list[Template]] = defaultdict(list)
    for template in topologies:
        if template not in tops:
            kind = _kind(template)
            descriptors[kind, _ids(template, kind, tops)[0]].append(template)
    for template in topologies:
        if missing := template.missing_imports():
            draft.notes.append(f"{template.root.file}: not given, so not imported: {missing}.")
    for top in tops:
        _check_has_flavours(top, topologies)
    for (kind, name), templates in descriptors.items():
        flavours = _by_flavour(templates, kind)
        origin = templates[0].root.file
        if kind == "NS":
            templates = [flavours[choose_flavour(draft, origin, flavours)]]
            draft.catalogue.services.append(read_service(name, templates[0], draft))
        else:
            sized = {flavour: read_flavour(each, draft) for flavour, each in flavours.items()}
            aliases = _ids(templates[0], kind, tops)[1:]
            draft.catalogue.functions.append(Function(name, origin, sized, aliases))
        for template in templates:
            if unread := template.root.unread():
                draft.notes.append(f"{template.root.file}: not read: {unread}.")


def _is_top(template: Template) -> bool:
    """A descriptor with several flavours has a file that holds only its own node."""
    is_lone = len(template.nodes) == 1 and template.substitute is None
    return is_lone and bool(template.of_kind("VNF", "NS"))


def _check_has_flavours(top: Template, templates: list[Template]) -> None:
    (node,) = top.nodes.values()
    missing = top.missing_imports()
    if not any(each.substitute and each.substitute.types[0] == node.types[0] for each in templates):
        hint = f"; give {missing} too" if missing else ""
        raise node.item.refusal(f"the file of its deployment flavour is missing{hint}")


def _kind(template: Template) -> str:
    own = template.substitute
    if (own and own.is_a("VNF")) or template.of_kind("Vdu.Compute"):
        return "VNF"
    if (own and own.is_a("NS")) or template.of_kind("NS", "VNF", *_SERVICE_PARTS):
        return "NS"
    types = listing(
        [quote(each) for each in {node.types[0]: 0 for node in template.nodes.values()}]
    )
    raise template.topology.refusal(
        "it is no SOL001 descriptor, as nodes of the type `tosca.nodes.nfv.VNF` or "
        "`tosca.nodes.nfv.Vdu.Compute` are missing" + (f"; it has {types}" if types else "")
    )


def _stated(template: Template, entity: Entity, name: str) -> str:
    """A property that may be left to an input, which only the orchestrator fills."""
    return _plain(template.property(entity, name))


def _plain(value: Item) -> str:
    return "" if value.is_object else value.text("")


def _ids(template: Template, kind: str, tops: list[Template]) -> list[str]:
    """Each name by which a service may ask for this descriptor, its own id first."""
    selves = template.selves(kind)
    types = [each.types[0] for each in selves if not each.types[0].endswith(f".nfv.{kind}")]
    ids = [
        _stated(top, node, "descriptor_id")
        for top in tops
        for node in top.nodes.values()
        if node.types[0] in types and template in top.reach
    ]
    ids += [_stated(template, each, "descriptor_id") for each in selves]
    if not (names := list(dict.fromkeys(filter(None, [*ids, *types])))):
        raise template.topology.refusal(f"the {kind} node with its `descriptor_id` is missing")
    return names


def _mapped_flavours(template: Template) -> Iterator[str]:
    """Since v3.3.1 a filter names the flavour of a file, where a property did before."""
    mappings = template.topology["substitution_mappings"]
    for name, conditions in mappings["substitution_filter"]["properties"].named():
        for condition in conditions.each() if name == "flavour_id" else ():
            values = condition.either("equal", "valid_values") if condition.is_object else condition
            yield from map(_plain, values.each())
    yield _plain(mappings["properties"]["flavour_id"])


def _by_flavour(templates: list[Template], kind: str) -> dict[str, Template]:
    """The flavour that the descriptor's type has as its default comes first."""
    flavours: dict[str, Template] = {}
    default = ""
    for template in templates:
        selves = template.selves(kind)
        names = [_stated(template, each, "flavour_id") for each in selves]
        name = next(filter(None, [*_mapped_flavours(template), *names]), "")
        if (other := flavours.setdefault(name, template)) is not template:
            raise template.root.refusal(f"{other.root.file} gives the flavour {quote(name)} too")
        of_type = selves[-1]._replace(item=Item(None, template.root.file))
        default = default or _stated(template, of_type, "flavour_id")
    return dict(sorted(flavours.items(), key=lambda pair: pair[0] != default))
