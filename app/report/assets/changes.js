// What a re-plan changed. A former route names by index what still exists, and by name what is gone.

import { html } from "./dom.js";
import { indexById } from "./lists.js";
import { textColumn } from "./table.js";
import { ROUTE_ROLES, lineSample } from "./traces.js";
import { hint } from "./widgets.js";

const CHANGE_SENTENCES = {
  added: "It is new in this plan.",
  restored: "It had lost its route, and gets one again.",
  rerouted: "It takes a new route.",
  switched: "Its former backup is now its route.",
  withdrawn: "It had a route, and now has none.",
  removed: "It is no longer in the request.",
  "backup added": "It keeps its route, and gets a backup.",
  "backup changed": "It keeps its route, and gets another backup.",
  "backup removed": "It keeps its route, and loses its backup.",
  started: "It starts with this plan.",
  stopped: "It stops with this plan.",
  gone: "Its node, VNF or flavor is no longer in the request, or its node is down.",
};

// Gives null if no plan was running. A demand or instance of the new plan gets its `change`.
export function readChanges(data, network) {
  if (!data) return null;
  const [demands, instances, nodes] = [network.demands, network.instances, network.nodes].map(indexById);
  const former = (routes) => routes.map((route) => readFormerRoute(route, network));
  const changes = [
    ...data.demands.map(([id, verb, routes, backups]) =>
      ({ kind: "demand", id, verb, subject: demands.get(id), routes: former(routes), backups: former(backups) })),
    ...data.instances.map(([id, verb, vnf, site]) =>
      ({ kind: "instance", id, verb, subject: instances.get(id), vnf, site, node: nodes.get(site), routes: [], backups: [] })),
  ];
  for (const change of changes) if (change.subject) change.subject.change = change;
  return changes;
}

// `stops` and `legs` are the whole route; `path` and `links` are what the map can draw of it.
function readFormerRoute([nodes, links, steps], network) {
  const find = (parts) => (reference) => (typeof reference === "string" ? { id: reference, gone: true } : parts[reference]);
  const [stops, legs] = [nodes.map(find(network.nodes)), links.map(find(network.links))];
  const kept = [...stops.keys()].filter((hop) => !stops[hop].gone);
  const bridged = kept.slice(1).map((hop, i) =>
    (legs[hop - 1].gone ? gapBetween(stops[kept[i]], stops[hop], network) : legs[hop - 1]));
  return {
    stops, legs,
    passed: steps.map(([hop, instance]) => ({ hop, instance: find(network.instances)(instance) })),
    path: kept.map((hop) => stops[hop]),
    links: bridged.filter((link) => link.source !== link.target),
  };
}

// Stands in for the links and nodes that are gone between two nodes, beside the links that are left.
function gapBetween(source, target, { links }) {
  source.gaps ??= new Map();
  if (!source.gaps.has(target)) {
    const joins = (link) => [source, target].includes(link.source) && [source, target].includes(link.target);
    source.gaps.set(target, target.gaps?.get(source) ?? { source, target, lane: links.filter(joins).length, gone: true });
  }
  return source.gaps.get(target);
}

export const formerRoutes = (changes) => ({
  former: changes.flatMap((change) => change.routes),
  formerBackup: changes.flatMap((change) => change.backups),
});

export function changesScene({ changes }) {
  const demands = changes.filter((change) => change.kind === "demand" && change.subject);
  const isOfBackup = (change) => change.verb.startsWith("backup");
  return {
    detail: hint(changes.length ? "Pick a change to see the old beside the new." : "Nothing changes."),
    marks: {
      many: true, tallies: instanceTallies(changes),
      routes: {
        route: demands.flatMap((change) => (isOfBackup(change) ? [] : change.subject.routes)),
        backup: demands.filter(isOfBackup).flatMap((change) => change.subject.backups),
        former: formerRoutes(changes).former,
      },
    },
    list: {
      key: "changes", rows: changes, keyOf: (row) => `${row.kind} ${row.id}`, pick: (row) => ({ [row.kind]: row.id }),
      columns: [textColumn("Demand or instance", (row) => row.id), textColumn("Change", (row) => row.verb)],
    },
  };
}

// By node: how many instances it gains and loses, as "+2 −1".
function instanceTallies(changes) {
  const counts = new Map();
  for (const { node, verb } of changes.filter((change) => change.node)) {
    if (!counts.has(node)) counts.set(node, { "+": 0, "−": 0 });
    counts.get(node)[verb === "started" ? "+" : "−"] += 1;
  }
  return new Map([...counts].map(([node, count]) =>
    [node, Object.entries(count).filter(([, many]) => many).map(([sign, many]) => sign + many).join(" ")]));
}

// A demand or an instance that only the running plan has.
export function departedScene(change) {
  return {
    detail: [html("h3", {}, change.id), change.kind === "instance" && hint(`${change.vnf} on ${change.site}`),
      changeNotice(change), formerItineraries(change)],
    marks: { routes: formerRoutes([change]), nodes: change.node ? [change.node] : [], tallies: instanceTallies([change]) },
  };
}

export const changeNotice = (change) => change && html("p", { class: "notice change" }, CHANGE_SENTENCES[change.verb]);

export function formerItineraries(change) {
  const section = (role) => (route) => [html("h4", {}, lineSample(role), ROUTE_ROLES[role]), formerItinerary(route)];
  return change && [change.routes.map(section("former")), change.backups.map(section("formerBackup"))];
}

function formerItinerary({ stops, legs, passed }) {
  const item = (kind, part, fate) =>
    html("li", { class: kind }, html("span", {}, part.id), (part.gone || part.state) && html("span", { class: "delay harm" }, part.state ?? fate));
  return html("ol", { class: "itinerary former" }, stops.map((node, hop) => [
    item("stop", node, "gone"),
    passed.filter((step) => step.hop === hop).map((step) => item("step", step.instance, "no longer runs")),
    (legs[hop]?.gone || legs[hop]?.state) && item("leg", legs[hop], "gone"),
  ]));
}
