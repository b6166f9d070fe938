"""One service, written in each dialect, and the packages that hold such files."""

import io
import tarfile
import zipfile
from dataclasses import dataclass, field

import yaml

SITES = {
    "sites.csv": "id,cpu,ram,disk,zone\na,999,999,9999,east\nb,999,999,9999,west\n",
    "links.csv": "source,target,capacity_mbps,latency_ms,jitter_ms\na,b,1000,1,0\n",
}
NODE, GROUP, POLICY = (f"tosca.{kind}.nfv." for kind in ("nodes", "groups", "policies"))


@dataclass
class Sketch:
    vnfds: dict = field(default_factory=lambda: {"box": [(2, 4, 10, 3), (1, 1, 5, 1)]})
    """The cores, memory, disk and count of each VDU."""
    members: dict = field(default_factory=lambda: {"1": "box", "1.10": "box", "no": "box"})
    links: dict = field(default_factory=lambda: {"data": (["1", "1.10"], 20, 3)})
    """The members, latency and jitter of each."""
    path: list = field(default_factory=lambda: ["no", "1"])
    apart: list = field(default_factory=lambda: ["1", "no"])


def old_osm(sketch):
    def refs(members):
        return [{"member-vnf-index-ref": each, "order": at} for at, each in enumerate(members)]

    def vdu(at, cpu, ram, disk, count):
        size = {"vcpu-count": cpu, "memory-mb": str(ram * 1024), "storage-gb": disk}
        return {"id": at, "count": count, "vm-flavor": size}

    nsd = {
        "id": "ns",
        "constituent-vnfd": [
            {"member-vnf-index": name, "vnfd-id-ref": vnfd} for name, vnfd in sketch.members.items()
        ],
        "vld": [
            {
                "id": name,
                "vnfd-connection-point-ref": refs(members),
                "link-constraint": [
                    {"constraint-type": "LATENCY", "value": latency},
                    {"constraint-type": "JITTER", "value": str(jitter)},
                ],
            }
            for name, (members, latency, jitter) in sketch.links.items()
        ],
        "vnffgd": [
            {"id": "g", "rsp": [{"id": "p", "vnfd-connection-point-ref": refs(sketch.path)[::-1]}]}
        ],
        "placement-groups": [
            {"name": "apart", "strategy": "ISOLATION", "member-vnfd": refs(sketch.apart)}
        ],
    }
    vnfds = [
        {"id": name, "vdu": [vdu(at, *each) for at, each in enumerate(vdus)]}
        for name, vdus in sketch.vnfds.items()
    ]
    return {"ns": {"nsd:nsd-catalog": {"nsd": [nsd]}}, "vnf": {"vnfd-catalog": {"vnfd": vnfds}}}


def sol006(sketch):
    def profile(name, vnfd):
        links = [link for link, (members, *_) in sketch.links.items() if name in members]
        return {
            "id": name,
            "vnfd-id": vnfd,
            "virtual-link-connectivity": [{"virtual-link-profile-id": each} for each in links],
            "affinity-or-anti-affinity-group": [{"id": "apart"}] * (name in sketch.apart),
        }

    hops = [[{"order": 0, "constituent-base-element-id": member}] for member in sketch.path]
    position = {"id": "x", "cp-profile-id": [{"constituent-profile-elements": h} for h in hops]}
    group = {"id": "apart", "type": "anti-affinity", "scope": "nfvi-node"}
    profiles = [profile(*each) for each in sketch.members.items()]
    nsd = {
        "id": "ns",
        "df": [{"id": "df", "vnf-profile": profiles, "affinity-or-anti-affinity-group": [group]}],
        "virtual-link-desc": [
            {"id": name, "df": [{"id": "q", "qos": {"latency": ms, "packet-delay-variation": pdv}}]}
            for name, (_, ms, pdv) in sketch.links.items()
        ],
        "vnffgd": [{"id": "g", "nfpd": [{"id": "p", "position-desc-id": [position]}]}],
    }
    vnfds = {name: {"vnfd": _sol006_vnfd(name, vdus)} for name, vdus in sketch.vnfds.items()}
    return {"ns": {"nsd": {"nsd": [nsd]}}, **vnfds}


def _sol006_vnfd(name, vdus):
    vnfd = {"id": name, "vdu": [], "virtual-compute-desc": [], "virtual-storage-desc": []}
    counts = []
    for at, (cpu, ram, disk, count) in enumerate(vdus):
        vnfd["vdu"].append({"id": at, "virtual-compute-desc": at, "virtual-storage-desc": [at]})
        vnfd["virtual-compute-desc"].append(
            {"id": at, "virtual-cpu": {"num-virtual-cpu": cpu}, "virtual-memory": {"size": ram}}
        )
        vnfd["virtual-storage-desc"].append({"id": at, "size-of-storage": disk})
        counts.append({"vdu-id": at, "number-of-instances": count})
    levels = [{"id": "idle"}, {"id": "usual", "vdu-level": counts}]
    df = {"id": "df", "instantiation-level": levels, "default-instantiation-level": "usual"}
    return vnfd | {"df": [df]}


def sol001(sketch):
    nodes = {"self": node("NS", descriptor_id="ns")}
    for name, vnfd in sketch.members.items():
        links = [link for link, (members, *_) in sketch.links.items() if name in members]
        nodes[name] = node("VNF", [{"virtual_link": each} for each in links], descriptor_id=vnfd)
    for name, (_, latency, jitter) in sketch.links.items():
        qos = {"latency": f"{latency} ms", "packet_delay_variation": f"{jitter}000 us"}
        nodes[name] = node("NsVirtualLink", vl_profile={"qos": qos})
    for at, member in enumerate(sketch.path):
        nodes[f"at{at}"] = node("NfpPosition", [{"element": f"element{at}"}])
        nodes[f"element{at}"] = node("NfpPositionElement", [{"profile_element": {"node": member}}])
    nodes["g/p"] = node("NFP", [{"nfp_position": f"at{at}"} for at in range(len(sketch.path))])
    rule = {"type": POLICY + "NsAntiAffinityRule", "targets": ["group"]}
    service = template(
        nodes,
        groups={"group": {"type": GROUP + "NsPlacementGroup", "members": sketch.apart}},
        policies=[{"apart": rule | {"properties": {"scope": "nfvi_node"}}}],
    )
    return {"ns": service, **{name: _sol001_vnfd(name, v) for name, v in sketch.vnfds.items()}}


def _sol001_vnfd(name, vdus):
    nodes, policies = {"self": node("VNF", descriptor_id=name)}, []
    for at, (cpu, ram, disk, count) in enumerate(vdus):
        nodes[f"vdu{at}"] = compute(cpu, f"{ram}000 MB", [{"virtual_storage": f"disk{at}"}])
        size = {"size_of_storage": f"{disk} GB"}
        nodes[f"disk{at}"] = node("Vdu.VirtualBlockStorage", virtual_block_storage_data=size)
        levels = {"levels": {"usual": {"number_of_instances": count}}}
        policy = {"type": POLICY + "VduInstantiationLevels", "targets": [f"vdu{at}"]}
        policies.append({f"levels{at}": policy | {"properties": levels}})
    return template(nodes, policies=policies)


def node(kind, requirements=(), **properties):
    return {"type": NODE + kind, "properties": properties, "requirements": list(requirements)}


def compute(cpu, memory, requirements=()):
    size = {"virtual_cpu": {"num_virtual_cpu": cpu}, "virtual_memory": {"virtual_mem_size": memory}}
    return node("Vdu.Compute", requirements) | {
        "capabilities": {"virtual_compute": {"properties": size}}
    }


def template(nodes, imports=(), **sections):
    return {
        "tosca_definitions_version": "tosca_simple_yaml_1_3",
        "imports": ["etsi_nfv_sol001_common_types.yaml", *imports],
        "topology_template": {"node_templates": nodes, **sections},
    }


DIALECTS = (old_osm, sol006, sol001)


def as_files(documents):
    return {f"{name}.yaml": yaml.safe_dump(each) for name, each in documents.items()}


def zipped(files):
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, content in files.items():
            archive.writestr(path, content)
    return saved.getvalue()


def tarred(files, *members):
    saved = io.BytesIO()
    with tarfile.open(fileobj=saved, mode="w:gz") as archive:
        for path, content in files.items():
            member = tarfile.TarInfo(path)
            member.size = len(content.encode())
            archive.addfile(member, io.BytesIO(content.encode()))
        for member in members:
            archive.addfile(member)
    return saved.getvalue()
