# Prices and a soft latency bound. The regional site is 6 ms too slow for video, and is still
# cheaper: 4 for cores, 5 for transit and 3 in penalties, against 10 + 8 at the edge.
name: edge or region
topology:
  nodes:
    - {id: cell}
    - {id: edge, resources: {cpu: 4}, cost: {active: 10, per_unit: {cpu: 2}}}
    - {id: region, resources: {cpu: 64}, cost: {per_unit: {cpu: 1}}}
    - {id: viewers}
  links:
    - {source: cell, target: edge, capacity_mbps: 1000, latency_ms: 1}
    - {source: edge, target: viewers, capacity_mbps: 1000, latency_ms: 1}
    - {source: edge, target: region, capacity_mbps: 1000, latency_ms: 6, cost_per_mbps: 0.01}
vnfs:
  - id: transcoder
    resources: {cpu: 4}
    rate_factor: 0.25
    latency: {model: fastpath, latency_ms: 2, max_load_mbps: 600}
demands:
  - id: video
    source: cell
    target: viewers
    bandwidth_mbps: 400
    chain: [transcoder]
    max_latency_ms: 10
    latency_penalty_per_ms: 0.5
objective:
  minimize: [cost]
