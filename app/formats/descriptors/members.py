"""The VNFs that descriptors give: one for each member of a service, and for each other VNFD."""

from collections import Counter
from decimal import Decimal

from app.formats.descriptors.choices import choose_flavour, choose_level
from app.formats.descriptors.model import Flavour, Function, Member, Vdu
from app.formats.draft import Draft, Fields
from app.formats.quantities import plain_number
from app.formats.wording import choices
from app.schema.faults import InvalidInput, listing, quote


def add_vnfs(draft: Draft, are_sites_limited: bool) -> None:
    """A VNF that the user gives under the id of a member, or of its VNFD, overrides its fields."""
    catalogue = draft.catalogue
    functions = _by_name(catalogue.functions)
    members = catalogue.members
    used = {functions[each.vnfd].id for each in members.values() if each.vnfd in functions}
    spare = [Member(f.id, f.id, f.origin) for f in catalogue.functions if f.id not in used]
    if clash := next((each for each in spare if each.id in members), None):
        raise InvalidInput.because(f"{clash.origin}: a member has the id {quote(clash.id)} too.")
    wanted = {**members, **{each.id: each for each in spare}}
    catalogue.described = set(wanted)
    given = _take_given(draft, {*wanted, *(each.vnfd for each in wanted.values())})
    sizes: dict[tuple[str, str, str, bool], dict[str, float]] = {}
    unsized: dict[str, str] = {}
    for name, member in wanted.items():
        own = given.get(member.vnfd, {}) | given.get(name, {})
        is_overridden = bool(own.keys() & {"resources", "flavors"})
        key = member.vnfd, member.flavour, member.level, is_overridden
        if member.vnfd in functions and key not in sizes:
            sizes[key] = _size(draft, functions[member.vnfd], member, is_overridden)
        elif member.vnfd not in functions and not is_overridden:
            unsized.setdefault(member.vnfd, member.origin)
        draft.add("vnfs", _vnf(name, sizes.get(key, {}), own, name in members), member.origin)
    _tell_unsized(draft, unsized, are_sites_limited)
    if spare:
        names = listing([quote(each.id) for each in spare])
        draft.notes.append(f"No service uses {names}; each is a VNF that demands may name.")
    if many := [(name, each) for name, each in members.items() if each.instances != 1]:
        name, member = many[0]
        draft.notes.append(
            f"Each member has one instance, though {member.origin} asks for {member.instances} of "
            f"{quote(name)}."
        )


def _by_name(functions: list[Function]) -> dict[str, Function]:
    found: dict[str, Function] = {}
    for function in functions:
        if (other := found.setdefault(function.id, function)) is not function:
            raise InvalidInput.because(
                f"{function.origin}: the VNFD {quote(function.id)} is in {other.origin} too."
            )
    uses = Counter(alias for each in functions for alias in each.aliases)
    return {alias: each for each in functions for alias in each.aliases if uses[alias] == 1} | found


def _take_given(draft: Draft, names: set[str]) -> dict[str, Fields]:
    given: dict[str, Fields] = {}
    others = []
    for entry in draft.entries["vnfs"]:
        if (name := str(entry.fields.get("id"))) not in names:
            others.append(entry)
        elif given.setdefault(name, entry.fields) is not entry.fields:
            draft.refuse(entry.origin, f"the VNF {quote(name)} is given twice")
        else:
            draft.notes.append(f"{entry.origin}: {quote(name)} overrides what descriptors say.")
    draft.entries["vnfs"] = others
    return given


def _vnf(name: str, size: dict[str, float], own: Fields, is_member: bool) -> Fields:
    vnf: Fields = {"id": name}
    if size and "flavors" not in own:
        vnf["resources"] = dict(size)
    if is_member:
        vnf["max_instances"] = 1
    vnf |= own | {"id": name}
    if isinstance(own.get("resources"), dict):
        vnf["resources"] = size | own["resources"]
    return vnf


def _size(
    draft: Draft, function: Function, member: Member, is_overridden: bool
) -> dict[str, float]:
    flavour = _flavour(draft, function, member)
    if member.level and flavour.levels and member.level not in flavour.levels:
        raise _lacks(member, "instantiation level", member.level, list(flavour.levels))
    level = choose_level(
        draft, function.origin, flavour.levels, member.level or flavour.default_level
    )
    counts = flavour.levels.get(level, {})
    total: dict[str, Decimal] = {}
    for name, vdu in flavour.vdus.items():
        for resource, amount in vdu.resources.items():
            share = Decimal(str(amount)) * counts.get(name, vdu.instances)
            total[resource] = total.get(resource, Decimal(0)) + share
    for lack, bare in (
        ("size", [name for name, vdu in flavour.vdus.items() if not vdu.resources]),
        ("cores", [name for name, vdu in flavour.vdus.items() if _lacks_cores(vdu)]),
    ):
        what = listing([f"the VDU {quote(name)}" for name in bare])
        if lack == "size" and not flavour.vdus:
            what = f"{quote(function.id)}, which has no VDU"
        if what and not is_overridden:
            draft.assume(
                f"The VNFD {quote(function.id)} gives no {lack} for {what}, so none is counted.",
                f"{function.origin}: it gives no {lack} for {what}; --vnf can give a size.",
            )
    return {resource: plain_number(amount) for resource, amount in total.items() if amount}


def _lacks_cores(vdu: Vdu) -> bool:
    return bool(vdu.resources) and not vdu.resources.get("cpu")


def _flavour(draft: Draft, function: Function, member: Member) -> Flavour:
    flavours = function.flavours
    if not member.flavour or "" in flavours:
        return flavours[choose_flavour(draft, function.origin, flavours)]
    if member.flavour not in flavours:
        raise _lacks(member, "flavour", member.flavour, list(flavours))
    return flavours[member.flavour]


def _lacks(member: Member, what: str, name: str, offered: list[str]) -> InvalidInput:
    return InvalidInput.because(
        f"{member.origin}: the {what} {quote(name)} of {quote(member.vnfd)} is missing; "
        f"there is only {choices(offered)}."
    )


def _tell_unsized(draft: Draft, unsized: dict[str, str], are_sites_limited: bool) -> None:
    if are_sites_limited:
        for vnfd, origin in unsized.items():
            draft.refuse(
                origin,
                f"the VNFD {quote(vnfd)} is missing; give its file, or its size as in "
                f"--vnf {quote(vnfd + ':cpu=2')}",
            )
    elif unsized:
        names = listing([quote(vnfd) for vnfd in unsized])
        draft.assume(f"Members take no resources where their VNFD is not given: {names}.")
