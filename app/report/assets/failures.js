// What each single failure would do. The list is sorted with the worst first.

import { html } from "./dom.js";
import { counted, nines, number, percent } from "./format.js";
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
  return rows.map(([kind, subject, name, lostMbps, cutOffMbps, lost, switched, cutOff, parts]) => ({
    id: failureId(kind, subject), kind, subject, name, lostMbps, cutOffMbps,
    lost: fromGaps(lost), switched: fromGaps(switched), cutOff: fromGaps(cutOff), parts: new Map(parts),
  }));
}

// The parts that a failure takes down. The two links of a cable fail together.
export function takenDown(network, id) {
  const [, kind, subject] = /^(link|node|risk|instance):(.*)$/s.exec(id) ?? [];
  const down = (partKind) => network[`${partKind}s`].filter((part) => [part, part.reverse].some((each) =>
    (kind === "risk" ? each?.risks?.includes(subject) : kind === partKind && each?.id === subject)));
  const [links, nodes, instances] = ["link", "node", "instance"].map(down);
  return { kind, subject: kind === "link" ? links[0]?.id : subject, links, nodes, instances };
}

export const hits = ({ links, nodes, instances }, route) => route.links.some((link) => links.includes(link))
  || route.path.some((node) => nodes.includes(node)) || route.steps.some((step) => instances.includes(step.instance));

// One that is not in the list touches no route.
export function findFailure(network, wanted) {
  if (network.shows !== "plan") return undefined;
  const parts = takenDown(network, wanted);
  const { kind, subject, links, nodes, instances } = parts;
  if (!(links.length || nodes.length || instances.length)) return undefined;
  const [id, name] = [failureId(kind, subject), kind === "link" ? links[0].cable ?? links[0].name : subject];
  return { id, name, lost: [], switched: [], cutOff: [], ...withId(network.failures, id), ...parts };
}

const failureName = (row) => [html("span", { class: "muted" }, `${row.kind} `), row.name];
const FAILURE_COLUMNS = [
  textColumn("Failure", (row) => row.name, failureName),
  numberColumn("Lost", (row) => row.lost.length),
  numberColumn("Switch", (row) => row.switched.length),
  numberColumn("Cut off", (row) => row.cutOff.length),
];

export function failuresScene({ failures }) {
  const [losing, cutting] = ["lost", "cutOff"].map((list) => failures.filter((failure) => failure[list].length).length);
  const effects = [
    `${losing ? number(losing) : "none"} would lose a demand between its ends`,
    cutting > 0 && `${number(cutting)} would cut off demands that start or end there`,
  ];
  return {
    detail: hint(`Of ${counted(failures.length, "single failure")}, ${effects.filter(Boolean).join(", and ")}. Pick one, or click the map.`),
    list: { key: "failures", rows: failures, columns: FAILURE_COLUMNS, pick: (row) => ({ failure: row.id }) },
  };
}

export function failureScene(failure, network) {
  const { lost, switched, cutOff } = failure;
  const fates = fatesIn(failure);
  return {
    detail: inspectFailure(failure, network),
    marks: {
      many: true, failed: failure,
      routes: {
        lost: [...lost.flatMap((demand) => brokenRoutes(demand, failure)), ...cutOff.flatMap((demand) => demand.routes)],
        abandoned: switched.flatMap((demand) => demand.routes),
        backup: switched.flatMap((demand) => demand.backups),
      },
    },
    list: {
      key: failure.id, rows: [...fates.keys()], pick: (demand) => ({ failure: failure.id, demand: demand.id }),
      columns: [...DEMAND_COLUMNS, textColumn("Outcome", (row) => fates.get(row).word,
        (row) => html("span", { class: fates.get(row).isHarm && "harm" }, fates.get(row).word))],
    },
  };
}

// By demand: what becomes of it, in a word and as the end of a sentence.
function fatesIn({ lost, switched, cutOff, parts }) {
  const loss = (part) => (part === undefined ? { word: "lost", phrase: "is lost" }
    : { word: `${percent(part)} lost`, phrase: `loses ${percent(part)} of its traffic` });
  return new Map([
    ...lost.map((demand) => [demand, { ...loss(parts.get(demand.id)), isHarm: true }]),
    ...cutOff.map((demand) => [demand, { word: "cut off", phrase: "is cut off, as it starts or ends there", isHarm: true }]),
    ...switched.map((demand) => [demand, { word: "switches", phrase: "switches to its backup" }]),
  ]);
}

// A split demand loses only the routes that pass a failed part.
const brokenRoutes = ({ routes }, failure) => routes.filter((route) => hits(failure, route));

function effectOf({ lost, switched, cutOff, parts, lostMbps, cutOffMbps }, { periods }) {
  const rate = (mbps) => `${periods.length ? "up to " : ""}${number(mbps)} Mbit/s`;
  const harm = (sentence) => html("p", { class: "harm" }, sentence);
  const partly = parts?.size ? ` (${number(parts.size)} only in part)` : "";
  return html("div", { class: "effect" },
    lost.length > 0 && harm(`It loses ${counted(lost.length, "demand")}${partly}, ${rate(lostMbps)}.`),
    cutOff.length > 0 && harm(`It cuts off ${counted(cutOff.length, "demand")} with an end there, ${rate(cutOffMbps)}, which no plan can save.`),
    !lost.length && !cutOff.length && html("p", {}, "It loses no demand."),
    switched.length > 0 && html("p", {}, `It switches ${counted(switched.length, "demand")} to a backup.`));
}

function inspectFailure(failure, network) {
  const hitsOnlyBackups = withId(network.failures, failure.id) && !fatesIn(failure).size;
  return [
    html("h3", {}, failureName(failure)),
    failure.kind === "risk" && hint(["Takes down ", someOf([...failure.nodes, ...failure.links].map((part) => part.name ?? part.id)), "."]),
    effectOf(failure, network),
    hitsOnlyBackups && hint("It takes down only backups."),
  ];
}

// What a failure means for one picked demand.
export function fateIn(failure, demand) {
  const fate = fatesIn(failure).get(demand);
  return fate && html("p", { class: "notice" }, `If ${failure.kind} ${failure.name} fails, it ${fate.phrase}.`);
}

// The facts that lead from a link, node or instance to the failures that take it down.
export function failureFacts(kind, part, network, availability = part.availability) {
  const failure = network.failures.length > 0 && part.state !== "down" && findFailure(network, failureId(kind, part.id));
  const risk = (name) => (failure ? pickLink(failurePick("risk", name), name) : name);
  const outcomes = ({ lost, switched, cutOff }) =>
    `${cutOff.length ? `${number(cutOff.length)} cut off, ` : ""}${number(lost.length)} lost, ${number(switched.length)} switch`;
  return [
    availability !== undefined && ["Availability", nines(availability)],
    part.risks?.length > 0 && ["Risks", joined(part.risks.map(risk))],
    failure && ["If it fails", pickLink(failurePick(kind, part.id), outcomes(failure))],
  ];
}
