"""VNF descriptors in ETSI SOL006."""

from app.formats.descriptors.model import Flavour, Function, Vdu
from app.formats.descriptors.tree import Item

Sizes = dict[str, dict[str, float]]


def read_function(vnfd: Item) -> Function:
    computes = vnfd["virtual-compute-desc"].by_id()
    storages = vnfd["virtual-storage-desc"].by_id()
    sizes = {name: _size(vdu, computes, storages) for name, vdu in vnfd["vdu"].by_id().items()}
    listed = vnfd["df"].by_id() or {"": vnfd["df"]}
    flavours = {name: _flavour(df, sizes, len(listed) == 1) for name, df in listed.items()}
    return Function(vnfd["id"].text(), vnfd.place, flavours)


def _size(vdu: Item, computes: dict[str, Item], storages: dict[str, Item]) -> dict[str, float]:
    size: dict[str, float] = {}
    if reference := vdu["virtual-compute-desc"]:
        compute = computes[reference.one_of(computes, "virtual-compute-desc")]
        memory = compute["virtual-memory"]["size"]
        # Both are 1 by the standard's default.
        size["cpu"] = compute["virtual-cpu"]["num-virtual-cpu"].count(1)
        size["ram"] = memory.amount() if memory else 1
    for reference in vdu["virtual-storage-desc"].each():
        storage = storages[reference.one_of(storages, "virtual-storage-desc")]
        gigabytes = storage["size-of-storage"] or storage["block-storage-data"]["size-of-storage"]
        size["disk"] = size.get("disk", 0) + (gigabytes.amount_if_any() or 0)
    return size


def _flavour(df: Item, sizes: Sizes, is_only: bool) -> Flavour:
    counts = {
        profile["id"].one_of(sizes, "VDU"): profile["min-number-of-instances"].count(1)
        for profile in df["vdu-profile"].by_id().values()
    }
    levels = {
        name: {
            each["vdu-id"].one_of(sizes, "VDU"): each["number-of-instances"].count(1)
            for each in level["vdu-level"].by_id("vdu-id").values()
        }
        for name, level in df["instantiation-level"].by_id().items()
    }
    # OSM starts every VDU, with a profile or not. Among several flavours, the profiles choose.
    used = sizes if is_only else [*counts, *(vdu for level in levels.values() for vdu in level)]
    vdus = {name: Vdu(sizes[name], counts.get(name, 1)) for name in used}
    default = df["default-instantiation-level"]
    return Flavour(vdus, levels, default.one_of(levels, "instantiation level") if default else "")
