"""A small, valid file of each format that `vnfpr import` reads, for damaging."""

GML = """Creator "yFiles"
graph [ directed 0 comment "Capacities in Gbit/s"
  node [ id 0 label "oak" Latitude 48.1 Longitude 11.5 cpu 8 graphics [ x 1.0 y -2 ] ]
  node [ id 1 label "elm" Latitude 52.5 Longitude 13.4 memory "512 MB" per_instance_fw 3 ]
  node [ id 2 label "a&amp;sh" isGroup 0 pos 9.5 pos 50.1 ]
  edge [ source 0 target 1 capacity 1e+01 risks "duct 1" risks "bridge" ]
  edge [ source 1 target 2 LinkLabel "2x10G" LinkSpeedRaw 10000000000.0 delay "250 us" ]
]
"""
GRAPHML = """<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="c" for="edge" attr.name="capacity"><desc>in Gbps</desc><default>10</default></key>
<key id="n" for="node" attr.name="label"/><key id="r" for="edge" attr.name="SRLG"/>
<graph id="g" edgedefault="directed">
<node id="n0"><data key="n">oak</data></node><node id="n1"><data key="n">elm</data></node>
<edge source="n0" target="n1"><data key="c">OTU2</data><data key="r">1;2</data></edge>
<edge source="n1" target="n0" directed="true"/></graph></graphml>
"""
NODE_LINK = """{"directed": false, "graph": {"demands": {"oak": {"elm": 5}}, "unit": "Gbps"},
"nodes": [{"id": "oak", "pos": [11.5, 48.1], "cost": {"active": 1}, "resources": {"cpu": 2}},
 {"id": "elm", "ram": "4 GB", "per_unit_ram": 2, "labels": {"zone": "a"}, "risks": ["grid"]}],
"edges": [{"source": "oak", "target": "elm", "capacity": {"value": 1, "unit": "G"}, "dist": 40}]}
"""
IETF = """{"ietf-network:networks": {"network": [{"network-id": "core",
"node": [{"node-id": "oak", "termination-point": [{"tp-id": "1", "te": {"oper-status": "up"}}]},
 {"node-id": "elm", "te": {"geolocation": {"latitude": "52.5", "longitude": "13.4"}}}],
"link": [{"link-id": "oe", "source": {"source-node": "oak", "source-tp": "1"},
  "destination": {"dest-node": "elm", "dest-tp": "2"}, "te": {"te-link-attributes": {
  "max-link-bandwidth": {"te-bandwidth": {"generic": "0x1.2a05f2p+30"}}, "te-delay-metric": 250,
  "unreserved-bandwidth": [{"priority": 0, "te-bandwidth": {"generic": "1e8"}}],
  "te-srlgs": {"value": [4, 5]}}}},
 {"link-id": "eo", "source": {"source-node": "elm"}, "destination": {"dest-node": "oak"},
  "opposite-link": "oe", "available-bandwidth": 900, "used-bandwidth": 100}]}]}}
"""
SNDLIB = """?SNDlib native format; type: network; version: 1.0
META (
  unit = MBITPERSEC
)
NODES (
  oak ( 11.50 48.10 )
  elm ( 13.40 52.50 )
)
LINKS (
  L1 ( oak elm ) 40.00 0.00 1.50 0.00 ( 160.00 90.00 640.00 200.00 )
)
DEMANDS (
  D1 ( oak elm ) 1 12.50 UNLIMITED
)
ADMISSIBLE_PATHS (
  D1 ( P0 ( L1 ) )
)
"""
SNDLIB_XML = """<network xmlns="http://sndlib.zib.de/network"><meta><unit>GBITPERSEC</unit></meta>
<networkStructure><nodes><node id="oak"><coordinates><x>11.5</x><y>48.1</y></coordinates></node>
<node id="elm"/></nodes><links><link id="L1"><source>oak</source><target>elm</target>
<routingCost>2</routingCost><preInstalledModule><capacity>4</capacity></preInstalledModule></link>
</links></networkStructure><demands><demand id="D1"><source>oak</source><target>elm</target>
<demandValue>1.5</demandValue></demand></demands></network>
"""
TABLES = {
    "sites.csv": "Site;Lat;Lon;Cores;Memory (MB);Opening cost (EUR);price:fw;Role;Risks\n"
    "oak;48,1;11,5;64;16384;1.200,50 \u20ac;3;edge;grid\nelm;52,5;13,4;32;8 GB;900;;gateway;\n",
    "links.csv": "Backbone\n\nA end,Z end,Capacity,Delay,Length (km),Availability,SRLG,State\n"
    ",,Gbps,us,,,,\noak,elm,2x10G,250,40,99.9%,Duct 1|7,up\nelm,oak,STM-16,1e3,,0.999,duct-1,down\n"
    "Total,,22,,,,,\n",
    "prices.csv": "From,To,Cost per Gbps,Jitter\noak,elm,$12,0.1 ms\n",
    "vnfs.csv": "VNF,Flavor,Cores,Throughput (Gbps),Latency,Licence,Rate factor\n"
    "fw,small,2,1,0.1,400,1\nfw,large,8,20,100 us,900,1\nnat,,1,,,,1.1\n",
    "demands.csv": "ID\tFrom\tTo\tUpstream\tDownstream\tChain\tMax latency\tProtect\tOptional\n"
    "web\toak\trole=gateway\t5\t1 Gbps\tfw>nat\t12\tlink\tno\nvpn\toak|elm\t\t2\t\tfw\t\t\tyes\n",
    "traffic.csv": "Gbps,oak,elm,Total\noak,0,1.5,1.5\nelm,2,-,2\n",
}
FLOWS = {
    "flows.csv": "ID;From;To;Rate;Within;Avoid;Avoid risks;Tenant;profile:day;profile:night (%)\n"
    "web;oak;elm;5;oak|elm;eo;Duct 01;red;1;40\nvpn;elm;oak;2;role=edge;-;;blue;0,5;\n",
    "links.csv": "ID,From,To,Capacity,Reverse,SRLG\noe,oak,elm,10,eo,duct-1\neo,elm,oak,10,,\n",
    "lists.csv": "From,To,Traffic,Profile,label:class\noak,elm,1,1;0.25,gold\n",
    "sites.csv": "Site,Role\noak,edge\nelm,core\n",
}
PERIODS = {
    "hours.csv": "Hour,From,To,Upstream,Downstream,Max latency\n8,oak,elm,1,4,9\n9,oak,elm,2,1,8\n",
    "noon.csv": "Gbps,oak,elm\noak,0,1.5\nelm,2,-\n",
    "net.txt": SNDLIB,
}
OWN = """name: trial
topology:
  nodes: [{id: oak, resources: {cpu: 8, ram: 16}, risks: [grid]}, {id: elm, labels: {zone: a}}]
  links: [{id: oe, source: oak, target: elm, capacity_mbps: 10 Gbps, directed: true, risks: [7]}]
vnfs: [{id: fw, resources: {cpu: 1}, latency: {model: standard, points: [[0, 1], [9, 2 ms]]}}]
demands: [{id: web, source: oak, target: [elm], bandwidth_mbps: 5, chain: [fw], protect: link}]
rules: [{type: only_on, vnf: fw, nodes: [oak]}]
objective: {minimize: [cost]}
assumptions: [All is well.]
"""
SOL006 = """nfv:
  vnfd:
    - id: box
      vdu: [{id: vm, virtual-compute-desc: c, virtual-storage-desc: [s]}]
      virtual-compute-desc: [{id: c, virtual-cpu: {num-virtual-cpu: 2}, virtual-memory: {size: 4}}]
      virtual-storage-desc: [{id: s, size-of-storage: 10}]
      df: [{id: df, instantiation-level: [{id: l, vdu-level: [{vdu-id: vm}]}]}]
  nsd:
    - id: ns
      virtual-link-desc: [{id: data, df: [{id: q, qos: {latency: 20}}]}]
      df:
        - id: df
          vnf-profile:
            - {id: a, vnfd-id: box, virtual-link-connectivity: [{virtual-link-profile-id: data}]}
            - id: b
              vnfd-id: box
              affinity-or-anti-affinity-group-id: [g]
              virtual-link-connectivity: [{virtual-link-profile-id: data}]
          virtual-link-profile: [{id: data, min-bitrate-requirements: {root: 10, leaf: 2}}]
          ns-instantiation-level:
            - {id: l, virtual-link-to-level-mapping: [{virtual-link-profile-id: data, root: 50}]}
          affinity-or-anti-affinity-group: [{id: g, type: anti-affinity, scope: nfvi-node}]
      vnffgd:
        - id: graph
          cpd-pool: [{id: in, vnf-profile: {vnf-profile-id: b}, vnf: {cpd-id: b-in}}]
          nfp-position-element: [{id: e, desc: {vnf-profile: {vnf-profile-id: a}}}]
          nfpd:
            - id: out
              position-desc:
                - {id: p1, nfp-position-element-id: [e]}
                - {id: p2, cp-profile-id: [{constituent-profile-elements: [{cpd-id: b-in}]}]}
"""
OLD_OSM = """vnfd:vnfd-catalog:
  vnfd:
    - id: box
      vdu:
        - {id: vm, count: 2, vm-flavor: {vcpu-count: 1, memory-mb: 512}, volumes: [{size: 5}]}
        - {id: pinned, guest-epa: {numa-node-policy: {node: [{num-cores: 2, memory-mb: 1024}]}}}
nsd-catalog:
  nsd:
    - id: ns
      constituent-vnfd:
        - {member-vnf-index: 1, vnfd-id-ref: box}
        - {member-vnf-index: 2, vnfd-id-ref: box}
      vld:
        - id: data
          link-constraint: [{constraint-type: LATENCY, value: 20}]
          vnfd-connection-point-ref: &both [{member-vnf-index-ref: 1}, {member-vnf-index-ref: 2}]
      vnffgd: [{id: g, rsp: [{id: p, vnfd-connection-point-ref: *both}]}]
      placement-groups: [{name: apart, strategy: ISOLATION, member-vnfd: *both}]
"""
PRICES = {
    "vnf-prices.yaml": "- vnfd: box\n"
    "  prices: [{vim_name: oak, vim_url: u, price: 1}, {vim_name: elm, price: 2}]\n",
    "link-prices.yaml": "pil: [{pil_endpoints: [u, elm], pil_price: 3, pil_latency: 4}]\n",
}
SOL001 = {
    "vnfd.yaml": """tosca_definitions_version: tosca_simple_yaml_1_3
imports: [etsi_nfv_sol001_vnfd_types.yaml]
node_types:
  Box: {derived_from: tosca.nodes.nfv.VNF, properties: {descriptor_id: {default: box}}}
topology_template:
  inputs: {cores: {default: 2}}
  substitution_mappings:
    node_type: Box
    substitution_filter: {properties: [flavour_id: {equal: small}]}
  node_templates:
    vm:
      type: tosca.nodes.nfv.Vdu.Compute
      capabilities:
        virtual_compute:
          properties:
            virtual_cpu: {num_virtual_cpu: {get_input: cores}}
            virtual_memory: {virtual_mem_size: 512 MB}
  policies:
    - levels:
        type: tosca.policies.nfv.VduInstantiationLevels
        targets: [vm]
        properties: {levels: {usual: {number_of_instances: 2}}}
""",
    "nsd.yaml": """tosca_definitions_version: tosca_simple_yaml_1_3
topology_template:
  node_templates:
    ns: {type: tosca.nodes.nfv.NS, properties: {descriptor_id: ns}}
    a: {type: Box, requirements: [virtual_link: data]}
    b: {type: Box, properties: {flavour_id: small}, requirements: [virtual_link: {node: data}]}
    data: {type: tosca.nodes.nfv.NsVirtualLink, properties: {vl_profile: {qos: {latency: 9 ms}}}}
    path: {type: tosca.nodes.nfv.NFP, requirements: [nfp_position: at]}
    at: {type: tosca.nodes.nfv.NfpPosition, requirements: [element: e]}
    e: {type: tosca.nodes.nfv.NfpPositionElement, requirements: [profile_element: a]}
  policies:
    - near: {type: tosca.policies.nfv.NsAffinityRule, targets: [a, b], properties: {scope: zone}}
    - rates:
        type: tosca.policies.nfv.VirtualLinkToInstantiationLevelMapping
        targets: [data]
        properties: {bit_rate_requirements: {busy: {root: 5000000}}}
""",
}
BARI = {
    "topology.txt": "2 1\n0 16\n1 8\n0 1 1000000 2\n",
    "middleboxes.txt": "fw,4,1,900000,0\n",
    "requests.txt": "0,0,1,5000,100,0.1,fw\n5,1,0,2500,100,0.1,fw\n",
}
WUERZBURG = {
    "topology.txt": "# nodes links\n2 1\noak 8 8000 10\nelm 0 0 0\noak elm 1000000 250\n",
    "library.txt": "[vnfs]\nfw, 4, 4000, 1, 45, 900000, -1\n[abbrev]\nboth, fw, fw\n",
    "requests.txt": "oak, elm, 5000, 9000, both\nelm, oak, 10, -1\n",
}
_NETWORK = {name: TABLES[name] for name in ("sites.csv", "links.csv", "vnfs.csv")}

SAMPLES: dict[str, dict[str, str]] = {
    "GML": {"map.gml": GML},
    "GraphML": {"map.graphml": GRAPHML},
    "node-link JSON": {"map.json": NODE_LINK},
    "RFC 8345": {"map.json": IETF, "demands.csv": "from,to,rate,protect\noak,elm,1,link\n"},
    "SNDlib": {"net.txt": SNDLIB},
    "SNDlib XML": {"net.xml": SNDLIB_XML},
    "tables": TABLES,
    "regions and profiles": FLOWS,
    "periods": PERIODS,
    "own YAML": {"request.yaml": OWN, "risks.csv": "from,to,SRLG\noak,elm,07\n"},
    "SOL006": {"service.yaml": SOL006, **PRICES},
    "old OSM": {"service.yaml": OLD_OSM, **PRICES},
    "SOL001": SOL001 | _NETWORK,
    "Bari": BARI,
    "Wuerzburg": WUERZBURG,
}
"""By format, the files of one import."""
