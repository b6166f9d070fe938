# Voice must survive any single failure. Video needs 99.99%, and gets a backup only if one route
# cannot give that. The links to north and to middle leave the office through one duct.
name: protected
topology:
  nodes:
    - {id: office}
    - {id: north, resources: {cpu: 8}, availability: 0.99999}
    - {id: middle, resources: {cpu: 8}, availability: 0.99999}
    - {id: south, resources: {cpu: 8}, availability: 0.99999}
    - {id: cloud}
  links:
    - {source: office, target: north, capacity_mbps: 1 Gbps, latency_ms: 1, availability: 0.9995, risks: [duct]}
    - {source: office, target: middle, capacity_mbps: 1 Gbps, latency_ms: 2, availability: 0.9995, risks: [duct]}
    - {source: office, target: south, capacity_mbps: 1 Gbps, latency_ms: 4, availability: 0.999}
    - {source: north, target: cloud, capacity_mbps: 1 Gbps, latency_ms: 1, availability: 0.9995}
    - {source: middle, target: cloud, capacity_mbps: 1 Gbps, latency_ms: 2, availability: 0.9995}
    - {source: south, target: cloud, capacity_mbps: 1 Gbps, latency_ms: 4, availability: 0.999}
vnfs:
  - id: firewall
    resources: {cpu: 2}
    availability: 0.9999
    latency: {model: fastpath, latency_ms: 1, max_load_mbps: 800}
demands:
  - {id: voice, source: office, target: cloud, bandwidth_mbps: 100, chain: [firewall], protect: node}
  - {id: video, source: office, target: cloud, bandwidth_mbps: 200, chain: [firewall], min_availability: 0.9999}
  - {id: web, source: office, target: cloud, bandwidth_mbps: 300, chain: [firewall]}
objective:
  minimize: [cpu, latency]
