# Rules and flavors. The firewall must run in both zones, so two small ones (4 cores) replace
# the large one (3 cores) that would carry everything.
name: two zones
topology:
  nodes:
    - {id: campus}
    - {id: east-1, resources: {cpu: 8}, labels: {zone: east}}
    - {id: east-2, resources: {cpu: 8}, labels: {zone: east, hardware: smartnic}}
    - {id: west-1, resources: {cpu: 8}, labels: {zone: west}}
    - {id: internet}
  links:
    - {source: campus, target: east-1, capacity_mbps: 10000, latency_ms: 1}
    - {source: campus, target: west-1, capacity_mbps: 10000, latency_ms: 3}
    - {source: east-1, target: east-2, capacity_mbps: 10000, latency_ms: 0.2}
    - {source: west-1, target: east-2, capacity_mbps: 10000, latency_ms: 4}
    - {source: east-2, target: internet, capacity_mbps: 10000, latency_ms: 2}
vnfs:
  - id: firewall
    flavors:
      - id: small
        resources: {cpu: 2}
        latency: {model: fastpath, latency_ms: 0.5, max_load_mbps: 500}
      - id: large
        resources: {cpu: 3}
        latency: {model: fastpath, latency_ms: 0.5, max_load_mbps: 1500}
  - id: ipsec
    resources: {cpu: 2}
    rate_factor: 1.1
    latency: {model: standard, points: [[0, 0.1], [800, 1], [1000, 3]]}
max_latency_ms: 15
demands:
  - {id: staff, source: campus, target: internet, bandwidth_mbps: 400, chain: [firewall, ipsec]}
  - {id: guests, source: campus, target: internet, bandwidth_mbps: 450, chain: [firewall]}
rules:
  - {type: spread, vnf: firewall, min: 2, scope: zone}
  - {type: only_on, vnf: ipsec, nodes: {labels: {hardware: smartnic}}}
objective:
  minimize: [cpu, latency]
