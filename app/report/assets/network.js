// Turns the page's data, whose parts name each other by index, into linked objects.

import { readChanges } from "./changes.js";
import { readFailures } from "./failures.js";
import { number } from "./format.js";
import { largest, sum } from "./lists.js";

// Links, nodes and instances know which demands use them for a route, and which for a backup.
const noUsers = () => ({ demands: new Set(), backups: new Set() });

export function readNetwork(data) {
  const vnfs = data.vnfs.map((vnf, index) => ({ ...vnf, index }));
  const nodes = data.nodes.map((node) =>
    ({ risks: [], ...node, hosts: node.resources.length > 0, instances: [], ...noUsers() }));
  const links = data.links.map((link) => readLink(link, nodes));
  for (const link of links) link.reverse = links[link.reverse];
  const instances = data.instances.map((instance) =>
    ({ ...instance, vnf: vnfs[instance.vnf], node: nodes[instance.node], ...noUsers() }));
  for (const instance of instances) instance.node.instances.push(instance);
  const ends = [...nodes.map((node) => [node]), ...data.openEnds.map((end) => end.map((node) => nodes[node]))];
  const demands = data.demands.map((demand) => readDemand(demand, { vnfs, nodes, links, instances, ends }));
  for (const demand of demands) {
    for (const route of demand.routes) enrol(demand, route, "demands");
    for (const backup of demand.backups) enrol(demand, backup, "backups");
  }
  const degraded = new Map(data.degraded.map(([id, lacks, detail]) => [id, { lacks, shortfall: detail }]));
  for (const demand of demands) Object.assign(demand, degraded.get(demand.id));
  const faults = data.faults.map(([kind, id, detail]) => ({ kind, id, detail }));
  const refusals = new Map(data.refusals);
  const network = { shows: data.shows, basis: data.basis, periods: data.periods, vnfs, nodes, links, instances, demands, faults, refusals };
  return { ...network, failures: readFailures(data.failures, network), changes: readChanges(data.changes, network) };
}

function enrol(demand, route, users) {
  for (const link of route.links) link[users].add(demand);
  for (const link of route.replies ? route.links : []) link.reverse?.[users].add(demand);
  for (const step of route.steps) step.instance[users].add(demand);
  for (const node of route.path) node[users].add(demand);
}

function readLink(data, nodes) {
  const [source, target] = [nodes[data.source], nodes[data.target]];
  const link = { jitter: 0, reserved: 0, risks: [], ...data, source, target, directed: data.arcs.length === 1, ...noUsers() };
  link.arcs = data.arcs.map(([load, utilization, scenario], back) =>
    ({ link, load, utilization, scenario, source: back ? target : source, target: back ? source : target }));
  link.peak = largest(link.arcs.map((arc) => arc.utilization));
  return link;
}

function readDemand([id, source, target, mbps, chain, limit, routes, backups, stated], network) {
  const demand = {
    id, mbps, limit, ...stated,
    chain: chain.map((vnf) => network.vnfs[vnf]),
    routes: routes.map((route) => readRoute(route, network)),
    backups: backups.map((route) => readRoute(route, network)),
  };
  demand.source = readEnd(network.ends[source], demand.routes.map((route) => route.path[0]), "first VNF");
  demand.target = readEnd(network.ends[target], demand.routes.map((route) => route.path.at(-1)), "last VNF");
  // A backup keeps the demand's bounds, so it counts among the routes here.
  for (const figure of ["latency", "jitter", "hops"]) {
    demand[figure] = routes.length ? largest([...demand.routes, ...demand.backups].map((route) => route[figure])) : null;
  }
  demand.ofBound = routes.length && limit ? demand.latency / limit : null;
  return demand;
}

// An end that is left out has no candidates: it lies where a VNF runs. One whose nodes are all down has an empty list.
function readEnd(stated, reached, vnf) {
  if (stated?.length === 0) return { candidates: [], chosen: [], isDown: true, name: "nodes that are down" };
  const candidates = stated ?? [];
  const chosen = candidates.length === 1 ? candidates : [...new Set(reached)];
  const unchosen = candidates.length ? `any of ${number(candidates.length)}` : vnf;
  return { candidates, chosen, vnf, name: chosen.map((node) => node.id).join(", ") || unchosen };
}

function readRoute([share, latency, path, crossed, rates, functions, replies], network) {
  const passed = [...new Set(functions.map(([step]) => step))];
  const steps = functions.map(([step, index, hop, part, delay]) => {
    const instance = network.instances[index];
    const order = passed.indexOf(step) + 1;
    return { order, instance, hop, share: part, latency: delay, vnf: instance.vnf, node: instance.node };
  });
  const links = crossed.map((link) => network.links[link]);
  // A demand with replies counts the slower link of a cable.
  const worse = (figure) => links.map((link) => Math.max(link[figure], (replies && link.reverse?.[figure]) ?? 0));
  return {
    share, latency, rates, replies, steps, links, delays: worse("latency"),
    path: path.map((node) => network.nodes[node]),
    hops: links.length,
    jitter: sum(worse("jitter")),
  };
}

// [vnf, number of instances] pairs, in the catalogue's order.
export function countByVnf(instances) {
  const counts = new Map();
  for (const { vnf } of instances) counts.set(vnf, (counts.get(vnf) ?? 0) + 1);
  return [...counts].sort(([a], [b]) => a.index - b.index);
}
