// What the address picks. A scene has the `detail` of the panel, `marks` for the map, and a `list` to go on from.

import { changeNotice, changesScene, departedScene, formerItineraries, formerRoutes } from "./changes.js";
import { failureScene, failuresScene, fateIn, findFailure } from "./failures.js";
import { inspectDemand, inspectInstance, inspectLink, inspectNode } from "./inspector.js";
import { withId } from "./lists.js";
import { BOUND_COLUMN, DEMAND_COLUMNS, demandPick, numberColumn, textColumn } from "./table.js";
import { hint } from "./widgets.js";

export const VIEWS = {
  demands: { title: "Demands", overview: demandsScene },
  failures: { title: "Failures", overview: failuresScene },
  changes: { title: "Changes", overview: changesScene },
};

// The first is the one that the page opens with.
export const viewsOf = ({ failures, changes }) => [changes && "changes", "demands", failures.length && "failures"].filter(Boolean);

// Gives nothing if the address picks nothing that exists.
export function pickedScene(wanted, network, unserved) {
  const [demand, node, link, instance] = ["demand", "node", "link", "instance"].map((kind) =>
    withId(network[`${kind}s`], wanted.get(kind)));
  const failure = findFailure(network, wanted.get("failure"));
  if (demand) return demandScene(demand, failure, unserved.find((row) => row.demand === demand.id)?.detail);
  if (failure) return failureScene(failure, network);
  const only = (site) => ({ nodes: [site], undimmed: true });
  if (node) return { detail: inspectNode(node, network), marks: only(node), list: usersOf(node, "node") };
  if (link) return { detail: inspectLink(link, network), marks: { link }, list: usersOf(link, "link") };
  if (instance) {
    return { detail: inspectInstance(instance, network), marks: only(instance.node), list: usersOf(instance, "instance") };
  }
  const change = network.changes?.find(({ kind, id }) => wanted.get(kind) === id);
  return change && departedScene(change);
}

function demandsScene({ demands }) {
  return { detail: hint("Pick one to see its route, or click the map."), list: demandList("demands", demands) };
}

function demandScene(demand, failure, refusal) {
  const ends = [demand.source, demand.target];
  const change = failure ? undefined : demand.change;
  const notice = failure ? fateIn(failure, demand) : changeNotice(change);
  return {
    detail: [inspectDemand(demand, refusal, notice), formerItineraries(change)],
    marks: {
      routes: { route: demand.routes, backup: demand.backups, ...(change && formerRoutes([change])) },
      nodes: ends.flatMap((end) => end.chosen),
      candidates: ends.flatMap((end) => (end.candidates.length > 1 ? end.candidates : [])),
      failed: failure,
    },
    back: failure && { title: "Failure", pick: { failure: failure.id } },
  };
}

function demandList(key, rows, lastColumn) {
  const latency = rows.some((row) => row.limit) ? BOUND_COLUMN : numberColumn("Latency, ms", (row) => row.latency);
  return {
    key, rows, sortBy: BOUND_COLUMN.title, columns: [...DEMAND_COLUMNS, lastColumn ?? latency], pick: demandPick,
  };
}

function usersOf({ id, demands, backups }, kind) {
  const use = (row) => [demands.has(row) && "route", backups.has(row) && "backup"].filter(Boolean).join(" and ");
  const users = [...new Set([...demands, ...backups])];
  return demandList(`users of ${kind} ${id}`, users, backups.size ? textColumn("Used by its", use) : null);
}
