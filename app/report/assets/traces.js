// Routes on the map. Each role has its own pattern of line, and those on one link lie side by side.

import { html, svg } from "./dom.js";
import { largest } from "./lists.js";
import { loadColour } from "./widgets.js";

export const ROUTE_ROLES = {
  route: "Route", lost: "Lost route", backup: "Backup",
  abandoned: "Route left for its backup", former: "Former route", formerBackup: "Former backup",
};
const TRACE_SPACING = 8;
const MAX_OPAQUE_TRACES = 300;

// One trace for each link and role, however many routes pass, with the nodes that they enter from.
export function tracesOf(routesByRole) {
  const byLink = new Map();
  for (const [role, routes] of Object.entries(routesByRole)) {
    for (const route of routes) {
      route.links.forEach((link, hop) => {
        if (!byLink.has(link)) byLink.set(link, {});
        const trace = byLink.get(link)[role] ??= { link, role, entries: new Set(), routes: 0 };
        trace.entries.add(route.path[hop]);
        trace.routes += 1;
      });
    }
  }
  return [...byLink.values()].flatMap((roles) => Object.values(roles).map((trace, i, all) =>
    ({ ...trace, offset: i - (all.length - 1) / 2 })));
}

function shifted(curve, distance) {
  const [[x1, y1], , [x2, y2]] = curve;
  const scale = distance / (Math.hypot(x2 - x1, y2 - y1) || 1);
  return curve.map(([x, y]) => [x + (y2 - y1) * scale, y + (x1 - x2) * scale]);
}

const traceLine = (role, d, style) => svg("path", { class: role === "route" ? "hop" : `trace ${role}`, d, style });

// Past the middle, so that the arrows of a link passed both ways stay apart.
function arrowOn(curve, role, scale) {
  const [at, ahead] = [pointOn(curve, 0.6), pointOn(curve, 0.61)];
  const angle = (Math.atan2(ahead[1] - at[1], ahead[0] - at[0]) * 180) / Math.PI;
  const transform = `translate(${at}) rotate(${angle}) scale(${scale})`;
  return svg("path", { class: `arrow ${role}`, d: "M-7 -8L9 0L-7 8Z", transform });
}

// The routes of many demands have no arrows, and a line's width tells how many pass.
export function drawTraces(traces, curveOf, many, arrowScale) {
  const most = largest(traces.map((trace) => trace.routes));
  const weighted = (share) =>
    ({ strokeWidth: `${1 + 3 * Math.sqrt(share)}px`, opacity: traces.length > MAX_OPAQUE_TRACES ? Math.sqrt(share) : 1 });
  const drawn = traces.map(({ link, role, entries, routes, offset }) => {
    const curve = shifted(curveOf(link), offset * TRACE_SPACING * (many ? 0.65 : 1));
    const pointed = many || role.startsWith("former") ? [] : [...entries];
    const d = curvePath(curve);
    return {
      line: [traceLine(role, d, many && weighted(routes / most)),
        !many && role === "route" && svg("path", { class: "core", d, stroke: loadColour(link.peak) })],
      signs: [pointed.map((from) => arrowOn(from === link.target ? [...curve].reverse() : curve, role, arrowScale)),
        link.gone && cross(pointOn(curve, 0.5), 7)],
    };
  });
  return [drawn.map(({ line }) => line), drawn.map(({ signs }) => signs)];
}

export const cross = (at, r = 9) => svg("g", { class: "cross", transform: `translate(${at}) scale(${r / 9})` },
  svg("circle", { r: 9 }), svg("path", { d: "M-4 -4L4 4M-4 4L4 -4" }));

const sample = (drawing) => svg("svg", { class: "sample", viewBox: "0 0 30 16", "aria-hidden": "true" }, drawing);
export const lineSample = (role) => sample(traceLine(role, "M2 8H28", { strokeWidth: "3px" }));

// Explains what the map shows beyond a plain route.
export function mapKey({ routes = {}, failed, blamed, candidates = [], tallies }, traces, { nodes, links }) {
  const has = (state) => [nodes, links].some((parts) => parts.some((part) => part.state === state));
  const roles = Object.keys(routes).filter((role) => traces.some((trace) => trace.role === role));
  const entries = [
    ...(roles.some((role) => role !== "route") ? roles.map((role) => [lineSample(role), ROUTE_ROLES[role]]) : []),
    (failed || traces.some(({ link }) => link.gone)) && [sample(cross([21, 8], 7)), failed ? "Failed" : "Gone"],
    has("down") && [sample([svg("path", { class: "down", d: "M0 8H30" }), cross([15, 8], 7)]), "Down"],
    has("drained") && [sample(svg("path", { class: "drained", d: "M2 8H28" })), "Drained"],
    blamed?.label && [sample(svg("path", { class: "blamed", d: "M6 8H24" })), blamed.label],
    candidates.length > 0 && [sample(svg("circle", { class: "candidate", cx: 21, cy: 8, r: 7 })), "Possible end"],
    tallies?.size > 0 && "+ − Instances started, stopped",
  ];
  return entries.filter(Boolean).map((entry) => html("span", {}, entry));
}

export const curvePath = ([start, control, end]) => `M${start}Q${control} ${end}`;

export const pointOn = ([start, control, end], t) =>
  [0, 1].map((i) => (1 - t) ** 2 * start[i] + 2 * t * (1 - t) * control[i] + t ** 2 * end[i]);
