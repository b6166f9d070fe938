// Turns the page's data, whose parts name each other by index, into linked objects.

function readNetwork(data) {
  const vnfs = data.vnfs.map((id, index) => ({ id, index }));
  const nodes = data.nodes.map((node) =>
    ({ ...node, hosts: node.resources.length > 0, instances: [], demands: new Set() }));
  const links = data.links.map((link) => readLink(link, nodes));
  const instances = data.instances.map((instance) =>
    ({ ...instance, vnf: vnfs[instance.vnf], node: nodes[instance.node], demands: new Set() }));
  for (const instance of instances) instance.node.instances.push(instance);
  const ends = [...nodes.map((node) => [node]), ...data.openEnds.map((end) => end.map((node) => nodes[node]))];
  const demands = data.demands.map((demand) => readDemand(demand, { vnfs, nodes, links, instances, ends }));
  for (const demand of demands) {
    for (const route of demand.routes) {
      for (const link of route.links) link.demands.add(demand);
      for (const step of route.steps) step.instance.demands.add(demand);
      for (const step of route.steps) step.node.demands.add(demand);
    }
  }
  return { basis: data.basis, vnfs, nodes, links, instances, demands };
}

function readLink(data, nodes) {
  const [source, target] = [nodes[data.source], nodes[data.target]];
  const link = { ...data, source, target, directed: data.arcs.length === 1, demands: new Set() };
  link.arcs = data.arcs.map(([load, utilization], back) =>
    ({ link, load, utilization, source: back ? target : source, target: back ? source : target }));
  link.peak = largest(link.arcs.map((arc) => arc.utilization));
  return link;
}

function readDemand([id, source, target, mbps, chain, limit, routes], network) {
  const demand = {
    id, mbps, limit,
    chain: chain.map((vnf) => network.vnfs[vnf]),
    routes: routes.map((route) => readRoute(route, network)),
  };
  demand.source = readEnd(network.ends[source], demand.routes.map((route) => route.path[0]), "first VNF");
  demand.target = readEnd(network.ends[target], demand.routes.map((route) => route.path.at(-1)), "last VNF");
  demand.latency = routes.length ? largest(demand.routes.map((route) => route.latency)) : null;
  demand.ofBound = routes.length && limit ? demand.latency / limit : null;
  return demand;
}

// An end that is left out has no candidates: it lies where a VNF runs.
function readEnd(candidates = [], reached, vnf) {
  const chosen = candidates.length === 1 ? candidates : [...new Set(reached)];
  const unchosen = candidates.length ? `any of ${number(candidates.length)}` : vnf;
  return { candidates, chosen, vnf, name: chosen.map((node) => node.id).join(", ") || unchosen };
}

function readRoute([share, latency, path, links, rates, functions], network) {
  const passed = [...new Set(functions.map(([step]) => step))];
  const steps = functions.map(([step, index, hop, part, delay]) => {
    const instance = network.instances[index];
    const order = passed.indexOf(step) + 1;
    return { order, instance, hop, share: part, latency: delay, vnf: instance.vnf, node: instance.node };
  });
  return {
    share, latency, rates, steps,
    path: path.map((node) => network.nodes[node]),
    links: links.map((link) => network.links[link]),
  };
}

// [vnf, number of instances] pairs, in the catalogue's order.
function countByVnf(instances) {
  const counts = new Map();
  for (const { vnf } of instances) counts.set(vnf, (counts.get(vnf) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a.index - b.index);
}
