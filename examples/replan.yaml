# A running plan and one new demand, which does not fit the running firewall. One change is
# enough: start a second firewall, and leave `web` where it is.
name: a new demand
topology:
  nodes:
    - {id: office}
    - {id: pop, resources: {cpu: 4}}
    - {id: cloud}
  links:
    - {source: office, target: pop, capacity_mbps: 1000, latency_ms: 2}
    - {source: pop, target: cloud, capacity_mbps: 1000, latency_ms: 2}
vnfs:
  - id: firewall
    resources: {cpu: 1}
    latency: {model: fastpath, latency_ms: 1, max_load_mbps: 500}
demands:
  - {id: web, source: office, target: cloud, bandwidth_mbps: 300, chain: [firewall]}
  - {id: backup, source: office, target: cloud, bandwidth_mbps: 350, chain: [firewall]}
current:
  instances:
    - {id: firewall-pop-1, vnf: firewall, node: pop}
  routes:
    - demand: web
      path: [office, pop, cloud]
      functions: [{step: 0, instance: firewall-pop-1, hop: 1}]
objective:
  minimize: [changes, cpu]
