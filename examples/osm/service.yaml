# A network service and its functions, in ETSI SOL006. See docs/orchestrators.md.
nfv:
  nsd:
    - id: video
      virtual-link-desc:
        - {id: management, mgmt-network: true}
        - id: front
          df: [{id: fast, qos: {latency: 5, packet-delay-variation: 1}}]
        - id: back
          df: [{id: bulk, qos: {latency: 30, packet-delay-variation: 5}}]
      df:
        - id: default
          vnf-profile:
            - id: firewall
              vnfd-id: firewall-vnfd
              virtual-link-connectivity:
                - virtual-link-profile-id: management
                - virtual-link-profile-id: front
            - id: cache
              vnfd-id: cache-vnfd
              affinity-or-anti-affinity-group: [{id: copies}]
              virtual-link-connectivity:
                - virtual-link-profile-id: management
                - virtual-link-profile-id: front
                - virtual-link-profile-id: back
            - id: origin
              vnfd-id: cache-vnfd
              affinity-or-anti-affinity-group: [{id: copies}]
              virtual-link-connectivity:
                - virtual-link-profile-id: back
          virtual-link-profile:
            - {id: front, virtual-link-desc-id: front, min-bitrate-requirements: {root: 800}}
            - {id: back, virtual-link-desc-id: back, min-bitrate-requirements: {root: 200}}
          affinity-or-anti-affinity-group:
            - {id: copies, type: anti-affinity, scope: nfvi-pop}
  vnfd:
    - id: firewall-vnfd
      vdu: [{id: filter, virtual-compute-desc: small}]
      virtual-compute-desc:
        - {id: small, virtual-cpu: {num-virtual-cpu: 2}, virtual-memory: {size: 4}}
    - id: cache-vnfd
      vdu: [{id: store, virtual-compute-desc: large, virtual-storage-desc: [films]}]
      virtual-compute-desc:
        - {id: large, virtual-cpu: {num-virtual-cpu: 4}, virtual-memory: {size: 16}}
      virtual-storage-desc:
        - {id: films, size-of-storage: 500}
      df:
        - id: default
          vdu-profile: [{id: store, min-number-of-instances: 2}]
