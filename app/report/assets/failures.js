// What each single failure would do. The list is sorted with the worst first.

import { html } from "./dom.js";
import { counted, nines, number } from "./format.js";
import { withId } from "./lists.js";
import { DEMAND_COLUMNS, numberColumn, textColumn } from "./table.js";
import { hint, joined, pickLink, someOf } from "./widgets.js";

const failureId = (kind, subject) => `${kind}:${subject}`;
export const failurePick = (kind, subject) => ({ view: "failures", failure: failureId(kind, subject) });

export function readFailures(rows, { demands }) {
  const fromGaps = (gaps) => {
    let index = 0;
    return gaps.map((gap) => demands[index += gap]);
  };
  return rows.map(([kind, subject, lostMbps, lost, switched]) =>
    ({ id: failureId(kind, subject), kind, subject, lostMbps, lost: fromGaps(lost), switched: fromGaps(switched) }));
}

// With the parts that it takes down. One that is not in the list touches no route.
export function findFailure(network, id) {
  const [, kind, subject] = /^(link|node|risk|instance):(.*)$/s.exec(id) ?? [];
  const down = (partKind) => network[`${partKind}s`].filter((part) =>
    (kind === "risk" ? part.risks?.includes(subject) : kind === partKind && part.id === subject));
  const [links, nodes, instances] = ["link", "node", "instance"].map(down);
  if (!(links.length || nodes.length || instances.length)) return undefined;
  return { id, kind, subject, lost: [], switched: [], ...withId(network.failures, id), links, nodes, instances };
}

const failureName = (row) => [html("span", { class: "muted" }, `${row.kind} `), row.subject];
export const FAILURE_COLUMNS = [
  textColumn("Failure", (row) => `${row.kind} ${row.subject}`, failureName),
  numberColumn("Lost", (row) => row.lost.length),
  numberColumn("Switch", (row) => row.switched.length),
];

export function failuresScene({ failures }) {
  const harmful = failures.filter((failure) => failure.lost.length).length;
  const verdict = harmful
    ? `Of ${counted(failures.length, "single failure")}, ${number(harmful)} would lose a demand.`
    : "No single failure loses a demand.";
  return {
    detail: hint(`${verdict} Pick one, or click the map.`),
    list: { key: "failures", rows: failures, columns: FAILURE_COLUMNS, pick: (row) => ({ failure: row.id }) },
  };
}

export function failureScene(failure, network) {
  const { lost, switched } = failure;
  const isLost = new Set(lost);
  return {
    detail: inspectFailure(failure, network),
    marks: {
      many: true, failed: failure,
      routes: {
        lost: lost.flatMap((demand) => brokenRoutes(demand, failure)),
        abandoned: switched.flatMap((demand) => demand.routes),
        backup: switched.flatMap((demand) => demand.backups),
      },
    },
    list: {
      key: failure.id, rows: [...lost, ...switched], pick: (demand) => ({ failure: failure.id, demand: demand.id }),
      columns: [...DEMAND_COLUMNS, textColumn("Outcome", (row) => outcome(isLost.has(row)),
        (row) => html("span", { class: isLost.has(row) && "harm" }, outcome(isLost.has(row))))],
    },
  };
}

const outcome = (isLost) => (isLost ? "lost" : "switches");

// A split demand loses only the routes that pass a failed part.
function brokenRoutes({ routes }, { links, nodes, instances }) {
  return routes.filter((route) => route.links.some((link) => links.includes(link))
    || route.path.some((node) => nodes.includes(node)) || route.steps.some((step) => instances.includes(step.instance)));
}

function effectOf({ lost, switched, lostMbps }) {
  return html("div", { class: "effect" },
    lost.length ? html("p", { class: "harm" }, `It loses ${counted(lost.length, "demand")}, ${number(lostMbps)} Mbit/s.`)
      : html("p", {}, "It loses no demand."),
    switched.length > 0 && html("p", {}, `It switches ${counted(switched.length, "demand")} to a backup.`));
}

function inspectFailure(failure, network) {
  const isDown = ({ candidates }) => candidates.length === 1 && failure.nodes.includes(candidates[0]);
  const cutOff = network.demands.filter((demand) => demand.routes.length && (isDown(demand.source) || isDown(demand.target)));
  const isListed = withId(network.failures, failure.id);
  return [
    html("h3", {}, failureName(failure)),
    failure.kind === "risk" && hint(["Takes down ", someOf([...failure.nodes, ...failure.links].map((part) => part.id)), "."]),
    effectOf(failure),
    isListed && !failure.lost.length && !failure.switched.length && hint("It takes down only backups."),
    cutOff.length > 0 && hint(`Not counted: ${counted(cutOff.length, "demand")} with a fixed end here, which no plan can save.`),
  ];
}

// What a failure means for one picked demand.
export function fateIn(failure, demand) {
  const fates = { lost: "is lost", switched: "switches to its backup" };
  const fate = Object.keys(fates).find((list) => failure[list].includes(demand));
  return fate && html("p", { class: "notice" }, `If ${failure.kind} ${failure.subject} fails, it ${fates[fate]}.`);
}

// The facts that lead from a link, node or instance to the failures that take it down.
export function failureFacts(kind, part, network, availability = part.availability) {
  const failure = findFailure(network, failureId(kind, part.id));
  const outcomes = `${number(failure.lost.length)} lost, ${number(failure.switched.length)} switch`;
  return [
    availability !== undefined && ["Availability", nines(availability)],
    part.risks?.length > 0 && ["Risks", joined(part.risks.map((risk) => pickLink(failurePick("risk", risk), risk)))],
    network.failures.length > 0 && ["If it fails", pickLink(failurePick(kind, part.id), outcomes)],
  ];
}
