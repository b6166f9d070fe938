"""A plan as the parameters with which OSM instantiates a network service."""

from collections.abc import Mapping, Sequence

from app.formats.descriptors.model import SERVICE_MARK
from app.formats.draft import Fields
from app.formats.wording import choices
from app.schema.faults import InvalidInput, listing, quote
from app.schema.plan import Plan


def osm_parameters(
    plan: Plan, service: str | None, members: Sequence[str], accounts: Mapping[str, str]
) -> Fields:
    """`accounts` maps sites to the ids of their VIM accounts. Raises InvalidInput."""
    sites: dict[str, set[str]] = {}
    for instance in plan.instances:
        sites.setdefault(instance.vnf, set()).add(instance.node)
    if not sites:
        raise InvalidInput.because("The plan has no instances, so there is nothing to place.")
    sites = _of_service(sites, service)
    entries = []
    for member in dict.fromkeys(members) or sorted(sites):
        if member not in sites:
            raise InvalidInput.because(f"--members: the plan does not place {quote(member)}.")
        site, *others = sorted(sites[member])
        if others:
            raise InvalidInput.because(
                f"The VNF {quote(member)} runs at {listing([quote(n) for n in (site, *others)])}, "
                "but OSM takes one site for each member. If it is none, list those with --members."
            )
        if accounts and site not in accounts:
            raise InvalidInput.because(f"--vim-account: the id of {quote(site)} is missing.")
        where = {"vimAccountId": accounts[site]} if accounts else {"vim_account": site}
        entries.append({"member-vnf-index": member, **where})
    return {"vnf": entries}


def osm_warnings(plan: Plan, service: str | None = None) -> list[str]:
    """Says who is degraded, and which forwarding paths have their members at several sites."""
    instances = {instance.id: instance for instance in plan.instances}
    warnings: dict[str, str] = {}
    for route in plan.routes:
        passed = [instances[f.instance] for f in route.functions if f.instance in instances]
        sites = list(dict.fromkeys(instance.node for instance in passed))
        if len(sites) < 2:
            continue
        own, mark, _ = passed[0].vnf.rpartition(SERVICE_MARK)
        # A virtual link has two members. A path has more, or the id of its graph before its own.
        is_path = len(passed) > 2 or SERVICE_MARK in route.demand.removeprefix(own + mark)
        if is_path and service in (None, own):
            warnings[route.demand] = (
                f"The path {quote(route.demand)} passes {listing([quote(s) for s in sites])}, but "
                "OSM builds a whole forwarding path at its first member's site. An affinity rule "
                "keeps its members together."
            )
    prefix = "" if service is None else service + SERVICE_MARK
    lacks = [
        f"{quote(each.demand)} lacks its {each.lacks}"
        for each in plan.degraded
        if each.demand.startswith(prefix)
    ]
    degraded = [f"The plan is degraded: {listing(lacks)}."] if lacks else []
    return [*degraded, *warnings.values()]


def _of_service(sites: dict[str, set[str]], service: str | None) -> dict[str, set[str]]:
    services = sorted({vnf.rpartition(SERVICE_MARK)[0] for vnf in sites} - {""})
    if service is None:
        if len(services) > 1:
            raise InvalidInput.because(
                f"The plan holds several services. Choose one with --service: {choices(services)}."
            )
        return sites
    prefix = service + SERVICE_MARK
    chosen = {vnf.removeprefix(prefix): at for vnf, at in sites.items() if vnf.startswith(prefix)}
    if not chosen:
        known = f", only {choices(services)}" if services else "; a plan of one service needs none"
        raise InvalidInput.because(f"--service: the plan names no service {quote(service)}{known}.")
    return chosen
