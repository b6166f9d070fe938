# The links between the sites. Times are in ms.
pil:
  - {pil_endpoints: [edge, metro], pil_price: 3, pil_latency: 4, pil_jitter: 1}
  - {pil_endpoints: [metro, core], pil_price: 5, pil_latency: 18, pil_jitter: 2}
  - {pil_endpoints: [edge, core], pil_price: 2, pil_latency: 25, pil_jitter: 4}
