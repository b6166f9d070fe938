# Web traffic leaves at either gateway. Video ends at a cache, wherever that runs, and the cache
# has a virtual link to its controller, which is cheapest two hops away but may be only one.
name: open ends
topology:
  nodes:
    - {id: town, resources: {cpu: 4}, cost: {per_instance: {cache: 5, controller: 9}}}
    - {id: metro, resources: {cpu: 4}, cost: {per_instance: {cache: 8, controller: 4}}}
    - {id: east, labels: {role: gateway}, resources: {cpu: 4}, cost: {per_instance: {cache: 1, controller: 1}}}
    - {id: west, labels: {role: gateway}}
  links:
    - {source: town, target: metro, capacity_mbps: 1 Gbps, latency_ms: 2, jitter_ms: 0.5, cost_per_route: 1}
    - {source: metro, target: east, capacity_mbps: 1 Gbps, latency_ms: 5, jitter_ms: 2, cost_per_route: 1}
    - {source: metro, target: west, capacity_mbps: 1 Gbps, latency_ms: 9, jitter_ms: 1, cost_per_route: 2}
vnfs:
  - {id: cache, resources: {cpu: 2}, max_instances: 1}
  - {id: controller, resources: {cpu: 1}, max_instances: 1}
demands:
  - {id: web, source: town, target: {labels: {role: gateway}}, bandwidth_mbps: 100, max_jitter_ms: 2}
  - {id: video, source: town, bandwidth_mbps: 400, chain: [cache], max_latency_ms: 1}
  - {id: control, bandwidth_mbps: 1, chain: [controller, cache], max_hops: 1}
objective:
  minimize: [cost]
