# No plan exists: the only way through a firewall takes 9 ms, and `voice` allows 5.
# The result is `infeasible`, and its `conflict` says why.
name: too slow
topology:
  nodes:
    - {id: office}
    - {id: pop, resources: {cpu: 4}}
    - {id: cloud}
  links:
    - {source: office, target: cloud, capacity_mbps: 1000, latency_ms: 2}
    - {source: office, target: pop, capacity_mbps: 1000, latency_ms: 4}
    - {source: pop, target: cloud, capacity_mbps: 1000, latency_ms: 4}
vnfs:
  - id: firewall
    resources: {cpu: 1}
    latency: {model: fastpath, latency_ms: 1, max_load_mbps: 500}
demands:
  - {id: voice, source: office, target: cloud, bandwidth_mbps: 100, chain: [firewall],
     max_latency_ms: 5}
