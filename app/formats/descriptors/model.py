"""What descriptors and price lists say, whatever their dialect."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from app.formats.descriptors.tree import Item

SERVICE_MARK = "/"


class Vdu(NamedTuple):
    resources: dict[str, float]
    instances: int
    """Where the instantiation level does not say."""


@dataclass
class Flavour:
    vdus: dict[str, Vdu]
    levels: dict[str, dict[str, int]] = field(default_factory=dict)
    """By instantiation level, the instances of each VDU."""
    default_level: str = ""


@dataclass
class Function:
    """A VNF descriptor."""

    id: str
    origin: str
    flavours: dict[str, Flavour]
    """The default comes first."""
    aliases: list[str] = field(default_factory=list)


class Member(NamedTuple):
    id: str
    vnfd: str
    origin: str
    flavour: str = ""
    level: str = ""
    instances: int = 1


class VirtualLink(NamedTuple):
    id: str
    origin: str
    members: list[str]
    bounds: dict[str, float]
    """With the names of a demand's fields."""
    root_mbps: float | None = None
    leaf_mbps: float | None = None
    is_management: bool = False


class ForwardingPath(NamedTuple):
    id: str
    origin: str
    members: list[str]


class Group(NamedTuple):
    id: str
    origin: str
    is_apart: bool
    scope: str
    members: list[str]


@dataclass
class Service:
    """A network service descriptor, in one flavour."""

    id: str
    origin: str
    members: list[Member]
    links: list[VirtualLink]
    paths: list[ForwardingPath]
    groups: list[Group]


class Offer(NamedTuple):
    """What one VNF descriptor costs at each site."""

    vnfd: str
    project: str
    prices: dict[str, float]
    origin: str


class SiteLink(NamedTuple):
    ends: list[str]
    project: str
    fields: dict[str, float]
    origin: str
    file: str


class Unpacked(NamedTuple):
    """A TOSCA file, kept until the files that it imports have been read too."""

    path: str
    package: str
    root: Item


@dataclass
class Catalogue:
    """All that the descriptors and price lists of one import say."""

    functions: list[Function] = field(default_factory=list)
    services: list[Service] = field(default_factory=list)
    templates: list[Unpacked] = field(default_factory=list)
    offers: list[Offer] = field(default_factory=list)
    sites: dict[str, str] = field(default_factory=dict)
    """The sites that have prices, each with the place that first names it."""
    site_urls: dict[str, set[str]] = field(default_factory=dict)
    site_links: list[SiteLink] = field(default_factory=list)
    has_vnf_prices: bool = False
    flavours: set[str] = field(default_factory=set)
    """Those that `--flavour` could have chosen."""
    members: dict[str, Member] = field(default_factory=dict)
    """By the id of the VNF that each becomes."""
    described: set[str] = field(default_factory=set)
    """The ids of all VNFs that come from descriptors."""
    unlimited_links: list[dict[str, Any]] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.functions or self.services or self.has_prices)

    @property
    def has_prices(self) -> bool:
        return self.has_vnf_prices or bool(self.site_links)

    def scoped(self, service: Service, name: str) -> str:
        """Nearly every service has a member "1", so among several the id alone is not enough."""
        return name if len(self.services) == 1 else f"{service.id}{SERVICE_MARK}{name}"
