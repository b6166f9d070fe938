# Offices are busy by day and homes at night. Both get replies through their own firewall, and a
# backup that shares its capacity. The clinic's traffic stays in the country, on its own instances.
name: loads
topology:
  nodes:
    - {id: town, labels: {country: home}}
    - {id: north, labels: {country: home}, resources: {cpu: 8}}
    - {id: south, labels: {country: home}, resources: {cpu: 8}}
    - {id: abroad, labels: {country: foreign}, resources: {cpu: 8}}
    - {id: internet, labels: {country: home}}
  links:
    - {source: town, target: north, capacity_mbps: 10 Gbps, latency_ms: 2}
    - {source: town, target: south, capacity_mbps: 10 Gbps, latency_ms: 3, risks: [river]}
    - {source: town, target: abroad, capacity_mbps: 10 Gbps, latency_ms: 1}
    - {source: north, target: internet, capacity_mbps: 10 Gbps, latency_ms: 2}
    - {source: south, target: internet, capacity_mbps: 10 Gbps, latency_ms: 3}
    - {id: out, source: abroad, target: internet, capacity_mbps: 1 Gbps, latency_ms: 1, directed: true}
    - {id: in, source: internet, target: abroad, capacity_mbps: 10 Gbps, latency_ms: 1, directed: true, reverse: out}
vnfs:
  - {id: firewall, resources: {cpu: 2}, latency: {model: fastpath, latency_ms: 0.1, max_load_mbps: 1000}}
periods: [day, night]
backup_capacity: shared
traffic_factor: 1.1
demands:
  - {id: offices, source: town, target: internet, bandwidth_mbps: 200, return_mbps: 400, profile: [1, 0.1],
     chain: [firewall], protect: node, labels: {tenant: public}}
  - {id: homes, source: town, target: internet, bandwidth_mbps: 100, return_mbps: 600, profile: [0.2, 1],
     chain: [firewall], protect: node, labels: {tenant: public}}
  - {id: clinic, source: town, target: internet, bandwidth_mbps: 50, return_mbps: 50, chain: [firewall],
     within: {labels: {country: home}}, avoid: {risks: [river]}, labels: {tenant: clinic}}
rules:
  - {type: isolation, scope: tenant}
objective: {minimize: [cpu, latency]}
