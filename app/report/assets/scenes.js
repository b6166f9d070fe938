// What the address picks. A scene has the `detail` of the panel, `marks` for the map, and a `list` to go on from.

import { changeNotice, changesScene, departedScene, formerItineraries, formerRoutes } from "./changes.js";
import { html } from "./dom.js";
import { failureScene, failuresScene, fateIn, findFailure } from "./failures.js";
import { inspectDemand, inspectInstance, inspectLink, inspectNode } from "./inspector.js";
import { withId } from "./lists.js";
import { trafficOn } from "./loads.js";
import { BOUND_COLUMN, DEMAND_COLUMNS, demandPick, numberColumn, textColumn } from "./table.js";
import { hint } from "./widgets.js";

export const VIEWS = {
  demands: { title: "Demands", overview: demandsScene },
  failures: { title: "Failures", overview: failuresScene },
  changes: { title: "Changes", overview: changesScene },
};

// The first is the one that the page opens with.
export const viewsOf = ({ failures, changes }) => [changes && "changes", "demands", failures.length && "failures"].filter(Boolean);

// By what the map shows: why a demand has no route on it.
const WITHOUT_ROUTE = {
  plan: "This demand has no route.",
  invalid: "The plan has no route for this demand that fits the request.",
  running: "There is no new plan, and the running one has no route for this demand that fits the request.",
  nothing: "There is no plan, for this demand or any other.",
  waiting: "There is no plan yet.",
};
const PICKS = ["demand", "node", "link", "instance", "failure"];

// Gives nothing if the address picks nothing.
export function pickedScene(wanted, network) {
  const [demand, node, link, instance] = PICKS.slice(0, -1).map((kind) => withId(network[`${kind}s`], wanted.get(kind)));
  const failure = findFailure(network, wanted.get("failure"));
  const only = (site) => ({ nodes: [site], undimmed: true });
  const faults = (kind, { id }) => network.faults.filter((fault) => fault.kind === kind && fault.id === id)
    .map(({ detail }) => html("p", { class: "notice" }, `${network.shows === "invalid" ? "Violation" : "In the conflict"}: ${detail}`));
  if (demand) return demandScene(demand, failure, network, faults("demand", demand));
  if (failure && !wanted.has("demand")) return failureScene(failure, network);
  if (node) return { detail: [inspectNode(node, network), faults("node", node)], marks: only(node), list: usersOfNode(node) };
  if (link) return { detail: [inspectLink(link, network), faults("link", link)], marks: { link }, list: trafficOn(link, network) };
  if (instance) return { detail: [inspectInstance(instance, network), faults("instance", instance)], marks: only(instance.node), list: usersOfInstance(instance) };
  const change = network.changes?.find(({ kind, id }) => wanted.get(kind) === id);
  if (change) return departedScene(change);
  const unknown = PICKS.find((kind) => wanted.has(kind));
  return unknown && { detail: html("p", { class: "notice missing" }, `This page has no ${unknown} “${wanted.get(unknown)}”.`) };
}

function demandsScene(network) {
  const { demands, shows } = network;
  const [links, nodes] = ["link", "node"].map((kind) => {
    const ids = new Set(network.faults.filter((fault) => fault.kind === kind).map((fault) => fault.id));
    return network[`${kind}s`].filter((part) => ids.has(part.id));
  });
  const label = links.length + nodes.length > 0 && (shows === "invalid" ? "In a violation" : "In the conflict");
  return {
    detail: hint("Pick one to see its route, or click the map."),
    marks: { blamed: { links, nodes, label }, undimmed: true },
    list: { key: "demands", rows: demands, sortBy: BOUND_COLUMN.title, columns: [...DEMAND_COLUMNS, latencyColumn(demands)], pick: demandPick },
  };
}

function demandScene(demand, failure, { shows, refusals, periods }, faults) {
  const ends = [demand.source, demand.target];
  const change = failure ? undefined : demand.change;
  const stays = shows === "running" && demand.routes.length > 0
    && html("p", { class: "notice change" }, "There is no new plan, so it keeps this running route.");
  const notice = [stays, faults, failure ? fateIn(failure, demand) : changeNotice(change)];
  const refusal = shows === "running" ? WITHOUT_ROUTE.running : refusals.get(demand.id) ?? WITHOUT_ROUTE[shows];
  return {
    detail: [inspectDemand(demand, refusal, notice, periods), formerItineraries(change)],
    marks: {
      routes: { route: demand.routes, backup: demand.backups, ...(change && formerRoutes([change])) },
      nodes: ends.flatMap((end) => end.chosen),
      candidates: ends.flatMap((end) => (end.candidates.length > 1 ? end.candidates : [])),
      failed: failure,
    },
    back: failure && { title: "Failure", pick: { failure: failure.id } },
  };
}

const latencyColumn = (rows) => (rows.some((row) => row.limit) ? BOUND_COLUMN : numberColumn("Latency, ms", (row) => row.latency));

// VNFs, replies and profiles change the rates, so these do not add up to the load here.
const userList = (key, rows, lastColumn) => ({
  key, rows, pick: demandPick, columns: [DEMAND_COLUMNS[0], numberColumn("Mbit/s at source", (row) => row.mbps), lastColumn],
});

function usersOfInstance({ id, demands, backups }) {
  const use = (row) => [demands.has(row) && "route", backups.has(row) && "backup"].filter(Boolean).join(" and ");
  const users = [...new Set([...demands, ...backups])];
  return userList(`instance ${id}`, users, backups.size ? textColumn("Used by its", use) : latencyColumn(users));
}

function usersOfNode(node) {
  const isProcessed = (route) => route.steps.some((step) => step.node === node);
  const use = ({ routes, backups }) => {
    const own = [
      routes.some((route) => route.path[0] === node) && "starts",
      routes.some(isProcessed) && "is processed",
      routes.some((route) => route.path.at(-1) === node) && "ends",
    ].filter(Boolean).join(", ");
    if (own) return own;
    if (routes.some((route) => route.path.includes(node))) return "passes";
    return backups.some(isProcessed) ? "backup is processed" : "backup passes";
  };
  return userList(`node ${node.id}`, [...new Set([...node.demands, ...node.backups])], textColumn("Here it", use));
}
